"""From any one column of a published life table to hazards by single age.

`starts` holds the first age of each group; the last group is open unless a function says otherwise.
Ages below the first have no hazard.
"""

from collections.abc import Callable

import numpy as np
from scipy.optimize import brentq

from popledger.methods import life_table
from popledger.methods.arrays import Floats, Integers, MethodError, divide
from popledger.methods.life_table import AGES, CHILD_SHAPE, Infants

# Logarithms need a floor: small areas print rates of zero.
SMALLEST_HAZARD = 1e-9
# A trend carried far beyond a table's end stops here, where one in twenty survives a year.
GREATEST_EXTENDED_HAZARD = 3.0

# Ages 0 to 4 relative to each other when a table does not part them: two thirds of the hazard falls in infancy.
UNDER_FIVE_SHAPE = np.concatenate([[2 * CHILD_SHAPE.sum()], CHILD_SHAPE])

# The hazards beyond a table's end follow the trend of its last years, this many.
TREND_YEARS = 10
# Rounds of smooth bending, after which each group's remaining gap is closed by one factor.
BENDING_ROUNDS = 100
# Hazards are rescaled until every group's rate is met within this share, or for this many rounds.
RATE_TOLERANCE, MOST_RESCALINGS = 1e-10, 500
# With fewer survivors than this, a group's deaths and person-years are near underflow and give no rate.
FEWEST_SURVIVORS = 1e-200


def probabilities_from_survivors(starts: Integers, lx: Floats) -> Floats:
    """Return each group's qx from lx. That of the open group is 1."""
    if (np.diff(lx) > 0).any():
        raise MethodError(f"lx rises at age {starts[1 + np.argmax(np.diff(lx) > 0)]}")
    return np.append(1 - divide(lx[1:], lx[:-1]), 1.0)


def hazards_from_probabilities(starts: Integers, qx: Floats) -> Floats:
    """Return hazards that give each closed group its qx, which is below 1. Older ages continue the trend."""
    if len(starts) < 2:
        raise MethodError("an open group alone needs mx")
    return _smooth_hazards(starts, -np.log1p(-qx[:-1]) / np.diff(starts))


def hazards_from_rates(starts: Integers, mx: Floats, infants: Infants) -> Floats:
    """Return hazards that give every group its mx, so that life expectancy in the open group is 1 / mx."""
    if mx[-1] <= 0:
        raise MethodError(f"the death rate of the open group {starts[-1]}+ is zero")

    def curve(levels: Floats) -> Floats:
        hazards = _smooth_hazards(starts, levels[:-1]) if len(starts) > 1 else np.where(starts[0] <= AGES, 1.0, 0.0)
        hazards[starts[-1] :] *= levels[-1] / hazards[starts[-1]]
        return hazards

    return _hazards_matching_rates(starts, mx, curve, infants)


def hazards_from_closed_rates(bounds: Integers, mx: Floats, infants: Infants) -> Floats:
    """Return hazards that give the closed groups between `bounds` their mx. Older ages continue the trend."""
    return _hazards_matching_rates(bounds, mx, lambda levels: _smooth_hazards(bounds, levels), infants)


def is_rate_of_open_group(starts: Integers, mx: Floats, infants: Infants) -> bool:
    """Say whether the last rate is nearer to what the others predict for all older ages than for one more group."""
    hazards = hazards_from_closed_rates(starts, mx[:-1], infants)
    one_more = np.append(starts, 2 * starts[-1] - starts[-2])
    as_open = _life_table(hazards, infants, starts)["mx"][-1]
    as_closed = _life_table(hazards, infants, one_more)["mx"][-2]
    # Nearer as a ratio: above the geometric mean of the two.
    return bool(mx[-1] ** 2 > as_open * as_closed)


def hazards_from_person_years(starts: Integers, lived: Floats, infants: Infants) -> Floats:
    """Return hazards from each group's Lx, with a radix of 1.

    From age 5, the fall in Lx from one closed group to the next is read as the hazard midway between them. Childhood
    hazards are then solved to give the person-years of ages 0-4 and 5-9.
    """
    middles = (starts[:-1] + starts[1:]) / 2
    alive = lived[:-1] / np.diff(starts)
    if (alive <= 0).any():
        raise MethodError(f"nobody lives at age {starts[np.argmax(alive <= 0)]}, which is not the last age")
    if not {0, 5, 10, 15} <= set(starts.tolist()):
        raise MethodError("person-years and survival ratios need age groups that begin at 0, 5, 10 and 15")
    adult = starts[:-1] >= 5
    falls = -np.diff(np.log(alive[adult])) / np.diff(middles[adult])
    hazards = _log_linear_hazards((middles[adult][:-1] + middles[adult][1:]) / 2, falls)

    lived_under_5, lived_5_to_9 = (lived[(starts >= low) & (starts < low + 5)].sum() for low in (0, 5))
    return _with_childhood_hazards(hazards, lived_under_5, lived_5_to_9, infants)


def person_years_by_single_age(starts: Integers, lived: Floats, single: Floats) -> Floats:
    """Return Lx by single age: the curve `single`, bent smoothly until it adds to each group's Lx."""
    widths = np.diff(starts, append=len(AGES))
    middles = starts + np.minimum(widths, 5) / 2
    for _ in range(BENDING_ROUNDS):
        single = single * np.interp(AGES + 0.5, middles, divide(lived, np.add.reduceat(single, starts)))
    return single * np.repeat(divide(lived, np.add.reduceat(single, starts)), widths)


def person_years_from_ratios(starts: Integers, ratios: Floats, interval: int) -> tuple[Integers, Floats]:
    """Return the groups and the Lx (radix 1) that give these ratios of survival into each group over `interval`."""
    if interval == 10:
        starts, ratios = _with_first_decade_split(starts, ratios)
    widths = np.diff(starts)
    if (widths != widths[0]).any() or interval % widths[0] or interval > starts[-1]:
        raise MethodError(f"survival ratios over {interval} years need age groups of one width that divides it")
    if ratios[-1] >= 1:
        raise MethodError(f"the survival ratio of the open group {starts[-1]}+ must be below 1")
    lag = interval // widths[0]
    lived = np.empty(len(starts))
    lived[:lag] = widths[0] * ratios[:lag]
    for group in range(lag, len(starts) - 1):
        lived[group] = lived[group - lag] * ratios[group]
    lived[-1] = lived[-1 - lag : -1].sum() * ratios[-1] / (1 - ratios[-1])
    return starts, lived


def _with_childhood_hazards(hazards: Floats, lived_under_5: float, lived_5_to_9: float, infants: Infants) -> Floats:
    """Return `hazards` with those of ages 0-4 replaced.

    Their sum gives the person-years of ages 5-9. The share of it that falls in infancy gives those of ages 0-4, as
    nearly as it can.
    """
    no_child_deaths = np.where(AGES < 5, 0.0, hazards)
    total = max(np.log(life_table.person_years(no_child_deaths, infants)[5:10].sum() / lived_5_to_9), SMALLEST_HAZARD)

    def hazards_with(infant_share: float) -> Floats:
        ages_1_to_4 = total * (1 - infant_share) * CHILD_SHAPE / CHILD_SHAPE.sum()
        return np.concatenate([[total * infant_share], ages_1_to_4, hazards[5:]])

    def excess_years(infant_share: float) -> float:
        return float(life_table.person_years(hazards_with(infant_share), infants)[:5].sum() - lived_under_5)

    if excess_years(0.0) <= 0:
        return hazards_with(0.0)
    if excess_years(1.0) >= 0:
        return hazards_with(1.0)
    return hazards_with(brentq(excess_years, 0.0, 1.0))


def _with_first_decade_split(starts: Integers, ratios: Floats) -> tuple[Integers, Floats]:
    """Return ten-year survival ratios in which ages 0-4 and 5-9 have their own, if one ratio covered both."""
    if starts[1] == 5 and ratios[0] == ratios[1]:
        starts, ratios = np.delete(starts, 1), np.delete(ratios, 1)
    if starts[1] == 10 and len(starts) > 4 and starts[2] == 15:
        # Any split gives the same ten-year ratios; this one keeps Lx smooth.
        older_to_younger = ratios[1] / np.sqrt(ratios[2])
        halves = 2 * ratios[0] * np.array([1, older_to_younger]) / (1 + older_to_younger)
        starts, ratios = np.insert(starts, 1, 5), np.concatenate([halves, ratios[1:]])
    return starts, ratios


def _hazards_matching_rates(
    starts: Integers, mx: Floats, curve: Callable[[Floats], Floats], infants: Infants
) -> Floats:
    """Return the hazards that meet `mx` in the first groups. `curve` draws hazards from a level for each group."""
    # A group's rate is nearly proportional to its mean hazard, so rescaling settles in a few rounds.
    levels = mx.copy()
    for _ in range(MOST_RESCALINGS):
        hazards = curve(levels)
        table = _life_table(hazards, infants, starts)
        # At ages that nobody reaches, there is nothing to adjust.
        is_reached = table["lx"][: len(mx)] > FEWEST_SURVIVORS
        factors = np.where(is_reached, divide(mx, table["mx"][: len(mx)], otherwise=1.0), 1.0)
        levels *= factors
        if np.abs(factors - 1).max() < RATE_TOLERANCE:
            break
    return hazards


def _life_table(hazards: Floats, infants: Infants, starts: Integers) -> dict[str, Floats]:
    return life_table.columns(life_table.survivors(hazards), life_table.person_years(hazards, infants), starts)


def _smooth_hazards(starts: Integers, mean_hazards: Floats) -> Floats:
    """Return hazards by single age, on a smooth curve that has each closed group's mean."""
    widths = np.diff(starts)
    adult = starts[:-1] >= min(5, starts[-2])
    hazards = _log_linear_hazards(((starts[:-1] + starts[1:]) / 2)[adult], mean_hazards[adult])
    if starts[-1] >= 5:
        hazards[:5] = UNDER_FIVE_SHAPE
    hazards[: starts[0]] = 0
    sums = np.add.reduceat(hazards[: starts[-1]], starts[:-1])
    hazards[starts[0] : starts[-1]] *= np.repeat(mean_hazards * widths / sums, widths)
    return hazards


def _log_linear_hazards(knots: Floats, hazards: Floats) -> Floats:
    """Interpolate log hazards at mid-ages: flat before the first knot, and on the last ten years' slope beyond."""
    logs = np.log(np.maximum(hazards, SMALLEST_HAZARD))
    slope = max((logs[-1] - np.interp(knots[-1] - TREND_YEARS, knots, logs)) / TREND_YEARS, 0.0)
    middles = AGES + 0.5
    curve = np.interp(middles, knots, logs) + slope * np.maximum(middles - knots[-1], 0)
    return np.asarray(np.exp(np.minimum(curve, max(logs.max(), np.log(GREATEST_EXTENDED_HAZARD)))))
