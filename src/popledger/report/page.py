"""report.html: one file that needs nothing else."""

from pathlib import Path
from typing import Any

import jinja2

from popledger.errors import counted
from popledger.quality.checks import Result
from popledger.report.contents import Contents
from popledger.report.sections import sections_of, targets_of
from popledger.report.summary import verdict
from popledger.report.tables import Table, as_table
from popledger.report.words import in_words, with_code
from popledger.warehouse.history import Load, write_whole

# What the reader calls the top of a file that names no country.
UNNAMED = "Total"


def write_report(path: Path, load: Load, contents: Contents | None, changes: list[str], folder_name: str) -> None:
    """Write the page. `folder_name` is that of the data folder, and is empty for the bundled example."""
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {"counted": counted, "with_code": with_code}
    templates.filters["failing_rows"] = lambda result: _failing_rows(result, contents)
    templates.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    warnings = [result for result in load.failures if result.severity == "warning"]
    sections = sections_of(contents, warnings)
    placed = {warning.check_name for section in sections for warning in section.warnings}
    area_name = contents.opening["area_name"] if contents else None
    page = templates.get_template("report.html").render(
        load=load,
        contents=contents,
        changes=changes,
        verdict=verdict(load),
        title=area_name if area_name not in (None, UNNAMED) else folder_name,
        folder_name=folder_name,
        sections=sections,
        targets=targets_of(sections),
        errors=[result for result in load.failures if result.severity == "error"],
        other_warnings=[warning for warning in warnings if warning.check_name not in placed],
        checks=_checks(load),
        marts=_marts(contents) if contents else None,
    )
    write_whole(path, page)


def _failing_rows(result: Result, contents: Contents | None) -> Table:
    """Return a check's failing rows: a mart's with names, and a file's as it spells them, so that they can be found."""
    names = contents.names if contents and result.stage != "input" else {}
    columns = list(result.example_rows[0])
    kinds = [next((kind for kind in names if column.endswith(kind)), "") for column in columns]
    rows = [
        [names[kind].get(cell, cell) if kind else cell for kind, cell in zip(kinds, row.values(), strict=True)]
        for row in result.example_rows
    ]
    return as_table(in_words(result.check_name), [in_words(column) for column in columns], rows)


def _checks(load: Load) -> Table:
    rows = [(each.status, each.stage, each.expected.replace("`", ""), each.observed) for each in load.results]
    return as_table("Checks", ["Status", "Stage", "What should hold", "Result"], sorted(rows))


def _marts(contents: Contents) -> Table:
    rows = [(mart["name"], float(mart["row_count"]), _about(mart)) for mart in contents.marts]
    return as_table("Marts", ["Mart", "Rows", "Holds"], rows)


def _about(mart: dict[str, Any]) -> str:
    about = (mart["about"] or "").replace("`", "")
    return f"Simulated. {about}" if mart["is_simulated"] else about
