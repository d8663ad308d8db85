"""What is left of an SDMX-CSV message once its rows are applied in order (SDMX-CSV field guide, "Data actions").

A row gives an observation, or gives attributes to every observation that its key matches, or deletes what its key
matches. In the last two, a blank dimension matches any code.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from popledger.intake.values.cells import Cells, group_codes

Rows = NDArray[np.intp]
Mask = NDArray[np.bool_]

DELETE, REPLACE = "D", "R"
# A dimension that does not apply to a row is left blank, or switched off with a tilde.
NOT_GIVEN = ("", "~")
# Where more of the observations repeat a key than this, the file has lost a column of its key. They are no revisions.
MOST_REVISED_SHARE = 0.25


@dataclass(frozen=True)
class Message:
    actions: Cells  # blank where the file has no column ACTION
    dimensions: list[Cells]
    figures: Cells
    attributes: list[Cells]

    def observations(self) -> Rows:
        """Return the rows whose figures are neither deleted nor revised by a later row."""
        rows = self._not_deleted(self.figures)
        if self.actions.values == [""] or not self.dimensions or not len(rows):
            return rows
        keys = group_codes(self.dimensions)
        is_emptied = self.actions.is_among({REPLACE}) & self.figures.is_blank
        emptied_at = np.full(keys.max() + 1, -1)
        emptied_at[keys[is_emptied]] = np.flatnonzero(is_emptied)
        rows = rows[rows > emptied_at[keys[rows]]]
        is_revised = pd.Series(keys[rows]).duplicated(keep="last").to_numpy()
        are_revisions = len(self.actions.take(rows).values) > 1 or is_revised.sum() <= MOST_REVISED_SHARE * len(rows)
        return rows[~is_revised] if are_revisions else rows

    def rows_giving(self, attribute: Cells, observations: Rows) -> Rows:
        """Return for each observation the last row that gives it this attribute, or -1."""
        giving = self._not_deleted(attribute)
        has_figure = ~self.figures.is_blank[giving]
        own = np.where(np.isin(observations, giving), observations, -1)
        # A revised figure keeps the attributes of the one that it revises.
        own[own < 0] = self._last_match(observations[own < 0], giving[has_figure])
        return np.maximum(own, self._last_match(observations, giving[~has_figure]))

    def _not_deleted(self, component: Cells) -> Rows:
        """Return the rows that give a figure or an attribute which no later row deletes."""
        is_deletion, is_given = self.actions.is_among({DELETE}), ~component.is_blank
        # A deletion that marks no figure or attribute deletes them all.
        marks_none = np.logical_and.reduce([cells.is_blank for cells in (self.figures, *self.attributes)])
        rows = np.flatnonzero(is_given & ~is_deletion)
        return rows[rows > self._last_match(rows, np.flatnonzero(is_deletion & (is_given | marks_none)))]

    def _last_match(self, rows: Rows, candidates: Rows) -> Rows:
        """Return for each of the rows the last candidate whose key matches it, or -1."""
        found = np.full(len(rows), -1)
        if not len(rows) or not len(candidates):
            return found
        for is_stated in np.unique(self._is_stated[candidates], axis=0):
            alike = candidates[(self._is_stated[candidates] == is_stated).all(axis=1)]
            stated = [cells for cells, is_used in zip(self.dimensions, is_stated, strict=True) if is_used]
            keys = group_codes(stated) if stated else np.zeros(len(self.figures.codes), np.int64)
            last = np.full(keys.max() + 1, -1)
            np.maximum.at(last, keys[alike], alike)
            found = np.maximum(found, last[keys[rows]])
        return found

    @cached_property
    def _is_stated(self) -> Mask:
        """For each row and dimension, whether the row matches one code only. That of an observation always does."""
        is_observation = ~self.figures.is_blank & ~self.actions.is_among({DELETE})
        columns = [is_observation | ~cells.is_among(NOT_GIVEN) for cells in self.dimensions]
        return np.array(columns, bool).reshape(len(columns), len(is_observation)).T
