"""Times that are spread over two axes."""

from dataclasses import replace

from popledger.intake.layout.figures import Figures
from popledger.intake.values.cells import Cells, text_of
from popledger.intake.values.dates import is_year, split_time

MONTHS_OF_A_YEAR = 12


def with_days_in_years(figures: Figures) -> Figures:
    """One axis may give the year, and another the day: 1 January or 31 December."""
    years = figures.axis_of("census_id")
    if years is None or not all(map(is_year, years.labels.values)):
        return figures
    for axis in (axis for axis in figures.free_axes if 1 < len(axis.labels.values) <= MONTHS_OF_A_YEAR):
        days = axis.labels.map(lambda label: (split_time(f"{label} 2000")[0] or "")[4:])
        if len(set(days.values) - {""}) == len(axis.labels.values):
            dates = Cells.combined([years.labels, days], lambda parts: "".join(map(text_of, parts)))
            return figures.with_axis_replaced(years, replace(years, labels=dates)).with_axis_replaced(axis)
    return figures
