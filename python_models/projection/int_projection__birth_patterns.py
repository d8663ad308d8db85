"""Grain: scenario, area and year."""

from typing import Any

from popledger.model_bodies.projection.birth_patterns import birth_patterns


def model(dbt: Any, session: Any) -> Any:
    return birth_patterns(
        dbt.ref("int_projection__scenarios").df(),
        dbt.ref("int_projection__paths").df(),
        dbt.ref("int_projection__fertility").df(),
    )
