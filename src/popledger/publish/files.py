"""`popledger export`: Parquet, CSV or a workbook."""

import re
from contextlib import closing
from pathlib import Path

import duckdb

from popledger.progress import count
from popledger.publish.catalogue import data_dictionary, read_catalogue
from popledger.warehouse.folder import Warehouse, identifier, literal

DICTIONARY = "data_dictionary"


def export(warehouse: Warehouse, folder: Path, file_format: str, wanted: list[str] | None) -> int:
    """Write the tables and a data dictionary, in place of any earlier export. Return the number of tables."""
    with closing(warehouse.open()) as live:
        tables = read_catalogue(live, wanted)
        live.register(DICTIONARY, data_dictionary(tables))
        queries = {DICTIONARY: f"select * from {DICTIONARY}"} | {table.name: table.query for table in tables}
        folder.mkdir(parents=True, exist_ok=True)
        if file_format == "xlsx":
            from popledger.publish.workbook import write_workbook

            write_workbook(live, queries, {table.name: table.about for table in tables}, folder / "popledger.xlsx")
            return len(tables)
        for done, (name, query) in enumerate(queries.items(), start=1):
            rows = _with_inert_text(live, query) if file_format == "csv" else query
            path = folder / (re.sub(r"[^\w-]", "_", name) + f".{file_format}")
            live.execute(f"copy ({rows}) to {literal(path)} (format {file_format})")
            count("tables", done, len(queries))
    return len(tables)


def _with_inert_text(live: duckdb.DuckDBPyConnection, query: str) -> str:
    """A spreadsheet runs text that begins with one of these marks as a formula, unless an apostrophe comes first."""
    cells = [
        rf"regexp_replace({identifier(name)}, '^([=+@\t\r-])', '''\1') as {identifier(name)}"
        if kind == "VARCHAR"
        else identifier(name)
        for name, kind, *_ in live.execute(f"describe {query}").fetchall()
    ]
    return f"select {', '.join(cells)} from ({query})"
