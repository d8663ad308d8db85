"""Migration between the areas of one parent: they send movers to a pool, and each takes a share of it.

Arrays are by area, sex and single age.
"""

from typing import NamedTuple

import numpy as np

from popledger.methods.area_year import AreaYear
from popledger.methods.arrays import Flags, Floats, divide
from popledger.methods.migrant_ages import relative_mobility
from popledger.methods.raking import TRACE
from popledger.methods.sharing import shares_of

# Added to the movers observed and expected at a sex and age, this draws a small area's rate towards its parent's.
PRIOR_MOVERS = 5
# Somebody always stays.
HIGHEST_RATE = 0.9
# Each round leaves a small part of the gap to a total, as the areas' migrants have much the same ages.
ROUNDS_TO_MEET_TOTALS = 20


class Abroad(NamedTuple):
    """Registered moves across the country's border."""

    immigrants: Floats  # a year
    emigration_rates: Floats


class Moves(NamedTuple):
    """The rates of one step."""

    out_rates: Floats
    pull: Floats  # the weights by which the pool is shared
    # Counted moves include those to and from the rest of the country, and may include those abroad. The parent's own
    # net migrants of that kind then pass through the pool too.
    reach_the_country: bool = False
    reach_abroad: bool = False
    abroad: Abroad | None = None


class NetTotals(NamedTuple):
    """The net migrants that each area is to have in one year. NaN leaves an area free."""

    counts: Floats
    are_internal: Flags  # otherwise they are of both kinds


def net_migrants(survivors: Floats, parent: AreaYear, moves: Moves, totals: NetTotals) -> tuple[Floats, Floats]:
    """Return the areas' net internal and net international migrants. Each kind adds to the parent's."""
    leavers, pull = moves.out_rates * survivors, shares_of(moves.pull)
    pool = leavers.sum(axis=0)
    pooled_internal = np.maximum(parent.net_internal, -pool) * moves.reach_the_country
    pooled_international = np.maximum(parent.net_international, -pool - pooled_internal) * moves.reach_abroad
    internal = pull * (pool + pooled_internal) - leavers
    stayers = survivors + internal
    by_people = shares_of(stayers)
    internal += by_people * (parent.net_internal - pooled_internal)
    if moves.abroad:
        emigrants = moves.abroad.emigration_rates * stayers
        international = moves.abroad.immigrants - emigrants
        gap = parent.net_international - international.sum(axis=0)
        international += gap * _shares_or(moves.abroad.immigrants + emigrants, by_people)
    else:
        international = pull * pooled_international + by_people * (parent.net_international - pooled_international)
    if not np.isnan(totals.counts).all():
        reached = internal.sum(axis=(1, 2)) + np.where(totals.are_internal, 0, international.sum(axis=(1, 2)))
        internal += moves_to_close(totals.counts - reached, survivors)
    return internal, international


def moves_to_close(gaps: Floats, survivors: Floats) -> Floats:
    """Return moves that sum to zero at each sex and age, and give each area its gap.

    Areas whose gap is NaN take the opposite of the others'. If there are none, all share it.
    """
    # The trace gives the first people of an empty area the ages of the others' movers.
    people = survivors + TRACE * divide(survivors.sum(axis=0), survivors.sum())
    weights = (people * relative_mobility(survivors.shape[-1])).reshape(len(gaps), -1)
    sizes, is_free = weights.sum(axis=1), np.isnan(gaps)
    takers = sizes * is_free if survivors[is_free].any() else sizes
    wanted = np.where(is_free, 0, gaps)
    wanted = wanted - wanted.sum() * divide(takers, takers.sum())
    rates, totals = np.zeros(len(gaps)), weights.sum(axis=0)
    for _ in range(ROUNDS_TO_MEET_TOTALS):
        rates += divide(wanted - (rates * sizes - weights @ divide(rates @ weights, totals)), sizes)
    return np.asarray(weights * (rates[:, None] - divide(rates @ weights, totals))).reshape(survivors.shape)


def shrunk_rates(movers: Floats, person_years: Floats, highest: float = HIGHEST_RATE) -> Floats:
    """Return each area's rate: its parent's, times its movers over those expected at the parent's, shrunk towards 1."""
    of_parent = divide(movers.sum(axis=0), person_years.sum(axis=0))
    return np.minimum(of_parent * (movers + PRIOR_MOVERS) / (of_parent * person_years + PRIOR_MOVERS), highest)


def by_age_at_move(movers: Floats, years: int) -> Floats:
    """Return the movers of the last `years` by their age when they moved, from their age at the census.

    They moved evenly over those years. Children born since were not asked, so the youngest ages follow the next ones.
    """
    ages = np.arange(movers.shape[-1])
    first = np.minimum(np.maximum(ages, years), ages[-1])
    last = np.clip(ages + years - 1, first, ages[-1])
    is_source = (ages[:, None] >= first) & (ages[:, None] <= last)
    return np.asarray(movers @ (is_source / is_source.sum(axis=0)))


def _shares_or(weights: Floats, otherwise: Floats) -> Floats:
    totals = weights.sum(axis=0)
    return np.where(totals > 0, divide(weights, totals), otherwise)
