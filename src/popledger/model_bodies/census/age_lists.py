"""Converts between matrices and columns that hold a list of counts by age.

A series is one population's counts by age. One row for each series is several times quicker than one for each age.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from popledger.methods.arrays import Floats

NUMBERS, FLAGS = pa.list_(pa.float64()), pa.list_(pa.bool_())


class SeriesBatch(NamedTuple):
    """Series that have the same age groups, so that their counts make one matrix."""

    rows: pa.Table
    counts: Floats  # row, group; NaN for null
    closed_count: int  # the number of groups before the open one


def batches_by_age_groups(table: pa.Table, column: str) -> Iterator[SeriesBatch]:
    """Yield the series of `table` in batches, one for each set of age groups. `column` holds their counts."""
    lengths, closed_counts = pc.list_value_length(table[column]).to_numpy(), table["closed_count"].to_numpy()
    for length, closed_count in sorted(set(zip(lengths.tolist(), closed_counts.tolist(), strict=True))):
        rows = table.filter((lengths == length) & (closed_counts == closed_count))
        yield SeriesBatch(rows, pc.list_flatten(rows[column]).to_numpy().reshape(len(rows), length), closed_count)


def to_lists(matrix: NDArray[Any]) -> pa.Array:
    """Return a column with one list for each row of the matrix. NaN becomes null."""
    row_count, length = matrix.shape
    offsets = np.arange(row_count + 1, dtype=np.int64) * length
    return pa.LargeListArray.from_arrays(offsets, pa.array(matrix.ravel(), from_pandas=True))
