"""The cohort-component projection by single age and year. The sex axis is male, female."""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Floats, divide
from popledger.methods.fertility import births_by_age, sex_shares

FEMALE = 1


class Rates(NamedTuple):
    """One row for each year, the base year first. Axes of draws may follow that of the years."""

    person_years: Floats  # year, sex, age to beyond the open one
    fertility: Floats  # year, age
    sex_ratio_at_birth: Floats  # year
    migrants: Floats  # year, sex, age


class Projection(NamedTuple):
    """Tables of year, sex and age at the end of the year."""

    population: Floats
    births: Floats
    deaths: Floats
    migrants: Floats


def project(base: Floats, rates: Rates) -> Projection:
    """Project `base` (sex, age; the last age open), the step into each year using that year's rates.

    The base year has no step, so its births and deaths are those that its own rates give on the base population.
    Migrants join at the end of a step, and no more can leave an age than are there.
    """
    age_count = base.shape[-1]
    shares = sex_shares(rates.sex_ratio_at_birth)
    result = Projection(*(np.zeros_like(rates.migrants) for _ in Projection._fields))
    for year, lived in enumerate(rates.person_years):
        before = result.population[year - 1] if year else base
        aged = grow_older(before * _survival_ratios(lived, open_age=age_count - 1))
        women = (aged if year else base)[..., FEMALE, :]
        by_mother = births_by_age(before[..., FEMALE, :], women, rates.fertility[year, ..., :age_count])
        result.births[year, ..., 0] = shares[year] * by_mother.sum(axis=-1, keepdims=True)
        aged[..., 0] = result.births[year, ..., 0] * lived[..., 0]
        result.deaths[year] = grow_older(before) + result.births[year] - aged
        result.migrants[year] = np.maximum(rates.migrants[year], -aged)
        result.population[year] = aged + result.migrants[year] if year else base
    return result


def grow_older(survivors: Floats) -> Floats:
    """Move each group up by one, pooling the last two in the open group and leaving the first empty."""
    aged = np.zeros_like(survivors)
    aged[..., 1:] = survivors[..., :-1]
    aged[..., -1] += survivors[..., -1]
    return aged


def _survival_ratios(lived: Floats, open_age: int) -> Floats:
    """Return survival out of each age: L(x + 1) / L(x), and T(x + 1) / T(x) for the open group."""
    closed = divide(lived[..., 1 : open_age + 1], lived[..., :open_age])
    later, all_open = (lived[..., first:].sum(axis=-1, keepdims=True) for first in (open_age + 1, open_age))
    return np.concatenate([closed, divide(later, all_open)], axis=-1)
