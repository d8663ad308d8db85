"""Life tables by single age, held as one hazard for each age from 0 to an open last age, with a radix of 1."""

import numpy as np
from scipy.optimize import brentq

from popledger.methods.arrays import Floats, MethodError, divide

LAST_AGE = 110
AGES = np.arange(LAST_AGE + 1)

# The share of their first year that infants who die have lived.
INFANT_YEAR_LIVED = 0.25

# The relative hazards of ages 1 to 4.
CHILD_SHAPE = 1 / (AGES[1:5] + 0.5)


def survivors(hazards: Floats) -> Floats:
    """Return l(x)."""
    return np.exp(hazards - np.cumsum(hazards, axis=-1))


def deaths(hazards: Floats) -> Floats:
    """Return d(x). Everyone who reaches the last age dies in it."""
    return -np.diff(survivors(hazards), axis=-1, append=0.0)


def person_years(hazards: Floats) -> Floats:
    """Return L(x): the hazard is constant within each age but the first."""
    alive, dying = survivors(hazards), deaths(hazards)
    lived = np.where(hazards > 0, divide(dying, hazards), alive)
    lived[..., 0] = alive[..., 1] + INFANT_YEAR_LIVED * dying[..., 0]
    return lived


def five_year_survival(lived: Floats, interval: int, open_age: int) -> Floats:
    """Return survival over `interval` years into each five-year group, from L(x) by single age.

    The groups born during the interval share one ratio, from birth. The open group's is T(A) / T(A - interval).
    """
    groups = np.add.reduceat(lived, np.arange(0, open_age + 1, 5))
    lag = interval // 5
    from_birth = np.full(lag, groups[:lag].sum() / interval)
    younger = np.append(groups[: -1 - lag], groups[-1 - lag :].sum())
    return np.concatenate([from_birth, divide(groups[lag:], younger)])


def fit_hazards(standard: Floats, e0: float | None = None, q1: float | None = None, q5: float | None = None) -> Floats:
    """Adapt a standard to the probabilities of dying before ages 1 and 5 and to a life expectancy at birth.

    The childhood figures are met first. One factor on all the other ages then meets the life expectancy.
    """
    hazards = standard.copy()
    is_free = np.ones(len(hazards), dtype=bool)
    if q1 is not None:
        hazards[0] = -np.log1p(-q1)
        is_free[0] = False
    if q5 is not None:
        if q1 is None:
            hazards[:5] *= -np.log1p(-q5) / hazards[:5].sum()
        elif q5 < q1:
            raise MethodError(f"under-five mortality of {1000 * q5:g} is below infant mortality of {1000 * q1:g}")
        else:
            hazards[1:5] = (-np.log1p(-q5) - hazards[0]) * CHILD_SHAPE / CHILD_SHAPE.sum()
        is_free[:5] = False
    if e0 is None:
        return hazards

    def scaled(log_factor: float) -> Floats:
        return np.where(is_free, hazards * np.exp(log_factor), hazards)

    def life_expectancy(log_factor: float) -> float:
        return float(person_years(scaled(log_factor)).sum())

    # Beyond a fiftyfold change either way the result no longer resembles its standard.
    widest = float(np.log(50))
    shortest, longest = life_expectancy(widest), life_expectancy(-widest)
    if not shortest <= e0 <= longest:
        raise MethodError(
            f"a life expectancy of {e0:g} is out of reach of the standard life table, "
            f"which gives {shortest:.1f} to {longest:.1f}"
        )
    return scaled(brentq(lambda log_factor: life_expectancy(log_factor) - e0, -widest, widest, xtol=1e-13))
