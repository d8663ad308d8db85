"""report.html: one file that needs nothing else."""

import re
from functools import partial
from importlib.resources import files
from pathlib import Path

import jinja2

from popledger.language.language import Language
from popledger.report.checks import checks_table, failing_rows, marts_table
from popledger.report.contents import Contents
from popledger.report.pointers import pointer_of
from popledger.report.sections import sections_of
from popledger.report.summary import verdict
from popledger.report.words import with_code
from popledger.warehouse.history import Load, write_whole

# What the reader calls the top of a file that names no country.
UNNAMED = "Total"
# A message of the page's scripts, as in t("Show more").
SCRIPT_MESSAGE = re.compile(r'\bt\("([^"]+)"')


def write_report(path: Path, load: Load, contents: Contents | None, changes: list[str], folder_name: str) -> None:
    """Write the page. `folder_name` is that of the data folder, and is empty for the bundled example."""
    language = Language(load.language, load.country_name)
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals |= {"say": language.say, "say_counted": language.say_counted}
    templates.filters |= {"retold": language.retell, "translated": language.gettext, "with_code": with_code}
    templates.filters["failing_rows"] = partial(failing_rows, contents=contents, language=language)
    templates.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    warnings = [result for result in load.failures if result.severity == "warning"]
    sections = sections_of(contents, warnings)
    placed = {warning.check_name for section in sections for warning in section.warnings}
    page = templates.get_template("report.html").render(
        load=load,
        contents=contents,
        changes=changes,
        language=language,
        script_messages={} if language.is_english else {each: language.gettext(each) for each in script_messages()},
        verdict=language.retell(verdict(load)),
        title=_title(load, contents, language) or folder_name,
        folder_name=folder_name,
        sections=sections,
        pointers=[pointer_of(finding, sections) for finding in contents.opening["findings"]] if contents else [],
        errors=[result for result in load.failures if result.severity == "error"],
        other_warnings=[warning for warning in warnings if warning.check_name not in placed],
        checks=checks_table(load, language),
        marts=marts_table(contents, language) if contents else None,
    )
    write_whole(path, page)


def script_messages() -> list[str]:
    scripts = sorted(
        (each for each in files("popledger.report.templates").iterdir() if each.name.endswith(".js")), key=str
    )
    return [message for each in scripts for message in SCRIPT_MESSAGE.findall(each.read_text(encoding="utf-8"))]


def _title(load: Load, contents: Contents | None, language: Language) -> str | None:
    """Return the name of the one area at the top, or else that of the country."""
    area_name = contents.opening["area_name"] if contents else None
    if area_name not in (None, language.gettext(UNNAMED)):
        return str(area_name)
    return language.own_names.get(load.country_name, load.country_name) if load.country_name else None
