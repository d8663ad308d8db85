"""The axes that name areas: which they are, which is the code of which, and their order from the widest."""

import re
from collections import Counter
from dataclasses import dataclass

from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.spec.column_names import column_named, hints_of, key_of, level_of, names_of
from popledger.intake.spec.tables import Table
from popledger.intake.values.cells import Cell, Cells, fold, group_codes, text_of
from popledger.intake.values.dates import is_year
from popledger.intake.values.labels import facets_of, is_total_label, without_footnote
from popledger.intake.values.numbers import NO_FIGURE, is_number
from popledger.intake.values.words import meanings_of, words_of

# A column of codes may name its totals, in up to this share of its labels.
MOST_NAMES_AMONG_CODES = 0.1
# Codes outnumber the names beside them only where areas share a name.
MOST_CODES_PER_NAME = 1.5
_ABSENT = NO_FIGURE - {"na", "x"}
_CODE = re.compile(r"'?[A-Z_]*\d[\w.-]*")


@dataclass(frozen=True)
class Level:
    """One level of areas. Its name is empty where a heading says only that these are identifiers."""

    name: str
    areas: Cells
    # The codes beside names, or the names beside codes.
    twins: Cells | None = None
    are_codes: bool = False


def name_areas(figures: Figures, table: Table, prefers_names: bool) -> Figures:
    """Give the role to the axes whose headings say that they are areas: one for each level."""
    offers = [axis for axis in figures.free_axes if _is_over_areas(axis, table)]
    # Where some areas have no code, their names serve, whatever their heading.
    for codes in [
        axis for axis in offers if "" in axis.labels.values and _is_code(axis) and not level_of(axis.heading)
    ]:
        whole = (each for each in figures.free_axes if "" not in each.labels.values and not _is_code(each))
        if names := next((each for each in whole if not each.is_constant and are_twins(codes, each)), None):
            offers = list(dict.fromkeys(names if axis is codes else axis for axis in offers))
    chosen: list[Axis] = []
    for axis in sorted(offers, key=lambda axis: _preference(axis, prefers_names)):
        twins = [other for other in offers if other is not axis and are_twins(axis, other)]
        level = level_of(axis.heading)
        if any(other in twins or (level and level_of(other.heading) == level) for other in chosen):
            continue
        is_pair = (
            any(hints_of(each.heading) & {"code", "name"} for each in [axis, *twins]) and twins and not axis.is_constant
        )
        is_finest = len(axis.labels.values) == max(len(other.labels.values) for other in offers)
        if level or is_pair or (is_finest and not (axis.is_constant and chosen)):
            chosen.append(axis)
    return figures.with_role_set("area_id", chosen)


def _is_over_areas(axis: Axis, table: Table) -> bool:
    hints, labels = hints_of(axis.heading), axis.labels.values
    if column_named(axis.heading, table) == "area_id" or level_of(axis.heading):
        is_serial = key_of(axis.heading) == "id" and all(map(is_number, labels))
        return not is_serial and any(text_of(label).lower() not in _ABSENT for label in labels)
    is_kind = bool(meanings_of(axis.heading) & {"kind"}) or bool(hints - {"area", "code", "name"})
    has_gaps = any(text_of(label).lower() in _ABSENT - {""} for label in labels) or axis.labels.is_blank.mean() > 1 / 2
    is_pair_like = bool(hints & {"code", "name"}) and re.search(r"\d", axis.heading) is not None
    is_pair_like = is_pair_like and not all(map(is_year, labels))
    return ("area" in hints or is_pair_like) and not is_kind and not has_gaps


def _preference(axis: Axis, prefers_names: bool) -> tuple[object, ...]:
    """Return a key that sorts first a column `area_id`, then names under the heading of a level, then codes."""
    key, is_code = key_of(axis.heading), _is_code(axis)
    rank = names_of("area_id").index(key) if key in names_of("area_id") else len(names_of("area_id"))
    is_level = bool(level_of(axis.heading))
    return (
        key != "areaid",
        not (is_level and not is_code),
        is_code and (prefers_names or rank == len(names_of("area_id"))),
        rank,
    )


def _is_code(axis: Axis) -> bool:
    labels = [text_of(label) for label in axis.labels.values if label != ""]
    code_count = sum(bool(_CODE.fullmatch(label)) for label in labels)
    return "code" in hints_of(axis.heading) or code_count >= (1 - MOST_NAMES_AMONG_CODES) * len(labels)


def are_twins(one: Axis, other: Axis) -> bool:
    """Say whether nearly every name has one code. A few have more, where two districts share a name."""
    both = ~one.labels.is_blank & ~other.labels.is_blank
    pair = (axis.labels if both.all() else axis.labels.take(both) for axis in (one, other))
    fewer, more = sorted(pair, key=lambda cells: len(cells.values))
    levels = {level_of(one.heading), level_of(other.heading)}
    if len(more.values) < 2:
        return one.is_constant and other.is_constant and len(levels) == 1
    if len(levels - {None}) > 1 or not more.determines(fewer):
        return False
    is_of_one_level = len(
        {_heading_without_code_or_name(one.heading), _heading_without_code_or_name(other.heading)} - {""}
    ) < 2 or levels != {None}
    is_nearly = (
        len(more.values) < MOST_CODES_PER_NAME * len(fewer.values)
        and _is_code(one) != _is_code(other)
        and is_of_one_level
    )
    return len(more.values) == len(fewer.values) or is_nearly


def _heading_without_code_or_name(heading: str) -> str:
    return "".join(
        fold(word.text) for word in words_of(heading) if not word.meanings & {"over_code", "over_name", "over_area"}
    )


def area_axes(figures: Figures, stated: list[str]) -> list[Axis]:
    """Return the axes of areas, the widest first."""
    axes = [axis for axis in figures.axes if axis.role == "area_id"]
    if stated:
        ranks = {fold(name): rank for rank, name in enumerate(stated)}
        axes.sort(key=lambda axis: ranks.get(fold(axis.place), ranks.get(fold(axis.heading), 0)))
    elif len({axis.origin for axis in axes}) > 1 or all(axis.heading for axis in axes):
        axes.sort(key=lambda axis: len(set(axis.labels.values) - {""}))
    return axes


def levels_of(figures: Figures, axes: list[Axis]) -> tuple[list[Level], list[Axis]]:
    """Return a level for each axis of areas, and the axes that serve as their twins."""
    levels: list[Level] = []
    twins = [_twin_of(axis, figures) for axis in axes]
    for axis, twin in zip(axes, twins, strict=True):
        name, areas = _level_name(axis, is_alone=len(axes) == 1), _with_totals_named(_area_names(axis), figures)
        if twin and "" in areas.values:
            # The name of a whole may stand in the column of codes.
            areas = Cells.combined(
                [areas, twin.labels], lambda pair: pair[0] if is_number(pair[1]) else pair[0] or pair[1]
            )
        level = Level(name, areas, twin.labels.map(without_footnote) if twin else None, _is_code(axis))
        path = [*(each.areas for each in levels), areas]
        if twin and not level.are_codes and len(twin.labels.values) > group_codes(path).max() + 1:
            # Two areas of one name can only be known by their codes.
            level = Level(name, twin.labels, areas, are_codes=True)
        levels.append(level)
    return levels, list(filter(None, twins))


def _twin_of(axis: Axis, figures: Figures) -> Axis | None:
    """Return the codes that go with a column of names, or the names that go with its codes."""
    offers = [other for other in figures.free_axes if other.origin == axis.origin and _is_code(other) != _is_code(axis)]
    offers = [other for other in offers if not axis.is_constant or "area" in hints_of(other.heading)]
    twins = (other for other in offers if are_twins(axis, other))
    return max(twins, key=lambda other: bool(hints_of(other.heading) & {"area", "code", "name"}), default=None)


def _level_name(axis: Axis, is_alone: bool) -> str:
    if not axis.heading:
        return _level_in_captions(axis) or "area"
    is_generic = key_of(axis.heading) in names_of("area_id") or is_alone
    return level_of(axis.heading) or ("" if is_generic else _heading_without_code_or_name(axis.heading) or axis.heading)


def _level_in_captions(axis: Axis) -> str | None:
    """Return the level with which most captions end, as `Western Region` does."""
    if axis.origin != "caption":
        return None
    endings = Counter(
        level_of(text_of(label).rpartition(" ")[2]) for label in axis.labels.values if " " in text_of(label)
    )
    return endings.most_common(1)[0][0] if endings else None


def _area_names(axis: Axis) -> Cells:
    level = _level_in_captions(axis)

    def plain(label: Cell) -> Cell:
        name, _, ending = (whole := without_footnote(label)).rpartition(" ")
        return name if name and level and level_of(ending) == level else whole

    # Words such as `Total` have been taken from the labels of a header.
    labels = axis.labels.map(lambda label: label if label != "" or axis.origin == "stub" else "Total")
    return labels if key_of(axis.heading) == "areaid" else labels.map(plain)


def _with_totals_named(areas: Cells, figures: Figures) -> Cells:
    """Return the areas with `Total` for any word that means it, and `Western` for a pivot table's `Western Total`."""
    names = {fold(label): label for label in areas.values}
    sums, are_counts = figures.sums(areas), figures.are_whole(figures.numbers > 0)

    def named(label: Cell) -> Cell:
        if _CODE.fullmatch(str(label)):
            return label
        if is_total_label(label):
            # Jumla is a total in Swahili, and a district in Nepal.
            is_small = are_counts and fold(label) != "total" and 0 < sums[label] < max(sums.values()) / 2
            return label if is_small else "Total"
        facets = facets_of(label) if "total" in meanings_of(label) and len(names) > 1 else None
        return names.get(fold(facets.rest), label) if facets and facets.rest else label

    return areas.map(named)
