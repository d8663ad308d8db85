"""What the figures measure: which are people, and which of a life table's columns each one is."""

import re
from dataclasses import replace

import numpy as np

from popledger.intake.candidate import Candidate
from popledger.intake.layout.figures import Axis, Figures, Mask
from popledger.intake.refusal import NotThisTableError, shown
from popledger.intake.spec.column_names import column_named, hints_of, key_of, level_of
from popledger.intake.values.cells import Cell, Cells, text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.numbers import NIL
from popledger.intake.values.words import words_of

MOST_READ_LABELS = 5000
MOST_MEASURES = 200
# Percentages and sex ratios lie below this, and the counts beside them above it.
HIGHEST_RATIO = 200
# A count may have a share, a sex ratio and a growth rate beside it.
MOST_RATIOS_PER_COUNT = 3
# Among fewer labels, unknown words may as well be measures as names.
FEWEST_NAMES = 4
_LETTER_CODE = re.compile(r"[A-Z]{2,3}")
# Actuaries write D(x), N(x) and M(x) for commutation functions.
_COMMUTATION, _COMMUTATION_M = ("D(x)", "N(x)", "Dx", "Nx"), ("M(x)", "Mx")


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
    hints = hints_of(axis.heading)
    is_of_areas = axis.origin == "stub" and hints & {"area", "code"} and not hints & {"age", "measure"}
    if is_of_areas or hints & {"remark", "category", "version"} or level_of(axis.heading) or _lists_codes(axis):
        return []
    labels = axis.labels.values[:MOST_READ_LABELS]
    found = [label for label in labels if facets_of(label).is_other_measure and not _lists_units(label)]
    if hints == {"measure"}:
        # What is measured in years is an age or an expectation of life.
        found += [label for label in labels if facets_of(label).meanings == {"year"} and _says_no_more(label)]
    if axis.origin in ("sheet", "title") or (axis.is_constant and axis.origin == "stub" and "measure" not in hints):
        return [label for label in found if axis.is_constant and not facets_of(label).rest]
    if found and lists_names(axis):
        # A place may be spelt like a measure.
        return [label for label in found if not figures.are_whole(axis.labels.is_among({label}))]
    return found


def _says_no_more(label: Cell) -> bool:
    return facets_of(label).is_understood and not facets_of(label).dimensions


def lists_names(axis: Axis) -> bool:
    """Whether most of its labels are words of no known meaning, as the names and the codes of places are."""
    facets = list(map(facets_of, axis.labels.values[:MOST_READ_LABELS]))
    name_count = sum(bool(each.rest) and "age" not in each.dimensions and not each.is_other_measure for each in facets)
    has_many = name_count >= FEWEST_NAMES and name_count > len(facets) / 2
    return _lists_codes(axis) or (has_many and not hints_of(axis.heading) & {"age", "measure"})


def _lists_codes(axis: Axis) -> bool:
    """Whether its labels are codes such as `KE` and `KM`, under no heading of a measure, and none says people."""
    labels = axis.labels.values
    are_codes = len(labels) > 1 and all(_LETTER_CODE.fullmatch(text_of(label)) for label in labels)
    is_of_measures = are_codes and any(
        facets_of(label).meanings & {"people", "count"} for label in labels[:FEWEST_NAMES]
    )
    return are_codes and axis.origin == "stub" and not is_of_measures and "measure" not in hints_of(axis.heading)


def _lists_units(label: Cell) -> bool:
    """Whether it lists a count among other units, as `Unit: persons, %` does, and so stands over the counts too."""
    parts = [facets_of(part) for part in re.split("[,;:/\u3001\uff1a]", text_of(label))]
    return "measure" in hints_of(label) and any(part.is_understood and part.meanings == {"count"} for part in parts)


def _unlabelled_shares(figures: Figures, among: Mask) -> Mask:
    """Columns of small fractions beside large whole numbers are shares or ratios, whatever their headings."""
    if len(figures.columns.values) < 2 or figures.are_whole(among):
        return np.zeros(len(figures), bool)
    codes, numbers = figures.columns.codes, np.where(among, figures.numbers_or_zero, 0)
    fractions, filled = np.bincount(codes, figures.is_fraction & among), np.bincount(codes, numbers != 0)
    means = np.bincount(codes, np.abs(numbers)) / np.maximum(filled, 1)
    is_share = (fractions > filled / 2) & (means < HIGHEST_RATIO)
    is_count = (fractions == 0) & (filled > 0)
    has_enough_counts = is_count.sum() >= max(1, is_share.sum() / MOST_RATIOS_PER_COUNT)
    return np.asarray(is_share[codes] & among & (has_enough_counts and means[is_count].max() > HIGHEST_RATIO))


def name_measures(figures: Figures, candidate: Candidate) -> Figures:
    """Give the role `figure` to the axis that says which of a table's several columns of figures each one is."""
    table, settings = candidate.table, candidate.settings
    mapped = {key_of(name): column for column in table.figure_columns for name in settings.columns.get(column, [])}

    def column_of(label: Cell) -> str:
        spellings = [label, re.split(r" - |[:;]", text_of(label))[0], facets_of(label).rest]
        if candidate.is_inferred:
            spellings += [word.text for word in words_of(text_of(label)) if "event" in word.meanings]
        named = (mapped.get(key_of(each)) or column_named(each, table) for each in spellings if each != "")
        return next((name for name in named if name in table.figure_columns), "")

    if settings.value:
        return figures
    short = [axis for axis in figures.free_axes if len(axis.labels.values) < MOST_MEASURES]
    offers = [axis for axis in short if any(map(column_of, axis.labels.values))]
    if not offers:
        return _with_measure_of_title(figures, {column_of(title): title for title in figures.main_titles}, candidate)
    axis = max(offers, key=lambda axis: len(set(map(column_of, axis.labels.values))))
    is_actuarial = any(text_of(label) in _COMMUTATION for label in axis.labels.values)
    columns = axis.labels.map(lambda label: "" if is_actuarial and label in _COMMUTATION_M else column_of(label))
    if unused := axis.labels.take(columns.is_blank).values:
        candidate.notes.append(f"columns not used: {shown(unused)}")
    named = [replace(axis, labels=columns, role="figure"), replace(axis, labels=axis.labels.map(_sex_in))]
    figures = figures.with_axis_replaced(axis, *named).take(~columns.is_blank)
    if table.name == "life_tables" and (is_dash := figures.cells.is_among(NIL)).any():
        candidate.notes.append(f"dashes, which are taken as ages that a table does not reach: {is_dash.sum():,}")
        return figures.take(~is_dash)
    return figures


def _sex_in(label: Cell) -> str:
    return facets_of(label).dimensions.get("sex", "Total" if facets_of(label).is_total else "")


def _with_measure_of_title(figures: Figures, titles: dict[str, str], candidate: Candidate) -> Figures:
    """`titles` are by the column that each names."""
    titles.pop("", None)
    if len(titles) != 1 or not candidate.is_inferred:
        return figures
    [(column, title)] = titles.items()
    candidate.notes.append(f"its figures are taken as {column}, from {shown([title])}")
    return figures.with_axis_replaced(None, Axis("title", "", "", Cells.constant(column, len(figures)), "figure"))
