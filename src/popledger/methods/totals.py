"""A population's size in other years, from its size in one and its growth."""

import numpy as np

from popledger.methods.arrays import Floats


def totals_around(total: float, position: int, natural_increase: Floats, migrants: Floats) -> Floats:
    """Return the people at the middle of each year, given those of the year at `position`.

    `natural_increase` is each calendar year's rate, and `migrants` its net number.
    """
    growth = np.exp((natural_increase[:-1] + natural_increase[1:]) / 2)
    arrivals = (migrants[:-1] + migrants[1:]) / 2
    totals = np.full(len(migrants), float(total))
    for year in range(position, len(growth)):
        totals[year + 1] = totals[year] * growth[year] + arrivals[year]
    for year in reversed(range(position)):
        totals[year] = (totals[year + 1] - arrivals[year]) / growth[year]
    return totals
