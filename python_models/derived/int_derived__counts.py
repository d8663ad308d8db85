"""Grain: scenario, series, area, year, sex and age group."""

from typing import Any

from popledger.model_bodies.regions.blocks import blocks_of
from popledger.model_bodies.regions.derived import derive_series


def model(dbt: Any, session: Any) -> Any:
    people = dbt.ref("int_projection__areas").filter("sex != 'both'")
    return derive_series(
        blocks_of(
            people.select("scenario_id, year, area_id, is_remainder, sex, person_counts").to_arrow_table(),
            dbt.ref("int_projection__ages").to_arrow_table(),
        ),
        dbt.ref("int_derived__areas").df(),
        dbt.ref("stg_derived__participation").df(),
        dbt.ref("int_projection__life_tables").df(),
    )
