"""The counts that the estimates start from and end at, on one ladder of ages for each area."""

from typing import NamedTuple

import numpy as np
import pyarrow as pa

from popledger.methods.arrays import Floats, Integers
from popledger.methods.regrouping import OLDEST_OPEN_AGE, ByAge, in_single_ages
from popledger.model_bodies.census.ladders import batches_by_ladder, labels_of
from popledger.model_bodies.frames import SEXES

SINGLE_AGES = np.arange(OLDEST_OPEN_AGE + 1)


class Ladder(NamedTuple):
    """What all of an area's censuses allow. An open age of 0 is a total alone."""

    open_age: int
    has_sexes: bool

    @property
    def sexes(self) -> list[str]:
        return SEXES if self.has_sexes else ["both"]


class Anchors:
    """The rows of int_estimates__counted, summed to each area and census."""

    def __init__(self, counted: pa.Table, multipliers: Floats) -> None:
        labels = labels_of(counted)
        single = np.zeros((len(labels), len(SINGLE_AGES)))
        labels["open_age"] = 0
        for positions, people in batches_by_ladder(counted):
            ages = in_single_ages(people, multipliers)
            single[positions, : len(ages.starts)] = ages.counts
            labels.loc[positions, "open_age"] = ages.starts[-1]
        by_anchor = labels.groupby(["area_number", "census_id"])
        self._positions = {key: at for at, key in enumerate(by_anchor.groups)}
        # Both sexes together stand in the place of the males, as such an area's sexes are always added.
        self._people = np.zeros((by_anchor.ngroups, len(SEXES), len(SINGLE_AGES)))
        cells = by_anchor.ngroup().to_numpy(), (labels["sex"] == "female").to_numpy(int)
        np.add.at(self._people, cells, single * labels["weight"].to_numpy()[:, None])
        least = labels.assign(has_sexes=labels["sex"] != "both").groupby("area_number")[["open_age", "has_sexes"]].min()
        self.ladders = {area: Ladder(int(age), bool(has_sexes)) for area, age, has_sexes in least.itertuples()}

    def people(self, areas: Integers, census_id: str, ladder: Ladder) -> Floats:
        """Return a census by area, sex and age."""
        people = self._people[[self._positions[area, census_id] for area in areas]]
        by_sex = people if ladder.has_sexes else people.sum(axis=1, keepdims=True)
        return ByAge(SINGLE_AGES, by_sex).gathered(SINGLE_AGES[: ladder.open_age + 1]).counts
