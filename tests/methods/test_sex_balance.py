import numpy as np
from pytest import approx

from popledger.methods.sex_balance import with_lopsided_areas_held

# By area, year, sex and age: a camp, and a town.
PROJECTED = np.array([[[[40.0, 60], [0, 0]]], [[[500.0, 300], [400, 200]]]])


def test_a_camp_keeps_its_balance_and_the_town_makes_the_opposite_exchange():
    held = with_lopsided_areas_held(PROJECTED, np.array([[90.0, 10], [800, 600]]))
    assert held == approx(np.array([[[[36, 54], [4, 6]]], [[[504, 306], [396, 194]]]]))


def test_no_more_are_exchanged_than_the_others_have():
    projected = np.array([[[[100.0], [0]]], [[[500.0], [3]]]])
    held = with_lopsided_areas_held(projected, np.array([[90.0, 10], [500, 500]]))
    assert held == approx(np.array([[[[97], [3]]], [[[503], [0]]]]))


def test_a_sex_with_a_quarter_of_the_people_or_a_hundred_keeps_its_own_ages():
    for counted in ([30.0, 10], [9000.0, 100]):
        assert (with_lopsided_areas_held(PROJECTED, np.array([counted, [800, 600]])) == PROJECTED).all()
