"""Values for every year, from values for some years or periods."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import paths
from popledger.methods.arrays import Floats, Integers, MethodError
from popledger.model_bodies.frames import (
    INTEGER,
    NUMBER,
    TEXT,
    Columns,
    concerning,
    groups_of,
    numbers,
    records,
    to_table,
)
from popledger.model_bodies.projection.keys import KEYS, keys_of, of_own_area

Period = tuple[int, int] | tuple[None, None]


def assumption_paths(scenarios: pd.DataFrame, assumptions: pd.DataFrame) -> pa.Table:
    """Give each measure of each scenario a value in every year."""
    return to_table(_paths(scenarios, assumptions), **KEYS, year=INTEGER, measure=TEXT, value=NUMBER)


def years_of(scenario: Any) -> Integers:
    return np.arange(scenario.base_year, scenario.end_year + 1)


def path_of(scenario: Any, all_paths: pd.DataFrame, measure: str) -> Floats | None:
    """Return a measure's value in each of the scenario's years, if it has that measure."""
    rows = of_own_area(all_paths[all_paths["measure"] == measure], scenario)
    return numbers(rows.sort_values("year")["value"]) if len(rows) else None


def by_year(values: dict[Period, Floats], years: Integers) -> Floats:
    """Hold each period's values through it, join periods by straight lines, and hold the first and the last."""
    return paths.linear(*_points(values), years.astype(float))


def _points(values: dict[Period, Floats]) -> tuple[Floats, Floats]:
    if (None, None) in values:
        if len(values) > 1:
            raise MethodError("some rows have a year and some have none; give every row a year, or none")
        return np.zeros(1), np.array(list(values.values()))
    periods = sorted(values)
    times = np.array([year for period in periods for year in dict.fromkeys(period)], dtype=float)
    if (np.diff(times) <= 0).any():
        raise MethodError(f"two rows govern the year {times[1:][np.diff(times) <= 0][0]:.0f}; keep one")
    return times, np.array([values[period] for period in periods for _ in set(period)])


def _paths(scenarios: pd.DataFrame, assumptions: pd.DataFrame) -> Iterator[Columns]:
    for scenario in records(scenarios):
        years = years_of(scenario)
        for (measure,), rows in groups_of(assumptions[assumptions["scenario_id"] == scenario.scenario_id], "measure"):
            with concerning(f"assumptions, scenario {scenario.scenario_id}, {measure}"):
                value = _path(records(rows), years)
            yield {**keys_of(scenario), "year": years, "measure": measure, "value": value}


def _path(rows: list[Any], years: Integers) -> Floats:
    values = {(row.year_from, row.year_to): np.array(row.value) for row in rows}
    asymptotes = {(row.lower_asymptote, row.upper_asymptote) for row in rows if row.path == "logistic"}
    if len({row.path for row in rows} - {"linear"}) > 1:
        raise MethodError("its rows name different paths; give it one")
    if any(row.path == "stepped" for row in rows):
        return paths.stepped(*_points(values), years.astype(float))
    if not asymptotes:
        return by_year(values, years)
    lower, upper = asymptotes.pop()
    if asymptotes or lower is None or upper is None:
        raise MethodError("a logistic path needs one lower_asymptote and one upper_asymptote, the same on each row")
    return paths.logistic(*_points(values), years.astype(float), lower, upper)
