"""Narrows a day's fingerprints to the few that may be duplicates. Sorting is several times quicker than grouping."""

import duckdb
import numpy as np
import pyarrow as pa

REPEATED = pa.schema({"day_number": pa.int32(), "fingerprint": pa.uint64()})


def fingerprint_lists_sql(fingerprints: str) -> str:
    return f"select day_number, list(fingerprint) as fingerprints from ({fingerprints}) group by day_number"


def repeated_rows(lists: duckdb.DuckDBPyRelation) -> pa.Table:
    """Return every copy of each fingerprint that occurs more than once in its day."""
    repeated = [REPEATED.empty_table()]
    for day in lists.to_arrow_reader(1):
        [day_number], [fingerprints] = day.columns
        ordered = np.sort(fingerprints.values.to_numpy())
        before_a_copy = np.flatnonzero(ordered[:-1] == ordered[1:])
        copies = ordered[np.union1d(before_a_copy, before_a_copy + 1)]
        repeated.append(pa.table([pa.repeat(day_number, len(copies)), copies], schema=REPEATED))
    return pa.concat_tables(repeated)
