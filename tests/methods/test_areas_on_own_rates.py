"""The formulas of areas on their own rates, against hand calculations and their identities."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from pytest import approx

from popledger.methods import residual_moves, urban
from popledger.methods.area_levels import levels_for_life_expectancy, life_expectancy, relative_levels
from popledger.methods.area_moves import Abroad, Moves, NetTotals, by_age_at_move, moves_to_close, shrunk_rates
from popledger.methods.area_step import Levels, step_between, step_on_own_rates
from popledger.methods.area_year import Vitals, implied_year
from popledger.methods.arrays import MethodError
from popledger.methods.cohort_component import grow_older
from popledger.methods.median_age import median_age
from popledger.methods.participation import at_projected_ages
from popledger.methods.sharing import scaled_survival, scaling_factors

# Three ages, the last open. A tenth die, but no newborn, and each woman of the middle age has half a child.
RATES = Vitals(np.full((2, 3), 0.9), np.ones(2), np.array([0, 0.5, 0]))
PEOPLE = np.full((2, 2, 3), 100.0)
# Without migrants, the two areas have 0.5 x (200 + 180) / 2 = 95 births.
CLOSED = np.array([[50, 180, 360], [45, 180, 360]], float)
STILL = Moves(np.zeros(PEOPLE.shape), np.ones(PEOPLE.shape))


def levels(fertility=(1, 1), mortality=(1, 1), assumed=(False, False)):
    by_sex = np.repeat(np.array(mortality, float)[:, None], 2, axis=1)
    return Levels(np.array(fertility, float), by_sex, np.array(assumed), np.zeros(by_sex.shape, bool))


def totals(*counts, internal=False):
    return NetTotals(np.array(counts, float), np.full(len(counts), internal))


def stepped(parent=CLOSED, own=None, moves=STILL, net=None, internal=0):
    year = implied_year(PEOPLE.sum(axis=0), parent, RATES)
    year = year._replace(net_internal=year.net_internal + internal, net_international=year.net_international - internal)
    return step_on_own_rates(PEOPLE, year, own or levels(), moves, net or totals(np.nan, np.nan))


def test_a_given_year_implies_its_births_deaths_and_migrants():
    year = implied_year(
        PEOPLE[0], np.array([[40, 100, 170], [40, 90, 180]], float), RATES._replace(newborn_survival=np.full(2, 0.8))
    )
    assert year.births == approx([50, 50])
    assert year.deaths == approx(np.array([[10, 10, 20]] * 2))
    assert year.net_international == approx(np.array([[0, 10, -10], [0, 0, 0]]))
    assert year.rates.fertility.sum() == approx(100 / 95)


def test_births_follow_the_areas_fertility_and_add_to_the_parents():
    year = stepped(own=levels(fertility=(3, 1)))
    assert year.births == approx(np.array([[37.5, 33.75], [12.5, 11.25]]))
    assert year.rates.fertility.sum(axis=-1) == approx([0.75, 0.25])


def test_deaths_follow_a_power_of_the_parents_survival():
    # Unscaled, 19 and 10 of each hundred die. The parent has 20 deaths.
    assert stepped(own=levels(mortality=(2, 1))).deaths[:, 0, 1] == approx([20 * 19 / 29, 20 * 10 / 29])


def test_no_area_has_more_deaths_than_people():
    people, factors = np.array([[1.0], [99.0]]), np.array([[50.0], [0.1]])
    survival = scaled_survival(people, np.array([0.4]), factors, np.zeros((2, 1), bool))
    assert survival[:, 0] == approx([0, 40 / 99])


@pytest.mark.parametrize(
    ("total", "factors"),
    [(200, [1, 1]), (180, [1, 0.8]), (225, [1, 1.25]), (90, [0.5, 0.4]), (450, [2, 2.5])],
)
def test_an_assumption_is_kept_while_the_others_can_make_up_the_total(total, factors):
    assert scaling_factors(np.array([100.0, 100.0]), total, np.array([True, False])) == approx(factors)


def test_leavers_are_shared_by_the_pull():
    moves = Moves(np.array([0.2, 0.1])[:, None, None], np.array([1.0, 2.0])[:, None, None] * np.ones(PEOPLE.shape))
    # Of 90 survivors each, 18 and 9 leave, and 9 and 18 arrive.
    assert stepped(moves=moves).net_internal[:, 0, 1] == approx([-9, 9])


def test_counted_moves_carry_the_parents_own_migrants_to_where_they_go():
    parent, arrivals = CLOSED + np.array([0, 30, 0]), np.array([0, 30.0, 0])
    moves = STILL._replace(pull=np.array([1.0, 2.0])[:, None, None] * np.ones(PEOPLE.shape))
    assert stepped(parent, moves=moves, internal=arrivals).net_internal[:, 0, 1] == approx([15, 15])
    counted = moves._replace(reach_the_country=True)
    assert stepped(parent, moves=counted, internal=arrivals).net_internal[:, 0, 1] == approx([10, 20])
    assert stepped(parent, moves=counted).net_international[:, 0, 1] == approx([15, 15])
    assert stepped(parent, moves=counted._replace(reach_abroad=True)).net_international[:, 0, 1] == approx([10, 20])


def test_registered_migrants_from_abroad_take_the_gap_to_the_parents_by_their_number():
    immigrants, emigration = np.zeros(PEOPLE.shape), np.zeros(PEOPLE.shape)
    immigrants[0, :, 1], emigration[1, :, 1] = 27, 0.1
    # They give 27 - 9, and the parent has 30: the 12 are shared as 27 to 9.
    year = stepped(CLOSED + np.array([0, 30, 0]), moves=STILL._replace(abroad=Abroad(immigrants, emigration)))
    assert year.net_international[:, 0, 1] == approx([36, -6])


def test_an_assumed_total_is_of_both_kinds_and_a_counted_one_may_be_internal():
    parent = CLOSED + np.array([0, 10, 0])
    assert stepped(parent, net=totals(25, np.nan)).net_internal.sum(axis=(1, 2)) == approx([15, -15])
    assert stepped(parent, net=totals(25, np.nan, internal=True)).net_internal.sum(axis=(1, 2)) == approx([25, -25])


def test_gaps_that_cannot_all_be_closed_are_shared_by_size():
    survivors = np.array([1, 3.0])[:, None, None] * PEOPLE
    assert moves_to_close(np.array([10.0, 10.0]), survivors).sum(axis=(1, 2)) == approx([5, -5])


def test_the_control_keeps_every_age_from_going_below_zero():
    year = stepped(net=totals(-5000, np.nan))
    assert year.people[0].sum() == 0
    assert year.people[1] == approx(CLOSED)
    assert year.control.sum(axis=(1, 2)) == approx([5000 - 587.5, 587.5 - 5000])


COUNTS = st.one_of(st.just(0.0), st.floats(0.01, 1e6))


@given(
    arrays(float, (3, 2, 3), elements=COUNTS),
    arrays(float, (2, 3), elements=st.floats(0, 2)),
    arrays(float, (3, 2, 3), elements=st.floats(0, 0.9)),
    arrays(float, (2, 3), elements=st.floats(0.1, 10)),
    st.one_of(st.just(np.nan), st.floats(-1e5, 1e5)),
    st.booleans(),
)
def test_every_component_adds_to_the_parents_and_balances(people, growth, out_rates, factors, net, is_counted):
    people[0, 1, 1] += 1
    parent = implied_year(people.sum(axis=0), (grow_older(people.sum(axis=0)) + 1) * growth, RATES)
    own = levels(*factors, assumed=(True, False, False))
    moves = Moves(out_rates, people[::-1], reach_the_country=is_counted, reach_abroad=is_counted)
    on_own_rates = step_on_own_rates(people, parent, own, moves, totals(net, np.nan, np.nan))
    for year in (on_own_rates, step_between(people, on_own_rates.people, parent, own)):
        for name in ("births", "deaths", "net_internal", "net_international", "control", "people"):
            assert getattr(year, name).sum(axis=0) == approx(getattr(parent, name), abs=1e-6)
        change = (year.net_internal + year.net_international + year.control - year.deaths).sum(axis=-1) + year.births
        assert people.sum(axis=-1) + change == approx(year.people.sum(axis=-1), abs=1e-6)
        assert min(year.people.min(), year.deaths.min(), year.births.min()) >= -1e-9


def test_a_level_is_shrunk_and_does_not_depend_on_completeness():
    assert relative_levels(np.array([75.0, 25.0]), np.array([200.0, 200.0])) == approx([100 / 75, 50 / 75])


def test_rates_of_moving_are_shrunk_towards_the_parents_and_capped():
    assert shrunk_rates(np.array([20.0, 0.0]), np.array([100.0, 100.0])) == approx([0.1 * 25 / 15, 0.1 * 5 / 15])
    assert shrunk_rates(np.array([200.0]), np.array([100.0])) == approx([0.9])


def test_life_expectancy_under_one_rate_of_survival():
    # 0.95 x (1 + 0.9 + 0.81 + ...) years are lived. With both ratios squared, 0.9025 / 0.19.
    assert life_expectancy(np.full(50, 0.9), np.array(0.95)) == approx(9.5)
    assert levels_for_life_expectancy(np.full(50, 0.9), 0.95, np.array([9.5, 4.75])) == approx([1, 2], abs=1e-3)
    with pytest.raises(MethodError, match="900 is out of reach"):
        levels_for_life_expectancy(np.full(50, 0.9), 0.95, np.array([900.0]))


def test_movers_of_the_last_years_were_younger_when_they_moved():
    at_census = np.array([0, 0, 6, 6, 12, 0, 0], float)
    assert by_age_at_move(at_census, 2) == approx([6, 6, 6, 9, 6, 0, 0])


def test_the_pattern_of_the_young_lasts_and_their_gain_fades():
    net = np.concatenate([[0.46], np.full(59, 0.01)])
    # The mean under 45 is 0.02. After ten years 0.8 x 0.96^10 = 0.53187 is kept, of 0.03 x tanh(2 / 3) = 0.017483.
    later = residual_moves.faded(net, np.ones(60), 10)
    assert later[[0, 1, 50]] == approx([0.449299, -0.000701, 0.005319], abs=1e-6)


def test_a_stand_in_keeps_its_mean_with_a_trend_and_has_none_without():
    net, base = np.full((1, 2, 80), 0.01), np.ones((1, 2, 80))
    assert residual_moves.stand_in_rates(net, base, has_trend=True).mean() == approx(0.01)
    assert residual_moves.stand_in_rates(net, base, has_trend=False).mean() == approx(0, abs=1e-12)


def test_urban_odds_grow_and_are_scaled_together():
    assert urban.grown_shares(np.array([0.2, 0, 1]), np.full(3, np.log(2)), np.array([2]))[0] == approx([0.5, 0, 1])
    # Odds of 1/3 and 1 become 1 and 3.
    people, shares = np.full((1, 4), 100.0), np.array([0.25, 0.5, 0, 1])
    assert urban.urban_people(people, shares, np.array([225.0]))[0] == approx([50, 75, 0, 100])
    assert [urban.is_within_reach(people, shares, np.array([total])) for total in (99, 100, 300, 301)] == [
        False,
        True,
        True,
        False,
    ]


def test_rates_in_the_open_group_are_weighed_by_the_life_table():
    assert at_projected_ages(np.array([0.1, 0.2, 0.6]), np.array([0, 1]), np.array([9, 3, 1.0])) == approx([0.1, 0.3])


def test_the_median_age_lies_within_its_group():
    people = np.array([[10, 40, 10], [10, 10, 40], [0, 0, 0]], float)
    assert median_age(people, np.array([0, 5, 15]), np.array([5, 10, np.nan])) == approx(
        [10, np.nan, np.nan], nan_ok=True
    )
