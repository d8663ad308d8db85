"""One formatted workbook: contents, the data dictionary, and a sheet for each table that has rows."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any

import duckdb
import xlsxwriter

from popledger.errors import InputError
from popledger.export.catalogue import Table
from popledger.progress import count, say

# Excel's limits, less a row for the header.
MOST_ROWS, MOST_CHARACTERS, MOST_NAME_CHARACTERS = 1_048_575, 32_767, 31
TOO_LONG = "(too long for a cell: see the CSV or Parquet export)"
FORMATS = {"DATE": "yyyy-mm-dd", "TIMESTAMP": "yyyy-mm-dd hh:mm:ss", "BIGINT": "#,##0", "DOUBLE": "#,##0.00##"}
WHOLE_NUMBERS = ("TINYINT", "SMALLINT", "INTEGER", "BIGINT", "HUGEINT")
# Excel has no earlier dates.
FIRST_YEAR = 1900
# A column's width, in characters, is fitted to its first rows, but kept narrow enough to see the next column.
ROWS_MEASURED, WIDEST_COLUMN = 100, 60
BATCH_ROWS = 10_000


def write_workbook(
    live: duckdb.DuckDBPyConnection, queries: dict[str, str], tables: dict[str, Table], path: Path
) -> None:
    """Write a sheet of contents, and the rows of each query.

    `queries` and `tables` are keyed by file stem. The one query that has no table is the data dictionary.
    """
    draft = path.with_name(f".{path.name}.draft")
    options = {"constant_memory": True, "nan_inf_to_errors": True, "use_zip64": True, "remove_timezone": True}
    book = _Book(xlsxwriter.Workbook(draft, options))
    contents = book.add_sheet("contents", {"sheet": 32, "table": 36, "rows": 12, "holds": 120})
    row_number = 0
    for done, (stem, query) in enumerate(queries.items(), start=1):
        name, about = (tables[stem].title, tables[stem].about) if stem in tables else (stem, "Every table and column.")
        for sheet, row_count in book.add_table(name, live.execute(query)):
            row_number += 1
            contents.write_url(row_number, 0, f"internal:'{sheet}'!A1", string=sheet)
            contents.write_string(row_number, 1, name)
            contents.write_number(row_number, 2, row_count, book.format(FORMATS["BIGINT"]))
            contents.write_string(row_number, 3, about or "")
        count("tables", done, len(queries))
    say("Packing the workbook")
    save(book.workbook, draft, path)


def save(workbook: Any, draft: Path, path: Path) -> None:
    """Close a workbook that was written to `draft`, and put it in place whole."""
    try:
        workbook.close()
        draft.replace(path)
    except (xlsxwriter.exceptions.XlsxFileError, PermissionError) as error:
        draft.unlink(missing_ok=True)
        raise InputError(f"{path} cannot be written. Close it if it is open. {error}") from None


def write_text(sheet: Any, row: int, at: int, cell: Any, style: Any = None) -> None:
    """Write a cell as text, so that it is never taken for a formula."""
    text = str(cell) if len(str(cell)) <= MOST_CHARACTERS else TOO_LONG
    # XlsxWriter passes what looks like rich text through as markup, unless it comes in parts.
    if text.startswith("<r>") and text.endswith("</r>"):
        sheet.write_rich_string(row, at, text[:1], text[1:2], text[2:], *filter(None, [style]))
    else:
        sheet.write_string(row, at, text, style)


@dataclass
class _Book:
    workbook: Any
    formats: dict[str, Any] = field(default_factory=dict)

    def format(self, pattern: str) -> Any:
        if pattern not in self.formats:
            self.formats[pattern] = self.workbook.add_format({"num_format": pattern})
        return self.formats[pattern]

    def add_sheet(self, name: str, widths: dict[str, int]) -> Any:
        """Add a sheet with a row of headings. Its name is cut to Excel's limit, and numbered if it is taken."""
        taken = {sheet.name.lower() for sheet in self.workbook.worksheets()}
        plain = re.sub(r"\W", "_", name)
        endings = chain([""], (f" {number}" for number in range(2, 10_000)))
        titles = (plain[: MOST_NAME_CHARACTERS - len(ending)] + ending for ending in endings)
        sheet = self.workbook.add_worksheet(next(title for title in titles if title.lower() not in taken))
        heading = self.workbook.add_format({"bold": True, "bg_color": "#eaf3f9", "bottom": 1})
        for at, (column, width) in enumerate(widths.items()):
            sheet.set_column(at, at, width)
            sheet.write_string(0, at, column, heading)
        sheet.freeze_panes(1, 0)
        return sheet

    def add_table(self, name: str, result: duckdb.DuckDBPyConnection) -> Iterator[tuple[str, int]]:
        """Write the rows on as many sheets as they need, and yield each sheet's name and count of rows."""
        kinds = {column: str(kind) for column, kind, *_ in result.description}
        rows = chain.from_iterable(iter(lambda: result.fetchmany(BATCH_ROWS), []))
        while first_rows := list(islice(rows, min(ROWS_MEASURED, MOST_ROWS))):
            cells_by_column = zip(kinds, zip(*first_rows, strict=True), strict=True)
            sheet = self.add_sheet(name, {column: _column_width(column, cells) for column, cells in cells_by_column})
            writers = [self._cell_writer(sheet, column, kind) for column, kind in kinds.items()]
            sheet_rows = chain(first_rows, islice(rows, MOST_ROWS - len(first_rows)))
            for number, row in enumerate(sheet_rows, start=1):
                for at, cell in enumerate(row):
                    if cell is not None:
                        writers[at](number, at, cell)
            sheet.autofilter(0, 0, number, len(kinds) - 1)
            yield sheet.name, number

    def _cell_writer(self, sheet: Any, column: str, kind: str) -> Callable[[int, int, Any], object]:
        """Return a function that writes a cell of this column, given its row, its position and its value."""
        style = self.format("#,##0" if kind == "DOUBLE" and "_count" in column else FORMATS.get(kind, "General"))
        if kind in ("DATE", "TIMESTAMP"):
            return lambda row, at, cell: (
                sheet.write_datetime(row, at, cell, style)
                if cell.year >= FIRST_YEAR
                else sheet.write_string(row, at, str(cell))
            )
        if kind in (*WHOLE_NUMBERS, "DOUBLE", "FLOAT") or kind.startswith("DECIMAL"):
            return lambda row, at, cell: sheet.write_number(row, at, cell, style)
        if kind == "BOOLEAN":
            return lambda row, at, cell: sheet.write_boolean(row, at, cell)
        return partial(write_text, sheet)


def _column_width(heading: str, cells: Iterable[Any]) -> int:
    longest = max(len(f"{cell:,.4f}" if isinstance(cell, float) else str(cell)) for cell in cells)
    filter_button, margin = 2, 2
    return min(max(len(heading) + filter_button, longest), WIDEST_COLUMN) + margin
