"""One census's areas under one top, as one array on the top's ladder of ages."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, reduce
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.arrays import Floats, Integers
from popledger.methods.life_table import AGES
from popledger.methods.regrouping import OLDEST_OPEN_AGE, ByAge, ages_of_groups, spread
from popledger.model_bodies.census.ladders import batches_by_ladder, labels_of
from popledger.model_bodies.frames import SEXES, records

# An area's counts as they were given, by sex.
Given = dict[str, ByAge]


@dataclass(frozen=True)
class Tree:
    """A parent's remainder is one more part, under the parent's own identifier."""

    # The top first, and every area just before all that lie in it.
    areas: list[Any]
    is_remainder: list[bool]
    # The positions of each parent's parts, and the position after the last area that lies in each area.
    parts: dict[int, list[int]]
    ends: list[int]
    sexes: list[str]
    counted: ByAge  # area, sex, age group
    # Whether an area has its ages or sexes from the top's, as it was counted with less detail.
    is_filled: list[bool]

    @property
    def top(self) -> Any:
        return self.areas[0]

    def summed_upwards(self, counts: Floats) -> Floats:
        """Return the counts with each parent as the sum of its smallest areas."""
        summed = counts.copy()
        for parent in sorted(self.parts, reverse=True):
            summed[parent] = summed[self.parts[parent]].sum(axis=0)
        return summed


def trees_of(areas: pd.DataFrame, counts: pa.Table) -> Iterator[Tree]:
    """Yield every tree. An area with no usable counts is left to its parent's remainder, and its parts are tops."""
    given: dict[tuple[str, str], Given] = defaultdict(dict)
    labels = records(labels_of(counts))
    for positions, people in batches_by_ladder(counts):
        for position, row in zip(positions, people.counts, strict=True):
            label = labels[position]
            given[label.census_id, label.area_id][label.sex] = ByAge(people.starts, row)
    all_areas = records(areas.sort_values(["census_id", "area_id"]))
    children = defaultdict(list)
    for area in all_areas:
        children[area.census_id, area.parent_id].append(area)
    for area in all_areas:
        if (area.census_id, area.area_id) in given and (area.census_id, area.parent_id) not in given:
            yield _tree_under(area, children, given)


def _tree_under(top: Any, children: dict[Any, list[Any]], given: dict[tuple[str, str], Given]) -> Tree:
    of_top = given[top.census_id, top.area_id]
    sexes = SEXES if set(SEXES) <= set(of_top) else ["both"]
    starts = reduce(np.intersect1d, [people.starts for people in of_top.values()])
    starts = starts[starts <= OLDEST_OPEN_AGE]
    pattern = cache(lambda: _by_single_age(of_top, np.ones((len(SEXES), len(AGES)))))
    areas: list[Any] = []
    is_remainder: list[bool] = []
    is_filled: list[bool] = []
    counts: list[Floats] = []
    parts: dict[int, list[int]] = {}
    ends: dict[int, int] = {}

    def append(area: Any, people: Floats, *, remainder: bool = False, filled: bool = False) -> int:
        areas.append(area)
        counts.append(people)
        is_remainder.append(remainder)
        is_filled.append(filled)
        return len(areas) - 1

    def add(area: Any) -> int:
        own = given[area.census_id, area.area_id]
        has_detail = all(sex in own and set(starts.tolist()) <= set(own[sex].starts.tolist()) for sex in sexes)
        if has_detail:
            position = append(area, np.stack([own[sex].gathered(starts).counts for sex in sexes]))
        else:
            position = append(area, _on_ladder(own, sexes, starts, pattern()), filled=True)
        listed = children.get((area.census_id, area.area_id), [])
        usable = [child for child in listed if (child.census_id, child.area_id) in given]
        if usable:
            parts[position] = [add(child) for child in usable]
            if area.remainder_count or len(usable) < len(listed):
                rest = _remainder(counts[position], [counts[part] for part in parts[position]])
                parts[position].append(append(area, rest, remainder=True))
        ends[position] = len(areas)
        return position

    add(top)
    all_ends = [ends.get(position, position + 1) for position in range(len(areas))]
    return Tree(areas, is_remainder, parts, all_ends, sexes, ByAge(starts, np.stack(counts)), is_filled)


def _remainder(parent: Floats, parts: list[Floats]) -> Floats:
    """Return the parent's people who are in none of its parts, at the ages where it has more than they."""
    excess = parent - np.sum(parts, axis=0)
    total = np.array([max(excess.sum(), 0)])
    return spread(total, np.ones((1, excess.size)), np.maximum(excess, 0).ravel()).reshape(excess.shape)


def _on_ladder(own: Given, sexes: list[str], starts: Integers, pattern: Floats) -> Floats:
    single = _by_single_age(own, pattern)
    return ByAge(AGES, single if sexes == SEXES else single.sum(axis=0, keepdims=True)).gathered(starts).counts


def _by_single_age(own: Given, pattern: Floats) -> Floats:
    """Return males and females by single age, with each given group shared as in the pattern."""
    single = np.zeros(pattern.size)
    for sex, people in own.items():
        kept = people.gathered(people.starts[people.starts <= OLDEST_OPEN_AGE])
        ages = ages_of_groups(kept.starts, len(AGES))
        single += spread(kept.counts, np.hstack([ages * (sex in (each, "both")) for each in SEXES]), pattern.ravel())
    return single.reshape(pattern.shape)
