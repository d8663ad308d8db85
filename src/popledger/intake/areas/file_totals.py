"""A file's `Total` among its areas, where other files say which area that is."""

import pandas as pd

from popledger.errors import listed
from popledger.intake.areas.gazetteer import Area
from popledger.intake.tidy.part import PATH_MARK, Part
from popledger.intake.values.ages import ALL_AGES

SERIES = ["census_id", "area_id", "subgroup", "sex"]


def identify_total(found: dict[str, Area], areas: list[Area], redrawn: set[Area], source: str) -> list[str]:
    """Make the total the narrowest area that holds the file's others. Return a fault, if they do not fill that area.

    `found` has the area of each path in the file. `redrawn` are the areas that some census is known to lack.
    """
    total, named = found[""], {area for path, area in found.items() if path}
    tops = [area for path, area in found.items() if path and PATH_MARK not in path]
    placed = [area for area in tops if area.parent and named.isdisjoint(area.lineage[1:])]
    if total.is_listed or not placed or any(total in area.lineage for area in placed):
        return []
    holders = [above for above in placed[0].lineage[1:] if all(above in area.lineage for area in placed)]
    if not holders:
        return []
    whole, reached = holders[0], {above for area in named for above in area.lineage}
    lacking = [
        area.name
        for area in areas
        if area.is_listed and area.parent in reached - named and whole in area.lineage
        if area not in reached and area not in redrawn
    ]
    if lacking:
        return [
            f"{source}: its areas lie in {whole.name}, but lack {listed(lacking, 3)}. If its total is that of "
            f"{whole.name}, give the file `parent: {whole.name}` in popledger.yml; if not, `leave_out: [Total]`."
        ]
    found[""] = whole
    return []


def set_aside_repeated_total(part: Part, is_total: "pd.Series[bool]", others: list[pd.DataFrame]) -> bool:
    """Move a total's rows among the subtotals where another file counts the same area, and say whether any moved."""
    totals = part.rows[is_total].astype(dict.fromkeys(SERIES, object))
    named = [rows[rows["area_id"].isin(totals["area_id"].unique())] for rows in others]
    theirs = pd.concat([totals[:0], *named]).astype(dict.fromkeys(SERIES, object)).groupby(SERIES)["person_count"].sum()
    is_repeat = pd.MultiIndex.from_frame(totals[SERIES]).isin(theirs.index)
    if is_repeat.any():
        own = totals[is_repeat].groupby(SERIES)
        checked = own.first().assign(person_count=own["person_count"].sum(), parts=theirs, age=ALL_AGES.label)
        checked["suspect"] = "this total, or the file that counts the same area"
        is_dropped = is_total.to_numpy().copy()
        is_dropped[is_dropped] = is_repeat
        part.rows, part.subtotals = part.rows[~is_dropped], pd.concat([part.subtotals, checked.reset_index()])
    return bool(is_repeat.any())
