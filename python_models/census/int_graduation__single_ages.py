"""Grain: series, base, graduation method and age."""

from typing import Any

from popledger.steps.graduation import graduate_series


def model(dbt: Any, session: Any) -> Any:
    return graduate_series(dbt.ref("int_graduation__groups").df(), dbt.ref("graduation_multipliers").df())
