"""Grain: census, area or remainder, step and sex, with a list of its people by age after that step."""

from typing import Any

from popledger.model_bodies.base.adjustment import adjusted_bases
from popledger.model_bodies.base.steps import BaseInputs, coverage_by_area
from popledger.model_bodies.census.graduation import multipliers_of
from popledger.model_bodies.frames import settings_of
from popledger.model_bodies.rates.background import BackgroundMortality


def model(dbt: Any, session: Any) -> Any:
    settings = settings_of(dbt.ref("int_settings__values").df())
    inputs = BaseInputs(
        settings,
        coverage_by_area(dbt.ref("int_base__coverage").df()),
        BackgroundMortality(dbt.ref("int_background__life_table").df()),
        dbt.ref("int_background__fertility").df(),
        multipliers_of(dbt.ref("graduation_multipliers").df(), settings["base.graduation"]),
    )
    return adjusted_bases(
        dbt.ref("int_base__areas").df(), dbt.ref("int_population__everybody").to_arrow_table(), inputs
    )
