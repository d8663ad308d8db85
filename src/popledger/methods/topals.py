"""TOPALS: a small population's death rates as a standard's, bent by a broken line (de Beer 2012).

The fit is by penalised Poisson likelihood (Gonzaga and Schmertmann 2016). Each row is a population of its own.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Floats, Integers, divide
from popledger.methods.life_table import AGES
from popledger.methods.regrouping import ages_of_groups

KNOTS = np.array([0, 1, 10, 20, 40, 70, 100])
# By age and knot: the broken line that is 1 at that knot and 0 at the others.
BASIS = np.stack([np.interp(AGES, KNOTS, heights) for heights in np.eye(len(KNOTS))], axis=-1)
_DIFFERENCES = np.diff(np.eye(len(KNOTS)), axis=0)
# The second derivative of the sum of squared differences between neighbouring knots.
PENALTY = 2 * _DIFFERENCES.T @ _DIFFERENCES
# Newton's method ends when no knot moves by more than this. A longer step than the greatest can overshoot.
SETTLED_WITHIN, GREATEST_STEP, MOST_ROUNDS = 1e-6, 1.0, 100
# The change in a knot from which the slope of a result is measured.
NUDGE = 1e-5


class Fit(NamedTuple):
    hazards: Floats  # row, single age
    offsets: Floats  # row, knot
    covariance: Floats  # row, knot, knot


def fit(starts: Integers, deaths: Floats, exposure: Floats, standard: Floats) -> Fit:
    """Fit deaths in the groups of `starts` to exposure by single age. Every row needs a death and some exposure."""
    groups = ages_of_groups(starts, len(AGES))
    # By age, then group and knot together.
    grouped_basis = (groups.T[:, :, None] * BASIS[:, None, :]).reshape(len(AGES), -1)
    at_standard = exposure * standard
    offsets = np.repeat(np.log(deaths.sum(axis=-1) / at_standard.sum(axis=-1))[:, None], len(KNOTS), axis=-1)
    information = np.empty((len(deaths), len(KNOTS), len(KNOTS)))
    unsettled = np.arange(len(deaths))
    for _ in range(MOST_ROUNDS):
        by_age = at_standard[unsettled] * np.exp(offsets[unsettled] @ BASIS.T)
        expected = (by_age @ groups.T)[..., None]
        slopes = divide((by_age @ grouped_basis).reshape(len(by_age), len(starts), len(KNOTS)), expected)
        score = ((deaths[unsettled, :, None] - expected) * slopes).sum(axis=1) - offsets[unsettled] @ PENALTY
        information[unsettled] = (expected * slopes).swapaxes(1, 2) @ slopes + PENALTY
        move = np.linalg.solve(information[unsettled], score[..., None])[..., 0]
        longest = np.abs(move).max(axis=-1)
        offsets[unsettled] += move / np.maximum(longest / GREATEST_STEP, 1)[:, None]
        unsettled = unsettled[longest > SETTLED_WITHIN]
        if not len(unsettled):
            break
    return Fit(standard * np.exp(offsets @ BASIS.T), offsets, np.asarray(np.linalg.inv(information), float))


def variance_of(result_of: Callable[[Floats], Floats], fitted: Fit) -> Floats:
    """Return the variance of a result of the hazards, such as e(x), by the delta method."""
    result = result_of(fitted.hazards)
    slopes = np.stack([result_of(fitted.hazards * np.exp(NUDGE * line)) - result for line in BASIS.T], axis=-1) / NUDGE
    return np.asarray(((slopes @ fitted.covariance) * slopes).sum(axis=-1))
