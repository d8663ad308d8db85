"""Names of areas that match nothing in the other files, with their nearest candidates."""

import difflib

import pandas as pd

from popledger.intake.areas.gazetteer import SPELT_ALIKE, Area, is_within_name
from popledger.intake.areas.geography import WHOLE, Geography
from popledger.intake.values.cells import fold

# Each search compares a name with all the others. Beyond so many, the files plainly do not match at all.
MOST_SEARCHES = 300
MOST_OFFERED = 3


def unmatched_areas(geography: Geography) -> pd.DataFrame:
    """Return a row for each file and area, with `is_unmatched` where the name looks as if it should have matched."""
    has_list = any(area.is_listed for area in geography.areas)
    parents = {area.parent for area in geography.areas}
    rows, searches = [], 0
    for (source, table), own in geography.named_by.items():
        elsewhere = set().union(*(areas for key, areas in geography.named_by.items() if key != (source, table)))
        if table == "areas" or not elsewhere:
            continue
        candidates = {fold(area.name): area for area in sorted(elsewhere - own, key=lambda area: area.area_id)}
        for area in sorted(own, key=lambda area: area.area_id):
            is_alone = not area.is_listed and area not in elsewhere and area.level != "country"
            is_alone &= area.name != WHOLE
            nearest: list[Area] = []
            if is_alone and searches < MOST_SEARCHES:
                searches += 1
                nearest = [candidates[key] for key in _nearest(fold(area.name), list(candidates))]
            is_stray = has_list and area.parent is None and area not in parents
            names = ", ".join(near.area_id for near in nearest)
            rows.append((source, area.area_id, names, is_alone and (bool(nearest) or is_stray)))
    return pd.DataFrame(rows, columns=["source_file", "area_id", "nearest", "is_unmatched"])


def _nearest(name: str, candidates: list[str]) -> list[str]:
    """Return the names that are spelt nearly alike, or that only add a word such as `Region` or `Municipal`."""
    longer = [other for other in candidates if is_within_name(name, other) or is_within_name(other, name)]
    alike = difflib.get_close_matches(name, candidates, n=MOST_OFFERED, cutoff=SPELT_ALIKE)
    return list(dict.fromkeys(alike + longer))[:MOST_OFFERED]
