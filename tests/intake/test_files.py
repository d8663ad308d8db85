"""Every ordinary way of saving or laying out one table gives the same rows."""

import datetime
import gzip
import io
import json
import zipfile

import openpyxl
import pandas as pd
import pytest
import xlwt
from support import EXAMPLE, popledger, rows_of, workbook

from popledger.errors import InputError
from popledger.intake.data_folder import read_folder
from popledger.intake.formats import limits
from popledger.intake.spec.tables import TABLES

AREA = "C\u00f4te d\u2019Or"
COUNTS = {"0-4": (12345, 11000), "5-9": (9500, 9600), "10-14": (800, 700), "15+": (1234567, 20)}
ROWS = [[AREA, sex, age, pair[at]] for at, sex in enumerate(["male", "female"]) for age, pair in COUNTS.items()]
HEADER = ["area_id", "sex", "age", "person_count"]
EXPECTED = sorted(map(tuple, ROWS))


def text(rows=(HEADER, *ROWS), separator=",", end="\n"):
    return "".join(separator.join(map(str, row)) + end for row in rows)


def xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet1")
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            sheet.write(r, c, cell)
    book.save(file := io.BytesIO())
    return file.getvalue()


def people(inputs):
    return rows_of(inputs, "population", *HEADER)


def wrong_subtotals(inputs):
    return [row for row in inputs.findings["subtotals"].to_pylist() if row["person_count"] != row["parts"]]


FRENCH = [["Effectif", "Groupe d'\u00e2ge", "SEXE", "R\u00e9gion"]] + [
    [f"{count:,}".replace(",", "\u00a0") + ",0", f"{age} ans", {"male": "Hommes", "female": "Femmes"}[sex], area]
    for area, sex, age, count in ROWS
]
MANGLED = {"5-9": datetime.date(2024, 9, 5), "10-14": datetime.date(2014, 10, 1)}
BY_SEX = [[age, men, women, men + women] for age, (men, women) in COUNTS.items()]
TOTAL = ["Total", *(sum(row[at] for row in BY_SEX) for at in (1, 2, 3))]
PXWEB = {
    "columns": [
        {"code": name, "text": name, "type": kind}
        for name, kind in zip(["region", "sex", "age", "Folk"], "dddc", strict=True)
    ],
    "data": [{"key": row[:3], "values": [str(row[3])]} for row in ROWS],
}
JSON_STAT = {
    "id": ["region", "sex", "age"],
    "dimension": {
        "region": {"category": {"label": {"01": AREA}}},
        "sex": {"category": {"index": {"2": 1, "1": 0}, "label": {"1": "men", "2": "women"}}},
        "age": {"category": {"index": list(COUNTS)}},
    },
    "value": [row[3] for row in ROWS],
}
SAVINGS = {
    "population.csv": text(),
    "population_bom.csv": text(end="\r\n").encode("utf-8-sig"),
    "population_utf16.txt": text(separator="\t").encode("utf-16"),
    "population_utf16_unmarked.csv": text().encode("utf-16-be"),
    "population_cp1252.csv": text(FRENCH, ";").encode("cp1252"),
    "population.tsv.gz": gzip.compress(text(separator="\t").encode()),
    "POPULATION.CSV": "sep=|\n" + text(separator="|"),
    "population/2020.csv": text([["", *HEADER], *([at, *row] for at, row in enumerate(ROWS))]),
    "titled.csv": text(
        [
            ["Table 1", " population by age"],
            [],
            HEADER,
            ["#adm1", "#sex", "#age", "#population"],
            *ROWS[:3],
            [],
            *ROWS[3:],
            [],
            ["Source: census", " 2020"],
            ["* provisional"],
        ]
    ),
    "quoted.csv": text([HEADER, *([*row[:3], f'"{row[3]:,}"'] for row in ROWS)]),
    "two_files_in_one.csv": text([HEADER, *ROWS[:4], HEADER, *ROWS[4:]]),
    "census.parquet": pd.DataFrame(ROWS, columns=HEADER).to_parquet(),
    "census.xls": xls([HEADER, *ROWS]),
    "census.xlsx": workbook(
        Notes=[["About this table"]], Data=[HEADER, *([a, s, MANGLED.get(g, g), n] for a, s, g, n in ROWS)]
    ),
    "pxweb.json": json.dumps({"response": PXWEB}),
    "stat.json": json.dumps(JSON_STAT),
    "sexes_in_columns.csv": text(
        [["Region", "Age", "M", "F", "Both sexes", "Sex ratio"], *([AREA, *row, 99.5] for row in [TOTAL, *BY_SEX])]
    ),
    "ages_in_columns.csv": text(
        [
            ["District", "Sex", "All ages", *COUNTS],
            *([AREA, sex, TOTAL[at], *(row[at] for row in BY_SEX)] for at, sex in [(1, "M"), (2, "F"), (3, "Total")]),
        ]
    ),
    "both_in_columns.csv": text(
        [["name", *(f"{row[1][0]}_{row[2]}" for row in ROWS)], [AREA, *(row[3] for row in ROWS)]]
    ),
    "merged_cells.xlsx": workbook(
        Sheet1=[
            ["Population by age and sex"],
            ["Region", "Age", "Number", None, None, "%"],
            [None, None, "Male", "Female", "Total", "Total"],
            *([AREA if row is BY_SEX[0] else None, *row, 25.0] for row in [*BY_SEX, TOTAL]),
            [None, "Median age", 21, 22, 21.5],
        ]
    ),
    "headings_between_rows.xlsx": workbook(
        Sheet1=[
            ["Area", "Age", "Population"],
            ["Males"],
            *([a, g, n] for a, _, g, n in ROWS[:4]),
            ["Females"],
            *([a, g, n] for a, _, g, n in ROWS[4:]),
        ]
    ),
}


@pytest.mark.parametrize("name", SAVINGS)
def test_the_same_rows_however_they_are_saved(read, name):
    inputs = read({name: SAVINGS[name]})
    assert people(inputs) == EXPECTED
    assert wrong_subtotals(inputs) == []


TWO_AREAS = [
    ("North", "female", "0+", 2),
    ("North", "male", "0+", 1),
    ("South", "female", "0+", 4),
    ("South", "male", "0+", 3),
]


@pytest.mark.parametrize(
    "content",
    [
        text([["Sex", "North", "South"], ["M", 1, 3], ["F", 2, 4]]),
        text([["", "North", "", "South", ""], ["Age", "Male", "Female", "Male", "Female"], ["Total", 1, 2, 3, 4]]),
        text([["", "", "North", "", "South"], ["Age", "Male", "Female", "Male", "Female"], ["Total", 1, 2, 3, 4]]),
        text([["Age", "Male", "Female"], ["North Region"], ["Total", 1, 2], [], ["South Region"], ["Total", 3, 4]]),
        text(
            [
                ["North"],
                ["Age", "Male", "Female"],
                ["Total", 1, 2],
                ["South"],
                ["Age", "Male", "Female"],
                ["Total", 3, 4],
            ]
        ),
        text([["Woreda", "Age", "Male", "Female"], ["North", "Total", 1, 2], ["South", "Total", 3, 4]]),
        workbook(North=[["Sex", "Population"], ["M", 1], ["F", 2]], South=[["Sex", "Population"], ["M", 3], ["F", 4]]),
    ],
    ids=["columns", "upper header", "centred", "headings", "blocks", "unknown level", "sheets"],
)
def test_areas_wherever_they_stand(read, content):
    assert people(read({"population.csv": content})) == TWO_AREAS


def test_a_header_that_comes_again_in_another_order_governs_its_rows(read):
    inputs = read({"population.csv": "Age,Male,Female\n0,1,2\nAge,Female,Male\n1+,4,3\n"})
    assert [row[1:] for row in people(inputs)] == [
        ("female", "0", 2),
        ("female", "1+", 4),
        ("male", "0", 1),
        ("male", "1+", 3),
    ]


def test_localities_in_columns(read):
    inputs = read({"x.csv": "Age,Total,Urban,Rural\n0-4,5,2,3\n5+,9,4,5\n"})
    assert rows_of(inputs, "population", "subgroup", "person_count") == [
        ("all", 5), ("all", 9), ("rural", 3), ("rural", 5), ("urban", 2), ("urban", 4)
    ]  # fmt: skip


def by_age(read, rows):
    inputs = read({"population.csv": text([["age", "population"], *rows.items()])})
    return dict(rows_of(inputs, "population", "age", "person_count")), wrong_subtotals(inputs)


def test_subtotals_and_overlapping_open_groups_are_checked_and_not_counted(read):
    rows = {"Total": 36, "0": 1, "1": 2, "2-4": 3, "0-4": 7, "5+": 24, "5": 4, "6": 5, "7+": 15, "Not stated": 6}
    cells, wrong = by_age(read, rows)
    assert cells == {"0": 1, "1": 2, "2-4": 3, "5": 4, "6": 5, "7+": 15, "unknown": 6}
    assert [(row["age"], row["source_row"], row["person_count"], row["parts"]) for row in wrong] == [("0-4", 6, 7, 6)]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ({"Under 1": 2, "0-4": 9, "5+": 1}, {"0": 2, "1-4": 7, "5+": 1}),
        ({"0": 2, "1": 3, "2": "", "0-4": 5, "5+": 1}, {"0": 2, "1": 3, "2": 0, "3": 0, "4": 0, "5+": 1}),
        ({"0": 2, "1": 3, "0-4": 9, "5+": 1}, {"0-4": 9, "5+": 1}),
        ({"0-4": 9, "5": 1, "6": 2, "5+": 10}, {"0-4": 9, "5": 1, "6": 2, "7+": 7}),
        ({"0-4": 9, "5-9": 8, "10+": 7, "8+": 10}, {"0-4": 9, "5-9": 8, "10+": 7}),
        ({"0-4": 9, "3-7": 8, "5+": 7}, {"0-4": 9, "3-7": 8, "5+": 7}),
    ],
    ids=["one gap", "blanks that must be zero", "too few parts", "the oldest", "crossing open group", "a true overlap"],
)
def test_what_a_subtotal_says_of_missing_parts(read, rows, expected):
    assert by_age(read, rows) == (expected, [])


def test_a_total_of_the_sexes_that_is_wrong_is_found(read):
    inputs = read({"x.csv": "Age,Male,Female,Total\n0-4,1,2,3\n5+,4,5,10\n"})
    assert [(row["source_row"], row["parts"]) for row in wrong_subtotals(inputs)] == [(3, 9)]


def test_settings_explain_a_file(read):
    settings = """
files:
  "o'dd *.xlsx":
    table: population
    sheet: B
    columns: {person_count: "P {{ 1 }}", age: Q7, sex: Q6}
    constants: {census_id: "{{ K2019 }}", area_id: NO}
    codes: {sex: {1: male, 2: female}, age: {999: unknown}}
    where: {Status: final}
    scale: 1000
  draft.csv: {ignore: true}
"""
    rows = [["Q6", "Q7", "Status", "P {{ 1 }}"], [1, 0, "Final", 1.5], [2, 999, "Final", 2], [1, 0, "draft", 9]]
    inputs = read({"o'dd one.xlsx": workbook(A=[HEADER, *ROWS], B=rows), "draft.csv": "?"}, settings)
    assert rows_of(inputs, "population", "census_id", *HEADER) == [
        ("{{ K2019 }}", "NO", "female", "unknown", 2000),
        ("{{ K2019 }}", "NO", "male", "0", 1500),
    ]


def test_one_intake_serves_the_other_tables(read):
    inputs = read(
        {
            "rates.csv": "Taux de f\u00e9condit\u00e9;\u00c2ge\n0,113;15 \u00e0 19 ans\n",
            "censuses.xlsx": workbook(S=[["Dates"], ["Census", "Date"], ["007", datetime.date(2010, 9, 26)]]),
            "birthplace.csv": "Place of birth,North,South,Total\nNorth,5,1,6\nSouth,2,7,9\nTotal,7,8,15\n",
        }
    )
    assert rows_of(inputs, "fertility_rates", "fertility_id", "age", "asfr") == [("rates", "15-19", 0.113)]
    assert rows_of(inputs, "censuses", "census_id", "census_date") == [("007", datetime.date(2010, 9, 26))]
    assert rows_of(inputs, "birthplace", "birth_area_id", "area_id", "person_count") == [
        ("North", "North", 5), ("North", "South", 1), ("South", "North", 2), ("South", "South", 7)
    ]  # fmt: skip


def test_an_export_keeps_record_types_apart_and_sets_contradictions_aside(read):
    header = ["Country or Area", "Year", "Area", "Sex", "Age", "Record Type", "Source Year", "Value"]
    series = [
        ("A", "Census - de facto - complete tabulation", 2011, {"0 - 4": 1, "5 +": 2}),
        ("A", "Census - de facto - complete tabulation", 2012, {"0 - 4": 3, "5 +": 4}),
        ("A", "Census - de facto - complete tabulation", 2015, {"Total": 8}),
        ("A", "Estimate - de jure", 2011, {"0 - 4": 5, "5 +": 6}),
        ("B", "Estimate - de jure", 2011, {"0 - 4": 5, "0-4": 6, "5 +": 6}),
    ]
    rows = [
        [c, 2010, "Total", "Both Sexes", age, kind, year, n]
        for c, kind, year, ages in series
        for age, n in ages.items()
    ]
    inputs = read({"export.csv": text([header, *rows, [], ["footnoteSeqID", "Footnote"], [1, "Rounded."]])})
    assert rows_of(inputs, "population", "census_id", "age", "person_count") == [
        ("A 2010 census de facto", "0-4", 3),
        ("A 2010 census de facto", "5+", 4),
        ("A 2010 estimate de jure", "0-4", 5),
        ("A 2010 estimate de jure", "5+", 6),
        ("B 2010 estimate de jure", "0+", None),
    ]
    assert rows_of(inputs, "censuses", "comparison_set") == [("census",), ("estimate de jure",), ("estimate de jure",)]


def far_cell():
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "age", 1
    book.save(file := io.BytesIO())
    return file.getvalue()


def other_zip():
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("a.txt", "a")
    return file.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("population.csv", "age,sex,population\n0,1,5\n", r"row 2, column sex: '1' is not a sex.*`codes`"),
        ("population.csv", "Age,Male\n0,987\n1,1.234\n", r"row 3, column Male: '1.234' could.*`decimal_mark`"),
        ("population.csv", "Age,Male\n0,987\n1,12O\n", r"row 3, column Male: '12O' is not a number"),
        ("population.csv", "Age,Male\n0,987\n1,12,345\n", r"row 3 has more cells than the header"),
        ("population.csv", "area,sex,age,population\nA,M,0,1\nA,M", r"row 3, column age: the cell has no value"),
        ("population.csv", "sex,age,population\nM,0,1\n,1,1\nM,2,1\n", r"row 3, column sex: the cell has no value"),
        ("population.csv", 'Age,Male\n0,987\n"1,5\n', r"row 3: a quotation mark is never closed"),
        ("population.csv", "Age,Male,Female\n0,1,2\nArea,Rooms,Doors\nA,2,1\n", r"another table.*begins at row 3"),
        ("population.csv", "age,sex,persn_count\n0,M,5\n", r"no column person_count.*Did you mean persn_count"),
        ("censuses.csv", "census_id,census_date\nA,03/04/2020\n", r"row 2, column census_date.*`date_order`"),
        ("populaton.csv", text(), r"Did you mean population\?"),
        ("shopping.csv", "item,price\ntea,2\n", r"neither its name nor its columns.*`ignore: true`"),
        ("population.xlsx", SAVINGS["census.xlsx"][:900], r"damaged"),
        ("population.xlsx", other_zip(), r"not a workbook"),
        ("population.xlsx", far_cell(), r"A1 to XFD1048576 is beyond the limit"),
        ("population.xls", "<html><table></table></html>", r"web page"),
        ("population.parquet", SAVINGS["census.parquet"][:200], r"damaged"),
        ("population.csv.gz", SAVINGS["population.tsv.gz"][:-9], r"cut short"),
        ("population.json", '{"a": ', r"not valid JSON"),
        ("population.csv", bytes(range(256)), r"not (a text file|valid)"),
    ],
    ids=range(20),
)
def test_what_cannot_be_read_is_named_with_its_cause(read, name, content, message):
    with pytest.raises(InputError, match=f"^{name}.*{message}"):
        read({name: content})


def test_a_table_may_be_named_in_the_singular_or_the_plural(read):
    inputs = read({"Populations.csv": text(), "life table.csv": "Sex,Age,nqx\nF,0,0.04\nF,1,1\n"})
    assert len(inputs.tables["population"]) == len(ROWS)
    assert inputs.tables["life_tables"]["qx"].to_pylist() == [0.04, 1]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("mobility: {attenuaton: 1}", "Did you mean mobility.attenuation"),
        ("attenuation: 1", "Did you mean mobility.attenuation"),
        ("mobility: {attenuation: high}", "expected a number"),
        ("files: {population.csv: {shet: A}}", "Did you mean sheet"),
        ("files: {population.csv: {columns: {person_cont: A}}}", "Did you mean person_count"),
        ("files: {population.csv: {columns: {age: agee}}}", "Did you mean age"),
        ("files: {populaton.csv: {sheet: A}}", "Did you mean population.csv"),
        ("files: {population.csv: {encoding: klingon}}", "expected an encoding"),
        ("a: [", "line 1: not valid YAML"),
    ],
)
def test_a_wrong_setting_is_reported_with_a_suggestion(read, settings, message):
    with pytest.raises(InputError, match=message):
        read({"population.csv": text()}, settings)


def test_a_file_beyond_the_limit_once_decompressed_is_refused(read, monkeypatch):
    monkeypatch.setattr(limits, "MOST_BYTES", 10_000)
    with pytest.raises(InputError, match="decompressed size is beyond the limit of 10,000"):
        read({"population.csv.gz": gzip.compress(b"0" * 10_001)})


def test_notes_and_lock_files_do_not_stop_a_load(read):
    inputs = read({"population.csv": text(), "notes.txt": "Ask Ama.", "~$census.xlsx": "x", "report.pdf": "x"})
    assert people(inputs) == EXPECTED
    assert sum("notes.txt" in note or "report.pdf" in note for note in inputs.notes) == 2


def test_inspect_prints_the_tidy_table_with_its_folders_settings(tmp_path):
    (tmp_path / "ken2019.csv").write_text("Age;Sex;Value\nUnder 1;1;1.234\n")
    (tmp_path / "popledger.yml").write_text("files: {ken2019.csv: {decimal_mark: ',', codes: {sex: {1: male}}}}")
    done = popledger("inspect", tmp_path / "ken2019.csv")
    assert done.stdout == "census_id,area_id,sex,age,person_count,subgroup\nken2019,ken2019,male,0,1234,all\n"
    assert "no column census_id" in done.stderr


def test_a_total_among_rates_is_not_a_rate(read):
    inputs = read({"fertility_rates.csv": "age,asfr\n(years),(per woman)\n15-19,0.1\nTotal,0.1\nTFR,0.5\n"})
    assert rows_of(inputs, "fertility_rates", "age", "asfr") == [("15-19", 0.1)]


def test_another_code_page_is_asked_for_and_then_read(read):
    name = "\u041c\u043e\u0441\u043a\u0432\u0430"
    files = {"population.csv": f"area,population\n{name},5\n".encode("cp1251")}
    with pytest.raises(InputError, match=r"row 2.*`encoding`"):
        read(files)
    assert rows_of(read(files, "files: {population.csv: {encoding: cp1251}}"), "population", "area_id") == [(name,)]


def test_every_row_of_the_example_is_read_as_it_stands():
    inputs = read_folder(EXAMPLE)
    assert inputs.notes == []
    written = {path.stem: len(path.read_text().splitlines()) - 1 for path in EXAMPLE.glob("*.csv")}
    assert {name: len(inputs.tables[name]) for name in TABLES} == dict.fromkeys(TABLES, 0) | written


def test_a_blank_year_is_not_taken_from_the_row_above(read):
    inputs = read({"assumptions.csv": "scenario_id,year,measure,value\ns,2020,tfr,3\ns,,e0_male,60\ns,,e0_female,65\n"})
    assert inputs.tables["assumptions"]["year"].to_pylist() == ["2020", None, None]
