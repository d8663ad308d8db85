"""Areas on their own rates, against the simulated truth of cases/regions.py."""

import numpy as np
import pytest
from cases.regions import BASE_YEAR, DISTRICTS, END_YEAR, GIVEN, TFRS, true_people, truth
from pytest import approx
from support import ONE_AREA, Built, popledger, write_tables

AREAS = [*dict.fromkeys(DISTRICTS.values()), *DISTRICTS]
COMPONENTS = "fct_area_projection_components"
NET = "net_internal_count + net_international_count"


def people(built, scenario, area, year=END_YEAR, mart="fct_projection", **where):
    """By sex and age."""
    where |= {"scenario_id": scenario, "area_id": area, "year": year}
    return np.array(
        [list(built.by("age_start", "person_count", mart, sex=sex, **where).values()) for sex in ("male", "female")]
    )


def worst_error(built, scenario, ages=slice(None), country=None):
    return max(
        abs(
            people(built, scenario, f"{country or scenario} {name}")[:, ages].sum()
            / true_people(END_YEAR, name)[:, ages].sum()
            - 1
        )
        for name in AREAS
    )


@pytest.mark.parametrize(
    ("scenario", "sources"),
    [
        ("Registered", ("registered_births", "registered_deaths", "registered_moves", "registered_moves")),
        ("Asked", ("census_births", "census_deaths", "census_moves", "census_moves")),
        ("Netted", ("registered_births", "registered_deaths", "registered_moves", "stand_in")),
        ("Twice", ("children", "parent", "residual", "residual")),
        ("Partly", ("children", "parent", "residual", "residual")),
        ("Totalled", ("children", "parent", "stand_in_with_trend", "stand_in_with_trend")),
        ("Once", ("children", "parent", "stand_in", "stand_in")),
        ("Coarse", ("registered_births", "parent", "stand_in", "stand_in")),
        ("shares", ("children", "parent", "implied", "implied")),
        ("given by shares", (None, None, None, None)),
    ],
)
def test_both_levels_take_the_best_source_that_they_have(regional, scenario, sources):
    columns = "distinct fertility_source, mortality_source, migration_source, migrant_ages_source"
    assert regional.row(columns, "dim_projected_area", scenario_id=scenario) == sources


@pytest.mark.parametrize("scenario", ["Registered", "Asked"])
@pytest.mark.parametrize("ages", [slice(None), slice(20, 25), slice(65, None)])
def test_counted_events_give_the_true_people_after_twenty_years(regional, scenario, ages):
    assert worst_error(regional, scenario, ages) < 0.02


@pytest.mark.parametrize(
    ("scenario", "within"), [("Registered", 0.02), ("Asked", 0.02), ("Netted", 0.02), ("Twice", 0.05)]
)
def test_the_true_fertility_is_found(regional, scenario, within):
    found = regional.by("area_id", "tfr", "fct_area_projection_rates", scenario_id=scenario, year=BASE_YEAR + 1)
    assert [found[f"{scenario} {name}"] for name in DISTRICTS] == approx(TFRS, rel=within)


def test_registers_give_the_true_components(regional):
    true = truth()[2030]
    net = (true.flows.sum(axis=0) - true.flows.sum(axis=1)).sum(axis=(1, 2))
    for at, name in enumerate(DISTRICTS):
        where = {"scenario_id": "Registered", "area_id": f"Registered {name}", "year": 2030, "sex": "both"}
        start, births, deaths, migrants = regional.row(
            f"start_count, birth_count, death_count, {NET}", COMPONENTS, **where
        )
        assert (births, deaths) == approx((true.births[at], true.deaths[at].sum()), rel=0.02)
        assert migrants == approx(net[at], abs=start / 1000)


def test_students_do_not_age_in_place(regional):
    """A fifth of the college's people are 20 to 24. Shares move half of that peak on, and own rates keep it."""
    students = slice(20, 25)
    by_shares = worst_error(regional, "given by shares", students, "Twice")
    assert max(worst_error(regional, scenario, students) for scenario in GIVEN) < by_shares * 2 / 3


def test_a_barracks_keeps_its_ages_and_its_sexes(regional):
    first, last = (people(regional, "Armed", "Armed barracks", year) for year in (BASE_YEAR, END_YEAR))
    assert last[0, 18:28].sum() / last.sum() == approx(first[0, 18:28].sum() / first.sum(), abs=0.05)
    assert last[0].sum() / last[1].sum() == approx(first[0].sum() / first[1].sum(), rel=0.25)


def test_the_base_is_the_census_at_each_single_age(regional):
    assert people(regional, "Registered", "Registered college", BASE_YEAR) == approx(true_people(BASE_YEAR, "college"))


def test_an_adjusted_base_is_where_its_areas_start(regional):
    base = regional.by(
        "age_start", "person_count", "fct_base_population", census_id="C2020", area_id="Twice hill", sex="male"
    )
    assert people(regional, "adjusted", "Twice hill", BASE_YEAR)[0] == approx(list(base.values()), rel=1e-6)


def test_unknown_ages_and_a_known_undercount_are_not_taken_for_migration(regional):
    def growth(scenario, area):
        return people(regional, scenario, area).sum() / people(regional, scenario, area, BASE_YEAR).sum()

    for name in DISTRICTS:
        assert growth("Blurred", f"Blurred {name}") == approx(growth("adjusted", f"Twice {name}"), rel=0.005)


def test_a_sample_of_previous_residence_is_weighted_up(regional):
    for name in DISTRICTS:
        where = {"year": 2021, "sex": "both"}
        whole = regional.value(NET, COMPONENTS, area_id=f"Asked {name}", **where)
        assert regional.value(NET, COMPONENTS, area_id=f"Sampled {name}", **where) == approx(whole, rel=0.01)


def test_an_empty_area_fills_only_as_is_assumed(regional):
    assert people(regional, "Emptied", "Emptied mine").sum() == approx(0, abs=0.01)
    assert people(regional, "Emptied", "Emptied new town", 2021).sum() == approx(300, abs=0.01)


def test_a_region_keeps_its_assumed_rates_along_their_paths(regional):
    where = {"scenario_id": "assumed", "area_id": "Twice north"}
    tfr = regional.by("year", "tfr", "fct_area_projection_rates", **where)
    assert (tfr[2025], tfr[2040]) == approx((4.3, 4))
    assert regional.value("e0_female", "fct_area_projection_rates", year=2030, **where) == approx(72.5, abs=0.001)
    assert regional.row("fertility_source, fertility_factor", "dim_projected_area", **where) == ("assumed", None)


def test_a_district_has_its_assumed_migrants_in_each_period(regional):
    net = regional.by("year", NET, COMPONENTS, scenario_id="assumed", area_id="Twice college", sex="both")
    assert list(net.values()) == approx([500] * 10 + [-200] * 10)


def test_an_assumption_moves_people_between_areas_and_leaves_the_nation(regional):
    assert people(regional, "assumed", "Twice") == approx(people(regional, "plain", "Twice"))
    assert (
        people(regional, "assumed", "Twice farm")[:, 0].sum()
        < 0.95 * people(regional, "plain", "Twice farm")[:, 0].sum()
    )


def test_a_scenario_borrows_the_measures_that_an_area_lacks(regional):
    where = {"scenario_id": "borrowed", "area_id": "Twice north", "year": 2025}
    assert regional.row("tfr, assumed_e0_female", "fct_area_projection_rates", **where) == approx((4.2, 72.5))


def test_an_e0_of_both_sexes_is_split_as_the_parents(regional):
    where = {"mart": "fct_area_projection_rates", "scenario_id": "borrowed", "year": 2025}
    male, female = regional.row("e0_male, e0_female", area_id="Twice north", **where)
    expected = (73 + (male - female) / 2, 73 + (female - male) / 2)
    assert regional.row("assumed_e0_male, assumed_e0_female", area_id="Twice hill", **where) == approx(expected)


def test_only_assumptions_at_odds_with_their_parent_warn(regional):
    query = "select example_rows from checks where check_name = ? and status = 'failed'"
    for name in ("regional_assumptions_are_met", "areas_have_people_to_send"):
        [(rows,)] = regional.rows(query, name)
        assert "at odds" in rows
        assert "borrowed" not in rows
    controlled = regional.rows(f"select distinct scenario_id from {COMPONENTS} where abs(control_count) > 1e-6")
    assert controlled == [("at odds",)]


def test_shares_imply_components_that_balance(regional):
    where = {"scenario_id": "shares", "year": 2030, "sex": "both"}
    internal, international = (regional.by("area_id", name, COMPONENTS, **where) for name in NET.split(" + "))
    assert (internal["Twice"], international["Twice"]) == approx((0, -3000))
    assert internal["Twice north"] == approx(-internal["Twice south"])
    assert internal["Twice north"] < -1000
    assert internal["Twice farm"] + internal["Twice hill"] == approx(internal["Twice north"])
    assert regional.by("area_id", "is_implied", COMPONENTS, **where) == {"Twice": False} | {
        f"Twice {n}": True for n in AREAS
    }


def test_without_the_parents_components_an_areas_are_null_with_the_reason(regional):
    where = {"scenario_id": "given by shares", "year": 2030, "sex": "both"}
    assert regional.row("birth_count, null_reason", COMPONENTS, area_id="Twice hill", **where) == (
        None,
        "parent_has_no_components",
    )
    assert regional.row("end_count, null_reason", COMPONENTS, area_id="Twice", **where) == (
        approx(true_people(2030, "").sum()),
        "given_projection",
    )


def test_a_remainder_is_one_more_area(regional):
    rest = regional.row(
        "birth_count, net_internal_count", "fct_remainder_components", scenario_id="Partly", year=2021, sex="both"
    )
    listed = regional.row("birth_count, net_internal_count", COMPONENTS, area_id="Partly south", year=2021, sex="both")
    true = truth()[2021].births
    assert rest[0] / listed[0] == approx(true[:2].sum() / true[2:].sum(), rel=0.05)
    assert rest[1] == approx(-listed[1])
    assert rest[1] < 0


@pytest.mark.parametrize(
    ("scenario", "area", "method", "reason"),
    [
        ("Tiny", "Tiny north", "own_rates", None),
        ("Tiny", "Tiny hill", "constant_shares", "areas_too_small"),
        ("given coarsely", "Twice north", "capped_trend", "given_projection_lacks_ages_or_years"),
    ],
)
def test_a_level_that_cannot_have_rates_takes_shares(regional, scenario, area, method, reason):
    assert regional.row("method, fallback_reason", "dim_projected_area", scenario_id=scenario, area_id=area) == (
        method,
        reason,
    )
    assert "the parts of Tiny north, as half of them have under 1,000 people" in regional.stderr


def test_areas_on_own_rates_have_intervals(regional):
    where = {"scenario_id": "plain", "area_id": "Twice hill", "year": END_YEAR}
    columns = "person_count_lower_80, person_count, person_count_upper_80"
    lower, middle, upper = regional.row(columns, "fct_area_projection_intervals", **where)
    assert lower < middle < upper
    assert middle == approx(people(regional, "plain", "Twice hill").sum())


def localities(built, scenario, area, year):
    mart = "fct_area_projection_localities"
    return [people(built, scenario, area, year, mart, subgroup=subgroup) for subgroup in ("urban", "rural")]


@pytest.mark.parametrize("scenario", ["shares", "plain", "Twice"])
def test_urban_and_rural_add_up_at_every_age_and_level(regional, scenario):
    urban, rural = localities(regional, scenario, "Twice north", 2035)
    assert urban + rural == approx(people(regional, scenario, "Twice north", 2035))
    assert urban == approx(sum(localities(regional, scenario, f"Twice {name}", 2035)[0] for name in ("farm", "hill")))
    whole = regional.value(
        "person_count", "fct_projection_localities", scenario_id=scenario, year=2035, subgroup="urban"
    )
    assert localities(regional, scenario, "Twice", 2035)[0].sum() == approx(whole)


def test_urban_odds_keep_their_pattern_by_age_and_a_rural_area_stays_so(regional):
    urban, rural = localities(regional, "shares", "Twice farm", END_YEAR)
    assert urban[0, 25] / rural[0, 25] == approx(2 * urban[1, 50] / rural[1, 50], rel=1e-5)
    assert localities(regional, "shares", "Twice hill", END_YEAR)[0].sum() == 0


def test_the_odds_of_two_districts_part_as_they_did_between_the_censuses(regional):
    def against_city(year):
        college, city = (localities(regional, "shares", f"Twice {name}", year) for name in ("college", "city"))
        return college[0].sum() / college[1].sum() / (city[0].sum() / city[1].sum())

    query = """select person_count from fct_population_totals where area_id = ? and subgroup != 'all'
        order by census_id, subgroup"""
    college, city = (
        np.log([count for (count,) in regional.rows(query, f"Twice {name}")]) for name in ("college", "city")
    )
    # Rural and urban in 2010, and then in 2020.
    past_change = (college - city) @ [1, -1, -1, 1]
    assert np.log(against_city(2030) / against_city(2020)) == approx(past_change, abs=1e-3)


def test_a_finding_says_that_the_urban_share_is_held(regional):
    finding = regional.value("finding", "fct_findings", finding_id="urban_share_held")
    assert 'rose from 49% to 55% between the censuses, but the scenario "plain" holds it still' in finding


def derived(built, scenario, series, area, year=2025, **where):
    where = {"scenario_id": scenario, "series_id": series, "area_id": area, "year": year, "sex": "both"} | where
    return built.value("sum(derived_count)", "fct_derived_projections", **where)


def test_an_area_takes_its_parents_rates_between_their_years(regional):
    men, women = people(regional, "plain", "Twice hill", 2025)
    assert derived(regional, "plain", "workers", "Twice hill", sex="male") == approx(
        0.5 * men[15:25].sum() + 0.9 * men[25:65].sum()
    )
    assert derived(regional, "plain", "workers", "Twice hill", sex="female", age="25-64") == approx(
        0.7 * women[25:65].sum()
    )
    later = people(regional, "plain", "Twice hill", 2040)[1]
    assert derived(regional, "plain", "workers", "Twice hill", 2040, sex="female", age="25-64") == approx(
        0.8 * later[25:65].sum()
    )


def test_a_parent_is_the_sum_of_its_areas_each_on_its_own_rates(regional):
    college, city = (
        people(regional, "plain", f"Twice {name}", 2025)[:, 15:20].sum(axis=1) for name in ("college", "city")
    )
    expected = 0.1 * college[0] + 0.5 * city[0] + 0.4 * (college[1] + city[1])
    assert derived(regional, "plain", "workers", "Twice south", age="15-19") == approx(expected)


def test_a_later_rate_for_both_sexes_follows_those_by_sex(regional):
    men, women = people(regional, "plain", "Twice hill", 2030)[:, 20:40].sum(axis=1)
    assert derived(regional, "plain", "voters", "Twice hill", 2030) == approx(0.65 * men + 0.55 * women)


def test_a_remainder_takes_its_parents_rates(regional):
    whole, south = (people(regional, "Partly", area, 2025)[:, 6:12].sum() for area in ("Partly", "Partly south"))
    assert derived(regional, "Partly", "pupils", "Partly") == approx(south + 0.5 * (whole - south))


def test_no_figure_is_made_for_an_area_or_a_sex_without_rates(regional):
    rows = regional.select("distinct area_id, sex", "fct_derived_projections", scenario_id="plain", series_id="pupils")
    assert rows == [(f"Twice {name}", "both") for name in ("farm", "hill", "north")]


def test_rates_beyond_the_open_age_lie_between_their_groups(regional):
    oldest = people(regional, "plain", "Twice city", 2025)[:, 70].sum()
    assert 0.55 < derived(regional, "plain", "heads", "Twice city", age="70+") / oldest < 0.6


def test_a_series_is_null_where_the_projection_lacks_its_ages(regional):
    columns = "distinct derived_count is null, null_reason"
    where = {"scenario_id": "given coarsely", "mart": "fct_derived_projections"}
    assert regional.row(columns, series_id="pupils", **where) == (True, "ages_too_coarse")
    assert regional.row(columns, series_id="workers", **where) == (False, None)


@pytest.mark.slow
def test_an_assumption_that_would_change_nothing_fails_the_load_and_one_setting_uses_it(tmp_path):
    rows = [
        row | {"area_id": area, "person_count": 4 * row["person_count"]}
        for area in "AB"
        for row in ONE_AREA["population"]
    ]
    assumed = "scenario_id,area_id,tfr\nun_medium,A,2.4\n"
    tables = {"population": rows, "regional_assumptions.csv": assumed, "popledger.yml": "country: Curacao\n"}
    command = ["build", "--data", write_tables(tmp_path / "data", tables), "--warehouse", tmp_path / "w"]
    done = popledger(*command)
    assert done.returncode == 1
    assert "regional_assumptions.csv, row 2" in done.stderr
    assert "its subnational_method is auto, not own_rates" in done.stderr
    assert "At ages 20-29 that can be worse than constant shares" in done.stderr

    (tmp_path / "data/popledger.yml").write_text("country: Curacao\nsubnational_method: own_rates\n")
    (tmp_path / "data/regional_assumptions.csv").write_text(assumed.replace("2.4", "1.2"))
    assert popledger(*command).returncode == 0
    assert Built(tmp_path / "w").value("tfr", "fct_area_projection_rates", area_id="A", year=2030) == approx(1.2)
