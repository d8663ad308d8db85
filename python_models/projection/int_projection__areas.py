"""Grain: scenario, year, part of a projected area, sex and age group."""

from typing import Any

from popledger.model_bodies.projection.area_projection import share_among_areas


def model(dbt: Any, session: Any) -> Any:
    return share_among_areas(
        dbt.ref("int_projection__scenarios").df(),
        dbt.ref("int_projection__national").df(),
        dbt.ref("int_projection__area_members").df(),
        dbt.ref("int_projection__area_bases").df(),
        dbt.ref("stg_projection__area_shares").df(),
        dbt.ref("int_projection__area_cohorts").df(),
    )
