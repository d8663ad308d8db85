"""Grain: year or period, sex and single age."""

from typing import Any

from popledger.model_bodies.rates.life_tables import single_age_tables


def model(dbt: Any, session: Any) -> Any:
    return single_age_tables(dbt.ref("int_background__mortality").df())
