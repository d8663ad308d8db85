"""The report in headless Chromium."""

import re
import shutil

import pytest
from cases.census import ODD_NAME
from pages import DRAWN, card, downloaded, opened, pick, traces
from pytest import approx
from support import Built, popledger, real_file, write_tables

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(("name", "chart_count", "width"), [("example", 28, 1280), ("simulated", 23, 375)])
def test_every_chart_is_drawn_and_its_sql_gives_its_rows(browser, request, name, chart_count, width):
    built = request.getfixturevalue(name)
    with opened(browser, built, width) as page:
        cards = page.locator("figure").all()
        assert len(cards) == chart_count
        for each in cards:
            assert each.locator(".point, .js-line, .hm image, .textpoint").count() > 0
            assert built.rows(each.locator("pre").text_content())
            is_marked = each.get_by_text("SIMULATED DATA").count() == 1
            assert is_marked == (
                name == "simulated"
                or any(mart in each.locator("pre").text_content() for mart in ("fct_residents", "fct_relocations"))
            )
        assert card(page, "Residents").get_by_text("Placeholder attenuation").count() == 1
        assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_the_picker_and_the_search(browser, example):
    with opened(browser, example) as page:
        pick(page, census="GHA2010", area="Volta")
        girls = example.value(
            "person_count", "fct_population", census_id="GHA2010", area_id="Volta", sex="female", age_start=0
        )
        assert traces(page, "Population pyramid")[0]["x"][0] == approx(girls, rel=1e-4)
        assert "Not available for your pick. Showing Ghana" in card(page, "Single ages and their heaping").inner_text()
        page.fill("#errata input", "minus SIGN")
        assert (
            page.locator("#errata tbody tr:visible").count()
            == len(
                example.rows("select distinct table_name, note from published_values where note ilike '%minus%sign%'")
            )
            > 0
        )


def test_the_first_screen_says_what_was_found(browser, example):
    with opened(browser, example) as page:
        assert page.inner_text("h1") == "Ghana"
        assert page.inner_text("#verdict").startswith("The load passed.")
        # The census's own total, and Tekpli's index.
        assert {"30,832,019", "159"} <= set(page.locator("#headlines .figure").all_inner_texts())
        findings = page.locator("#findings li")
        assert findings.count() == page.locator("#findings a").count() == 10
        assert "Whipple's index is 159" in findings.first.inner_text()
        assert findings.last.bounding_box()["y"] < 900
        words = page.locator("header, #findings, #picker, .subject").all_inner_texts()
        assert re.findall(r"GHA\d*|gss2014_\w+|`", " ".join(words)) == []


def test_a_finding_leads_to_its_chart_by_keyboard(browser, example):
    with opened(browser, example) as page:
        pick(page, census="GHA2000", area="Volta")
        page.locator("#findings li", has_text="89 men for every 100 women").get_by_role("link").focus()
        page.keyboard.press("Enter")
        page.wait_for_selector(DRAWN)
        chart = card(page, "Sex ratios")
        assert "Ghana, 2010 Population and Housing Census." in chart.inner_text()
        assert 0 < chart.bounding_box()["y"] < 200
        page.keyboard.press("Tab")
        assert page.locator(":focus").get_attribute("aria-label") == "Download CSV of Sex ratios"


def test_the_table_of_areas_sorts_searches_and_downloads(browser, example):
    with opened(browser, example) as page:
        table = page.locator("#areas")
        table.get_by_role("searchbox").fill("2010 ghana")
        for first in ("Ghana", "Upper West"):
            table.get_by_role("button", name="People").press("Enter")
            assert table.locator("tbody td").first.inner_text() == first
        rows = downloaded(table)
        assert (len(rows), rows[-1]["People"], rows[-1]["Heaping"]) == (11, "24658823", "rough")
        assert sum(int(row["People"]) for row in rows[:-1]) == 24658823


def test_every_chart_and_table_downloads_and_simulated_rows_say_so(browser, example):
    with opened(browser, example) as page:
        files = {}
        for each in page.locator("figure, article").all():
            files[each.locator("h3").inner_text()] = downloaded(each)
            # Chromium drops downloads that come faster than ten a second.
            page.wait_for_timeout(150)
        assert [title for title, rows in files.items() if not rows] == []
        assert sum(float(row["People"]) for row in files["Population pyramid"]) == 24658823
        assert sum(float(row["People at the base"]) for row in files["Pyramid at the end, against the base"]) == approx(
            24658823, abs=17
        )
        assert {row["Data"] for row in files["Residents"]} == {"simulated"}
        nation = files["People by area and year"][0]
        # The official projection has 52.5 million.
        assert (nation["Area"], nation["Scenario"], float(nation["2050"])) == (
            "Ghana",
            "Medium",
            approx(52.5e6, rel=0.005),
        )
        last = files["People and their intervals, year by year"][39]
        assert float(last["80% from"]) < float(last["People"]) == float(nation["2050"]) < float(last["80% to"])
        assert all(50 < float(row["Under five, UN"]) < 62 for row in files["Child mortality beside the UN's"])


def test_maps_and_lines_do_not_rest_on_colour(browser, example):
    with opened(browser, example) as page:
        regions = card(page, "People by area")
        assert regions.locator(".shapelayer path").count() == 10
        assert "Ashanti4.78M" in regions.locator(".textpoint").all_text_contents()
        lines = traces(page, "Reported against each smoother")
        assert len({line["line"]["dash"] for line in lines}) == len(lines) == 5


def test_it_prints_within_the_page_and_without_controls(browser, example):
    # An A4 page within its margins.
    width = 680
    with opened(browser, example) as page:
        page.set_viewport_size({"width": width, "height": 900})
        page.emulate_media(media="print")
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        assert page.locator("select:visible, input:visible, nav:visible, .tools button:visible").count() == 0
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert page.locator("#projections tbody tr").count() == 71
        assert "Medium." in card(page, "The projection and its interval").inner_text()
        assert page.pdf(format="A4").startswith(b"%PDF")


def test_a_warning_stands_by_its_figures(browser, simulated):
    with opened(browser, simulated) as page:
        section = page.locator(".subject", has=page.get_by_role("heading", name="Call records", exact=True))
        assert section.locator(".failure").count() == page.locator(".failure").count() > 0
        assert "no_days_are_missing" in section.text_content()
        assert all(text.startswith("Simulated: ") for text in page.locator("#findings li").all_inner_texts())


def test_a_failed_load_opens_with_what_to_mend_and_how_files_were_read(browser, tmp_path):
    files = {
        "population.csv": "area,sex,age,population\n"
        + "".join(f"=A1,{sex},{age},100\n" for sex in "MF" for age in ("0-4", "5-9", "10+")),
        "control_totals.csv": "census_id,area_id,person_count\npopulation,=A1,700\n",
    }
    built = Built(tmp_path / "warehouse")
    assert (
        popledger("build", "--data", write_tables(tmp_path / "data", files), "--warehouse", built.folder).returncode
        == 1
    )
    with opened(browser, built) as page:
        assert page.locator("#headlines, #findings").count() == 0
        assert "Do not publish these figures." in page.inner_text(".subject")
        [row] = downloaded(page.locator(".failure.error").first)
        assert (row["Area"], row["Control total"], row["Counted"]) == ("'=A1", "700", "600")
        assert "600 (300 male, 300 female)" in page.inner_text(".files")


def test_markup_in_a_name_is_text(browser, cases):
    with opened(browser, cases) as page:
        pick(page, census="C2020", area=ODD_NAME)
        assert ODD_NAME in card(page, "Population pyramid").inner_text()
        assert ODD_NAME[:20] in "".join(card(page, "Heaping by area").locator(".ytick").all_text_contents())
        assert page.locator("main b, main tspan[style*=bold]").count() == 0


def test_260_districts_are_mapped_in_a_file_that_can_be_mailed(browser, build_once, tmp_path):
    names = ["phc2021_district_single_age_sex.parquet", "District.gh.json", "areas.csv"]
    paths = [real_file(f"ghana/{name}") for name in names]
    built = build_once("districts", lambda data: [shutil.copyfile(path, data / path.name) for path in paths])
    assert (built.folder / "report.html").stat().st_size < 10e6
    with opened(browser, built) as page:
        card(page, "Heaping by area").locator("select").select_option("district")
        assert card(page, "Heaping by area").locator(".shapelayer path").count() >= 259
    assert built.value("sum(person_count)", "bi_population") == 30832019
    popledger("export", tmp_path, "--warehouse", built.folder).check_returncode()


def test_thousands_of_areas_give_the_upper_levels_and_the_worst(browser, build_once):
    rows = [
        {
            "region": f"R{at % 5}",
            "district": f"D{at}",
            "age": age,
            "person_count": 100 * (1 + (at == 987 and age % 5 == 0)),
        }
        for at in range(1000)
        for age in range(64)
    ]
    with opened(browser, build_once("many areas", lambda data: write_tables(data, {"population": rows}))) as page:
        assert "The picker has 600 of the 1,006 areas" in page.inner_text("main")
        assert "15 of 1,006 rows" in page.inner_text("#areas")
        assert {"Total", "R4", "D987"} <= {text.strip() for text in page.locator("#area option").all_text_contents()}
