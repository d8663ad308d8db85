import numpy as np
import pytest
from pytest import approx

from popledger.methods import paths, rogers_castro
from popledger.methods.arrays import MethodError


def test_a_line_holds_its_ends():
    at = np.array([2000.0, 2015, 2060])
    assert paths.linear(np.array([2010.0, 2050]), np.array([4.5, 2.6]), at) == approx([4.5, 4.2625, 2.6])


def test_a_logistic_is_halfway_between_its_asymptotes_midway_between_mirrored_points():
    assert paths.logistic(np.array([0.0, 10]), np.array([3.0, 7]), np.array([5.0, 15]), 2, 8) == approx(
        [5, 2 + 6 * 25 / 26]
    )


def test_a_value_outside_the_asymptotes_is_refused():
    with pytest.raises(MethodError, match="9 is not between"):
        paths.logistic(np.array([0.0, 10]), np.array([3.0, 9]), np.array([5.0]), 2, 8)


def test_the_fundamental_migration_schedule():
    rates = rogers_castro.schedule(np.array([0.0, 20, 40, 80]))
    assert rates == approx([0.023, 0.0277795, 0.0114837, 0.0031554], abs=5e-8)
