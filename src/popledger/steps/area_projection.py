"""The ratio method: each area's projection is shared among its parts, from the top down."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.arrays import Floats, Integers, MethodError, divide
from popledger.methods.raking import rake
from popledger.steps.frames import (
    INTEGER,
    NUMBER,
    TEXT,
    Axes,
    Columns,
    concerning,
    groups_of,
    numbers,
    records,
    to_array,
    to_columns,
    to_table,
)
from popledger.steps.paths import Period, by_year


def share_among_areas(
    scenarios: pd.DataFrame, national: pd.DataFrame, bases: pd.DataFrame, shares: pd.DataFrame
) -> pa.Table:
    """Project the areas of `bases`, so that they add to their parents in every year, sex and age group."""
    parts: list[Columns] = []
    for scenario in records(scenarios):
        whole, base, weights = (rows[rows["scenario_id"] == scenario.scenario_id] for rows in (national, bases, shares))
        # A given projection may have ages in some years and totals in others.
        layouts = whole.groupby("year")["age_start"].agg(lambda ages: str(sorted(ages)))
        for _, block in groups_of(whole.assign(layout=whole["year"].map(layouts)), "layout"):
            parts += _shared(scenario, block, base, weights)
    keys = {"scenario_id": TEXT, "year": INTEGER, "area_id": TEXT, "sex": TEXT, "age_start": INTEGER}
    return to_table(parts, **keys, age_width=INTEGER, person_count=NUMBER)


def _shared(scenario: Any, whole: pd.DataFrame, base: pd.DataFrame, weights: pd.DataFrame) -> Iterator[Columns]:
    years, sexes, starts = (np.unique(whole[name].to_list()) for name in ("year", "sex", "age_start"))
    axes: Axes = {"year": years, "sex": sexes, "age_start": starts}
    widths = to_array(whole, "age_width", {"age_start": starts})
    projected = {scenario.area_id: to_array(whole, "person_count", axes, missing=0)}
    for (_, parent_id), parts in groups_of(base, "depth", "parent_id"):
        if parent_id not in projected:
            continue
        areas = sorted(set(parts["area_id"]))
        with concerning(f"scenario {scenario.scenario_id}, the parts of {parent_id}"):
            seed = _seed(parts, areas, list(sexes), starts)
            counted = numbers(parts[parts["sex"] == "both"].groupby("area_id")["person_count"].sum()[areas])
            own_weights = weights[weights["area_id"].isin(areas)]
            if scenario.subnational_method == "given_shares" and len(own_weights):
                given = _given_shares(own_weights, areas, counted, scenario.base_year, years)
                fitted = _fit_each_sex(projected[parent_id], seed, given)
            else:
                fitted = _fit_both_sexes(projected[parent_id], seed, divide(counted, counted.sum()))
        projected |= dict(zip(areas, fitted, strict=True))
        yield to_columns(
            {"area_id": areas, **axes}, scenario_id=scenario.scenario_id, age_width=widths, person_count=fitted
        )


def _seed(parts: pd.DataFrame, areas: list[str], sexes: list[str], starts: Integers) -> Floats:
    """Return, by area, sex and projected age group, the base people in the groups that overlap it."""
    has_sexes = parts[parts["sex"].isin(sexes)].groupby("area_id")["sex"].nunique().reindex(areas).eq(len(sexes)).all()
    used = sexes if has_sexes else ["both"]
    parts = parts[parts["sex"].isin(used)]
    # Five-year groups at the finest: an area's heaping must not be projected.
    cuts = parts.groupby("age_start").size()
    common = cuts.index[(cuts == len(areas) * len(used)) & (cuts.index % 5 == 0)].to_numpy()
    ages = np.unique(parts["age_start"])
    counts = to_array(parts, "person_count", {"area_id": areas, "sex": used, "age_start": ages}, missing=0)
    grouped = np.add.reduceat(counts, np.searchsorted(ages, common), axis=-1)
    overlaps = (common[:, None] < np.append(starts[1:], np.inf)) & (np.append(common[1:], np.inf)[:, None] > starts)
    return np.broadcast_to(grouped @ overlaps, (len(areas), len(sexes), len(starts)))


def _fit_both_sexes(parent: Floats, seed: Floats, shares: Floats) -> Floats:
    """Fix each area's share of everybody, and leave its balance of the sexes to the base."""
    cells = parent.reshape(len(parent), -1)
    fitted = rake(seed.reshape(len(seed), -1), shares * cells.sum(axis=-1, keepdims=True), cells)
    return fitted.swapaxes(0, 1).reshape(len(seed), *parent.shape)


def _fit_each_sex(parent: Floats, seed: Floats, shares: Floats) -> Floats:
    """Give each area the same share of each sex, as the Ghana Statistical Service (2014) did."""
    fitted = rake(seed.swapaxes(0, 1), shares[:, None, :] * parent.sum(axis=-1, keepdims=True), parent)
    return np.moveaxis(fitted, 2, 0)


def _given_shares(weights: pd.DataFrame, areas: list[str], counted: Floats, base_year: int, years: Integers) -> Floats:
    given: dict[Period, Floats] = {}
    for period, rows in groups_of(weights, "year_from", "year_to"):
        if missing := sorted(set(areas) - set(rows["area_id"])):
            raise MethodError(f"area_shares has no weight for {missing[0]} in {period[1] or 'any year'}")
        given[period] = to_array(rows, "weight", {"area_id": areas})
    if all(first is not None and first > base_year for first, _ in given):
        given[base_year, base_year] = counted
    return by_year({period: divide(values, values.sum()) for period, values in given.items()}, years)
