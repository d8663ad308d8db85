"""Takes every census through the steps of the adjusted base."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.arrays import Floats
from popledger.methods.regrouping import ByAge, scaled_to
from popledger.model_bodies.base.steps import STEPS, BaseInputs, Outcome
from popledger.model_bodies.base.tree import Tree, trees_of
from popledger.model_bodies.census.age_lists import NUMBERS, to_lists
from popledger.model_bodies.frames import FLAG, INTEGER, NUMBER, TEXT, Columns, concerning, to_table


def adjusted_bases(areas: pd.DataFrame, counts: pa.Table, inputs: BaseInputs) -> pa.Table:
    """Give the people of each census, area and sex after each step, beginning with everybody who was counted."""
    return to_table(
        (rows for tree in trees_of(areas, counts) for rows in _steps_of(tree, inputs)),
        census_id=TEXT,
        area_id=TEXT,
        is_remainder=FLAG,
        top_area_id=TEXT,
        step_number=INTEGER,
        step=TEXT,
        method=TEXT,
        reason=TEXT,
        sex=TEXT,
        moved_count=NUMBER,
        age_starts=pa.list_(INTEGER),
        person_counts=NUMBERS,
    )


def _steps_of(tree: Tree, inputs: BaseInputs) -> Iterator[Columns]:
    people = tree.counted
    yield from _rows(tree, 1, "unknown", people, Outcome(people, "proportional", "nobody is left out"))
    for number, (name, take_step) in enumerate(STEPS.items(), start=2):
        with concerning(f"the base of census {tree.top.census_id}, area {tree.top.area_id}"):
            outcome = take_step(tree, people, inputs)
        yield from _rows(tree, number, name, people, outcome)
        people = outcome.people


def _rows(tree: Tree, number: int, name: str, before: ByAge, outcome: Outcome) -> Iterator[Columns]:
    moved = _moved_between_ages(before, outcome.people)
    for at, sex in enumerate(tree.sexes):
        yield {
            "census_id": tree.top.census_id,
            "area_id": [area.area_id for area in tree.areas],
            "is_remainder": tree.is_remainder,
            "top_area_id": tree.top.area_id,
            "step_number": number,
            "step": name,
            "method": outcome.method,
            "reason": outcome.reason,
            "sex": sex,
            "moved_count": moved[:, at],
            "age_starts": to_lists(np.tile(outcome.people.starts, (len(tree.areas), 1))),
            "person_counts": to_lists(outcome.people.counts[:, at]),
        }


def _moved_between_ages(before: ByAge, after: ByAge) -> Floats:
    """Return the fewest people who would have to change their age group, had the total not changed."""
    common = np.intersect1d(before.starts, after.starts)
    old, new = before.gathered(common).counts, after.gathered(common).counts
    return np.asarray(np.abs(scaled_to(old, new.sum(axis=-1)) - new).sum(axis=-1) / 2)
