import numpy as np
import pytest
from pytest import approx

from popledger.methods import life_table
from popledger.methods import life_table_columns as columns
from popledger.methods.arrays import MethodError
from popledger.methods.life_table import Infants

STANDARD = np.concatenate([[0.06, 0.015, 0.008, 0.005, 0.004], 0.001 + 0.00005 * np.exp(0.09 * np.arange(5, 111))])
ABRIDGED = np.array([0, 1, *range(5, 90, 5)])
INFANTS = Infants()


def table_of(hazards, starts):
    return life_table.columns(life_table.survivors(hazards), life_table.person_years(hazards, INFANTS), starts)


def test_a_fitted_table_meets_its_targets():
    hazards = life_table.fit_hazards(STANDARD, INFANTS, e0=61.5, q1=0.059, q5=0.0903)
    assert life_table.person_years(hazards, INFANTS).sum() == approx(61.5)
    assert life_table.survivors(hazards)[[1, 5]] == approx([0.941, 0.9097])


@pytest.mark.parametrize(
    ("rule", "sex", "q0", "a0"),
    [
        ("coale_demeny", "male", 0.04, 0.0425 + 2.875 * 0.04),
        ("coale_demeny", "female", 0.2, 0.35),
        ("andreev_kingkade", "male", 0.01, 0.1493 - 2.0367 * 0.01),
        ("andreev_kingkade", "female", 0.03, 0.0438 + 4.1075 * 0.03),
    ],
)
def test_the_infant_rules_as_published(rule, sex, q0, a0):
    assert Infants(rule, sex).year_lived(q0) == approx(a0, abs=5e-4)


@pytest.mark.parametrize("column", ["mx", "qx", "lx"])
@pytest.mark.parametrize("starts", [ABRIDGED, life_table.AGES], ids=["abridged", "single"])
def test_a_table_rebuilt_from_its_own_column_is_the_same(column, starts):
    table = table_of(columns.hazards_from_rates(starts, table_of(STANDARD, starts)["mx"], INFANTS), starts)
    if column == "mx":
        hazards = columns.hazards_from_rates(starts, table["mx"], INFANTS)
    else:
        qx = table["qx"] if column == "qx" else columns.probabilities_from_survivors(starts, 100000 * table["lx"])
        hazards = columns.hazards_from_probabilities(starts, qx)
    rebuilt = table_of(hazards, starts)
    assert rebuilt["lx"] == approx(table["lx"])
    # qx and lx say nothing of the open group, whose years are then extrapolated.
    assert rebuilt["mx"][:-1] == approx(table["mx"][:-1])
    assert rebuilt["ex"][0] == approx(table["ex"][0], abs=1e-6 if column == "mx" else 0.02)


@pytest.mark.parametrize("interval", [5, 10])
def test_survival_ratios_come_back_as_given(interval):
    ratios = life_table.five_year_survival(life_table.person_years(STANDARD, INFANTS), interval, open_age=75)
    starts, lived = columns.person_years_from_ratios(np.arange(0, 80, 5), ratios, interval)
    curve = life_table.person_years(columns.hazards_from_person_years(starts, lived, INFANTS), INFANTS)
    single = columns.person_years_by_single_age(starts, lived, curve)
    assert life_table.five_year_survival(single, interval, open_age=75) == approx(ratios, abs=1e-12)


def test_five_year_survival_under_a_constant_hazard():
    ratios = life_table.five_year_survival(life_table.person_years(np.full(111, 0.02), INFANTS), 10, open_age=75)
    assert ratios[4:] == approx(np.full(12, np.exp(-0.2)))


@pytest.mark.parametrize(
    ("targets", "message"), [({"e0": 90, "q1": 0.9}, "out of reach"), ({"q1": 0.05, "q5": 0.04}, "below infant")]
)
def test_impossible_targets_are_refused(targets, message):
    with pytest.raises(MethodError, match=message):
        life_table.fit_hazards(STANDARD, INFANTS, **targets)
