"""Life tables by single age, held as one hazard for each age from 0 to an open last age, with a radix of 1."""

from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from popledger.methods.arrays import Floats, Integers, MethodError, divide, sum_from

LAST_AGE = 110
AGES = np.arange(LAST_AGE + 1)

# The relative hazards of ages 1 to 4.
CHILD_SHAPE = 1 / (AGES[1:5] + 0.5)

# Beyond a fiftyfold change of hazards either way, a table no longer resembles its standard.
WIDEST_LOG_FACTOR = float(np.log(50))

# A life expectancy this many years beyond a model family's first or last level still takes that level.
E0_MARGIN_YEARS = 1

# The share of their first year that infants who die have lived, as points (q0, a0) for males and for females.
INFANT_RULES = {
    # Andreev and Kingkade (2015), as in the Human Mortality Database.
    "andreev_kingkade": (
        [(0, 0.1493), (0.0226, 0.1033), (0.0785, 0.2991)],
        [(0, 0.1490), (0.0170, 0.1135), (0.0658, 0.3141)],
    ),
    # Coale and Demeny (1966), for their West, North and South families.
    "coale_demeny": ([(0, 0.0425), (0.1, 0.33)], [(0, 0.05), (0.1, 0.35)]),
    "quarter_year": ([(0, 0.25)], [(0, 0.25)]),
}


class Infants(NamedTuple):
    """Which of `INFANT_RULES` applies, and to which sex."""

    rule: str = "andreev_kingkade"
    sex: str = "both"

    def year_lived(self, q0: Floats) -> Floats:
        """Return a(0): the share of their first year that infants who die have lived. Both sexes take the mean."""
        male, female = (np.interp(q0, knots[:, 0], knots[:, 1]) for knots in map(np.array, INFANT_RULES[self.rule]))
        return np.asarray({"male": male, "female": female}.get(self.sex, (male + female) / 2))


def survivors(hazards: Floats) -> Floats:
    """Return l(x): the share of births that reach each age."""
    return np.exp(hazards - np.cumsum(hazards, axis=-1))


def person_years(hazards: Floats, infants: Infants) -> Floats:
    """Return L(x): the years lived at each age, per birth. The hazard is constant within each age but the first."""
    alive = survivors(hazards)
    dying = _deaths(alive)
    lived = np.where(hazards > 0, divide(dying, hazards), alive)
    lived[..., 0] = alive[..., 1] + infants.year_lived(dying[..., 0]) * dying[..., 0]
    return lived


def columns(alive: Floats, lived: Floats, starts: Integers = AGES) -> dict[str, Floats]:
    """Return a life table for the groups that begin at `starts`, the last of them open, from l(x) and L(x)."""
    lx, lived = alive[..., starts], np.add.reduceat(lived, starts, axis=-1)
    dx, widths = _deaths(lx), np.diff(starts, append=starts[-1])
    return {
        "mx": divide(dx, lived),
        "qx": divide(dx, lx, otherwise=1.0),
        "ax": divide(lived - widths * (lx - dx), dx, otherwise=np.nan),
        "lx": lx,
        "dx": dx,
        "person_years": lived,
        "ex": divide(sum_from(lived), lx),
    }


def five_year_survival(lived: Floats, interval: int, open_age: int) -> Floats:
    """Return survival over `interval` years into each five-year group, from L(x) by single age.

    The groups born during the interval share one ratio, from birth. The open group's is T(A) / T(A - interval).
    """
    groups = np.add.reduceat(lived, np.arange(0, open_age + 1, 5))
    lag = interval // 5
    from_birth = np.full(lag, groups[:lag].sum() / interval)
    younger = np.append(groups[: -1 - lag], groups[-1 - lag :].sum())
    return np.concatenate([from_birth, divide(groups[lag:], younger)])


def family_member(family: Floats, e0: float, infants: Infants) -> Floats:
    """Return the hazards at one life expectancy, between the logs of the two nearest levels of a model family."""
    levels = person_years(family, infants).sum(axis=-1)
    if not levels.min() - E0_MARGIN_YEARS <= e0 <= levels.max() + E0_MARGIN_YEARS:
        raise MethodError(
            f"a life expectancy of {e0:g} is outside the model family, "
            f"which has {levels.min():.0f} to {levels.max():.0f}"
        )
    return _interpolate_levels(family, levels, e0)


def family_member_by_children(family: Floats, dying: float, before_age: int) -> Floats:
    """Return the hazards at which this share die before that age, between the logs of the two nearest levels."""
    levels = np.log(family[:, :before_age].sum(axis=-1))
    lowest, highest = -np.expm1(-np.exp([levels.min(), levels.max()]))
    if not lowest <= dying <= highest:
        raise MethodError(
            f"a mortality before age {before_age} of {1000 * dying:g} per 1,000 is outside the model family, "
            f"which has {1000 * lowest:.1f} to {1000 * highest:.0f}"
        )
    return _interpolate_levels(family, levels, np.log(-np.log1p(-dying)))


def _interpolate_levels(family: Floats, levels: Floats, level: float) -> Floats:
    """Return the hazards at `level`: a weighted geometric mean of the family's two nearest tables."""
    order = np.argsort(levels)
    position = float(np.interp(level, levels[order], np.arange(len(levels))))
    lower, upper = family[order[int(position)]], family[order[int(np.ceil(position))]]
    return np.asarray(lower ** (1 - position % 1) * upper ** (position % 1))


def fit_hazards(
    standard: Floats, infants: Infants, e0: float | None = None, q1: float | None = None, q5: float | None = None
) -> Floats:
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
        return float(person_years(scaled(log_factor), infants).sum())

    shortest, longest = life_expectancy(WIDEST_LOG_FACTOR), life_expectancy(-WIDEST_LOG_FACTOR)
    if not shortest <= e0 <= longest:
        raise MethodError(
            f"a life expectancy of {e0:g} is out of reach of the standard life table, "
            f"which gives {shortest:.1f} to {longest:.1f}"
        )
    return scaled(
        brentq(lambda factor: life_expectancy(factor) - e0, -WIDEST_LOG_FACTOR, WIDEST_LOG_FACTOR, xtol=1e-12)
    )


def _deaths(alive: Floats) -> Floats:
    """Return d(x). Everyone who reaches the last age dies in it."""
    dying = alive.copy()
    dying[..., :-1] -= alive[..., 1:]
    return dying
