"""A file's cells as they lie, before anything is made of them."""

import re
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import Any

import numpy as np
from numpy.typing import NDArray

from popledger.intake.values.cells import Cell, Cells

# As formats for programs write a number, whatever the language.
POINTED_NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
# Names of areas stand in the first columns.
MOST_INDENTED_COLUMNS = 3


@dataclass(frozen=True)
class Sheet:
    name: str  # empty unless the file is a workbook
    columns: list[Cells]
    first_row: int = 1  # the number by which a user knows the first row
    # What a format that describes itself says of its table: its title, its unit.
    titles: tuple[str, ...] = ()
    is_hidden: bool = False
    # Where such a format's columns are given new headings: each by the file's own, which a setting may use.
    aliases: dict[str, str] = field(default_factory=dict)
    delimiter: str = ""  # of a text file
    # The spaces before each cell, for the columns that have any.
    indents: dict[int, NDArray[np.int32]] = field(default_factory=dict)
    # The area that each area lies in, by name and by code, where the format says so.
    parents: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of_rows(cls, name: str, rows: list[list[Any]], first_row: int = 1) -> "Sheet":
        return cls.of_columns(name, list(map(_as_column, zip_longest(*rows, fillvalue=""))), first_row)

    @classmethod
    def of_columns(cls, name: str, columns: list[Cells], first_row: int = 1) -> "Sheet":
        """Return the sheet of a reader's values, with its cells cleaned."""
        indents = {}
        for at, column in enumerate(columns[:MOST_INDENTED_COLUMNS]):
            spaces = [len(cell) - len(cell.lstrip()) if isinstance(cell, str) else 0 for cell in column.values]
            if any(spaces):
                indents[at] = np.array(spaces, np.int32)[column.codes]
        return cls(name, [column.map(cleaned) for column in columns], first_row, indents=indents)

    def with_numbered_columns(self) -> "Sheet":
        """Put the numbers 1, 2 and so on above a sheet that has no header."""
        columns = [Cells.joined([Cells.of([str(at)]), cells]) for at, cells in enumerate(self.columns, start=1)]
        return Sheet(self.name, columns, first_row=0)

    def within(self, cell_range: str) -> "Sheet":
        """Blank the cells outside a range such as A5:K100, so that rows and columns keep their names."""
        top, bottom = (int(row) - self.first_row for row in re.findall(r"\d+", cell_range))
        left, right = (
            sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(name))) - 1
            for name in re.findall("[A-Z]+", cell_range)
        )
        rows = np.arange(min(len(self), bottom + 1))
        is_above = (rows < top) & (rows + self.first_row > 0)
        columns = [
            cells.take(rows).put(is_above | (at < left), "") for at, cells in enumerate(self.columns[: right + 1])
        ]
        return replace(self, columns=columns)

    def __len__(self) -> int:
        return len(self.columns[0].codes) if self.columns else 0

    def row(self, position: int) -> list[Cell]:
        return [column[position] for column in self.columns]

    def filled_cells(self, position: int) -> list[Cell]:
        return [cell for cell in self.row(position) if cell != ""]

    def filled_counts(self) -> NDArray[np.int64]:
        """Return the number of cells in each row that are not blank."""
        counts = np.zeros(len(self), np.int64)
        for column in self.columns:
            counts += ~column.is_blank
        return counts

    def numbers(self, positions: NDArray[Any]) -> NDArray[np.int64]:
        return positions.astype(np.int64) + self.first_row


def _as_column(values: tuple[Any, ...]) -> Cells:
    column = Cells.of(values)
    # Python takes True for 1 and False for 0, so each would be read as whichever came first.
    if not {0, 1}.isdisjoint(column.values) and bool in map(type, values):
        return Cells.of(cleaned(value) if isinstance(value, bool) else value for value in values)
    return column


def cleaned(cell: Any) -> Cell:
    """Return a reader's value as a cell, with nothing, however it is spelt, as the empty string."""
    if isinstance(cell, str):
        if cell.isalnum():
            return cell
        text = cell.strip().strip("\ufeff\u200b\x1a")
        # Spreadsheets are made to keep leading zeros by writing ="007".
        return text[2:-1] if text.startswith('="') and re.fullmatch(r'="[^"]*"', text) else text
    if isinstance(cell, bool):
        return str(cell).lower()
    if cell is None or cell != cell:
        return ""
    return cell if isinstance(cell, Cell) else str(cell)
