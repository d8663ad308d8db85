"""The cohort-component projection of each scenario's own area."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.arrays import Floats, MethodError
from popledger.methods.cohort_component import Rates, project
from popledger.methods.graduation import graduate_within
from popledger.methods.life_table import AGES
from popledger.methods.regrouping import LOWEST_OPEN_AGE
from popledger.model_bodies.census.graduation import multipliers_of
from popledger.model_bodies.frames import (
    FLAG,
    INTEGER,
    NUMBER,
    SEXES,
    TEXT,
    Columns,
    concerning,
    numbers,
    records,
    to_array,
    to_columns,
    to_table,
)
from popledger.model_bodies.paths import path_of, years_of
from popledger.model_bodies.projection.keys import KEYS, keys_of, of_own_area


class RateTables(NamedTuple):
    """The yearly rates of all scenarios."""

    life_tables: pd.DataFrame
    fertility: pd.DataFrame
    migrants: pd.DataFrame
    paths: pd.DataFrame

    def rates_of(self, scenario: Any) -> Rates:
        by_age = {"year": years_of(scenario), "age_start": AGES}
        by_sex = {"year": years_of(scenario), "sex": SEXES, "age_start": AGES}
        return Rates(
            to_array(of_own_area(self.life_tables, scenario), "person_years", by_sex),
            to_array(of_own_area(self.fertility, scenario), "asfr", by_age, missing=0),
            np.asarray(path_of(scenario, self.paths, "sex_ratio_at_birth")),
            folded(to_array(of_own_area(self.migrants, scenario), "net_count", by_sex, missing=0), scenario.open_age),
        )


def project_scenarios(
    scenarios: pd.DataFrame, bases: pd.DataFrame, multipliers: pd.DataFrame, tables: RateTables
) -> pa.Table:
    """Project every scenario that is not given."""
    parts = []
    for scenario in records(scenarios[~scenarios["is_given"]]):
        with concerning(f"scenario {scenario.scenario_id}, census {scenario.census_id}, area {scenario.area_id}"):
            base = np.stack([_single_ages(of_own_area(bases, scenario), sex, scenario, multipliers) for sex in SEXES])
        parts.append(_projected(scenario, base, tables.rates_of(scenario)))
    counts = dict.fromkeys(["person_count", "birth_count", "death_count", "net_migrant_count", "stayed_count"], NUMBER)
    keys = KEYS | {"year": INTEGER, "sex": TEXT, "age_start": INTEGER, "age_width": INTEGER}
    return to_table(parts, **keys, **counts, is_migration_capped=FLAG)


def folded(by_age: Floats, open_age: int) -> Floats:
    """Gather the ages from `open_age` into one."""
    return np.add.reduceat(by_age, np.arange(open_age + 1), axis=-1)


def _single_ages(base_rows: pd.DataFrame, sex: str, scenario: Any, multipliers: pd.DataFrame) -> Floats:
    rows = base_rows[base_rows["sex"] == sex].sort_values("age_start")
    if rows.empty:
        raise MethodError(
            f"population has no {sex} counts to start from. Check both names against those that "
            "`popledger inspect` shows for the census's file"
        )
    starts, counts, open_age = numbers(rows["age_start"]), numbers(rows["person_count"]), scenario.open_age
    if np.isnan(counts).any():
        raise MethodError(f"the {scenario.base} base has no {sex} count at age {starts[np.isnan(counts)][0]:.0f}")
    step = 1 if scenario.has_single_ages else 5
    reach = starts[-1] // step * step
    if not LOWEST_OPEN_AGE <= open_age <= reach:
        raise MethodError(
            f"a projection needs single ages or five-year groups up to its open age, which is {LOWEST_OPEN_AGE} or "
            f"more; here the open age is {open_age} and the {sex} groups reach {reach:.0f}"
        )
    is_closed = starts // step * step < open_age
    closed, older = counts[is_closed], counts[~is_closed].sum()
    if not scenario.has_single_ages:
        closed = graduate_within(starts[is_closed].astype(np.int64), closed, multipliers_of(multipliers, "beers"))
    return folded(np.append(closed, older), open_age)


def _projected(scenario: Any, base: Floats, rates: Rates) -> Columns:
    result = project(base, rates)
    return to_columns(
        {"year": years_of(scenario), "sex": SEXES, "age_start": np.arange(scenario.open_age + 1)},
        **keys_of(scenario),
        age_width=np.append(np.ones(scenario.open_age), np.nan),
        person_count=result.population,
        birth_count=result.births,
        death_count=result.deaths,
        net_migrant_count=result.migrants,
        stayed_count=result.migrants - rates.migrants,
        is_migration_capped=result.migrants != rates.migrants,
    )
