"""Cell-key perturbation (Fraser and Wooton 2005), with the noise of greatest entropy (Marley and Leaver 2011).

A count's noise follows from a number between 0 and 1 that belongs to its cell, so it is the same every time.
"""

from functools import cache

import numpy as np
from scipy.optimize import root
from scipy.special import softmax

from popledger.methods.arrays import Floats, Integers

# The variance of the noise and its greatest size, in subscribers; see docs/call-records.md.
VARIANCE, MOST_NOISE = 2.0, 6


def perturb(counts: Integers, cell_keys: Floats) -> Integers:
    """Return the counts plus noise with a mean of zero. A zero stays zero, and no count becomes negative."""
    perturbed = counts.copy()
    for room in range(1, MOST_NOISE + 1):
        has_room = np.minimum(counts, MOST_NOISE) == room
        perturbed[has_room] += np.searchsorted(noise_chances(room).cumsum()[:-1], cell_keys[has_room]) - room
    return perturbed


@cache
def noise_chances(room: int) -> Floats:
    """Return the chance of each noise from -room to MOST_NOISE, where `room` is how far the count may fall."""
    noise = np.arange(-room, MOST_NOISE + 1.0)
    moments = np.array([noise, noise**2 - VARIANCE])

    def moment_errors(multipliers: Floats) -> Floats:
        return np.asarray(moments @ softmax(multipliers @ moments))

    return np.asarray(softmax(root(moment_errors, np.zeros(2), tol=1e-14).x @ moments))


def apportion(total: int, weights: Floats, start: float) -> Integers:
    """Return whole numbers that add to `total`, in proportion to `weights`, by systematic rounding.

    Each is right on average if `start` is uniform on 0 to 1.
    """
    ends = np.floor(total * weights.cumsum() / weights.sum() + start).astype(np.int64)
    ends[-1] = total
    return np.asarray(np.diff(np.minimum(ends, total), prepend=0))
