"""The fit by rounds, against a known sum and against scipy's fit of everything at once."""

import numpy as np
from pytest import approx
from scipy.optimize import nnls

from popledger.methods.nonnegative_fit import MOST_AT_ONCE, nonnegative_weights

# Simulated areas of many sizes, by age.
DICE = np.random.default_rng(1)
AREAS = np.round(DICE.uniform(0.3, 3, (2 * MOST_AT_ONCE, 1)) * DICE.integers(20, 40, (2 * MOST_AT_ONCE, 202)) * 50)


def test_the_parts_of_a_sum_are_found_among_thousands():
    parts = [3, 500, 501, 1999, 2600, 3000, 3777, 3999]
    weights = nonnegative_weights(AREAS, AREAS[parts].sum(axis=0))
    assert list(np.flatnonzero(weights.round())) == parts
    assert weights[parts] == approx(1)


def test_an_area_that_is_no_sum_gets_the_same_weights_as_from_scipy():
    assert nonnegative_weights(AREAS[1:], AREAS[0]) == approx(nnls(AREAS[1:].T, AREAS[0])[0], abs=1e-7)
