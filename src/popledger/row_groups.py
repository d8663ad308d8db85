"""Arrow tables in the shape that DuckDB writes quickest."""

import pyarrow as pa

# DuckDB's own size of a row group.
ROW_GROUP_ROWS = 122_880


def in_row_groups(table: pa.Table) -> pa.Table:
    """Return the same rows in batches of one row group each."""
    # DuckDB gives each batch to one thread, and copies a batch again unless it is one whole row group.
    starts = range(0, max(len(table), 1), ROW_GROUP_ROWS)
    return pa.concat_tables(table.slice(start, ROW_GROUP_ROWS).combine_chunks() for start in starts)
