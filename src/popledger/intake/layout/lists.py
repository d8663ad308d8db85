"""Input tables that are plain lists, such as areas and scenarios. They are read by their headings alone."""

from dataclasses import replace

import numpy as np
import pandas as pd

from popledger.errors import listed
from popledger.intake.events.layout import KEY_MARK
from popledger.intake.formats.sheet import Sheet
from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.layout.frame import letters
from popledger.intake.layout.header_end import SEARCHED_ROWS
from popledger.intake.layout.rows import is_note
from popledger.intake.layout.unpivot import refuse_cells_beyond_header
from popledger.intake.refusal import NotThisTableError
from popledger.intake.spec.column_names import column_named, key_of, level_of
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Table
from popledger.intake.values.cells import Cells, fold, text_of

NETWORK_CODES = {"mcc", "mnc", "net", "radio"}


def read_list(sheet: Sheet, table: Table, settings: FileSettings, notes: list[str]) -> Figures:
    """Return every column as an axis, with a blank figure for each row."""
    header = _header_row(sheet, table, settings)
    filled, position = sheet.filled_counts(), np.arange(len(sheet))
    used = [cells for cells in sheet.columns if cells[header] != ""]
    is_repeat = np.logical_and.reduce([cells.map(fold).is_among({fold(cells[header])}) for cells in used])
    is_aside = is_repeat | (
        used[0].test(is_note) & ((filled < len(used)) | used[0].test(lambda cell: str(cell)[:1] == "#"))
    )
    # A lone cell after a blank row, at the end, is a footnote.
    last = np.flatnonzero((filled > 1) & ~is_aside).max(initial=header)
    is_aside |= (position > last) & (np.cumsum((filled == 0) & (position > last)) > 0) & (len(used) > 1)
    is_below = (position > header) & (filled > 0)
    rows = np.flatnonzero(is_below & ~is_aside)
    refuse_cells_beyond_header(sheet, [header], rows)
    if len(asides := np.flatnonzero(is_below & is_aside)):
        notes.append(f"rows that are not data: {listed([str(number) for number in sheet.numbers(asides)])}")
    axes = [
        Axis("stub", f"column {letters(at)}", text_of(cells[header]), cells.take(rows))
        for at, cells in enumerate(sheet.columns)
        if cells[header] != ""
    ]
    if table.name == "cdr_cells":
        axes = _with_one_key(_without_location_areas(axes, settings, notes), settings)
    blank, names = Cells.constant("", len(rows)), Cells.constant(sheet.name, len(rows))
    numbers = np.full(len(rows), np.nan)
    return Figures(axes, blank, numbers, sheet.numbers(rows), blank, names, header_rows=[header + sheet.first_row])


def _without_location_areas(axes: list[Axis], settings: FileSettings, notes: list[str]) -> list[Axis]:
    """Among a network's own codes, as in OpenCelliD's files, `area` is a location area code and no place."""
    keys = {key_of(axis.heading) for axis in axes}
    stated = {key_of(heading) for headings in settings.columns.values() for heading in headings}
    if "area" not in keys - stated or not keys & NETWORK_CODES:
        return axes
    notes.append("the column area is taken as the network's location area code, and not as a place")
    return [axis for axis in axes if key_of(axis.heading) != "area"]


def _with_one_key(axes: list[Axis], settings: FileSettings) -> list[Axis]:
    """Join the parts of a cell's key, under the heading of each, as they are joined in the events."""
    wanted = list(map(key_of, settings.columns.get("cell_id", [])))
    parts = [axis for key in wanted for axis in axes if key_of(axis.heading) == key]
    if len(parts) < 2:
        return axes
    rows = zip(*([text_of(axis.labels.values[code]) for code in axis.labels.codes] for axis in parts), strict=True)
    codes, keys = pd.factorize(np.array([KEY_MARK.join(row) if all(row) else "" for row in rows], dtype=object))
    joined = Cells(list(keys), codes.astype(np.int32))
    return [replace(axis, labels=joined) if key_of(axis.heading) in wanted else axis for axis in axes]


def _header_row(sheet: Sheet, table: Table, settings: FileSettings) -> int:
    stated = max(settings.header_rows, default=settings.header_row)
    if stated is not None and 0 <= stated - sheet.first_row < len(sheet):
        return stated - sheet.first_row
    mapped = {key_of(heading) for headings in settings.columns.values() for heading in headings}

    def name_count(at: int) -> int:
        cells = sheet.filled_cells(at)
        return len(
            {key_of(cell) for cell in cells if key_of(cell) in mapped or column_named(cell, table) or level_of(cell)}
        )

    # A file with a schema has its names in row 0.
    candidates = range(min(len(sheet), SEARCHED_ROWS // 4 if sheet.first_row else 1))
    best = max(candidates, key=name_count)
    if name_count(best):
        return best
    # A crosswalk's columns are usually named after their boundaries.
    if table.name == "crosswalk" and (wide := [at for at in candidates if len(sheet.filled_cells(at)) > 1]):
        return wide[0]
    expected = ", ".join(name for name, column in table.columns.items() if column.is_required)
    raise NotThisTableError(f"no row names its columns; expected {expected}, or `columns` in popledger.yml")
