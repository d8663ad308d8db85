import math

import numpy as np
import pytest
from cases.movers import PARAMETERS, rate
from pytest import approx


def test_the_survival_ratio_residual_by_hand(cases):
    where = {"method": "survival_ratio", "area_id": "gainer", "sex": "female"}
    migrants = cases.by("age_start", "net_count", "fct_net_migration", **where)
    # A tenth of the women are migrants. A quarter of their children under 5 came with them, and of 5-9 three quarters.
    assert migrants == approx({0: 25, 5: 75} | dict.fromkeys(range(10, 85, 5), 100))


def test_flows_at_each_level(cases):
    flows = cases.select("depth, origin_id, destination_id, person_count", "fct_migration_flows", census_id="P2010")
    assert [flow[1:] for flow in flows if flow[0] == 1] == [
        ("a", "a", 1440),
        ("a", "b", 60),
        ("b", "a", 10),
        ("b", "b", 490),
    ]
    where = {"census_id": "P2010", "depth": 2, "origin_id": "a2", "destination_id": "a1"}
    assert cases.row("net_count, effectiveness_pct", "fct_migration_flows", **where) == approx((-20, -100 / 3))


def test_intensity_and_effectiveness_by_hand(cases):
    columns = "depth, area_count, intensity_pct, effectiveness_pct, net_migration_pct"
    regions, districts = cases.select(columns, "fct_migration_indices", census_id="P2010")
    assert regions == approx((1, 2, 3.5, 100 * 50 / 70, 2.5))
    assert districts == approx((2, 3, 6.5, 100 * 70 / 130, 3.5))
    area = cases.row(
        "in_per_1000, out_per_1000, effectiveness_pct", "fct_area_migration", census_id="P2010", area_id="a1"
    )
    assert area == approx((1000 * 30 / 930, 100, -100 * 70 / 130))


def test_birth_by_region_and_residence_by_district(cases):
    stocks = cases.select("area_id, in_count, out_count", "fct_lifetime_migration", census_id="R2010")
    assert stocks == [("a", 9, 4), ("ab", 0, 0), ("b", 4, 9)]


@pytest.mark.parametrize("schedule", ["grouped", "B2010, all areas, both, 5-year", "B2010, a, both, 5-year"])
def test_a_known_schedule_is_recovered(cases, schedule):
    where = {"schedule_id": schedule, "is_chosen": True}
    assert cases.by("parameter", "estimate", "fct_migration_schedule_parameters", **where) == approx(
        PARAMETERS, rel=1e-6
    )


def test_back_casting_returns_people_to_their_earlier_age(cases):
    where = {"schedule_id": "B2010, a, both, 5-year", "is_chosen": True, "age_start": 20}
    assert cases.row("observed_rate, fitted_rate", "fct_migration_schedule", **where) == approx((rate(20), rate(20)))


def test_a_schedule_that_cannot_be_fitted_has_a_reason(cases):
    reasons = cases.by("schedule_id", "null_reason", "fct_migration_schedule_fit", parameter_count=7)
    assert [reasons[name] for name in ("short", "nobody", "grouped")] == ["too_few_ages", "no_migrants", None]


def odds(cases, regression, column):
    rows = cases.select(f"category, {column}", "fct_migration_odds_ratios", regression_id=regression)
    return {category: value for category, value in rows if category}


def test_a_two_by_two_table_gives_woolfs_interval_whatever_the_weight(cases):
    assert odds(cases, "plain", "odds_ratio") == approx({"none": 1, "some": 3})
    error = math.sqrt((1 / 60 + 1 / 20 + 1 / 30 + 1 / 30) * 140 / 139)
    assert odds(cases, "plain", "odds_ratio_upper")["some"] == approx(3 * math.exp(1.959964 * error))
    columns = "record_count, left_out_count, person_count, migrant_pct, area_under_curve, pseudo_r_squared"
    fitted = 20 * math.log(1 / 4) + 60 * math.log(3 / 4) + 60 * math.log(1 / 2)
    flat = 50 * math.log(50 / 140) + 90 * math.log(90 / 140)
    ordered = (30 * 60 + (20 * 60 + 30 * 30) / 2) / (50 * 90)
    expected = (140, 5, 7000, 100 * 50 / 140, ordered, 1 - fitted / flat)
    assert cases.row(columns, "fct_migration_regression", regression_id="plain") == approx(expected)


def test_a_category_without_an_odds_ratio_leaves_the_others(cases):
    assert odds(cases, "one separates", "odds_ratio") == approx({"none": 1, "some": 3, "x": 1, "y": None})
    assert odds(cases, "one separates", "null_reason")["y"] == "separation"
    assert odds(cases, "empty band", "null_reason") == {"20-29": None, "30-89": None, "90+": "empty_category"}


@pytest.mark.parametrize(
    ("regression", "reason", "words"),
    [
        ("reference separates", "separation", "Every record with tongue y is a migrant"),
        ("no reference", "empty_category", "No record has 'college', the reference of schooling. It has none, some"),
        ("doubled", "collinear", "again some follows from the predictors before it"),
        ("number separates", "separation", "tell exactly who migrated"),
    ],
)
def test_a_regression_that_cannot_be_fitted_says_why(cases, regression, reason, words):
    found, message = cases.row("null_reason, message", "fct_migration_regression", regression_id=regression)
    assert found == reason
    assert words in message
    assert set(odds(cases, regression, "odds_ratio").values()) <= {None}


def test_the_lawra_examples(cases):
    def lawra(columns, **where):
        return cases.row(columns, "fct_district_out_migration", area_id="Lawra", coefficients="published", **where)

    chapter_2 = {"model": "chapter_2", "stream": "inter_regional", "correction": "residual"}
    chapter_3 = {"model": "chapter_3", "stream": "north_south", "correction": "ratio"}
    columns = "predicted_pct, residual_points, of_residents_pct, of_born_pct"
    assert lawra(columns, **chapter_2) == approx((50.6, 5.4, 56.0, 37.8), abs=0.05)
    assert lawra("predicted_pct, of_residents_pct", **chapter_3) == approx((41.8, 46.2), abs=0.05)
    assert lawra("correction_factor", **chapter_3) == approx((1.105,), abs=0.0005)


def test_one_region_cannot_be_refitted(cases):
    where = {"census_id": "L2000", "coefficients": "refitted"}
    assert cases.select("distinct r_squared, null_reason", "fct_out_migration_fit", **where) == [
        (None, "too_few_regions")
    ]


def test_the_regional_refit_of_2010(example):
    where = {"census_id": "GHA2010", "model": "age_sex"}
    assert example.by("term", "coefficient", "fct_out_migration_coefficients", **where) == approx(
        {"intercept": 5.3844, "elderly_pct": 7.7090, "adult_sex_ratio": -0.2465}, abs=5e-5
    )
    assert example.value("r_squared", "fct_out_migration_fit", **where) == approx(0.8990, abs=5e-5)
    assert example.value("residual_points", "fct_region_out_migration", area_id="Upper West", **where) == approx(
        5.572, abs=5e-4
    )


def test_leave_one_out_error_is_that_of_ten_refits(example):
    query = """select 1, elderly_pct, adult_sex_ratio, actual_pct from fct_region_out_migration
        inner join fct_out_migration_predictors using (census_id, area_id)
        where census_id = 'GHA2010' and model = 'age_sex'"""
    regions = np.array(example.rows(query), float)
    errors = []
    for at, region in enumerate(regions):
        others = np.delete(regions, at, axis=0)
        errors.append(region[3] - region[:3] @ np.linalg.lstsq(others[:, :3], others[:, 3])[0])
    where = {"census_id": "GHA2010", "model": "age_sex"}
    assert example.value("leave_one_out_error_points", "fct_out_migration_fit", **where) == approx(
        np.sqrt(np.mean(np.square(errors)))
    )
    correlation = example.value("correlation", "fct_out_migration_coefficients", term="elderly_pct", **where)
    assert correlation == approx(np.corrcoef(regions[:, 1], regions[:, 3])[0, 1])
