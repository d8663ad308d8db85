"""Deaths, mothers, parities and net migrants as they are printed: beside the people, and over a total.

The figures are invented.
"""

import shutil
from pathlib import Path

import pandas as pd
import pytest
from support import Built, popledger, rows_of, write_tables

from popledger.errors import InputError
from popledger.intake.data_folder import read_folder
from popledger.load.checking import check_folder

CASES = Path(__file__).with_name("cases")
OF_CENSUS = "census_id: C2020, area_id: A"
CONSTANTS = {
    "deaths": f"{OF_CENSUS}, sex: both",
    "mothers": OF_CENSUS,
    "parities": OF_CENSUS,
    "net_migration": "scenario_id: own, year: 2020, sex: both",
    "cdr_homes": "month: 2021-07",
}


def folder_of(folder, table, lines, constants=None, more=""):
    """`lines` are parted by semicolons."""
    settings = f"files: {{{table}.csv: {{constants: {{{constants or CONSTANTS[table]}}}, {more}}}}}"
    return write_tables(folder, {f"{table}.csv": lines.replace(";", "\n"), "popledger.yml": settings})


def total(inputs, table, column):
    return sum(count for (count,) in rows_of(inputs, table, column))


def compared(inputs):
    return sorted((row["age"], row["person_count"], row["parts"]) for row in inputs.findings["subtotals"].to_pylist())


def test_the_population_is_not_taken_for_the_deaths():
    assert total(read_folder(CASES / "pop_as_deaths"), "deaths", "death_count") == 8169


def test_a_total_row_proves_the_deaths():
    inputs = read_folder(CASES / "deaths_total_row")
    assert total(inputs, "deaths", "death_count") == 8169
    assert compared(inputs) == [("0+", 3761, 3761), ("0+", 4408, 4408)]


@pytest.mark.slow
def test_deaths_with_a_total_row_load(tmp_path):
    done = popledger("build", "--data", CASES / "deaths_total_row", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    built = Built(tmp_path / "warehouse")
    assert built.value("sum(death_count)", "popledger_steps.int_estimation__deaths", sex="both") == 8169
    assert built.value("status", "checks", check_name="subtotals_match_their_parts") == "passed"


@pytest.mark.parametrize(
    ("table", "column", "lines"),
    [
        ("deaths", "death_count", "Age,Deaths,Population,Death rate;0-4,10,1000,0.01;5+,20,2000,0.01"),
        ("deaths", "death_count", "Age,Total,Number of deaths;0-4,1000,10;5+,2000,20"),
        ("deaths", "death_count", "Age,N,death_count;0-4,1000,10;5+,2000,20"),
        ("deaths", "death_count", "Edad,Población,Defunciones;0-4,1000,10;5+,2000,20"),
        ("net_migration", "net_count", "Age,Pop,Net migrants;0-4,1000,-10;5+,2000,40"),
        ("cdr_homes", "subscriber_count", "area,population,subscribers;A,1000,10;B,2000,20"),
    ],
)
def test_a_table_takes_its_own_counts(tmp_path, table, column, lines):
    assert total(read_folder(folder_of(tmp_path, table, lines)), table, column) == 30


@pytest.mark.parametrize(
    "lines",
    [
        "Age,Male pop,Female pop,Male deaths,Female deaths;0-4,900,800,4,3;5+,700,600,2,1",
        ",Population,,Deaths,;Age,Male,Female,Male,Female;0-4,900,800,4,3;5+,700,600,2,1",
        "Age,Males,Females,Deaths;0-4,4,3,7;5+,2,1,3",
    ],
)
def test_deaths_by_sex_are_found_among_other_columns(tmp_path, lines):
    inputs = read_folder(folder_of(tmp_path, "deaths", lines, OF_CENSUS))
    assert rows_of(inputs, "deaths", "sex", "death_count") == [("female", 1), ("female", 3), ("male", 2), ("male", 4)]


@pytest.mark.parametrize(
    ("lines", "words", "remedy"),
    [
        ("Age,Population;0-4,10;5+,20", "it has no column death_count", "table: deaths"),
        ("Age,Total,Décès;0-4,1000,10;5+,2000,20", "could be 'Décès' or 'Total'", "columns: {death_count: Décès}"),
        ("Age,Deaths;0-4,10;5+,20;Total,300", "in row 4, is 300 against 30", "leave_out: ['0+']"),
    ],
)
def test_deaths_in_doubt_are_refused_until_a_setting_settles_them(tmp_path, lines, words, remedy):
    with pytest.raises(InputError, match=words):
        read_folder(folder_of(tmp_path, "deaths", lines))
    assert total(read_folder(folder_of(tmp_path, "deaths", lines, more=remedy)), "deaths", "death_count") == 30


@pytest.mark.parametrize(
    ("table", "lines", "ages", "totals"),
    [
        (
            "deaths",
            "Age,Deaths;0,4;1-4,6;0-4,10;5+,20;Not stated,5;Total deaths,35",
            ["0", "1-4", "5+", "unknown"],
            [("0+", 35), ("0-4", 10)],
        ),
        ("deaths", "Age,Deaths;Total,35", ["0+"], []),
        (
            "mothers",
            "Age,Women,CEB,Children surviving;15-19,100,10,9;20-24,90,60,50;Total,190,70,59",
            ["15-19", "20-24"],
            [("0+", 59), ("0+", 70), ("0+", 190)],
        ),
        ("mothers", "Age,CEB;15-19,10;20-24,60;15-24,70", ["15-19", "20-24"], [("15-24", 70)]),
        (
            "parities",
            "Age,Parity,Women;15-19,0,80;15-19,1,20;15-19,Total,100;20-24,0,30;Total,0,110;Total,1,20",
            ["15-19", "15-19", "20-24"],
            [("0+", 20), ("0+", 110), ("15-19", 100)],
        ),
        ("net_migration", "Age,Net;0-4,-900;5+,200;Total,-700", ["0-4", "5+"], [("0+", -700)]),
    ],
)
def test_totals_are_taken_out_and_set_beside_their_parts(tmp_path, table, lines, ages, totals):
    inputs = read_folder(folder_of(tmp_path, table, lines))
    assert [age for (age,) in rows_of(inputs, table, "age")] == ages
    assert compared(inputs) == [(age, count, count) for age, count in totals]


@pytest.mark.parametrize(
    ("table", "lines", "failed"),
    [
        ("deaths", "Age,Deaths;0-4,1000;5+,2000;Total,3003", "subtotals_match_their_parts"),
        ("net_migration", "Age,Net;0-4,-1000;5+,-2000;Total,-3030", "subtotals_match_their_parts"),
        ("deaths", "Age,Deaths;0,4;0-4,10;5+,20", "ages_do_not_overlap"),
    ],
)
def test_a_total_that_is_a_little_off_or_lacks_a_part_fails_a_check(tmp_path, table, lines, failed):
    results = check_folder(folder_of(tmp_path, table, lines)).results
    assert [each.status for each in results if each.check_name == failed] == ["failed"]


@pytest.mark.parametrize(
    ("table", "lines", "words"),
    [
        ("net_migration", "Age,Net;0-4,-900;5+,200;Total,-70", "is -70 against -700"),
        ("mothers", "Age,CEB;15-19,10;20-24,600;Total,70", "is 70 against 610"),
        ("parities", "Age,Parity,Women;15-19,0,80;20-24,Total,90", "row 3 is a total of all parities"),
    ],
)
def test_a_total_that_its_parts_do_not_bear_out_is_refused(tmp_path, table, lines, words):
    with pytest.raises(InputError, match=words):
        read_folder(folder_of(tmp_path, table, lines))


@pytest.mark.slow
def test_deaths_of_unknown_sex_are_shared_out(tmp_path):
    data = shutil.copytree(CASES / "deaths_total_row", tmp_path / "data")
    given = read_folder(data).tables["deaths"].to_pandas().drop(columns=["source_file", "source_row"])
    unknown = given[:1].assign(sex="unknown", death_count=816.9)
    pd.concat([given, unknown]).to_csv(data / "deaths.csv", index=False)
    (data / "popledger.yml").unlink(missing_ok=True)
    done = popledger("build", "--data", data, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    deaths = Built(tmp_path / "warehouse").rows(
        "select sum(death_count) from popledger_steps.int_estimation__deaths group by sex order by 1"
    )
    assert [count for (count,) in deaths] == pytest.approx([1.1 * 3761, 1.1 * 4408, 1.1 * 8169])
