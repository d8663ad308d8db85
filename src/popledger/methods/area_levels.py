"""An area's fertility and mortality, as factors on its parent's."""

import numpy as np

from popledger.methods.arrays import Floats, MethodError, divide
from popledger.methods.cohort_component import FEMALE

# Added to what is observed and to what is expected, these draw a small area's factor towards 1. Children need more,
# as a count of them also holds their moves and their omission.
PRIOR_EVENTS, PRIOR_CHILDREN = 25, 500
# Children under five were born this many years ago, on average.
MEAN_AGE_OF_CHILDREN = 2.5
# A life expectancy is read off this many factors, from 1/50 to 50. Between two of them it is out by under 0.001 years.
MORTALITY_FACTORS = np.geomspace(1 / 50, 50, 401)


def relative_levels(observed: Floats, expected: Floats, prior: float = PRIOR_EVENTS) -> Floats:
    """Return each area's events over those expected at the parent's rates, shrunk towards 1.

    The expected are first scaled to the observed, so that a count which is as incomplete everywhere does no harm.
    """
    scaled = expected * divide(observed.sum(axis=0), expected.sum(axis=0))
    return np.asarray((observed + prior) / (scaled + prior))


def levels_from_children(people: Floats, fertility: Floats) -> Floats:
    """Return each area's fertility factor, from its children under five and its women (area, sex, age)."""
    ages = np.arange(len(fertility))
    at_the_births = np.interp(ages - MEAN_AGE_OF_CHILDREN, ages, fertility)
    return relative_levels(people[..., :5].sum(axis=(1, 2)), people[:, FEMALE] @ at_the_births, PRIOR_CHILDREN)


def life_expectancy(survival: Floats, newborn_survival: Floats) -> Floats:
    """Return e0 from the survival ratios of a step, the last of which is that of the open group."""
    lived = newborn_survival[..., None] * np.cumprod(survival[..., :-1], axis=-1)
    in_open_group = divide(lived[..., -1], 1 - survival[..., -1])
    return np.asarray(newborn_survival + lived[..., :-1].sum(axis=-1) + in_open_group)


def levels_for_life_expectancy(survival: Floats, newborn_survival: float, e0: Floats) -> Floats:
    """Return the powers of one sex's survival ratios that give these life expectancies."""
    reached = life_expectancy(survival ** MORTALITY_FACTORS[:, None], newborn_survival**MORTALITY_FACTORS)
    outside = e0[(e0 > reached[0]) | (e0 < reached[-1])]
    if outside.size:
        raise MethodError(f"a life expectancy of {outside[0]:g} is out of reach of the parent's life table")
    return np.asarray(np.exp(np.interp(e0, reached[::-1], np.log(MORTALITY_FACTORS[::-1]))))
