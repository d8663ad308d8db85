import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support import ROOT

from popledger.methods.graduation import graduate
from popledger.steps.graduation import multipliers_of

MULTIPLIERS = pd.read_csv(ROOT / "seeds" / "methods" / "graduation_multipliers.csv")


@pytest.mark.parametrize("method", ["beers", "sprague"])
def test_a_quadratic_is_recovered(method):
    ages = np.arange(40)
    single = 5000 - 60.0 * ages + 0.5 * ages**2
    graduated = graduate(single.reshape(-1, 5).sum(axis=1), multipliers_of(MULTIPLIERS, method))
    assert graduated.counts == approx(single)
    assert not graduated.is_repaired.any()


@given(st.lists(st.integers(0, 10**6), min_size=5, max_size=20), st.sampled_from(["beers", "sprague"]))
def test_single_ages_are_never_negative_and_add_back(groups, method):
    counts = graduate(np.array(groups, dtype=float), multipliers_of(MULTIPLIERS, method)).counts
    assert counts.min() >= 0
    assert counts.reshape(-1, 5).sum(axis=1) == approx(groups)
