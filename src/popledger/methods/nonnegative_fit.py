"""Least squares with weights that are not negative, where there may be far more candidates than cells."""

import numpy as np
from scipy.optimize import nnls

from popledger.methods.arrays import Floats

# scipy works on every candidate at every step, which is quick enough for so many.
MOST_AT_ONCE = 2000
# Candidates that join the fit in one round.
JOINING = 150
# A fit has settled when a round takes less than this share of the target off its error.
SETTLED = 1e-10


def nonnegative_weights(candidates: Floats, target: Floats) -> Floats:
    """Return the weights with which the rows of `candidates` come closest to `target`.

    Its plain twin is scipy's `nnls` on all the rows. Of many, few get a weight. So each round fits those that have
    one, with those that would lessen the error fastest, until none would.
    """
    if len(candidates) <= MOST_AT_ONCE:
        return np.asarray(nnls(candidates.T, target)[0])
    lengths = np.maximum(np.sqrt(np.einsum("ij,ij->i", candidates, candidates)), 1)
    weights, left = np.zeros(len(candidates)), target
    while True:
        most_useful = np.argpartition(-(candidates @ left) / lengths, JOINING)[:JOINING]
        tried = np.union1d(np.flatnonzero(weights), most_useful)
        weights[tried], error = nnls(candidates[tried].T, target)
        if np.linalg.norm(left) - error <= SETTLED * np.linalg.norm(target):
            return weights
        left = target - weights[tried] @ candidates[tried]
