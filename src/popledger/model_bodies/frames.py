"""Between long tables and arrays."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.errors import InputError
from popledger.methods.arrays import Flags, Floats, MethodError
from popledger.row_groups import in_row_groups

SEXES = ["male", "female"]
TEXT, INTEGER, NUMBER, FLAG, DATE = pa.string(), pa.int32(), pa.float64(), pa.bool_(), pa.date32()

Axes = Mapping[str, Any]
Columns = Mapping[str, Any]


def to_array(
    rows: pd.DataFrame, column: str, axes: Axes, missing: float = np.nan, *, skip_other_labels: bool = False
) -> Floats:
    """Return a column laid out along `axes`, each of which is a column of `rows` and its labels in order.

    A row would be lost if it shared its cell with another, or had a label that is not on its axis. Both are errors,
    though a caller that wants only part of a table may skip the other labels.
    """
    shape = [len(labels) for labels in axes.values()]
    positions = np.array([pd.Index(labels).get_indexer(pd.Index(rows[name])) for name, labels in axes.items()])
    is_placed = (positions >= 0).all(axis=0)
    if not skip_other_labels and not is_placed.all():
        others = rows.iloc[np.flatnonzero(~is_placed)]
        raise MethodError(f"{column} has a row for {_labels(others, axes)}, which has no place here")
    cells = np.ravel_multi_index(tuple(positions[:, is_placed]), shape) if is_placed.any() else np.array([], int)
    is_repeated = pd.Index(cells).duplicated()
    if is_repeated.any():
        raise MethodError(f"{column} has more than one row for {_labels(rows[is_placed][is_repeated], axes)}")
    array = np.full(shape, missing, dtype=float)
    array.flat[cells] = numbers(rows[column])[is_placed]
    return array


def to_shared_array(rows: pd.DataFrame, column: str, axes: Axes) -> Floats:
    """Return `to_array` of a column that rows repeat, as every age repeats its area's total. They must agree."""
    return to_array(rows[[*axes, column]].drop_duplicates(), column, axes)


def to_columns(axes: Axes, **values: Any) -> dict[str, Any]:
    """Return the long form of arrays that lie along `axes`. A single value stays one, for `to_table` to repeat."""
    shape = [len(labels) for labels in axes.values()]
    positions = np.indices(shape, dtype=np.int32).reshape(len(shape), -1)
    columns = {name: pa.array(labels).take(at) for (name, labels), at in zip(axes.items(), positions, strict=True)}
    return columns | {name: np.broadcast_to(v, shape).ravel() if np.ndim(v) else v for name, v in values.items()}


def to_table(parts: Iterable[Columns], **types: pa.DataType) -> pa.Table:
    """Join the parts into one table with these columns, also when there are none. NaN becomes null."""
    tables = [pa.schema(types).empty_table()]
    for part in parts:
        length = next(len(values) for values in part.values() if not _is_single(values))
        tables.append(pa.table({name: _column(part[name], length).cast(kind) for name, kind in types.items()}))
    return in_row_groups(pa.concat_tables(tables))


def from_rows(rows: list[dict[str, Any]], types: Mapping[str, pa.DataType]) -> pa.Table:
    """Make a table of rows, which may lack columns. NaN becomes null."""
    return pa.table(
        {name: pa.array([r.get(name) for r in rows], kind, from_pandas=True) for name, kind in types.items()}
    )


def columns_of(rows: pd.DataFrame) -> dict[str, Any]:
    return {str(name): column for name, column in rows.items()}


def numbers(column: "pd.Series[Any]") -> Floats:
    return np.asarray(column.to_numpy(dtype=float, na_value=np.nan))


def text_where(condition: Flags, text: Any) -> Any:
    """Return a column that has the text, or each row's own, where the condition holds, and is null elsewhere."""
    return np.where(condition, text, np.array(None))


def records(rows: pd.DataFrame) -> list[Any]:
    """Return the rows as named tuples of plain values, with None for null."""
    return list(rows.astype(object).where(rows.notna(), None).itertuples(index=False))


def groups_of(rows: pd.DataFrame, *keys: str) -> Iterator[tuple[Any, pd.DataFrame]]:
    """Yield each key, as a tuple with None for null, and its rows."""
    for key, group in rows.groupby(list(keys), dropna=False):
        yield tuple(None if pd.isna(part) else part for part in key), group


def arrays_by_group(rows: pd.DataFrame, keys: list[str]) -> Iterator[tuple[dict[str, Any], dict[str, Floats]]]:
    """Yield each group's keys and its other columns as numbers. For thousands of groups it beats `groups_of`."""
    columns = {str(name): numbers(column) for name, column in rows.drop(columns=keys).items()}
    group_of_row = rows.groupby(keys, dropna=False).ngroup().to_numpy()
    _, first_rows, sizes = np.unique(group_of_row, return_index=True, return_counts=True)
    positions = np.split(np.argsort(group_of_row, kind="stable"), np.cumsum(sizes))
    for key, at in zip(records(rows[keys].iloc[first_rows]), positions[:-1], strict=True):
        yield key._asdict(), {name: column[at] for name, column in columns.items()}


def setting(settings: pd.DataFrame, name: str) -> float:
    return float(settings.loc[settings["setting"] == name, "value"].iloc[0])


def settings_of(settings: pd.DataFrame) -> dict[str, str]:
    return dict(zip(settings["setting"], settings["value"], strict=True))


@contextmanager
def concerning(subject: str) -> Iterator[None]:
    """Name the input that a method refused."""
    try:
        yield
    except MethodError as error:
        raise InputError(f"{subject}: {error}.") from None


def _labels(rows: pd.DataFrame, axes: Axes) -> str:
    """Return the labels of the first row, as `sex male, age_start 5`."""
    return ", ".join(f"{name} {rows[name].iloc[0]}" for name in axes)


def _is_single(values: Any) -> bool:
    return isinstance(values, str) or not hasattr(values, "__len__")


def _column(values: Any, length: int) -> pa.Array:
    if _is_single(values):
        return pa.repeat(values, length)
    return values if isinstance(values, pa.Array | pa.ChunkedArray) else pa.array(values, from_pandas=True)
