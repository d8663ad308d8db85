"""Each area's projection is shared among its parts, from the top down."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import area_shares
from popledger.methods.arrays import Flags, Floats, Integers, MethodError, divide
from popledger.methods.raking import rake, row_factors, with_trace
from popledger.methods.sex_balance import with_lopsided_areas_held
from popledger.model_bodies.frames import (
    FLAG,
    INTEGER,
    NUMBER,
    SEXES,
    TEXT,
    Columns,
    concerning,
    groups_of,
    records,
    to_array,
    to_columns,
    to_shared_array,
    to_table,
)
from popledger.model_bodies.paths import Period, by_year
from popledger.model_bodies.projection.keys import of_scenario

# Raking leaves a trace in the cells that a census found empty. Less than this is nobody, and would give absurd ratios.
NOBODY = 1e-6


@dataclass(frozen=True)
class Family:
    """The parts of one area, and the years, sexes and ages that they are projected for.

    A remainder is a part with the identifier of the area itself, and has the whole area's people in `base`.
    """

    scenario: Any
    members: pd.DataFrame
    base: pd.DataFrame
    years: Integers
    sexes: list[str]
    starts: Integers

    @property
    def areas(self) -> list[str]:
        return list(self.members["area_id"])

    @property
    def is_remainder(self) -> Flags:
        return np.asarray(self.members["is_remainder"], bool)

    def column(self, name: str) -> Floats:
        return to_array(self.members, name, {"area_id": self.areas})


def share_among_areas(
    scenarios: pd.DataFrame,
    national: pd.DataFrame,
    members: pd.DataFrame,
    bases: pd.DataFrame,
    shares: pd.DataFrame,
    cohorts: pd.DataFrame,
) -> pa.Table:
    """Project the areas of `members`, so that they add to their parents in every year, sex and age group."""
    parts: list[Columns] = []
    for scenario in records(scenarios):
        whole = of_scenario(national, scenario)
        tables = [of_scenario(rows, scenario) for rows in (members, bases, shares, cohorts)]
        # A given projection may have ages in some years and totals in others.
        layouts = whole.groupby("year")["age_start"].agg(lambda ages: str(sorted(ages)))
        for _, block in groups_of(whole.assign(layout=whole["year"].map(layouts)), "layout"):
            parts += _shared(scenario, block, *tables)
    keys = {"scenario_id": TEXT, "year": INTEGER, "area_id": TEXT, "sex": TEXT, "age_start": INTEGER}
    return to_table(parts, **keys, age_width=INTEGER, person_count=NUMBER, is_remainder=FLAG)


def _shared(
    scenario: Any,
    whole: pd.DataFrame,
    members: pd.DataFrame,
    bases: pd.DataFrame,
    weights: pd.DataFrame,
    cohorts: pd.DataFrame,
) -> Iterator[Columns]:
    years, starts = (np.unique(whole[name]).astype(np.int64) for name in ("year", "age_start"))
    sexes = [sex for sex in SEXES if sex in set(whole["sex"])]
    axes = {"year": years, "sex": sexes, "age_start": starts}
    widths = to_shared_array(whole, "age_width", {"age_start": starts})
    projected = {scenario.area_id: to_array(whole[whole["sex"] != "both"], "person_count", axes, missing=0)}
    base_by_parent = dict(groups_of(bases, "parent_id"))
    for (_, parent_id, method), rows in groups_of(members.sort_values("area_id"), "depth", "parent_id", "method"):
        if parent_id not in projected:
            continue
        family, parent = Family(scenario, rows, base_by_parent[parent_id,], years, sexes, starts), projected[parent_id]
        with concerning(f"scenario {scenario.scenario_id}, the parts of {parent_id}"):
            if method == "cohort_change":
                fitted = _by_cohort_change(family, parent, cohorts)
            elif method == "given_shares":
                fitted = _fit_each_sex(parent, _seed(family), _given_shares(family, weights))
            else:
                seed = _seed(family, has_cohorts=scenario.subnational_method == "auto")
                fitted = _fit_both_sexes(parent, seed, _shares(family, method))
        if method != "given_shares" and sexes == SEXES:
            fitted = with_lopsided_areas_held(fitted, _grouped_base(family, SEXES, np.array([0]))[..., 0])
        fitted = np.where(fitted < NOBODY, 0, fitted)
        projected |= {area: people for area, people in zip(family.areas, fitted, strict=True) if area != parent_id}
        yield to_columns(
            {"area_id": family.areas, **axes},
            scenario_id=scenario.scenario_id,
            age_width=widths,
            person_count=fitted,
            is_remainder=family.is_remainder[:, None, None, None],
        )


def _shares(family: Family, method: str) -> Floats:
    counts, ahead = family.column("person_count"), family.years - family.scenario.base_year
    growth = np.zeros(len(counts)) if method == "constant_shares" else family.column("growth_pct") / 100
    if method == "capped_trend":
        return area_shares.capped_trend_shares(counts, growth, family.column("interval_years"), ahead)
    return area_shares.trend_shares(counts, growth, family.scenario.damping, ahead)


def _grouped_base(family: Family, sexes: list[str], groups: Integers) -> Floats:
    ages = np.unique(family.base["age_start"])
    counts = to_array(
        family.base[family.base["sex"].isin(sexes)],
        "person_count",
        {"area_id": family.areas, "sex": sexes, "age_start": ages},
        missing=0,
    )
    grouped = np.add.reduceat(counts, np.searchsorted(ages, groups), axis=-1)
    rest = family.is_remainder
    grouped[rest] = np.maximum(grouped[rest] - grouped[~rest].sum(axis=0), 0)
    return grouped


def _overlapping(groups: Integers, starts: Integers) -> Floats:
    """Return 1 where one of `groups` shares an age with one of the projected groups."""
    overlaps = (groups[:, None] < np.append(starts[1:], np.inf)) & (np.append(groups[1:], np.inf)[:, None] > starts)
    return np.asarray(overlaps, dtype=float)


def _seed(family: Family, has_cohorts: bool = False) -> Floats:
    """Return, by area, sex and projected age group, the base people in the groups that overlap it.

    With cohorts, it has years in front, unless the base is not in five-year groups.
    """
    series = family.base[family.base["sex"].isin(family.sexes)][["area_id", "sex"]].drop_duplicates()
    used = family.sexes if len(series) == len(family.areas) * len(family.sexes) else ["both"]
    # Five-year groups at the finest: an area's heaping must not be projected.
    cuts = family.base[family.base["sex"].isin(used)].groupby("age_start").size()
    common = cuts.index[(cuts == len(family.areas) * len(used)) & (cuts.index % 5 == 0)].to_numpy()
    base = _grouped_base(family, used, common)
    if has_cohorts and len(common) > 1 and (np.diff(common) == 5).all():
        base = area_shares.half_cohort(base, family.years - family.scenario.base_year)
    seed = base @ _overlapping(common, family.starts)
    return np.broadcast_to(seed, (*seed.shape[:-2], len(family.sexes), len(family.starts)))


def _fit_both_sexes(parent: Floats, seed: Floats, shares: Floats) -> Floats:
    """Fix each area's share of everybody, and leave its balance of the sexes to the base."""
    cells = parent.reshape(len(parent), -1)
    fitted = rake(seed.reshape(*seed.shape[:-2], -1), shares * cells.sum(axis=-1, keepdims=True), cells)
    return fitted.swapaxes(0, 1).reshape(shares.shape[-1], *parent.shape)


def _fit_each_sex(parent: Floats, seed: Floats, shares: Floats) -> Floats:
    """Give each area the same share of each sex, as the Ghana Statistical Service (2014) did."""
    fitted = rake(seed.swapaxes(0, 1), shares[:, None, :] * parent.sum(axis=-1, keepdims=True), parent)
    return np.moveaxis(fitted, 2, 0)


def _by_cohort_change(family: Family, parent: Floats, cohorts: pd.DataFrame) -> Floats:
    """Share each sex and age of the parent as the areas' own cohort-change projections would."""
    open_age = int(family.members["open_age"].min())
    groups, ages = np.arange(0, open_age + 1, 5), np.unique(cohorts["age_start"])
    axes = {"area_id": family.areas, "sex": SEXES, "age_start": ages}
    first, second = (
        np.add.reduceat(
            to_array(cohorts[cohorts["area_id"].isin(family.areas)], name, axes, missing=0),
            np.searchsorted(ages, groups),
            axis=-1,
        )
        for name in ("first_count", "aligned_count")
    )
    interval, ahead = int(family.members["cohort_years"].iloc[0]), family.years - family.scenario.base_year
    own = area_shares.cohort_change(_grouped_base(family, SEXES, groups), first, second, interval, ahead)
    own = own[:, :, [SEXES.index(sex) for sex in family.sexes]].swapaxes(1, 2)
    by_age = own @ _overlapping(groups, family.starts)
    seed = with_trace(by_age)
    if ahead[0] == 0:
        # The parent's ages may be smoothed or given, and the areas' are as counted. One factor for each area and sex
        # restores its share at the census, and stays, so that the first step has no jump.
        counted = own[0].sum(axis=-1)
        totals = divide(counted, counted.sum(axis=-1, keepdims=True)) * parent[0].sum(axis=-1, keepdims=True)
        seed = seed * row_factors(by_age[0], totals, parent[0])[..., None]
    return np.moveaxis(seed * divide(parent, seed.sum(axis=-2))[..., None, :], 2, 0)


def _given_shares(family: Family, weights: pd.DataFrame) -> Floats:
    """Return shares by year and area. A remainder keeps its share of the census, and the weights divide the rest."""
    counts, is_listed = family.column("person_count"), ~family.is_remainder
    listed = list(np.array(family.areas, object)[is_listed])
    given: dict[Period, Floats] = {}
    for period, rows in groups_of(weights[weights["area_id"].isin(listed)], "year_from", "year_to"):
        if missing := sorted(set(listed) - set(rows["area_id"])):
            raise MethodError(f"area_shares has no weight for {missing[0]} in {period[1] or 'any year'}")
        given[period] = to_array(rows, "weight", {"area_id": listed})
    base_year = family.scenario.base_year
    if all(first is not None and first > base_year for first, _ in given):
        given[base_year, base_year] = counts[is_listed]
    rest_share = divide(counts[~is_listed].sum(), counts.sum())
    shares = np.full((len(family.years), len(counts)), rest_share)
    by_period = {period: divide(values, values.sum()) for period, values in given.items()}
    shares[:, is_listed] = (1 - rest_share) * by_year(by_period, family.years)
    return shares
