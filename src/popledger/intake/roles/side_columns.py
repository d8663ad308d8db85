"""Columns of figures that stand beside those of the table: changes, checks and other counts."""

import numpy as np

from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.refusal import shown
from popledger.intake.spec.tables import Table

# Areas may leave out a few people who have no place, such as those at sea.
ADDS_UP_WITHIN = 0.02
# So many named columns are areas even if they do not add up, as where regions stand among their districts.
MANY_AREAS = 6


def without_side_columns(figures: Figures, may_be_areas: bool, notes: list[str]) -> Figures:
    """Beside columns that are plainly the people, leave out those with other names, unless they are areas."""
    for place in [axis.place for axis in figures.free_axes if axis.origin == "header"]:
        axis = next((axis for axis in figures.free_axes if axis.place == place), None)
        if axis is None or axis.is_constant or "" not in axis.labels.values:
            continue
        sums = figures.sums(axis.labels)
        whole = sums.pop("")
        adds_up = len(sums) > 1 and abs(sum(sums.values()) - whole) <= ADDS_UP_WITHIN * whole
        are_areas = may_be_areas and (adds_up or len(sums) >= MANY_AREAS)
        if not are_areas and not _plain_columns_are_only_totals(figures, axis):
            notes.append(f"columns not used: {shown(sums)}")
            figures = figures.take(axis.labels.is_blank)
    return figures


def _plain_columns_are_only_totals(figures: Figures, axis: Axis) -> bool:
    """Whether `Total` stands alone beside named columns that have all the ages or sexes."""
    detailed = [each for each in map(figures.axis_of, ("age", "sex")) if each and not each.is_constant]
    return any(each.labels.take(axis.labels.is_blank).values in (["0+"], ["both"]) for each in detailed)


def without_timeless_columns(figures: Figures, table: Table, notes: list[str]) -> Figures:
    """Beside columns of years, one with no year is a change, a sum or a check."""
    axis = figures.axis_of(str(table.time_column))
    if axis is None or axis.origin != "header" or axis.is_constant or "Total" not in axis.labels.values:
        return figures
    is_aside = axis.labels.is_among({"Total"})
    if is_aside.mean() > 1 / 2 and np.nan_to_num(figures.numbers[is_aside]).any():
        # The few columns with a year are the ones that stand aside.
        is_aside = ~is_aside
    notes.append(f"columns not used: {shown(figures.columns.take(is_aside).values)}")
    figures = figures.take(~is_aside)
    axis = figures.axis_of(str(table.time_column))
    return figures.with_axis_replaced(axis) if axis and axis.labels.values == ["Total"] else figures
