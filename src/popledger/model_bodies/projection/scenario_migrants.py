"""The net migrants of each scenario by year, sex and single age."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import migrant_sexes
from popledger.methods.arrays import Floats, MethodError
from popledger.methods.life_table import AGES
from popledger.methods.migrant_ages import age_profile
from popledger.model_bodies.frames import (
    INTEGER,
    NUMBER,
    SEXES,
    TEXT,
    Columns,
    concerning,
    groups_of,
    records,
    to_columns,
    to_table,
)
from popledger.model_bodies.paths import by_year, path_of, years_of
from popledger.model_bodies.projection.keys import KEYS, keys_of


def scenario_migrants(scenarios: pd.DataFrame, paths: pd.DataFrame, by_age: pd.DataFrame) -> pa.Table:
    """Take migrants by age as they are given, or spread a total. A closed scenario has no rows."""
    return to_table(
        _migrants(scenarios, paths, by_age),
        **KEYS,
        year=INTEGER,
        sex=TEXT,
        age_start=INTEGER,
        net_count=NUMBER,
    )


def _migrants(scenarios: pd.DataFrame, paths: pd.DataFrame, by_age: pd.DataFrame) -> Iterator[Columns]:
    for scenario in records(scenarios[~scenarios["is_given"]]):
        years, given = years_of(scenario), by_age[by_age["scenario_id"] == scenario.scenario_id]
        totals, male_pct = (path_of(scenario, paths, name) for name in ("net_migration", "migration_male_pct"))
        male_share = np.full(len(years), 0.5) if male_pct is None else male_pct / 100
        with concerning(f"scenario {scenario.scenario_id}, net_migration"):
            if totals is not None and len(given):
                raise MethodError("it is given both as a total in assumptions and by age; keep one")
            if totals is not None:
                migrants = migrant_sexes.spread_total(totals, male_share, age_profile())
            elif len(given):
                periods = by_year({key: _by_sex(rows) for key, rows in groups_of(given, "year_from", "year_to")}, years)
                migrants = periods[:, :2] + migrant_sexes.split_ages(periods[:, 2], male_share)
            else:
                continue
        axes = {"year": years, "sex": SEXES, "age_start": AGES}
        yield to_columns(axes, **keys_of(scenario), net_count=migrants)


def _by_sex(rows: pd.DataFrame) -> Floats:
    """Return males, females and those given for both sexes, by single age."""
    sexes = [*SEXES, "both"]
    migrants = np.zeros((len(sexes), len(AGES)))
    is_given = np.zeros(migrants.shape, dtype=bool)
    for row in sorted(records(rows), key=lambda row: row.sex == "both"):
        profile = age_profile(row.age_start, row.age_width)
        has_sex = is_given[:2, profile > 0].any(axis=-1)
        if row.sex == "both" and has_sex.any():
            # Beside each sex, it is their subtotal. Beside one, to add it would count that sex twice.
            if has_sex.all():
                continue
            raise MethodError(
                f"the ages from {row.age_start} are given for both sexes and for {SEXES[has_sex.argmax()]}s. "
                "Give males and females, or both alone"
            )
        migrants[sexes.index(row.sex)] += row.net_count * profile
        is_given[sexes.index(row.sex)] |= profile > 0
    return migrants
