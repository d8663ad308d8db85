"""tables.html: the same tables in one file, to read or to print from a browser."""

from pathlib import Path

import jinja2

from popledger.publication.volume import Volume
from popledger.warehouse.history import write_whole


def write_page(volume: Volume, path: Path) -> None:
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    forms = volume.language.forms
    templates.filters["figure"] = lambda cell: forms.number(cell.value, f",.{cell.decimals}f") if cell else ".."
    write_whole(path, templates.get_template("tables.html").render(volume=volume, say=volume.language.say))
