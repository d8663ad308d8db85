"""`popledger export`: Parquet, CSV or a workbook."""

import codecs
import re
import shutil
from contextlib import closing
from pathlib import Path

import duckdb

from popledger.export.catalogue import data_dictionary, read_catalogue
from popledger.export.file_names import DICTIONARY
from popledger.progress import count
from popledger.warehouse.folder import Warehouse, identifier, literal

# A spreadsheet would run text that begins so as a formula, such as `=A1`.
FORMULA_START = r"^([=+@\t\r-])"


def export(
    warehouse: Warehouse, folder: Path, file_format: str, wanted: list[str] | None, has_bom: bool = False
) -> int:
    """Write the tables and a data dictionary, in place of any earlier export. Return the number of tables."""
    with closing(warehouse.open()) as live:
        tables = read_catalogue(live, wanted)
        live.register(DICTIONARY, data_dictionary(tables))
        queries = {DICTIONARY: f"select * from {DICTIONARY}"} | {table.file_stem: table.query for table in tables}
        folder.mkdir(parents=True, exist_ok=True)
        if file_format == "xlsx":
            from popledger.export.workbook import write_workbook

            write_workbook(live, queries, {table.file_stem: table for table in tables}, folder / "popledger.xlsx")
            return len(tables)
        for done, (stem, query) in enumerate(queries.items(), start=1):
            rows = _escape_formulas_sql(live, query) if file_format == "csv" else query
            _write_file(live, rows, folder / f"{stem}.{file_format}", has_bom and file_format == "csv")
            count("tables", done, len(queries))
    return len(tables)


def _write_file(live: duckdb.DuckDBPyConnection, rows: str, path: Path, has_bom: bool) -> None:
    """Write a query's rows to a draft, which takes the name `path` only when it is whole."""
    draft = path.with_name(f".{path.name}.draft")
    draft_with_bom = path.with_name(f".{path.name}.marked")
    try:
        live.execute(f"copy ({rows}) to {literal(draft)} (format {path.suffix[1:]})")
        if has_bom:
            with draft.open("rb") as plain, draft_with_bom.open("wb") as file:
                file.write(codecs.BOM_UTF8)
                shutil.copyfileobj(plain, file)
        (draft_with_bom if has_bom else draft).replace(path)
    finally:
        draft.unlink(missing_ok=True)
        draft_with_bom.unlink(missing_ok=True)


def _escape_formulas_sql(live: duckdb.DuckDBPyConnection, query: str) -> str:
    """Return the query with an apostrophe before each heading and cell that looks like a formula."""
    columns = []
    for name, kind, *_ in live.execute(f"describe {query}").fetchall():
        cell, heading = identifier(name), identifier(re.sub(FORMULA_START, r"'\1", name))
        if kind == "VARCHAR" or kind.startswith("ENUM"):
            cell = rf"regexp_replace(cast({cell} as varchar), '{FORMULA_START}', '''\1')"
        columns.append(f"{cell} as {heading}")
    return f"select {', '.join(columns)} from ({query})"
