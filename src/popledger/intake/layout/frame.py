"""Which columns of a sheet hold labels and which figures."""

import re
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from popledger.intake.formats.sheet import Sheet
from popledger.intake.layout.cell_kinds import BLANK, MARK, NUMBER, TEXT, kinds_of
from popledger.intake.layout.header_end import SAMPLE_ROWS, first_data_row, numbers_columns
from popledger.intake.refusal import NotThisTableError
from popledger.intake.spec.column_names import column_named, hints_of, is_over_figures, is_over_labels, key_of
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Table
from popledger.intake.values.ages import age_group_of
from popledger.intake.values.cells import Cell, Cells, fold, text_of
from popledger.intake.values.dates import is_year
from popledger.intake.values.labels import facets_of


@dataclass(frozen=True)
class Panel:
    """Positions of columns. A sheet has several panels if it repeats its stubs side by side."""

    stubs: list[int]
    figures: list[int]


@dataclass(frozen=True)
class Frame:
    kinds: NDArray[np.int8]  # of each cell, by row and column
    first: int  # the position of the first row below the header
    panels: list[Panel]

    @property
    def figures(self) -> list[int]:
        return [at for panel in self.panels for at in panel.figures]


def find_frame(sheet: Sheet, table: Table, settings: FileSettings) -> Frame:
    kinds = kinds_of(sheet)
    first = first_data_row(sheet, kinds, table, settings)
    body = np.arange(first, min(len(sheet), first + SAMPLE_ROWS))
    # Footnotes would mislead as to what a column holds, and they leave most columns blank.
    filled, has_figures = (kinds[body] > BLANK).sum(axis=1), (kinds[body] >= MARK).any(axis=1)
    body = body[has_figures & (3 * filled > filled.max(initial=0))] if has_figures.any() else body
    upper = [at for at in range(max(first - 12, 0), first) if not _is_title(sheet.row(at))]
    upper = heading_rows(sheet, upper)
    above = [[cell for at in upper if (cell := cells[at]) != ""] for cells in sheet.columns]
    columns = [
        _Column(at, heading_among(above[at]), above[at], cells.take(body), kinds[body, at])
        for at, cells in enumerate(sheet.columns)
        if above[at] or kinds[body, at].any()
    ]
    panels = [_panel(each, table, settings) for each in _side_by_side(columns)]
    if not panels[0].figures:
        raise NotThisTableError("it has no column of figures")
    return Frame(kinds, first, [panel for panel in panels if panel.figures])


def heading_rows(sheet: Sheet, header: list[int]) -> list[int]:
    """Return the rows of a header but for one that only numbers its columns."""
    return [at for at in header if not numbers_columns(sheet.filled_cells(at))] or header


def heading_among(above: list[Cell]) -> str:
    """Return the lowest of the cells above a column, but not a unit or a number in brackets."""
    texts = [text_of(cell) for cell in above if cell != ""]
    return next((text for text in reversed(texts) if not re.fullmatch(r"\(.*\)", text)), texts[-1] if texts else "")


def _is_title(row: list[Cell]) -> bool:
    """Alone in the first column, only a short heading such as `Age` is meant for that column."""
    is_alone = len(row) > 1 and all(cell == "" for cell in row[1:])
    return is_alone and (len(text_of(row[0])) > 40 or not hints_of(row[0]) or is_over_figures(row[0]))


@dataclass(frozen=True)
class _Column:
    at: int
    heading: str
    above: list[Cell]
    cells: Cells
    kinds: NDArray[np.int8]

    @property
    def is_text(self) -> bool:
        return bool((self.kinds == TEXT).sum() > (self.kinds == NUMBER).sum())

    @property
    def has_codes(self) -> bool:
        """No count begins with a zero."""
        return any(isinstance(cell, str) and re.fullmatch(r"0\d+", cell) for cell in self.cells.values[:200])

    @property
    def has_repeated_years(self) -> bool:
        return len(self.kinds) > max(5, 3 * len(self.cells.values)) and all(map(is_year, self.cells.values))

    @property
    def has_ages(self) -> bool:
        starts = sorted({group.start for cell in self.cells.values[:200] if (group := age_group_of(cell))})
        steps = {later - earlier for earlier, later in pairwise(starts[:60])}
        return len(starts) > max(4, 0.7 * len(self.cells.values)) and steps <= {1, 4, 5}


def _side_by_side(columns: list[_Column]) -> list[list[_Column]]:
    """Start a new panel where a column of labels comes again, after figures."""
    panels: list[list[_Column]] = [[]]
    for column in columns:
        is_again = any(
            key_of(column.heading) == key_of(other.heading)
            and (column.is_text or "age" in hints_of(column.heading))
            and (other.is_text or other.has_ages)
            and (column.heading or column.has_ages)
            for other in panels[0][:3]
        )
        if is_again and not panels[-1][-1].is_text and len(panels[-1]) > 1:
            panels.append([])
        panels[-1].append(column)
    return panels


def _panel(columns: list[_Column], table: Table, settings: FileSettings) -> Panel:
    value = settings.value or table.value
    as_figures = {
        fold(name) for each in {value, *table.figure_columns} for name in settings.columns.get(each or "", [])
    }
    as_labels = {fold(name) for names in [*settings.columns.values(), settings.where] for name in names} - as_figures

    def is_named_in(names: set[str], column: _Column) -> bool:
        spellings = [*column.above, " ".join(map(text_of, column.above)), f"column {letters(column.at)}"]
        return bool(names & set(map(fold, spellings)))

    def says_figures(column: _Column) -> bool | None:
        if is_named_in(as_figures | as_labels, column):
            return is_named_in(as_figures, column)
        named = column_named(column.heading, table)
        if named in (value, *table.figure_columns) and named:
            return not column.is_text or key_of(column.heading) == key_of(named)
        if is_over_labels(column.heading, table) and not (column.heading.isdecimal() or _counts_by(column)):
            return False
        if column.has_repeated_years:
            return False
        if is_over_figures(column.heading):
            # `No.` numbers the rows or the areas, if it comes first.
            is_bare = facets_of(column.heading).meanings <= {"count"} and not facets_of(column.heading).dimensions
            is_serial = (
                column is columns[0] and is_bare and any(is_over_figures(other.heading) for other in columns[1:])
            )
            return not is_serial and (not column.is_text or _has_mistyped_figures(column))
        return False if column.is_text or column.has_codes or not column.kinds.any() else None

    said = [says_figures(column) for column in columns]
    last_figures = max((at for at, each in enumerate(said) if each is not False), default=0)
    texts = [at for at, c in enumerate(columns) if (c.is_text or c.has_codes) and (at < last_figures or True in said)]
    for at, column in enumerate(columns):
        if said[at] is None:
            is_leading = True not in said[:at]
            has_hint = bool(hints_of(column.heading) & {"age", "sex", "time", "code"})
            is_by_values = all(map(is_year, column.cells.values)) or column.has_ages
            is_among_stubs = at < max(texts, default=0) and (is_leading or said.count(True) == 1)
            is_stub = at == 0 or is_among_stubs or (is_leading and (has_hint or is_by_values))
            said[at] = not (is_stub and (at < last_figures or True in said))
    figures = [column for column, each in zip(columns, said, strict=True) if each]
    own = [c for c in figures if is_named_in(as_figures, c)] or [
        c for c in figures if key_of(c.heading) == "personcount"
    ]
    return Panel(
        [column.at for column, each in zip(columns, said, strict=True) if not each],
        [column.at for column in (own if own and value and not table.one_of else figures)],
    )


def _counts_by(column: _Column) -> bool:
    """`City` beside `Town`, or `Years` under a caption, may head figures, which are seldom repeated."""
    is_varied = len(column.cells.values) > max(3, 0.9 * len(column.kinds))
    return len(column.above) > 1 and not column.is_text and is_varied and any(map(is_over_figures, column.above[:-1]))


def _has_mistyped_figures(column: _Column) -> bool:
    """Leave cells such as `1200 p` for the parser to refuse, rather than lose their column as labels."""
    texts = [text_of(cell) for cell in column.cells.values]
    return (
        sum(bool(re.fullmatch(r"[\d ,.]{3,}\D{0,4}", text)) and not facets_of(text).dimensions for text in texts)
        > len(texts) / 2
    )


def letters(position: int) -> str:
    """Return a spreadsheet's name for a column."""
    return (letters(position // 26 - 1) if position >= 26 else "") + chr(ord("A") + position % 26)
