"""Grain: scenario, area, year, sex and single age."""

from typing import Any

from popledger.model_bodies.projection.scenario_rates import scenario_life_tables


def model(dbt: Any, session: Any) -> Any:
    return scenario_life_tables(
        dbt.ref("int_projection__scenarios").df(),
        dbt.ref("int_projection__paths").df(),
        dbt.ref("int_life_tables__single_ages").df(),
    )
