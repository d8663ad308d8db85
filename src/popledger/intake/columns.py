"""From a file's cells to an input table's typed columns."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.errors import InputError, did_you_mean
from popledger.intake import dates, numbers, words
from popledger.intake.ages import parse_age
from popledger.intake.cells import Cell, CellError, fold, text_of
from popledger.intake.tables import Column, Table

COUNT_KINDS = {"count", "whole_count"}
NUMBER_KINDS = COUNT_KINDS | {"number", "whole"}
TYPES = {
    "count": pa.float64(),
    "number": pa.float64(),
    "whole": pa.int64(),
    "whole_count": pa.int64(),
    "date": pa.date32(),
    "flag": pa.bool_(),
}


@dataclass(frozen=True)
class Conventions:
    decimal_mark: str = "."
    date_order: str | None = None


def schema_of(table: Table) -> pa.Schema:
    """Return the table's own columns, then where each row came from."""
    own = [(name, TYPES.get(column.kind, pa.string())) for name, column in table.columns.items()]
    return pa.schema([*own, ("source_file", pa.string()), ("source_row", pa.int64())])


def parse_columns(cells: pd.DataFrame, table: Table, file_name: str) -> pa.Table:
    """Parse categorical columns of cells, indexed by row number. Each distinct cell is parsed once."""
    with _located(cells, file_name):
        conventions = _conventions(cells, table)
    parsed: dict[str, Any] = {}
    for name, column in table.columns.items():
        given = (
            cells[name].array
            if name in cells
            else pd.Categorical.from_codes(np.zeros(len(cells), "int8"), pd.Index([""]))
        )
        assert isinstance(given, pd.Categorical)
        with _located(cells.filter([name]), file_name):
            values = [parse_cell(cell, column, conventions) for cell in given.categories]
        parsed[name] = pa.array(values, TYPES.get(column.kind, pa.string())).take(given.codes)
    return pa.table([*parsed.values(), pa.repeat(file_name, len(cells)), cells.index], schema=schema_of(table))


def parse_cell(cell: Cell, column: Column, conventions: Conventions) -> Any:
    value = _PARSERS[column.kind](cell, column, conventions) if text_of(cell) else None
    if value is None and column.default is not None:
        return parse_cell(column.default, column, Conventions())
    if value is None and column.is_required and not column.allows_blank:
        raise CellError(cell, "has no value, and the column needs one")
    if value == "unknown" and column.kind in ("sex", "age") and not column.allows_unknown:
        raise CellError(cell, "cannot be unknown in this table")
    if column.allowed and value is not None and value not in column.allowed:
        hint = did_you_mean(value, column.allowed).rstrip("?")
        raise CellError(cell, f"is not one of {', '.join(column.allowed)}" + (f".{hint}?" if hint else ""))
    return value


def _conventions(cells: pd.DataFrame, table: Table) -> Conventions:
    def of_kinds(*kinds: str) -> Iterator[Cell]:
        return (cell for name in cells if table.columns[str(name)].kind in kinds for cell in cells[name].cat.categories)

    return Conventions(
        numbers.find_decimal_mark(of_kinds(*COUNT_KINDS), of_kinds("number")),
        dates.find_date_order(of_kinds("date", "month")),
    )


@contextmanager
def _located(cells: pd.DataFrame, file_name: str) -> Iterator[None]:
    try:
        yield
    except CellError as error:
        name = next(name for name in cells if error.cell in cells[name].cat.categories)
        row = cells.index[cells[name] == error.cell][0]
        value = repr(text_of(error.cell)[:80]) if text_of(error.cell) else "the cell"
        raise InputError(
            f"{file_name}, row {row}, column {name}: {value} {str(error).rstrip('.')}.".replace("?.", "?")
        ) from None


def _whole(cell: Cell, _: Column, conventions: Conventions) -> int | None:
    number = numbers.parse_number(cell, conventions.decimal_mark)
    if number is not None and (not number.is_integer() or abs(number) > 1e15):
        raise CellError(cell, "is not a whole number")
    return None if number is None else int(number)


def _number(cell: Cell, _: Column, conventions: Conventions) -> float | None:
    return numbers.parse_number(cell, conventions.decimal_mark)


def _age(cell: Cell, *_: object) -> str:
    group = parse_age(cell)
    return group.label if group else "unknown"


_PARSERS: dict[str, Callable[[Cell, Column, Conventions], Any]] = {
    "text": lambda cell, *_: text_of(cell),
    "choice": lambda cell, *_: fold(cell).replace(" ", "_"),
    "sex": lambda cell, *_: words.parse_sex(cell),
    "subgroup": lambda cell, *_: words.parse_subgroup(cell),
    "flag": lambda cell, *_: words.parse_flag(cell),
    "age": _age,
    "period": lambda cell, *_: dates.parse_period(cell),
    "date": lambda cell, _, conventions: dates.parse_date(cell, conventions.date_order),
    "month": lambda cell, _, conventions: dates.parse_month(cell, conventions.date_order),
    "count": _number,
    "number": _number,
    "whole": _whole,
    "whole_count": _whole,
}
