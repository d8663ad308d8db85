"""Folders whose people are easily lost, invented or made absurd after a right reading. All figures are invented."""

import json
import shutil
from pathlib import Path

import pytest
from pytest import approx
from support import popledger, write_tables

pytestmark = pytest.mark.slow

CASES = Path(__file__).with_name("cases")


@pytest.fixture
def case(build_once):
    def build(name):
        return build_once(f"case {name}", lambda data: shutil.copytree(CASES / name, data, dirs_exist_ok=True))

    return build


def refusal(name, status, tmp_path, command="build"):
    done = popledger(command, "--data", CASES / name, cwd=tmp_path)
    assert done.returncode == status, done.stderr
    return done.stderr


def projected(built, year, **where):
    return built.by(
        "area_id", "value", "fct_projection_indicators", indicator_name="person_count", sex="both", year=year, **where
    )


def warned(built, check_name):
    [(rows,)] = built.select("example_rows", "checks", check_name=check_name, status="failed")
    return json.loads(rows)


def test_a_merged_area_stays_in_the_nation(case):
    built = case("merged_area")
    assert built.by("census_id", "person_count", "fct_population_totals", area_id="POL") == {
        "C2011": 38_000_000,
        "C2021": 37_900_000,
    }
    assert built.value("sum(person_count)", "bi_population", census_id="C2011", level_0_name="Poland") == 38_000_000
    assert built.select("distinct flag", "fct_intercensal_change") == [(None,)]


def test_a_city_that_is_its_own_only_district_is_counted_once(case):
    built = case("only_child")
    assert built.value("person_count", "fct_population_totals", area_id="KOR") == 51_800_000
    base = projected(built, 2020)
    assert (base["KOR"], base["New City"], base["New City District"]) == approx((51_800_000, 2_100_000, 2_100_000))


def test_a_partial_list_leaves_a_remainder(case):
    built = case("partial_list")
    assert projected(built, 2020) == approx({"North": 1_000_000, "Ash": 300_000, "Birch": 200_000})
    shown = dict(built.rows("select area_name, sum(person_count) from bi_projection where year = 2020 group by all"))
    assert shown == approx({"Rest of North": 500_000, "Ash": 300_000, "Birch": 200_000})
    ledger = built.row("from_count, to_count, explained_count, explanation", "fct_ledger", step="parts")
    assert ledger == (1_000_000, 500_000, -500_000, "a remainder")
    assert built.failed_checks() == {"parents_have_no_remainder"}


def test_a_misspelt_parent_is_refused(tmp_path):
    assert "areas.csv, row 7: the parent 'Natoin' has no row, and is likely 'Nation'" in refusal(
        "parent_misspelt", 2, tmp_path
    )


def test_a_region_without_a_parent_is_refused_with_the_parent_that_lacks_it(tmp_path):
    said = refusal("region_without_parent", 1, tmp_path)
    assert "area_id Lake Side, person_count 2,300,000, likely_parent_area_id Nation, parent_lacks 2,300,000" in said


def test_a_files_total_is_the_area_that_holds_its_regions(case):
    built = case("region_under_total")
    assert built.value("sum(person_count)", "bi_population") == 24_700_000
    base = projected(built, 2010)
    assert (base["Nation"], base["North"], base["Lake Side"]) == approx((24_700_000, 4_800_000, 2_300_000))


def test_people_of_unknown_age_and_sex_are_in_the_base(case):
    built = case("unknown_age_base")
    stated = dict(built.rows("select sex, sum(person_count) from fct_population group by sex"))
    base = dict(built.rows("select sex, sum(person_count) from fct_projection where year = 2020 group by sex"))
    assert '<dt>People, 2020</dt><dd class="figure">1,000,000</dd>' in built.report
    # Each sex takes its own 6,000 and 5,000 of unknown age, and then its share of the 4,000 who have neither.
    assert base == approx(
        {"both": 1_000_000, "male": (stated["male"] + 6000) / 0.996, "female": (stated["female"] + 5000) / 0.996}
    )


def test_an_extra_digit_fails_the_load_at_its_cell_unless_that_is_allowed(tmp_path):
    said = refusal("extra_digit", 1, tmp_path)
    assert "census_2020.csv: most_likely_wrong cell C3 (North, male, 0-4) is 3,303,600, and would be 330,360" in said
    forced = popledger("build", "--data", CASES / "extra_digit", "--allow-failed-checks", cwd=tmp_path)
    assert forced.returncode == 0
    assert "step read, census_id census_2020, area_id North, from_count 4,800,000, to_count 7,773,240" in forced.stderr


def test_two_versions_of_a_census_share_one_trend_and_give_no_growth(case):
    built = case("adjusted_copy")
    assert built.select("distinct first_census_id, second_census_id", "fct_intercensal_change") == [("C2010", "C2020")]
    assert built.select("*", "fct_backtest") == []
    for scenario in ("counted", "adjusted"):
        people = projected(built, 2040, scenario_id=scenario)
        assert people["City"] / people["Nation"] == approx(0.39, abs=0.005)
    assert "a year since 2020" not in built.report
    assert "no growth is given between them: C2020 and then C2020_adjusted" in built.stderr


def test_growth_beside_a_new_area_says_so(case):
    built = case("split_area")
    flags = built.by("area_id", "flag", "fct_intercensal_change", variant="textbook", sex="both")
    assert flags == {"Nation": "parts_changed"} | dict.fromkeys(["North", "South"], "boundaries_may_have_changed")
    assert [row["in_only_one_census"] for row in warned(built, "boundaries_are_unchanged")] == ["Far North"]
    assert "a change of boundaries may be part of that" in built.value(
        "finding", "fct_findings", finding_id="population"
    )


def test_a_camp_is_warned_of_and_never_has_fewer_women_than_its_census(case):
    built = case("area_sex_ratios")
    assert "Camp" in {row["area_id"] for row in warned(built, "projected_sex_ratios_are_usual")}
    # It was counted with 91 men and one woman.
    assert built.rows(
        """select max(males / females) from (
            select sum(person_count) filter (where sex = 'male') as males,
                sum(person_count) filter (where sex = 'female') as females
            from bi_projection where area_id = 'Camp' group by scenario_id, year, age_group having males > 0.01
        )"""
    ) == [(approx(91),)]


def test_an_absurd_life_expectancy_stands_beside_the_uns(case):
    built = case("brass_region")
    women = next(row for row in warned(built, "projected_life_expectancy_is_usual") if row["sex"] == "female")
    assert (women["e0"], women["un_e0"]) == approx((85.5, 66.5), abs=0.3)
    [row] = warned(built, "scenarios_use_sound_estimates")
    assert (row["female_e0"], row["un_female_e0"]) == approx((women["e0"], women["un_e0"]))


def test_a_jump_in_the_first_year_is_warned_of(case):
    [row] = warned(case("first_year_jump"), "bases_agree_with_their_rates")
    assert (row["ages"], row["at_census"], row["change_pct"]) == ("80+", approx(593_870), approx(-12, abs=0.5))


def test_total_in_a_control_total_is_the_sum_of_the_areas_at_the_top(case, tmp_path):
    assert case("control_total_of_total").value("status", "checks", check_name="control_totals_are_met") == "passed"
    data = shutil.copytree(CASES / "control_total_of_total", tmp_path / "data")
    done = popledger(
        "check",
        "--data",
        write_tables(data, {"control_totals.csv": "census_id,area_id,person_count\nC2020,Total,999999\n"}),
    )
    assert (done.returncode, "control_total 999,999, counted 1,000,000" in done.stderr) == (1, True)


def test_findings_name_each_area_at_the_top(case):
    built = case("control_total_of_total")
    assert built.by("area_id", "finding", "fct_findings", finding_id="population") == {
        "North": "North: There were 612,000 people of stated age and sex in 2020.",
        "South": "South: There were 388,000 people of stated age and sex in 2020.",
    }
    assert "2 areas, not summed" in built.report
    assert "People, 2020" not in built.report


def test_check_finds_what_only_the_models_know(tmp_path):
    assert "urban_growth_difference_is_known" in refusal("urban_check_late", 1, tmp_path, "check")
    assert list(tmp_path.iterdir()) == []


def test_a_census_is_compared_with_its_country_in_its_own_year(case, tmp_path):
    assert projected(case("size_guard_refuses"), 2004) == approx({"Nation": 744_000})
    assert "starts from 16,000,000 people, but Poland had" in refusal("size_guard_passes", 2, tmp_path)


def test_a_country_may_have_its_accents(case):
    assert "un_medium (Cote d'Ivoire)" in case("country_with_accent").stderr


def test_a_census_of_1999_takes_the_uns_earliest_rates(case):
    built = case("census_of_1999")
    assert projected(built, 1999) == approx({"Nation": 28_700_000})
    tfr = built.by("year", "value", "fct_projection_assumptions", measure="tfr")
    assert tfr[1999] == tfr[2000] > tfr[2001]
    assert "its earliest rates and migrants serve" in built.stderr


def test_urban_and_rural_are_projected_as_their_sum_with_a_note_on_their_share(case):
    built = case("urban_share_held")
    assert projected(built, 2020) == approx({"Nation": 30_700_000})
    assert "though it rose from 44% to 55%" in built.stderr


def test_ten_year_groups_are_not_projected_for_the_true_reason(case):
    assert "not projected: C2019, as it lacks single ages or five-year groups" in case("ten_year_groups").stderr
