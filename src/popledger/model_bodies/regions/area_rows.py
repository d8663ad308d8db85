"""The projected areas as rows: one for each area, year and sex, with a list of its people by age group."""

from typing import Any

import numpy as np
import pyarrow as pa

from popledger.methods.area_levels import life_expectancy
from popledger.methods.area_year import AreaYear
from popledger.methods.arrays import Floats
from popledger.methods.median_age import median_age
from popledger.model_bodies.census.age_lists import NUMBERS, to_lists
from popledger.model_bodies.frames import FLAG, INTEGER, NUMBER, TEXT, Columns, to_columns
from popledger.model_bodies.regions.family import Layout

COMPONENTS = ["birth_count", "death_count", "net_internal_count", "net_international_count", "control_count"]
ASSUMED = ["assumed_tfr", "assumed_e0", "assumed_net_migrant_count"]
LEVELS = ["fertility_factor", "children_factor", "mortality_factor", "births_found_pct", "deaths_found_pct"]
SOURCES = ["fertility_source", "mortality_source", "migration_source", "migrant_ages_source"]
COLUMNS: dict[str, pa.DataType] = {
    "scenario_id": TEXT,
    "year": INTEGER,
    "area_id": TEXT,
    "is_remainder": FLAG,
    "sex": TEXT,
    "person_counts": NUMBERS,
    **dict.fromkeys(["person_count", "median_age", *COMPONENTS, "tfr", "e0", *ASSUMED, *LEVELS], NUMBER),
    **dict.fromkeys([*SOURCES, "null_reason"], TEXT),
    "is_implied": FLAG,
}


class Results:
    """Gathers the years of some areas. It keeps their people by age, and only the sums of their components."""

    def __init__(self, people: Floats) -> None:
        """`people` are by area, year, sex and age group. Those of a year are replaced when it is added."""
        self.people = people
        self.components = np.full((len(COMPONENTS), *people.shape[:-1]), np.nan)
        self.e0, self.tfr = np.full(people.shape[:-1], np.nan), np.full(people.shape[:2], np.nan)

    def add(self, position: int, year: AreaYear) -> None:
        by_age = (year.deaths, year.net_internal, year.net_international, year.control)
        self.people[:, position] = year.people
        for sums, counts in zip(self.components, [year.births, *(each.sum(axis=-1) for each in by_age)], strict=True):
            sums[:, position] = counts
        self.e0[:, position] = life_expectancy(year.rates.survival, year.rates.newborn_survival)
        self.tfr[:, position] = year.rates.fertility.sum(axis=-1)

    def rows(self, areas: list[str], layout: Layout, **described: Any) -> Columns:
        """Return every column. `described` are the others that are known, by area, year and sex with both."""
        people = with_both_sexes(self.people)
        figures = {
            "person_count": people.sum(axis=-1),
            "median_age": median_age(people, layout.starts, layout.widths),
            "e0": with_none_for_both(self.e0),
            "tfr": self.tfr[..., None],
        }
        components = {name: with_both_sexes(sums) for name, sums in zip(COMPONENTS, self.components, strict=True)}
        axes = {"area_id": areas, "year": layout.years, "sex": [*layout.sexes, "both"]}
        lists = {"person_counts": to_lists(people.reshape(-1, people.shape[-1]))}
        return dict.fromkeys(COLUMNS) | to_columns(axes, **figures, **components, **described) | lists


def with_both_sexes(counts: Floats) -> Floats:
    """Return counts by area, year and sex with the sum of the sexes after them."""
    return np.concatenate([counts, counts.sum(axis=2, keepdims=True)], axis=2)


def with_none_for_both(rates: Floats) -> Floats:
    """Return rates by area, year and sex with NaN after the sexes."""
    return np.concatenate([rates, np.full((*rates.shape[:2], 1), np.nan)], axis=2)


def by_area(values: Any) -> Any:
    return np.asarray(values)[:, None, None]
