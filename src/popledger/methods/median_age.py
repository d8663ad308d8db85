"""The age that half of a population has not reached."""

import numpy as np

from popledger.methods.arrays import Floats, Integers, divide


def median_age(people: Floats, starts: Integers, widths: Floats) -> Floats:
    """Return it on a straight line within its group: NaN with nobody, and in an open group, whose width is NaN."""
    younger, half = np.cumsum(people, axis=-1) - people, people.sum(axis=-1, keepdims=True) / 2
    group = np.maximum((younger < half).sum(axis=-1, keepdims=True) - 1, 0)
    within = divide(half - np.take_along_axis(younger, group, -1), np.take_along_axis(people, group, -1), np.nan)
    return np.asarray((starts[group] + widths[group] * within)[..., 0])
