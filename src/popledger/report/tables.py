"""The report's tables, as the page's script takes them: to sort, search and download."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import duckdb

from popledger.language.language import Language
from popledger.report.findings import finding_in
from popledger.report.words import in_words

Table = dict[str, Any]

# Enough for three censuses of 3,000 areas, in a file that can still be mailed.
MOST_ROWS = 10_000
# These columns say what a row is about, so that a finding can point to it. They are not shown.
KEYS = ("census_id", "area_id", "scenario_id")
# A column named so, and then after another, says in which rows that one rests on too few people to be ranked.
APART = "apart: "


def read_tables(build: duckdb.DuckDBPyConnection, definitions: list[dict[str, Any]], language: Language) -> list[Table]:
    tables = (
        _read(build, definition, language)
        for definition in definitions
        if language.is_english or not definition.get("is_only_in_english")
    )
    return [table for table in tables if table["rows"]]


def as_table(title: str, headings: Sequence[str], rows: Sequence[Sequence[Any]]) -> Table:
    """Return the rows as a table of the page, without its empty columns."""
    filled = [at for at in range(len(headings)) if any(row[at] not in (None, "") for row in rows)]
    return {
        "title": title,
        "columns": [{"heading": headings[at], "kind": _kind([row[at] for row in rows])} for at in filled],
        "rows": [[_cell(row[at]) for at in filled] for row in rows],
    }


def _read(build: duckdb.DuckDBPyConnection, definition: dict[str, Any], language: Language) -> Table:
    found = build.execute(f"{definition['sql']} limit {MOST_ROWS + 1}")
    names, rows = [column[0] for column in found.description], found.fetchall()
    columns = dict(zip(names, zip(*rows[:MOST_ROWS], strict=True), strict=False))
    shown = [name for name in columns if name not in KEYS and not name.startswith(APART)]
    english = {"label": definition.get("label", ""), "flags": "Flags", "is_simulated": "Data"}
    headings = {language.gettext(english.get(name, name)): name for name in shown}
    cells = zip(*(_worded(name, columns[name], definition, language) for name in shown), strict=True)
    table = as_table(language.gettext(definition["title"]), list(headings), list(cells))
    for column in table["columns"]:
        name = headings[column["heading"]]
        column["decimals"] = definition.get("decimals_of", {}).get(name, definition.get("decimals"))
        column["apart"] = [at for at, is_apart in enumerate(columns.get(APART + name, [])) if is_apart]
    keys = {name: columns[name] for name in KEYS if name in columns}
    return table | {
        "id": definition["id"],
        "section": definition["section"],
        "reading": language.gettext(definition["reading"]),
        "findings": definition.get("findings", []),
        "keys": [dict(zip(keys, key, strict=True)) for key in zip(*keys.values(), strict=True)],
        "is_cut": len(rows) > MOST_ROWS,
        "is_simulated": any(row[-1] for row in rows),
    }


def _worded(name: str, cells: Sequence[Any], definition: dict[str, Any], language: Language) -> list[Any]:
    """Return a column's cells as the reader sees them. Users' own text stays as it is."""

    def worded(cell: Any) -> Any:
        if name == "is_simulated":
            return language.gettext("simulated") if cell else None
        if cell and name in ("label", "flags", *definition.get("worded", [])):
            return ", ".join(in_words(each, language) for each in cell.split(", "))
        if cell and name in definition.get("retold", []):
            return language.retell(cell, is_label=True)
        return finding_in(language, **cell) if isinstance(cell, dict) else cell

    if isinstance(cells[0], dict):
        return list(map(worded, cells))
    words = {cell: worded(cell) for cell in set(cells)}
    return [words[cell] for cell in cells]


def _kind(cells: list[Any]) -> str:
    """Return `number`, `text` or `whole`. The last may be a year or a row, and is printed without separators."""
    types = {type(cell) for cell in cells if cell is not None}
    if types <= {int}:
        return "whole"
    return "number" if types <= {int, float, Decimal} else "text"


def _cell(value: Any) -> Any:
    if isinstance(value, float | Decimal) and math.isfinite(value):
        rounded = round(float(value), 4) if abs(float(value)) >= 1 else float(f"{value:.4g}")
        return int(rounded) if rounded.is_integer() else rounded
    return value if value is None or type(value) is int else str(value)
