"""Yearly estimates and rates from simulated registers, against their truth."""

from datetime import date

import numpy as np
import pytest
from cases import cycle
from pytest import approx
from support import popledger, write_tables


def estimate(built, area_id, year):
    return built.by("age_start", "person_count", "fct_population_estimates", area_id=area_id, year=year, sex="both")


def truth(births, year, start=0, end=None):
    return cycle.people(births, cycle.years_since_2000(date(year, 7, 1)), start, end)


def span(built, area_id, columns, basis="intercensal"):
    return built.row(columns, "fct_estimate_spans", area_id=area_id, basis=basis)


def test_the_error_of_closure_is_spread_evenly(registered):
    """1,000 people, 20 a year recorded, and 1,300 ten years on."""
    assert estimate(registered, "Plain", 2005) == approx({0: 1150}, abs=0.1)
    assert span(registered, "Plain", "error_count, error_meaning") == (approx(100, abs=0.1), "error_of_closure")
    assert estimate(registered, "Plain", 2013) == approx({0: 1360}, abs=0.1)


@pytest.mark.parametrize("year", [2000, 2005, 2010, 2013])
@pytest.mark.parametrize(("area_id", "births"), [("North", 20_000), ("South", 10_000), ("Land", 30_030)])
def test_estimates_follow_the_truth_from_censuses_on_other_days_and_across_a_split(registered, area_id, births, year):
    found = estimate(registered, area_id, year)
    assert sum(found.values()) == approx(truth(births, year), rel=1e-4)
    assert [found[age] for age in range(80)] == approx([truth(births, year, x, x + 1) for x in range(80)], rel=0.01)


def test_the_adjusted_base_gives_the_same_series(adjusted):
    assert span(adjusted, "South", "is_adjusted, from_date, to_date") == (True, date(2000, 7, 1), date(2010, 7, 1))
    assert sum(estimate(adjusted, "South", 2005).values()) == approx(truth(10_000, 2005), rel=1e-4)


def test_they_run_as_far_as_the_registers_and_say_which_are_postcensal(registered):
    bases = registered.by("year", "basis", "fct_population_estimates", area_id="North", sex="male", age_start=0)
    assert bases == {year: "intercensal" if year <= 2010 else "postcensal" for year in range(2000, 2014)}
    assert registered.value("bool_and(is_simulated)", "fct_population_estimates")


@pytest.mark.parametrize("area_id", ["Bare", "Gappy"])
def test_without_a_whole_register_the_censuses_and_a_life_table_serve(registered, area_id):
    assert span(registered, area_id, "birth_source, death_source") == ("second_census", "life_table")
    found = estimate(registered, area_id, 2005)
    assert [found[age] for age in range(80)] == approx([truth(900, 2005, x, x + 1) for x in range(80)], rel=0.01)
    assert span(registered, "Bare", "null_reason", "postcensal") == ("no_registers",)
    assert "registers_cover_their_spans" in registered.failed_checks()


def test_areas_add_to_their_parent_and_the_view_counts_everybody_once(registered):
    parts = [estimate(registered, area, 2004) for area in ("North", "South", "Hamlet")]
    assert {age: sum(part[age] for part in parts) for age in parts[0]} == approx(estimate(registered, "Land", 2004))
    shown = registered.value("sum(person_count)", "bi_population_estimates", year=2012, level_0_name="Land")
    assert shown == approx(truth(30_030, 2012), rel=1e-4)


def test_every_registered_event_is_in_the_components(registered):
    found = registered.row(
        "birth_count, death_count", "fct_estimate_components", area_id="Land", sex="both", to_date=date(2006, 7, 1)
    )
    events = (cycle.born, cycle.died)
    assert found == approx([each(30_030, 2005) * 184 / 365 + each(30_030, 2006) * 181 / 365 for each in events])


def test_rates_are_those_that_made_the_events(registered):
    rates = dict(
        registered.rows(
            """select measure, value from fct_vital_rates
            where area_id = 'South' and year = 2008 and sex = 'both' and age_start is null"""
        )
    )
    who = [8.86, 8.69, 8.6, 8.47, 8.22, 7.93, 7.61, 7.15, 6.59, 6.04]
    who += [5.37, 4.55, 3.72, 2.96, 2.21, 1.52, 0.91, 0.44, 0.195]
    starts = list(range(0, 95, 5))
    by_age = [cycle.died(1, 2008, *ages) / cycle.people(1, 8.5, *ages) for _, *ages in cycle.groups_of(starts)]
    expected = {
        "crude_birth_rate_per_1000": 1000 / cycle.people(1, 0),
        "tfr": 35 / cycle.people(100 / 205, 0, 15, 50),
        "mean_age_of_childbearing": 32.5,
        "crude_death_rate_per_1000": 1000 * cycle.died(1, 2008) / cycle.people(1, 8.5),
        "standardised_death_rate_per_1000": 1000 * np.average(by_age, weights=who),
        "imr_per_1000": 1000 * cycle.died(1, 2008, 0, 1) / cycle.born(1, 2008),
    }
    assert rates == approx(expected, rel=0.005)
    totals = registered.row("value, null_reason", "fct_vital_rates", area_id="Plain", year=2008, measure="tfr")
    assert totals == (None, "ages_too_coarse")


@pytest.mark.parametrize(("area_id", "method", "standard"), [("North", "direct", None), ("Hamlet", "topals", "Land")])
def test_life_expectancy_is_that_of_the_true_hazards(registered, area_id, method, standard):
    columns = f"ex, {cycle.E0} between ex_lower_95 and ex_upper_95, method, standard_area_id"
    found = registered.row(columns, "fct_observed_life_tables", area_id=area_id, year=2008, sex="female", age_start=0)
    assert found == (approx(cycle.E0, abs=0.1), True, method, standard)


def test_small_areas_pool_their_years_if_asked(adjusted):
    where = {"year": 2008, "sex": "both", "measure": "crude_death_rate_per_1000"}
    pooled = adjusted.row("year_from, year_to, event_count", "fct_vital_rates", area_id="Hamlet", **where)
    assert pooled == (2007, 2009, approx(sum(cycle.died(30, year) for year in (2007, 2008, 2009))))
    assert adjusted.row("year_from, year_to", "fct_vital_rates", area_id="North", **where) == (2008, 2008)


def test_an_incomplete_register_is_flagged_and_carries_nobody_beyond_the_census(registered):
    for mart in ("fct_vital_rates", "fct_observed_life_tables"):
        flagged = registered.select("distinct area_id, round(completeness_pct, -1)", mart, flag="deaths_incomplete")
        assert flagged == [("Lax", 50)]
    assert span(registered, "Lax", "null_reason", "postcensal") == ("deaths_incomplete",)
    assert "miss many deaths" in registered.value(
        "finding", "fct_findings", finding_id="registered_rates", area_id="Lax"
    )


@pytest.mark.slow
def test_a_scenario_cannot_take_its_level_from_an_incomplete_register(tmp_path):
    scenario = cycle.adjusted_tables()["scenarios"][0] | {"area_id": "Lax", "base": "reported"}
    done = popledger(
        "build", "--data", write_tables(tmp_path / "data", cycle.tables() | {"scenarios": [scenario]}), cwd=tmp_path
    )
    assert (done.returncode > 0, "many deaths are not registered. Assume its e0" in done.stderr) == (True, True), (
        done.stderr
    )
