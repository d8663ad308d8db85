"""Grain: span, date and sex, with a list of its people by single age, and the components since the date before."""

from typing import Any

from popledger.model_bodies.census.graduation import multipliers_of
from popledger.model_bodies.frames import settings_of
from popledger.model_bodies.rates.background import BackgroundMortality
from popledger.model_bodies.registers.accounts import EstimateInputs
from popledger.model_bodies.registers.anchors import Anchors
from popledger.model_bodies.registers.calendar import Calendar
from popledger.model_bodies.registers.estimates import yearly_estimates
from popledger.model_bodies.registers.register import registers_of


def model(dbt: Any, session: Any) -> Any:
    settings, areas = settings_of(dbt.ref("int_settings__values").df()), dbt.ref("int_estimates__areas").df()
    inputs = EstimateInputs(
        Calendar(settings["estimates.reference_day"], settings["estimates.year_ends"]),
        registers_of(dbt.ref("int_registers__events").to_arrow_table(), len(areas)),
        BackgroundMortality(dbt.ref("int_background__life_table").df()),
        float(settings["births.sex_ratio_at_birth"]),
    )
    multipliers = multipliers_of(dbt.ref("graduation_multipliers").df(), settings["base.graduation"])
    anchors = Anchors(dbt.ref("int_estimates__counted").to_arrow_table(), multipliers)
    return yearly_estimates(dbt.ref("int_estimates__spans").df(), anchors, inputs)
