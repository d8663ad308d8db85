"""Whole numbers that add up, on trees of any shape."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from popledger.methods.arrays import MethodError
from popledger.methods.controlled_rounding import round_table
from popledger.publication.rounding import Rounder

FAMILY = np.array([-1, 0, 0, 0])


def test_the_largest_fractions_are_rounded_up():
    assert round_table(np.array([[10.0], [3.3], [3.3 + 0.05], [3.35 - 1e-3]]), FAMILY).ravel().tolist() == [10, 3, 4, 3]


def test_nobody_stays_nobody_and_a_whole_count_stays_whole():
    values = np.array([[7.5, 2.5], [0, 2.5], [7, 0], [0.5, 0]])
    assert round_table(values, FAMILY, np.array([10, 3, 7, 0])).tolist() == [[7, 3], [0, 3], [7, 0], [0, 0]]


def test_totals_that_do_not_add_up_are_refused():
    with pytest.raises(MethodError, match="do not add up"):
        round_table(np.full((4, 2), 0.5), FAMILY, np.array([3, 1, 1, 2]))


def test_one_figure_is_rounded_alike_wherever_it_comes():
    rounder, parents = Rounder(), {"a": "all", "b": "all"}
    first = rounder.totals(pd.Series({"all": 3.0, "a": 1.5, "b": 1.5}), parents, "people")
    again = rounder.totals(pd.Series({"b": 1.5 - 1e-9, "a": 1.5 + 1e-9, "all": 3.0}), parents, "people")
    other = rounder.totals(pd.Series({"b": 1.5 + 1e-9, "a": 1.5 - 1e-9, "all": 3.0}), parents, "people")
    assert first == again == other


@given(st.lists(st.integers(0, 1000), min_size=1, max_size=25), st.integers(0, 2**16), st.sampled_from([0.3, 5, 1e6]))
def test_any_hierarchy_adds_up_by_area_sex_and_age(links, seed, size):
    """Each area takes an earlier one as its parent. Some have people of their own, which are then their rest."""
    chance, names = np.random.default_rng(seed), [f"area {at}" for at in range(len(links) + 1)]
    parents = {names[at + 1]: names[link % (at + 1)] for at, link in enumerate(links)}
    has_own = [name not in parents.values() or chance.random() < 0.2 for name in names]
    people = size * chance.random((len(names), 2, 6)) * (chance.random((len(names), 2, 6)) < 0.8)
    people *= np.array(has_own)[:, None, None]
    people[[name in parents.values() and own for name, own in zip(names, has_own, strict=True)]] += 1
    for at in range(len(links), 0, -1):
        people[names.index(parents[names[at]])] += people[at]

    rounder = Rounder()
    totals = rounder.totals(pd.Series(people.sum(axis=(1, 2)), names), parents, "people")
    sexes = rounder.split(totals, pd.DataFrame(people.sum(axis=2), names), parents, "sexes")
    ages = [rounder.split(sexes[sex].to_dict(), pd.DataFrame(people[:, sex], names), parents, sex) for sex in (0, 1)]
    whole = dict(zip(ages[0].index, np.stack([each.to_numpy() for each in ages], axis=1), strict=True))
    for at, name in enumerate(names):
        own = whole[name, False]
        assert own.sum() == totals[name, False]
        assert own.min() >= 0
        for axes in ((), (0,), (1,), (0, 1)):
            assert np.abs(own.sum(axis=axes) - people[at].sum(axis=axes)).max() <= 2
        if parts := [whole[child, False] for child, parent in parents.items() if parent == name]:
            assert np.array_equal(sum(parts) + whole[name, True], own)
            assert has_own[at] or not whole[name, True].any()
