import datetime
import math

import pytest
from cases import census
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


def test_child_migrants_are_half_boys_whatever_the_adults_are(cases):
    def arrivals(sex):
        closed, opened = (
            cases.by("age_start", "person_count", "fct_projection", scenario_id=name, year=2021, sex=sex)
            for name in ("closed", "men")
        )
        return [opened[age] - closed[age] for age in closed]

    males, females = arrivals("male"), arrivals("female")
    assert (sum(males), sum(females)) == approx((9000, 1000))
    assert males[:15] == approx(females[:15])
    assert min(males[:15]) > 0


def test_a_base_keeps_its_count_of_infants(cases):
    base = cases.by("age_start", "person_count", "fct_projection", scenario_id="infants", year=2020, sex="male")
    assert base[0] == approx(36000)
    assert sum(base[age] for age in range(1, 5)) == approx(sum(map(census.heaped, range(1, 5))))


def test_a_total_for_one_sex_leaves_the_rest_of_the_base_total_to_the_other(cases):
    base = cases.by("sex", "person_count", "fct_projection", scenario_id="remainder", year=2020, age_start=7)
    assert base == approx({"male": 1000, "female": 2000, "both": 3000})


def test_cohort_change_on_a_smoothed_base_starts_from_the_census(cases):
    assert cases.value("method", "dim_projected_area", scenario_id="smoothed", area_id="odd twin") == "cohort_change"
    where = {"scenario_id": "smoothed", "year": 2020, "sex": "female", "indicator_name": "person_count"}
    people = cases.by("area_id", "value", "fct_projection_indicators", **where)
    assert people == approx({"even twin": 17 * 100, "odd twin": 4 * 400 + 13 * 50, "twins": 3950})


def test_rates_that_stop_early_are_extended_with_a_warning(cases):
    where = {"life_table_id": "cut", "layout": "abridged", "age_start": 55}
    assert cases.row("age_width, mx, closure", "fct_life_table", **where) == (
        5,
        approx(0.002 * 1.35**10),
        "log_linear_hazard",
    )
    assert "life_table_id cut, sex both, built_from mx, extended_from_age 60" in cases.stderr


def test_what_a_scenario_is_given_in_place_of_an_assumption_is_said(cases):
    for words in ("No sex ratio at birth is assumed for", "No migration is assumed for", "lacks a sex"):
        assert words in cases.stderr


def test_nobody_goes_below_zero_without_a_flag(cases):
    assert cases.value("min(person_count)", "fct_projection", scenario_id="exodus") == 0
    capped = cases.select("distinct scenario_id", "fct_projection_components", is_migration_capped=True)
    assert capped == [("exodus",)]
    assert "emigrants_are_there_to_leave" in cases.failed_checks()


def test_districts_nest_in_regions(cases):
    where = {"scenario_id": "nested", "year": 2030, "sex": "both", "indicator_name": "person_count"}
    people = cases.by("area_id", "value", "fct_projection_indicators", **where)
    shares = {area: count / people["land"] * 5668 for area, count in people.items()}
    # Ten of the port's people are of unknown age or sex.
    assert shares == approx({"land": 5668, "north": 2020, "south": 3648, "port": 3410, "farm": 238})


def test_a_stepped_path_holds_each_value_until_the_next(cases):
    tfr = cases.by("year", "value", "fct_projection_indicators", scenario_id="steps", indicator_name="tfr")
    assert [tfr[year] for year in (2020, 2023, 2024, 2030)] == approx([3, 3, 2, 2])


def test_a_base_is_scaled_to_a_total(cases):
    def base(name):
        return cases.by("sex", "person_count", "fct_projection", scenario_id=name, year=2020, age_start=7)

    assert base("steps") == approx({"male": 500, "female": 1000, "both": 1500})
    assert base("by_age") == approx({"male": 2000, "female": 2000, "both": 4000})


def test_migrants_by_age_join_at_that_age(cases):
    people = cases.by("sex", "person_count", "fct_projection", scenario_id="by_age", year=2021, age_start=30)
    assert (people["male"], people["female"]) == approx((2000 * survival(), 2000 * survival() + 250))
    assert cases.value("is_closed", "dim_scenario", scenario_id="by_age") is False


def test_a_steep_death_rate_and_the_open_group(cases):
    where = {"life_table_id": "steep", "layout": "abridged"}
    mx, qx = cases.row("mx, qx", "fct_life_table", age_start=80, **where)
    assert mx == approx(0.6045)
    assert 0.9 < qx <= 1
    assert cases.value("min(lx)", "fct_life_table", life_table_id="steep") >= 0
    assert cases.row("ex, closure", "fct_life_table", age_start=85, **where) == (approx(2), "reciprocal_rate")


def test_rates_from_age_20_give_a_table_from_20(cases):
    table = cases.select("age_start, lx, ex", "fct_life_table", life_table_id="adult", layout="single_age")
    assert table[0] == approx((20, 100000, 50))
    assert table[10] == approx((30, 100000 * survival() ** 10, 50))


@pytest.mark.parametrize(
    ("scenario", "age", "share"),
    [
        ("undamped", None, 4 / 5),
        ("damped", None, 1 / (1 + 0.5 * 2 ** -(0.1 * (1 - 0.5**10)))),
        ("cohorts", 22, 2 * 200 / (2 * 200 + 100)),
        ("cohorts", 32, 3 * 200 / (3 * 200 + 100)),
        ("cohorts", 42, 2 * 300 / (2 * 300 + 100)),
    ],
)
def test_shares_follow_the_two_censuses_before_and_not_the_one_after(cases, scenario, age, share):
    where = {"scenario_id": scenario, "year": 2030, "sex": "both"} | ({"age_start": age} if age else {})
    up, realm = (cases.value("sum(person_count)", "fct_projection", area_id=a, **where) for a in ("up", "realm"))
    assert up / realm == approx(share, rel=1e-3 if age is None else 1e-6)


def test_the_growth_difference_doubles_the_urban_rural_ratio_again(cases):
    urban = cases.by("year", "person_pct", "fct_projection_localities", scenario_id="urbanising", subgroup="urban")
    assert (urban[2020], urban[2030]) == approx((40, 100 * 4 / 7), rel=1e-3)


def test_a_back_test_by_area_and_age(cases):
    assert cases.by("area_id", "error_pct", "fct_backtest", scenario_id="told", sex="both") == approx(
        {"realm": 10, "up": 10, "down": 10}
    )
    by_age = cases.by(
        "age_start", "error_count", "fct_backtest_by_age", scenario_id="told", area_id="realm", sex="male"
    )
    assert by_age == approx(dict.fromkeys(range(0, 85, 5), 30))


@pytest.mark.parametrize(("scenario", "regions"), [("gss2014_official", 7.8), ("gss2014_medium", 6.7)])
def test_the_official_projection_against_the_census_of_2021(example, scenario, regions):
    errors = example.by("level", "mean_absolute_error_pct", "fct_backtest_summary", scenario_id=scenario)
    assert errors == approx({"country": 2.0, "region": regions}, abs=0.05)


@pytest.mark.parametrize(("scenario", "error"), [("gss2014_medium_trend", 6.8), ("gss2014_medium", 6.6)])
def test_given_the_true_total_the_trend_has_no_lead_in_ghana(example, scenario, error):
    errors = example.by("area_id", "1 + error_pct / 100", "fct_backtest", scenario_id=scenario, sex="both")
    nation = errors.pop("GHA")
    assert 100 * sum(abs(each / nation - 1) for each in errors.values()) / 10 == approx(error, abs=0.05)


def test_intervals_are_nested_and_widen_from_nothing(example):
    bounds = ", ".join(f"person_count_{name}" for name in ("lower_95", "lower_80", "median", "upper_80", "upper_95"))
    rows = example.select(f"year, person_count, {bounds}", "fct_projection_intervals", sex="both", age_band="0+")
    assert rows[0][1:] == approx([24658823] * 6)
    assert all(list(row[2:]) == sorted(set(row[2:])) for row in rows[1:])
    assert rows[-1][4] == approx(rows[-1][1], rel=0.01)
    widths = [row[-1] - row[2] for row in rows[::5]]
    assert widths == sorted(widths)


def test_the_first_years_interval_is_that_of_the_error_model(cases):
    # One year on, migration alone moves people of working age: 5 per 1,000 x sqrt(1 - 0.8^2), about 70% of it at 15-64.
    where = {"scenario_id": "closed", "year": 2021, "sex": "both", "age_band": "15-64"}
    width = cases.value("person_count_upper_80 - person_count_lower_80", "fct_projection_intervals", **where)
    migration = 5 * 202 * 0.6 * 0.7
    # A year of life expectancy in 50 is 2% of the 2,000 deaths at these ages.
    mortality = 0.5 / 50 * 2000
    assert width == approx(2 * 1.2816 * math.hypot(migration, mortality), rel=0.15)
