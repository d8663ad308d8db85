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
from popledger.intake.values.ages import AGE_STEPS, SPARSE_FROM_AGE, age_group_of
from popledger.intake.values.cells import Cell, Cells, fold, text_of
from popledger.intake.values.dates import is_year
from popledger.intake.values.labels import facets_of

# A row with less than this share of the fullest row's cells is a footnote.
LEAST_FILLED_SHARE = 1 / 3
# A column's heading lies within so many rows above its first figure.
HIGHEST_HEADING = 12
LONGEST_HEADING = 40
# Enough distinct cells to tell what a column holds.
SAMPLE_CELLS = 200
# A column is one of ages if it has so many that follow on, and they are this share of its cells.
FEWEST_AGES, LEAST_SHARE_OF_AGES = 5, 0.7
# Among so many rows, a few years that each come so often are labels, and not counts near 2,000.
FEWEST_ROWS_OF_YEARS, FEWEST_REPEATS_OF_A_YEAR = 6, 3
# A panel repeats one of the first stubs.
MOST_REPEATED_STUBS = 3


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
    body = body[has_figures & (filled > LEAST_FILLED_SHARE * filled.max(initial=0))] if has_figures.any() else body
    upper = [at for at in range(max(first - HIGHEST_HEADING, 0), first) if not _is_title(sheet.row(at))]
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
    """Whether the row has one cell, in the first column, that is not a short heading such as `Age`."""
    is_alone = len(row) > 1 and all(cell == "" for cell in row[1:])
    return is_alone and (len(text_of(row[0])) > LONGEST_HEADING or not hints_of(row[0]) or is_over_figures(row[0]))


@dataclass(frozen=True)
class _Column:
    at: int
    heading: str
    above: list[Cell]
    cells: Cells
    kinds: NDArray[np.int8]

    def is_named_in(self, names: set[str]) -> bool:
        spellings = [*self.above, " ".join(map(text_of, self.above)), f"column {letters(self.at)}"]
        return bool(names & set(map(fold, spellings)))

    @property
    def is_text(self) -> bool:
        return bool((self.kinds == TEXT).sum() > (self.kinds == NUMBER).sum())

    @property
    def has_codes(self) -> bool:
        """Whether some cell begins with a zero, as no count does."""
        return any(isinstance(cell, str) and re.fullmatch(r"0\d+", cell) for cell in self.cells.values[:SAMPLE_CELLS])

    @property
    def has_repeated_years(self) -> bool:
        is_repeated = len(self.kinds) > FEWEST_REPEATS_OF_A_YEAR * len(self.cells.values)
        return is_repeated and len(self.kinds) >= FEWEST_ROWS_OF_YEARS and all(map(is_year, self.cells.values))

    @property
    def has_ages(self) -> bool:
        starts = sorted({group.start for cell in self.cells.values[:SAMPLE_CELLS] if (group := age_group_of(cell))})
        steps = {later - earlier for earlier, later in pairwise(starts) if later < SPARSE_FROM_AGE}
        are_most = len(starts) >= FEWEST_AGES and len(starts) > LEAST_SHARE_OF_AGES * len(self.cells.values)
        return are_most and steps <= AGE_STEPS


def _side_by_side(columns: list[_Column]) -> list[list[_Column]]:
    """Start a new panel where a column of labels comes again, after figures."""
    panels: list[list[_Column]] = [[]]
    for column in columns:
        is_again = any(
            key_of(column.heading) == key_of(other.heading)
            and (column.is_text or "age" in hints_of(column.heading))
            and (other.is_text or other.has_ages)
            and (column.heading or column.has_ages)
            for other in panels[0][:MOST_REPEATED_STUBS]
        )
        if is_again and not panels[-1][-1].is_text and len(panels[-1]) > 1:
            panels.append([])
        panels[-1].append(column)
    return panels


def _panel(columns: list[_Column], table: Table, settings: FileSettings) -> Panel:
    value = settings.value or table.value
    as_figures = {fold(name) for each in {value, *table.figure_columns} for name in settings.columns.get(str(each), [])}
    as_labels = {fold(name) for names in [*settings.columns.values(), settings.where] for name in names} - as_figures
    by_settings = [True if c.is_named_in(as_figures) else False if c.is_named_in(as_labels) else None for c in columns]
    said = [
        _holds_figures(column, columns, table, value) if is_stated is None else is_stated
        for column, is_stated in zip(columns, by_settings, strict=True)
    ]
    said = _with_open_columns_settled(columns, said)
    figures = [column for column, each in zip(columns, said, strict=True) if each]
    # Beside the table's own column, other numbers are not read.
    own = [c for c in figures if c.is_named_in(as_figures)] or [
        c for c in figures if key_of(c.heading) == "personcount"
    ]
    return Panel(
        [column.at for column, each in zip(columns, said, strict=True) if not each],
        [column.at for column in (own if own and value and not table.one_of else figures)],
    )


def _holds_figures(column: _Column, columns: list[_Column], table: Table, value: str | None) -> bool | None:
    """Return whether a column's heading and cells show figures or labels, or None if only its place can tell."""
    named = column_named(column.heading, table)
    if named and named in (value, *table.figure_columns):
        return not column.is_text or key_of(column.heading) == key_of(named)
    if is_over_labels(column.heading, table) or column.has_repeated_years:
        return False
    if is_over_figures(column.heading):
        # `No.` numbers the rows or the areas, if it comes first.
        is_bare = facets_of(column.heading).meanings <= {"count"} and not facets_of(column.heading).dimensions
        is_serial = column is columns[0] and is_bare and any(is_over_figures(other.heading) for other in columns[1:])
        return not is_serial and (not column.is_text or _has_mistyped_figures(column))
    return False if column.is_text or column.has_codes or not column.kinds.any() else None


def _with_open_columns_settled(columns: list[_Column], given: list[bool | None]) -> list[bool | None]:
    """Numbers under an unknown heading are labels if they come first, stand among labels, or are ages or years."""
    said = list(given)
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
    return said


def _has_mistyped_figures(column: _Column) -> bool:
    """Whether most cells are like `1200 p`. The parser must refuse those; as labels they would be lost."""
    texts = [text_of(cell) for cell in column.cells.values]
    return (
        sum(bool(re.fullmatch(r"[\d ,.]{3,}\D{0,4}", text)) and not facets_of(text).dimensions for text in texts)
        > len(texts) / 2
    )


def letters(position: int) -> str:
    """Return a spreadsheet's name for a column."""
    return (letters(position // 26 - 1) if position >= 26 else "") + chr(ord("A") + position % 26)
