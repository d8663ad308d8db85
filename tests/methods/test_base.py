"""The steps of the adjusted base, against published and hand-worked examples."""

from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from popledger.methods import base_children, coverage, open_age
from popledger.methods.life_table import AGES
from popledger.methods.regrouping import ByAge, open_age_of, spread
from popledger.model_bodies.base.smoother_choice import choose_smoother


def test_an_undercount_is_a_share_of_the_true_population():
    assert coverage.corrected(np.array([9500.0]), [coverage.Margin(np.s_[:], 0.05)]) == approx([10_000])
    assert coverage.corrected(np.array([1020.0]), [coverage.Margin(np.s_[:], -0.02)]) == approx([1000])


def test_margins_that_agree_are_all_met_and_otherwise_the_widest_is():
    counts = np.array([[90.0, 90], [100, 100]])
    row, whole = coverage.Margin(np.s_[0], 0.1), coverage.Margin(np.s_[:], 0.05)
    assert coverage.corrected(counts, [whole, row]) == approx(np.full((2, 2), 100))
    assert coverage.corrected(counts, [whole, row, coverage.Margin(np.s_[1], 0.2)]).sum() == approx(400)


@pytest.mark.parametrize("growth", [-0.01, 0.03])
def test_an_open_group_is_spread_as_the_stable_population_that_it_came_from(growth):
    lived = np.exp(-0.0005 * np.exp(0.08 * AGES) / 0.08)[None]
    truth = ByAge(AGES, 1000 * lived * np.exp(-growth * AGES))
    extended = open_age.extended(truth.gathered(np.arange(0, 70, 5)), 65, lived)
    assert extended.counts == approx(truth.gathered(extended.starts).counts, rel=1e-5, abs=1e-6)
    assert extended.starts[-3:].tolist() == [98, 99, 100]


def test_wide_groups_of_old_age_keep_their_counts():
    starts = np.array([*range(0, 70, 5), 75, 85])
    given = ByAge(starts, np.linspace(900, 100, len(starts))[None])
    assert open_age.extended(given, 65, np.exp(-0.02 * AGES)[None]).gathered(starts).counts == approx(given.counts)


def test_children_are_those_of_the_example_of_pas():
    """BASEPOP's own example, with unsmoothed women, as the tests of DemoTools give its input and result."""
    dates = 1986.21 - base_children.YEARS_BEFORE

    def at_dates(early, late, first, last):
        return np.array(early) + np.outer((dates - first) / (last - first), np.subtract(late, early))

    def lived(early, late):
        return at_dates(early, late, 1977.31, 1986.5) / 1e5

    women = np.array([33672, 31352, 33038, 24029, 16120, 14679, 8831, 9289, 4172.0])
    women_lived = lived(
        [353053, 340650, 326588, 311481, 295396, 278646, 261260, 241395, 217419],
        [364776, 353538, 340687, 326701, 311573, 295501, 278494, 258748, 234587],
    )
    fertility = at_dates(
        [0.2, 0.3, 0.3, 0.25, 0.2, 0.15, 0.05], [0.15, 0.2, 0.275, 0.225, 0.175, 0.125, 0.05], 1977.81, 1985.71
    )
    births = base_children.yearly_births(women, women_lived, fertility)
    boys = base_children.surviving_children(
        births * 1.03 / 2.03, lived([87732, 304435, 361064], [88451, 310605, 370362])
    )
    girls = base_children.surviving_children(births / 2.03, lived([89842, 314521, 372681], [90478, 320755, 382531]))
    assert boys == approx([13679, 47967, 55721], abs=0.5)
    assert girls == approx([13587, 48101, 55882], abs=0.5)


@pytest.mark.parametrize(
    ("score", "whipple", "least_age_ratio_score", "is_large", "method"),
    [
        (19.9, 110, 6, True, "none"),
        (19.9, 110.1, 6, True, "graduation"),
        (20, 100, 6, True, "arriaga"),
        (40, None, 5, True, "arriaga"),
        (40.1, 180, 6, True, "strong"),
        (90, 101, 4.9, True, "none"),
        (90, 150, 4.9, True, "strong"),
        (90, 100, 20, False, "none"),
        (None, 150, None, True, "graduation"),
    ],
)
def test_the_indices_choose_the_smoother(score, whipple, least_age_ratio_score, is_large, method):
    top = SimpleNamespace(
        un_joint_score=score,
        whipple_index=whipple,
        least_age_ratio_score=least_age_ratio_score,
        is_large_enough_to_score=is_large,
        person_count=20_000,
    )
    assert choose_smoother(top).method == method


@pytest.mark.parametrize(
    ("starts", "expected"),
    [
        (range(99), 98),
        (range(121), 100),
        ([0, 1, *range(5, 85, 5)], 80),
        ([*range(0, 70, 5), 75, 85], 65),
        (range(0, 90, 10), 0),
        ([0, 15, 65], 0),
    ],
)
def test_how_far_a_ladder_gives_single_ages(starts, expected):
    assert open_age_of(np.array(starts)) == expected


def test_a_count_whose_weights_are_all_zero_is_not_lost():
    assert spread(np.array([6.0]), np.ones((1, 3)), np.zeros(3)) == approx([2, 2, 2])
