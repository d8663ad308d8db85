"""What the methods of estimation share: the groups of mothers, settings that name ages, and flags."""

import numpy as np
import pandas as pd

from popledger.methods.arrays import Flags, Floats
from popledger.methods.gompertz import STARTS
from popledger.model_bodies.frames import TEXT, to_array

MOTHERS = {"age_start": STARTS}
KEYS = {"census_id": TEXT, "area_id": TEXT}


def by_area(rows: pd.DataFrame, *columns: str) -> dict[tuple[str, str], Floats]:
    """Return, for each census and area, an array of the columns by mothers' group, with NaN for what is missing."""
    codes, keys = pd.MultiIndex.from_frame(rows[list(KEYS)]).factorize()
    axes = {"key": np.arange(len(keys))} | MOTHERS
    arrays = np.stack([to_array(rows.assign(key=codes), column, axes) for column in columns], axis=1)
    return dict(zip(keys, arrays, strict=True))


def text_setting(settings: pd.DataFrame, name: str) -> str:
    """Return the setting `estimation.<name>` as text, which is empty if it is not set."""
    value = settings.loc[settings["setting"] == f"estimation.{name}", "value"].iloc[0]
    return "" if pd.isna(value) else str(value)


def age_range(settings: pd.DataFrame, name: str) -> tuple[int, int]:
    """Return the first and the last age of a setting such as `20-24`."""
    first, last = map(int, text_setting(settings, name).split("-"))
    return first, last


def mother_groups_in(settings: pd.DataFrame, name: str) -> Flags:
    """Return whether each group of mothers starts within a setting's range of ages."""
    first, last = age_range(settings, name)
    return np.asarray((first <= STARTS) & (last >= STARTS))


def flags(**raised: object) -> str | None:
    """Return the names of the conditions that hold, as `loose_fit, few_births`, or None if none does."""
    return ", ".join(name for name, is_raised in raised.items() if is_raised) or None
