"""Child mortality from children ever born and surviving, under each of Coale and Demeny's families."""

from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.arrays import Floats, MethodError, divide
from popledger.methods.child_mortality import EXACT_AGES, YOUNG_MOTHER_GROUPS, ChildMortality, brass
from popledger.methods.gompertz import STARTS
from popledger.model_bodies.estimation.inputs import KEYS, by_area, flags
from popledger.model_bodies.frames import FLAG, INTEGER, NUMBER, TEXT, from_rows
from popledger.reference import constants

# With fewer, chance alone moves the share who have died by 14%.
FEWEST_DEAD = 50
# The parities of these groups set the multipliers of all.
GROUPS_UNDER_30 = 3
TYPES = (
    KEYS
    | {
        "family": TEXT,
        "age_start": INTEGER,
        "exact_age": INTEGER,
        "is_trusted": FLAG,
        "flag": TEXT,
        "null_reason": TEXT,
    }
    | dict.fromkeys(["dead_share", "qx", "years_ago", "q1", "q5"], NUMBER)
)


def estimate_child_mortality(mothers: pd.DataFrame) -> pa.Table:
    """Return Brass's estimates for each census, area, family and group of mothers."""
    rows = [
        dict(zip(KEYS, key, strict=True)) | {"family": family, "age_start": start, "exact_age": age} | estimate
        for key, (parities, born, dead) in by_area(mothers, "mean_parity", "born_count", "dead_count").items()
        if not np.isnan(dead).all()
        for family in constants.COALE_DEMENY
        for start, age, estimate in zip(STARTS, EXACT_AGES, _estimates(family, parities, born, dead), strict=True)
    ]
    return from_rows(rows, TYPES)


def _estimates(family: str, parities: Floats, born: Floats, dead: Floats) -> list[dict[str, Any]]:
    """Return a row for each group of one area's mothers, with its estimate or the reason that it has none."""
    dead_shares = divide(dead, born, np.nan)
    try:
        if np.isnan(parities[:GROUPS_UNDER_30]).any():
            raise MethodError("women_or_ages_missing")
        found = brass(parities, dead_shares, constants.trussell(family), constants.child_mortality_levels(family))
    except MethodError as error:
        return [{"dead_share": share, "null_reason": str(error)} for share in dead_shares]
    return [
        {"dead_share": share} | _estimate_of_group(found, group, share, parities, dead)
        for group, share in enumerate(dead_shares)
    ]


def _estimate_of_group(
    found: ChildMortality, group: int, dead_share: float, parities: Floats, dead: Floats
) -> dict[str, Any]:
    if np.isnan(dead_share):
        return {"null_reason": "no_children"}
    if found.multipliers[group] <= 0 or found.years_ago[group] <= 0:
        return {"null_reason": "outside_the_method"}
    return {
        "qx": found.qx[group],
        "years_ago": found.years_ago[group],
        "q1": found.q1[group],
        "q5": found.q5[group],
        "is_trusted": bool(found.is_trusted[group]),
        "flag": flags(
            young_mothers=group < YOUNG_MOTHER_GROUPS,
            few_deaths=dead[group] < FEWEST_DEAD,
            parity_falls=group > 0 and parities[group] < parities[group - 1],
        ),
        "null_reason": "outside_the_model_levels" if np.isnan(found.q5[group]) else None,
    }
