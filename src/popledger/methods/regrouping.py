"""From one ladder of age groups to another. A ladder is the first age of each group, from 0; the last group is open."""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Floats, Integers, divide
from popledger.methods.graduation import graduate_within

# Single ages end in this open group at the latest. Counts of older people are mostly misreported.
OLDEST_OPEN_AGE = 100
# Births need women by single age through the childbearing years.
LOWEST_OPEN_AGE = 50
# Added to every weight, so that a count has somewhere to go where all of its weights are zero.
TRACE = 1e-12


class ByAge(NamedTuple):
    starts: Integers
    counts: Floats  # any axes, then age group

    def gathered(self, starts: Integers) -> "ByAge":
        """Return the counts on a ladder whose every group begins where one of these does."""
        return ByAge(starts, np.add.reduceat(self.counts, np.searchsorted(self.starts, starts), axis=-1))

    def between(self, first_age: int, end_age: int) -> Floats:
        """Return the sum of the groups that begin from `first_age` and before `end_age`."""
        return np.asarray(self.counts[..., (first_age <= self.starts) & (self.starts < end_age)].sum(axis=-1))


def reach_of(starts: Integers, width: int) -> int:
    """Return the age below which a ladder can be gathered into groups of this width."""
    reach, known = 0, set(starts.tolist())
    while reach < OLDEST_OPEN_AGE and reach + width in known:
        reach += width
    return reach


def open_age_of(starts: Integers) -> int:
    """Return the age below which a ladder gives single ages, or 0 if it is too coarse to follow cohorts."""
    reach = max(reach_of(starts, 1), reach_of(starts, 5))
    return reach if reach >= LOWEST_OPEN_AGE else 0


def in_single_ages(people: ByAge, multipliers: Floats) -> ByAge:
    """Return single ages up to `open_age_of`. Wider groups are split, and each keeps its count."""
    open_age = open_age_of(people.starts)
    kept = people.gathered(people.starts[people.starts <= open_age])
    if len(kept.starts) > open_age:
        return kept
    closed = graduate_within(kept.starts[:-1], kept.counts[..., :-1], multipliers)
    return ByAge(np.arange(open_age + 1), np.concatenate([closed, kept.counts[..., -1:]], axis=-1))


def ages_of_groups(starts: Integers, age_count: int) -> Floats:
    """Return a matrix of group and single age, with 1 where the age is in the group."""
    group_of_age = np.searchsorted(starts, np.arange(age_count), side="right") - 1
    return np.asarray(np.arange(len(starts))[:, None] == group_of_age, dtype=float)


def spread(counts: Floats, cells_of_groups: Floats, weights: Floats) -> Floats:
    """Share each group's count among its cells, in proportion to their weights. Groups may overlap.

    The last axis of `counts` is the group and that of `weights` the cell. `cells_of_groups` has both, and marks with 1.
    """
    weights = weights + TRACE
    return np.asarray(weights * (divide(counts, weights @ cells_of_groups.T) @ cells_of_groups))


def scaled_to(counts: Floats, totals: Floats) -> Floats:
    """Return the counts in the same proportions along the last axis, adding to the totals."""
    return spread(totals[..., None], np.ones((1, counts.shape[-1])), counts)


def overlapping(groups: Integers, starts: Integers) -> Floats:
    """Return 1 where one of `groups` shares an age with one of the groups that begin at `starts`."""
    overlaps = (groups[:, None] < np.append(starts[1:], np.inf)) & (np.append(groups[1:], np.inf)[:, None] > starts)
    return np.asarray(overlaps, dtype=float)
