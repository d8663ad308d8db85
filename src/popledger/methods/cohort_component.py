"""The cohort-component projection by single age and year. The sex axis is male, female."""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Floats, divide, sum_from
from popledger.methods.fertility import births_by_age, sex_shares

FEMALE = 1


class Projection(NamedTuple):
    """Tables of year, sex and age at the end of the year."""

    population: Floats
    births: Floats
    deaths: Floats
    migrants: Floats


def project(
    base: Floats, person_years: Floats, fertility: Floats, sex_ratio_at_birth: Floats, migrants: Floats
) -> Projection:
    """Project `base` (sex, age; the last age open), the step into each year using that year's rates.

    The rates have one row for each year, the base year first, and run to ages beyond the open one. The base
    year has no step, so its births and deaths are those that its own rates give on the base population.
    Migrants join at the end of a step, and no more can leave an age than are there.
    """
    age_count = base.shape[-1]
    ratios = _survival_ratios(person_years, open_age=age_count - 1)
    shares = sex_shares(sex_ratio_at_birth)
    result = Projection(*(np.zeros_like(migrants) for _ in Projection._fields))
    for year in range(len(person_years)):
        before = result.population[year - 1] if year else base
        aged = grow_older(before * ratios[year])
        women = aged[FEMALE] if year else base[FEMALE]
        born = shares[year] * births_by_age(before[FEMALE], women, fertility[year, :age_count]).sum()
        aged[:, 0] = born * person_years[year, :, 0]
        result.births[year, :, 0] = born
        result.deaths[year] = grow_older(before) + result.births[year] - aged
        result.migrants[year] = np.maximum(migrants[year], -aged)
        result.population[year] = aged + result.migrants[year] if year else base
    return result


def grow_older(survivors: Floats) -> Floats:
    """Move each group up by one, pooling the last two in the open group and leaving the first empty."""
    aged = np.zeros_like(survivors)
    aged[..., 1:] = survivors[..., :-1]
    aged[..., -1] += survivors[..., -1]
    return aged


def _survival_ratios(person_years: Floats, open_age: int) -> Floats:
    """Return survival out of each age: L(x + 1) / L(x), and T(x + 1) / T(x) for the open group."""
    closed = divide(person_years[..., 1 : open_age + 1], person_years[..., :open_age])
    remaining = sum_from(person_years)
    return np.concatenate([closed, divide(remaining[..., [open_age + 1]], remaining[..., [open_age]])], axis=-1)
