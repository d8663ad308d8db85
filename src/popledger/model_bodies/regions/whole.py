"""A scenario's own area, as the parent of the areas inside it."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from popledger.methods.area_year import AreaYear, Vitals, implied_year
from popledger.methods.arrays import Floats
from popledger.methods.cohort_component import survival_ratios
from popledger.methods.life_table import AGES
from popledger.model_bodies.frames import SEXES, groups_of, to_array, to_shared_array
from popledger.model_bodies.paths import years_of
from popledger.model_bodies.projection.keys import of_own_area
from popledger.model_bodies.regions.family import Layout


class WholeTables(NamedTuple):
    """The people, components and rates of every scenario's own area."""

    people: pd.DataFrame
    cohorts: pd.DataFrame
    life_tables: pd.DataFrame
    fertility: pd.DataFrame


class Parent(NamedTuple):
    people: Floats  # year, sex, age group
    # The step into each year but the first. None where its components are not known.
    years: list[AreaYear] | None


def wholes_of(scenario: Any, tables: WholeTables) -> Iterator[tuple[Layout, Parent]]:
    """Yield the area once for each set of age groups. A given projection may have ages in some years only."""
    rows = of_own_area(tables.people, scenario)
    ages_of_year = rows.groupby("year")["age_start"].agg(lambda ages: str(sorted(ages)))
    for _, block in groups_of(rows.assign(ages=rows["year"].map(ages_of_year)), "ages"):
        years, starts = (np.unique(block[name]).astype(np.int64) for name in ("year", "age_start"))
        sexes = [sex for sex in SEXES if sex in set(block["sex"])]
        layout = Layout(years, sexes, starts, to_shared_array(block, "age_width", {"age_start": starts}))
        people = to_array(block, "person_count", {"year": years, "sex": sexes, "age_start": starts}, missing=0)
        yield layout, Parent(people, _years(scenario, tables, people) if scenario.has_rates else None)


def _years(scenario: Any, tables: WholeTables, people: Floats) -> list[AreaYear]:
    years, age_count = years_of(scenario), people.shape[-1]
    by_sex = {"year": years, "sex": SEXES}
    lived = to_array(of_own_area(tables.life_tables, scenario), "person_years", by_sex | {"age_start": AGES})
    fertility = to_array(of_own_area(tables.fertility, scenario), "asfr", {"year": years, "age_start": AGES}, missing=0)
    rates = list(map(Vitals, survival_ratios(lived, age_count - 1), lived[..., 0], fertility[:, :age_count]))
    if scenario.is_given:
        return [implied_year(*ends, rates[at]) for at, ends in enumerate(pairwise(people), start=1)]
    births, deaths, migrants = (
        to_array(of_own_area(tables.cohorts, scenario), name, by_sex | {"age_start": np.arange(age_count)})
        for name in ("birth_count", "death_count", "net_migrant_count")
    )
    none = np.zeros_like(people[0])
    return [
        AreaYear(rates[at], births[at, :, 0], deaths[at], none, migrants[at], none, people[at])
        for at in range(1, len(years))
    ]
