"""What kind of thing each cell holds."""

import numpy as np
from numpy.typing import NDArray

from popledger.intake.formats.sheet import Sheet
from popledger.intake.values.cells import Cell
from popledger.intake.values.numbers import NIL, NO_FIGURE, SPREADSHEET_ERROR, is_number

# A mark stands in place of a figure, as a dash does.
BLANK, TEXT, MARK, NUMBER = range(4)


def kinds_of(sheet: Sheet) -> NDArray[np.int8]:
    """Return them by row and column."""
    return np.column_stack([np.array(list(map(_kind, cells.values)), np.int8)[cells.codes] for cells in sheet.columns])


def _kind(cell: Cell) -> int:
    if isinstance(cell, float) or is_number(cell):
        return NUMBER
    if cell == "":
        return BLANK
    text = str(cell).lower()
    # A life table heads its ages with x.
    is_mark = text in NIL or (text in NO_FIGURE and text != "x") or SPREADSHEET_ERROR.fullmatch(str(cell))
    return MARK if is_mark else TEXT
