"""Life tables at ages 0, 1-4, 5-9 and so on, with Coale and Demeny's years lived by children who die."""

import numpy as np

from popledger.methods.arrays import Floats

# From this infant death rate on, Coale and Demeny's years lived are constants. Below it they are a line in the rate.
HIGH_INFANT_RATE = 0.107
# The constants, the intercepts and the slopes, each for ages 0 and 1-4.
YEARS_LIVED = {
    "male": ([0.330, 1.352], [0.045, 1.651], [2.684, -2.816]),
    "female": ([0.350, 1.361], [0.053, 1.522], [2.800, -1.518]),
}


def years_lived(infant_rate: Floats, sex: str) -> Floats:
    """Return the mean years lived at age 0, and at ages 1-4, by the children who die at those ages (ax)."""
    high, intercept, slope = map(np.array, YEARS_LIVED[sex])
    rate = np.asarray(infant_rate)[..., None]
    return np.where(rate >= HIGH_INFANT_RATE, high, intercept + slope * rate)


def probabilities(mx: Floats, sex: str) -> Floats:
    """Return the chance of dying in each group, taken as closed. From age 5 the hazard is constant within a group."""
    widths, young = np.array([1, 4]), mx[..., :2]
    of_young = widths * young / (1 + (widths - years_lived(mx[..., 0], sex)) * young)
    return np.concatenate([of_young, -np.expm1(-5 * mx[..., 2:])], axis=-1)


def life_expectancy(mx: Floats, sex: str) -> float:
    """Return life expectancy at birth, with the last group taken as open."""
    dying = np.append(probabilities(mx, sex)[:-1], 1)
    alive = np.cumprod(np.append(1, 1 - dying[:-1]))
    return float(np.sum(alive * dying / mx))
