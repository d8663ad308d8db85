"""Grain: area, year and sex, with each column of its life table as a list by age group."""

from typing import Any

from popledger.model_bodies.frames import settings_of
from popledger.model_bodies.rates.background import BackgroundMortality
from popledger.model_bodies.registers.life_tables import observed_life_tables
from popledger.model_bodies.registers.observations import Pooling, exposure_of, observations_of
from popledger.model_bodies.registers.register import registers_of


def model(dbt: Any, session: Any) -> Any:
    areas, events = dbt.ref("int_estimates__areas").df(), dbt.ref("int_registers__events").to_arrow_table()
    deaths = observations_of(
        registers_of(events, len(areas))["deaths"],
        exposure_of(dbt.ref("int_registers__exposure").to_arrow_table()),
        Pooling.of(settings_of(dbt.ref("int_settings__values").df())),
    )
    return observed_life_tables(deaths, areas, BackgroundMortality(dbt.ref("int_background__life_table").df()))
