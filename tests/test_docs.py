"""The manual's examples, run as they are printed."""

import csv
import re
import runpy
import shlex
import shutil
import subprocess
import sys
from dataclasses import fields

import openpyxl
import pytest
from support import ROOT, blocks, page, popledger, write_tables
from tutorial import follow

from popledger.intake.data_folder import read_folder
from popledger.intake.spec.settings import FileSettings, SparkSettings, read_settings

PAGES = ["../README.md", *sorted(path.name for path in (ROOT / "docs").glob("*.md"))]
# The SQL and YAML of the other page are files of the project.
USERS_PAGES = [name for name in PAGES if name != "architecture.md"]


def run_commands(name, folder):
    """Run a page's lines of popledger, and return what they printed."""
    lines = [line for block in blocks(name, "sh") for line in block.splitlines() if line.startswith("popledger")]
    results = [popledger(*shlex.split(line, comments=True)[1:], cwd=folder) for line in lines]
    assert [done.stderr for done in results if done.returncode] == []
    return "".join(done.stdout for done in results)


@pytest.mark.slow
def test_from_a_workbook_to_a_report(tmp_path):
    (tmp_path / "mydata").mkdir()
    book = openpyxl.Workbook()
    for row in csv.reader(blocks("your-data.md", "text")[0].splitlines()):
        book.active.append(row)
    book.save(tmp_path / "mydata" / "census_2019.xlsx")
    assert re.search(r"Total\W+2200.0\W+2320.0", run_commands("your-data.md", tmp_path))
    summary = blocks("your-data.md", "text")[1]
    assert popledger("inspect", "mydata/census_2019.xlsx", cwd=tmp_path).stderr.startswith(summary)
    assert "The load passed." in (tmp_path / "warehouse" / "report.html").read_text()

    (tmp_path / "mydata" / "popledger.yml").write_text(blocks("your-data.md", "yaml")[0])
    assert "KEN2019,North,male,0-4,900" in popledger("inspect", "mydata/census_2019.xlsx", cwd=tmp_path).stdout


@pytest.mark.slow
def test_the_tutorial(tmp_path):
    assert follow(tmp_path) == [0, 0, 0, 1, 0, 0, 0, 0, 0]
    book = openpyxl.load_workbook(tmp_path / "results" / "popledger.xlsx", read_only=True)
    headings, *rows = book["bi_projection"].values
    year, people = headings.index("year"), headings.index("person_count")
    assert sum(row[people] for row in rows if row[year] == 2010) == pytest.approx(24658823)


@pytest.mark.slow
def test_simulated_call_records(tmp_path):
    printed = run_commands("call-records.md", tmp_path)
    assert "2020-09-01" in printed
    assert "Closed months: 2020-07" in printed


def test_the_readme_and_bi_pages_on_the_example(example, tmp_path):
    (tmp_path / "warehouse").mkdir()
    shutil.copy(example.folder / "popledger.duckdb", tmp_path / "warehouse")
    assert "159.07" in run_commands("../README.md", tmp_path)
    run_commands("bi.md", tmp_path)
    assert (tmp_path / "out" / "popledger.xlsx").is_file()
    assert b"24658823" in subprocess.check_output([sys.executable, "-c", *blocks("bi.md", "python")], cwd=tmp_path)


@pytest.mark.parametrize("name", [name for name in USERS_PAGES if blocks(name, "sql")])
def test_every_query_has_an_answer(example, name):
    for query in blocks(name, "sql"):
        rows = example.rows(query)
        assert any(cell is not None for row in rows for cell in row[1:]), query


@pytest.mark.parametrize("name", [name for name in USERS_PAGES if blocks(name, "yaml")])
def test_every_example_of_settings_is_read(tmp_path, name):
    for text in blocks(name, "yaml"):
        settings = read_settings(write_tables(tmp_path, {"popledger.yml": text}))
        assert settings.values or settings.files or settings.spark.events


def test_the_mapping_of_microdata(tmp_path):
    records = "region,district,p02,p03,p05,p09,p10,literacy,wgt\n1,101,1,2,40,1,1,3,10\n2,201,2,2,20,12,99,1,10\n"
    inputs = read_folder(
        write_tables(tmp_path, {"microdata.csv": records, "popledger.yml": blocks("migration.md", "yaml")[0]})
    )
    assert set(inputs.tables["population"]["subgroup"].to_pylist()) == {"all", "literate head"}
    assert set(inputs.tables["birthplace"]["birth_area_id"].to_pylist()) == {"1", "abroad"}


def test_the_counts_of_published_values(example):
    for publication, status, count in example.rows(blocks("published-values.md", "sql")[0]):
        row = re.search(rf"^\| {publication} \|(.*)\|$", page("published-values.md"), re.MULTILINE)[1].split("|")
        assert row[["input", "reproduced", "erratum", "no_input"].index(status)].strip() == f"{count:,}"


def test_the_manual_has_every_input_setting_and_mart():
    for name, generated in runpy.run_path(str(ROOT / "docs" / "renew.py"))["PAGES"].items():
        assert page(name) == generated(), "Run `make manual`."
    for settings, name in ((FileSettings, "your-data.md"), (SparkSettings, "spark.md")):
        assert [each.name for each in fields(settings) if f"| `{each.name}` |" not in page(name)] == []


@pytest.mark.parametrize("name", PAGES)
def test_every_link_leads_somewhere(name):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page(name)):
        path = (ROOT / "docs" / name).parent / target if target else ROOT / "docs" / name
        assert path.is_file(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
