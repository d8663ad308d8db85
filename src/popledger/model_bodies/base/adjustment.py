"""Takes every census through the steps of the adjusted base."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.arrays import Floats
from popledger.methods.regrouping import ByAge, scaled_to
from popledger.model_bodies.base.steps import STEPS, BaseInputs, Outcome
from popledger.model_bodies.base.tree import Tree, trees_of
from popledger.model_bodies.census.age_lists import NUMBERS
from popledger.model_bodies.frames import FLAG, INTEGER, NUMBER, TEXT, concerning, from_rows
from popledger.row_groups import in_row_groups

TYPES = {
    **dict.fromkeys(["census_id", "area_id", "top_area_id", "step", "method", "reason", "sex"], TEXT),
    "is_remainder": FLAG,
    "step_number": INTEGER,
    "moved_count": NUMBER,
    "age_starts": pa.list_(INTEGER),
    "person_counts": NUMBERS,
}


def adjusted_bases(areas: pd.DataFrame, counts: pa.Table, inputs: BaseInputs) -> pa.Table:
    """Give the people of each census, area and sex after each step, beginning with everybody who was counted."""
    rows = [row for tree in trees_of(areas, counts) for row in _steps_of(tree, inputs)]
    return in_row_groups(from_rows(rows, TYPES))


def _steps_of(tree: Tree, inputs: BaseInputs) -> Iterator[dict[str, Any]]:
    people = tree.counted
    yield from _rows(tree, 1, "unknown", people, Outcome(people, "proportional", "nobody is left out"))
    for number, (name, take_step) in enumerate(STEPS.items(), start=2):
        with concerning(f"the base of census {tree.top.census_id}, area {tree.top.area_id}"):
            outcome = take_step(tree, people, inputs)
        yield from _rows(tree, number, name, people, outcome)
        people = outcome.people


def _rows(tree: Tree, number: int, name: str, before: ByAge, outcome: Outcome) -> Iterator[dict[str, Any]]:
    moved = _moved_between_ages(before, outcome.people)
    of_step = {"census_id": tree.top.census_id, "top_area_id": tree.top.area_id, "step_number": number, "step": name}
    starts = outcome.people.starts.astype(np.int32)
    for position, area in enumerate(tree.areas):
        for at, sex in enumerate(tree.sexes):
            yield of_step | {
                "area_id": area.area_id,
                "is_remainder": tree.is_remainder[position],
                "method": outcome.method,
                "reason": outcome.reason if isinstance(outcome.reason, str) else outcome.reason[position],
                "sex": sex,
                "moved_count": moved[position, at],
                "age_starts": starts,
                "person_counts": outcome.people.counts[position, at],
            }


def _moved_between_ages(before: ByAge, after: ByAge) -> Floats:
    """Return the fewest people who would have to change their age group, had the total not changed."""
    if after is before:
        return np.zeros(before.counts.shape[:-1])
    common = np.intersect1d(before.starts, after.starts)
    old, new = before.gathered(common).counts, after.gathered(common).counts
    return np.asarray(np.abs(scaled_to(old, new.sum(axis=-1)) - new).sum(axis=-1) / 2)
