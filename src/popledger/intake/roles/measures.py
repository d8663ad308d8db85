"""What the figures measure, and in what unit."""

import re
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.refusal import NotThisTableError, shown
from popledger.intake.spec.column_names import UNIT_POWER, column_named, hints_of, key_of, level_of
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Table
from popledger.intake.values.cells import Cell, text_of
from popledger.intake.values.labels import facets_of, scale_in_title
from popledger.intake.values.numbers import is_number
from popledger.intake.values.words import words_of


def only_people(figures: Figures, is_named: bool, notes: list[str]) -> Figures:
    """Leave out percentages, ratios, deaths and the like. `is_named` says that a setting calls these people."""
    is_other, others = np.zeros(len(figures), bool), []
    for axis in figures.free_axes:
        found = _other_measures(figures, axis)
        is_found = axis.labels.is_among(found)
        if not (is_named and is_found.all()):
            is_other |= is_found
            others += found
    if is_other.all() and len(figures):
        raise NotThisTableError(f"its figures are {shown(others)}, not people")
    is_other |= (shares := _unlabelled_shares(figures, ~is_other))
    if others := others + figures.columns.take(shares).values:
        notes.append(f"not people, and not used: {shown(dict.fromkeys(others))}")
    return figures.take(~is_other)


def _other_measures(figures: Figures, axis: Axis) -> list[Cell]:
    hints, labels = hints_of(axis.heading), axis.labels.values
    if (
        hints & {"remark", "category"}
        or level_of(axis.heading)
        or (axis.origin == "stub" and hints & {"area", "code"} and not hints & {"age", "measure"})
    ):
        return []
    facets = {label: facets_of(label) for label in labels[:5000]}
    # What is measured in years is an age or an expectation of life.
    in_years = [
        label
        for label, each in facets.items()
        if each.meanings == {"year"} and each.is_understood and not each.dimensions
    ]
    found = [label for label, each in facets.items() if each.is_other_measure] + in_years * (hints == {"measure"})
    found = [label for label in found if not _lists_units(label)]
    names = [
        label for label, each in facets.items() if each.rest and "age" not in each.dimensions and label not in found
    ]
    if axis.origin in ("sheet", "title") or (axis.is_constant and axis.origin == "stub" and "measure" not in hints):
        return [label for label in found if axis.is_constant and not facets[label].rest]
    # Among names, a place may be spelt like a measure.
    is_of_names = len(names) > max(3, len(labels) / 2) and not hints & {"age", "measure"}
    return [label for label in found if not is_of_names or not figures.are_whole(axis.labels.is_among({label}))]


def _lists_units(label: Cell) -> bool:
    """`Unit: persons, %` stands over the counts as well."""
    parts = [facets_of(part) for part in re.split("[,;:/\u3001\uff1a]", text_of(label))]
    return "measure" in hints_of(label) and any(part.is_understood and part.meanings == {"count"} for part in parts)


def _unlabelled_shares(figures: Figures, among: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Columns of small fractions beside large whole numbers are shares or ratios, whatever their headings."""
    codes, numbers = figures.columns.codes, np.where(among, np.nan_to_num(figures.numbers), 0)
    if len(figures.columns.values) < 2:
        return np.zeros(len(figures), bool)
    fractions, filled = np.bincount(codes, numbers % 1 != 0), np.bincount(codes, numbers != 0)
    means = np.bincount(codes, np.abs(numbers)) / np.maximum(filled, 1)
    is_share = (2 * fractions > filled) & (means < 200)
    is_count = (fractions == 0) & (filled > 0)
    has_counts = is_count.sum() >= max(1, is_share.sum() / 3) and means[is_count].max() > 200
    return np.asarray(is_share[codes] & among & has_counts)


def subject_of(titles: list[str]) -> tuple[str | None, str]:
    """Return `people` or `event`, whichever the titles speak of first, and that title. Any event prevails."""
    firsts = {
        title: next((kind for word in words_of(title) for kind in ("people", "event") if kind in word.meanings), None)
        for title in titles[:6]
    }
    subjects = {kind: title for title, kind in reversed(firsts.items()) if kind}
    return next(((kind, subjects[kind]) for kind in ("event", "people") if kind in subjects), (None, ""))


def scales(figures: Figures) -> NDArray[np.float64] | None:
    """Return what the file says that each figure is to be multiplied by, if it says anything."""
    found = np.ones(len(figures))
    is_stated = False
    for axis in figures.axes:
        if key_of(axis.heading) == UNIT_POWER:
            own = [10.0 ** int(text_of(label)) if text_of(label).isdecimal() else None for label in axis.labels.values]
        elif (
            axis.role is None
            and len(axis.labels.values) < 3000
            and not hints_of(axis.heading) & {"area", "name", "remark"}
        ):
            own = [None if is_number(label) else scale_in_title(text_of(label)) for label in axis.labels.values]
            own = [scale or scale_in_title(axis.heading) for scale in own]
        else:
            continue
        if any(own):
            found, is_stated = np.maximum(found, np.array([scale or 1 for scale in own])[axis.labels.codes]), True
    if found.max(initial=1) > 1:
        return found
    # A footnote gives the unit only if it says little else.
    in_titles = [*figures.titles, *(note for note in figures.footnotes if len(note) < 50)]
    scale = next(filter(None, map(scale_in_title, in_titles)), None)
    return found * scale if scale else found if is_stated else None


def name_measures(figures: Figures, table: Table, settings: FileSettings, notes: list[str]) -> Figures:
    """Give the role `figure` to the axis that says which of a table's several columns of figures each one is."""
    mapped = {key_of(name): column for column in table.figure_columns for name in settings.columns.get(column, [])}

    def column_of(label: Cell) -> str:
        first_word = re.split(r" - |[:;]", text_of(label))[0]
        spellings = [label, first_word, facets_of(label).rest]
        named = (mapped.get(key_of(each)) or column_named(each, table) for each in spellings if each != "")
        return next((name for name in named if name in table.figure_columns), "")

    candidates = [
        axis for axis in figures.free_axes if len(axis.labels.values) < 200 and any(map(column_of, axis.labels.values))
    ]
    if settings.value or not candidates:
        return figures
    axis = max(candidates, key=lambda axis: len(set(map(column_of, axis.labels.values))))
    # Actuaries write D(x), N(x) and M(x) for commutation functions.
    is_actuarial = any(text_of(label) in ("D(x)", "N(x)", "Dx", "Nx") for label in axis.labels.values)
    columns = axis.labels.map(
        lambda label: "" if is_actuarial and text_of(label) in ("M(x)", "Mx") else column_of(label)
    )
    if unused := axis.labels.take(columns.is_blank).values:
        notes.append(f"columns not used: {shown(unused)}")
    sexes = axis.labels.map(lambda label: facets_of(label).dimensions.get("sex", ""))
    named = [replace(axis, labels=columns, role="figure"), replace(axis, labels=sexes)]
    return figures.with_axis_replaced(axis, *named).take(~columns.is_blank)
