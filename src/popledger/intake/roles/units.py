"""The unit of counts: thousands, say, as a title, a label, a column or a footnote gives it."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from popledger.intake.candidate import Candidate
from popledger.intake.formats.sheet import Sheet
from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.layout.unpivot import numbers_of
from popledger.intake.refusal import LayoutError, to_give_decimal_mark
from popledger.intake.roles.measures import lists_names
from popledger.intake.spec.column_names import UNIT_POWER, hints_of, key_of
from popledger.intake.values.cells import fold, text_of
from popledger.intake.values.labels import scale_in_title
from popledger.intake.values.numbers import is_number, open_mark
from popledger.intake.values.words import HEADINGS_IN_THOUSANDS

# A file whose cells are parted by commas cannot have decimal commas, and semicolons are chosen to allow them.
DECIMAL_MARK_BY_DELIMITER = {",": ".", ";": ","}
MOST_LABELS_WITH_UNITS = 3000


def with_units(figures: Figures, sheet: Sheet, candidate: Candidate) -> Figures:
    settings = candidate.settings
    if key_of(figures.columns[0]) == "personcount" and not settings.scale:
        return figures
    scales = None if settings.scale else _scales(figures, sheet)
    largest = settings.scale or (1 if scales is None else scales.max())
    if largest > 1 and not settings.decimal_mark:
        figures = _with_three_decimals_settled(figures, sheet, candidate.notes)
    if largest > 1 and not settings.scale:
        candidate.notes.append(f"its figures are multiplied by {largest:,.0f}, the unit that it gives")
    return replace(figures, scales=scales)


def _with_three_decimals_settled(figures: Figures, sheet: Sheet, notes: list[str]) -> Figures:
    """Whole people have no decimals, but 46.595 thousand may be 46,595 people or a thousand times as many."""
    if not (mark := open_mark(figures.cells.values)):
        return figures
    example = next(text_of(cell) for cell in figures.cells.values if mark in text_of(cell))
    if sheet.delimiter == mark:
        return figures
    if DECIMAL_MARK_BY_DELIMITER.get(sheet.delimiter) != mark:
        raise LayoutError(
            f"its figures have a unit, and nothing tells whether {example} has a decimal mark or a thousands separator",
            *to_give_decimal_mark(example),
        )
    notes.append(f"{example} is read as having three decimals, since its cells are parted by {sheet.delimiter!r}")
    return replace(figures, numbers=numbers_of(figures.cells, mark), decimal_mark=mark)


def _scales(figures: Figures, sheet: Sheet) -> NDArray[np.float64] | None:
    """Return what the file says that each figure is to be multiplied by, if it says anything."""
    found, is_stated = np.ones(len(figures)), False
    for axis in figures.axes:
        if any(own := _scales_of_labels(axis)):
            found, is_stated = np.maximum(found, np.array([scale or 1 for scale in own])[axis.labels.codes]), True
    if found.max(initial=1) > 1:
        return found
    scale = next(filter(None, map(scale_in_title, [*figures.titles, *figures.short_footnotes])), None)
    if any(headings <= set(map(fold, sheet.row(0))) for headings in HEADINGS_IN_THOUSANDS):
        scale = scale or 1000
    return found * scale if scale else found if is_stated else None


def _scales_of_labels(axis: Axis) -> list[float | None]:
    labels = axis.labels.values
    if key_of(axis.heading) == UNIT_POWER:
        return [10.0 ** int(text_of(label)) if text_of(label).isdecimal() else None for label in labels]
    if axis.role or len(labels) > MOST_LABELS_WITH_UNITS or hints_of(axis.heading) & {"area", "name", "remark"}:
        return []
    of_heading = scale_in_title(axis.heading)
    if axis.origin == "stub" and lists_names(axis):
        return [of_heading] * len(labels)
    return [(None if is_number(label) else scale_in_title(text_of(label))) or of_heading for label in labels]
