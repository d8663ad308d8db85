"""Age patterns of fertility, and the births that follow from them."""

import numpy as np
from scipy.optimize import brentq

from popledger.methods.arrays import Floats, MethodError, divide

# At this slope each rate is 2.7 times that of the age before, so nearly all births are at one end already.
STEEPEST_TILT = 1


def mean_age_of_childbearing(rates: Floats, midpoints: Floats) -> Floats:
    """Return the mean of the midpoints, weighted by the rates along the last axis. A schedule of zeros gives NaN."""
    return divide(np.sum(rates * midpoints, axis=-1), np.sum(rates, axis=-1), np.nan)


def tilt(rates: Floats, midpoints: Floats, mean_age: float) -> Floats:
    """Move a schedule to a mean age of childbearing, keeping its total: each rate is multiplied by exp(s x age).

    `midpoints` is the middle of the age group that each rate was given for.
    """

    def tilted(slope: float) -> Floats:
        shape = rates * np.exp(slope * (midpoints - mean_age))
        return np.asarray(shape * rates.sum() / shape.sum())

    def mean(slope: float) -> float:
        return float(mean_age_of_childbearing(tilted(slope), midpoints))

    youngest, oldest = mean(-STEEPEST_TILT), mean(STEEPEST_TILT)
    if not youngest <= mean_age <= oldest:
        raise MethodError(
            f"a mean age of childbearing of {mean_age:g} is out of reach of the fertility pattern, "
            f"which gives {youngest:.1f} to {oldest:.1f}"
        )
    return tilted(brentq(lambda slope: mean(slope) - mean_age, -STEEPEST_TILT, STEEPEST_TILT, xtol=1e-13))


def births_by_age(women_before: Floats, women_after: Floats, rates: Floats, years: int = 1) -> Floats:
    """Return the births of a step of `years`: the yearly rates times the mean of the women at its two ends."""
    return years * rates * (women_before + women_after) / 2


def sex_shares(sex_ratio_at_birth: Floats) -> Floats:
    """Return the male and female shares of births, on a new last axis, from males per 100 females."""
    male = sex_ratio_at_birth / (100 + sex_ratio_at_birth)
    return np.stack([male, 1 - male], axis=-1)
