"""The cohort-component projection of each scenario's own area."""

from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import rogers_castro
from popledger.methods.arrays import Floats, MethodError
from popledger.methods.cohort_component import project
from popledger.methods.graduation import graduate
from popledger.methods.life_table import AGES
from popledger.steps.frames import (
    FLAG,
    INTEGER,
    NUMBER,
    SEXES,
    TEXT,
    Columns,
    concerning,
    numbers,
    records,
    single_age_widths,
    to_array,
    to_columns,
    to_table,
)
from popledger.steps.graduation import multipliers_of
from popledger.steps.paths import path_of, years_of

# Births need women by single age through the childbearing years.
LOWEST_OPEN_AGE = 50


def project_scenarios(
    scenarios: pd.DataFrame,
    bases: pd.DataFrame,
    multipliers: pd.DataFrame,
    life_tables: pd.DataFrame,
    fertility: pd.DataFrame,
    paths: pd.DataFrame,
) -> pa.Table:
    """Project every scenario that is not given."""
    parts = []
    for scenario in records(scenarios[~scenarios["is_given"]]):
        base_rows, mortality, births = (
            rows[rows["scenario_id"] == scenario.scenario_id] for rows in (bases, life_tables, fertility)
        )
        with concerning(f"scenarios, scenario {scenario.scenario_id}, census {scenario.census_id}, {scenario.area_id}"):
            base = np.stack([_single_ages(base_rows, sex, scenario, multipliers) for sex in SEXES])
        parts.append(_projected(scenario, base, mortality, births, paths))
    counts = dict.fromkeys(["person_count", "birth_count", "death_count", "net_migrant_count"], NUMBER)
    keys = {"scenario_id": TEXT, "year": INTEGER, "sex": TEXT, "age_start": INTEGER, "age_width": INTEGER}
    return to_table(parts, **keys, **counts, is_migration_capped=FLAG)


def _single_ages(base_rows: pd.DataFrame, sex: str, scenario: Any, multipliers: pd.DataFrame) -> Floats:
    rows = base_rows[base_rows["sex"] == sex].sort_values("age_start")
    if rows.empty:
        raise MethodError(f"population has no {sex} counts to start from")
    starts, counts, open_age = numbers(rows["age_start"]), numbers(rows["person_count"]), scenario.open_age
    if np.isnan(counts).any():
        raise MethodError(f"the {scenario.base} base has no {sex} count at age {starts[np.isnan(counts)][0]:.0f}")
    if not LOWEST_OPEN_AGE <= open_age <= starts[-1]:
        raise MethodError(
            f"a projection needs single ages or five-year groups up to its open age, which is {LOWEST_OPEN_AGE} or "
            f"more; here the open age is {open_age} and the {sex} groups reach {starts[-1]:.0f}"
        )
    closed, older = counts[starts < open_age], counts[starts >= open_age].sum()
    if not scenario.has_single_ages:
        closed = graduate(closed, multipliers_of(multipliers, "beers")).counts
    return np.append(closed[:open_age], closed[open_age:].sum() + older)


def _projected(
    scenario: Any, base: Floats, mortality: pd.DataFrame, births: pd.DataFrame, paths: pd.DataFrame
) -> Columns:
    years, ages = years_of(scenario), np.arange(scenario.open_age + 1)
    net_migration = path_of(scenario, paths, "net_migration")
    profile = np.tile(rogers_castro.schedule(ages.astype(float)), (len(SEXES), 1))
    migrants = np.multiply.outer(0 * years if net_migration is None else net_migration, profile / profile.sum())
    result = project(
        base,
        to_array(mortality, "person_years", {"year": years, "sex": SEXES, "age_start": AGES}),
        to_array(births, "asfr", {"year": years, "age_start": AGES}, missing=0),
        np.asarray(path_of(scenario, paths, "sex_ratio_at_birth")),
        migrants,
    )
    return to_columns(
        {"year": years, "sex": SEXES, "age_start": ages},
        scenario_id=scenario.scenario_id,
        age_width=single_age_widths(scenario.open_age),
        person_count=result.population,
        birth_count=result.births,
        death_count=result.deaths,
        net_migrant_count=result.migrants,
        is_migration_capped=result.migrants != migrants,
    )
