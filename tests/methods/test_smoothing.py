import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from popledger.methods import smoothing

# Decades of 1600, 900 and 100.
GROUPS = np.array([900.0, 700, 400, 500, 80, 20])


def test_carrier_farrag_by_hand():
    assert smoothing.carrier_farrag(GROUPS) == approx([600, 300])


def test_karup_king_newton_by_hand():
    assert smoothing.karup_king_newton(GROUPS) == approx([450 + 1500 / 16, 450 - 1500 / 16])


def test_united_nations_by_hand():
    assert smoothing.united_nations(GROUPS) == approx([7820 / 16, 6200 / 16])


@pytest.mark.parametrize("name", ["karup_king_newton", "arriaga", "united_nations", "strong"])
def test_a_straight_line_is_left_as_it_is(name):
    line = 1000.0 - 50 * np.arange(16)
    smoother = smoothing.SMOOTHERS[name]
    edge = smoother.first_age // 5
    assert smoother.smooth(line) == approx(line[edge : 16 - edge])


@given(st.lists(st.integers(0, 10**6), min_size=16, max_size=16), st.sampled_from(list(smoothing.SMOOTHERS)))
def test_no_smoother_gives_a_negative_or_infinite_count(counts, name):
    smoothed = smoothing.SMOOTHERS[name].smooth(np.array(counts, dtype=float))
    assert (np.isnan(smoothed) | (np.isfinite(smoothed) & (smoothed >= 0))).all()
