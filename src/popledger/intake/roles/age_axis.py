"""Labels among the ages that no word explains. Their neighbours or the totals may; otherwise the table is refused."""

from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from popledger.intake.layout.figures import NEARLY, Axis, Figures
from popledger.intake.refusal import LayoutError, Remedy, shown, to_give_ages
from popledger.intake.roles import ladder
from popledger.intake.spec.column_names import hints_of, is_remark
from popledger.intake.values.ages import ALL_AGES, AgeGroup, age_group_of, parse_age
from popledger.intake.values.cells import Cell, CellError, Cells, group_codes, text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.words import meanings_of

# A total may exceed its ages by this share, for people of unknown age whose label is not understood.
MOST_UNEXPLAINED = 0.02


def settle_ages(figures: Figures, is_declared: bool, notes: list[str]) -> Figures:
    """Return the figures with each age in its plain form. `is_declared` says to take the labels at their word."""
    axis = figures.axis_of("age")
    if axis is None:
        return figures
    sums = figures.sums(axis.labels)
    meant = {label: _age_of(label) for label in sums}
    people: dict[AgeGroup, float] = {}
    for label, age in meant.items():
        if isinstance(age, AgeGroup):
            people[age] = people.get(age, 0) + sums[label]
    total = people.pop(ALL_AGES, None)
    changes = ladder.as_meant(people, may_widen=not is_declared)
    if changes:
        old, new = list(changes.items())[-1]
        notes.append(f"the ages next to it show that {old.label} means {new.label}{', and so on' * (len(changes) > 1)}")
    people = {changes.get(group, group): count for group, count in people.items()}
    rungs = ladder.longest_ladder(people)
    parts = sum(people[group] for group in rungs)
    labels: dict[Cell, Cell | None] = {}
    for label, age in meant.items():
        if isinstance(age, AgeGroup):
            labels[label] = changes.get(age, age).label
        elif len(rungs) > 1 and _is_near(sums[label], parts + _unknown(meant, sums, label), parts):
            labels[label], total = ALL_AGES.label, sums[label]
        elif age is not None or label == "" or is_declared:
            labels[label] = age or label
    if unread := [label for label in meant if label not in labels]:
        # They can be spared only if the total shows that the other labels hold everybody.
        if not (total and _is_near(total, parts + _unknown(meant, sums, ""), parts)):
            _refuse_ages(figures, axis, unread)
        labels |= dict.fromkeys(unread)
    figures = _relabelled(figures, axis, labels, notes)
    return figures if is_declared else _without_crossing_groups(figures, set(people), notes)


def _without_crossing_groups(figures: Figures, groups: set[AgeGroup], notes: list[str]) -> Figures:
    """Groups such as 5-13 can be spared in a series that has the whole ladder. Another series may need them."""
    axis, crossing = figures.axis_of("age"), {group.label for group in ladder.off_the_ladder(groups)}
    if axis is None or not crossing:
        return figures
    series, rungs = series_of(figures, axis), {group.label for group in ladder.longest_ladder(groups)}
    is_whole = np.bincount(series, axis.labels.is_among(rungs))[series] >= len(rungs)
    is_spare = axis.labels.is_among(crossing) & is_whole
    if is_spare.any():
        notes.append(f"not used, among its age labels: {shown(axis.labels.take(is_spare).values)}")
    return figures.take(~is_spare)


def series_of(figures: Figures, ages: Axis) -> NDArray[np.int64]:
    """Number the figures that differ only by age. Codes of the ages, and other words of their labels, do not count."""
    others = [axis for axis in figures.axes if axis.role or not (axis.place == ages.place or is_remark(axis.heading))]
    others = [axis for axis in others if axis is not ages and (axis.role or not axis.labels.determines(ages.labels))]
    return group_codes([figures.sheets, *(axis.labels for axis in others)])


def _age_of(label: Cell) -> AgeGroup | str | None:
    """Return the group, `unknown`, or None for a label that is not understood."""
    try:
        return parse_age(label) or "unknown"
    except CellError:
        # The proof will show whether `Total for the district` is the sum of its ages.
        return ALL_AGES if facets_of(label).is_total and not any(map(str.isdigit, text_of(label))) else None


def _unknown(meant: dict[Cell, AgeGroup | str | None], sums: dict[Cell, float], other_than: Cell) -> float:
    return sum(sums[label] for label, age in meant.items() if age == "unknown" and label != other_than)


def _is_near(count: float, whole: float, parts: float) -> bool:
    """Whether a count is the total of the ages, whose sum with the unknown is `whole`."""
    return parts > 0 and -NEARLY * whole <= count - whole <= MOST_UNEXPLAINED * whole


def _refuse_ages(figures: Figures, axis: Axis, labels: list[Cell]) -> None:
    row = figures.rows[np.argmax(axis.labels.is_among(labels))]
    place = f"row {row}, {axis.described}" if axis.origin == "stub" else axis.described
    raise LayoutError(
        f"{place}: {shown(labels)} {'is not an age' if len(labels) == 1 else 'are not ages'} that can be read, and "
        "no total shows what is meant",
        to_give_ages(labels),
        Remedy("those figures are not wanted", {"leave_out": list(map(text_of, labels))}),
    )


def with_open_ages_bounded(figures: Figures) -> Figures:
    """An `open-ended age class` begins where the other ages of its own series end."""
    axis = figures.axis_of("age")
    if axis is None or not (is_open := axis.labels.test(lambda label: "open_group" in meanings_of(label))).any():
        return figures
    series = series_of(figures, axis)
    ends = np.array([(group.end or 0) if (group := age_group_of(label)) else 0 for label in axis.labels.values])
    is_given = ~np.isnan(figures.numbers)
    starts = pd.Series(ends[axis.labels.codes] * is_given).groupby(series).transform("max").to_numpy()
    labels = Cells.of([*axis.labels.values, *(f"{start}+" for start in range(starts.max() + 1))])
    labels = labels.take(np.where(is_open, len(axis.labels.values) + starts, axis.labels.codes))
    is_beyond = ~is_given & (is_open | (ends[axis.labels.codes] > starts))
    return figures.with_axis_replaced(axis, replace(axis, labels=labels)).take(~is_beyond & ~(is_open & (starts == 0)))


def without_totals_of_rates(figures: Figures, notes: list[str]) -> Figures:
    """Among rates by age, a total or a TFR is not one more rate."""
    axis = figures.axis_of("age")
    if axis is None:
        return figures
    groups = {group for label in axis.labels.values if (group := age_group_of(label))} - {ALL_AGES}
    youngest = min(groups, key=lambda group: group.start, default=None)
    if youngest and youngest.end is None and AgeGroup(youngest.start + 1, youngest.start + 2) in groups:
        # The Human Fertility Database writes 12- for the youngest mothers.
        single = replace(axis, labels=axis.labels.map(lambda age: youngest.start if age == youngest.label else age))
        figures, axis = figures.with_axis_replaced(axis, single), single

    def is_summary(label: Cell) -> bool:
        return (age_group_of(label) == ALL_AGES and bool(groups)) or (
            not age_group_of(label) and bool(facets_of(label).meanings & {"total", "ratio"})
        )

    labels: dict[Cell, Cell | None] = {label: None if is_summary(label) else label for label in axis.labels.values}
    if shortened := ladder.without_upper_bounds(groups):
        labels |= {label: shortened[group].label for label in labels if (group := age_group_of(label)) in shortened}
        notes.append("each of its age groups is taken to end before the next begins")
    return _relabelled(figures, axis, labels, notes)


def with_totals_of_counts_named(figures: Figures, notes: list[str]) -> Figures:
    """Among counts by age, `Total deaths` is all ages, and a rate or a total of unknown reach is left out."""
    axis = figures.axis_of("age")
    if axis is None:
        return figures

    def new_label(label: Cell) -> Cell | None:
        meanings = frozenset() if age_group_of(label) else facets_of(label).meanings
        if "ratio" not in meanings and _age_of(label) == ALL_AGES:
            return ALL_AGES.label
        return None if meanings & {"total", "ratio"} else label

    return _relabelled(figures, axis, {label: new_label(label) for label in axis.labels.values}, notes)


def _relabelled(figures: Figures, axis: Axis, labels: dict[Cell, Cell | None], notes: list[str]) -> Figures:
    """Figures whose new label is None are left out."""
    left_out = [label for label, new in labels.items() if new is None]
    if left_out:
        notes.append(f"not used, among its {axis.role} labels: {shown(left_out)}")
    relabelled: Cells = axis.labels.map(lambda label: "" if (new := labels[label]) is None else new)
    return figures.with_axis_replaced(axis, replace(axis, labels=relabelled)).take(~axis.labels.is_among(left_out))


def with_bounds_joined(figures: Figures, stated: list[str]) -> Figures:
    """Two columns may give the first and the last age of each group, the last being blank for an open one."""

    def is_bound(axis: Axis) -> bool:
        texts = [text_of(label) for label in axis.labels.values if label != ""]
        hints = hints_of(axis.heading)
        return "age" in hints and "code" not in hints and len(texts) > 1 and all(map(str.isdecimal, texts))

    bounds = [axis for axis in figures.free_axes if axis.origin == "stub" and is_bound(axis)]
    if len(bounds) != 2 or any(figures.named(name) is not bounds[0] for name in stated):
        return figures
    pairs = Cells.combined([axis.labels for axis in bounds], lambda ages: "-".join(map(text_of, ages)))
    groups = [age_group_of(pair) for pair in pairs.values if pair != "-"]
    if not all(groups) or len(ladder.longest_ladder(filter(None, groups))) < len(groups) / 2:
        return figures
    ages = replace(bounds[0], labels=pairs.map(lambda pair: "Total" if pair in ("-", "0-") else pair))
    return figures.with_axis_replaced(bounds[0], ages).with_axis_replaced(bounds[1])
