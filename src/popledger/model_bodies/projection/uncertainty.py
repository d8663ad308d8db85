"""Intervals around a projection, from seeded draws of its rates."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.cohort_component import project
from popledger.methods.life_table import AGES
from popledger.methods.migrant_ages import age_profile
from popledger.methods.uncertainty import ErrorModel, draw_rates
from popledger.model_bodies.frames import (
    INTEGER,
    NUMBER,
    SEXES,
    TEXT,
    Columns,
    records,
    setting,
    to_array,
    to_columns,
    to_table,
)
from popledger.model_bodies.paths import years_of
from popledger.model_bodies.projection.keys import KEYS, keys_of, of_own_area
from popledger.model_bodies.projection.national_projection import RateTables, folded

BANDS = {"0+": (0, None), "0-14": (0, 15), "15-64": (15, 65), "65+": (65, None)}
QUANTILES = {"lower_95": 0.025, "lower_80": 0.1, "median": 0.5, "upper_80": 0.9, "upper_95": 0.975}
# Draws projected at once, which bounds the memory.
BATCH = 250


def projection_intervals(
    scenarios: pd.DataFrame, cohorts: pd.DataFrame, tables: RateTables, settings: pd.DataFrame
) -> pa.Table:
    """Give quantiles of the people in each year, sex and broad age group, for the scenarios that ask for draws."""
    quantiles = {f"person_count_{name}": NUMBER for name in QUANTILES}
    parts = _intervals(scenarios[scenarios["draw_count"] > 0], cohorts, tables, settings)
    return to_table(parts, **KEYS, year=INTEGER, sex=TEXT, age_band=TEXT, **quantiles)


def _intervals(
    scenarios: pd.DataFrame, cohorts: pd.DataFrame, tables: RateTables, settings: pd.DataFrame
) -> Iterator[Columns]:
    errors = ErrorModel(*(setting(settings, f"uncertainty.{name}") for name in ErrorModel._fields))
    for scenario in records(scenarios):
        years, ages = years_of(scenario), np.arange(scenario.open_age + 1)
        by_sex = {"year": years, "sex": SEXES}
        central = to_array(of_own_area(cohorts, scenario), "person_count", by_sex | {"age_start": ages})
        hazards = to_array(of_own_area(tables.life_tables, scenario), "hazard", by_sex | {"age_start": AGES})
        profile = folded(np.tile(age_profile() / 2, (2, 1)), scenario.open_age)
        rates = tables.rates_of(scenario)
        bands = {name: band for name, band in BANDS.items() if max(band[0], band[1] or 0) <= scenario.open_age}
        # Every scenario has the same draws, so that scenarios differ by their assumptions alone.
        random = np.random.RandomState(int(setting(settings, "uncertainty.seed")))
        shocks = random.standard_normal((len(years), 3, scenario.draw_count)).swapaxes(0, 1)
        sums = []
        for first in range(0, scenario.draw_count, BATCH):
            drawn = draw_rates(
                rates, hazards, central.sum(axis=(1, 2)), profile, errors, shocks[..., first : first + BATCH]
            )
            people = project(central[0], drawn).population
            sums.append(np.stack([people[..., start:end].sum(axis=-1) for start, end in bands.values()], axis=-1))
        draws = np.concatenate(sums, axis=1)
        draws = np.concatenate([draws, draws.sum(axis=2, keepdims=True)], axis=2)
        quantiles = zip(QUANTILES, np.quantile(draws, list(QUANTILES.values()), axis=1), strict=True)
        yield to_columns(
            {"year": years, "sex": [*SEXES, "both"], "age_band": list(bands)},
            **keys_of(scenario),
            **{f"person_count_{name}": values for name, values in quantiles},
        )
