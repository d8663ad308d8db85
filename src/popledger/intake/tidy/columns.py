"""From a block of cells to an input table's typed columns."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.errors import did_you_mean
from popledger.intake.candidate import Candidate
from popledger.intake.refusal import BadCellError, to_give_decimal_mark
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Column, Table
from popledger.intake.tidy.block import Block
from popledger.intake.tidy.part import PATH_MARK, Twin
from popledger.intake.values import dates, numbers, words
from popledger.intake.values.ages import parse_age
from popledger.intake.values.cells import Cell, CellError, Cells, as_in_settings, first_rows, fold, text_of
from popledger.intake.values.labels import is_total_label

# Until the totals are taken out.
ALL_PARITIES = "total"
COUNT_KINDS = {"count", "whole_count"}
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


def parse_block(block: Block, candidate: Candidate) -> tuple[pd.DataFrame, dict[str, Twin]]:
    """Return the table's columns, the labels as categories, and its areas' twins. Each distinct cell is parsed once."""
    table, settings = candidate.table, candidate.settings
    # The codes of ages and sexes served to find their axes.
    codes = {name: each for name, each in settings.codes.items() if name not in ("age", "sex")}
    given = {name: _decoded(cells, codes.get(name, {})) for name, cells in block.columns.items()}
    with _located(block, given):
        conventions = _conventions(given, table, settings, block.decimal_mark)
    parsed: dict[str, Any] = {}
    twins: dict[str, Twin] = {}
    for name, column in table.columns.items():
        if name == "area_id" and block.levels:
            parsed[name], twins = _paths(block, column, settings)
            continue
        cells = given.get(name) or Cells.constant("", len(block.rows))
        with _located(block, {name: cells}):
            values = [parse_cell(cell, column, conventions) for cell in cells.values]
        if column.kind in TYPES:
            parsed[name] = np.array(values, float if column.kind in ("count", "number") else object)[cells.codes]
        else:
            parsed[name] = categories(values, cells.codes)
    scale = settings.scale or block.scales
    if (value := settings.value or table.value) and scale is not None:
        # 1.001 thousand is not 1000.9999999999999.
        parsed[value] = np.where(scale > 1, (parsed[value] * scale).round(6), parsed[value] * scale)
    extra = {name: categories(list(map(text_of, c.values)), c.codes) for name, c in given.items() if name not in parsed}
    source = categories(block.sheets.values, block.sheets.codes)
    return pd.DataFrame(parsed | extra | {"source_file": source, "source_row": block.rows}), twins


def categories(values: list[Any], codes: Any) -> "pd.Categorical[str]":
    """Return a categorical column from values that may repeat or be None."""
    positions, distinct = pd.factorize(np.array(values, dtype=object))
    return pd.Categorical.from_codes(positions[codes], pd.Index(distinct, dtype=object))


def parse_cell(cell: Cell, column: Column, conventions: Conventions) -> Any:
    if isinstance(cell, float) and column.kind in ("count", "number") and math.isfinite(cell):
        return cell
    cell = column.codes.get(text_of(cell), cell) if column.codes else cell
    value = _PARSERS[column.kind](cell, column, conventions) if cell != "" else None
    if value is None and column.default is not None:
        return parse_cell(column.default, column, Conventions())
    if value is None and column.is_required and not column.allows_blank:
        raise CellError(cell, "has no value, and the column needs one")
    if value == "unknown" and column.kind in ("sex", "age") and not column.allows_unknown:
        raise CellError(cell, "cannot be unknown in this table")
    if column.allowed and value is not None and value not in column.allowed:
        raise CellError(cell, f"is not one of {', '.join(column.allowed)}.{did_you_mean(value, column.allowed)}")
    return value


def _decoded(cells: Cells, codes: dict[str, str]) -> Cells:
    meanings = {as_in_settings(code): meaning for code, meaning in codes.items()}
    return cells.map(lambda cell: meanings.get(as_in_settings(cell), cell)) if codes else cells


def _paths(block: Block, column: Column, settings: FileSettings) -> tuple["pd.Categorical[str]", dict[str, Twin]]:
    """Join each row's areas. A total stands for the area above it, and at the top for all of them."""
    paths, codes = [""], np.zeros(len(block.rows), np.int64)
    twins = {}
    for depth, level in enumerate(block.levels):
        cells = _decoded(level.areas, settings.codes.get("area_id", {}))
        with _located(block, {level.name or "area_id": cells}):
            # Below the widest level a blank means all of the area above.
            names = [
                ((cell != "" or not depth) and parse_cell(cell, column, Conventions())) or "" for cell in cells.values
            ]
        is_total = [not name or fold(name) in ("total", "all") for name in names]
        codes, pairs = pd.factorize(codes * len(names) + cells.codes)
        steps = [divmod(int(pair), len(names)) for pair in pairs]
        paths = [paths[above] + (PATH_MARK + names[at]) * (not is_total[at]) for above, at in steps]
        for path, (_, at), row in zip(paths, steps, first_rows(codes), strict=True) if level.twins else []:
            if level.twins and not is_total[at] and (other := text_of(level.twins[row])):
                twins[path.removeprefix(PATH_MARK)] = (
                    Twin(other, names[at]) if level.are_codes else Twin(names[at], other)
                )
    return categories(
        [path.removeprefix(PATH_MARK) or (None if column.optional else "") for path in paths], codes
    ), twins


def _conventions(
    given: dict[str, Cells], table: Table, settings: FileSettings, decimal_mark: str | None
) -> Conventions:
    def of_kinds(*kinds: str) -> Iterator[Cell]:
        names = [name for name, column in table.columns.items() if column.kind in kinds and name in given]
        return (cell for name in names for cell in given[name].values)

    return Conventions(
        settings.decimal_mark or decimal_mark or numbers.find_decimal_mark(of_kinds(*COUNT_KINDS), of_kinds("number")),
        settings.date_order or dates.find_date_order(of_kinds("date", "month")),
    )


@contextmanager
def _located(block: Block, columns: dict[str, Cells]) -> Iterator[None]:
    try:
        yield
    except CellError as error:
        faulty = error.cell
        name = next(name for name, cells in columns.items() if faulty in cells.values)
        at = int(np.argmax(columns[name].test(lambda cell: cell == faulty)))
        heading = block.headings[name][at] if name in block.headings else name
        value = repr(text_of(faulty)[:80]) if text_of(faulty) else "the cell"
        remedies = to_give_decimal_mark(text_of(faulty)) if isinstance(error, numbers.OpenMarkError) else []
        cause = f"row {block.rows[at]}, column {heading}: {value} {error}"
        raise BadCellError(cause, text_of(block.sheets[at]), *remedies) from None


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


def _parity(cell: Cell, *_: object) -> str:
    """An open class counts at its lower bound."""
    if number := re.fullmatch(r"0*(\d\d?)( ?\+| or more| and over)?( child(ren)?)?", text_of(cell).lower()):
        return number[1]
    if fold(cell) in words.UNKNOWN:
        return "unknown"
    if is_total_label(cell):
        return ALL_PARITIES
    raise CellError(cell, "is not a number of children, such as 3, 9+ or unknown")


def _text(cell: Cell, column: Column, _: Conventions) -> str | None:
    """An optional column may say that it is empty as R and SQL exports do."""
    return None if column.optional and cell in ("NA", "NULL", "N/A", "\\N") else text_of(cell)


_PARSERS: dict[str, Callable[[Cell, Column, Conventions], Any]] = {
    "text": _text,
    "area": lambda cell, column, _: None if column.optional and cell in ("NULL", "N/A", "\\N") else text_of(cell),
    "choice": lambda cell, *_: fold(cell).replace(" ", "_"),
    "sex": lambda cell, *_: words.parse_sex(cell),
    "subgroup": lambda cell, *_: words.parse_subgroup(cell),
    "flag": lambda cell, *_: words.parse_flag(cell),
    "age": _age,
    "parity": _parity,
    "period": lambda cell, *_: dates.parse_period(cell),
    "date": lambda cell, _, conventions: dates.parse_date(cell, conventions.date_order),
    "month": lambda cell, _, conventions: dates.parse_month(cell, conventions.date_order),
    "count": _number,
    "number": _number,
    "whole": _whole,
    "whole_count": _whole,
}
