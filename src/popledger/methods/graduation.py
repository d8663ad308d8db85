"""Osculatory interpolation of five-year groups to single ages, with any set of multipliers."""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Flags, Floats, Integers, MethodError, divide

# The multipliers draw each age from five groups.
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
    split = (groups @ _weights_by_age_and_group(multipliers, group_count).T).reshape(*groups.shape, 5)
    is_repaired = np.zeros(groups.shape, bool)
    is_repaired.flat[np.flatnonzero(split < 0) // 5] = True
    np.maximum(split, 0, out=split)
    split *= divide(groups, split @ np.ones(5))[..., None]
    return Graduated(split.reshape(*groups.shape[:-1], -1), np.repeat(is_repaired, 5, axis=-1))


def graduate_known(groups: Floats, multipliers: Floats) -> Graduated:
    """Split the rows of `groups`, where NaN is missing. Each long enough run of known groups is split on its own."""
    is_known = ~np.isnan(groups)
    if is_known.all():
        return graduate(groups, multipliers)
    shape = (len(groups), 5 * groups.shape[-1])
    result = Graduated(np.full(shape, np.nan), np.zeros(shape, bool))
    patterns, pattern_of_row = np.unique(is_known, axis=0, return_inverse=True)
    for number, pattern in enumerate(patterns):
        rows = pattern_of_row.ravel() == number
        for first, end in np.flatnonzero(np.diff(pattern, prepend=False, append=False)).reshape(-1, 2):
            if end - first >= MIN_GROUPS:
                ages = np.s_[rows, 5 * first : 5 * end]
                result.counts[ages], result.is_repaired[ages] = graduate(groups[rows, first:end], multipliers)
    return result


def graduate_within(starts: Integers, counts: Floats, multipliers: Floats) -> Floats:
    """Split closed groups that nest in five-year ones, as 0 and 1-4 do, into single ages that add back to each."""
    groups = np.add.reduceat(counts, np.flatnonzero(starts % 5 == 0), axis=-1)
    single = graduate(groups, multipliers).counts
    widths = np.diff(starts, append=single.shape[-1])
    sums = np.repeat(np.add.reduceat(single, starts, axis=-1), widths, axis=-1)
    shares = np.where(sums > 0, divide(single, sums), 1 / np.repeat(widths, widths))
    return np.asarray(shares * np.repeat(counts, widths, axis=-1))


def _weights_by_age_and_group(multipliers: Floats, group_count: int) -> Floats:
    """Return the matrix that turns five-year groups into single ages."""
    youngest, middle = multipliers[:10], multipliers[10:]
    weights = np.zeros((5 * group_count, group_count))
    weights[:10, :5] = youngest
    weights[-10:, -5:] = youngest[::-1, ::-1]
    for group in range(2, group_count - 2):
        weights[5 * group : 5 * group + 5, group - 2 : group + 3] = middle
    return weights
