"""A load after a change rebuilds only what depends on it, and equals a full rebuild."""

import re
import shutil

import pytest
from pytest import approx
from support import EXAMPLE, ONE_AREA, Built, mart_sums, popledger, write_tables


@pytest.mark.slow
def test_each_change_is_rebuilt_as_far_as_it_reaches(example_copy, tmp_path):
    data, built_names = shutil.copytree(EXAMPLE, tmp_path / "data"), set()
    # dbt writes the SQL of each model that it runs.
    statements = tmp_path / "warehouse/private/dbt/run"

    def build_after(name, old, new, *flags):
        text = (data / name).read_text()
        assert old in text
        (data / name).write_text(text.replace(old, new))
        shutil.rmtree(statements, ignore_errors=True)
        done = popledger("build", "--data", data, "--allow-failed-checks", *flags, cwd=tmp_path)
        assert done.returncode == 0, done.stderr
        built_names.update(path.stem for path in statements.rglob("*.sql"))
        return sum(map(int, re.findall(r"models: (\d+) of \1\b", done.stderr)))

    assert build_after("areas.csv", "Ghana", "Republic of Ghana") > 100
    # The areas are rebuilt and found the same, so no census model runs.
    assert 0 < build_after("resident_baseline.csv", "Volta,2010-09,2", "Volta,2010-09,3") < 25
    assert 5 < build_after("area_rates.csv", "gss_urban", "who_2005") < 25

    built_names.clear()
    build_after("scenarios.csv", "Medium", "Middle")
    assert "fct_projection" in built_names
    assert not built_names & {"fct_population", "fct_age_indices", "fct_net_migration", "fct_intercensal_change"}

    build_after("areas.csv", "GHA", "GHA", "--warehouse", "whole")
    assert mart_sums(example_copy) == approx(mart_sums(Built(tmp_path / "whole")))
    assert example_copy.rows("select whipple(age, 1) from range(100) as people (age)") == [(100,)]


def test_the_marts_of_subjects_without_input_are_empty_and_described(one_area, example):
    columns = """select table_name, column_index, column_name, data_type, comment from duckdb_columns()
        where schema_name in ('marts', 'quality') order by all"""
    assert one_area.rows(columns) == example.rows(columns)
    assert one_area.value("count(*)", "fct_population") == 3 * 17
    assert [one_area.value("count(*)", mart) for mart in ("fct_projection", "fct_residents", "bi_projection")] == [
        0
    ] * 3
    assert one_area.select("table_name", "duckdb_tables()", table_name="int_projection__cohorts") == []


@pytest.mark.slow
def test_a_subject_comes_and_goes_with_its_input(one_area, tmp_path):
    built = Built(shutil.copytree(one_area.folder, tmp_path / "warehouse"))
    later = [row | {"census_id": "C2030", "person_count": 1.1 * row["person_count"]} for row in ONE_AREA["population"]]
    data = write_tables(tmp_path / "data", {"population": ONE_AREA["population"] + later})
    popledger("build", "--data", data, cwd=tmp_path).check_returncode()
    assert built.select("distinct round(second_count / first_count, 9)", "fct_intercensal_change") == [(1.1,)]
    popledger("build", "--data", write_tables(data, ONE_AREA), cwd=tmp_path).check_returncode()
    assert mart_sums(built) == approx(mart_sums(one_area))


@pytest.mark.slow
def test_a_name_is_changed_to_one_that_duckdb_hashes_alike(tmp_path):
    for name in ("Region 0 Block 0", "Region 9 Block 7"):
        rows = [row | {"area_id": name} for row in ONE_AREA["population"]]
        data = write_tables(tmp_path / "data", {"population": rows})
        popledger("build", "--data", data, cwd=tmp_path).check_returncode()
        assert Built(tmp_path / "warehouse").select("distinct area_id", "fct_population") == [(name,)]
