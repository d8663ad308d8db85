"""The dimensions and codes of SDMX, which SDMX-CSV and Eurostat's TSV share. Both list only what was observed."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from popledger.errors import InputError
from popledger.intake.formats.cube import headed
from popledger.intake.formats.delimited import SAMPLE_ROWS
from popledger.intake.formats.sheet import Sheet
from popledger.intake.values.cells import Cell, Cells, fold
from popledger.intake.values.labels import facets_of
from popledger.intake.values.words import words_of

HEADINGS = {
    **dict.fromkeys(["TIME_PERIOD", "TIME"], "year"),
    **dict.fromkeys(["REF_AREA", "GEO"], "area"),
    **dict.fromkeys(["MEASURE", "INDIC_DE"], "measure"),
    **dict.fromkeys(["UNIT_MEASURE", "UNIT"], "unit"),
    **dict.fromkeys(["UNIT_MULT", "UNIT_MULTIPLIER"], "UNIT_MULT"),
}
# Eurostat's codes for units that are not plain counts, for files that have no labels.
UNITS: dict[Cell, str] = {
    "THS": "Thousand",
    "THS_PER": "Thousand persons",
    "MIO": "Million",
    "MIO_PER": "Million persons",
    "PC": "Percentage",
}
HEADER_BYTES = 5000  # room for a few titles above the header


@dataclass(frozen=True, eq=False)
class Variable:
    identifier: str
    codes: Cells
    labels: Cells  # the codes again, where the file has no labels
    title: str = ""

    @property
    def key(self) -> str:
        return identifier_of(self.identifier)

    def at(self, rows: NDArray[np.intp]) -> "Variable":
        """Return it in these rows, and blank for a row of -1."""
        codes, labels = (cells.take(rows).put(rows < 0, "") for cells in (self.codes, self.labels))
        return replace(self, codes=codes, labels=labels)


def below_titles(sheet: Sheet, is_header: Callable[[list[Cell]], bool]) -> Sheet:
    """Return the sheet from its header down, with the cells above that as its titles."""
    at = next((at for at in range(min(len(sheet), SAMPLE_ROWS)) if is_header(sheet.row(at))), 0)
    titles = tuple(str(cell) for above in range(at) for cell in sheet.row(above) if cell)
    return Sheet("", [column.take(slice(at, None)) for column in sheet.columns], sheet.first_row + at, titles)


def sheet_of_observations(variables: list[Variable], figures: Cells, titles: tuple[str, ...], name: str) -> Sheet:
    if not figures.values:
        raise InputError(f"{name} has no figures: every observation in it is missing.")
    columns, aliases = [], {"OBS_VALUE": "value"}
    for variable in variables:
        heading, codes = HEADINGS.get(variable.key, variable.identifier), variable.codes
        rows = np.arange(len(codes.codes))
        # A code without a label stands for itself.
        labels = Cells.joined([variable.labels, codes]).take(rows + len(rows) * variable.labels.is_blank)
        if heading in ("year", "UNIT_MULT"):
            labels = codes.map(lambda cell: _power_of_ten(cell, name)) if heading == "UNIT_MULT" else codes
        elif heading == "unit":
            labels = labels.map(lambda cell: UNITS.get(cell, cell))
        columns.append(headed(heading, labels.values, labels.codes))
        aliases |= dict.fromkeys([variable.title or variable.identifier, variable.identifier], heading)
        if heading != "UNIT_MULT" and set(labels.values) != set(codes.values):
            columns.append(headed(f"{heading} code", codes.values, codes.codes))
            aliases[variable.identifier] = f"{heading} code"
    columns.append(headed("value", figures.values, figures.codes))
    return Sheet("", columns, first_row=0, titles=titles, aliases=aliases)


def code_of(cell: Cell) -> str:
    """Return `M` of `M: Men`."""
    return str(cell).partition(":")[0].strip()


def identifier_of(heading: Cell) -> str:
    """Return `SEX` of `sex: Sex`."""
    return code_of(heading).upper()


def _power_of_ten(cell: Cell, name: str) -> int:
    """Return UNIT_MULT's code, also where a file has only its label, such as `Thousands`."""
    if re.fullmatch(r"-?\d{1,2}(\.0+)?", str(cell)):
        return int(float(str(cell)))
    if cell in ("NaN", "#N/A") or fold(cell) in ("", "unit", "units", "unites", "unidades", "zero"):
        return 0
    facets = facets_of(cell)
    if facets.scale and len(words_of(str(cell))) == 1:
        return round(math.log10(facets.scale))
    raise InputError(f"{name}: its UNIT_MULT {cell!r} is no power of ten. Write 0 for units, or 3 for thousands.")
