"""How complete the recorded deaths of adults are, between two censuses. Arrays are five-year groups, the last open."""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Floats, Integers, MethodError, sum_from

# With a younger open group, too many of the deaths are in a group whose ages are unknown.
LOWEST_OPEN_AGE = 65
# A line or a mean through fewer age groups follows their errors of age.
FEWEST_POINTS = 5
AGES_10_TO_39, AGES_40_TO_59 = slice(2, 8), slice(8, 12)


class Counts(NamedTuple):
    """The people of two censuses and the deaths between them, by age group."""

    first: Floats
    second: Floats
    deaths: Floats  # the mean of a year
    years: float  # between the censuses
    migrants: Floats | float = 0.0  # net, a year

    @property
    def starts(self) -> Floats:
        """The first age of each group."""
        return np.arange(0, 5 * len(self.first), 5, dtype=float)

    @property
    def exposure(self) -> Floats:
        """The person-years of one year: the geometric mean of the two censuses."""
        return np.asarray(np.sqrt(self.first * self.second))

    @property
    def growth(self) -> Floats:
        """Each group's yearly growth rate, net of migration."""
        return np.asarray(np.log(self.second / self.first) / self.years - self.migrants / self.exposure)


class Balance(NamedTuple):
    completeness: float  # relative to the better census
    slope: float
    first_over_second: float  # the censuses' relative coverage
    correlation: float


def growth_balance(counts: Counts, first_age: int, last_age: int) -> Balance:
    """Return the completeness of deaths, and the censuses' relative coverage, by growth balance (Hill 1987).

    Above each age, the entry rate less the growth rate implies a death rate. A line is fitted to the implied and the
    recorded death rates, at the ages from `first_age` to `last_age`.
    """
    at = _groups_in_range(counts, max(first_age, 5), last_age)
    first, second = sum_from(counts.first)[at], sum_from(counts.second)[at]
    exposure = np.sqrt(first * second)
    entries = np.sqrt(counts.first[at - 1] * counts.second[at]) / 5
    migrants = sum_from(np.broadcast_to(counts.migrants, counts.first.shape))[at]
    implied = (entries + migrants) / exposure - np.log(second / first) / counts.years
    recorded = sum_from(counts.deaths)[at] / exposure
    correlation = float(np.corrcoef(implied, recorded)[0, 1])
    if not correlation > 0:
        raise MethodError("no_fit")
    slope = float(implied.std() / recorded.std())
    coverage = float(np.exp(counts.years * (implied.mean() - slope * recorded.mean())))
    return Balance(np.sqrt(min(coverage, 1 / coverage)) / slope, slope, coverage, correlation)


def extinct_generations(counts: Counts, open_expectancy: float, first_age: int, last_age: int) -> Floats:
    """Return the completeness of deaths in each group that starts from `first_age` to `last_age`.

    By synthetic extinct generations (Bennett and Horiuchi 1984): the people that later deaths imply, over those
    counted. `open_expectancy` is life expectancy at the open age.
    """
    at, growth = _groups_in_range(counts, first_age, last_age), counts.growth
    reaching = np.empty(len(growth))
    span = growth[-1] * open_expectancy
    reaching[-1] = counts.deaths[-1] * (np.exp(span) - span**2 / 6)
    for group in range(len(growth) - 2, -1, -1):
        later = reaching[group + 1] * np.exp(5 * growth[group])
        reaching[group] = later + counts.deaths[group] * np.exp(2.5 * growth[group])
    return np.asarray(2.5 * (reaching[at] + reaching[at + 1]) / counts.exposure[at])


def expectancy_at_open_age(counts: Counts, model_deaths: Floats, model_expectancies: Floats) -> float:
    """Return life expectancy at the open age, from the matching level of a family of model life tables.

    That level has the same ratio of deaths at 10-39 to deaths at 40-59, once growth is allowed for. Levels are the
    first axis of the model's arrays.
    """

    def ratio(deaths: Floats) -> Floats:
        return np.asarray(deaths[..., AGES_10_TO_39].sum(axis=-1) / deaths[..., AGES_40_TO_59].sum(axis=-1))

    stationary = counts.deaths * np.exp(5 * counts.growth.cumsum() - 2.5 * counts.growth)
    order = np.argsort(ratio(model_deaths))
    return float(np.interp(ratio(stationary), ratio(model_deaths)[order], model_expectancies[order]))


def require_usable(counts: Counts) -> None:
    """Raise MethodError if the open age is too young, or a group has no people or no deaths."""
    if counts.starts[-1] < LOWEST_OPEN_AGE:
        raise MethodError("open_age_under_65")
    if not ((counts.first > 0) & (counts.second > 0) & (counts.deaths > 0)).all():
        raise MethodError("empty_age_group")


def _groups_in_range(counts: Counts, first_age: int, last_age: int) -> Integers:
    """Return the positions of the closed groups that start from `first_age` to `last_age`."""
    require_usable(counts)
    at = np.flatnonzero((counts.starts[:-1] >= first_age) & (counts.starts[:-1] <= last_age))
    if len(at) < FEWEST_POINTS:
        raise MethodError("too_few_points")
    return at
