"""Gives each column of figures its label in every row of the header."""

from popledger.intake.values.cells import Cell, text_of
from popledger.intake.values.labels import facets_of

# A label such as `Urban zeem` counts as this share of one that is wholly understood.
PARTLY_UNDERSTOOD = 0.6


def spread(rows: list[list[Cell]]) -> list[list[Cell]]:
    """Repeat each upper label over the columns that it spans. The rows hold the columns of figures only."""
    spanned: list[list[Cell]] = []
    for level, given in enumerate(rows):
        lower = [each for each in rows[level + 1 :] if _filled(each) > 1]
        row = _moved_to_span_starts(given, lower[0]) if lower else list(given)
        has_lower = [any(each[at] != "" for each in rows[level + 1 :]) for at in range(len(row))]
        is_alone = _filled(row) == 1 and row[0] != "" and any(_filled(each) > 1 for each in rows[:level])
        spanning: Cell = ""
        for at, cell in enumerate(row):
            if cell != "":
                spanning = cell if has_lower[at] else ""
            elif at and any(upper[at] != upper[at - 1] for upper in spanned):
                spanning = ""
            elif has_lower[at]:
                row[at] = spanning
        # One label under all the others, such as a unit, is meant for every column.
        spanned.append([row[0]] * len(row) if is_alone and not has_lower[0] else row)
    return spanned


def _filled(row: list[Cell]) -> int:
    return sum(cell != "" for cell in row)


def _moved_to_span_starts(upper: list[Cell], lower: list[Cell]) -> list[Cell]:
    """Where the lower labels repeat in equal runs, an upper one typed anywhere in a run belongs to all of it."""
    runs: list[dict[Cell, int]] = []
    for at, cell in enumerate(lower):
        if cell != "":
            if not runs or cell in runs[-1]:
                runs.append({})
            runs[-1][cell] = at
    labels = [[upper[at] for at in run.values() if upper[at] != ""] for run in runs]
    moved = list(upper)
    # In a table of two languages, the second has a cell of its own.
    is_one_each = all(
        len(found) == 1 or [text_of(each).isascii() for each in found] == [False, True] for found in labels
    )
    if len(runs) > 1 and len(set(map(tuple, runs))) == 1 and is_one_each:
        for run, found in zip(runs, labels, strict=True):
            for at in run.values():
                moved[at] = " ".join(map(text_of, found)) if found[1:] else found[0]
    return moved


def labelling_rows(rows: list[list[Cell]]) -> list[int]:
    """Return the rows that label the columns, without those that repeat another in codes, and without titles."""

    def distinct(levels: list[int]) -> int:
        return len(set(zip(*spread([rows[level] for level in levels]), strict=True)))

    def digit_count(level: int) -> int:
        return sum(any(map(str.isdigit, text_of(cell))) for cell in rows[level])

    kept = list(range(len(rows)))
    shares = [_understood_share(row) for row in rows]
    for level in sorted(kept, key=lambda level: (shares[level], -digit_count(level))):
        others = [other for other in kept if other != level]
        labels = [cell for cell in rows[level] if cell != ""]
        is_constant = len(set(labels)) == 1 and rows[level][0] != ""
        is_title = len(labels) == 1 and level < len(rows) - 1 and not _governs_columns(labels[0])
        is_idle = not is_constant and (is_title or shares[level] < 1 / 2)
        if others and is_idle and distinct(others) == distinct(kept):
            kept = others
    return kept


def _governs_columns(label: Cell) -> bool:
    facets = facets_of(label)
    return facets.is_other_measure or bool(facets.dimensions and facets.is_understood)


def _understood_share(row: list[Cell]) -> float:
    """Return the share of its labels that are understood. Numbers are years or ages, unless they number the columns."""
    labels = [cell for cell in row if cell != ""]
    if text_of(row[0]).strip("()-") in ("1", "2", "000", "001"):
        labels = [cell for cell in labels if not text_of(cell).strip("()-").isdecimal()]
    found = map(facets_of, labels)
    return sum(
        1 if f.is_understood or f.is_other_measure else PARTLY_UNDERSTOOD * bool(f.dimensions) for f in found
    ) / _filled(row)
