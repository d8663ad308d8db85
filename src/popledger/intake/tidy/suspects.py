"""Finds the cell that is most likely wrong, where a table's own total contradicts its cells."""

import math
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from popledger.intake.layout.frame import letters
from popledger.intake.tidy.part import PATH_MARK, Part
from popledger.intake.tidy.subtotals import MISMATCH
from popledger.intake.values.ages import ALL_AGES, parse_age

# A table with more wrong totals than this needs more than a pointer to one cell.
MOST_SEARCHED = 20
# How much better a corrected count fits its neighbours, in logarithms. Real cohorts differ by less than the first. The
# second is a slip beyond doubt: a digit too many or too few gives 2.3.
LEAST_GAIN, CLEAR_GAIN = 0.2, 1.5
# Gaps that differ by less than this share of themselves are one slip, seen in two totals.
SAME_GAP_WITHIN = 0.02


class Suspect(NamedTuple):
    text: str
    # Two totals point to it, or its correction fits far better than it does.
    is_clear: bool = False


def name_suspects(part: Part, totals: pd.DataFrame) -> pd.DataFrame:
    """Return the totals, with `suspect` and `is_clear` for those that miss their parts furthest."""
    totals = totals.reset_index(drop=True).assign(gap=lambda rows: rows["person_count"] - rows["parts"])
    key, value = [name for name in part.table.key if name in totals], part.table.value
    wrong = totals[totals["gap"].abs() > MISMATCH]
    if len(wrong) > MOST_SEARCHED:
        sizes = totals.groupby(_people(key), observed=True, dropna=False)["parts"].transform("max")
        wrong = wrong.loc[(wrong["gap"].abs() / sizes).nlargest(MOST_SEARCHED).index.intersection(wrong.index)]
    # A table with several kinds of count has no one column of cells to search.
    found = {
        at: _among_cells(total, part.rows, totals, key, value) if value else None for at, total in wrong.iterrows()
    }
    suspects = {at: found[at] or _among_totals(total, wrong, found, key) for at, total in wrong.iterrows()}
    return totals.drop(columns="gap").assign(
        suspect=pd.Series({at: each.text for at, each in suspects.items()}, dtype=object),
        is_clear=totals.index.isin([at for at, each in suspects.items() if each.is_clear]),
    )


def _among_cells(total: Any, cells: pd.DataFrame, totals: pd.DataFrame, key: list[str], value: str) -> Suspect | None:
    """Return the cell that the most wrong totals hold and no right one does, or else the one that fits worst."""
    for name in _people(key):
        if pd.notna(total[name]) and total[name] != "total":
            cells, totals = cells[cells[name] == total[name]], totals[totals[name].isin([total[name], "total"])]
    every_cell, every_total = cells.dropna(subset=value).to_dict("records"), totals.to_dict("records")
    ranked = []
    for cell in every_cell:
        if _holds(total, cell, key) and cell[value] + total["gap"] >= 0:
            gaps = [each["gap"] for each in every_total if _is_its_total(each, cell, key)]
            if all(abs(gap) > abs(total["gap"]) / 2 for gap in gaps):
                pointers = sum(_is_same_gap(gap, total["gap"]) for gap in gaps)
                ranked.append((pointers, _gain(cell, total["gap"], every_cell, key, value), cell))
    pointers, gain, cell = max(ranked, key=lambda each: each[:2], default=(0, 0, {}))
    if pointers < 2 and gain < LEAST_GAIN:
        return None
    text = f"{_described(cell, key)} is {cell[value]:,.10g}, and would be {cell[value] + total['gap']:,.10g}"
    return Suspect(text, pointers >= 2 or gain > CLEAR_GAIN)


def _among_totals(total: Any, wrong: pd.DataFrame, found: dict[Any, Suspect | None], key: list[str]) -> Suspect:
    """With no cell to blame, blame what explains an equal gap in another total, or else the narrowest such total."""
    is_alike = [
        _is_same_gap(abs(other["gap"]), abs(total["gap"])) and not _differing(other, total, _people(key))
        for _, other in wrong.iterrows()
    ]
    alike = wrong[is_alike]
    if suspect := next(filter(None, map(found.get, alike.index)), None):
        return suspect
    blamed = alike.nsmallest(1, "parts").iloc[0]
    return Suspect(f"the total in {_described(blamed, key)} is {blamed['person_count']:,.10g}")


def _people(key: list[str]) -> list[str]:
    """Return the columns that say whose ages and sexes a figure is of."""
    return [name for name in key if name not in ("age", "sex")]


def _is_same_gap(one: float, other: float) -> bool:
    return abs(one - other) <= SAME_GAP_WITHIN * abs(other)


def _is_its_total(total: Any, cell: Any, key: list[str]) -> bool:
    """Whether this is the total of the cell's row or column. A grand total may be the sum of other totals."""
    return _holds(total, cell, key) and len(_differing(total, cell, key)) == 1


def _differing(one: Any, other: Any, key: list[str]) -> list[str]:
    return [name for name in key if pd.notna(one[name]) and one[name] != other[name]]


def _holds(total: Any, cell: Any, key: list[str]) -> bool:
    return all(
        _holds_age(total[name], cell[name]) if name == "age" else total[name] == ("both" if name == "sex" else "total")
        for name in _differing(total, cell, key)
    )


def _holds_age(outer_label: str, inner_label: str) -> bool:
    outer, inner = parse_age(outer_label), parse_age(inner_label)
    if outer is None or inner is None:
        return outer == ALL_AGES
    return outer.start <= inner.start and (inner.end or math.inf) <= (outer.end or math.inf)


def _gain(cell: Any, gap: float, every_cell: list[Any], key: list[str], value: str) -> float:
    """Return how much nearer, in logarithms, the corrected count is to the other sex and the ages on either side."""
    expected = []
    for other in every_cell:
        differing = _differing(other, cell, key)
        if differing == ["sex"] and other["sex"] in ("male", "female"):
            expected.append(other[value])
        elif differing == ["age"] and (widths := _widths_if_adjacent(cell["age"], other["age"])):
            expected.append(other[value] * widths[0] / widths[1])
    if not expected:
        return 0
    usual = np.log1p(np.maximum(expected, 0)).mean()
    return float(abs(np.log1p(max(cell[value], 0)) - usual) - abs(np.log1p(cell[value] + gap) - usual))


def _widths_if_adjacent(one_label: str, other_label: str) -> tuple[int, int] | None:
    one, other = parse_age(one_label), parse_age(other_label)
    if one and one.end and other and other.end and (one.start == other.end or one.end == other.start):
        return one.end - one.start, other.end - other.start
    return None


def _described(cell: Any, key: list[str]) -> str:
    """Return a cell's place and labels, as `sheet Table 1, cell C5 (Ashanti, male, 0-4)`."""
    labels = [str(cell[name]) for name in key if name != "census_id" and pd.notna(cell[name])]
    labels = [label.replace(PATH_MARK, " / ") for label in labels if label not in ("", "all")]
    row, column = int(cell["source_row"]), cell.get("source_column")
    place = f"row {row}" if pd.isna(column) else f"cell {letters(int(column))}{row}"
    sheet = f"sheet {cell['source_sheet']}, " if cell.get("source_sheet") else ""
    return f"{sheet}{place} ({', '.join(labels)})"
