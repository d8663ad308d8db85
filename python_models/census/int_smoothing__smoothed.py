"""Grain: series, smoother and each five-year group that it reaches."""

from typing import Any

from popledger.steps.smoothing import smooth_series


def model(dbt: Any, session: Any) -> Any:
    return smooth_series(dbt.ref("int_smoothing__reported").df())
