"""Estimates by cohort, and rates from registers, against hand-worked and published values."""

from datetime import date

import numpy as np
from pytest import approx

from popledger.methods import observed_life_table as observed
from popledger.methods import topals, vital_rates
from popledger.methods import yearly_estimates as cohorts
from popledger.methods.life_table import AGES, Infants
from popledger.methods.regrouping import ByAge
from popledger.methods.yearly_estimates import Period
from popledger.model_bodies.registers.calendar import Calendar, Stretch

YEAR = Period(0, 1)
STARTS = np.array([0, 1, *range(5, 95, 5)])
GOMPERTZ = 0.0002 + 0.00003 * np.exp(0.095 * (AGES + 0.5))


def test_deaths_fall_half_to_each_cohort_but_mostly_to_the_newborn():
    assert cohorts.deaths_in_cohorts(np.array([100.0, 10, 20, 40]), YEAR) == approx([85, 20, 15, 50])


def test_a_census_in_mid_year_has_half_of_each_age_in_each_cohort():
    assert cohorts.in_cohorts(np.array([10.0, 20, 30]), 0.5) == approx([5, 15, 40])


def test_an_error_arises_over_the_time_that_its_cohort_lives_between_the_censuses():
    error, forward = np.array([9.0, 9, 50, 40, 40, 40, 80]), np.array([1.0, 1, 1, 1, 1, 2, 1])
    # After two of four years. The newborn have lived a half of their two and a half years; the open group has 80.
    assert cohorts.share_of_error(error, forward, [YEAR] * 4, 1) == approx([10, 40 * 1.5 / 3.5, 20, 20, 10, 20, 10])


def test_a_negative_cohort_is_made_up_by_the_others():
    assert cohorts.without_negatives(np.array([-2.0, 4, 8])) == approx([0, 10 / 3, 20 / 3])


def test_a_year_that_ends_in_june_runs_from_the_july_before():
    shares = Calendar("07-01", "06-30").register_shares(Stretch(date(2011, 7, 1), date(2013, 1, 1)))
    assert shares == approx({2012: 1, 2013: 184 / 365})


def test_poisson_limits_are_those_of_garwoods_table():
    lower, upper = vital_rates.poisson_limits(np.array([0.0, 1, 10, 100]))
    assert lower == approx([0, 0.0253, 4.7954, 81.364], abs=5e-4)
    assert upper == approx([3.6889, 5.5716, 18.3904, 121.627], abs=5e-4)


def test_a_weighted_sum_of_equal_exposures_has_the_limits_of_its_count():
    found = vital_rates.weighted_sum(np.array([4.0, 6]), np.array([100.0, 100]), np.array([5.0, 5]))
    assert found == approx((0.5, 0.05 * 4.7954, 0.05 * 18.3904), abs=1e-5)


def test_a_table_from_groups_has_the_life_expectancy_of_their_single_ages():
    truth = observed.table_of(STARTS, GOMPERTZ, Infants())
    found = observed.table_of(STARTS, observed.hazards_of(STARTS, truth["mx"], Infants()), Infants())
    assert found["ex"][0] == approx(truth["ex"][0], abs=0.01)
    assert found["mx"] == approx(truth["mx"], rel=0.005)


def test_chiangs_variance_by_hand():
    table = {"lx": [1, 0.8], "qx": [0.2, 1], "ax": [4, 20], "ex": [24.8, 20], "mx": [0.2 / 8.8, 0.05]}
    variance = observed.chiang_variance(
        np.array([0, 10]), {k: np.array(v) for k, v in table.items()}, np.array([50, 100])
    )
    assert variance == approx([26**2 * 0.04 * 0.8 / 50 + 0.64 / (100 * 0.05**2), 1 / (100 * 0.05**2)])


def test_topals_finds_a_broken_line_where_deaths_are_many():
    offsets, exposure = np.array([0.5, 0.2, 0.1, 0.9, 0.7, 0.3, 0]), np.full((1, len(AGES)), 1e8)
    truth = GOMPERTZ * np.exp(np.interp(AGES, [0, 1, 10, 20, 40, 70, 100], offsets))
    deaths = ByAge(AGES, truth * exposure).gathered(STARTS).counts
    assert topals.fit(STARTS, deaths, exposure, GOMPERTZ[None]).offsets[0] == approx(offsets, abs=0.002)


def test_topals_leaves_a_distant_standard_with_2000_people_and_its_interval_holds_the_truth():
    truth, infants = GOMPERTZ * np.exp(np.interp(AGES, [0, 30, 100], [0.5, 1.2, 0.2])), Infants()
    true_table = observed.table_of(AGES, truth, infants)
    exposure = np.tile(2000 * true_table["person_years"] / true_table["ex"][0], (500, 1))
    deaths = ByAge(AGES, np.random.default_rng(1).poisson(truth * exposure).astype(float)).gathered(STARTS).counts
    fitted = topals.fit(STARTS, deaths, exposure, np.tile(GOMPERTZ, (500, 1)))

    def e0(hazards):
        return observed.table_of(STARTS, hazards, infants)["ex"][:, :1]

    errors = e0(fitted.hazards) - true_table["ex"][0]
    assert e0(GOMPERTZ[None])[0, 0] - true_table["ex"][0] > 7
    # A second implementation missed by 2.7 years with so few.
    assert np.abs(errors).mean() < 2.7
    assert 0.92 < np.mean(np.abs(errors) < 1.96 * np.sqrt(topals.variance_of(e0, fitted))) < 0.99
