"""One formatted workbook: contents, the data dictionary, and a sheet for each table that has rows."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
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


def write_workbook(
    live: duckdb.DuckDBPyConnection, queries: dict[str, str], tables: dict[str, Table], path: Path
) -> None:
    """`queries` and `tables` are by file stem. The one query that is of no table is the data dictionary."""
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
    try:
        book.workbook.close()
        draft.replace(path)
    except (xlsxwriter.exceptions.XlsxFileError, PermissionError) as error:
        draft.unlink(missing_ok=True)
        raise InputError(f"{path} cannot be written. Close it if it is open. {error}") from None


@dataclass
class _Book:
    workbook: Any
    formats: dict[str, Any] = field(default_factory=dict)

    def format(self, pattern: str) -> Any:
        if pattern not in self.formats:
            self.formats[pattern] = self.workbook.add_format({"num_format": pattern})
        return self.formats[pattern]

    def add_sheet(self, name: str, widths: dict[str, int]) -> Any:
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
        """Yield each sheet that the table takes, and its rows."""
        kinds = {column: str(kind) for column, kind, *_ in result.description}
        rows = chain.from_iterable(iter(lambda: result.fetchmany(10_000), []))
        while first := list(islice(rows, min(100, MOST_ROWS))):
            lengths = [
                max(len(f"{c:,.4f}" if isinstance(c, float) else str(c)) for c in cells)
                for cells in zip(*first, strict=True)
            ]
            sheet = self.add_sheet(
                name, {c: min(max(len(c) + 2, n), 60) + 2 for c, n in zip(kinds, lengths, strict=True)}
            )
            writers = [self._writer(sheet, column, kind) for column, kind in kinds.items()]
            for number, row in enumerate(chain(first, islice(rows, MOST_ROWS - len(first))), start=1):
                for at, cell in enumerate(row):
                    if cell is not None:
                        writers[at](number, at, cell)
            sheet.autofilter(0, 0, number, len(kinds) - 1)
            yield sheet.name, number

    def _writer(self, sheet: Any, column: str, kind: str) -> Callable[[int, int, Any], object]:
        """Text is always written as text, and so is never taken for a formula."""
        style = self.format("#,##0" if kind == "DOUBLE" and "_count" in column else FORMATS.get(kind, "General"))
        if kind in ("DATE", "TIMESTAMP"):
            # Excel has no dates before 1900.
            return lambda row, at, cell: (
                sheet.write_datetime(row, at, cell, style)
                if cell.year >= 1900
                else sheet.write_string(row, at, str(cell))
            )
        if kind in (*WHOLE_NUMBERS, "DOUBLE", "FLOAT") or kind.startswith("DECIMAL"):
            return lambda row, at, cell: sheet.write_number(row, at, cell, style)
        if kind == "BOOLEAN":
            return lambda row, at, cell: sheet.write_boolean(row, at, cell)

        def write_text(row: int, at: int, cell: Any) -> None:
            text = str(cell) if len(str(cell)) <= MOST_CHARACTERS else TOO_LONG
            # XlsxWriter passes what looks like rich text through as markup, unless it comes in parts.
            if text.startswith("<r>") and text.endswith("</r>"):
                sheet.write_rich_string(row, at, text[:1], text[1:2], text[2:])
            else:
                sheet.write_string(row, at, text)

        return write_text
