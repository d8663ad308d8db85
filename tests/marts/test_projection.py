import datetime
import math

import pytest
from cases.projection import survival
from pytest import approx


@pytest.mark.parametrize(("variant", "printed"), [("medium", 52503721), ("high", 65750778), ("low", 49197882)])
def test_totals_for_2050(example, variant, printed):
    where = {"scenario_id": f"gss2014_{variant}", "year": 2050, "area_id": "GHA", "sex": "both"}
    assert example.value("sum(person_count)", "fct_projection", **where) == approx(printed, rel=0.005)


def test_the_base_is_the_warehouses_own_strong_series(example):
    where = {"area_id": "GHA", "sex": "male"}
    strong = example.value(
        "person_count", "fct_smoothed_population", census_id="GHA2010", method="strong", age_start=0, **where
    )
    base = example.by("age_start", "person_count", "fct_projection", scenario_id="gss2014_medium", year=2010, **where)
    assert strong == approx(1737100, abs=1)
    assert sum(base[age] for age in range(5)) == approx(strong, abs=1e-6)
    assert list(base) == list(range(81))


def test_years_are_anniversaries_of_the_census(example):
    assert example.value("distinct reference_date", "fct_projection", year=2030) == datetime.date(2030, 9, 26)


def test_constant_shares_keep_each_regions_share_and_balance_of_sexes(example):
    def indicator(name):
        where = {"scenario_id": "gss2014_medium", "year": 2030, "sex": "both", "indicator_name": name}
        return example.by("area_id", "value", "fct_projection_indicators", **where)

    people, sex_ratios = indicator("person_count"), indicator("sex_ratio")
    assert people["Western"] / people["GHA"] == approx(2376021 / 24658823)
    # Table 4.2 has 100.0 for Western and 91.2 for Central in 2010.
    assert sex_ratios["Western"] / sex_ratios["Central"] == approx(100 / 91.2, rel=0.02)


def test_one_step_by_hand(cases):
    where = {"scenario_id": "closed", "year": 2021}
    women = cases.by("age_start", "person_count", "fct_projection", sex="female", **where)
    assert women[30] == approx(1000 * survival())
    assert women[100] == approx(2000 * survival())
    births = 35 * 0.1 * (1000 + 1000 * survival()) / 2
    assert cases.by("sex", "birth_count", "fct_projection_components", **where) == approx(
        {"both": births, "male": births * 105 / 205, "female": births * 100 / 205}
    )
    # Infants who die live a quarter of the year: q = m / (1 + 0.75 m), and L = q / m.
    assert women[0] == approx(births * 100 / 205 / (1 + 0.75 * 0.02))


def test_a_period_governs_the_steps_into_its_later_years(cases):
    tfr = cases.by("year", "value", "fct_projection_indicators", scenario_id="periods", indicator_name="tfr")
    assert [tfr[year] for year in (2020, 2021, 2025, 2026, 2030)] == approx([3, 3, 3, 2, 2])


def test_only_the_sex_with_an_assumption_is_fitted(cases):
    e0 = cases.by("sex", "value", "fct_projection_indicators", scenario_id="periods", indicator_name="e0", year=2024)
    assert e0["female"] == approx(72)
    assert e0["male"] == approx(50)


def test_without_migration_a_projection_is_labelled_closed(cases):
    assert cases.by("scenario_id", "is_closed", "dim_scenario")["emigration"] is False
    assert cases.row("is_closed, assumptions", "dim_scenario", scenario_id="closed") == (
        True,
        "sex_ratio_at_birth 105; closed to migration",
    )


def test_net_migration_without_ages_is_spread_over_them(cases):
    closed, opened = (
        cases.by("age_start", "person_count", "fct_projection", scenario_id=name, year=2021, sex="both")
        for name in ("closed", "emigration")
    )
    leavers = {age: closed[age] - opened[age] for age in closed}
    assert math.fsum(leavers.values()) == approx(1000)
    assert 20 <= max(leavers, key=leavers.get) <= 25


def test_nobody_goes_below_zero_without_a_flag(cases):
    assert cases.value("min(person_count)", "fct_projection", scenario_id="exodus") == 0
    capped = cases.select("distinct scenario_id", "fct_projection_components", is_migration_capped=True)
    assert capped == [("exodus",)]
    assert "emigrants_are_there_to_leave" in cases.failed_checks()


def test_districts_nest_in_regions(cases):
    where = {"scenario_id": "nested", "year": 2030, "sex": "both", "indicator_name": "person_count"}
    people = cases.by("area_id", "value", "fct_projection_indicators", **where)
    shares = {area: count / people["land"] * 2829 for area, count in people.items()}
    assert shares == approx({"land": 2829, "north": 1010, "south": 1819, "port": 1700, "farm": 119})
