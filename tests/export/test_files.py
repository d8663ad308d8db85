import csv
import subprocess
import sys

import duckdb
import openpyxl
import pyarrow.parquet as pq
import pytest
from support import popledger

from popledger.export import workbook
from popledger.export.files import export
from popledger.intake.companions import without_companions
from popledger.intake.spec.settings import Settings
from popledger.warehouse.folder import Warehouse

NAMES = ["+233", "-", "<r>x</r>", "=1+1", "@home", "plain"]
# Each table holds its own name, and should be found under this one.
LOOKALIKES = {
    "marts.by_age": "by_age",
    'marts."by age"': "marts.by_age",
    'marts."by/age"': "marts.by_age.2",
    "marts.plan": "plan",
    "extensions.plan": "extensions.plan",
    'quality."PLAN"': "quality.PLAN",
    "extensions.dim_area": "extensions.dim_area",
    "marts.checks": "marts.checks",
    "marts.data_dictionary": "marts.data_dictionary",
    'marts."no clash"': "no_clash",
}
LOOKALIKE_NAMES = [relation.partition(".")[2].strip('"') for relation in LOOKALIKES]


@pytest.fixture
def lookalikes(example_copy):
    with duckdb.connect(str(example_copy.folder / "popledger.duckdb")) as live:
        live.execute("create schema if not exists extensions")
        for relation in LOOKALIKES:
            live.execute(f"create table {relation} as select ? as own_name", [relation])
    return Warehouse(example_copy.folder)


def with_odd_names(built):
    with duckdb.connect(str(built.folder / "popledger.duckdb")) as live:
        live.execute("delete from marts.dim_area")
        live.execute("insert into marts.dim_area (area_id, depth) select unnest($1), -1", [NAMES])
    return built


def test_a_broken_view_is_named(example_copy, tmp_path):
    with duckdb.connect(str(example_copy.folder / "popledger.duckdb")) as live:
        live.execute("create table gone (x integer); create view marts.broken as from gone; drop table gone")
    done = popledger("export", tmp_path / "out", "--warehouse", example_copy.folder)
    assert (done.returncode, "The view marts.broken cannot be read" in done.stderr) == (2, True)


def test_csv_for_excel_begins_with_a_byte_order_mark(example, tmp_path):
    flags = ["--format", "csv", "--bom", "--tables", "dim_area", "--warehouse", example.folder]
    popledger("export", tmp_path, *flags).check_returncode()
    assert (tmp_path / "dim_area.csv").read_bytes().startswith(b"\xef\xbb\xbfarea_id,")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["data_dictionary.csv", "dim_area.csv"]


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_a_full_disk_is_a_message_and_leaves_no_part_of_a_file(example, tmp_path, file_format):
    resource = pytest.importorskip("resource")
    flags = ["--format", file_format, "--tables", "fct_projection", "--warehouse", example.folder]
    done = subprocess.run(
        [sys.executable, "-m", "popledger", "export", tmp_path, *flags],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000)),
        capture_output=True,
        text=True,
        check=False,
    )
    assert (done.returncode, "Traceback" in done.stderr) == (2, False), done.stderr
    assert {path.stem for path in tmp_path.iterdir()} <= {"data_dictionary"}


@pytest.mark.slow
def test_parquet_has_every_table_and_a_dictionary(example, tmp_path):
    popledger("export", tmp_path, "--format", "parquet", "--warehouse", example.folder).check_returncode()
    entries = pq.read_table(tmp_path / "data_dictionary.parquet").to_pylist()
    assert all(entry["column_description"] and entry["table_description"] for entry in entries)
    names = {entry["table_name"] for entry in entries}
    assert {"fct_projection", "bi_population", "checks", "published_values"} < names
    for name in names:
        assert pq.read_metadata(tmp_path / f"{name}.parquet").num_rows == example.value("count(*)", name)


def test_text_in_a_csv_file_is_no_formula(example_copy, tmp_path):
    export(Warehouse(with_odd_names(example_copy).folder), tmp_path, "csv", ["dim_area"])
    with (tmp_path / "dim_area.csv").open() as file:
        rows = [(row["area_id"], row["depth"]) for row in csv.DictReader(file)]
    assert rows == [(name, "-1") for name in ["'+233", "'-", "<r>x</r>", "'=1+1", "'@home", "plain"]]


def test_a_heading_or_a_category_in_a_csv_file_is_no_formula(example_copy, tmp_path):
    with duckdb.connect(str(example_copy.folder / "popledger.duckdb")) as live:
        live.execute("""create schema if not exists extensions;
            create table extensions.kinds as select cast('=1+1' as enum('=1+1')) as kind, -1 as "=A1" """)
    export(Warehouse(example_copy.folder), tmp_path, "csv", ["kinds"])
    assert (tmp_path / "kinds.csv").read_text().splitlines() == ["kind,'=A1", "'=1+1,-1"]


def test_a_workbook_keeps_text_and_splits_long_tables(example_copy, tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", 4)
    export(Warehouse(with_odd_names(example_copy).folder), tmp_path, "xlsx", ["dim_area", "dim_census"])
    book = openpyxl.load_workbook(tmp_path / "popledger.xlsx")
    cells = [row[0] for name in ("dim_area", "dim_area 2") for row in book[name].iter_rows(min_row=2)]
    assert [(cell.value, cell.data_type) for cell in cells] == [(name, "s") for name in NAMES]
    assert book["dim_census"]["C2"].value.date().isoformat() == "2000-03-26"
    assert ("dim_area 2", "dim_area", 2) in [row[:3] for row in book["contents"].values]
    assert book.sheetnames[:2] == ["contents", "data_dictionary"]


def test_tables_whose_names_look_alike_get_a_file_each(lookalikes, tmp_path):
    export(lookalikes, tmp_path / "out", "parquet", LOOKALIKE_NAMES)
    files = {path.stem: pq.read_table(path).to_pylist() for path in (tmp_path / "out").iterdir()}
    assert set(files) == {*LOOKALIKES.values(), "dim_area", "checks", "data_dictionary"}
    assert {files[name][0]["own_name"]: name for name in LOOKALIKES.values()} == LOOKALIKES
    assert ("area_id" in files["dim_area"][0], "check_name" in files["checks"][0]) == (True, True)
    listed = {(row["schema_name"], row["table_name"]): row["file_stem"] for row in files["data_dictionary"]}
    assert listed["marts", "by/age"] == "marts.by_age.2"
    # Left in a data folder, none of them is taken for input.
    assert without_companions({path.name: path for path in (tmp_path / "out").iterdir()}, Settings(), []) == {}


def test_a_file_has_the_same_name_whichever_tables_are_chosen(lookalikes, tmp_path):
    export(lookalikes, tmp_path / "out", "csv", ["by age"])
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["data_dictionary.csv", "marts.by_age.csv"]


def test_tables_whose_names_look_alike_get_a_sheet_each(lookalikes, tmp_path):
    export(lookalikes, tmp_path, "xlsx", LOOKALIKE_NAMES)
    book = openpyxl.load_workbook(tmp_path / "popledger.xlsx")
    sheets = {sheet["A2"].value: sheet.title for sheet in book if sheet["A1"].value == "own_name"}
    assert set(sheets) == set(LOOKALIKES)
    assert (book["dim_area"]["A1"].value, book["data_dictionary"]["A1"].value) == ("area_id", "schema_name")
    assert (sheets['marts."by/age"'], "marts.by/age") in [row[:2] for row in book["contents"].values]
