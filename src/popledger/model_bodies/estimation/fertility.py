"""Fertility as reported, and as two methods correct it by the parities."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import gompertz, pf_ratio
from popledger.methods.arrays import Flags, Floats, MethodError, divide
from popledger.model_bodies.estimation.inputs import KEYS, by_area, flags, mother_groups_in, text_setting
from popledger.model_bodies.frames import INTEGER, NUMBER, TEXT, from_rows
from popledger.reference import constants

ESTIMATES = ["reported", "pf_ratio", "relational_gompertz"]
# With fewer births, chance alone moves the TFR by a tenth.
FEWEST_BIRTHS = 100
# A P/F factor beyond these says that the births or the parities are too far out for one to correct the other.
USUAL_FACTORS = (0.8, 1.5)
# The standard has an alpha of 0 and a beta of 1. Beyond these limits, a schedule is too unlike it to be fitted well.
GREATEST_ALPHA, USUAL_BETAS = 0.3, (0.8, 1.25)
TYPES = (
    KEYS
    | {"method": TEXT, "first_age": INTEGER, "rates": pa.list_(NUMBER), "flag": TEXT, "null_reason": TEXT}
    | dict.fromkeys(["pf_factor", "alpha", "beta", "rmse"], NUMBER)
)


@dataclass(frozen=True)
class Estimators:
    """The settings of the estimates, and a function for each of `ESTIMATES`.

    Each function takes mean parities and recent rates. It returns the columns of its row, and under `doubts` whether
    each of its own flags is raised.
    """

    age_at: str  # whether mothers' ages are those at the `census` or at the `birth`
    pf_groups: Flags  # the groups of mothers whose P/F ratios give the factor
    standard: gompertz.Standard
    f_points: range
    p_points: range

    def reported(self, _: Floats, rates: Floats) -> dict[str, Any]:
        return {"rates": rates}

    def pf_ratio(self, parities: Floats, rates: Floats) -> dict[str, Any]:
        found = pf_ratio.adjust(parities, rates, self.pf_groups, constants.pf_coefficients(self.age_at))
        adjusted = found.rates
        if self.age_at == "census":
            adjusted = pf_ratio.at_true_ages(adjusted, constants.pf_age_weights())
        doubts = {
            "unusual_factor": not USUAL_FACTORS[0] <= found.factor <= USUAL_FACTORS[1],
            "negative_rate": (adjusted < 0).any(),
        }
        return {"rates": adjusted, "pf_factor": found.factor, "doubts": doubts}

    def relational_gompertz(self, parities: Floats, rates: Floats) -> dict[str, Any]:
        found = gompertz.fit(self.standard, parities, rates, self.f_points, self.p_points)
        is_unlike = abs(found.alpha) > GREATEST_ALPHA or not USUAL_BETAS[0] <= found.beta <= USUAL_BETAS[1]
        return found._asdict() | {
            "first_age": gompertz.BOUNDS[0],
            "rates": gompertz.fitted_rates(self.standard, found, parities),
            "doubts": {"loose_fit": found.rmse > gompertz.CLOSE_RMSE, "unlike_the_standard": is_unlike},
        }


def estimate_fertility(mothers: pd.DataFrame, settings: pd.DataFrame) -> pa.Table:
    """Return the fertility rates of each census and area, by each of `ESTIMATES`."""
    age_at = text_setting(settings, "mother_age_at")
    ages, gompits = constants.gompertz_standard()
    estimators = Estimators(
        age_at,
        mother_groups_in(settings, "pf_ages"),
        gompertz.Standard(ages, gompits, shift=0.5 if age_at == "census" else 0),
        _run_of_points(text_setting(settings, "gompertz_f_points")),
        _run_of_points(text_setting(settings, "gompertz_p_points")),
    )
    rows = [
        dict(zip(KEYS, key, strict=True)) | _estimate(estimators, name, parities, births, women)
        for key, (parities, births, women) in by_area(mothers, "mean_parity", "birth_count", "woman_count").items()
        if not np.isnan(births).all()
        for name in ESTIMATES
    ]
    return from_rows(rows, TYPES)


def _estimate(estimators: Estimators, name: str, parities: Floats, births: Floats, women: Floats) -> dict[str, Any]:
    """Return one method's row for one area, with its rates and flags or the reason that it has none."""
    rates = divide(births, women, np.nan)
    try:
        if np.isnan(rates).any() or (name != "reported" and np.isnan(parities).any()):
            raise MethodError("women_or_ages_missing")
        found: dict[str, Any] = getattr(estimators, name)(parities, rates)
    except MethodError as error:
        return {"method": name, "null_reason": str(error)}
    flag = flags(**found.get("doubts", {}), few_births=births.sum() < FEWEST_BIRTHS)
    return {"method": name, "first_age": gompertz.STARTS[0], "flag": flag} | found


def _run_of_points(text: str) -> range:
    """Return the points of a setting such as `0-4`. An empty setting gives none, and the fit then chooses."""
    return range(int(text[0]), int(text[-1]) + 1) if text else range(0)
