"""Real censuses, with as few settings as a new user would write."""

import io
import shutil
import subprocess
import sys

import pandas as pd
import pytest
from pytest import approx
from support import EXAMPLE, ROOT, Built, popledger, real_file, write_tables

from popledger.reference import un
from popledger.reference.countries import COUNTRIES

pytestmark = pytest.mark.slow


def test_kenyas_census_and_one_line_give_47_counties_with_intervals(tmp_path):
    data = write_tables(tmp_path / "data", {"popledger.yml": "country: KEN"})
    shutil.copy(real_file("age_sex/kenya_2019_county_subcounty.parquet"), data)
    done = popledger("build", "--data", data, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    built = Built(tmp_path / "warehouse")
    rows = built.rows(
        """select depth, count(*), sum(person_count), bool_and(has_national_error
            and person_count_lower_95 < person_count_lower_80 and person_count_upper_80 > person_count)
        from fct_area_projection_intervals inner join dim_area using (area_id)
        where year = 2049 and depth < 2 group by all order by all"""
    )
    assert rows == [(0, 1, rows[0][2], True), (1, 47, approx(rows[0][2]), True)]
    assert built.value("person_count", "fct_area_projection_intervals", year=2019, area_id="Total") == approx(
        47_562_772
    )


def built_from_ghanas_censuses(tmp_path, more_tables):
    data = write_tables(tmp_path / "data", more_tables)
    for name in ("phc2021_district_single_age_sex.parquet", "region_crosswalk_16_to_10.csv"):
        shutil.copy(real_file(f"ghana/{name}"), data)
    pd.read_csv(EXAMPLE / "population.csv").query("census_id == 'GHA2010'").to_csv(data / "population.csv", index=False)
    done = popledger("build", "--data", data, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    return Built(tmp_path / "warehouse")


def test_ghanas_two_censuses_give_an_adjusted_base_and_a_series_for_the_ten_old_regions(tmp_path):
    dates = "census_id,census_date\nGHA2010,2010-09-26\nphc2021_district_single_age_sex,2021-06-27\n"
    settings = "country: Ghana\nbase: adjusted\nestimates: {}\n"
    built = built_from_ghanas_censuses(tmp_path, {"popledger.yml": settings, "censuses.csv": dates})
    # Both counts, moved by 87 days back and 4 days on at the 2.08% a year between them.
    series = built.rows(
        "select year, count(distinct area_id), sum(person_count) from bi_population_estimates group by 1 order by 1"
    )
    assert [row[:2] for row in series] == [(year, 10) for year in range(2010, 2022)]
    assert (series[0][2], series[-1][2]) == approx((24_537_070, 30_839_036), rel=1e-5)
    assert built.value("sum(person_count)", "bi_projection", year=2021) == approx(series[-1][2])
    assert built.select("distinct method", "fct_base_steps", step="smoothing") == [("arriaga",), ("graduation",)]
    assert built.failed_checks() == set()


def test_ghanas_districts_reach_the_projection_with_nobody_unexplained(tmp_path):
    built, everybody = built_from_ghanas_censuses(tmp_path, {"popledger.yml": "country: Ghana"}), 30_832_019
    census_id, top = built.row("census_id, area_id", "dim_scenario")
    assert built.value("sum(from_count)", "fct_ledger", step="read", census_id=census_id) == everybody
    assert built.row("from_count, to_count", "fct_ledger", step="base", area_id=top) == approx((everybody, everybody))
    assert built.row("count(distinct area_id), sum(person_count)", "bi_projection", year=2021) == (
        260,
        approx(everybody),
    )
    assert built.value("max(abs(unexplained_count))", "fct_ledger") == 0
    assert built.value("count(*)", "dim_projected_area", parent_id=top, method="capped_trend") == 16
    change = {"area_id": top, "variant": "textbook", "subgroup": "all", "sex": "both"}
    assert built.row("first_count, second_count, flag", "fct_intercensal_change", **change) == (
        24_658_823,
        everybody,
        None,
    )


def test_the_rough_totals_of_a_country_are_near_those_of_the_uns_revision_of_2019():
    files = (pd.read_csv(real_file(f"wpp/wpp2019/pop{sex}.txt"), sep="\t") for sex in "MF")
    theirs = 1000 * pd.concat(files).groupby("country_code")["2000"].sum()
    codes = pd.read_csv(COUNTRIES).set_index("m49")["iso3"]
    ours = {number: un.Country(codes[number], "").people()[2000] for number in theirs.index}
    # Within what `bases_are_near_the_un` allows, so that a true census draws no warning.
    assert ours == approx(theirs.to_dict(), rel=0.15)


def test_ten_year_errors_and_coverage_on_the_panels():
    printed = subprocess.check_output(
        [sys.executable, ROOT / "benchmarks" / "areas.py", real_file("area_panels")], text=True
    )
    scores = pd.read_csv(io.StringIO(printed)).query("country == 'mean'").set_index("subnational_method")
    assert scores.loc["auto", "error_pct"] < 0.72 * scores.loc["constant_shares", "error_pct"]
    assert scores["in_80_pct"].between(75, 85).all()
