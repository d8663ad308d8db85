"""Grain: measure, year or period, sex and age group."""

from typing import Any

from popledger.model_bodies.reference.un_figures import un_figures


def model(dbt: Any, session: Any) -> Any:
    return un_figures(dbt.ref("int_reference__country").df())
