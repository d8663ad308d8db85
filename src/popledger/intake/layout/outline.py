"""Labels that govern the rows below them: in merged cells, in captions, or among the labels of one stub."""

from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from popledger.intake.formats.sheet import Sheet
from popledger.intake.values.cells import Cell, Cells, group_codes, text_of
from popledger.intake.values.labels import facets_of

_INDENT_MARKS = ".\u00b7>"
MOST_DEPTHS = 6
# Of kinds that are equally frequent, the earlier is the wider.
_KINDS = ["time", "name", "locality", "sex", "age"]


def filled_down(cells: Cells, to_the_left: list[Cells], last_stub: Cells) -> Cells:
    """Repeat a label over the blanks below it, where that is the column's habit, as with merged cells."""
    is_blank = cells.is_blank
    if 2 * is_blank.sum() < len(is_blank):
        return cells
    # Where the last stub starts again and again, a label may be centred in each run.
    runs = np.cumsum(last_stub.codes == last_stub.codes[0]) - 1
    if np.array_equal(runs[~is_blank], np.arange(runs[-1] + 1)):
        return cells.take(np.flatnonzero(~is_blank)[runs])
    is_same_group = np.ones(len(is_blank), bool)
    for wider in to_the_left:
        # A district is not carried into the next region.
        is_same_group &= wider.is_blank | (wider.codes == np.roll(wider.codes, 1))
    if ((cells.codes == np.roll(cells.codes, 1)) & ~is_blank & is_same_group)[1:].any():
        return cells
    return cells.take(np.maximum.accumulate(np.where(is_blank & is_same_group, 0, np.arange(len(is_blank)))))


def with_block_names_lowered(sheet: Sheet, header: int, stubs: list[int], figures: list[int]) -> Sheet | None:
    """Where each block repeats the last row of the header with its own name in it, move the names to the next row."""
    if not sheet.first_row or len(figures) < 2:
        return None
    is_header = np.logical_and.reduce([sheet.columns[at].codes == sheet.columns[at].codes[header] for at in figures])
    if is_header.sum() < 2 or is_header[-1]:
        return None
    for at in stubs:
        cells, is_below = sheet.columns[at], np.arange(len(sheet)) >= header
        has_names = len(cells.take(is_header).values) == is_header.sum() and not cells.is_blank[is_header].any()
        if has_names and cells.is_blank[is_below & ~is_header].all():
            lowered = cells.take(np.arange(len(sheet)) - np.roll(is_header, 1)).put(is_header, "")
            return replace(sheet, columns=[*sheet.columns[:at], lowered, *sheet.columns[at + 1 :]])
    return None


def by_indent(cells: Cells) -> list[Cells]:
    """Split a stub such as `..North`, `....Port` into one for each depth."""
    names = [text_of(cell).lstrip(_INDENT_MARKS) for cell in cells.values]
    depths = np.array([len(text_of(cell)) - len(name) for cell, name in zip(cells.values, names, strict=True)])
    if len(set(depths)) < 2:
        return [cells]
    parts = _by_depth(Cells.of(name.strip() for name in names).take(cells.codes), depths[cells.codes])
    return parts if parts[1:] else [cells]


def by_spaces(cells: Cells, indents: NDArray[np.int32]) -> list[Cells]:
    """Split a stub by the spaces before its labels, if that tells all its rows apart. Stray spaces do not."""
    parts = _by_depth(cells, indents)
    return parts if group_codes(parts).max() + 1 == len(indents) else [cells]


def _by_depth(names: Cells, depths: NDArray[Any]) -> list[Cells]:
    steps = sorted(set(depths.tolist()))
    if not 1 < len(steps) <= MOST_DEPTHS or any(_kind(name) == "age" for name in names.values):
        return [names]
    paths: list[list[Cell]] = []
    path: list[Cell] = [""] * len(steps)
    for code, depth in zip(names.codes, depths, strict=True):
        level = steps.index(depth)
        path = [*path[:level], names.values[code], *[""] * (len(steps) - level - 1)]
        paths.append(path)
    return [Cells.of(level) for level in zip(*paths, strict=True)]


def by_kind(cells: Cells) -> list[Cells]:
    """Split a stub such as `North`, `Males`, `0-4` into one for each kind of label, the widest first."""
    kind_of = {cell: _kind(cell) for cell in cells.values}
    if len(set(kind_of.values()) - {"total"}) < 2:
        return [cells]
    labels = [cells.values[code] for code in cells.codes]
    counts = Counter(kind_of[label] for label in labels if kind_of[label] != "total")
    narrowest = max(counts, key=lambda kind: (counts[kind], _KINDS.index(kind)))
    narrow = Counter(label for label in labels if kind_of[label] == narrowest)
    runs = max(narrow.values())
    # A label that comes in every run, as a total in an unknown language does, is one of the run.
    kind_of |= {
        label: narrowest for label, count in Counter(labels).items() if count == runs and kind_of[label] == "name"
    }
    # Subtotals may follow their parts.
    is_upward = kind_of[labels[0]] == narrowest and kind_of[labels[-1]] not in (narrowest, "total")
    step = -1 if is_upward else 1
    columns = _carried(labels[::step], [kind_of[label] for label in labels[::step]], narrowest)
    return [Cells.of(column[::step]) for column in columns] if runs > 1 else [cells]


def of_captions(breaks: list[list[Cell]]) -> list[Cells]:
    """Return, for each kind of caption, what it says of the rows after each break."""
    labels, kinds, ends = [], [], []
    for captions in breaks:
        found = list(map(_kind, captions))
        for at, kind in enumerate(found):
            # A region's name stands directly above that of its first district.
            is_wider = kind == "name" and "name" in found[at + 1 :]
            kinds.append("wider name" if is_wider else kind)
        labels += captions
        ends.append(len(labels))
    counts = Counter(kind for kind in kinds if kind != "total")
    if not counts:
        return []
    narrowest = max(counts, key=lambda kind: (counts[kind], _rank(kind)))
    return [Cells.of(["", *column][end] for end in ends) for column in _carried(labels, kinds, narrowest)]


def _kind(label: Cell) -> str:
    facets = facets_of(label)
    if label == "" or (facets.is_understood and not facets.dimensions):
        return "total"
    said = [kind for kind in _KINDS if kind in facets.dimensions and not facets.rest]
    return said[-1] if said else "name"


def _rank(kind: str) -> int:
    return _KINDS.index(kind) if kind in _KINDS else -1


def _carried(labels: list[Cell], kinds: list[str], narrowest: str) -> list[list[Cell]]:
    """The rarer a kind, the wider it is. A label holds until the next of its kind, or of a wider one."""
    counts = Counter(kinds)
    order = [*sorted(set(kinds) - {"total", narrowest}, key=lambda kind: (counts[kind], _rank(kind))), narrowest]
    opener = labels[kinds.index(narrowest)]
    state: list[Cell] = [""] * len(order)
    states = []
    for at, (label, kind) in enumerate(zip(labels, kinds, strict=True)):
        # A total that opens a new run of its own is that of the next wider kind.
        opens_run = at > 0 and kinds[at - 1] == narrowest and labels[at + 1 : at + 2] == [opener] and len(order) > 1
        level = order.index(kind) if kind != "total" else len(order) - 1 - opens_run
        state = [*state[:level], label, *[""] * (len(order) - level - 1)]
        states.append(state)
    columns = [list(column) for column in zip(*states, strict=True)]
    return [[label if label != "" else "Total" for label in column] for column in columns]
