"""Grain: scenario, area, year, sex and single age, with the births, deaths and migrants of the step into that year."""

from typing import Any

from popledger.model_bodies.projection.national_projection import RateTables, project_scenarios


def model(dbt: Any, session: Any) -> Any:
    rates = RateTables(
        dbt.ref("int_projection__life_tables").df(),
        dbt.ref("int_projection__fertility").df(),
        dbt.ref("int_projection__migrants").df(),
        dbt.ref("int_projection__paths").df(),
    )
    return project_scenarios(
        dbt.ref("int_projection__scenarios").df(),
        dbt.ref("int_projection__base").df(),
        dbt.ref("graduation_multipliers").df(),
        rates,
    )
