"""report.html: one file that needs nothing else."""

from pathlib import Path

import jinja2

from popledger.report.contents import Contents
from popledger.report.summary import shown, verdict
from popledger.warehouse.history import Load, write_whole


def write_report(path: Path, load: Load, contents: Contents | None, changes: list[str]) -> None:
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters["shown"] = shown
    write_whole(
        path,
        templates.get_template("report.html").render(
            load=load, contents=contents, changes=changes, verdict=verdict(load)
        ),
    )
