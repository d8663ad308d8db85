import pytest
from pytest import approx


def by_age(built, column, **where):
    return built.by("age_start", column, "fct_net_migration", **where)


def test_greater_accra_as_published(example):
    where = {"method": "place_of_birth", "variant": "lattof2018", "area_id": "Greater Accra", "sex": "female"}
    assert sum(by_age(example, "in_count", **where).values()) == approx(350391, abs=2)
    assert example.row("distinct net_count, null_reason", "fct_net_migration", **where) == (None, "one_stock_missing")


def test_upper_east_as_published(example):
    where = {"variant": "lattof2018", "area_id": "Upper East", "sex": "female"}
    assert example.value("cohort_component_count", "fct_migration_comparison", **where) == approx(-75346, abs=1)
    # Table A2.2: net lifetime migrants of -94,150 in 2000 and -130,410 in 2010.
    assert example.value("lifetime_change_count", "fct_migration_comparison", **where) == -130410 + 94150


def test_the_textbook_residual_reads_ratios_by_age_of_destination(example):
    where = {"variant": "textbook", "area_id": "Upper East", "method": "cohort_component"}
    unshifted = by_age(example, "net_count - adjustment_count", **where)
    assert sum(count for age, count in unshifted.items() if age >= 10) == approx(-37175, abs=1)


def test_the_textbook_follows_cohorts_through_the_whole_interval(cases):
    migrants = by_age(cases, "in_count", variant="textbook", area_id="Greater Accra")
    assert [migrants[age] for age in (0, 5, 10, 20, 35, 75)] == approx([36360, 41905, 31230, 72655, 8981, 2581], abs=1)


@pytest.mark.parametrize("sex", ["male", "female", "both"])
def test_a_closed_population_leaves_no_residual(cases, sex):
    assert list(by_age(cases, "net_count", variant="textbook", area_id="closed", sex=sex).values()) == approx(
        [0] * 17, abs=1e-6
    )


def test_censuses_ten_and_a_half_years_apart(cases):
    where = {"area_id": "late", "sex": "both"}
    assert list(by_age(cases, "net_count", variant="textbook", **where).values()) == approx([0] * 17, abs=1e-6)
    assert cases.by("distinct variant", "shift_years", "fct_net_migration", **where) == {
        "textbook": -0.5,
        "lattof2018": 0,
    }
    assert by_age(cases, "adjustment_count", variant="textbook", **where)[40] < 0
    assert set(by_age(cases, "adjustment_count", variant="lattof2018", **where).values()) == {0}


def test_lifetime_migrants_of_a_parent_leave_out_moves_within_it(cases):
    rows = cases.select(
        "area_id, in_count / 17, out_count / 17", "fct_lifetime_migration", census_id="M2000", sex="male"
    )
    assert rows == [("a", 7, 20), ("a1", 4, 30), ("a2", 17, 4), ("ab", 0, 0), ("b", 20, 7)]


def test_place_of_birth_by_hand_with_inherited_rates(cases):
    survival = 0.98**2

    def migrants(stock):
        return 3 * stock - stock + (stock * survival + 3 * stock) * (1 / survival - 1) / 2

    row = cases.row(
        "in_count, out_count", "fct_net_migration", variant="textbook", area_id="b", sex="both", age_start=30
    )
    assert row == approx((2 * migrants(20), 2 * migrants(7)))


def test_birthplace_is_put_on_common_areas(cases):
    rows = cases.select("area_id, in_count, out_count", "fct_lifetime_migration", census_id="X2010", sex="both")
    # Of the 40 born in the west and living in the middle, a quarter are now in the east. Stayers stay.
    assert rows == [("east", 10, 0), ("west", 0, 10)]
