"""The steps from a census to its adjusted base. Each takes all the areas of a tree, and says what it did and why."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from popledger.errors import InputError
from popledger.methods import base_children, coverage, open_age
from popledger.methods.arrays import Floats, MethodError, divide
from popledger.methods.fertility import sex_shares
from popledger.methods.graduation import graduate
from popledger.methods.life_table import AGES
from popledger.methods.raking import rake
from popledger.methods.regrouping import (
    OLDEST_OPEN_AGE,
    ByAge,
    ages_of_groups,
    in_single_ages,
    open_age_of,
    scaled_to,
    spread,
)
from popledger.methods.smoothing import SMOOTHERS
from popledger.model_bodies.base.smoother_choice import GRADUATION, NONE, Choice, choose_smoother
from popledger.model_bodies.base.tree import Tree
from popledger.model_bodies.frames import SEXES, groups_of, records
from popledger.model_bodies.rates.background import BackgroundMortality
from popledger.model_bodies.rates.fertility_rates import rates_by_year

# An open group from this age on holds few enough people to be left as it is.
OLD_ENOUGH_OPEN_AGE = 80
# Older groups fall too steeply for the smoothers, which take a decade and its neighbours as a parabola.
SMOOTHED_BELOW = 80
SWITCHED_OFF, TOO_COARSE = "it is switched off", "the census has no five-year groups or single ages up to 50"


class BaseInputs(NamedTuple):
    """What the steps work with."""

    settings: Mapping[str, str]
    coverage: Mapping[tuple[str, str], list[Any]]  # its rows, by census and area
    mortality: BackgroundMortality
    fertility: pd.DataFrame
    multipliers: Floats


class Outcome(NamedTuple):
    people: ByAge
    method: str
    # One for the tree, or one for each of its areas.
    reason: str | list[str]


def coverage_by_area(coverage: pd.DataFrame) -> dict[tuple[str, str], list[Any]]:
    ordered = coverage.sort_values(list(coverage.columns))
    return {key: records(rows) for key, rows in groups_of(ordered, "census_id", "area_id")}


def correct_coverage(tree: Tree, people: ByAge, inputs: BaseInputs) -> Outcome:
    positions = {area.area_id: at for at, area in enumerate(tree.areas) if not tree.is_remainder[at]}
    rows = [row for area_id in sorted(positions) for row in inputs.coverage.get((tree.top.census_id, area_id), [])]
    if inputs.settings["base.coverage"] == NONE or not rows:
        return Outcome(people, NONE, SWITCHED_OFF if rows else "no net undercount is given for it")
    # Only the smallest areas are raked, so that a figure for a region reaches its districts and the nation alike.
    smallest = people.counts.copy()
    smallest[list(tree.parts)] = 0
    margins = [_margin(row, positions[row.area_id], tree) for row in rows]
    factors = divide(tree.summed_upwards(coverage.corrected(smallest, margins)), tree.summed_upwards(smallest), 1.0)
    return Outcome(ByAge(people.starts, people.counts * factors), "raking", "a survey gives its net undercount")


def _margin(row: Any, position: int, tree: Tree) -> coverage.Margin:
    starts = tree.counted.starts.tolist()
    end = None if row.age_width is None else row.age_start + row.age_width
    if row.sex not in ("both", *tree.sexes):
        raise InputError(f"{row.place}: its figure is for one sex, but census {row.census_id} does not part the sexes.")
    if cut := [age for age in (row.age_start, end) if age is not None and age not in starts]:
        raise InputError(f"{row.place}: no age group of census {row.census_id} begins at {cut[0]}. Join some groups.")
    sexes = slice(None) if row.sex == "both" else SEXES.index(row.sex)
    ages = slice(starts.index(row.age_start), None if end is None else starts.index(end))
    return coverage.Margin((slice(position, tree.ends[position]), sexes, ages), row.net_undercount_pct / 100)


def spread_open_group(tree: Tree, people: ByAge, inputs: BaseInputs) -> Outcome:
    first_age, year = open_age_of(people.starts), tree.top.census_year
    if inputs.settings["base.open_age"] == NONE or not first_age:
        return Outcome(people, NONE, SWITCHED_OFF if first_age else TOO_COARSE)
    said = f"the census's ages end in {first_age}+"
    if first_age >= (OLD_ENOUGH_OPEN_AGE if inputs.settings["base.open_age"] == "auto" else OLDEST_OPEN_AGE):
        return Outcome(people, NONE, f"{said}, which is old enough")
    if year is None or not inputs.mortality.serves(year):
        return Outcome(people, NONE, f"{said}, but there is no life table for its date to spread them by")
    extended = open_age.extended(people, first_age, inputs.mortality.lived(year, tree.sexes))
    return Outcome(extended, "opag", f"{said}; they follow the life table {inputs.mortality.name}")


def smooth_ages(tree: Tree, people: ByAge, inputs: BaseInputs) -> Outcome:
    """From here on, a census that has five-year groups has single ages."""
    if not open_age_of(people.starts):
        return Outcome(people, NONE, TOO_COARSE)
    asked = inputs.settings["base.smoothing"]
    choice = choose_smoother(tree.top) if asked == "auto" else Choice(asked, "the setting base.smoothing asks for it")
    single = in_single_ages(people, inputs.multipliers)
    if choice.method == NONE:
        return Outcome(single, NONE, SWITCHED_OFF if asked == NONE else choice.reason)
    end = single.starts[-1] // 5 * 5
    groups = single.gathered(np.arange(0, end + 1, 5)).counts[..., :-1]
    if choice.method != GRADUATION:
        groups = _smoothed_groups(groups, choice.method)
    counts = np.concatenate([graduate(groups, inputs.multipliers).counts, single.counts[..., end:]], axis=-1)
    return Outcome(ByAge(single.starts, counts), *choice)


def _smoothed_groups(groups: Floats, method: str) -> Floats:
    """Return five-year groups with the same total. Any that the smoother cannot give stay as they were."""
    smooth, first_age = SMOOTHERS[method]
    smoothed = smooth(groups[..., : min(groups.shape[-1] // 2 * 2, SMOOTHED_BELOW // 5)])
    reached = np.s_[..., first_age // 5 : first_age // 5 + smoothed.shape[-1]]
    result = groups.copy()
    result[reached] = scaled_to(np.where(np.isnan(smoothed), groups[reached], smoothed), groups[reached].sum(axis=-1))
    return result


def rebuild_children(tree: Tree, people: ByAge, inputs: BaseInputs) -> Outcome:
    """The rates are those of the whole, so every area's children change in the same proportion as the top's."""
    if inputs.settings["base.children"] == NONE:
        return Outcome(people, NONE, "it is off unless asked for, being only as good as its rates")
    top, women_end = tree.top, base_children.WOMEN_STARTS[-1] + 5
    if tree.sexes != SEXES or open_age_of(people.starts) < women_end:
        return Outcome(people, NONE, f"the census has no women by age up to {women_end}")
    if top.census_year is None or not inputs.mortality.serves(top.census_year) or inputs.fertility.empty:
        raise MethodError(
            "base.children needs the census's date, a life table and fertility rates for it. Set `country`, or "
            "give your own and name them under `background`"
        )
    years = np.ceil(top.decimal_year - base_children.YEARS_BEFORE).astype(np.int64)
    lived = ByAge(AGES, np.stack([inputs.mortality.lived(int(year), SEXES) for year in years], axis=1))
    bounds = np.append(base_children.WOMEN_STARTS, women_end)
    fertility = ByAge(AGES, rates_by_year(inputs.fertility, years)[0]).gathered(bounds[:-2]).counts[:, :-1] / 5
    women, women_lived = people.gathered(bounds).counts[0, 1, :-1], lived.gathered(bounds).counts[1, :, :-1]
    births = base_children.yearly_births(women, women_lived, fertility)
    shares = sex_shares(np.asarray(float(inputs.settings["births.sex_ratio_at_birth"])))
    child_lived = lived.gathered(np.append(base_children.CHILD_STARTS, 10)).counts[..., :-1]
    children = np.stack([base_children.surviving_children(births * shares[sex], child_lived[sex]) for sex in (0, 1)])
    rebuilt = spread(children, ages_of_groups(base_children.CHILD_STARTS, 10), people.counts[0, :, :10])
    counts = people.counts.copy()
    counts[..., :10] *= divide(rebuilt, people.counts[0, :, :10], 1.0)
    rates = f"the fertility {inputs.fertility['fertility_id'].iloc[0]} and the life table {inputs.mortality.name}"
    return Outcome(ByAge(people.starts, counts), "basepop", f"the setting base.children asks for it; it uses {rates}")


def move_to_reference_day(tree: Tree, people: ByAge, inputs: BaseInputs) -> Outcome:
    if inputs.settings["base.date"] == NONE or not tree.top.years_moved:
        return Outcome(people, NONE, SWITCHED_OFF if inputs.settings["base.date"] == NONE else tree.top.date_reason)
    factors = np.array([np.exp(area.growth_pct / 100 * area.years_moved) for area in tree.areas])
    moved = ByAge(people.starts, people.counts * factors[:, None, None])
    return Outcome(moved, "exponential", [area.date_reason for area in tree.areas])


def fit_to_parents(tree: Tree, people: ByAge, _: BaseInputs) -> Outcome:
    """Each family meets its parent by sex and age, and each part keeps its share of each sex."""
    counts = people.counts.copy()
    for parent, parts in sorted(tree.parts.items()):
        by_sex = counts[parts].swapaxes(0, 1)
        totals = scaled_to(by_sex.sum(axis=-1), counts[parent].sum(axis=-1))
        counts[parts] = rake(by_sex, totals, counts[parent]).swapaxes(0, 1)
    reasons = [
        "it is fitted to its parent"
        + ("; its own ages or sexes were too coarse, and follow the top's" if is_filled else "")
        for is_filled in tree.is_filled
    ]
    return Outcome(ByAge(people.starts, counts), "raking", ["it is the top", *reasons[1:]])


STEPS: dict[str, Callable[[Tree, ByAge, BaseInputs], Outcome]] = {
    "coverage": correct_coverage,
    "open_age": spread_open_group,
    "smoothing": smooth_ages,
    "children": rebuild_children,
    "date": move_to_reference_day,
    "parent": fit_to_parents,
}
