"""Rounds the figures of a tree of areas one split at a time, so that each split adds to what was rounded before."""

from collections.abc import Hashable, Mapping

import numpy as np
import pandas as pd

from popledger.methods.controlled_rounding import NO_PARENT, round_table

# An area, and whether only the rest of it is meant: what its listed parts leave.
Place = tuple[str, bool]
# A parent that is nearer than this to the sum of its parts has no rest.
LEAST_REST = 0.5
# Figures of one area that agree to so many decimals are the same figure, as an adjusted base and its projection's
# first year.
SAME_TO_DECIMALS = 2


class Rounder:
    """It remembers what it has rounded, so that one figure is the same in every table."""

    def __init__(self) -> None:
        self._rounded: dict[tuple[Hashable, Hashable, Place, float], int] = {}

    def totals(self, counts: "pd.Series[float]", parents: Mapping[str, str], what: Hashable) -> dict[Place, int]:
        """Return whole totals, from counts by area. Every parent among them has a rest, which is usually 0."""
        table = _with_rests(counts.dropna().to_frame("total"), parents)
        # The whole is quoted in sentences too, so it takes its nearest number, and its parts follow.
        is_top = [not is_rest and parents.get(area) not in counts.index for area, is_rest in table.index]
        table[is_top] = table[is_top].round()
        return dict(self._whole(table, parents, None, what)["total"].items())  # type: ignore[arg-type]

    def split(
        self, totals: Mapping[Place, int], parts: pd.DataFrame, parents: Mapping[str, str], what: Hashable
    ) -> pd.DataFrame:
        """Return whole parts by place, which add to `totals`. `parts` are by area; an area with none is left out.

        Where only some of a parent's areas have parts, they cannot add to it, and it has no rest.
        """
        known = parts.dropna().loc[lambda rows: [(area, False) in totals for area in rows.index]]
        broken = {parents.get(area) for area, is_rest in totals if not is_rest and area not in known.index}
        linked = {area: parent for area, parent in parents.items() if parent not in broken}
        return self._whole(_with_rests(known, linked), linked, totals, what)

    def _whole(
        self, table: pd.DataFrame, parents: Mapping[str, str], totals: Mapping[Place, int] | None, what: Hashable
    ) -> pd.DataFrame:
        places: list[Place] = list(table.index)
        if not places:
            return table
        position = {place: at for at, place in enumerate(places)}
        above = [
            position.get((area if is_rest else parents.get(area, ""), False), NO_PARENT) for area, is_rest in places
        ]
        keys = [
            (what, column, place, round(value, SAME_TO_DECIMALS))
            for place, row in zip(places, table.to_numpy().tolist(), strict=True)
            for column, value in zip(table.columns, row, strict=True)
        ]
        values = np.array(
            [self._rounded.get(key, value) for key, value in zip(keys, table.to_numpy().flat, strict=True)]
        )
        row_totals = None if totals is None else _row_totals(places, above, totals)
        whole = round_table(values.reshape(table.shape).astype(float), np.array(above, np.int64), row_totals)
        self._rounded.update(zip(keys, whole.ravel().tolist(), strict=True))
        return pd.DataFrame(whole, table.index, table.columns)


def _with_rests(by_area: pd.DataFrame, parents: Mapping[str, str]) -> pd.DataFrame:
    """Return the rows by place: each area's own, and for each parent what its parts leave."""
    parent_of_row = pd.Series([parents.get(area) for area in by_area.index], by_area.index, object)
    of_parts = by_area.groupby(parent_of_row.where(parent_of_row.isin(by_area.index))).sum()
    rests = by_area.loc[of_parts.index] - of_parts
    rests[rests.abs().sum(axis=1) < LEAST_REST] = 0
    places = [(area, False) for area in by_area.index] + [(area, True) for area in rests.index]
    values = np.concatenate([by_area.to_numpy(float), rests.to_numpy(float)])
    return pd.DataFrame(values, pd.Index(places, tupleize_cols=False), by_area.columns)


def _row_totals(places: list[Place], above: list[int], totals: Mapping[Place, int]) -> "np.typing.NDArray[np.int64]":
    """Return the totals in the order of `places`. That of a rest is what the parts' totals leave of their parent's."""
    row_totals = np.array([totals[area, False] for area, _ in places], np.int64)
    rest_of = {above[at]: at for at, (_, is_rest) in enumerate(places) if is_rest}
    for at, (area, is_rest) in enumerate(places):
        if not is_rest and above[at] != NO_PARENT:
            row_totals[rest_of[above[at]]] -= totals[area, False]
    return row_totals
