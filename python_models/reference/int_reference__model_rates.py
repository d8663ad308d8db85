"""Grain: measure, model, level, sex and age group."""

from typing import Any

from popledger.model_bodies.reference.model_rates import model_rates


def model(dbt: Any, session: Any) -> Any:
    return model_rates(dbt.ref("int_projection__scenarios").df())
