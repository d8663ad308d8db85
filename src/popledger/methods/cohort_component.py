"""The cohort-component projection by single age and year. The sex axis is male, female."""

from collections.abc import Callable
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


class Moved(NamedTuple):
    """One step's result. Each has the axes of the people; births and deaths stand at the age reached at its end."""

    survivors: Floats
    births: Floats
    deaths: Floats


def step(people: Floats, survival: Floats, newborn_survival: Floats, births_of: Callable[[Floats], Floats]) -> Moved:
    """Move people on by one age group, with no migration. Any axes, such as areas or draws, precede sex and age.

    `survival` is the share of each group that lives to the end of the step, and `newborn_survival` that of the births
    of each sex. `births_of` gives those births, from the survivors before any is added.
    """
    survivors = grow_older(people * survival)
    births = np.zeros_like(survivors)
    births[..., 0] = births_of(survivors)
    survivors[..., 0] = births[..., 0] * newborn_survival
    return Moved(survivors, births, grow_older(people) + births - survivors)


def project(base: Floats, rates: Rates) -> Projection:
    """Project `base` (sex, age; the last age open), the step into each year using that year's rates.

    The base year has no step, so its births and deaths are those that its own rates give on the base population.
    Migrants join at the end of a step, and no more can leave an age than are there.
    """
    result = Projection(*(np.zeros_like(rates.migrants) for _ in Projection._fields))
    for year in range(len(rates.person_years)):
        moved = _step_into(year, result.population[year - 1] if year else base, rates)
        result.births[year], result.deaths[year] = moved.births, moved.deaths
        result.migrants[year] = np.maximum(rates.migrants[year], -moved.survivors)
        result.population[year] = moved.survivors + result.migrants[year] if year else base
    return result


def _step_into(year: int, before: Floats, rates: Rates) -> Moved:
    lived, age_count = rates.person_years[year], before.shape[-1]

    def births_of(survivors: Floats) -> Floats:
        women = (survivors if year else before)[..., FEMALE, :]
        by_mother = births_by_age(before[..., FEMALE, :], women, rates.fertility[year, ..., :age_count])
        return np.asarray(sex_shares(rates.sex_ratio_at_birth[year]) * by_mother.sum(axis=-1, keepdims=True))

    return step(before, survival_ratios(lived, open_age=age_count - 1), lived[..., 0], births_of)


def grow_older(survivors: Floats) -> Floats:
    """Move each group up by one, pooling the last two in the open group and leaving the first empty."""
    aged = np.zeros_like(survivors)
    aged[..., 1:] = survivors[..., :-1]
    aged[..., -1] += survivors[..., -1]
    return aged


def survival_ratios(lived: Floats, open_age: int) -> Floats:
    """Return survival out of each age: L(x + 1) / L(x), and T(x + 1) / T(x) for the open group."""
    closed = divide(lived[..., 1 : open_age + 1], lived[..., :open_age])
    later, all_open = (lived[..., first:].sum(axis=-1, keepdims=True) for first in (open_age + 1, open_age))
    return np.concatenate([closed, divide(later, all_open)], axis=-1)
