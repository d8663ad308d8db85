"""A publisher's export of many series, as UNdata's, which mixes censuses with estimates and repeats both."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from popledger.intake.spec.column_names import EXPORT_COLUMNS
from popledger.intake.tidy.groups import group_numbers
from popledger.intake.tidy.part import PATH_MARK, Part
from popledger.intake.tidy.subtotals import NO_END
from popledger.intake.values.ages import parse_age
from popledger.intake.values.cells import fold

SERIES = ["census_id", "area_id", "subgroup", "sex"]
# A table of groups may give its children by single age.
MOST_SINGLE_AGES_OF_GROUPS = 20


@dataclass(frozen=True)
class Export:
    rows: pd.DataFrame
    censuses: pd.DataFrame
    set_aside: pd.DataFrame  # one row for each series, with a `reason`


def is_export(rows: pd.DataFrame) -> bool:
    return any(name in rows for name in EXPORT_COLUMNS)


def choose_series(rows: pd.DataFrame) -> Export:
    """Give each record type its own census_id, and keep one version of each series."""
    rows = rows.assign(**{name: "" for name in EXPORT_COLUMNS if name not in rows})
    rows, censuses = _named_by_record_type(rows)
    rows = rows.drop_duplicates([*SERIES, "source_year", "age", "person_count"])
    widths = {label: (group.end or 0) - group.start if (group := parse_age(label)) else 0 for label in set(rows["age"])}
    width = rows["age"].map(widths).to_numpy(int)
    faults = pd.DataFrame(
        {
            "series": group_numbers(rows, SERIES),
            "source_year": rows["source_year"].to_numpy(str),
            "single_ages": width == 1,
            "closed_groups": width > 0,
            "open_groups": rows["age"].astype(str).str.endswith("+").to_numpy(bool),
            "is_faulty": (rows.duplicated([*SERIES, "source_year", "age"]) | (rows["person_count"] < 0)).to_numpy(),
        }
    )
    versions = faults.groupby(["series", "source_year"], as_index=False).sum()
    # A later version may only correct a few ages, and then has no open group and no total.
    # Ages come before soundness, so that a bare total does not hide that the ages contradict each other.
    preference = versions.assign(
        is_whole=versions["open_groups"] > 0,
        has_ages=versions["closed_groups"] > 0,
        is_sound=versions["is_faulty"] == 0,
        is_single=versions["single_ages"] > MOST_SINGLE_AGES_OF_GROUPS,
    ).sort_values(["is_whole", "has_ages", "is_sound", "is_single", "source_year"])
    chosen = faults.merge(preference.drop_duplicates("series", keep="last"), how="left", on=["series", "source_year"])
    is_sound, is_unsound = (chosen["is_sound"].eq(flag).to_numpy(bool) for flag in (True, False))
    set_aside = rows[is_unsound].drop_duplicates(SERIES).assign(reason="its ages have two values, or a negative one")
    return Export(rows[is_sound].drop(columns=EXPORT_COLUMNS), censuses, set_aside.drop(columns=EXPORT_COLUMNS))


def set_aside_overlaps(cells: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return the series whose ages do not overlap, and one row for each of the others."""
    groups = {label: parse_age(label) for label in set(cells["age"])}
    starts = cells["age"].map({label: g.start if g else NO_END + 1 for label, g in groups.items()}).to_numpy(int)
    ends = (
        cells["age"].map({label: (g.end or NO_END) if g else NO_END + 2 for label, g in groups.items()}).to_numpy(int)
    )
    series = group_numbers(cells, SERIES)
    order = np.lexsort((starts, series))
    overlaps = (series[order][1:] == series[order][:-1]) & (starts[order][1:] < ends[order][:-1])
    is_unusable = np.isin(series, series[order][1:][overlaps])
    return cells[~is_unusable], cells[is_unusable].drop_duplicates(SERIES).assign(reason="its age groups overlap")


def set_aside_contradicted(part: Part, totals: pd.DataFrame) -> None:
    """An export has hundreds of series that its user cannot mend, so those that these totals contradict become null."""
    people = pd.MultiIndex.from_frame(totals[SERIES[:-1]].astype(object))

    def is_theirs(rows: pd.DataFrame) -> NDArray[np.bool_]:
        return pd.MultiIndex.from_frame(rows[SERIES[:-1]].astype(object)).isin(people)

    if len(people) and part.subtotals is not None:
        series = part.rows[is_theirs(part.rows)].drop_duplicates(SERIES)
        part.set_aside = pd.concat([part.set_aside, series.assign(reason="its own total contradicts it")])
        part.rows = pd.concat([part.rows[~is_theirs(part.rows)], series.assign(age="0+", person_count=np.nan)])
        part.subtotals = part.subtotals[~is_theirs(part.subtotals)]


def _named_by_record_type(rows: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    keys = ["area_id", "census_id", "record_type"]
    firsts = rows.drop_duplicates(keys)
    names, sets = [], []
    for area, year, record_type in firsts[keys].itertuples(index=False):
        kind = fold(record_type).replace(" complete tabulation", "")
        names.append(" ".join(filter(None, [area.partition(PATH_MARK)[0], year, kind])))
        # Censuses follow one another whether de facto or de jure. Estimates are compared with their own kind only.
        sets.append("census" if kind.startswith("census") or not kind else kind)
    censuses = firsts[["source_file", "source_row"]].assign(census_id=names, comparison_set=sets)
    named = pd.Categorical(np.array(names, dtype=object)[group_numbers(rows, keys)])
    return rows.assign(census_id=named), censuses.drop_duplicates("census_id")
