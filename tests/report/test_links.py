"""Every finding's link leads to its own census, area and scenario, in Chromium and in Firefox."""

import json
import shutil
import socket

import pytest
from pages import opened

pytestmark = pytest.mark.slow

# Follows each link from a pick of something else, and says what its chart or its table then shows.
FOLLOW_EVERY_LINK = """async () => {
  const drawn = async () => {
    do await new Promise((resolve) => setTimeout(resolve, 20));
    while (document.body.dataset.charts !== "drawn");
  };
  const seen = [];
  await drawn();
  for (const item of document.querySelectorAll("#findings li")) {
    for (const menu of document.querySelectorAll("#picker select, figure select")) menu.selectedIndex = menu.length - 1;
    item.querySelector("a").click();
    await drawn();
    const target = document.querySelector(":target");
    const texts = (selector) => [...target.querySelectorAll(selector)].map((each) => each.textContent);
    seen.push({
      finding: item.querySelector("span").textContent, beside: texts(".finding:not([hidden])"),
      top: target.getBoundingClientRect().top,
      sql: texts("pre").join(), rows: texts(".marked"), marks: texts(".annotation-text"),
    });
  }
  return JSON.stringify(seen);
}"""


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    if not (path := shutil.which("firefox-esr") or shutil.which("firefox")):
        pytest.skip("Firefox is not installed")
    from marionette_driver.marionette import Marionette

    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    driver = Marionette(bin=path, port=port, headless=True, gecko_log=str(tmp_path_factory.mktemp("firefox") / "log"))
    driver.start_session()
    driver.timeout.script = 240
    yield driver
    driver.cleanup()


def followed_in(request, program, built):
    if program == "chromium":
        with opened(request.getfixturevalue("browser"), built) as page:
            return json.loads(page.evaluate(FOLLOW_EVERY_LINK))
    driver = request.getfixturevalue("firefox")
    driver.navigate((built.folder / "report.html").as_uri())
    return json.loads(driver.execute_async_script(f"({FOLLOW_EVERY_LINK})().then(arguments[0])"))


@pytest.mark.parametrize(
    ("program", "name"),
    [
        ("chromium", "example"),
        ("chromium", "counties"),
        ("chromium", "adjusted"),
        ("firefox", "example"),
        ("firefox", "counties"),
    ],
)
def test_each_link_shows_and_marks_its_own_figures(request, program, name):
    built = request.getfixturevalue(name)
    seen = followed_in(request, program, built)
    assert len(seen) >= 7
    for each in seen:
        columns = "census_id, area_id, scenario_id, marks, census_name, area_name"
        source = "fct_findings left join dim_census using (census_id) left join dim_area using (area_id)"
        *keys, marks, census_name, area_name = built.row(columns, source, finding=each["finding"])
        assert each["beside"] == [each["finding"]]
        assert 0 < each["top"] < 200
        if not each["sql"]:
            assert each["rows"]
            assert all(row.startswith(area_name) and census_name in row for row in each["rows"])
            continue
        chosen = [
            f"{column} = '{key}'"
            for column, key in zip(("census_id", "area_id", "scenario_id"), keys, strict=True)
            if key
        ]
        asked = [condition for condition in chosen if f"{condition.split()[0]} = '" in each["sql"]]
        assert asked
        assert all(condition in each["sql"] for condition in asked)
        figures = [f"{mark['value']:,.{mark['decimals']}f}" for mark in json.loads(marks)]
        assert set(figures) <= {text.rstrip("%") for text in each["marks"]}
