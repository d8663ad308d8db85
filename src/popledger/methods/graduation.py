"""Osculatory interpolation of five-year groups to single ages, with any set of multipliers."""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Flags, Floats, MethodError, divide

MIN_GROUPS = 5


class Graduated(NamedTuple):
    counts: Floats
    is_repaired: Flags


def graduate(groups: Floats, multipliers: Floats) -> Graduated:
    """Split closed five-year groups from age 0 into single ages that add back to them.

    `multipliers` is 15 by 5: ages 0-9 on the first five groups, then a middle group on the five centred on it.
    The last ten ages mirror the first ten. Where an age comes out negative it is set to zero, the rest of
    its group is rescaled, and the whole group is flagged as repaired.
    """
    group_count = groups.shape[-1]
    if group_count < MIN_GROUPS:
        raise MethodError(f"splitting into single ages needs at least {MIN_GROUPS} closed five-year groups")
    split = (groups @ _weights(multipliers, group_count).T).reshape(*groups.shape, 5)
    is_repaired = np.zeros(groups.shape, bool)
    is_repaired.flat[np.flatnonzero(split < 0) // 5] = True
    np.maximum(split, 0, out=split)
    split *= divide(groups, split @ np.ones(5))[..., None]
    return Graduated(split.reshape(*groups.shape[:-1], -1), np.repeat(is_repaired, 5, axis=-1))


def _weights(multipliers: Floats, group_count: int) -> Floats:
    youngest, middle = multipliers[:10], multipliers[10:]
    weights = np.zeros((5 * group_count, group_count))
    weights[:10, :5] = youngest
    weights[-10:, -5:] = youngest[::-1, ::-1]
    for group in range(2, group_count - 2):
        weights[5 * group : 5 * group + 5, group - 2 : group + 3] = middle
    return weights
