import numpy as np
import pandas as pd
import pytest
from pytest import approx

from popledger.errors import InputError
from popledger.methods.arrays import MethodError
from popledger.methods.migrant_sexes import split_ages, spread_total
from popledger.model_bodies.projection.scenario_migrants import scenario_migrants

# A fifth are children, all aged 5, and the rest are 25.
PROFILE = np.bincount([5, 25], [0.2, 0.8])


@pytest.mark.parametrize(
    ("total", "share", "expected"),
    [(1000, 0.5, [100, 400, 100, 400]), (1000, 0.9, [20, 880, 20, 80]), (-1000, 0.3, [-60, -240, -60, -640])],
)
def test_a_total_keeps_its_share_of_males_with_as_many_boys_as_girls(total, share, expected):
    [migrants] = spread_total(np.array([total]), np.array([share]), PROFILE)
    assert migrants[:, [5, 25]].ravel() == approx(expected)


def test_given_ages_are_kept_and_the_adults_make_up_the_share():
    [migrants] = split_ages(1000 * PROFILE[None], np.array([0.7]))
    assert migrants[:, [5, 25]].ravel() == approx([100, 600, 100, 200])


def test_a_share_that_the_adults_cannot_make_up_is_refused():
    with pytest.raises(MethodError, match="95% to be male"):
        split_ages(1000 * PROFILE[None], np.array([0.95]))


def migrants_by_sex(*rows):
    scenarios = pd.DataFrame([{"scenario_id": "s", "is_given": False, "base_year": 2020, "end_year": 2020}])
    scenarios["area_id"] = "A"
    given = pd.DataFrame(rows, columns=["sex", "age_start", "age_width", "net_count"])
    given = given.assign(scenario_id="s", year_from=np.nan, year_to=np.nan)
    table = scenario_migrants(scenarios, pd.DataFrame(columns=["scenario_id", "area_id", "measure"]), given).to_pandas()
    return table.groupby("sex")["net_count"].sum().to_dict()


def test_rows_of_both_sexes_count_where_they_are_no_subtotal():
    rows = [("both", 0, 15, 100), ("male", 15, 50, 300), ("female", 15, 50, 200), ("both", 15, 50, 500)]
    assert migrants_by_sex(*rows) == approx({"male": 350, "female": 250})


def test_one_sex_beside_both_is_refused():
    with pytest.raises(InputError, match="for both sexes and for males"):
        migrants_by_sex(("male", 15, 50, 300), ("both", 15, 50, 500))
