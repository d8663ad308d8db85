"""The manual's examples, run as they are printed."""

import csv
import re
import shlex
from dataclasses import fields

import openpyxl
from support import ROOT, popledger

from popledger.intake.settings import DEFINITIONS, FileSettings
from popledger.intake.templates import describe_tables


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def block(name, language):
    return re.search(f"```{language}\n(.*?)```", page(name), re.DOTALL)[1]


def test_from_a_workbook_to_a_report(tmp_path):
    (tmp_path / "mydata").mkdir()
    book = openpyxl.Workbook()
    for row in csv.reader(block("your-data.md", "text").splitlines()):
        book.active.append(row)
    book.save(tmp_path / "mydata" / "census_2019.xlsx")
    for line in block("your-data.md", "sh").splitlines():
        done = popledger(*shlex.split(line)[1:], cwd=tmp_path)
        assert done.returncode == 0, done.stderr
    assert re.search(r"Total\W+2200.0\W+2320.0", done.stdout)
    assert "The load passed." in (tmp_path / "warehouse" / "report.html").read_text()

    (tmp_path / "mydata" / "popledger.yml").write_text(block("your-data.md", "yaml"))
    assert "KEN2019,North,male,0-4,900" in popledger("inspect", "mydata/census_2019.xlsx", cwd=tmp_path).stdout


def test_the_counts_of_published_values(example):
    for publication, status, count in example.rows(block("published-values.md", "sql")):
        row = re.search(rf"^\| {publication} \|(.*)\|$", page("published-values.md"), re.MULTILINE)[1].split("|")
        assert row[["input", "reproduced", "erratum", "no_input"].index(status)].strip() == f"{count:,}"


def test_the_manual_has_every_input_and_setting():
    assert describe_tables() in page("inputs.md")
    assert [name for name in DEFINITIONS if f"| `{name}` |" not in page("inputs.md")] == []
    assert [each.name for each in fields(FileSettings) if f"| `{each.name}` |" not in page("your-data.md")] == []
