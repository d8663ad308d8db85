"""The life tables and fertility rates of each scenario and year."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import life_table, log_quadratic
from popledger.methods.arrays import Floats, MethodError, divide
from popledger.methods.fertility import tilt
from popledger.methods.life_table import AGES, Infants
from popledger.methods.life_table_columns import hazards_from_rates
from popledger.model_bodies.estimation.fertility import ESTIMATES
from popledger.model_bodies.frames import (
    INTEGER,
    NUMBER,
    SEXES,
    TEXT,
    Columns,
    concerning,
    records,
    to_array,
    to_columns,
    to_table,
)
from popledger.model_bodies.paths import path_of, years_of
from popledger.model_bodies.projection.keys import KEYS, keys_of
from popledger.model_bodies.rates.fertility_rates import rates_by_year
from popledger.model_bodies.rates.life_tables import TABLE_COLUMNS, column_by_year
from popledger.reference import constants


def scenario_life_tables(scenarios: pd.DataFrame, paths: pd.DataFrame, tables: pd.DataFrame) -> pa.Table:
    """Use a scenario's life table as it is, or as the standard to be fitted to its e0, IMR and U5MR."""
    parts = (_life_table(scenario, sex, paths, tables) for scenario in _projected(scenarios) for sex in SEXES)
    return to_table(parts, **KEYS, year=INTEGER, sex=TEXT, age_start=INTEGER, hazard=NUMBER, **TABLE_COLUMNS)


def scenario_fertility(scenarios: pd.DataFrame, paths: pd.DataFrame, rates: pd.DataFrame) -> pa.Table:
    """Use a scenario's rates as they are, or as the pattern for its TFR and mean age of childbearing."""
    parts = (_fertility(scenario, paths, rates) for scenario in _projected(scenarios))
    return to_table(parts, **KEYS, year=INTEGER, age_start=INTEGER, asfr=NUMBER)


def _projected(scenarios: pd.DataFrame) -> Iterator[Any]:
    return (scenario for scenario in records(scenarios) if scenario.has_rates)


def _life_table(scenario: Any, sex: str, paths: pd.DataFrame, tables: pd.DataFrame) -> Columns:
    years = years_of(scenario)
    e0, imr, u5mr = (path_of(scenario, paths, name) for name in (f"e0_{sex}", "imr_per_1000", "u5mr_per_1000"))
    with concerning(f"scenario {scenario.scenario_id}"):
        table = _named(tables, "life_table_id", scenario.life_table_id, "life_tables or model_life_tables")
        is_family, infants = table["level"].notna().any(), Infants(table["infant_rule"].iloc[0], sex)
        if is_family and e0 is None and imr is None and u5mr is None:
            if scenario.life_table_id.startswith("brass_"):
                raise MethodError(
                    f"{scenario.life_table_id} needs `mothers` that give an estimate for its census and area"
                )
            raise MethodError(f"the model family {scenario.life_table_id} needs an assumed e0_{sex}")
        if not {sex, "both"} & set(table["sex"]):
            if e0 is None:
                raise MethodError(
                    f"life table {scenario.life_table_id} has no {sex} rows; add them, or assume e0_{sex}"
                )
            # The other sex's table can lend its shape, since the level is fitted.
            table = table.assign(sex=sex)
        if is_family:
            rows = table[table["sex"] == (sex if sex in set(table["sex"]) else "both")]
            family = to_array(rows, "hazard", {"level": rows["level"].unique(), "age": AGES})
            hazards = lived = np.empty((len(years), len(AGES)))
        else:
            hazards, lived = (
                np.asarray(column_by_year(table, name, sex, years)) for name in ("hazard", "person_years")
            )
    if any(target is not None for target in (e0, imr, u5mr)):
        for at, year in enumerate(years):
            with concerning(f"assumptions, scenario {scenario.scenario_id}, year {year}, {sex}"):
                targets = _at(e0, at), _at(imr, at, 1000), _at(u5mr, at, 1000)
                standard = _member(scenario.life_table_id, family, infants, *targets) if is_family else hazards[at]
                hazards[at] = life_table.fit_hazards(standard, infants, *targets)
        lived = life_table.person_years(hazards, infants)
    columns = life_table.columns(life_table.survivors(hazards), lived)
    return to_columns({"year": years, "age_start": AGES}, **keys_of(scenario), sex=sex, hazard=hazards, **columns)


def _member(
    name: str, family: Floats, infants: Infants, e0: float | None, q1: float | None, q5: float | None
) -> Floats:
    """A family's level follows e0, or else child mortality. The log-quadratic model can follow both."""
    if e0 is None:
        return life_table.family_member_by_children(family, q5 or q1 or 0, before_age=5 if q5 else 1)
    if name != constants.LOG_QUADRATIC or not q5:
        return life_table.family_member(family, e0, infants)
    coefficients = constants.log_quadratic(infants.sex)
    k = log_quadratic.k_for(coefficients, infants.sex, q5, e0)
    return hazards_from_rates(
        log_quadratic.STARTS, log_quadratic.death_rates(coefficients, infants.sex, q5, k), infants
    )


def _fertility(scenario: Any, paths: pd.DataFrame, given: pd.DataFrame) -> Columns:
    years = years_of(scenario)
    given = given[given["scenario_id"].isna() | (given["scenario_id"] == scenario.scenario_id)]
    with concerning(f"scenario {scenario.scenario_id}"):
        if scenario.fertility_id in {*ESTIMATES} - {*given["fertility_id"]}:
            raise MethodError(f"{scenario.fertility_id} needs `mothers` that give an estimate for its census and area")
        rates, midpoints = rates_by_year(_named(given, "fertility_id", scenario.fertility_id, "fertility_rates"), years)
    tfr, mean_age = (path_of(scenario, paths, name) for name in ("tfr", "mean_age_of_childbearing"))
    for at, year in enumerate(years):
        with concerning(f"assumptions, scenario {scenario.scenario_id}, year {year}"):
            if not rates[at].any() and (_at(tfr, at) or mean_age is not None):
                raise MethodError(f"schedule {scenario.fertility_id} is all zeros, and cannot serve as a pattern")
            if mean_age is not None:
                rates[at] = tilt(rates[at], midpoints[at], mean_age[at])
    if tfr is not None:
        rates *= divide(tfr, rates.sum(axis=-1))[:, None]
    is_fertile = np.asarray(rates.any(axis=0)) | ((AGES >= 15) & (AGES < 50))
    axes = {"year": years, "age_start": AGES[is_fertile]}
    return to_columns(axes, **keys_of(scenario), asfr=rates[:, is_fertile])


def _named(rows: pd.DataFrame, column: str, name: str | None, table_name: str) -> pd.DataFrame:
    if name is None:
        raise MethodError(
            f"it names no {column}; put rates in {table_name} and their identifier in scenarios, "
            "or assume a TFR and an e0, or set `country`"
        )
    if not (rows[column] == name).any():
        raise MethodError(f"its {column} {name} is not in {table_name}")
    return rows[rows[column] == name]


def _at(path: Floats | None, position: int, per: int = 1) -> float | None:
    return None if path is None else float(path[position]) / per
