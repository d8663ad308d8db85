"""The parts of one projected area, with their rows of each table."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from popledger.methods.arrays import Flags, Floats, Integers
from popledger.model_bodies.frames import groups_of, numbers, to_array


class AreaTables(NamedTuple):
    """Tables that have a row for a scenario, a parent and one of its parts."""

    members: pd.DataFrame
    bases: pd.DataFrame
    cohorts: pd.DataFrame
    weights: pd.DataFrame
    events: pd.DataFrame
    moves: pd.DataFrame
    assumptions: pd.DataFrame

    def by_family(self) -> Iterator[tuple[str, "AreaTables"]]:
        """Yield each parent of one scenario with its own rows, from the top down."""
        parent_of = self.members[~self.members["is_remainder"]].set_index("area_id")["parent_id"]
        by_parent = [
            dict(iter(rows.groupby(rows["parent_id"] if "parent_id" in rows else rows["area_id"].map(parent_of))))
            for rows in self[1:]
        ]
        for (_, parent_id), members in groups_of(self.members.sort_values("area_id"), "depth", "parent_id"):
            others = (rows.get(parent_id, whole[:0]) for rows, whole in zip(by_parent, self[1:], strict=True))
            yield parent_id, AreaTables(members, *others)


class Layout(NamedTuple):
    """The years, sexes and age groups that a scenario is projected for. The open group's width is NaN."""

    years: Integers
    sexes: list[str]
    starts: Integers
    widths: Floats


@dataclass(frozen=True)
class Family:
    """A remainder is a part with the identifier of the parent itself, and has the whole parent's rows in the tables."""

    scenario: Any
    tables: AreaTables
    layout: Layout

    @cached_property
    def areas(self) -> list[str]:
        return list(self.tables.members["area_id"])

    @cached_property
    def is_remainder(self) -> Flags:
        return np.asarray(self.tables.members["is_remainder"], bool)

    @property
    def method(self) -> str:
        return str(self.tables.members["method"].iloc[0])

    @property
    def years_ahead(self) -> Integers:
        return np.asarray(self.layout.years - self.scenario.base_year)

    def column(self, name: str) -> Floats:
        return numbers(self.tables.members[name])

    def grouped(self, rows: pd.DataFrame, column: str, sexes: list[str], groups: Integers) -> Floats:
        """Return a table's counts by area, sex and the age groups that begin at `groups`."""
        ages = np.unique(rows["age_start"])
        axes = {"area_id": self.areas, "sex": sexes, "age_start": ages}
        counts = to_array(rows[rows["sex"].isin(sexes)], column, axes, missing=0)
        return np.add.reduceat(counts, np.searchsorted(ages, groups), axis=-1)

    def counted(self, sexes: list[str], groups: Integers) -> Floats:
        """Return the people at the base by area, sex and age group."""
        return self.less_the_listed(self.grouped(self.tables.bases, "person_count", sexes, groups))

    def less_the_listed(self, counts: Floats) -> Floats:
        """Return counts by area in which a remainder has what the listed parts leave of its parent's."""
        rest, result = self.is_remainder, counts.copy()
        result[rest] = np.maximum(counts[rest] - counts[~rest].sum(axis=0), 0)
        return result
