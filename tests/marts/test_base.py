"""The adjusted base of simulated censuses, against their truth."""

from datetime import date
from math import exp

import pytest
from cases import cycle
from pytest import approx
from support import ONE_AREA, Built, popledger, write_tables

MID_2010 = cycle.years_since_2000(date(2010, 7, 1))


def by_age(built, area_id, sex="both", census_id="B"):
    return built.by("age_start", "person_count", "fct_base_population", census_id=census_id, area_id=area_id, sex=sex)


def method_of(built, area_id, step):
    return built.row("method, reason", "fct_base_steps", census_id="B", area_id=area_id, step=step)


def test_a_count_is_moved_to_mid_year_by_its_growth(adjusted):
    for area, births in [("North", 20_000), ("Cape", 4_000), ("Land", 30_030)]:
        found = adjusted.row("reference_date, person_count", "fct_base_totals", census_id="B", area_id=area)
        assert found == (date(2010, 7, 1), approx(cycle.people(births, MID_2010), rel=2e-5))
    assert by_age(adjusted, "North")[30] == approx(cycle.people(20_000, MID_2010, 30, 31), rel=2e-5)


def test_with_no_growth_a_count_stays_on_its_day_and_says_so(adjusted):
    assert adjusted.value("reference_date", "fct_base_totals", area_id="Heaped") == date(2010, 10, 20)
    assert "no growth is known" in method_of(adjusted, "Heaped", "date")[1]
    assert "bases_are_on_the_reference_day" in adjusted.failed_checks()


def test_unknown_sexes_are_shared_and_both_margins_of_a_survey_are_met(adjusted):
    steps = adjusted.by("step", "[from_count, to_count]", "fct_base_steps", area_id="Surveyed")
    assert (steps["unknown"], steps["coverage"]) == (approx([18_500, 19_000]), approx([19_000, 20_000]))
    assert adjusted.value("person_count", "fct_base_totals", area_id="Town") == approx(8000 / 0.9)
    assert adjusted.value("remainder_count", "fct_base_totals", area_id="Surveyed") == approx(20_000 - 8000 / 0.9)
    assert adjusted.by("area_id", "applied_undercount_pct", "fct_coverage") == approx({"Surveyed": 5, "Town": 10})


def test_an_early_open_group_is_spread_along_the_life_table(adjusted):
    time, found = cycle.years_since_2000(cycle.CENSUSES["B"]), by_age(adjusted, "Early end")
    assert method_of(adjusted, "Early end", "open_age")[0] == "opag"
    assert sum(found.values()) == approx(cycle.people(9000, time))
    assert [found[age] for age in (40, 70, 85)] == approx(
        [cycle.people(9000, time, x, x + 1) for x in (40, 70, 85)], rel=0.02
    )


def test_heaps_are_evened_out_within_their_groups(adjusted):
    counted = adjusted.by("age_start", "person_count", "fct_population", area_id="Heaped", sex="male")
    found = by_age(adjusted, "Heaped", "male")
    assert method_of(adjusted, "Heaped", "smoothing")[0] == "graduation"
    assert sum(found[age] for age in range(40, 45)) == approx(sum(counted[age] for age in range(40, 45)))
    assert found[40] == approx((found[39] + found[41]) / 2, rel=0.002)


def test_irregular_groups_are_smoothed_as_arriaga_does(adjusted):
    counted = adjusted.by("age_start", "person_count", "fct_population", area_id="Rough", sex="female")
    found = by_age(adjusted, "Rough", "female")
    before, decade, after = (counted[age] + counted[age + 5] for age in (20, 30, 40))
    assert method_of(adjusted, "Rough", "smoothing")[0] == "arriaga"
    assert sum(found[age] for age in range(35, 40)) == approx((-before + 11 * decade + 2 * after) / 24)
    assert sum(found.values()) == approx(sum(counted.values()))


def test_a_real_excess_of_men_is_not_smoothed(adjusted):
    method, reason = method_of(adjusted, "Camps", "smoothing")
    assert (method, "real imbalance" in reason) == ("none", True)
    assert adjusted.value("moved_count", "fct_base_steps", area_id="Camps", step="smoothing") == 0


def test_a_table_of_adults_has_no_base(adjusted):
    assert adjusted.row("person_count, null_reason", "fct_base_totals", area_id="Adults") == (
        None,
        "ages_or_sexes_missing",
    )


def test_areas_add_to_their_parent_at_every_age(adjusted):
    parts = [by_age(adjusted, area, "female") for area in cycle.LAND]
    assert {age: sum(part[age] for part in parts) for age in parts[0]} == approx(by_age(adjusted, "Land", "female"))


def test_a_projection_starts_from_it_and_keeps_the_growth_of_the_registered_rates(adjusted):
    def projected(year, area_id="Land"):
        return adjusted.value("sum(person_count)", "fct_projection", year=year, area_id=area_id, sex="both")

    assert adjusted.select("distinct reference_date", "fct_projection", year=2010) == [(date(2010, 7, 1),)]
    assert projected(2010, "Cape") == approx(sum(by_age(adjusted, "Cape").values()))
    assert projected(2030) == approx(cycle.people(30_030, MID_2010 + 20), rel=0.005)
    assert adjusted.value("max(abs(unexplained_count))", "fct_ledger") == 0


def test_the_report_says_what_was_done_and_why(adjusted):
    finding = adjusted.value("finding", "fct_findings", finding_id="adjusted_base", area_id="Surveyed")
    assert "20,000 people on 1 July 2010, from 19,000 counted" in finding
    assert "a net undercount of 5.0% was corrected" in finding
    assert "The pyramid before and after" in adjusted.report


@pytest.mark.slow
def test_missed_children_are_rebuilt_and_other_steps_obey_their_settings(tmp_path):
    time = cycle.years_since_2000(cycle.CENSUSES["B"])
    rate = 1 / cycle.people(cycle.SEX_SHARES["female"], 0, 15, 50)
    tables = {name: cycle.tables()[name] for name in ("censuses", "life_tables")} | {
        "population": cycle.census("B", "A", 9000, factor=lambda _, age: 0.8 if age < 10 else 1),
        "fertility_rates": [{"fertility_id": "f", "age": f"{age}-{age + 4}", "asfr": rate} for age in range(15, 50, 5)],
        "coverage": [{"census_id": "B", "area_id": "Total", "net_undercount_pct": 5}],
        "popledger.yml": "base:\n  children: basepop\n  smoothing: none\n  growth_pct: 2\n",
    }
    done = popledger("build", "--data", write_tables(tmp_path / "data", tables), cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    found, moved = by_age(Built(tmp_path / "warehouse"), "A"), exp(0.02 * -111 / 365.25) / 0.95
    truth = [moved * cycle.people(9000, time, age, age + 1) for age in range(11)]
    assert [found[age] for age in range(10)] == approx(truth[:10], rel=0.01)
    assert found[10] == approx(truth[10])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("C2020,Z,0+,2", "coverage.csv, row 2: population has no complete count of Z"),
        ("C2020,A,0-17,2", "coverage.csv, row 2: no age group of census C2020 begins at 18"),
    ],
)
def test_coverage_that_fits_no_count_is_refused(tmp_path, row, words):
    tables = ONE_AREA | {"coverage.csv": f"census_id,area_id,age,net_undercount_pct\n{row}\n"}
    done = popledger("build", "--data", write_tables(tmp_path / "data", tables), cwd=tmp_path)
    assert (done.returncode > 0, words in done.stderr) == (True, True), done.stderr
