"""Sorts the rows of a sheet into data, header, captions, titles and footnotes."""

import re
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from popledger.intake.formats.sheet import Sheet
from popledger.intake.layout.cell_kinds import BLANK, MARK, NUMBER
from popledger.intake.layout.figures import Mask
from popledger.intake.layout.frame import Frame, letters
from popledger.intake.layout.header_end import are_labels
from popledger.intake.refusal import LayoutError, NotThisTableError, Remedy
from popledger.intake.spec.column_names import hints_of
from popledger.intake.spec.settings import FileSettings
from popledger.intake.values.ages import age_group_of
from popledger.intake.values.cells import Cell, fold, text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.words import meanings_of

MOST_HEADER_ROWS = 15
# A word in place of a figure, such as `n.a.` or `1200 p`, is shorter than this. A footnote is longer.
LONGEST_MARK = 12
_NOTE = re.compile(
    r"(?:(?:data )?sources?|notes?|n\.?b|footnotes?|remarques?|champ|lecture|copyright|generated|exported|last updated)"
    r"\b.{0,12}?[:.]|[*\u00a9\u2020]|# |#[a-z]|//|\(\w\) |\[\w\] |\(\d+ rows?",
    re.IGNORECASE,
)


@dataclass
class Run:
    """Rows of data that follow one another, with what stands above them. All are positions in the sheet."""

    start: int
    header: list[int]
    captions: list[int] = field(default_factory=list)
    has_own_header: bool = False


@dataclass(frozen=True)
class Rows:
    data: NDArray[np.int64]
    runs: list[Run]
    over_stubs: list[int]  # the rows in which the stubs may have their headings
    titles: list[int]
    asides: list[int]


def is_note(cell: Cell) -> bool:
    """Whether a cell begins a source, a footnote or a row of tags such as #adm1+name."""
    return isinstance(cell, str) and (_NOTE.match(cell) is not None or "continued" in meanings_of(cell))


def sort_rows(sheet: Sheet, frame: Frame, settings: FileSettings) -> Rows:
    figures, filled = frame.figures, frame.kinds > BLANK
    top = [at for at in range(frame.first) if filled[at].any() and not (at and _is_only_tags(sheet.filled_cells(at)))]
    stated = [at for at in top if at + sheet.first_row in settings.header_rows]
    header = [at for at in stated or top if filled[at, figures].any()][-MOST_HEADER_ROWS:]
    if not header:
        raise NotThisTableError("no row names its columns of figures")
    under = [at for at in top if at > header[-1] and all(map(_is_heading, sheet.filled_cells(at)))]
    over_stubs = sorted({*stated, *header, *under})
    is_below = (np.arange(len(sheet)) > over_stubs[-1]) & filled.any(axis=1)
    is_data = _with_figures(sheet, frame, header, is_below)
    last = int(np.flatnonzero(is_data).max(initial=-1))
    seen = {at: set(sheet.columns[at].take(is_data).values) for at in frame.panels[0].stubs}
    originals = {tuple(map(fold, sheet.row(at))): at for at in over_stubs if filled[at].sum() > 1}
    title_shapes = {filled[at].tobytes() for at in top if filled[at].sum() < len(seen) + 2}
    runs, asides, repeated = [Run(0, header)], [], set()
    for at in map(int, np.flatnonzero(is_below & ~is_data)):
        row = sheet.row(at)
        original = originals.get(tuple(map(fold, row)))
        repeated.add(original)
        is_like_header = filled[at].tobytes() in title_shapes
        if original is None and _is_row_of_data(row, seen, figures, at < last and not (is_like_header and figures[1:])):
            is_data[at] = True
        elif at > last or is_note(sheet.filled_cells(at)[0]):
            asides.append(at)
        else:
            if is_data[runs[-1].start : at].any():
                runs.append(Run(at, runs[-1].header))
            if original is None and filled[at, figures].sum() < 2 and not _has_stubs_of(sheet, at, header, list(seen)):
                runs[-1].captions.append(at)
            elif original is None or original in header:
                runs[-1].header, runs[-1].has_own_header = (
                    _header_of_block(sheet, frame, runs[-1].header, at, original),
                    True,
                )
    _find_first_caption(runs, filled, [at for at in top if at not in repeated], figures)
    if len(runs) == 1:
        runs[0].captions = [at for at in top if at > over_stubs[-1] and not is_note(sheet.filled_cells(at)[0])]
    over_stubs = [at for at in over_stubs if at not in runs[0].captions]
    titles = [at for at in top if at not in over_stubs and at not in runs[0].captions]
    return Rows(np.flatnonzero(is_data), runs, over_stubs, titles, asides)


def _is_only_tags(cells: list[Cell]) -> bool:
    """Whether a row has only #tags, or marks such as (continued)."""
    is_tags = len(cells) > 1 and all(text_of(cell).startswith("#") for cell in cells)
    return is_tags or all(meanings_of(cell) == {"continued"} for cell in cells)


def _is_heading(cell: Cell) -> bool:
    return bool(hints_of(cell) & {"age", "sex", "time"}) and not facets_of(cell).dimensions


def _with_figures(sheet: Sheet, frame: Frame, header: list[int], is_below: Mask) -> Mask:
    stubs, figures = frame.panels[0].stubs, frame.panels[0].figures
    is_data = is_below & (frame.kinds[:, frame.figures] >= MARK).any(axis=1)
    # The mark of a footnote makes no row of data.
    is_data &= (frame.kinds[:, frame.figures] == NUMBER).any(axis=1) | (frame.kinds[:, stubs] > BLANK).any(axis=1)
    # A later row of years or ages heads a new block if its stubs are those of the first such row.
    for at in (at for at in header if (frame.kinds[at, figures] >= MARK).any()):
        is_alike = is_data.copy()
        for column in stubs:
            is_alike &= sheet.columns[column].codes == sheet.columns[column].codes[at]
        for other in map(int, np.flatnonzero(is_alike)):
            numbers = [sheet.columns[each][other] for each in figures if frame.kinds[other, each] >= MARK]
            is_headed = any(sheet.columns[column][at] != "" for column in stubs)
            is_data[other] = len(numbers) < 2 - is_headed or not are_labels(numbers)
    # A row with all its usual labels is data even without a figure.
    usual = [at for at in stubs if (frame.kinds[is_data, at] > BLANK).all()]
    is_labelled = (frame.kinds[:, usual] > BLANK).all(axis=1) & (frame.kinds[:, figures] == BLANK).all(axis=1)
    is_inside = is_below & (np.arange(len(sheet)) < np.flatnonzero(is_data).max(initial=-1))
    return np.asarray(is_data | (is_inside & is_labelled & (len(usual) > 1)))


def _is_row_of_data(row: list[Cell], seen: dict[int, set[Cell]], figures: list[int], is_inside: bool) -> bool:
    """Say whether a row without figures belongs to the table, so that the parser will accept or refuse its cells."""
    labels = {at: row[at] for at in seen if row[at] != ""}
    texts = [text_of(row[at]) for at in figures if row[at] != ""]
    if not labels or is_note(next(iter(labels.values()))):
        return False
    has_age = any(age_group_of(cell) and any(map(age_group_of, seen[at])) for at, cell in labels.items())
    is_known = len(labels) > 1 and all(cell in seen[at] for at, cell in labels.items())
    is_mistyped = any(re.match(r"\W?\d", text) and len(text) <= LONGEST_MARK for text in texts)
    if any(facets_of(text).dimensions for text in texts):
        return has_age and is_mistyped
    # Footnotes are numbered too, but they are long, and leave the other stubs blank.
    is_worded = len(set(texts)) == 1 and (
        is_inside or len(labels) == len(seen) > 1 or (has_age and len(texts[0]) <= LONGEST_MARK)
    )
    return is_known or is_mistyped or is_worded or (has_age and (is_inside or not texts))


def _has_stubs_of(sheet: Sheet, at: int, header: list[int], stubs: list[int]) -> bool:
    """Say whether a row has the header's words over the stubs, and a label over the figures too."""
    own = [sheet.columns[column][at] for column in stubs]
    is_alike = any(own == [sheet.columns[column][row] for column in stubs] for row in header)
    return is_alike and any(map(hints_of, own)) and len(sheet.filled_cells(at)) > len(set(own) - {""})


def _header_of_block(sheet: Sheet, frame: Frame, header: list[int], at: int, original: int | None) -> list[int]:
    """Return the header with a later block's row of labels in place of the one that says the same kind of thing."""
    stubs, figures = frame.panels[0].stubs, frame.panels[0].figures
    if original is not None and original in header and sheet.row(original) == sheet.row(at):
        return header

    def said(row: int) -> tuple[set[str], list[str], bool]:
        dimensions = {name for column in figures for name in facets_of(sheet.columns[column][row]).dimensions}
        is_single = (frame.kinds[row, figures] > BLANK).sum() == 1
        return dimensions, [fold(sheet.columns[column][row]) for column in stubs], bool(is_single)

    alike = [level for level, row in enumerate(header) if said(row) == said(at)]
    alike = alike or [level for level, row in enumerate(header) if said(row)[0] and said(row)[:2] == said(at)[:2]]
    if not alike:
        row = at + sheet.first_row
        corner = letters(len(sheet.columns) - 1)
        raise LayoutError(
            f"another table, or a header with its columns in another order, begins at row {row}",
            Remedy(f"only the table above row {row} is wanted", {"range": f"A1:{corner}{row - 1}"}),
        )
    level = next(
        (level for level in alike if sheet.row(header[level]) == sheet.row(at)), alike[0 if original is None else -1]
    )
    return [*header[:level], at, *header[level + 1 :]]


def _find_first_caption(runs: list[Run], filled: Mask, top: list[int], figures: list[int]) -> None:
    """Give the first run its caption, which stands among the titles or in the header, in the same cells as the next."""
    second = next((run for run in runs[1:] if run.captions), None)
    if second is None or runs[0].captions:
        return
    header = runs[0].header
    alike = [at for at in top if any((filled[at] == filled[other]).all() for other in second.captions)]
    named_row = max(header, key=lambda at: filled[at, figures].sum())
    found = [at for at in alike if at > named_row or second.has_own_header][-len(second.captions) :]
    runs[0].captions = [at for at in found if at != named_row]
    for run in runs:
        run.header = [at for at in run.header if at not in runs[0].captions]
