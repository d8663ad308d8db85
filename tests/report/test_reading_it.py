"""What a new user does with the report of a country of counties."""

import re
import shutil
import subprocess

import openpyxl
import pytest
from pages import card, downloaded, opened, pick
from pytest import approx
from support import ONE_AREA, Built, popledger, workbook, write_tables

pytestmark = pytest.mark.slow


def names_found(table, words):
    table.get_by_role("searchbox").fill(words)
    return set(table.locator("tbody td:first-child").all_inner_texts())


def test_the_country_names_the_page_and_its_top_area(browser, counties):
    with opened(browser, counties) as page:
        assert (page.inner_text("h1"), page.title()[:6], page.locator("#area option").first.inner_text()) == (
            "Kenya",
            "Kenya:",
            "Kenya",
        )
        assert counties.value("area_name", "dim_area", depth=0) == "Kenya"


def test_two_areas_of_one_name_are_told_apart(browser, counties):
    twins = {"Central (Coast)", "Central (Highlands)"}
    with opened(browser, counties) as page:
        assert twins <= {text.strip() for text in page.locator("#area option").all_text_contents()}
        assert names_found(page.locator("#areas"), "central") == twins
        card(page, "People by area").locator("select").select_option(index=1)
        assert twins <= set(card(page, "People by area").locator(".ytick").all_text_contents())


def test_a_countys_interval_in_one_year_is_on_the_page_and_in_its_csv(browser, counties):
    [(area_id,)] = counties.select("area_id", "dim_area", area_name="Kilifi")
    columns = "round(person_count), round(person_count_lower_80), round(person_count_upper_80)"
    expected = counties.row(columns, "fct_area_projection_intervals", area_id=area_id, year=2030)
    with opened(browser, counties) as page:
        table = page.locator("#intervals")
        assert names_found(table, "kilifi 2030") == {"Kilifi"}
        assert table.locator("tbody td").all_inner_texts()[3:6] == [f"{count:,.0f}" for count in expected]
        [row] = downloaded(table)
        assert tuple(float(row[name]) for name in ("People", "80% from", "80% to")) == expected


def test_an_area_too_small_to_judge_is_not_ranked_worst(browser, counties):
    with opened(browser, counties) as page:
        table = page.locator("#areas")
        table.get_by_role("button", name="Show more").click()
        for heading in ("Whipple's index", "Joint score"):
            table.get_by_role("button", name=heading).click()
            assert table.locator("tbody td:first-child").all_inner_texts()[-2:] == ["Hamlet"] * 2
        assert "(500.0)" in table.locator("tbody tr").last.inner_text()
        card(page, "Joint score by area").locator("select").select_option(index=1)
        assert "Hamlet" not in card(page, "Joint score by area").inner_text()


def test_a_search_needs_no_accents_and_finds_numbers_as_they_are_shown(browser, counties):
    [(people,)] = counties.select(
        "person_count",
        "dim_census_area inner join dim_area using (area_id)",
        area_name="Kilifi",
        census_id="Census 2019",
    )
    with opened(browser, counties) as page:
        table = page.locator("#areas")
        assert [len(names_found(table, words)) for words in ("sao jose", "oster ekumfi", "murang'a")] == [1, 1, 1]
        assert names_found(table, f"{people:,.0f}") == names_found(table, f"{people:.0f}") == {"Kilifi"}


def test_on_paper_type_is_legible_pages_are_numbered_and_a_part_says_so(browser, counties, example, tmp_path):
    if not shutil.which("pdftohtml"):
        pytest.skip("Poppler is not installed")
    for built in (example, counties):
        with opened(browser, built) as page:
            names_found(page.locator("#areas"), "central")
            page.pdf(path=tmp_path / "report.pdf", format="A4")
        command = ["pdftohtml", "-xml", "-zoom", "3", "-stdout", "-i", tmp_path / "report.pdf"]
        thirds = re.findall(r'<fontspec [^>]*size="(\d+)"', subprocess.check_output(command, encoding="utf-8"))
        assert min(map(int, thirds)) >= 3 * 8
    pages = subprocess.check_output(["pdftotext", "-layout", tmp_path / "report.pdf", "-"], encoding="utf-8").split(
        "\f"
    )[:-1]
    assert [page.split()[-3:] for page in pages] == [[str(at + 1), "/", str(len(pages))] for at in range(len(pages))]
    assert "Only a part: 4 of 20 rows, found by “central”." in "".join(pages)


def test_names_stay_in_view_as_a_wide_table_scrolls_on_a_phone(browser, counties):
    with opened(browser, counties, width=390) as page:
        name, last = (page.locator("#projections tbody tr").first.locator("td").nth(at) for at in (0, -1))
        before = name.bounding_box()["x"]
        page.locator("#projections .scroll").evaluate("table => { table.scrollLeft = 10000; }")
        assert name.bounding_box()["x"] == approx(before, abs=1)
        assert before + name.bounding_box()["width"] <= last.bounding_box()["x"] < 390


def test_picking_another_area_leaves_the_page_where_it_is(browser, example):
    with opened(browser, example) as page:
        chart = card(page, "The projection and its interval")
        chart.evaluate("chart => chart.scrollIntoView()")
        top = chart.bounding_box()["y"]
        for values in ({"area": "Volta"}, {"census": "GHA2000"}, {"area": "GHA", "census": "GHA2021"}):
            pick(page, **values)
            assert chart.bounding_box()["y"] == approx(top, abs=3)


def test_a_slip_that_only_a_control_total_catches_is_traced_to_its_sheet_and_row(browser, tmp_path):
    counts = {row["age"]: row["person_count"] for row in ONE_AREA["population"]}
    rows = [
        ["Age", "Male", "Female"],
        *([age, count, 7000 if age == "30-34" else count] for age, count in counts.items()),
    ]
    data = write_tables(tmp_path / "data", {"control_totals.csv": "census_id,area_id,person_count\nC2020,A,20400\n"})
    (data / "popledger.yml").write_text("files: {counts.xlsx: {constants: {census_id: C2020, area_id: A}}}")
    (data / "counts.xlsx").write_bytes(workbook(Notes=[["Census"]], Ages=rows))
    assert openpyxl.load_workbook(data / "counts.xlsx")["Ages"]["C8"].value == 7000
    built = Built(tmp_path / "warehouse")
    assert popledger("build", "--data", data, "--warehouse", built.folder).returncode == 1
    with opened(browser, built) as page:
        mending = page.locator(".failure.error").first.inner_text()
        assert "counts.xlsx, sheet Ages, row 8 (A, female, 30-34) is 7,000, and would be 700" in mending
