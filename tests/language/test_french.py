"""A report and a volume in French have no English but the user's own names, and those of marts and columns."""

import re
import shutil

import openpyxl
import pytest
from cases import cycle
from pages import card, downloaded, opened
from support import EXAMPLE, popledger, write_tables

from popledger.intake.spec.tables import SUPPLIED

pytestmark = pytest.mark.slow

# Every text of the page: what is shown, every row of its tables, and every label of its charts.
TEXTS = """() => {
  const texts = [document.title], walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode())
    if (!walker.currentNode.parentElement.closest("script, pre, code, style, noscript"))
      texts.push(walker.currentNode.data);
  for (const each of document.querySelectorAll("[aria-label], [placeholder]"))
    texts.push(each.ariaLabel ?? "", each.placeholder ?? "");
  for (const each of document.querySelectorAll(".table script"))
    texts.push(...JSON.parse(each.textContent).rows.flat().map(String));
  for (const chart of figures.charts) {
    texts.push(...Object.values({ ...chart.words, ...chart.headings }));
    texts.push(...chart.views.map((view) => view.choice_name ?? ""));
  }
  return texts;
}"""
# Words that English texts of this subject can hardly do without, and that French does not have.
ENGLISH = """the of and is are was were has have with from by not no to in at its it this that than each every all or be
    people year years area areas census born births deaths male female males females both rows row first last
    rate rates change growth under over per share shares left used read fail hold total's unknown stated women men"""
IS_ENGLISH = re.compile(rf"(?<![\w.'\u2019-])({'|'.join(ENGLISH.split())})(?![\w'\u2019-]|\.\w)", re.IGNORECASE)


@pytest.fixture(scope="module", params=["example", "cycle"])
def french(request, build_once):
    def prepare(data):
        if request.param == "example":
            shutil.copytree(EXAMPLE, data, dirs_exist_ok=True)
        else:
            write_tables(data, cycle.adjusted_tables())
        with (data / "popledger.yml").open("a", encoding="utf-8") as settings:
            settings.write("\nlanguage: fr\n")

    return build_once(f"fr_{request.param}", prepare)


def english_in(texts, built):
    names = built.rows(
        """select area_name from dim_area union select level from dim_area union select census_name from dim_census
           union select unnest([scenario_name, description]) from dim_scenario"""
    )
    own = sorted({name for (name,) in names if name}, key=len, reverse=True)
    users_and_ours = re.compile("|".join([*map(re.escape, own), r"`.*?`", r"\S+\.csv"]))
    columns = {name for table in SUPPLIED.values() for name in [table.name, *table.columns]}
    words = ((text, IS_ENGLISH.findall(users_and_ours.sub("", text))) for text in set(texts))
    return sorted(text for text, found in words if set(found) - columns)


def test_the_report(browser, french):
    with opened(browser, french) as page:
        assert page.locator("html").get_attribute("lang") == "fr"
        assert page.locator("#findings li").count() == page.locator("#findings a").count() > 5
        # The lines of the files' readings list their own values.
        page.evaluate("document.querySelectorAll('.files dd:nth-of-type(n + 3)').forEach((each) => each.remove())")
        assert english_in(page.evaluate(TEXTS), french) == []
        rows = downloaded(page.locator("#areas"), delimiter=";", button="Télécharger")
        assert any("," in row["Hommes pour 100 femmes"] for row in rows)
        assert card(page, "Pyramide des âges").count() == 1
    assert all(re.search(r"\b(the|of|in)\b", finding) for (finding,) in french.select("finding", "fct_findings"))


def test_the_volume(french, tmp_path):
    popledger("tables", tmp_path, "--warehouse", french.folder).check_returncode()
    book = openpyxl.load_workbook(tmp_path / "tables.xlsx")
    texts = [cell for sheet in book for row in sheet.values for cell in row if isinstance(cell, str)]
    assert book.sheetnames[:2] == ["Sommaire", "Tableau 1"]
    assert english_in(texts, french) == []
    assert not [text for text in texts if re.fullmatch("[a-z_0-9]+", text) and not text.isdigit()]
    assert re.search("\\d\N{NARROW NO-BREAK SPACE}\\d{3}</td>", (tmp_path / "tables.html").read_text(encoding="utf-8"))
