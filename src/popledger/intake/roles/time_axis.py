"""Times that are spread over two axes, and columns that have none."""

from dataclasses import replace

import numpy as np

from popledger.intake.layout.figures import Figures
from popledger.intake.refusal import shown
from popledger.intake.spec.tables import Table
from popledger.intake.values.cells import Cells, text_of
from popledger.intake.values.dates import is_year, split_time


def with_days_in_years(figures: Figures) -> Figures:
    """One axis may give the year, and another the day: 1 January or 31 December."""
    years = figures.axis_of("census_id")
    if years is None or not all(map(is_year, years.labels.values)):
        return figures
    for axis in (axis for axis in figures.free_axes if 1 < len(axis.labels.values) < 13):
        days = axis.labels.map(lambda label: (split_time(f"{label} 2000")[0] or "")[4:])
        if len(set(days.values) - {""}) == len(axis.labels.values):
            dates = Cells.combined([years.labels, days], lambda parts: "".join(map(text_of, parts)))
            return figures.with_axis_replaced(years, replace(years, labels=dates)).with_axis_replaced(axis)
    return figures


def without_timeless_columns(figures: Figures, table: Table, notes: list[str]) -> Figures:
    """Beside columns of years, one with no year is a change, a sum or a check."""
    axis = figures.axis_of(str(table.time_column))
    if axis is None or axis.origin != "header" or axis.is_constant or "Total" not in axis.labels.values:
        return figures
    is_timeless = axis.labels.is_among({"Total"})
    if is_timeless.mean() > 0.5 and np.nan_to_num(figures.numbers[is_timeless]).any():
        # The few columns with a year are the ones that stand aside.
        is_timeless = ~is_timeless
    notes.append(f"columns not used: {shown(figures.columns.take(is_timeless).values)}")
    figures = figures.take(~is_timeless)
    axis = figures.axis_of(str(table.time_column))
    return figures.with_axis_replaced(axis) if axis and axis.labels.values == ["Total"] else figures
