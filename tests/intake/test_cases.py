"""Layouts of real publishers, with invented figures. The expected values were added up from the cells by hand."""

import datetime
import shutil
from pathlib import Path

import pytest
from support import popledger, rows_of

from popledger.errors import InputError
from popledger.intake.data_folder import read_folder, read_one_file
from popledger.intake.remedies import as_entry

CASES = Path(__file__).parent / "cases"
TO_5, TO_10, TO_15, SINGLE = "0-4 5+", "0-4 5-9 10+", "0-4 5-9 10-14 15+", "0 1 2+"
# For each case: its ages, the columns to sum by, and the sums.
PEOPLE = {
    "run_together_ages": (TO_15, "area_id", {"Ash County": 2050, "Elm County": 1020}),
    "spanish_labels": (TO_10, "sex", {"male": 600, "female": 630}),
    "german_genesis": (SINGLE, "census_id sex", {"2019-12-31 male": 1000, "2019-12-31 female": 1000}),
    "count_row_taken_as_header": (TO_15, "census_id", {"2020": 15_701_000, "2021": 15_940_000, "2022": 16_182_000}),
    "thousands_declared": (TO_5, "area_id", {"Examplia": 2_000_000}),
    "sex_on_separate_sheets": (SINGLE, "sex", {"male": 150, "female": 165}),
    "wrong_sheet_wins": (TO_5, "sex", {"male": 1000, "female": 1000}),
    "other_sheet_as_fertility": (TO_5, "sex", {"male": 1000, "female": 1000}),
    "hdx_pcode_column": (TO_5, "area_id", {"North": 1990, "South": 995}),
    "total_code_999": ("0 1", "census_id", {"2020": 504, "2021": 508}),
    "sdmx_csv": (TO_10, "sex", {"male": 1000, "female": 1050}),
    "eurostat_tsv": (TO_10, "census_id", {"2020": 2050, "2021": 4100}),
    "hmd_spaces": (SINGLE, "sex", {"male": 1000, "female": 1000}),
    "pc_axis": (TO_10, "sex", {"male": 1000, "female": 1050}),
    "statcan_download": (TO_5, "census_id sex", {"2021 both": 3000, "2022 both": 3100}),
    "redatam_blocks": (TO_5, "area_id", {"Villa Alta": 1000, "Villa Baja": 500}),
    "unlabelled_stub_columns": (
        TO_5,
        "area_id subgroup",
        {"EXAMPLIA all": 3030, "NORTH all": 2020, "SOUTH all": 1010}
        | {
            "EXAMPLIA Household Population": 2970,
            "NORTH Household Population": 1980,
            "SOUTH Household Population": 990,
        },
    ),
    "series_in_header": (SINGLE, "census_id", {"2017-06-01": 2000, "2018-06-01": 2020}),
    "measure_dimension": (TO_5, "census_id", {"2012": 2000}),
    "check_row": (TO_5, "census_id area_id", {"2019 North": 2000, "2020 North": 2020}),
    "ages_in_words": ("0 1 2 3+", "sex", {"male": 100, "female": 105}),
    "un_data_portal": (TO_5, "sex", {"male": 1000, "female": 1000}),
    "acs_two_headers": (TO_5, "sex", {"male": 1000, "female": 1020}),
    "french_sex_blocks": (SINGLE, "census_id", {"2019": 2000, "2020": 2020}),
    "undata_partial_version": ("0 1-4 5-9 10+", "area_id", {"Examplia": 3000}),
}


def sums_by(inputs, columns):
    rows = inputs.tables["population"].to_pandas()
    return rows.groupby(rows[columns.split()].agg(" ".join, axis=1))["person_count"].sum().to_dict()


def only_file(folder):
    [path] = [path for path in folder.iterdir() if path.name != "popledger.yml"]
    return path


@pytest.mark.parametrize("case", PEOPLE)
def test_the_people_of_each_layout(case):
    ages, columns, sums = PEOPLE[case]
    inputs = read_folder(CASES / "census" / case)
    assert {name for name, table in inputs.tables.items() if len(table)} <= {"population", "areas", "censuses"}
    assert set(inputs.tables["population"]["age"].to_pylist()) == set(ages.split())
    assert sums_by(inputs, columns) == sums


@pytest.mark.parametrize("case", PEOPLE)
def test_a_draft_gives_the_reading_that_it_states(case, tmp_path):
    path = only_file(shutil.copytree(CASES / "census" / case, tmp_path / "data"))
    _, inputs = read_one_file(path, None)
    assert inputs.drafts[path.name]["table"] == "population"
    path.with_name("popledger.yml").write_text(as_entry(path.name, inputs.drafts[path.name]), encoding="utf-8")
    assert read_one_file(path, None)[1].tables == inputs.tables


def test_a_null_is_left_out_and_birthplaces_are_subgroups():
    assert sums_by(read_folder(CASES / "census/null_cell_jsonstat"), "area_id subgroup")["Norte all"] == 2000


def test_columns_that_are_not_understood_are_never_dropped(tmp_path):
    path = only_file(shutil.copytree(CASES / "census/dropped_age_columns", tmp_path / "data"))
    done = popledger("inspect", path, "--draft")
    assert done.returncode == 2
    assert "'adulte' is not an age" in done.stderr
    path.with_name("popledger.yml").write_text(done.stdout.replace("'?'", "20+"))
    assert sums_by(read_folder(path.parent), "area_id") == {"XY01": 1600, "XY02": 800}


def test_inspect_opens_with_what_can_be_checked_at_a_glance():
    done = popledger("inspect", only_file(CASES / "census/redatam_blocks"))
    lines = done.stderr.splitlines()
    assert lines[0] == "Table:     population, 8 rows"
    assert lines[1].startswith("People:    1,500 (")
    assert lines[2:7] == [
        "Censuses:  reporte_2017",
        "Areas:     2: Villa Alta, Villa Baja",
        "Sexes:     2: male, female",
        "Ages:      2: 0-4, 5+",
        "Totals:    12 of 12 meet their parts",
    ]


def test_the_summary_counts_nobody_twice():
    done = popledger("inspect", only_file(CASES / "census/unlabelled_stub_columns"))
    assert "People:    3,030 (1,500 male, 1,530 female) in census population_2020, area EXAMPLIA\n" in done.stderr


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("rates_read_as_population/period_table.csv", "there is no column sex"),
        ("rates_read_as_population/survey_rates.csv", "nothing says that its figures count people"),
        ("flows_read_as_population/moves.csv", "its figures are 'Movers', not people"),
        ("binary_boundaries/regions.gpkg", "cannot be read as a GeoPackage"),
        ("../files/stray_cell/census_2019.xlsx", "A1 to CQ1048576 is beyond the limit"),
    ],
)
def test_what_is_refused(name, message):
    with pytest.raises(InputError, match=message):
        read_one_file(CASES / "rates" / name, None)


NORTH_AND_SOUTH = [("North",), ("South",)]
DATES = [("K2009", datetime.date(2009, 8, 24)), ("K2019", datetime.date(2019, 8, 24))]
# For each file: its table, some columns, and their first rows in sorted order.
OTHERS = {
    "rates/rates_read_as_population/who_table.csv": ("life_tables", "sex age mx qx", [("both", "0", 0.05, 0.048)]),
    "rates/gadm_takes_the_country/gadm41_ATL_1.json": ("boundaries", "area_id", NORTH_AND_SOUTH),
    "rates/geoboundaries_name/geoBoundaries-ATL-ADM1.geojson": ("boundaries", "area_id", NORTH_AND_SOUTH),
    "rates/space_aligned_text/life_tables.txt": (
        "life_tables",
        "sex age lx",
        [("female", "0", 1e5), ("female", "1-4", 95200)],
    ),
    "rates/space_aligned_text/fertility_rates.txt": ("fertility_rates", "age asfr", [("12", 0.0001), ("13", 0.001)]),
    "rates/sexes_side_by_side/life_tables.csv": (
        "life_tables",
        "age sex mx",
        [("0", "female", 0.04), ("0", "male", 0.05)],
    ),
    "rates/un_model_headers/model_life_tables.csv": ("model_life_tables", "family age mx", [("CD_North", "0", 0.07)]),
    "rates/commutation_column_as_mx/life_tables.csv": ("life_tables", "age qx lx mx", [("0", 0.05, 1e5, None)]),
    "rates/wide_assumptions/assumptions.csv": (
        "assumptions",
        "year measure value",
        [("2020", "e0_female", 66), ("2020", "e0_male", 61), ("2020", "tfr", 3.4), ("2045", "e0_female", 74)],
    ),
    "rates/tfr_row_under_rates/fertility_rates.csv": (
        "fertility_rates",
        "age asfr",
        [("15-19", 0.08), ("20-24", 0.18)],
    ),
    "rates/eurostat_tsv/life_tables.tsv": ("life_tables", "age year mx", [("0", "2020", 0.003), ("0", "2021", 0.0029)]),
    "files/stata_dates/censuses.dta": ("censuses", "census_id census_date", DATES),
    "files/spss_dates/censuses.sav": ("censuses", "census_id census_date", DATES),
    "files/hidden_sheet/census_2019.xlsx": ("population", "person_count", [(10,), (11,), (12,), (13,)]),
    "files/geojson/geoboundaries.geojson": ("boundaries", "area_id", [("Baringo",), ("Bomet",)]),
    **{
        f"files/geojson/{name}.geojson": ("boundaries", "area_id", [("North",)])
        for name in ("id_only", "nested", "single")
    },
}


@pytest.mark.parametrize("name", OTHERS)
def test_other_tables(name):
    table, columns, first_rows = OTHERS[name]
    names, inputs = read_one_file(CASES / name, None)
    assert names == [table]
    assert rows_of(inputs, table, *columns.split())[: len(first_rows)] == first_rows
