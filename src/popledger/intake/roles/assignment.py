"""Gives each axis its role: a column of the input table, a level of areas, or none."""

from dataclasses import replace

import numpy as np

from popledger.intake.candidate import Candidate
from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.refusal import LayoutError
from popledger.intake.roles import (
    age_axis,
    flows,
    leftovers,
    measures,
    places,
    sex_axis,
    side_columns,
    subgroups,
    time_axis,
)
from popledger.intake.roles.dimensions import columns_of_dimensions, split_dimensions
from popledger.intake.spec.column_names import EXPORT_COLUMNS, column_named, key_of, names_in
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Table
from popledger.intake.values.cells import as_in_settings, fold, text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.numbers import NO_FIGURE
from popledger.intake.values.words import without_words


def selected(figures: Figures, settings: FileSettings) -> Figures:
    """Apply `where` and `leave_out`."""
    for name, wanted in settings.where.items():
        is_wanted = figures.named(name).labels.map(as_in_settings).is_among(set(map(as_in_settings, wanted)))
        if not is_wanted.any():
            raise LayoutError(f"no row has {name} {' or '.join(wanted)}, as `where` in popledger.yml asks")
        figures = figures.take(is_wanted)
    unwanted = set(map(as_in_settings, settings.leave_out))
    is_unwanted = np.zeros(len(figures), bool)
    for cells in [figures.columns, *(axis.labels for axis in figures.axes)] if unwanted else []:
        is_unwanted |= cells.test(lambda label: {as_in_settings(label), fold(facets_of(label).rest)} & unwanted)
    return figures.take(~is_unwanted)


def assign_roles(figures: Figures, candidate: Candidate) -> Figures:
    table, settings = candidate.table, candidate.settings
    figures = _by_headings(figures, candidate)
    for axis in map(figures.named, settings.columns.get("subgroup", [])):
        # A header that also gives ages, sexes or times is split up with the other axes.
        said = {name for label in axis.labels.values for name in facets_of(label).dimensions}
        if said <= {"locality"} or axis.origin == "stub":
            figures = subgroups.with_subgroups(figures, axis)
    if table.one_of and table.figure_columns:
        figures = measures.name_measures(figures, candidate)
    figures = flows.with_choices_from_words(figures, candidate)
    if candidate.is_inferred and len(table.area_columns) > 1:
        figures = flows.with_ends_of_moves(figures, candidate)
    if table.topic not in (None, "people") and not candidate.is_declared:
        figures = _without_topic(figures, str(table.topic))
    figures = split_dimensions(_by_column_labels(figures, table, settings), table, settings)
    return _with_the_rest_placed(_with_dimensions_settled(figures, candidate), candidate)


def _without_topic(figures: Figures, subject: str) -> Figures:
    """Make `Deaths, 0-4` an age, and `Male deaths` a sex, by taking the table's subject out of its header."""
    for axis in (axis for axis in figures.free_axes if axis.origin in ("header", "caption")):
        labels = axis.labels.map(lambda label: without_words(label, {f"about_{subject}"}) or label)
        figures = figures.with_axis_replaced(axis, replace(axis, labels=labels))
    return figures


def _with_dimensions_settled(figures: Figures, candidate: Candidate) -> Figures:
    table, notes = candidate.table, candidate.notes
    figures = age_axis.with_open_ages_bounded(figures)
    figures = side_columns.without_timeless_columns(time_axis.with_days_in_years(figures), table, notes)
    if ages := figures.axis_of("age"):
        figures = figures.take(~ages.labels.is_among(candidate.settings.leave_out))
    if table.holds == "rates":
        return _without_blank_series(age_axis.without_totals_of_rates(figures, notes), candidate)
    if table.holds == "events":
        figures = _without_blank_series(age_axis.with_totals_of_counts_named(figures, notes), candidate)
    if candidate.value == "person_count" or (table.topic and not candidate.is_declared):
        figures = age_axis.settle_ages(figures, candidate.is_declared or table.name == "digit_sums", notes)
        return sex_axis.settle_sexes(figures)
    return figures


def _without_blank_series(figures: Figures, candidate: Candidate) -> Figures:
    """A publisher's table has a place for every year and area, whether or not it has figures for them."""
    ages = figures.axis_of("age")
    if ages is None or not candidate.is_inferred:
        return figures
    series = age_axis.series_of(figures, ages)
    is_blank = np.bincount(series, figures.cells.test(lambda cell: str(cell).lower() not in NO_FIGURE))[series] == 0
    if is_blank.any():
        count, first = len(set(series[is_blank])), figures.rows[is_blank][0]
        candidate.notes.append(f"series with no figure, which are not used: {count:,}, the first in row {first}")
    return figures.take(~is_blank)


def _with_the_rest_placed(figures: Figures, candidate: Candidate) -> Figures:
    table, settings, notes = candidate.table, candidate.settings, candidate.notes
    # Areas that a setting names may have shared their axis with sexes or ages.
    placed = {fold(name) for axis in figures.axes if axis.role == "area_id" for name in (axis.heading, axis.place)}
    stated_areas = [figures.named(name) for name in settings.columns.get("area_id", []) if fold(name) not in placed]
    figures = figures.with_role_set("area_id", [axis for axis in stated_areas if axis.role is None])
    if table.name == "crosswalk":
        figures = _from_and_to(figures)
    has_areas = "area_id" in table.columns and "area_id" not in settings.constants
    if has_areas and not figures.axis_of("area_id"):
        figures = places.name_areas(figures, table, prefers_names=figures.header_rows == [0])
    lacks_areas = has_areas and not figures.axis_of("area_id")
    # The columns of a matrix can only be areas, whether or not they meet its margin.
    if not (lacks_areas and len(table.area_columns) > 1):
        figures = side_columns.without_side_columns(figures, lacks_areas, notes)
    open_columns = [
        name
        for name in table.key
        if table.columns[name].kind in ("area", "text") and table.columns[name].is_required
        if name not in settings.constants and name != "census_id"
    ]
    if "subgroup" in table.columns and "subgroup" not in settings.constants and not candidate.is_declared:
        figures = subgroups.with_only_kind_as_subgroup(figures, notes)
    if table.figure_columns:
        figures = leftovers.place_leftovers(figures, open_columns, candidate)
    return _with_unheaded_area(figures) if has_areas and not figures.axis_of("area_id") else figures


def _by_headings(figures: Figures, candidate: Candidate) -> Figures:
    """Settings and headings name axes. Those of ages, sexes, times and areas wait for their labels to agree."""
    table, settings = candidate.table, candidate.settings
    dimensions = set(columns_of_dimensions(table).values())
    roles: dict[Axis, str] = {}
    for name, wanted in settings.columns.items():
        if name not in table.columns and candidate.is_trial:
            raise LayoutError(f"{table.name} has no column {name}")
        if name not in (*dimensions, *table.figure_columns, settings.value):
            roles |= dict.fromkeys(map(figures.named, wanted), name)
    mapped = {figures.named(each) for name in dimensions for each in settings.columns.get(name, [])}
    roles = {axis: role for axis, role in roles.items() if axis not in mapped}
    stubs = [axis for axis in figures.axes if axis.origin == "stub" and axis not in roles and axis not in mapped]
    for name in [*table.columns, *EXPORT_COLUMNS * (table.name == "population")]:
        own = [axis for axis in stubs if key_of(axis.heading) == names_in(table, name)[0]]
        # SEX and Sex may be a code and its label.
        if len(own) > len({axis.heading for axis in own}) and name not in settings.columns:
            raise LayoutError(f"two columns are headed {name}; remove one")
        # A table of areas has its hierarchy in parent_id. Others may have several levels, which come later.
        is_later = name in (*dimensions, *table.figure_columns) or (name == "area_id" and table.name != "areas")
        # A publisher's `Time` over deaths is their year, and no census.
        is_later |= name == "census_id" and candidate.is_inferred
        # A year of publication alone does not make a file an export of many versions.
        is_idle = name == "source_year" and "record_type" not in roles.values() and all(a.is_constant for a in own)
        if not (is_later or is_idle or name in settings.columns or name in settings.constants):
            roles |= dict.fromkeys(_headed_as(name, table, [axis for axis in stubs if axis not in roles])[:1], name)
    return replace(figures, axes=[replace(axis, role=roles[axis]) if axis in roles else axis for axis in figures.axes])


def _headed_as(name: str, table: Table, stubs: list[Axis]) -> list[Axis]:
    """Return the stubs whose headings name a column, the most telling first."""
    rather = table.columns[name].rather if name in table.columns else None
    keys = [*([key_of(rather)] if rather else []), *names_in(table, name)]
    found = [axis for axis in stubs if key_of(axis.heading) in keys]
    if table.name != "areas":
        found = [axis for axis in found if column_named(axis.heading, table) in (name, None)]
    return sorted(found, key=lambda axis: keys.index(key_of(axis.heading)))


def _by_column_labels(figures: Figures, table: Table, settings: FileSettings) -> Figures:
    """In some tables each column is a series or a measure, named by its heading as it stands."""
    role = table.spread or ("measure" if "measure" in table.columns else None)
    if not role or role in settings.constants or figures.axis_of(role) or figures.axis_of("figure"):
        return figures
    headings = figures.columns.values
    is_single = len(headings) < 2 and (table.spread or key_of(headings[0]) == "value")
    are_times = not table.spread and all("time" in facets_of(label).dimensions for label in headings)
    if is_single or are_times:
        return figures
    others = [axis for axis in figures.axes if axis.origin != "header"]
    return replace(figures, axes=[*others, Axis("header", "headings", "", figures.columns, role)])


def _from_and_to(figures: Figures) -> Figures:
    """A crosswalk's two columns are usually named after their boundaries."""
    if len(figures.free_axes) != 2 or figures.axis_of("area_id") or figures.axis_of("common_area_id"):
        return figures
    own, common = figures.free_axes
    return figures.with_role_set("area_id", [own]).with_role_set("common_area_id", [common])


def _with_unheaded_area(figures: Figures) -> Figures:
    """The stub of a table for one area often has no heading."""
    for axis in figures.free_axes:
        is_name = all(facets_of(label).rest and any(map(str.isalpha, text_of(label))) for label in axis.labels.values)
        if axis.origin == "stub" and not axis.heading and axis.is_constant and is_name:
            return figures.with_axis_replaced(axis, replace(axis, role="area_id"))
    return figures
