"""Grain: scenario, area, year, sex and single age, for scenarios that are open to migration."""

from typing import Any

from popledger.model_bodies.projection.scenario_migrants import scenario_migrants


def model(dbt: Any, session: Any) -> Any:
    return scenario_migrants(
        dbt.ref("int_projection__scenarios").df(),
        dbt.ref("int_projection__paths").df(),
        dbt.ref("int_projection__migrants_given").df(),
    )
