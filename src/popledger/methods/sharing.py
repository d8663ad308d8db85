"""Shares a parent's events among its areas, which lie along the first axis."""

import numpy as np

from popledger.methods.arrays import Flags, Floats, divide

# Areas keep an assumed rate while the others can make up the parent's events within these factors of their own.
LEAST_FACTOR, GREATEST_FACTOR = 0.8, 1.25


def shares_of(weights: Floats) -> Floats:
    """Return each area's share of each sex and age. Where no area has a weight, it is its share of all the weights."""
    totals = weights.sum(axis=0)
    if totals.all():
        return np.asarray(weights / totals)
    sizes = weights.sum(axis=(1, 2), keepdims=True)
    return np.where(totals > 0, divide(weights, totals), divide(sizes, sizes.sum(), otherwise=1 / len(weights)))


def scaling_factors(events: Floats, total: Floats, is_assumed: Flags) -> Floats:
    """Return the factors that make the areas' events add to `total`.

    The areas without an assumption are scaled first, as far as they may be. All are scaled for what is then lacking.
    """
    if not is_assumed.any():
        return np.broadcast_to(divide(total, events.sum(axis=0), otherwise=1), events.shape)
    assumed, others = (np.where(is_kind, events, 0).sum(axis=0) for is_kind in (is_assumed, ~is_assumed))
    for_others = np.clip(divide(total - assumed, others), LEAST_FACTOR, GREATEST_FACTOR)
    return np.asarray(np.where(is_assumed, 1, for_others) * divide(total, assumed + for_others * others, otherwise=1))


def scaled_survival(people: Floats, survival: Floats, factors: Floats, is_assumed: Flags) -> Floats:
    """Return each area's survival: the parent's to the power of its factor, with deaths scaled to the parent's."""
    deaths = people.sum(axis=0) * (1 - survival)
    dying = 1 - survival**factors
    dying = dying * scaling_factors(people * dying, deaths, is_assumed)
    if (dying > 1).any():
        # At the oldest ages, scaling can ask more deaths of an area than it has people. The others supply them.
        dying = np.minimum(dying, 1)
        lacking = deaths - (people * dying).sum(axis=0)
        dying += (1 - dying) * divide(lacking, (people * (1 - dying)).sum(axis=0))
    return np.asarray(1 - dying)
