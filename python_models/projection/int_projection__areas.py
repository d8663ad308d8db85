"""Grain: scenario, year, projected area or remainder, and sex, with a list of its people by age group."""

from typing import Any

from popledger.model_bodies.regions.area_projection import project_areas
from popledger.model_bodies.regions.family import AreaTables
from popledger.model_bodies.regions.whole import WholeTables


def model(dbt: Any, session: Any) -> Any:
    wholes = WholeTables(
        dbt.ref("int_projection__national").df(),
        dbt.ref("int_projection__cohorts").df(),
        dbt.ref("int_projection__life_tables").df(),
        dbt.ref("int_projection__fertility").df(),
    )
    areas = AreaTables(
        dbt.ref("int_projection__area_members").df(),
        dbt.ref("int_projection__area_bases").df(),
        dbt.ref("int_projection__area_cohorts").df(),
        dbt.ref("stg_projection__area_shares").df(),
        dbt.ref("int_regions__events").df(),
        dbt.ref("int_regions__moves").df(),
        dbt.ref("int_regions__assumptions").df(),
    )
    return project_areas(dbt.ref("int_projection__scenarios").df(), wholes, areas)
