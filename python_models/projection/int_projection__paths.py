"""Grain: scenario, area, year and measure."""

from typing import Any

from popledger.model_bodies.paths import assumption_paths


def model(dbt: Any, session: Any) -> Any:
    return assumption_paths(dbt.ref("int_projection__scenarios").df(), dbt.ref("int_projection__assumptions").df())
