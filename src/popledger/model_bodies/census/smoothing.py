"""Every smoother on every series."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pyarrow as pa

from popledger.methods.arrays import Floats
from popledger.methods.smoothing import MIN_DECADES, SMOOTHERS
from popledger.model_bodies.census.age_lists import NUMBERS, batches_by_age_groups, to_lists
from popledger.model_bodies.frames import INTEGER, TEXT, Columns, to_table


def smooth_series(reported: pa.Table) -> pa.Table:
    """Return each series of five-year groups as reported, and as each smoother gives it.

    A smoother replaces the groups from `first_position` to `last_position`, counted from 1 as in SQL. The other groups
    stay as reported.
    """
    positions = {"first_position": INTEGER, "last_position": INTEGER}
    return to_table(_smoothed_rows(reported), series_id=pa.int64(), method=TEXT, **positions, person_counts=NUMBERS)


def _smoothed_rows(reported: pa.Table) -> Iterator[Columns]:
    for rows, groups, closed_count in batches_by_age_groups(reported, "reported_counts"):
        series = {"series_id": rows["series_id"]}
        yield series | {"method": "reported"} | _with_groups_replaced(groups, 0, groups)
        whole_decades = groups[:, : closed_count // 2 * 2]
        for method, (smooth, first_age) in SMOOTHERS.items():
            smoothed = smooth(whole_decades) if closed_count >= 2 * MIN_DECADES else np.empty((len(groups), 0))
            yield series | {"method": method} | _with_groups_replaced(groups, first_age // 5, smoothed)


def _with_groups_replaced(groups: Floats, first_group: int, replacements: Floats) -> dict[str, Any]:
    """Return the counts with `replacements` put in from `first_group` on, and the positions that they fill."""
    counts, end = groups.copy(), first_group + replacements.shape[-1]
    counts[:, first_group:end] = replacements
    return {"first_position": first_group + 1, "last_position": end, "person_counts": to_lists(counts)}
