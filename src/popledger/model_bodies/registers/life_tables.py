"""Life tables from registered deaths: as observed, or by TOPALS where they are too few."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import observed_life_table as observed
from popledger.methods import topals
from popledger.methods.arrays import Flags, Floats, Integers, divide
from popledger.methods.life_table import AGES, Infants
from popledger.methods.vital_rates import STANDARD_ERRORS
from popledger.model_bodies.census.age_lists import NUMBERS, to_lists
from popledger.model_bodies.frames import INTEGER, SEXES, TEXT, Columns, columns_of, to_table
from popledger.model_bodies.rates.background import BackgroundMortality
from popledger.model_bodies.registers.observations import Grouped, Observations, in_groups

# The open group begins at 90 at the latest: beyond it, estimates of the living are too unsure to divide by.
ABRIDGED = np.array([0, 1, *range(5, 91, 5)])
WIDEST_GROUP, YOUNGEST_OPEN_AGE = 10, 65
# With fewer person-years, e0 is biased upwards and its interval too narrow (Eayres and Williams 2004).
FEWEST_PERSON_YEARS = 5000
# A parent is a standard only if chance moves none of its rates by more than a half.
FEWEST_DEATHS_OF_A_STANDARD = 4
# Tables are made this many at a time, to bound the memory.
TABLES_AT_ONCE = 4000
LISTS = ["mx", "qx", "ax", "lx", "dx", "person_years", "ex", "ex_lower", "ex_upper", "death_counts", "exposure_counts"]
COLUMNS = {
    **dict.fromkeys(["area_number", "year", "year_from", "year_to", "standard_number"], INTEGER),
    **dict.fromkeys(["sex", "method", "null_reason"], TEXT),
    "age_starts": pa.list_(INTEGER),
    **dict.fromkeys(LISTS, NUMBERS),
}
# The hazards of the areas that can be a standard, by area, year and sex.
Standards = dict[tuple[int, int, str], Floats]
# From an area, year and sex to the area of its standard, if any, and that standard's hazards.
StandardOf = Callable[[int, int, str], tuple[int | None, Floats]]


def has_fine_ages(starts: Integers) -> bool:
    return bool(starts[-1] >= YOUNGEST_OPEN_AGE and np.diff(starts).max() <= WIDEST_GROUP and 5 in starts)


def observed_life_tables(deaths: Observations, areas: pd.DataFrame, mortality: BackgroundMortality) -> pa.Table:
    """Give a life table for each area, year and sex, as lists by age group, or the reason why there is none."""
    parents = dict(areas[["area_number", "parent_number"]].dropna().astype(int).to_numpy().tolist())
    batches = [(grouped, sex) for grouped in in_groups(deaths, ABRIDGED, by_sex=True) for sex in grouped.events]
    standards: Standards = {}
    for grouped, sex in batches:
        standards |= _standards_among(deaths, grouped, sex, set(parents.values()))

    def standard_of(area: int, year: int, sex: str) -> tuple[int | None, Floats]:
        """Return the nearest area above that can be a standard and its hazards, or else the background's."""
        above = parents.get(area)
        while above is not None and (above, year, sex) not in standards:
            above = parents.get(above)
        if above is not None:
            return above, standards[above, year, sex]
        if sex == "both":
            return None, mortality.hazards(year, [sex])[0]
        return None, mortality.hazards(year, SEXES)[SEXES.index(sex)]

    parts = (part for grouped, sex in batches for part in _tables(deaths, grouped, sex, standard_of))
    return to_table(({**dict.fromkeys(COLUMNS), **part} for part in parts), **COLUMNS)


def _standards_among(deaths: Observations, grouped: Grouped, sex: str, parents: set[int]) -> Standards:
    if not has_fine_ages(grouped.starts):
        return {}
    keys, events = deaths.keys.iloc[grouped.positions], grouped.events[sex]
    people = grouped.people[sex].gathered(grouped.starts).counts
    is_sound = ((events >= FEWEST_DEATHS_OF_A_STANDARD) & (people > 0)).all(axis=-1)
    rows = np.flatnonzero(is_sound & keys["area_number"].isin(parents).to_numpy())
    hazards = observed.hazards_of(grouped.starts, events[rows] / people[rows], Infants(sex=sex))
    return {
        (area, year, sex): row
        for area, year, row in zip(keys["area_number"].iloc[rows], keys["year"].iloc[rows], hazards, strict=True)
    }


def _tables(deaths: Observations, grouped: Grouped, sex: str, standard_of: StandardOf) -> Iterator[Columns]:
    keys, starts, infants = deaths.keys.iloc[grouped.positions], grouped.starts, Infants(sex=sex)
    if not has_fine_ages(starts):
        yield columns_of(keys) | {"sex": sex, "null_reason": "ages_too_coarse"}
        return
    events, people = grouped.events[sex], grouped.people[sex].gathered(starts).counts
    is_direct = (people.sum(axis=-1) >= FEWEST_PERSON_YEARS) & (events[:, -1] > 0) & (people > 0).all(axis=-1)
    has_deaths = (events * (people > 0)).sum(axis=-1) > 0
    yield columns_of(keys[~has_deaths]) | {"sex": sex, "null_reason": "no_events"}

    def part(rows: Integers, method: str, table: dict[str, Floats], variance: Floats) -> dict[str, Any]:
        margin = STANDARD_ERRORS * np.sqrt(variance)
        lists = table | {"ex_lower": np.maximum(table["ex"] - margin, 0), "ex_upper": table["ex"] + margin}
        lists |= {
            "death_counts": events[rows],
            "exposure_counts": people[rows],
            "age_starts": np.tile(starts, (len(rows), 1)),
        }
        return columns_of(keys.iloc[rows]) | {"sex": sex, "method": method} | {n: to_lists(v) for n, v in lists.items()}

    for rows in _in_lots(is_direct):
        table = observed.table_of(starts, observed.hazards_of(starts, events[rows] / people[rows], infants), infants)
        yield part(rows, "direct", table, observed.chiang_variance(starts, table, events[rows]))
    for rows in _in_lots(has_deaths & ~is_direct):
        found = [standard_of(area, year, sex) for area, year in keys.iloc[rows][["area_number", "year"]].to_numpy()]
        exposure = np.pad(grouped.people[sex].counts[rows], [(0, 0), (0, len(AGES) - len(grouped.people[sex].starts))])
        standard = np.array([hazards for _, hazards in found])
        exposure = _open_group_spread(exposure, deaths.open_ages[grouped.positions[rows]], standard)
        fitted = topals.fit(starts, events[rows] * (people[rows] > 0), exposure, standard)
        variance = topals.variance_of(lambda hazards: observed.table_of(starts, hazards, infants)["ex"], fitted)
        table = observed.table_of(starts, fitted.hazards, infants)
        yield part(rows, "topals", table, variance) | {
            "standard_number": pa.array([area for area, _ in found], INTEGER)
        }


def _open_group_spread(exposure: Floats, open_ages: Integers, standard: Floats) -> Floats:
    """Return exposure with each row's open group at the ages that the standard's survivors have."""
    is_open = open_ages[:, None] <= AGES
    alive = np.where(is_open, np.exp(standard / 2 - np.cumsum(standard, axis=-1)), 0)
    in_group = (exposure * is_open).sum(axis=-1, keepdims=True)
    return np.where(is_open, in_group * divide(alive, alive.sum(axis=-1, keepdims=True)), exposure)


def _in_lots(is_wanted: Flags) -> Iterator[Integers]:
    rows = np.flatnonzero(is_wanted)
    return (rows[first : first + TABLES_AT_ONCE] for first in range(0, len(rows), TABLES_AT_ONCE))
