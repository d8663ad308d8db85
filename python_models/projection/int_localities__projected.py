"""Grain: scenario, year, area or remainder, locality and sex, with a list of its people by age group."""

from typing import Any

from popledger.model_bodies.regions.blocks import blocks_of
from popledger.model_bodies.regions.localities import project_localities


def model(dbt: Any, session: Any) -> Any:
    return project_localities(
        blocks_of(dbt.ref("int_localities__people").to_arrow_table(), dbt.ref("int_projection__ages").to_arrow_table()),
        dbt.ref("int_localities__areas").df(),
        dbt.ref("int_localities__counted").to_arrow_table(),
        dbt.ref("int_projection__urban_shares").df(),
    )
