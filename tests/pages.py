"""The report, opened as a file in a browser."""

import csv
from contextlib import contextmanager

DRAWN = "body[data-charts=drawn]"


@contextmanager
def opened(browser, built, width=1280):
    page, troubles = browser.new_page(viewport={"width": width, "height": 900}), []
    address = (built.folder / "report.html").as_uri()
    page.on("console", lambda message: troubles.append(message.text))
    page.on("pageerror", lambda error: troubles.append(str(error)))
    page.on("request", lambda request: troubles.append(request.url) if request.url != address else None)
    page.goto(address)
    page.wait_for_selector(DRAWN, timeout=120_000)
    yield page
    page.close()
    assert troubles == []


def card(page, title):
    return page.locator("figure", has=page.get_by_role("heading", name=title, exact=True))


def traces(page, title):
    return card(page, title).locator(".plot").evaluate("plot => plot.data")


def pick(page, **values):
    for menu, value in values.items():
        page.select_option(f"#{menu}", value)
    page.wait_for_selector(DRAWN, timeout=120_000)


def downloaded(place, delimiter=",", button="Download CSV"):
    with place.page.expect_download() as waiting:
        place.get_by_role("button", name=button).click()
    with waiting.value.path().open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))
