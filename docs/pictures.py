"""Takes the pictures of the README and the tutorial."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

DOCS = Path(__file__).parent
sys.path.insert(0, str(DOCS.parent / "tests"))

from support import popledger  # noqa: E402
from tutorial import follow  # noqa: E402

WIDTH = 1180


def take_picture(folder: Path, name: str) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": WIDTH, "height": 900})
        page.goto((folder / "warehouse" / "report.html").as_uri())
        page.wait_for_selector("body[data-charts=drawn], body[data-status=failed] table")
        first, last = (
            ("#section-projections", "#the-projection-and-its-interval") if "projection" in name else ("body", "nav")
        )
        top = page.locator(first).evaluate("part => part.getBoundingClientRect().top")
        bottom = page.locator(last).evaluate("part => part.getBoundingClientRect().bottom")
        clip = {"x": 0, "y": top, "width": WIDTH, "height": bottom - top + 10}
        page.screenshot(path=DOCS / name, full_page=True, clip=clip)  # type: ignore[arg-type]


def picture_of_a_printed_table(folder: Path, title: str, name: str) -> None:
    """Print the French volume with LibreOffice, and keep the first page of ages that has the title."""
    popledger("tables", "volume", "--language", "fr", cwd=folder).check_returncode()
    subprocess.run(["soffice", "--headless", "--convert-to", "pdf", "volume/tables.xlsx"], cwd=folder, check=True)
    pdf = folder / "tables.pdf"
    pages = subprocess.run(["pdftotext", pdf, "-"], capture_output=True, text=True, check=True).stdout.split("\f")
    page = str(next(number for number, text in enumerate(pages, 1) if title in text and "0-4" in text))
    picture = (DOCS / name).with_suffix("")
    upper_part = ["-r", "100", "-H", "820"]
    subprocess.run(["pdftoppm", "-png", *upper_part, "-f", page, "-l", page, "-singlefile", pdf, picture], check=True)


with tempfile.TemporaryDirectory() as tutorial, tempfile.TemporaryDirectory() as example:
    follow(Path(tutorial), lambda name: take_picture(Path(tutorial), name))
    popledger("build", cwd=example).check_returncode()
    take_picture(Path(example), "pictures/report.png")
    picture_of_a_printed_table(Path(example), "Population projetée par", "pictures/tables.png")
