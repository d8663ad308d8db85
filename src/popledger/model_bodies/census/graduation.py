"""Five-year groups split into single ages."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.arrays import Floats
from popledger.methods.graduation import MIN_GROUPS, graduate_known
from popledger.model_bodies.census.age_lists import FLAGS, NUMBERS, batches_by_age_groups, to_lists
from popledger.model_bodies.frames import INTEGER, TEXT, Columns, to_table


def graduate_series(groups: pa.Table, multipliers: pd.DataFrame) -> pa.Table:
    """Split each series that has enough closed groups by every method. The open group is kept as it is."""
    return to_table(
        _single_age_rows(groups, multipliers),
        series_id=pa.int64(),
        base=TEXT,
        method=TEXT,
        closed_count=INTEGER,
        person_counts=NUMBERS,
        are_groups_repaired=FLAGS,
    )


def multipliers_of(multipliers: pd.DataFrame, method: str) -> Floats:
    """Return one method's multipliers as a matrix, with a row for each age and a column for each group."""
    return multipliers[multipliers["method"] == method].sort_values("age").filter(like="group_").to_numpy(dtype=float)


def _single_age_rows(groups: pa.Table, multipliers: pd.DataFrame) -> Iterator[Columns]:
    for rows, counts, closed_count in batches_by_age_groups(groups, "person_counts"):
        if closed_count < MIN_GROUPS:
            continue
        for method in sorted(set(multipliers["method"])):
            single = graduate_known(counts[:, :closed_count], multipliers_of(multipliers, method))
            yield {
                "series_id": rows["series_id"],
                "base": rows["base"],
                "method": method,
                "closed_count": closed_count,
                "person_counts": to_lists(np.hstack([single.counts, counts[:, closed_count:]])),
                "are_groups_repaired": to_lists(single.is_repaired[:, ::5]),
            }
