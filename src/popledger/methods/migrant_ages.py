"""The ages of migrants for whom only a total is known."""

from functools import cache

import numpy as np

from popledger.methods import rogers_castro
from popledger.methods.arrays import Floats
from popledger.methods.life_table import AGES

# Totals are spread up to this age. Beyond it the schedule's constant would move more people than are alive.
OLDEST_MIGRANT = 80


def age_profile(first_age: int = 0, age_width: int | None = None) -> Floats:
    """Return the shares of a group's migrants at each age, along the fundamental schedule of Rogers and Castro."""
    last_age = max(first_age, OLDEST_MIGRANT) if age_width is None else first_age + age_width - 1
    is_in_group = (min(first_age, AGES[-1]) <= AGES) & (last_age >= AGES)
    rates = np.where(is_in_group, rogers_castro.schedule(AGES.astype(float)), 0)
    return np.asarray(rates / rates.sum())


@cache
def relative_mobility(age_count: int) -> Floats:
    """Return the fundamental schedule at the first ages, scaled to a mean of 1 below OLDEST_MIGRANT."""
    rates = rogers_castro.schedule(AGES.astype(float))
    relative = rates[:age_count] / rates[:OLDEST_MIGRANT].mean()
    relative.flags.writeable = False
    return np.asarray(relative)
