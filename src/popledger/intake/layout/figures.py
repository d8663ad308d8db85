"""A table without its layout: every figure, with one label on each axis."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from popledger.errors import did_you_mean
from popledger.intake.refusal import LayoutError
from popledger.intake.values.cells import Cells, fold, text_of

Mask = NDArray[np.bool_]
# Sums that differ by less than this share are taken as equal.
NEARLY = 0.002
# Lines below these are notes on method, and so are longer footnotes.
MOST_TITLES, LONGEST_SHORT_FOOTNOTE = 6, 50


@dataclass(frozen=True, eq=False)
class Axis:
    # A stub is a column of labels. A caption stands between the rows, and a title above them all.
    origin: Literal["stub", "header", "caption", "sheet", "title"]
    place: str  # as `column C`, `row 4` or `sheet`
    heading: str
    labels: Cells  # one for each figure
    role: str | None = None  # the column of the input table that it gives, once that is known
    outline: str | None = None  # the place of the stub, if this is one of its depths of indentation
    merged_with: tuple[str, ...] = ()  # the names of other axes that give a part of its role

    @property
    def name(self) -> str:
        """Return what messages and settings call it."""
        return self.heading if self.heading and self.origin == "stub" else self.place

    @property
    def described(self) -> str:
        return f"column {self.heading}" if self.name == self.heading else self.place

    @property
    def is_constant(self) -> bool:
        return len(self.labels.values) < 2


@dataclass(frozen=True)
class Figures:
    axes: list[Axis]
    cells: Cells
    numbers: NDArray[np.float64]  # NaN for a cell that is blank, or that the parser will refuse
    # Where each figure lies: its row, the heading of its column, and its sheet.
    rows: NDArray[np.int64]
    columns: Cells
    sheets: Cells
    titles: list[str] = field(default_factory=list)
    footnotes: list[str] = field(default_factory=list)
    header_rows: list[int] = field(default_factory=list)
    decimal_mark: str | None = None
    scales: NDArray[np.float64] | None = None  # the unit of each figure, where the file gives one
    column_numbers: NDArray[np.int16] | None = None  # from 0, where the file is a sheet of cells

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, kept: NDArray[Any]) -> "Figures":
        if kept.dtype == bool and kept.all():
            return self
        return replace(
            self,
            axes=[replace(axis, labels=axis.labels.take(kept)) for axis in self.axes],
            cells=self.cells.take(kept),
            numbers=self.numbers[kept],
            rows=self.rows[kept],
            columns=self.columns.take(kept),
            sheets=self.sheets.take(kept),
            scales=None if self.scales is None else self.scales[kept],
            column_numbers=None if self.column_numbers is None else self.column_numbers[kept],
        )

    @cached_property
    def numbers_or_zero(self) -> NDArray[np.float64]:
        is_blank = np.isnan(self.numbers)
        return np.where(is_blank, 0, self.numbers) if is_blank.any() else self.numbers

    @cached_property
    def is_fraction(self) -> Mask:
        return np.asarray(np.floor(self.numbers_or_zero) != self.numbers_or_zero)

    @property
    def main_titles(self) -> list[str]:
        """Return the first titles and the names of the sheets, which say what the table is about."""
        return [*self.titles[:MOST_TITLES], *map(text_of, self.sheets.values)]

    @property
    def short_footnotes(self) -> list[str]:
        """Return those that may give a unit or a filter, since they say little else."""
        return [note for note in self.footnotes if len(note) < LONGEST_SHORT_FOOTNOTE]

    def axis_of(self, role: str) -> Axis | None:
        return next((axis for axis in self.axes if axis.role == role), None)

    @property
    def free_axes(self) -> list[Axis]:
        return [axis for axis in self.axes if axis.role is None]

    def with_axis_replaced(self, old: Axis | None, *new: Axis) -> "Figures":
        at = self.axes.index(old) if old else len(self.axes)
        return replace(self, axes=[*self.axes[:at], *new, *self.axes[at + 1 :]])

    def with_role_set(self, role: str, axes: list[Axis]) -> "Figures":
        return replace(self, axes=[replace(axis, role=role) if axis in axes else axis for axis in self.axes])

    def named(self, name: str) -> Axis:
        """Return the axis that a setting names, by its heading or by its place."""
        for same in (str, fold):
            for axis in [*self.free_axes, *self.axes]:
                if same(name) in (same(axis.heading), same(axis.place)):
                    return axis
        hint = did_you_mean(name, [axis.name for axis in self.axes])
        raise LayoutError(f"popledger.yml names a column {name!r}, which it does not have.{hint}")

    def sums(self, labels: Cells) -> dict[Any, float]:
        return labels.sums(self.numbers_or_zero)

    def are_whole(self, among: Mask) -> bool:
        return not self.is_fraction[among].any()
