"""`popledger tables`, read back from its workbook and from the pages that LibreOffice prints."""

import re
import shutil
import subprocess
from collections import defaultdict

import openpyxl
import pytest
from cases.census import ODD_NAME
from printed import count_sums, print_tables
from support import ONE_AREA, Built, popledger, write_tables

pytestmark = pytest.mark.slow


def sheet_of(sheets, words):
    return next(sheet for sheet in sheets if words in sheet.title)


def line_of(sheet, label, block=""):
    return next(
        {" ".join(key).strip(): n for key, n in each.figures.items()}
        for each in sheet.lines
        if each[:2] == (block, label)
    )


@pytest.fixture(scope="module")
def ghana(example, tmp_path_factory):
    folder = tmp_path_factory.mktemp("tables")
    return folder, print_tables(example, folder)


def test_the_census_is_printed_as_it_was_counted(ghana):
    _, sheets = ghana
    by_area = sheet_of(sheets, "by area and sex, 2010")
    assert line_of(by_area, "Ghana") == {
        "Both sexes": 24658823,
        "Male": 12024845,
        "Female": 12633978,
        "Males per 100 females": 95.2,
    }
    assert [line.indent for line in by_area.lines] == [0] + [1] * 10
    assert line_of(sheet_of(sheets, "by age and sex, 2010"), "0-4", "Ashanti")["Male"] == 324983


def test_only_tables_with_figures_appear_and_they_are_numbered(ghana, one_area, tmp_path):
    titles = [sheet.title for sheet in ghana[1] if "(continued)" not in sheet.title]
    assert [int(title.split()[1].rstrip(".")) for title in titles] == list(range(1, len(titles) + 1))
    assert not [title for title in titles if "Adjusted" in title or "Estimated" in title]
    assert [sheet.title for sheet in print_tables(one_area, tmp_path)] == [
        "Table 1. Population by area and sex, C2020",
        "Table 2. Population by age and sex, C2020",
    ]


@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("example", []),
        ("example", ["--scenario", "gss2014_official"]),
        ("adjusted", []),
        ("regional", ["--scenario", "plain"]),
        ("regional", ["--scenario", "Partly"]),
    ],
)
def test_every_total_is_the_sum_of_its_parts(request, tmp_path, name, flags):
    built = request.getfixturevalue(name)
    counts = count_sums(print_tables(built, tmp_path, *flags), built)
    assert min(counts[kind] for kind in ("across", "ages", "areas", "blocks")) > 20


def test_a_figure_is_the_same_in_every_table_and_near_the_marts(regional, tmp_path):
    sheets, printed = print_tables(regional, tmp_path, "--scenario", "adjusted", "--age-depth", "2"), defaultdict(set)
    for sheet in sheets:
        is_projected = re.search(
            "Projected population by (area.*both|age|year)|Intervals|Projected urban|projected change", sheet.title
        )
        for line in sheet.lines:
            for (over, heading), count in line.figures.items():
                if re.search("Adjusted base by.*C2020", sheet.title) and heading == "Both sexes":
                    printed[line.block or line.label, "2020", line.label if line.block else "All ages"].add(count)
                elif is_projected and sheet.stub == "Area" and heading in ("Total", "Projected", over or heading):
                    printed[line.label, over or heading, "All ages"].add(count)
                elif is_projected and heading in ("Both sexes", "At the end"):
                    age, year = (line.label, over) if over else ("All ages", line.label[-4:])
                    printed[line.block, year, age].add(count)
    exact = regional.rows(
        """select area_id, year::varchar, coalesce(age_group, 'All ages'), sum(person_count)
           from (select *,
                     if(age_start < 85, format('{}-{}', age_start // 5 * 5, age_start // 5 * 5 + 4), '85+') as age_group
               from fct_projection where scenario_id = 'adjusted' and sex = 'both' and year % 5 = 0)
           group by area_id, year, rollup (age_group)"""
    )
    assert len(exact) == 7 * 5 * 19
    for *key, count in exact:
        [whole] = printed[tuple(key)]
        assert abs(whole - count) <= 2


def test_a_closed_nation_has_no_migrants_from_rounding(ghana):
    lines = [line for line in sheet_of(ghana[1], "projected change").lines if line.block == "Ghana"]
    assert {count for line in lines for (_, heading), count in line.figures.items() if "migrants" in heading} == {0}


def test_names_stay_text_and_simulated_data_says_so(cases, regional, tmp_path):
    sheets = print_tables(cases, tmp_path)
    assert ODD_NAME in {line.label for sheet in sheets for line in sheet.lines}
    assert "<b>" not in (tmp_path / "tables.html").read_text(encoding="utf-8")
    print_tables(regional, tmp_path)
    for sheet in openpyxl.load_workbook(tmp_path / "tables.xlsx"):
        assert "SIMULATED DATA" in sheet.oddHeader.center.text


def test_a_formula_as_a_name_and_a_forced_load(tmp_path):
    tables = {
        "population": [row | {"area_id": "=1+1 & co"} for row in ONE_AREA["population"]],
        "control_totals": [{"census_id": "C2020", "area_id": "=1+1 & co", "person_count": 1}],
    }
    built = Built(tmp_path / "warehouse")
    popledger(
        "build", "--data", write_tables(tmp_path / "data", tables), "--warehouse", built.folder, "--allow-failed-checks"
    )
    print_tables(built, tmp_path)
    for sheet in openpyxl.load_workbook(tmp_path / "tables.xlsx"):
        assert "NOT FOR PUBLICATION" in sheet.oddHeader.center.text
        assert {cell.data_type for row in sheet.iter_rows() for cell in row} <= {"s", "n"}
    assert sheet["A4"].value == "=1+1 & co"


@pytest.mark.parametrize(
    ("flags", "message"),
    [(["--scenario", "gss2014_mediun"], "Did you mean gss2014_medium?"), (["--language", "de"], "en, es, fr, pt")],
)
def test_what_it_does_not_have_is_refused(example, tmp_path, flags, message):
    done = popledger("tables", tmp_path / "out", "--warehouse", example.folder, *flags)
    assert (done.returncode, message in done.stderr, (tmp_path / "out").exists()) == (2, True, False)


def test_libreoffice_prints_every_page_with_its_title_and_number(example, tmp_path):
    if not (shutil.which("soffice") and shutil.which("pdftotext")):
        pytest.skip("LibreOffice or Poppler is not installed")
    popledger("tables", tmp_path, "--warehouse", example.folder, "--language", "fr").check_returncode()
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "pdf", "tables.xlsx"], cwd=tmp_path, check=True)
    text = subprocess.check_output(["pdftotext", "-layout", "tables.pdf", "-"], cwd=tmp_path, encoding="utf-8")
    assert "###" not in text
    for number, page in enumerate(text.split("\f")[1:-1], start=2):
        assert page.split()[0] == "Tableau"
        assert page.split()[-1] == str(number)
        assert len(re.findall(r"\d", page)) > 20
