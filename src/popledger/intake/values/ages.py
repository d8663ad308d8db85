"""Ages and age groups, as people write them and as spreadsheets mangle them."""

import datetime
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from popledger.intake.values.cells import Cell, CellError, fold, text_of
from popledger.intake.values.words import MONTHS, Word, words_of

OLDEST_AGE = 130
# A small population may have nobody of some ages above this.
SPARSE_FROM_AGE = 80
# From one group to the next: single ages, 1-4, and five years.
AGE_STEPS = {1, 4, 5}
# Codes for an age that was not stated are 98, 99, 999 and the like.
LOWEST_CODE_OF_UNKNOWN = 98

_INTERVAL = re.compile(r"\[(\d+) ?[,;-] ?(\d+) ?[\[)]")
# The signs that a label's words are reduced to, in the order in which a word with two meanings takes them.
_SIGNS = {"under": "<", "up_to": "≤", "from": "≥", "over": "+", "to": "~"}
_SILENT = {"year", "age", "filler", "people", "count"}


class AgeGroup(NamedTuple):
    start: int
    end: int | None  # the first age after the group; None when it is open

    @property
    def label(self) -> str:
        if self.end is None:
            return f"{self.start}+"
        return str(self.start) if self.end == self.start + 1 else f"{self.start}-{self.end - 1}"


ALL_AGES = AgeGroup(0, None)


def parse_age(cell: Cell) -> AgeGroup | None:
    """Return the group that a label means, or None for an age that was not stated."""
    telling = [word for word in words_of(text_of(cell)) if not word.meanings & _SILENT or "unknown" in word.meanings]
    if is_coded_unknown(cell) or (telling and all("unknown" in word.meanings for word in telling)):
        return None
    if telling and all("total" in word.meanings for word in telling):
        return ALL_AGES
    group = _from_date(cell) or _from_text(text_of(cell))
    if group is None:
        raise CellError(cell, "is not an age; write it as 7, 5-9, 80+ or unknown")
    if group.end is not None and group.end <= group.start:
        raise CellError(cell, "ends before it begins")
    if group.start > OLDEST_AGE:
        raise CellError(
            cell, "is too old to be an age; if it is a code for an unknown age, say so under `codes` in popledger.yml"
        )
    return group


def is_coded_unknown(cell: Cell) -> bool:
    """Whether it is a code with its label, as `99 Not stated` is, and not `99+ or not stated`."""
    found = [word for word in words_of(text_of(cell)) if word.text != "-" and "age" not in word.meanings]
    codes = [word.text for word in found if word.text.isdecimal()]
    has_label = len(found) == 2 and any("unknown" in word.meanings and len(word.text) > 1 for word in found)
    return has_label and len(codes) == 1 and int(codes[0][:9]) >= LOWEST_CODE_OF_UNKNOWN


@lru_cache(maxsize=65536)
def age_group_of(cell: Cell) -> AgeGroup | None:
    """Return the age or age group that a cell is, not counting totals and unknowns."""
    return _if_possible(_from_date(cell) or _from_text(text_of(cell)))


def age_group_in(words: Sequence[Word]) -> AgeGroup | None:
    """Return the group that some words of a label give, if they say nothing else."""
    return _if_possible(_from_words(words))


def _if_possible(group: AgeGroup | None) -> AgeGroup | None:
    is_possible = group and group.start <= OLDEST_AGE and (group.end is None or group.start < group.end <= 1000)
    return group if is_possible else None


def _from_text(label: str) -> AgeGroup | None:
    if match := _INTERVAL.fullmatch(label):
        return AgeGroup(int(match[1]), int(match[2]))
    whole = re.sub(r"(?<=\d)[.,]0{1,2}$", "", label)
    return None if re.search(r"\d[.,]\d|(?<!\d)000(?!\d)(?<=\D000)", whole) else _from_words(words_of(whole))


def _from_words(words: Sequence[Word]) -> AgeGroup | None:
    numbers: list[int] = []
    shape = ""
    has_digits = any(word.text.isdecimal() for word in words)
    for at, word in enumerate(words):
        # The dash of 1-year-olds joins no second age.
        if word.text == "-" and all(later.meanings & _SILENT for later in words[at + 1 :]) and words[at + 1 :]:
            continue
        # The A of A04 is not the `a` of `0 a 4`.
        if len(word.text) == 1 and word.text.isascii() and "to" in word.meanings and not numbers:
            continue
        spelt = [meaning[7:] for meaning in word.meanings if meaning.startswith("number_") and not has_digits]
        if word.text.isdecimal() or spelt:
            numbers.append(int((spelt or [word.text])[0][:9]))
            shape += "N"
        elif sign := "-" if word.text == "-" else next((_SIGNS[name] for name in _SIGNS if name in word.meanings), ""):
            shape += sign * (not shape.endswith((sign, "+") if sign == "-" else sign))
        elif not word.meanings & _SILENT:
            return None
    if len(numbers) in (2, 4) and numbers[: len(numbers) // 2] == numbers[len(numbers) // 2 :]:
        # The same again in a second language, or a group of one year.
        numbers, shape = numbers[: len(numbers) // 2], re.sub(r"^(.*N.*)\1$|^(N)[-~]N$", r"\1\2", shape)
    first, last = (numbers[0], numbers[-1]) if numbers else (0, 0)
    # Tables write "over 80" after 75-79, and "over 79" after the same group.
    over = first + (first % 5 == 4)
    readings = {
        r"N": (first, first + 1),
        r"N[-~]*N": (first, last + 1),
        r"≥?N[-~+]*<N|N\+[-~]?N<": (first, last),
        r"N[-~]*\+|N-|≥N\+?": (first, None),
        r"\+N": (over, None),
        r"[<~]+N|N<": (0, first),
        r"≤N|N≤": (0, first + 1),
    }
    return next((AgeGroup(*ages) for pattern, ages in readings.items() if re.fullmatch(pattern, shape)), None)


def _from_date(cell: Cell) -> AgeGroup | None:
    """Undo a spreadsheet's reading of 1-4, 5-9 or 10-14 as a day and a month, or as a month and a year."""
    if isinstance(cell, datetime.date):
        pairs = [(cell.day, cell.month)] + ([(cell.month, cell.year % 100)] if cell.day == 1 else [])
    elif match := re.fullmatch(r"(\d{4})-(\d\d)-(\d\d)(?: 00:00:00)?", text_of(cell)):
        pairs = [(int(match[3]), int(match[2])), (int(match[2]), int(match[1]) % 100)]
    elif match := re.fullmatch(r"(\d\d?) ([a-z]+)|([a-z]+) (\d\d?)", fold(cell)):
        month = MONTHS.get(match[2] or match[3])
        pairs = [(int(match[1] or match[4]), month)] if month else []
    else:
        return None
    spans = [(min(pair), max(pair)) for pair in pairs]
    usual = [span for span in spans if span in {(1, 4), (5, 9), (10, 14), (10, 19), (5, 14), (6, 11), (12, 14)}]
    return AgeGroup(usual[0][0], usual[0][1] + 1) if usual else None
