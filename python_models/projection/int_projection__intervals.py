"""Grain: scenario, area, year, sex and broad age group, for scenarios that ask for draws."""

from typing import Any

from popledger.model_bodies.projection.national_projection import RateTables
from popledger.model_bodies.projection.uncertainty import projection_intervals


def model(dbt: Any, session: Any) -> Any:
    tables = RateTables(
        life_tables=dbt.ref("int_projection__life_tables").df(),
        fertility=dbt.ref("int_projection__fertility").df(),
        migrants=dbt.ref("int_projection__migrants").df(),
        paths=dbt.ref("int_projection__paths").df(),
    )
    scenarios, cohorts = dbt.ref("int_projection__scenarios").df(), dbt.ref("int_projection__cohorts").df()
    return projection_intervals(scenarios, cohorts, tables, dbt.ref("int_settings__values").df())
