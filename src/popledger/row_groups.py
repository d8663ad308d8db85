"""Arrow tables in the shape that DuckDB writes quickest."""

import pyarrow as pa

ROW_GROUP_ROWS = 122_880


def in_row_groups(table: pa.Table) -> pa.Table:
    """DuckDB gives each batch to one thread, and copies a batch again unless it is one whole row group."""
    starts = range(0, max(len(table), 1), ROW_GROUP_ROWS)
    return pa.concat_tables(table.slice(start, ROW_GROUP_ROWS).combine_chunks() for start in starts)
