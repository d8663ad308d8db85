"""Grain: scenario, area, year and mother's single age."""

from typing import Any

from popledger.model_bodies.projection.scenario_rates import scenario_fertility


def model(dbt: Any, session: Any) -> Any:
    return scenario_fertility(
        dbt.ref("int_projection__scenarios").df(),
        dbt.ref("int_projection__paths").df(),
        dbt.ref("int_projection__schedules").df(),
    )
