"""Every smoother on every series."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.smoothing import MIN_DECADES, SMOOTHERS
from popledger.steps.frames import INTEGER, NUMBER, TEXT, Columns, to_array, to_columns, to_table


def smooth_series(groups: pd.DataFrame) -> pa.Table:
    """Smooth the whole decades of each series of five-year groups."""
    return to_table(
        _smoothed(groups.dropna(subset="age_width")),
        series_id=pa.int64(),
        method=TEXT,
        age_start=INTEGER,
        person_count=NUMBER,
        null_reason=TEXT,
    )


def _smoothed(closed: pd.DataFrame) -> Iterator[Columns]:
    decades = closed.groupby("series_id").size() // 2
    for decade_count in np.unique(decades[decades >= MIN_DECADES]):
        series = decades.index[decades == decade_count].to_numpy()
        reported = to_array(closed, "person_count", {"series_id": series, "age_start": 5 * np.arange(2 * decade_count)})
        reasons = pa.array([None, "too_few_people_to_smooth", "ages_missing"])
        has_gap = np.isnan(reported).any(axis=-1, keepdims=True)
        for method, smoother in SMOOTHERS.items():
            smoothed = smoother.smooth(reported)
            axes = {"series_id": series, "age_start": smoother.first_age + 5 * np.arange(smoothed.shape[-1])}
            reason = reasons.take((np.isnan(smoothed) * (1 + has_gap)).ravel())
            yield to_columns(axes, method=method, person_count=smoothed) | {"null_reason": reason}
