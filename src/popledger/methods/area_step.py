"""Moves the areas of one parent on by a year, so that each component adds to the parent's.

Arrays are by area, sex and single age. docs/regions.md gives the method.
"""

from typing import NamedTuple

import numpy as np

from popledger.methods.area_moves import Moves, NetTotals, net_migrants
from popledger.methods.area_year import AreaYear, Vitals
from popledger.methods.arrays import Flags, Floats, divide
from popledger.methods.cohort_component import FEMALE, Moved, grow_older, step
from popledger.methods.fertility import births_by_age
from popledger.methods.sharing import scaled_survival, scaling_factors, shares_of


class Levels(NamedTuple):
    """The areas' factors on their parent's rates in one year, and which of them come from an assumption."""

    fertility: Floats  # area
    mortality: Floats  # area, sex
    is_fertility_assumed: Flags
    is_mortality_assumed: Flags


def step_on_own_rates(people: Floats, parent: AreaYear, levels: Levels, moves: Moves, totals: NetTotals) -> AreaYear:
    """Return the areas' year. The control is what it takes to leave no cell below zero and meet the parent's people."""
    rates, moved = _births_and_deaths(people, parent, levels)
    internal, international = net_migrants(moved.survivors, parent, moves, totals)
    reached = moved.survivors + internal + international
    after = shares_of(np.maximum(reached, 0)) * parent.people
    return AreaYear(rates, moved.births[..., 0], moved.deaths, internal, international, after - reached, after)


def step_between(people: Floats, after: Floats, parent: AreaYear, levels: Levels) -> AreaYear:
    """Return the year that areas projected by shares imply. Their net internal migrants are what is left."""
    rates, moved = _births_and_deaths(people, parent, levels)
    international = shares_of(moved.survivors) * parent.net_international
    internal = after - moved.survivors - international
    return AreaYear(rates, moved.births[..., 0], moved.deaths, internal, international, np.zeros_like(after), after)


def _births_and_deaths(people: Floats, parent: AreaYear, levels: Levels) -> tuple[Vitals, Moved]:
    survival = scaled_survival(
        people, parent.rates.survival, levels.mortality[..., None], levels.is_mortality_assumed[..., None]
    )
    women, fertility = people[:, FEMALE], levels.fertility[:, None] * parent.rates.fertility
    unscaled = births_by_age(women, grow_older(women * survival[:, FEMALE]), fertility).sum(axis=-1)
    factors = scaling_factors(unscaled, parent.births.sum(), levels.is_fertility_assumed)
    births = np.outer(factors * unscaled, divide(parent.births, parent.births.sum()))
    newborn = scaled_survival(births, parent.rates.newborn_survival, levels.mortality, levels.is_mortality_assumed)
    return Vitals(survival, newborn, factors[:, None] * fertility), step(people, survival, newborn, lambda _: births)
