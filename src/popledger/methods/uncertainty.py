"""Random departures from a projection's rates, for many draws at once."""

from typing import NamedTuple

import numpy as np
from scipy.linalg import toeplitz

from popledger.methods import life_table
from popledger.methods.arrays import Floats, divide
from popledger.methods.cohort_component import Rates
from popledger.methods.life_table import Infants


class ErrorModel(NamedTuple):
    tfr_log_sd: float  # a random walk in the log of the TFR: the standard deviation of a year's step
    e0_sd: float  # a random walk in life expectancy, in years, shared by the sexes
    migration_sd_per_1000: float  # net migration per 1,000 people: the standard deviation in the long run
    migration_persistence: float  # its correlation from one year to the next


def draw_rates(
    rates: Rates, hazards: Floats, totals: Floats, profile: Floats, errors: ErrorModel, shocks: Floats
) -> Rates:
    """Add an axis of draws after the years. `shocks` is standard normal, by component, year and draw.

    `totals` is the projected population of each year, and `profile` the shares of migrants by sex and age.
    """
    shocks = shocks.copy()
    shocks[:, 0] = 0
    fertility, mortality, migration = shocks
    persistence = errors.migration_persistence
    fading = np.tril(toeplitz(persistence ** np.arange(len(migration))))
    departures = np.sqrt(1 - persistence**2) * fading @ migration
    extra_migrants = errors.migration_sd_per_1000 / 1000 * departures * totals[:, None]
    return Rates(
        rates.person_years[:, None] * _longer_lives(hazards, errors.e0_sd * mortality.cumsum(axis=0)),
        rates.fertility[:, None] * np.exp(errors.tfr_log_sd * fertility.cumsum(axis=0))[..., None],
        rates.sex_ratio_at_birth[:, None],
        rates.migrants[:, None] + np.multiply.outer(extra_migrants, profile),
    )


def _longer_lives(hazards: Floats, gains: Floats) -> Floats:
    """Return the factors on L(x), by year, draw, sex and age, that add `gains` (year, draw) to life expectancy."""
    infants, log_factors = Infants(), np.linspace(2, -2, 81)
    central = life_table.person_years(hazards, infants)
    grid = life_table.person_years(hazards[..., None, :] * np.exp(log_factors)[:, None], infants).sum(axis=-1)
    wanted = np.maximum(central.sum(axis=-1, keepdims=True) + gains[:, None], grid[..., :1])
    # In logarithms life expectancy is nearly straight between the grid's points.
    solved = np.vectorize(np.interp, signature="(d),(g),(g)->(d)")(np.log(wanted), np.log(grid), log_factors)
    drawn = life_table.person_years(hazards[:, None] * np.exp(solved.swapaxes(1, 2))[..., None], infants)
    return divide(drawn, central[:, None])
