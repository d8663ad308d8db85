"""Urban and rural people by area, sex and age: totals from the top down, and then ages from the bottom up."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import urban
from popledger.methods.arrays import Floats, divide
from popledger.methods.regrouping import overlapping
from popledger.model_bodies.census.age_lists import NUMBERS, to_lists
from popledger.model_bodies.frames import (
    FLAG,
    INTEGER,
    NUMBER,
    TEXT,
    Columns,
    concerning,
    groups_of,
    numbers,
    records,
    to_array,
    to_columns,
    to_table,
)
from popledger.model_bodies.regions.area_rows import with_both_sexes
from popledger.model_bodies.regions.blocks import Block, Part
from popledger.model_bodies.regions.family import Layout

# In people. With this many at its area's share, an age that was empty or all urban at the census can follow the others.
TRACE_COUNT = 1e-3

Counted = dict[tuple[str, str, str], dict[str, Any]]


def project_localities(
    blocks: Iterable[Block], areas: pd.DataFrame, counted: pa.Table, shares: pd.DataFrame
) -> pa.Table:
    by_series = {(row["census_id"], row["area_id"], row["sex"]): row for row in counted.to_pylist()}
    keys = {"scenario_id": TEXT, "year": INTEGER, "area_id": TEXT, "is_remainder": FLAG, "subgroup": TEXT, "sex": TEXT}
    return to_table(_rows(blocks, areas, by_series, shares), **keys, person_counts=NUMBERS, person_count=NUMBER)


def _rows(blocks: Iterable[Block], areas: pd.DataFrame, counted: Counted, shares: pd.DataFrame) -> Iterator[Columns]:
    for block in blocks:
        own_areas, own_shares = (rows[rows["scenario_id"] == block.scenario_id] for rows in (areas, shares))
        urban_pct = to_array(own_shares, "urban_share_pct", {"year": block.layout.years}, skip_other_labels=True)
        with concerning(f"scenario {block.scenario_id}"):
            totals = _urban_totals(block, own_areas, urban_pct, first_year=own_shares["year"].min())
            by_age = _by_age(block, own_areas, totals, counted)
        if by_age:
            yield from _as_columns(block, by_age)


def _urban_totals(block: Block, areas: pd.DataFrame, urban_pct: Floats, first_year: int) -> dict[Part, Floats]:
    """Return each area's urban people by year. The parts of an area whose total they cannot meet are left out."""
    totals: dict[Part, Floats] = {}
    differences: dict[Part, float] = {}
    for (_, parent_id), rows in groups_of(areas, "depth", "parent_id"):
        parent = (parent_id, False)
        if parent_id is not None and parent not in totals:
            continue
        parts = list(zip(rows["area_id"], rows["is_remainder"], strict=True))
        people = np.stack([block.people[part].sum(axis=(1, 2)) for part in parts], axis=-1)
        due = people[:, 0] * urban_pct / 100 if parent_id is None else totals[parent]
        own_differences = np.nan_to_num(numbers(rows["difference_pct"]) / 100, nan=differences.get(parent, 0))
        grown = urban.grown_shares(numbers(rows["urban_share"]), own_differences, block.layout.years - first_year)
        if urban.is_within_reach(people, grown, due):
            totals |= zip(parts, urban.urban_people(people, grown, due).T, strict=True)
            differences |= zip(parts, own_differences, strict=True)
    return totals


def _by_age(block: Block, areas: pd.DataFrame, totals: dict[Part, Floats], counted: Counted) -> dict[Part, Floats]:
    """Return the urban people by year, sex and age group. Those of a parent are the sum of its parts'."""
    by_age: dict[Part, Floats] = {}
    for area in records(areas.sort_values("depth", ascending=False)):
        part, parent = (area.area_id, area.is_remainder), (area.parent_id, False)
        if part not in totals:
            continue
        if part not in by_age:
            people, shares = block.people[part], _counted_shares(area, block.layout, counted)
            fitted = urban.urban_people(people.reshape(len(people), -1), shares.ravel(), totals[part])
            by_age[part] = fitted.reshape(people.shape)
        if area.parent_id is not None:
            by_age[parent] = by_age.get(parent, 0) + by_age[part]
    return by_age


def _counted_shares(area: Any, layout: Layout, counted: Counted) -> Floats:
    """Return the urban share of each sex and projected age group at the census. A remainder has its parent's."""
    if area.urban_share in (0, 1):
        return np.full((len(layout.sexes), len(layout.starts)), area.urban_share)
    shares = []
    for sex in layout.sexes:
        row = counted.get((area.census_id, area.area_id, sex)) or counted[area.census_id, area.area_id, "both"]
        to_projected = overlapping(np.array(row["age_starts"]), layout.starts)
        urban_counts, person_counts = (np.array(row[name]) @ to_projected for name in ("urban_counts", "person_counts"))
        shares.append(divide(urban_counts + TRACE_COUNT * area.urban_share, person_counts + TRACE_COUNT))
    return np.array(shares)


def _as_columns(block: Block, urban_people: dict[Part, Floats]) -> Iterator[Columns]:
    areas, are_remainders = zip(*urban_people, strict=True)
    in_towns = np.array(list(urban_people.values()))
    # Sums of parts can pass their parent by a rounding error.
    in_country = np.maximum(np.array([block.people[part] for part in urban_people]) - in_towns, 0)
    for subgroup, by_sex in (("urban", in_towns), ("rural", in_country)):
        people = with_both_sexes(by_sex)
        yield {"person_counts": to_lists(people.reshape(-1, people.shape[-1]))} | to_columns(
            {"area_id": areas, "year": block.layout.years, "sex": [*block.layout.sexes, "both"]},
            scenario_id=block.scenario_id,
            is_remainder=np.array(are_remainders)[:, None, None],
            subgroup=subgroup,
            person_count=people.sum(axis=-1),
        )
