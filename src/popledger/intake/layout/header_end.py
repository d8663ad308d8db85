"""The row at which the header ends and the figures begin."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from popledger.intake.formats.sheet import Sheet
from popledger.intake.layout.cell_kinds import BLANK, MARK, NUMBER
from popledger.intake.refusal import NotThisTableError
from popledger.intake.spec.column_names import hints_of, key_of
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Table
from popledger.intake.values.ages import AGE_STEPS, age_group_of
from popledger.intake.values.cells import Cell, text_of
from popledger.intake.values.dates import is_year
from popledger.intake.values.labels import facets_of
from popledger.intake.values.numbers import is_number

SEARCHED_ROWS = 200
# Enough rows to tell what a column holds.
SAMPLE_ROWS = 100_000
# So many columns with one number describe the series, as a count of observations does. One in 30 may differ.
FEWEST_ALIKE, ALIKE_PER_EXCEPTION = 5, 30
# Ages in a header follow on, but for this share: an open group, or a code for the unknown.
MOST_ODD_STEPS = 0.2
LARGEST_AGE_CODE = 999


def first_data_row(sheet: Sheet, kinds: NDArray[np.int8], table: Table, settings: FileSettings) -> int:
    if settings.header_rows:
        return min(max(settings.header_rows) - sheet.first_row + 1, len(sheet))
    if not sheet.first_row:
        return 1
    filled = (kinds[:SAMPLE_ROWS] > BLANK).sum(axis=1)
    has_numbers = (kinds[:SAMPLE_ROWS] == NUMBER).any(axis=1)
    usual = np.median(filled[has_numbers]) if has_numbers.any() else 2
    usual_numbers = np.median((kinds[:SAMPLE_ROWS][has_numbers] == NUMBER).sum(axis=1)) if has_numbers.any() else 1
    own_names = {key_of(name) for name in [*table.figure_columns, *settings.columns.get(table.value or "", [])]}
    stated = settings.header_row - sheet.first_row if settings.header_row else -1
    header: list[list[Cell]] = []
    for at in range(min(len(sheet), SEARCHED_ROWS)):
        row, figures = sheet.row(at), np.flatnonzero(kinds[at] >= MARK)
        numbers = [row[each] for each in figures]
        # A few years, or the marks of footnotes, are no figures.
        is_short = filled[at] < usual and all(is_year(cell) or not is_number(cell) for cell in numbers)
        # A row of a long table whose figure is blank has its year, and all its other labels.
        is_short &= not (len(numbers) == 1 and filled[at] == usual - 1 > 1)
        if at > stated and header and not (is_short and numbers) and _is_data(row, figures, header, own_names):
            return at
        is_like_data = len(figures) > filled[at] / 2 or any(map(_is_stub_label, row[: figures[0]] if numbers else []))
        is_wide = filled[at] >= min(usual / 2, max(usual_numbers, 2)) and kinds[at, 1:].any()
        if is_wide and (at == stated or (at > stated and (not is_like_data or are_labels(numbers)))):
            header.append(row)
    if header and not has_numbers.any():
        return len(sheet)
    raise NotThisTableError("no row of figures has a row above it that names its columns; give its `header_row`")


def _is_data(row: list[Cell], figures: NDArray[np.int64], header: list[list[Cell]], own_names: set[str]) -> bool:
    """Whether a row holds figures, and is not one more row of the header. `figures` are the places of its numbers."""
    texts = [cell for at, cell in enumerate(row) if cell != "" and at not in figures]
    left = [cell for cell in row[: figures[0] if len(figures) else -1] if cell != ""]
    if not len(figures):
        # A row whose figures are blank or mistyped still has its age.
        ages = [cell for cell in texts if age_group_of(cell)]
        return len(ages) == 1 and ages[0] in left and len(texts) > 1
    numbers = [row[at] for at in figures]
    if _are_evenly_spaced_years(numbers):
        return False
    if own_names & set(map(key_of, header[-1])) or any(_is_stub_label(cell) for cell in left):
        return True
    if (
        numbers_columns(numbers) and not any(len(text_of(cell)) > len("(10)") for cell in texts)
    ) or _are_nearly_all_alike(numbers):
        return False
    above = [tuple(upper[at] for upper in header) for at in figures]
    is_header_whole = len(set(above)) == len(above) and all(any(cell != "" for cell in each) for each in above)
    return not are_labels(numbers) or (is_header_whole and (figures[0] == 0 or not all(map(hints_of, left))))


def _are_nearly_all_alike(numbers: list[Cell]) -> bool:
    are_alike = len(numbers) >= FEWEST_ALIKE and len(set(numbers)) <= 1 + len(numbers) // ALIKE_PER_EXCEPTION
    return are_alike and is_number(numbers[0]) and text_of(numbers[0]) != "0"


def _are_evenly_spaced_years(numbers: list[Cell]) -> bool:
    """Whether they head their columns whatever stands beside them. Counts hardly ever run 2018, 2019, 2020."""
    if not all(map(is_year, numbers)):
        return False
    steps = {int(text_of(later)) - int(text_of(earlier)) for earlier, later in pairwise(numbers)}
    return steps == {1} or (len(numbers) > 2 and steps in ({-1}, {5}, {10}))


def numbers_columns(cells: list[Cell]) -> bool:
    """Whether they are 1, 2, 3 and so on, as under the headings of a printed table."""
    return len(cells) > 2 and [text_of(cell).strip("()-") for cell in cells] == list(map(str, range(1, len(cells) + 1)))


def _is_stub_label(cell: Cell) -> bool:
    facets = facets_of(cell)
    return not facets.rest and (facets.is_total or bool(facets.dimensions.keys() - {"time"}))


def are_labels(numbers: list[Cell]) -> bool:
    """Whether the numbers of a row head its columns: as years, or as ages that rise by steps."""
    texts = list(map(text_of, numbers))
    if not all(text.isdecimal() for text in texts):
        return False
    steps = [int(later) - int(earlier) for earlier, later in pairwise(texts)]
    is_ladder = sum(step not in AGE_STEPS for step in steps) < MOST_ODD_STEPS * len(steps)
    are_ages = (
        is_ladder and max(map(int, texts)) <= LARGEST_AGE_CODE and (texts[0] == "0" or len(texts) >= FEWEST_ALIKE)
    )
    return all(map(is_year, texts)) or are_ages
