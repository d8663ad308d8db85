"""Takes totals out of a table of counts, so that nobody is counted twice, and keeps them to be checked."""

from dataclasses import dataclass
from itertools import permutations
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from popledger.intake.spec.tables import Table
from popledger.intake.tidy.groups import group_numbers
from popledger.intake.values.ages import AgeGroup, parse_age

NO_END = 999
# Counts that differ by less are taken as equal.
ROUNDING = 1e-6
# A total that is further than this from its parts is reported.
MISMATCH = 0.5
# Rounding and suppression can hide this many people.
FEW = 10
# Parts that fall short of their total by more than this share have lost some people.
SHORT = 0.001


@dataclass(frozen=True)
class Separated:
    cells: pd.DataFrame
    # The rows that were totals, each with `parts`, the sum of the cells under it, and `is_sum_of_ages`.
    subtotals: pd.DataFrame


def separate_subtotals(rows: pd.DataFrame, table: Table) -> Separated:
    people = [name for name in table.key if name not in ("age", "sex")]
    rows, by_sex = _compare_sexes(rows.reset_index(drop=True), people)
    cells, by_age = _separate_ages(rows, [*people, "sex"])
    is_total = _is_sum_of_sexes(cells, people)
    totals = _compare_totals(cells, is_total, people)
    subtotals = pd.concat([by_sex, by_age.assign(is_sum_of_ages=True), totals[~_is_among(totals, by_sex, people)]])
    return Separated(cells[~is_total], subtotals)


def overlapping_ages(rows: pd.DataFrame, table: Table) -> tuple[str, str] | None:
    """Return two age groups that overlap in some series, the wider first."""
    groups = {label: group for label in rows["age"].unique() if (group := parse_age(label))}
    series = group_numbers(rows, table.series_columns)
    for one, other in permutations(sorted(groups, key=lambda label: groups[label].start - _end(groups[label])), 2):
        overlaps = _holds(groups[one], groups[other]) or _crosses(groups[one], groups[other])
        if overlaps and np.isin(series[rows["age"] == one], series[rows["age"] == other]).any():
            return one, other
    return None


def _count_by(groups: NDArray[np.int64], weights: Any) -> NDArray[np.float64]:
    """Return, for each row, the sum of the weights in its group."""
    return np.asarray(np.bincount(groups, np.asarray(weights, dtype=float))[groups], dtype=float)


def _is_sum_of_sexes(rows: pd.DataFrame, keys: list[str]) -> NDArray[np.bool_]:
    is_both = (rows["sex"] == "both").to_numpy()
    if not is_both.any():
        return is_both
    groups = group_numbers(rows, keys)
    return is_both & (_count_by(groups, rows["sex"] == "male") > 0) & (_count_by(groups, rows["sex"] == "female") > 0)


def _compare_sexes(rows: pd.DataFrame, people: list[str]) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Set each count for both sexes beside its parts. A blank part is zero if the others make up the count."""
    is_total = _is_sum_of_sexes(rows, [*people, "age"])
    if not is_total.any():
        return rows, rows[is_total].assign(parts=0.0)
    groups, counts = group_numbers(rows, [*people, "age"]), rows["person_count"].to_numpy()
    parts = _count_by(groups, np.nan_to_num(counts) * ~is_total)
    is_made_up = np.abs(_count_by(groups, np.where(is_total, counts, 0)) - parts) < ROUNDING
    counts = np.where(np.isnan(counts) & is_made_up & (_count_by(groups, is_total) > 0), 0, counts)
    is_checked = is_total & (_count_by(groups, np.isnan(counts)) == 0)
    return rows.assign(person_count=counts), rows[is_checked].assign(parts=parts[is_checked])


def _compare_totals(cells: pd.DataFrame, is_total: NDArray[np.bool_], people: list[str]) -> pd.DataFrame:
    """Compare both sexes with males and females over all ages, which serves where their age groups differ."""
    if not is_total.any():
        return cells[is_total].assign(parts=0.0)
    groups, counts = group_numbers(cells, people), np.nan_to_num(cells["person_count"].to_numpy())
    sums = {"person_count": _count_by(groups, counts * is_total), "parts": _count_by(groups, counts * ~is_total)}
    return cells.assign(age="0+", **sums)[is_total].drop_duplicates(people)


def _is_among(rows: pd.DataFrame, among: pd.DataFrame, keys: list[str]) -> NDArray[np.bool_]:
    return pd.MultiIndex.from_frame(rows[keys]).isin(pd.MultiIndex.from_frame(among[keys].drop_duplicates()))


def _separate_ages(rows: pd.DataFrame, series_key: list[str]) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Series with the same set of age labels are handled together, as one matrix."""
    groups = [parse_age(label) for label in rows["age"].cat.categories]
    cells, subtotals = [], [rows[:0].assign(parts=0.0)]
    if not _containers([group for group in groups if group]):
        return rows, subtotals[0]
    series, labels = group_numbers(rows, series_key), rows["age"].cat.codes.to_numpy()
    has_open_group = any(group and group.start and not group.end for group in groups)
    signatures = np.zeros(series.max() + 1, np.uint64)
    label_hashes = pd.util.hash_array(np.arange(1, len(groups) + 2))
    np.add.at(signatures, series, label_hashes[labels])
    row_counts = np.bincount(series)
    # The series are ranked, which is quicker than sorting their rows by three keys.
    ranks = np.argsort(np.argsort(signatures, kind="stable"))
    order = np.argsort(ranks[series] * (len(groups) + 1) + labels, kind="stable")
    for positions in np.split(order, np.flatnonzero(np.diff(signatures[series[order]])) + 1):
        matrix = positions.reshape(-1, row_counts[series[positions[0]]])
        used = [groups[code] for code in labels[matrix[0]]]
        # Repeated labels are left for the check on duplicates.
        if len(set(used)) < len(used) or not _containers([group for group in used if group]):
            cells.append(rows.iloc[positions])
            continue
        kept, checked = _separate_alike(rows, matrix, used, has_open_group)
        cells.append(kept)
        subtotals.append(checked)
    return pd.concat(cells).sort_index(kind="stable"), pd.concat(subtotals)


def _separate_alike(
    rows: pd.DataFrame, matrix: NDArray[np.int64], used: list[AgeGroup | None], has_open_group: bool
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """`matrix` holds the positions of the rows, by series and by the age groups `used`.

    `has_open_group` is said of the whole table.
    """
    groups, sources = list(used), list(range(len(used)))
    counts = rows["person_count"].to_numpy()[matrix]
    containers = _containers([group for group in groups if group])
    finest = [group for group in groups if group and group not in containers]
    lacks_open_group = all(group.end for group in finest)
    is_kept = np.tile([group not in containers for group in groups], (len(matrix), 1))
    parts = np.full(counts.shape, np.nan)
    for container in containers:
        at = groups.index(container)
        if any(_crosses(container, group) for group in finest):
            # An open group such as 18+ beside 15-19 cannot be checked. A closed one is left to fail as an overlap.
            is_kept[:, at] = container.end is not None
            continue
        for gap in _gaps(container, finest):
            finest.append(gap)
            groups.append(gap)
            sources.append(at)
            counts, parts = (np.column_stack([array, np.full(len(matrix), np.nan)]) for array in (counts, parts))
            is_kept = np.column_stack([is_kept, np.ones(len(matrix), bool)])
        is_all_ages = container == AgeGroup(0, None)
        is_inside = is_kept & np.array([_holds(container, g) if g else is_all_ages for g in groups])
        total = np.where(is_inside, np.nan_to_num(counts), 0).sum(axis=1)
        # A dash may mean that a figure is not given, in the parts or in their subtotal. Rounding can hide a few people.
        counts = np.where(is_inside & ((total == 0) & (counts[:, at] > FEW))[:, None], np.nan, counts)
        counts[(total > FEW) & (counts[:, at] == 0), at] = np.nan
        is_hole = is_inside & np.isnan(counts)
        rest, hole_count = counts[:, at] - total, is_hole.sum(axis=1)
        # A subtotal settles the blanks under it if they must be zero, or if there is only one.
        # A total may also hold people of unknown age, so it settles only an open group that other series have.
        is_telling = (not is_all_ages) | (has_open_group & lacks_open_group & (rest > np.maximum(FEW, SHORT * total)))
        is_settled = (np.abs(rest) < ROUNDING) | ((hole_count == 1) & (rest > 0) & is_telling)
        counts = np.where(is_hole & is_settled[:, None], np.where(rest > ROUNDING, rest, 0)[:, None], counts)
        stands_in = (hole_count > 1) & (rest >= ROUNDING) & (not is_all_ages)
        is_kept &= ~(is_inside & stands_in[:, None])
        is_kept[:, at] = stands_in
        parts[:, at] = np.where(stands_in, np.nan, np.where(is_settled, counts[:, at], total))
    # An open group that no row gave is added only if somebody is in it.
    is_added = np.arange(len(groups)) >= len(used)
    is_open = np.array([group is not None and group.end is None for group in groups])
    is_kept &= ~(is_added & (np.isnan(counts) | (is_open & (counts == 0))))
    labels = np.array([group.label if group else "unknown" for group in groups], dtype=object)
    used_labels = pd.Categorical(np.where(is_kept.any(axis=0), labels, np.array(None)))
    # In the order of the file, so that the rows are picked out only once.
    positions = matrix[:, sources][is_kept]
    order = np.argsort(positions, kind="stable")
    codes = np.broadcast_to(used_labels.codes, is_kept.shape)[is_kept][order]
    ages = pd.Categorical.from_codes(codes, categories=used_labels.categories)
    is_checked = ~np.isnan(parts) & ~np.isnan(counts)
    return (
        rows.iloc[positions[order]].assign(age=ages, person_count=counts[is_kept][order]),
        rows.iloc[matrix[:, sources][is_checked]].assign(parts=parts[is_checked]),
    )


def _end(group: AgeGroup) -> int:
    return NO_END if group.end is None else group.end


def _holds(outer: AgeGroup, inner: AgeGroup) -> bool:
    return outer != inner and outer.start <= inner.start and _end(inner) <= _end(outer)


def _crosses(one: AgeGroup, other: AgeGroup) -> bool:
    return one.start < _end(other) and other.start < _end(one) and not _holds(one, other) and not _holds(other, one)


def _containers(groups: list[AgeGroup]) -> list[AgeGroup]:
    """Return the groups that hold others, the narrowest first."""
    wide = [group for group in groups if _end(group) - group.start > 1]
    return sorted((g for g in wide if any(_holds(g, other) for other in groups)), key=lambda g: _end(g) - g.start)


def _gaps(container: AgeGroup, finest: list[AgeGroup]) -> list[AgeGroup]:
    """Return the ages of a group that its parts leave out: one by one, if the parts are single ages."""
    inside = sorted((group for group in finest if _holds(container, group)), key=lambda group: group.start)
    by_single_age = sum(_end(group) - group.start == 1 for group in inside) > 1
    gaps, reached = [], container.start
    for start, end in [*((group.start, _end(group)) for group in inside), (_end(container), NO_END)]:
        if reached < start == NO_END:
            gaps.append(AgeGroup(reached, None))
        elif reached < start:
            gaps += (
                [AgeGroup(age, age + 1) for age in range(reached, start)]
                if by_single_age
                else [AgeGroup(reached, start)]
            )
        reached = max(reached, end)
    return gaps
