"""Takes the totals out of deaths, births, moves and the like, and keeps them to be checked.

Unlike those of people, such a total fills in no part: the counts may be negative, or cover only some ages.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from popledger.intake.layout.figures import Mask
from popledger.intake.refusal import LayoutError
from popledger.intake.spec.tables import Table
from popledger.intake.tidy.columns import ALL_PARITIES
from popledger.intake.tidy.groups import group_numbers
from popledger.intake.tidy.part import Part
from popledger.intake.tidy.subtotals import NO_END
from popledger.intake.values.ages import ALL_AGES, AgeGroup, parse_age


class Total(NamedTuple):
    """The rows that are sums over one column of the key, and the rows that they sum."""

    column: str
    is_total: Mask
    is_part: Mask


def count_columns(table: Table) -> list[str]:
    return [name for name, column in table.columns.items() if column.kind == "count"]


def take_out_age_totals(part: Part, notes: list[str]) -> None:
    rows, table = part.rows, part.table
    compared, is_kept = [], np.ones(len(rows), bool)
    for total in [*_totals_of_parities(part), *_totals_of_sexes(part), *_totals_of_ages(part)]:
        series = _series(part, total.column)
        for name in count_columns(table):
            parts = rows[name].where(total.is_part).groupby(series).transform("sum", min_count=1)
            found = rows.assign(person_count=rows[name], parts=parts, is_sum_of_ages=total.column == "age")
            compared.append(found[total.is_total].dropna(subset=["person_count", "parts"]))
        is_kept &= ~total.is_total
    if is_kept.all():
        return
    notes.append(f"totals and subtotals, which are checked against their parts and not counted: {(~is_kept).sum():,}")
    # Deaths have a census or a year, and the other says nothing of a series.
    unused = [name for name in table.key if rows[name].isna().all()]
    part.rows, part.subtotals = rows[is_kept], pd.concat(compared, ignore_index=True).drop(columns=unused)
    if "sex" not in table.columns:
        part.subtotals["sex"] = "female"


def _series(part: Part, summed: str) -> NDArray[np.int64]:
    return group_numbers(part.rows, [name for name in part.table.key if name != summed])


def _totals_of_parities(part: Part) -> Iterator[Total]:
    if "parity" not in part.rows or not (is_total := (part.rows["parity"] == ALL_PARITIES).to_numpy()).any():
        return
    series = _series(part, "parity")
    is_alone = (np.bincount(series, ~is_total)[series] == 0) & (part.rows["age"] != ALL_AGES.label).to_numpy()
    if is_alone.any():
        row = part.rows["source_row"].iloc[int(is_alone.argmax())]
        raise LayoutError(f"row {row} is a total of all parities, but no row gives those women by parity")
    yield Total("parity", is_total, ~is_total)


def _totals_of_sexes(part: Part) -> Iterator[Total]:
    if "sex" not in part.rows or part.table.keeps_both_sexes:
        return
    series, sexes = _series(part, "sex"), part.rows["sex"]
    has_males, has_females = (np.bincount(series, sexes == sex)[series] > 0 for sex in ("male", "female"))
    is_both = (sexes == "both").to_numpy()
    if (is_total := is_both & has_males & has_females).any():
        yield Total("sex", is_total, ~is_both)


def _totals_of_ages(part: Part) -> Iterator[Total]:
    """Yield the narrowest first. A group that its parts do not fill is no total, and is left to fail as an overlap."""
    ages, series = part.rows["age"].cat, _series(part, "age")
    groups, codes = [parse_age(label) for label in ages.categories], ages.codes.to_numpy()
    widths = np.array([_width(group) if group else 0 for group in groups])[codes]
    is_taken = np.zeros(len(codes), bool)
    for outer in sorted(filter(None, groups), key=_width):
        is_inside = np.array([_lies_in(group, outer) for group in groups])[codes] & ~is_taken
        covered = np.bincount(series, widths * is_inside)[series]
        is_filled = covered > 0 if outer == ALL_AGES else covered == _width(outer)
        if (is_total := (codes == groups.index(outer)) & is_filled).any():
            is_taken |= is_total
            yield Total("age", is_total, is_inside)


def _width(group: AgeGroup) -> int:
    return (group.end or NO_END) - group.start


def _lies_in(inner: AgeGroup | None, outer: AgeGroup) -> bool:
    """Whether it is a part of the other. An unknown age, which is None, is a part of all ages alone."""
    if inner is None:
        return outer == ALL_AGES
    return inner != outer and outer.start <= inner.start and (inner.end or NO_END) <= (outer.end or NO_END)
