"""Cells, columns of them, and how their words are compared."""

import datetime
import itertools
import operator
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Container, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

# A workbook or a Parquet file has typed cells; a text file has only text. Blank is the empty string.
Cell = str | float | int | datetime.date


class CellError(ValueError):
    """A cell cannot be read. The message says why, and what to do."""

    def __init__(self, cell: Cell, reason: str) -> None:
        super().__init__(reason)
        self.cell = cell


def text_of(cell: Cell) -> str:
    """Return the cell as it would be typed, with single spaces."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return " ".join(unicodedata.normalize("NFC", str(cell)).replace("\u200b", "").replace("\ufeff", "").split())


@lru_cache(maxsize=65536)
def fold(cell: Cell) -> str:
    """Return the words of a cell without case, accents or punctuation."""
    letters = unicodedata.normalize("NFKD", text_of(cell).casefold())
    # The second range is Arabic's vowel signs, and its mark that only stretches a word.
    unaccented = unicodedata.normalize("NFC", re.sub("[\u0300-\u036f\u0640\u064b-\u065f]", "", letters))
    return " ".join("".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in unaccented).split())


def as_in_settings(label: Cell) -> str:
    """Return a label as it is compared with a setting: folded, but with 80+ apart from 80, and -1 from 1."""
    signs = "".join(re.findall(r"[+<>%]|^-", text_of(label)))
    return fold(label) + signs or text_of(label)


@dataclass(frozen=True)
class Cells:
    """A column, as its distinct cells and each row's position among them, so that each is judged only once."""

    values: list[Cell]
    codes: NDArray[np.int32]

    @classmethod
    def of(cls, cells: Iterable[Cell]) -> "Cells":
        positions: dict[Cell, int] = defaultdict(itertools.count().__next__)
        codes = np.fromiter(map(positions.__getitem__, cells), np.int32)
        return cls(list(positions), codes)

    @classmethod
    def constant(cls, cell: Cell, length: int) -> "Cells":
        return cls([cell][:length], np.zeros(length, np.int32))

    @classmethod
    def combined(cls, columns: list["Cells"], join: Callable[[list[Cell]], Cell]) -> "Cells":
        """Return one cell for each row of several columns. `join` is called once for each distinct row."""
        rows = group_codes(columns)
        return cls.of(join([column[row] for column in columns]) for row in first_rows(rows)).take(rows)

    @classmethod
    def joined(cls, parts: list["Cells"]) -> "Cells":
        """Put columns end to end."""
        # A stub comes once for every column of figures.
        distinct = {id(part): part for part in parts}
        merged = cls.of(value for part in distinct.values() for value in part.values)
        new_codes = np.split(merged.codes, np.cumsum([len(part.values) for part in distinct.values()]))
        recoded = {
            key: _recoded(part.codes, new) for (key, part), new in zip(distinct.items(), new_codes, strict=False)
        }
        return cls(merged.values, np.concatenate([recoded[id(part)] for part in parts]))

    def __getitem__(self, row: int) -> Cell:
        return self.values[int(self.codes[row])]

    def take(self, rows: NDArray[Any] | slice) -> "Cells":
        codes = self.codes[rows]
        if len(self.values) == 1 and len(codes):
            return Cells([*self.values], codes)
        is_used = np.zeros(len(self.values), bool)
        is_used[codes] = True
        return Cells(
            list(itertools.compress(self.values, is_used)), _recoded(codes, np.cumsum(is_used, dtype=np.int32) - 1)
        )

    def test(self, predicate: Callable[[Cell], object]) -> NDArray[np.bool_]:
        passes = np.array([bool(predicate(value)) for value in self.values], dtype=bool)
        return passes[self.codes] if passes.any() else np.zeros(len(self.codes), bool)

    def is_among(self, wanted: Container[object]) -> NDArray[np.bool_]:
        return self.test(wanted.__contains__)

    def map(self, function: Callable[[Cell], Cell]) -> "Cells":
        values = list(map(function, self.values))
        if all(map(operator.is_, values, self.values)):
            return self
        mapped = Cells.of(values)
        return Cells(mapped.values, _recoded(self.codes, mapped.codes))

    def put(self, where: NDArray[np.bool_], cell: Cell) -> "Cells":
        codes = np.where(where, len(self.values), self.codes)
        return Cells.of([*self.values, cell]).take(codes)

    def sums(self, weights: NDArray[Any] | None = None) -> dict[Cell, float]:
        """Return the sum of the weights for each distinct cell, or the number of its rows."""
        return dict(zip(self.values, np.bincount(self.codes, weights, len(self.values)).tolist(), strict=True))

    def determines(self, other: "Cells") -> bool:
        """Say whether rows that agree in this column always agree in the other."""
        implied = np.zeros(len(self.values), np.int32)
        implied[self.codes] = other.codes
        return bool((implied[self.codes] == other.codes).all())

    @property
    def is_blank(self) -> NDArray[np.bool_]:
        return self.test(lambda cell: cell == "")


def group_codes(columns: list[Cells]) -> NDArray[np.int64]:
    """Number the distinct rows of some columns from 0, in the order in which they first occur."""
    keys = row_keys(((column.codes, len(column.values)) for column in columns), len(columns[0].codes))
    return np.asarray(pd.factorize(keys)[0], np.int64)


def row_keys(columns: Iterable[tuple[NDArray[Any], int]], row_count: int) -> NDArray[np.int64]:
    """Return a number for each row, which only equal rows share. A column is its codes from 0, and their count."""
    keys, key_count = np.zeros(row_count, np.int64), 1
    for codes, code_count in columns:
        if key_count * code_count > 2**60:
            keys, distinct = pd.factorize(keys)
            key_count = len(distinct)
        if code_count > 1:
            keys *= code_count
            keys += codes
            key_count *= code_count
    return keys


def first_rows(groups: NDArray[np.int64]) -> NDArray[np.intp]:
    """Return where each group first occurs, given groups that are numbered in that order."""
    highest = np.maximum.accumulate(groups)
    return np.searchsorted(highest, np.arange(groups.max(initial=-1) + 1))


def _recoded(codes: NDArray[np.int32], new_codes: NDArray[np.int32]) -> NDArray[np.int32]:
    """Usually nothing changes, which spares a pass over millions of rows."""
    return codes if np.array_equal(new_codes, np.arange(len(new_codes))) else new_codes[codes]
