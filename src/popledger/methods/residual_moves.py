"""Rates of migration by age for areas whose moves were not counted, from what two censuses leave unexplained.

Arrays are by area, sex and single age. The constants were chosen on six panels of censuses; see docs/regions.md.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from popledger.methods.area_moves import Moves, NetTotals
from popledger.methods.area_shares import PART_KEPT, YEARLY_DAMPING, softly_capped
from popledger.methods.area_step import Levels, step_on_own_rates
from popledger.methods.area_year import Vitals, implied_year
from popledger.methods.arrays import Floats, Integers, divide
from popledger.methods.migrant_ages import relative_mobility
from popledger.methods.sharing import shares_of

# The share of people who leave in a year, and as many arrive, where nothing is gained or lost.
TURNOVER = 0.005
# Each round corrects the rates by what the last one missed.
ROUNDS = 8
# No age gains or loses more than this share of its people in a year.
HIGHEST_NET_RATE = 0.15
# A five-year group of this many people keeps half of its difference from its area's mean rate.
HALF_TRUSTED_COUNT = 30
# Below this age, moves for study and work repeat in every cohort. Above it, a residual is much affected by mortality.
LASTING_BELOW_AGE = 45
# An age structure says less about the moves of the old than two censuses do.
STAND_IN_WEIGHT_OF_THE_OLD = 0.5


class Censuses(NamedTuple):
    """The areas' people at two dates. They are known in groups that begin at `group_starts`."""

    first: Floats
    second: Floats
    interval_years: float
    group_starts: Integers

    @property
    def shares(self) -> Floats:
        return (shares_of(self.first) + shares_of(self.second)) / 2

    def people_before(self, years: Floats) -> Floats:
        """Return each area's people so many years before the second date, on a straight line between the two."""
        elapsed = np.clip(years / self.interval_years, 0, 1)[:, None, None]
        return np.asarray(self.second + elapsed * (self.first - self.second))

    def in_groups(self, people: Floats) -> Floats:
        """Return, at each age, the people of its whole group."""
        widths = np.diff(self.group_starts, append=people.shape[-1])
        return np.repeat(np.add.reduceat(people, self.group_starts, axis=-1), widths, axis=-1)


def residual_rates(censuses: Censuses, rates: Vitals, levels: Levels) -> Floats:
    """Return the yearly net rates that carry the areas from the first census to the second, shrunk where few live."""
    step_count, shares = max(round(censuses.interval_years), 1), censuses.shares
    wholes = np.linspace(censuses.first.sum(axis=0), censuses.second.sum(axis=0), step_count + 1)
    parent_years = [implied_year(before, after, rates) for before, after in pairwise(wholes)]
    counted, net = censuses.in_groups(censuses.second), np.zeros_like(censuses.second)
    no_totals = NetTotals(np.full(len(net), np.nan), np.zeros(len(net), bool))
    for _ in range(ROUNDS):
        people, moves = censuses.first, moves_of(net, shares)
        for parent in parent_years:
            people = step_on_own_rates(people, parent, levels, moves, no_totals).people
        missed = np.log((counted + 1) / (censuses.in_groups(people) + 1))
        net = np.clip(
            net + _mean_of_later_ages(missed, step_count) / censuses.interval_years, -HIGHEST_NET_RATE, HIGHEST_NET_RATE
        )
    mean = _mean(net, censuses.second)
    return np.asarray(mean + (net - mean) * counted / (counted + HALF_TRUSTED_COUNT))


def stand_in_rates(net: Floats, base: Floats, has_trend: bool) -> Floats:
    """Return the residual of a census whose ages were borrowed from the base. With no trend, it adds to nothing."""
    is_lasting, mobility = np.arange(net.shape[-1]) < LASTING_BELOW_AGE, relative_mobility(net.shape[-1])
    softened = np.where(is_lasting, net, STAND_IN_WEIGHT_OF_THE_OLD * net)
    lacking = _mean(net, base) * has_trend - _mean(softened, base)
    return np.asarray(softened + mobility * divide(lacking, _mean(mobility, base)))


def faded(net: Floats, base: Floats, years_ahead: int) -> Floats:
    """Return the rates of a later year. Among the young the pattern by age lasts, and the net gain fades."""
    young, kept = net[..., :LASTING_BELOW_AGE], PART_KEPT * YEARLY_DAMPING**years_ahead
    mean = _mean(young, base[..., :LASTING_BELOW_AGE])
    return np.concatenate([young - mean + kept * softly_capped(mean), kept * net[..., LASTING_BELOW_AGE:]], axis=-1)


def moves_of(net: Floats, shares: Floats) -> Moves:
    """Return net rates as moves. Losses are a rate, and gains a share of the pool, so neither can run away."""
    turnover = TURNOVER * relative_mobility(net.shape[-1])
    return Moves(out_rates=turnover + np.maximum(-net, 0), pull=(turnover + np.maximum(net, 0)) * shares)


def _mean(rates: Floats, people: Floats) -> Floats:
    return divide((rates * people).sum(axis=-1, keepdims=True), people.sum(axis=-1, keepdims=True))


def _mean_of_later_ages(values: Floats, count: int) -> Floats:
    """Return, at each age, the mean over it and the next ages, `count` in all. The open group stands for all beyond."""
    ages = np.arange(values.shape[-1])
    return np.asarray(sum(values[..., np.minimum(ages + ahead, ages[-1])] for ahead in range(count)) / count)
