"""The projection's models have the grain of a scenario and an area, so that any area can have rates."""

from typing import Any

import pandas as pd

from popledger.model_bodies.frames import TEXT

KEYS = {"scenario_id": TEXT, "area_id": TEXT}


def keys_of(scenario: Any) -> dict[str, str]:
    """Return the scenario and its own area, as the columns of a result."""
    return {"scenario_id": scenario.scenario_id, "area_id": scenario.area_id}


def of_scenario(rows: pd.DataFrame, scenario: Any) -> pd.DataFrame:
    """Return the rows of all the scenario's areas."""
    return pd.DataFrame(rows[rows["scenario_id"] == scenario.scenario_id])


def of_own_area(rows: pd.DataFrame, scenario: Any) -> pd.DataFrame:
    """Return the rows of the area that the scenario names."""
    return pd.DataFrame(rows[(rows["scenario_id"] == scenario.scenario_id) & (rows["area_id"] == scenario.area_id)])
