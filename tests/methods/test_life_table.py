import numpy as np
import pytest
from pytest import approx

from popledger.methods import life_table
from popledger.methods import life_table_columns as columns
from popledger.methods.arrays import MethodError

STANDARD = np.concatenate([[0.06, 0.015, 0.008, 0.005, 0.004], 0.001 + 0.00005 * np.exp(0.09 * np.arange(5, 111))])
ABRIDGED = np.array([0, 1, *range(5, 90, 5)])


def test_a_fitted_table_meets_its_targets():
    hazards = life_table.fit_hazards(STANDARD, e0=61.5, q1=0.059, q5=0.0903)
    assert life_table.person_years(hazards).sum() == approx(61.5)
    assert life_table.survivors(hazards)[[1, 5]] == approx([0.941, 0.9097])


@pytest.mark.parametrize(
    ("targets", "message"), [({"e0": 90, "q1": 0.9}, "out of reach"), ({"q1": 0.05, "q5": 0.04}, "below infant")]
)
def test_impossible_targets_are_refused(targets, message):
    with pytest.raises(MethodError, match=message):
        life_table.fit_hazards(STANDARD, **targets)


def test_an_abridged_lx_is_met():
    lx = life_table.survivors(STANDARD)[ABRIDGED]
    assert life_table.survivors(columns.hazards_from_survivors(ABRIDGED, 100000 * lx))[ABRIDGED] == approx(lx)


@pytest.mark.parametrize("interval", [5, 10])
def test_survival_ratios_come_back_as_given(interval):
    ratios = life_table.five_year_survival(life_table.person_years(STANDARD), interval, open_age=75)
    starts, lived = columns.person_years_from_ratios(np.arange(0, 80, 5), ratios, interval)
    single = columns.person_years_by_single_age(starts, lived, columns.hazards_from_person_years(starts, lived))
    assert life_table.five_year_survival(single, interval, open_age=75) == approx(ratios, abs=1e-12)


def test_five_year_survival_under_a_constant_hazard():
    ratios = life_table.five_year_survival(life_table.person_years(np.full(111, 0.02)), 10, open_age=75)
    assert ratios[4:] == approx(np.full(12, np.exp(-0.2)))
