"""Five-year groups split into single ages."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.arrays import Floats
from popledger.methods.graduation import MIN_GROUPS, graduate
from popledger.steps.frames import (
    FLAG,
    INTEGER,
    NUMBER,
    TEXT,
    Columns,
    columns_of,
    groups_of,
    to_array,
    to_columns,
    to_table,
)


def graduate_series(groups: pd.DataFrame, multipliers: pd.DataFrame) -> pa.Table:
    """Split each series that has enough closed groups by every method. The open group is kept as it is."""
    return to_table(
        _graduated(groups, multipliers),
        series_id=pa.int64(),
        base=TEXT,
        method=TEXT,
        age_start=INTEGER,
        age_width=INTEGER,
        person_count=NUMBER,
        is_repaired=FLAG,
    )


def multipliers_of(multipliers: pd.DataFrame, method: str) -> Floats:
    return multipliers[multipliers["method"] == method].sort_values("age").filter(like="group_").to_numpy(dtype=float)


def _graduated(groups: pd.DataFrame, multipliers: pd.DataFrame) -> Iterator[Columns]:
    closed_count = groups.groupby(["series_id", "base"])["age_width"].transform("count")
    for (base, count), rows in groups_of(groups.assign(closed_count=closed_count), "base", "closed_count"):
        if count < MIN_GROUPS:
            continue
        series = rows["series_id"].unique()
        closed = to_array(rows, "person_count", {"series_id": series, "age_start": 5 * np.arange(count)})
        open_groups = rows[rows["age_width"].isna()]
        for method in sorted(set(multipliers["method"])):
            single = graduate(closed, multipliers_of(multipliers, method))
            yield to_columns(
                {"series_id": series, "age_start": np.arange(5 * count)},
                base=base,
                method=method,
                age_width=1,
                person_count=single.counts,
                is_repaired=single.is_repaired,
            )
            yield columns_of(open_groups) | {"method": method, "is_repaired": False}
