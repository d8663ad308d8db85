"""Parquet."""

import decimal
from pathlib import Path
from typing import IO

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from popledger.errors import InputError, listed
from popledger.intake.formats import limits
from popledger.intake.formats.sheet import Sheet, cleaned
from popledger.intake.values.cells import Cells

PARQUET = b"PAR1"


def open_parquet(source: Path | IO[bytes], name: str) -> pq.ParquetFile:
    try:
        return pq.ParquetFile(source, pre_buffer=False)
    except (pa.ArrowException, OSError):
        raise _damaged(name) from None


def _damaged(name: str) -> InputError:
    # Arrow's own message may quote the file, which may be of persons or subscribers.
    return InputError(f"{name}: the Parquet file is damaged or cut short.")


def read_parquet(content: bytes, name: str, notes: list[str]) -> Sheet:
    """Return the column names as row 0, above the first record."""
    file = open_parquet(pa.BufferReader(content), name)
    limits.refuse_beyond(limits.MOST_COLUMNS, file.metadata.num_columns, name, "its number of columns")
    cell_count = file.metadata.num_rows * file.metadata.num_columns
    limits.refuse_beyond(limits.MOST_CELLS, cell_count, name, "its number of cells")
    flat = [field.name for field in file.schema_arrow if not pa.types.is_nested(field.type)]
    try:
        table = pq.ParquetFile(pa.BufferReader(content), read_dictionary=flat).read()
    except (pa.ArrowException, OSError):
        raise _damaged(name) from None
    if nested := [heading for heading in table.column_names if heading not in flat]:
        notes.append(f"{name}: columns that hold lists or records are not read: {listed(nested)}.")
    return Sheet("", [_cells(heading, table[heading]) for heading in flat], first_row=0)


def _cells(heading: str, column: pa.ChunkedArray) -> Cells:
    encoded = column.dictionary_encode().combine_chunks()
    values = [float(v) if isinstance(v, decimal.Decimal) else cleaned(v) for v in encoded.dictionary.to_pylist()]
    codes = np.asarray(encoded.indices.cast(pa.int32()).fill_null(len(values)))
    # A stored dictionary may hold values that no row has.
    return Cells.joined([Cells.of([heading]), Cells([*values, ""], codes).take(slice(None))])
