"""Numbers, whatever marks their thousands and decimals."""

import math
import re
from collections.abc import Iterable

from popledger.intake.values.cells import Cell, CellError

# What files have in place of any value, and what tables also print in place of a figure.
NO_VALUE = frozenset({"", ".", "..", "...", "\u2026", ":", "na", "n/a", "n.a.", "nan", "null", "nd", "n.d."})
NO_FIGURE = NO_VALUE | {"none", "x", "(x)", "[x]", "[c]", "*", "**", "***", "*****", "....", ".....", "<null>"}
# A dash is the statistical sign for nil.
NIL = frozenset({"-", "--", "\u2013", "\u2014", "\uff0d", "\u2015"})
SPREADSHEET_ERROR = re.compile(r"#(?:REF!|DIV/0!|VALUE!|NAME\?|NUM!|NULL!|SPILL!|CALC!|N/A)")
# So many counts with three digits after a point, and none with more or fewer, are grouped in thousands.
FEWEST_TO_SHOW_GROUPING = 10

# The minus sign, full-width digits and marks, and Arabic and Persian digits.
_PLAIN = {0x2212: ord("-")} | {code + 0xFEE0: code for code in range(ord("+"), ord("9") + 1)}
_PLAIN |= {zero + digit: ord("0") + digit for zero in (0x660, 0x6F0) for digit in range(10)}
_SPACED_GROUP = re.compile(r"(?<=\d)[\s'\u2019](?=\d{3}(?!\d))")
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


class OpenMarkError(CellError):
    """Nothing in a file shows what its point or its comma means."""


def _grammar(decimal: str, group: str) -> re.Pattern[str]:
    # Groups of two before the last three are Indian lakhs and crores.
    whole = rf"\d+|[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+|[1-9]\d?(?:[{group}]\d\d)+[{group}]\d{{3}}"
    return re.compile(rf"[+-]?(?:(?:{whole})(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][+-]?\d+)?", re.ASCII)


_GRAMMARS = {".": _grammar(".", ","), ",": _grammar(",", ".")}


def parse_number(cell: Cell, decimal_mark: str) -> float | None:
    """Return the number, or None where the table has no figure."""
    if isinstance(cell, int | float):
        number = float(cell)
    else:
        text = _tidied(cell)
        if text.isdecimal() and len(text) < 16:
            return float(text)
        if text.lower() in NO_FIGURE:
            return None
        if cell in NIL or text in NIL:
            return 0.0
        if SPREADSHEET_ERROR.fullmatch(text):
            raise CellError(cell, "is a spreadsheet's error; mend its formula, or empty the cell")
        if not _GRAMMARS[decimal_mark].fullmatch(text):
            other = any(grammar.fullmatch(text) for grammar in _GRAMMARS.values())
            raise CellError(cell, f"is not a number{f' with {decimal_mark!r} as its decimal mark' if other else ''}")
        number = float(text.replace("," if decimal_mark == "." else ".", "").replace(",", "."))
    if math.isinf(number):
        raise CellError(cell, "is too large")
    return None if math.isnan(number) else number


def is_number(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return isinstance(cell, int | float)
    return cell.isdigit() or any(grammar.fullmatch(_tidied(cell)) for grammar in _GRAMMARS.values())


def find_decimal_mark(counts: Iterable[Cell], others: Iterable[Cell]) -> str:
    """Return the mark that a file's own numbers show. In a count, 12,345 is twelve thousand."""
    votes = {".": 0, ",": 0}
    undecided: list[tuple[Cell, bool]] = []
    for cells, is_count in ((counts, True), (others, False)):
        for cell in cells:
            if not isinstance(cell, str) or cell.isdigit():
                continue
            text = _tidied(cell)
            fitting = [mark for mark, grammar in _GRAMMARS.items() if grammar.fullmatch(text)]
            if len(fitting) == 1:
                votes[fitting[0]] += 1
            elif _EITHER_WAY.fullmatch(text):
                undecided.append((cell, is_count))
    if any(votes.values()):
        return max(votes, key=lambda mark: votes[mark])
    if sum(is_count and "." in str(cell) for cell, is_count in undecided) >= FEWEST_TO_SHOW_GROUPING:
        return ","
    for cell, is_count in undecided:
        if is_count == ("." in str(cell)):
            raise OpenMarkError(cell, "could have a decimal mark or a thousands separator; set `decimal_mark`")
    return "."


def open_mark(cells: list[Cell]) -> str | None:
    """Return the mark that all the numbers have, if it could be a decimal mark or a thousands separator in each."""
    marks = set()
    for text in (_tidied(cell) for cell in cells if is_number(cell) and cell != "0"):
        marks.add(text[-4] if _EITHER_WAY.fullmatch(text) else None)
        if None in marks:
            return None
    return marks.pop() if len(marks) == 1 and all(isinstance(cell, str) for cell in cells) else None


def _tidied(cell: Cell) -> str:
    if isinstance(cell, str) and cell.isascii() and cell.isdigit():
        return cell
    return _SPACED_GROUP.sub("", str(cell).strip().lstrip("'")).translate(_PLAIN)
