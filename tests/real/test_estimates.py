"""Offices' own estimates, from their censuses and registers. Errors are mean absolute percentages."""

import pandas as pd
import pytest
from pytest import approx
from support import Built, popledger, real_file

pytestmark = pytest.mark.slow


def built_from(name, tmp_path):
    done = popledger("build", "--data", real_file(f"estimates/{name}/data"), cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    return Built(tmp_path / "warehouse")


def error_pct(built, official, keys, condition):
    [found] = built.rows(
        f"""select count(*), 100 * avg(abs(ours.person_count / theirs.person_count - 1))
        from (select *, age_start::varchar as age from fct_population_estimates) as ours
        inner join '{real_file(f"estimates/{official}")}' as theirs using (area_id, year{keys})
        where {condition}"""
    )
    return found


def test_england_and_wales(tmp_path):
    built, official = built_from("england_wales", tmp_path), "england_wales/official.csv"
    assert error_pct(built, official, "", "year between 2012 and 2020") == (318 * 9, approx(0.17, abs=0.01))
    assert error_pct(built, official, "", "year > 2021") == (318 * 3, approx(0.04, abs=0.01))


def test_the_counties_of_the_united_states(tmp_path):
    built = built_from("us_counties", tmp_path)
    assert error_pct(built, "us_counties/official.parquet", "", "true") == (31_140, approx(0.37, abs=0.01))


def test_swedens_counties_by_age_and_its_rates(tmp_path):
    built, condition = built_from("sweden", tmp_path), "year between 2002 and 2010 and age_start < 90"
    assert error_pct(built, "sweden/official.parquet", ", sex, age", condition) == (34_020, approx(1.30, abs=0.01))
    in_2010 = {"area_id": "Sweden", "year": 2010}
    assert built.row("value, flag", "fct_vital_rates", measure="tfr", **in_2010) == (approx(1.98, abs=0.005), None)
    e0 = built.by("sex", "ex", "fct_observed_life_tables", age_start=0, **in_2010)
    assert (e0["male"], e0["female"]) == approx((79.5, 83.5), abs=0.05)


def test_new_zealands_census_with_its_survey(tmp_path):
    built = built_from("new_zealand", tmp_path)
    for sex, age, official in pd.read_csv(real_file("estimates/new_zealand/official.csv")).itertuples(index=False):
        first, _, last = age.rstrip("+").partition("-")
        [(found,)] = built.rows(
            "select sum(person_count) from fct_base_population where sex = ? and age_start between ? and ?",
            *(sex, int(first), int(last or 999)),
        )
        assert found == approx(official, rel=0.0006)
