"""Reads tables with a row for each series, and its `age_starts` and `person_counts` as lists."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from popledger.methods.arrays import Integers
from popledger.methods.regrouping import ByAge


def batches_by_ladder(table: pa.Table) -> Iterator[tuple[Integers, ByAge]]:
    """Yield, for each ladder of ages, the positions of the rows that have it and their counts as one matrix."""
    ladders = pc.binary_join(table["age_starts"].cast(pa.list_(pa.string())), " ").to_pandas()
    for ladder, positions in pd.Series(ladders).groupby(ladders).indices.items():
        counts = pc.list_flatten(table["person_counts"].take(positions)).to_numpy().reshape(len(positions), -1)
        yield np.asarray(positions), ByAge(np.array(str(ladder).split(), dtype=np.int64), counts)


def labels_of(table: pa.Table) -> pd.DataFrame:
    """Return the other columns."""
    return pd.DataFrame(table.drop_columns(["age_starts", "person_counts"]).to_pandas())
