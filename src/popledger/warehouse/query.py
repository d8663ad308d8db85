"""`popledger query`: read-only SQL on the live file."""

import csv
import datetime
import decimal
import json
import math
import re
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import duckdb

from popledger.errors import InputError, did_you_mean
from popledger.warehouse.folder import OPEN_SCHEMAS, identifier

# A longer table is shown by its first and last rows. CSV and JSON have them all.
MOST_TABLE_ROWS = 1000
# In a pipe or a file, wide enough that no column is left out.
UNLIMITED_WIDTH = 10_000
BATCH_ROWS = 10_000


def print_query(connection: duckdb.DuckDBPyConnection, sql: str, output_format: str) -> None:
    with explained_errors(connection):
        PRINTERS[output_format](connection, sql)


@contextmanager
def explained_errors(connection: duckdb.DuckDBPyConnection) -> Iterator[None]:
    """Raise DuckDB's errors as InputError, with the nearest name for a table that does not exist."""
    try:
        yield
    except duckdb.Error as error:
        raise InputError(_with_suggestion(connection, str(error))) from None


def _with_suggestion(connection: duckdb.DuckDBPyConnection, message: str) -> str:
    if missing := re.search(r"Table with name \"?([^\s\"]+)\"? does not exist", message):
        listing = f"select distinct table_name from duckdb_columns() where schema_name in {OPEN_SCHEMAS}"
        names = [name for (name,) in connection.execute(listing).fetchall()]
        return f"There is no table {missing[1]}.{did_you_mean(missing[1], names)} `show tables` lists them."
    return message


def _print_table(connection: duckdb.DuckDBPyConnection, sql: str) -> None:
    result = connection.sql(sql)
    if result is not None:
        width = shutil.get_terminal_size().columns if sys.stdout.isatty() else UNLIMITED_WIDTH
        # Four decimals are enough to read, except in small rates. CSV and JSON keep every digit.
        cells = [
            f"case when abs(#{at}) < 0.01 then #{at} else round(#{at}, 4) end" if str(kind) == "DOUBLE" else f"#{at}"
            for at, kind in enumerate(result.types, start=1)
        ]
        names = map(identifier, result.columns)
        readable = result.project(", ".join(f"{cell} as {name}" for cell, name in zip(cells, names, strict=True)))
        readable.show(max_rows=MOST_TABLE_ROWS, max_width=width)


def _print_csv(connection: duckdb.DuckDBPyConnection, sql: str) -> None:
    names, rows = _names_and_rows(connection, sql)
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(names)
    writer.writerows([str(cell).lower() if isinstance(cell, bool) else cell for cell in row] for row in rows)


def _print_json(connection: duckdb.DuckDBPyConnection, sql: str) -> None:
    names, rows = _names_and_rows(connection, sql)
    has_rows = False
    for row in rows:
        # JSON has no infinity or NaN.
        cells = [None if isinstance(cell, float) and not math.isfinite(cell) else cell for cell in row]
        record = json.dumps(dict(zip(names, cells, strict=True)), default=_as_json_value, ensure_ascii=False)
        print("," if has_rows else "[")
        print(record, end="")
        has_rows = True
    print("\n]" if has_rows else "[]")


def _names_and_rows(connection: duckdb.DuckDBPyConnection, sql: str) -> tuple[list[str], Iterator[tuple[Any, ...]]]:
    result = connection.execute(sql)
    batches = iter(lambda: result.fetchmany(BATCH_ROWS), [])
    return [column[0] for column in result.description or []], (row for batch in batches for row in batch)


def _as_json_value(value: object) -> object:
    if isinstance(value, decimal.Decimal):
        return float(value)
    return value.isoformat() if isinstance(value, datetime.date | datetime.time) else str(value)


PRINTERS = {"table": _print_table, "csv": _print_csv, "json": _print_json}
