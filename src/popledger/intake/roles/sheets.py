"""Joins the sheets that divide one table, by sex, year or area, and ranks the tables of a workbook."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.roles.ladder import FULL_LADDER
from popledger.intake.spec.column_names import level_of
from popledger.intake.values.cells import Cells, fold
from popledger.intake.values.labels import facets_of
from popledger.intake.values.words import meanings_of

MOST_READ_LABELS = 1500
# Sheets of one table may differ in a few ages, as where one year has a higher open group.
LEAST_SHARED_AGES = 0.8
_NUMBERING = re.compile(r"(?:\d\d?[.:]?){1,3}[a-z]?[.:]|\d\d?[a-z]?")


class Detail(NamedTuple):
    has_ages: bool
    has_full_ladder: bool
    has_both_sexes: bool
    figure_count: int


def groups_by_detail(tables: dict[str, Figures]) -> list[list[str]]:
    """Return the names of the sheets that are laid out alike, the most detailed group first."""
    groups: list[list[str]] = []
    for name in sorted(tables, key=lambda name: -len(tables[name])):
        if group := next((group for group in groups if _are_alike(tables[group[0]], tables[name])), None):
            group.append(name)
        else:
            groups.append([name])
    if groups[1:]:
        groups.sort(key=lambda group: _detail_of([tables[name] for name in group]), reverse=True)
    kept = (_without_other_topics(group, tables) for group in groups)
    return [[name for name in tables if name in group] for group in kept]


def _detail_of(group: list[Figures]) -> Detail:
    in_titles = {facets_of(title).dimensions.get("sex", "") for table in group for title in table.main_titles}
    age_count = len(said_by_labels(group[0], "age"))
    has_both_sexes = {"male", "female"} <= said_by_labels(group[0], "sex") | in_titles
    return Detail(age_count > 1, age_count >= FULL_LADDER, has_both_sexes, sum(map(len, group)))


def _without_other_topics(group: list[str], tables: dict[str, Figures]) -> list[str]:
    """Where some sheets speak of people, drop those that do not and have a name of their own, such as `Migrants`."""
    of_people = [name for name in group if "people" in meanings_of(" ".join(tables[name].main_titles))]
    return [name for name in group if not of_people or name in of_people or not facets_of(name).rest]


def said_by_labels(table: Figures, dimension: str) -> set[str]:
    """Return the most values that the labels of one axis give the dimension."""
    axes = [
        axis for axis in table.axes if dimension != "age" or axis.labels.values[:3] not in (["1", "2", "3"], [1, 2, 3])
    ]
    found = (
        {facets_of(label).dimensions.get(dimension, "") for label in axis.labels.values[:MOST_READ_LABELS]}
        for axis in axes
    )
    return max(found, key=len, default=set()) - {""}


def _are_alike(larger: Figures, smaller: Figures) -> bool:
    def shape(table: Figures) -> list[tuple[str, str]]:
        return [
            (axis.origin, fold(axis.heading))
            for axis in table.axes
            if axis.origin == "stub" or (axis.origin == "header" and not axis.is_constant)
        ]

    def column_names(table: Figures) -> set[str]:
        return {fold(facets_of(label).rest) for label in table.columns.values}

    if [origin for origin, _ in shape(larger)] != [origin for origin, _ in shape(smaller)]:
        return False
    if _headings_of_areas(larger) != _headings_of_areas(smaller):
        return False
    ages, fewer = said_by_labels(larger, "age"), said_by_labels(smaller, "age")
    if len(ages) > 1:
        has_as_many = len(fewer) > max(1, len(ages) / 2)
        return has_as_many and len(ages & fewer) >= LEAST_SHARED_AGES * min(len(ages), len(fewer))
    return shape(larger) == shape(smaller) and column_names(larger) == column_names(smaller)


def _headings_of_areas(table: Figures) -> set[str]:
    """Sheets of regions and of districts give the same people twice."""
    return {fold(axis.heading) for axis in table.axes if axis.origin == "stub" and level_of(axis.heading)}


def joined(tables: list[Figures]) -> Figures:
    """The sheets' names are one more axis, and so are the titles in which they differ."""
    first = tables[0]
    if len(tables) == 1:
        return first

    def keyed(table: Figures) -> dict[tuple[str, bool, int], Axis]:
        found: dict[tuple[str, bool, int], Axis] = {}
        for axis in table.axes:
            kind = (axis.origin, axis.is_constant and axis.origin == "header")
            found[*kind, sum(key[:2] == kind for key in found)] = axis
        return found

    by_key = list(map(keyed, tables))
    axes = [
        replace(
            axis,
            labels=Cells.joined(
                [
                    own[key].labels if key in own else Cells.constant("", len(table))
                    for own, table in zip(by_key, tables, strict=True)
                ]
            ),
        )
        for key, axis in {key: axis for own in reversed(by_key) for key, axis in own.items()}.items()
    ]
    sheets = Cells.joined([table.sheets for table in tables])
    words = [" ".join(table.titles).split() for table in tables]
    shared = set.intersection(*map(set, words))
    own = ([word for word in each if word not in shared and not _NUMBERING.fullmatch(word)] for each in words)
    titles = Cells.joined(
        [Cells.constant(text, len(table)) for text, table in zip(map(" ".join, own), tables, strict=True)]
    )
    scales = [np.ones(len(table)) if table.scales is None else table.scales for table in tables]
    column_numbers = [table.column_numbers for table in tables if table.column_numbers is not None]
    marks = {table.decimal_mark for table in tables}
    return replace(
        first,
        axes=[Axis("sheet", "sheet", "", sheets), Axis("title", "title", "", titles), *axes],
        cells=Cells.joined([table.cells for table in tables]),
        numbers=np.concatenate([table.numbers for table in tables]),
        rows=np.concatenate([table.rows for table in tables]),
        columns=Cells.joined([table.columns for table in tables]),
        sheets=sheets,
        scales=None if all(table.scales is None for table in tables) else np.concatenate(scales),
        column_numbers=np.concatenate(column_numbers) if len(column_numbers) == len(tables) else None,
        titles=[" ".join(word for word in title.split() if word in shared) for title in first.titles],
        decimal_mark=marks.pop() if len(marks) == 1 else None,
    )
