"""From a sheet to its figures and their labels, with no regard to what they mean."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from popledger.errors import listed
from popledger.intake.formats.sheet import Sheet
from popledger.intake.layout import outline
from popledger.intake.layout.figures import Axis, Figures, Mask
from popledger.intake.layout.frame import (
    LONGEST_HEADING,
    Frame,
    Panel,
    find_frame,
    heading_among,
    heading_rows,
    letters,
)
from popledger.intake.layout.header_rows import labelling_rows, spread
from popledger.intake.layout.rows import Rows, Run, sort_rows
from popledger.intake.refusal import LayoutError
from popledger.intake.spec.column_names import column_named, key_of
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Table
from popledger.intake.values.ages import age_group_of
from popledger.intake.values.cells import Cell, CellError, Cells, group_codes, text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.numbers import find_decimal_mark, parse_number

MOST_FOOTNOTES = 200
# With more stubs than this, each has a kind of label to itself.
MOST_STUBS_OF_AN_OUTLINE = 3


def unpivot(sheet: Sheet, table: Table, settings: FileSettings, notes: list[str]) -> Figures:
    frame = find_frame(sheet, table, settings)
    if lowered := outline.with_block_names_lowered(sheet, frame.first - 1, frame.panels[0].stubs, frame.figures):
        sheet, frame = lowered, find_frame(lowered, table, settings)
    rows = sort_rows(sheet, frame, settings)
    refuse_cells_beyond_header(sheet, rows.over_stubs, rows.data)
    rows = _without_check_rows(sheet, frame, rows)
    if rows.asides:
        notes.append(f"rows that are not data: {listed([str(at + sheet.first_row) for at in rows.asides])}")
    run_of_row = np.searchsorted([run.start for run in rows.runs], rows.data, side="right") - 1
    # Each figure lies in one row of the data, and in one of these columns.
    columns = frame.figures
    row_of = np.tile(np.arange(len(rows.data)), len(columns)) if columns[1:] else np.arange(len(rows.data))
    column_of = np.repeat(np.arange(len(columns)), len(rows.data))
    header, title_rows = _header_axes(sheet, frame, rows, run_of_row[row_of], column_of)
    captions = [replace(axis, labels=axis.labels.take(run_of_row[row_of])) for axis in _caption_axes(sheet, rows.runs)]
    cells = Cells.joined([sheet.columns[at].take(rows.data) for at in columns])
    decimal_mark = settings.decimal_mark or _decimal_mark(cells, table)
    names = Cells.constant("", len(row_of)) if not header else Cells.combined([axis.labels for axis in header], _joined)
    figures = Figures(
        [*captions, *_stub_axes(sheet, frame, rows, table, run_of_row), *header],
        cells,
        numbers_of(cells, decimal_mark),
        sheet.numbers(rows.data)[row_of],
        names,
        Cells.constant(sheet.name, len(row_of)),
        titles=[
            *sheet.titles,
            *(_joined(sheet.row(at)) for at in sorted([*rows.titles, *title_rows])),
            *_titles_over_stubs(sheet, frame, rows),
        ],
        footnotes=[_joined(sheet.row(at)) for at in rows.asides[:MOST_FOOTNOTES]],
        header_rows=[
            at + sheet.first_row for at in rows.over_stubs if at not in title_rows or len(sheet.filled_cells(at)) > 2
        ],
        decimal_mark=decimal_mark,
        column_numbers=np.array(columns, np.int16)[column_of] if sheet.first_row else None,
    )
    return figures.take(~_is_padding(figures, frame, column_of, rows.runs))


def refuse_cells_beyond_header(sheet: Sheet, header: list[int], data: NDArray[np.int64]) -> None:
    """An unquoted comma shifts the rest of its row, and the last cell then lies under no heading."""
    width = max(at for row in header for at, cell in enumerate(sheet.row(row)) if cell != "") + 1
    if not sheet.name and width < len(sheet.columns) and len(beyond := data[~sheet.columns[width].is_blank[data]]):
        raise LayoutError(
            f"row {beyond[0] + sheet.first_row} has more cells than the header has names; "
            "put quotation marks around any number or name that holds the separator"
        )


def _joined(cells: list[Cell]) -> str:
    return " ".join(text_of(cell) for cell in dict.fromkeys(cells) if cell != "")


def _titles_over_stubs(sheet: Sheet, frame: Frame, rows: Rows) -> list[str]:
    """A title may share its row with a link or a number far to the right."""
    cells = (text_of(sheet.columns[at][row]) for row in rows.over_stubs[:-1] for at in frame.panels[0].stubs)
    return [text for text in cells if len(text) > LONGEST_HEADING]


def _decimal_mark(cells: Cells, table: Table) -> str | None:
    """Return None where the figures leave it open, for the parser to ask."""
    are_counts = bool(table.value) and table.columns[str(table.value)].kind != "number"
    try:
        return find_decimal_mark(cells.values, []) if are_counts else None
    except CellError:
        return None


def numbers_of(cells: Cells, decimal_mark: str | None) -> NDArray[np.float64]:
    """Return NaN for a cell that is blank, or that the parser will refuse."""
    return np.array([_number(cell, decimal_mark) for cell in cells.values], float)[cells.codes]


def _number(cell: Cell, decimal_mark: str | None) -> float | None:
    try:
        return cell if isinstance(cell, float) else parse_number(cell, decimal_mark or ".")
    except CellError:
        return None


def _is_padding(figures: Figures, frame: Frame, column_of: NDArray[np.int64], runs: list[Run]) -> Mask:
    """Blank cells are no figures where a column is empty, or a panel or a block is shorter than the others."""
    is_blank = figures.cells.is_blank
    if len(frame.figures) == 1 or not is_blank.any():
        return np.zeros(len(figures), bool)
    is_empty = np.bincount(column_of, ~is_blank)[column_of] == 0
    for origin in ["stub"] * (len(frame.panels) > 1) + ["header"] * (len(runs) > 1):
        is_empty |= np.logical_and.reduce([axis.labels.is_blank for axis in figures.axes if axis.origin == origin])
    return np.asarray(is_blank & is_empty)


def _without_check_rows(sheet: Sheet, frame: Frame, rows: Rows) -> Rows:
    """Below a table its maker may leave sums that have no age, and no label that the table uses."""
    stubs = [sheet.columns[at] for at in frame.panels[0].stubs]
    data = rows.data
    while len(data) > 2 and stubs and len(frame.panels) == 1:
        labels = [cells[data[-1]] for cells in stubs]
        earlier = [cells.take(data[:-1]).values for cells in stubs]
        lacks_age = any(
            label == "" and sum(map(bool, map(age_group_of, seen))) > 1
            for label, seen in zip(labels, earlier, strict=True)
        )
        given = [(label, seen) for label, seen in zip(labels, earlier, strict=True) if label != ""]
        is_novel = all(label not in seen and not facets_of(label).is_understood for label, seen in given)
        if not is_novel or (given and not lacks_age):
            break
        data = data[:-1]
    return replace(rows, data=data, asides=sorted([*rows.asides, *map(int, rows.data[len(data) :])]))


def _header_axes(
    sheet: Sheet, frame: Frame, rows: Rows, run_of: NDArray[np.int64], column_of: NDArray[np.int64]
) -> tuple[list[Axis], list[int]]:
    """Return an axis for each row of the header that labels the columns, and the rows that are titles."""

    def cells_of(header: list[int]) -> tuple[tuple[Cell, ...], ...]:
        return tuple(tuple(sheet.columns[at][row] for at in frame.figures) for row in header)

    first = rows.runs[0].header
    levels = labelling_rows(list(map(list, cells_of(first))))
    headers = {cells: at for at, cells in enumerate(dict.fromkeys(cells_of(run.header) for run in rows.runs))}
    which = np.array([headers[cells_of(run.header)] for run in rows.runs])[run_of] * len(frame.figures) + column_of
    spans = [spread([list(cells[level]) for level in levels]) for cells in headers]
    axes = []
    for at, level in enumerate(levels):
        # To the left of a row stands its heading, unless that is the heading of a stub.
        beside = [column for column in range(frame.figures[0]) if sheet.columns[column][first[level]] != ""][-1:]
        is_own = any(sheet.columns[c][row] != "" for c in beside for row in rows.over_stubs if row > first[level])
        heading = text_of(sheet.columns[beside[0]][first[level]]) if is_own else ""
        labels = Cells.of(cell for span in spans for cell in span[at]).take(which)
        axes.append(
            Axis("header", f"row {first[level] + sheet.first_row}" if sheet.first_row else "headings", heading, labels)
        )
    is_title = [len(set(cells) - {""}) == 1 for cells in cells_of(first)]
    return axes, [row for level, row in enumerate(first) if level not in levels and is_title[level]]


def _caption_axes(sheet: Sheet, runs: list[Run]) -> list[Axis]:
    """Return axes with one label for each run. Of a caption in several cells, the last is enough if it is unique."""
    cells = {at: sheet.filled_cells(at) for run in runs for at in run.captions}
    is_last_enough = len({each[-1] for each in cells.values()}) == len(set(map(tuple, cells.values())))
    texts = [[cells[at][-1] if is_last_enough else _joined(cells[at]) for at in run.captions] for run in runs]
    everywhere = set.intersection(*map(set, texts)) if len(runs) > 1 else set()
    found = outline.of_captions([[text for text in each if text not in everywhere] for each in texts])
    return [
        Axis("caption", f"captions {at}" if found[1:] else "captions", "", each) for at, each in enumerate(found, 1)
    ]


def _stub_axes(sheet: Sheet, frame: Frame, rows: Rows, table: Table, run_of_row: NDArray[np.int64]) -> list[Axis]:
    over_stubs = heading_rows(sheet, rows.over_stubs)

    def heading_of(at: int) -> str:
        return heading_among([sheet.columns[at][row] for row in over_stubs])

    def in_panel(at: int, panel: Panel) -> int:
        """A later panel repeats some of the stubs, and shares the others."""
        same = [other for other in panel.stubs if key_of(heading_of(other)) == key_of(heading_of(at))]
        return at if at in panel.stubs or not same else same[0]

    def for_every_figure(of_panels: list[Cells]) -> Cells:
        return Cells.joined(
            [cells for cells, panel in zip(of_panels, frame.panels, strict=True) for _ in panel.figures]
        )

    stubs = frame.panels[0].stubs
    by_panel = []
    for panel in frame.panels:
        given = [sheet.columns[in_panel(at, panel)].take(rows.data) for at in stubs]
        by_panel.append(
            [
                outline.filled_down(cells, given[:order], given[-1])
                if at != stubs[-1] and _may_be_merged(heading_of(at), cells, table)
                else cells
                for order, (at, cells) in enumerate(zip(stubs, given, strict=True))
            ]
        )
    in_runs = Cells(list(range(len(rows.runs))), run_of_row.astype(np.int32))
    may_be_outline = len(stubs) <= MOST_STUBS_OF_AN_OUTLINE and len(rows.data)
    has_repeats = may_be_outline and group_codes([in_runs, *by_panel[0]]).max() + 1 < len(rows.data)
    axes = []
    for order, at in enumerate(stubs):
        versions = [columns[order] for columns in by_panel]
        is_own = column_named(heading_of(at), table) == heading_of(at)
        place, parts, is_indented = f"column {letters(at)}", versions[:1], False
        if not is_own and all(each.values == versions[0].values for each in versions):
            parts = outline.by_indent(versions[0])
            if len(parts) == 1 and has_repeats and at in sheet.indents:
                parts = outline.by_spaces(versions[0], sheet.indents[at][rows.data])
            is_indented = len(parts) > 1
            if not is_indented and has_repeats:
                parts = outline.by_kind(versions[0])
        if len(parts) == 1:
            axes.append(Axis("stub", place, heading_of(at), for_every_figure(versions)))
            continue
        for number, part in enumerate(parts, start=1):
            labels = for_every_figure([part] * len(versions))
            axes.append(Axis("stub", f"{place} {number}", "", labels, outline=place if is_indented else None))
    return axes


def _may_be_merged(heading: str, cells: Cells, table: Table) -> bool:
    """A blank in an optional column has a meaning of its own, unless that is a printed table's locality."""
    name = column_named(heading, table)
    is_key = name is None or (name in table.key and (table.columns[name].is_required or heading != name == "subgroup"))
    return is_key and "" in cells.values
