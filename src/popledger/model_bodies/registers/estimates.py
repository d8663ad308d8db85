"""Each area's people on each reference day: carried forward, closed on the next census, and fitted to the parent."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import yearly_estimates as cohorts
from popledger.methods.arrays import Floats
from popledger.methods.regrouping import scaled_to
from popledger.model_bodies.census.age_lists import NUMBERS, to_lists
from popledger.model_bodies.frames import DATE, FLAG, INTEGER, NUMBER, TEXT, Columns, records, to_table
from popledger.model_bodies.registers.accounts import Batch, EstimateInputs
from popledger.model_bodies.registers.anchors import Anchors, Ladder
from popledger.model_bodies.registers.calendar import Stretch

# Parts make up their parent if they meet it to this share at each census, as in the `bi_` views.
PARTS_MEET_WITHIN = 0.001
COMPONENTS = ["birth_count", "death_count", "net_migrant_count", "closure_count", "fitted_count"]
COLUMNS = {
    "span_number": INTEGER,
    "point_date": DATE,
    "sex": TEXT,
    "person_counts": NUMBERS,
    **dict.fromkeys(COMPONENTS, NUMBER),
    **dict.fromkeys(["birth_source", "death_source", "move_source"], TEXT),
    "has_gap": FLAG,
    # At the second census, by cohort.
    "expected_counts": NUMBERS,
    "counted_counts": NUMBERS,
}


def yearly_estimates(spans: pd.DataFrame, anchors: Anchors, inputs: EstimateInputs) -> pa.Table:
    """Give each span's people at its start and at the end of each period, with that period's components.

    A span after the last census has no rows if the registers do not carry it to a reference day.
    """
    batches: dict[tuple[str, str | None, Stretch, Ladder], list[Any]] = defaultdict(list)
    for span in records(spans[spans["null_reason"].isna()].sort_values(["depth", "area_number"])):
        ladder, start = anchors.ladders[span.area_number], span.first_date.date()
        end = span.second_date.date() if span.second_date else _postcensal_end(span.area_number, start, ladder, inputs)
        if end > start:
            batches[span.first_census_id, span.second_census_id, Stretch(start, end), ladder].append(span)
    parts: list[Columns] = []
    for (first_id, second_id, stretch, ladder), members in batches.items():
        areas = np.array([span.area_number for span in members])
        second = anchors.people(areas, second_id, ladder) if second_id else None
        parts += _points(
            Batch(areas, stretch, ladder, anchors.people(areas, first_id, ladder), second, inputs), members
        )
    return to_table(({**dict.fromkeys(COLUMNS), **part} for part in parts), **COLUMNS)


def _postcensal_end(area: int, start: date, ladder: Ladder, inputs: EstimateInputs) -> date:
    """Return the last reference day that all of an area's registers reach, or `start` without births or deaths."""
    ends = {name: register.end_after(area, start, inputs.calendar) for name, register in inputs.registers.items()}
    has_life_table = ladder.open_age and inputs.mortality.serves(start.year)
    if not ends["births"] or not (ends["deaths"] or has_life_table):
        return start
    return inputs.calendar.last_reference_date(min(filter(None, ends.values())))


def _points(batch: Batch, spans: list[Any]) -> Iterator[Columns]:
    shared = {"span_number": [span.span_number for span in spans], **_sources(batch)}
    families, accounts = _whole_families(batch, spans), list(batch.accounts())
    yield from _rows(batch, shared | {"point_date": batch.span.start}, person_counts=batch.first)
    counted = None if batch.second is None else cohorts.in_cohorts(batch.second, batch.periods[-1].end)
    error = np.zeros_like(batch.first) if counted is None else counted - accounts[-1].forward
    closed_before = fitted_before = np.zeros(batch.first.shape[:-1])
    for at, (piece, account) in enumerate(zip(batch.pieces, accounts, strict=True)):
        closure = cohorts.share_of_error(error, account.forward, batch.periods, at)
        by_cohort = {}
        if batch.second is not None and counted is not None and piece.end == batch.span.end:
            people, by_cohort = batch.second, {"expected_counts": account.forward, "counted_counts": counted}
        else:
            people = _fitted(cohorts.without_negatives(account.forward + closure), families)
        closed, fitted = closure.sum(axis=-1), (people - account.forward - closure).sum(axis=-1)
        changes = [account.births, account.deaths, account.net_moves, closed - closed_before, fitted - fitted_before]
        components = dict(zip(COMPONENTS, changes, strict=True))
        yield from _rows(batch, shared | {"point_date": piece.end}, person_counts=people, **components, **by_cohort)
        closed_before, fitted_before = closed, fitted


def _rows(batch: Batch, shared: dict[str, Any], **by_sex: Floats) -> Iterator[Columns]:
    for at, sex in enumerate(batch.ladder.sexes):
        own = {name: to_lists(array[:, at]) if array.ndim > 2 else array[:, at] for name, array in by_sex.items()}
        yield shared | own | {"sex": sex}


def _sources(batch: Batch) -> dict[str, Any]:
    """Return where each area's events come from, and whether a year of a register stood in for another."""
    table = "life_table" if batch.inputs.mortality.serves(batch.span.start.year) else "model_life_table"
    births, deaths = ("second_census", table) if batch.ladder.open_age else ("none", "none")
    gaps = [
        [any(register.years[at] != year for year, at in (years or {}).items()) for years in batch.stand_ins[name]]
        for name, register in batch.inputs.registers.items()
    ]
    return {
        "birth_source": np.where(batch.is_registered("births"), "register", births),
        "death_source": np.where(batch.is_registered("deaths"), "register", deaths),
        "move_source": np.where(batch.is_registered("moves"), "register", "none"),
        "has_gap": np.any(gaps, axis=0),
    }


def _whole_families(batch: Batch, spans: list[Any]) -> dict[int, list[int]]:
    """Return the positions of each parent's parts, from the top down, where they make it up at each census."""
    positions = {span.area_id: at for at, span in enumerate(spans)}
    parts = defaultdict(list)
    for at, span in enumerate(spans):
        if span.parent_id in positions:
            parts[positions[span.parent_id]].append(at)
    totals = np.array([people.sum(axis=(1, 2)) for people in (batch.first, batch.second) if people is not None])
    return {
        parent: members
        for parent, members in sorted(parts.items())
        if np.allclose(totals[:, members].sum(axis=1), totals[:, parent], rtol=PARTS_MEET_WITHIN, atol=0)
    }


def _fitted(people: Floats, families: dict[int, list[int]]) -> Floats:
    """Return the people with each family scaled to its parent at each sex and age.

    This changes nothing where all have the same registers. It matters where only the parent has them.
    """
    for parent, parts in families.items():
        people[parts] = np.moveaxis(scaled_to(np.moveaxis(people[parts], 0, -1), people[parent]), -1, 0)
    return people
