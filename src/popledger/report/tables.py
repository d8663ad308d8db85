"""The report's tables, as the page's script takes them: to sort, search and download."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import duckdb

from popledger.report.words import in_words

Table = dict[str, Any]

# Enough for three censuses of 3,000 areas, in a file that can still be mailed.
MOST_ROWS = 10_000


def read_tables(build: duckdb.DuckDBPyConnection, definitions: list[dict[str, Any]]) -> list[Table]:
    tables = (_read(build, definition) for definition in definitions)
    return [table for table in tables if table["rows"]]


def as_table(title: str, headings: Sequence[str], rows: Sequence[Sequence[Any]]) -> Table:
    """Return the rows as a table of the page, without its empty columns."""
    filled = [at for at in range(len(headings)) if any(row[at] not in (None, "") for row in rows)]
    return {
        "title": title,
        "columns": [{"heading": headings[at], "kind": _kind([row[at] for row in rows])} for at in filled],
        "rows": [[_cell(row[at]) for at in filled] for row in rows],
    }


def _read(build: duckdb.DuckDBPyConnection, definition: dict[str, Any]) -> Table:
    found = build.execute(f"{definition['sql']} limit {MOST_ROWS + 1}")
    names, rows = [column[0] for column in found.description], found.fetchall()
    headings = {"label": definition.get("label", ""), "flags": "Flags", "is_simulated": "Data"}
    worded = ["label", "flags", *definition.get("worded", [])]
    cells = [[_worded(name, cell, worded) for name, cell in zip(names, row, strict=True)] for row in rows[:MOST_ROWS]]
    table = as_table(definition["title"], [headings.get(name, name) for name in names], cells)
    for column in table["columns"]:
        column["decimals"] = definition.get("decimals_of", {}).get(column["heading"], definition.get("decimals"))
    about = {key: definition.get(key, []) for key in ("id", "section", "reading", "findings")}
    return table | about | {"is_cut": len(rows) > MOST_ROWS, "is_simulated": any(row[-1] for row in rows)}


def _worded(column: str, cell: Any, worded: list[str]) -> Any:
    if column == "is_simulated":
        return "simulated" if cell else None
    if column in worded and cell:
        return ", ".join(in_words(each) for each in cell.split(", "))
    return cell


def _kind(cells: list[Any]) -> str:
    """Return `number`, `text` or `whole`. The last may be a year or a row, and is printed without separators."""
    types = {type(cell) for cell in cells if cell is not None}
    if types <= {int}:
        return "whole"
    return "number" if types <= {int, float, Decimal} else "text"


def _cell(value: Any) -> Any:
    if isinstance(value, float | Decimal) and math.isfinite(value):
        return round(float(value), 4) if abs(float(value)) >= 1 else float(f"{value:.4g}")
    return value if value is None or type(value) is int else str(value)
