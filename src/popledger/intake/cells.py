"""What a cell holds, and how its words are compared."""

import datetime
import re
import unicodedata

# A workbook or a Parquet file has typed cells; a text file has only text. Blank is the empty string.
Cell = str | float | int | datetime.date


class CellError(ValueError):
    """A cell cannot be read. The message says why, and what to do."""

    def __init__(self, cell: Cell, reason: str) -> None:
        super().__init__(reason)
        self.cell = cell


def text_of(cell: Cell) -> str:
    """Return the cell as it would be typed, with single spaces."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return " ".join(unicodedata.normalize("NFC", str(cell)).replace("\u200b", "").replace("\ufeff", "").split())


def fold(cell: Cell) -> str:
    """Return the words of a cell without case, accents or punctuation."""
    letters = unicodedata.normalize("NFKD", text_of(cell).casefold())
    unaccented = re.sub("[\u0300-\u036f]", "", letters)
    return " ".join("".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in unaccented).split())
