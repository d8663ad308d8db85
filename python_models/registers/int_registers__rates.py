"""Grain: area, year, sex, measure and age group."""

from typing import Any

from popledger.model_bodies.frames import settings_of
from popledger.model_bodies.registers.observations import Pooling, exposure_of, observations_of
from popledger.model_bodies.registers.register import registers_of
from popledger.model_bodies.registers.vital_rates import vital_rates


def model(dbt: Any, session: Any) -> Any:
    registers = registers_of(
        dbt.ref("int_registers__events").to_arrow_table(), len(dbt.ref("int_estimates__areas").df())
    )
    exposure = exposure_of(dbt.ref("int_registers__exposure").to_arrow_table())
    pooling = Pooling.of(settings_of(dbt.ref("int_settings__values").df()))
    births, deaths = (observations_of(registers[name], exposure, pooling) for name in ("births", "deaths"))
    return vital_rates(births, deaths, dbt.ref("who_standard_population").df())
