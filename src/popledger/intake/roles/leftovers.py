"""Axes that are no age, sex or time: areas, their codes, subgroups, or nothing that tells figures apart."""

from dataclasses import replace

from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.refusal import TO_FILL_IN, LayoutError, shown
from popledger.intake.roles.sex_axis import refuse_if_sexes
from popledger.intake.roles.subgroups import means_everybody, with_subgroups
from popledger.intake.spec.column_names import hints_of, is_remark
from popledger.intake.spec.tables import Table
from popledger.intake.values import words
from popledger.intake.values.cells import Cell, group_codes, text_of
from popledger.intake.values.dates import is_year
from popledger.intake.values.labels import facets_of
from popledger.intake.values.numbers import is_number

MOST_CATEGORIES = 300


def key_axes(figures: Figures, table: Table) -> list[Axis]:
    return [
        axis for axis in figures.axes if axis.role in (*table.key, "figure", "version", "record_type", "source_year")
    ]


def distinct_count(axes: list[Axis]) -> int:
    varying = [axis.labels for axis in axes if not axis.is_constant]
    return int(group_codes(varying).max(initial=0)) + 1 if varying else 1


def without_side_columns(figures: Figures, may_be_areas: bool, notes: list[str]) -> Figures:
    """Beside columns that are plainly the people, those with other names are areas if they add up to them."""
    for place in [axis.place for axis in figures.free_axes if axis.origin == "header"]:
        axis = next((axis for axis in figures.free_axes if axis.place == place), None)
        if axis is None or axis.is_constant or "" not in axis.labels.values:
            continue
        sums = figures.sums(axis.labels)
        whole = sums.pop("")
        ages, sexes = (figures.axis_of(role) for role in ("age", "sex"))
        is_plain = axis.labels.is_blank
        # `Total` may stand alone beside columns that have all the detail.
        is_bare = any(
            each and each.labels.take(is_plain).values in (["0+"], ["both"]) and not each.is_constant
            for each in (ages, sexes)
        )
        adds_up = len(sums) > 1 and 0.98 * whole <= sum(sums.values()) <= 1.02 * whole
        if not is_bare and not (adds_up and may_be_areas) and not (may_be_areas and len(sums) > 5):
            notes.append(f"columns not used: {shown(sums)}")
            figures = figures.take(is_plain)
    return figures


def place_leftovers(figures: Figures, table: Table, open_columns: list[str], notes: list[str]) -> Figures:
    """Give a role to each axis that is needed to tell figures apart. `open_columns` are those that one could fill."""
    while figures.free_axes and (count := distinct_count(keys := key_axes(figures, table))) < len(figures):
        gains = {axis: distinct_count([*keys, axis]) - count for axis in figures.free_axes if _may_be_key(axis, keys)}
        # One that settles only a few repeats is no dimension of the table.
        useful = [axis for axis, gain in gains.items() if gain > (len(figures) - count) / 100]
        if not useful:
            _refuse_if_remarks_differ(figures, keys)
            break
        needed = max(gains[axis] for axis in useful)
        axis = min((each for each in useful if gains[each] >= 0.9 * needed), key=_plainness)
        unfilled = [name for name in open_columns if not figures.axis_of(name)]
        twins = [each for each in useful if _are_nearly_twins(axis, each)]
        hints = _hints_about(axis, twins)
        if "version" in hints:
            axis = max([axis, *twins], key=lambda each: len(each.labels.values))
        figures = _placed(figures, axis, hints, table, unfilled, notes)
    return figures


def _may_be_key(axis: Axis, keys: list[Axis]) -> bool:
    """A row's number or a series' code tells everything apart, and says nothing."""
    dimensions = [key for key in keys if key.role in ("age", "sex") and not key.is_constant]
    is_serial = any(axis.labels.determines(key.labels) for key in dimensions) and len(axis.labels.values) > 2
    is_flag = all(text_of(label).lower() in ("true", "false", "") for label in axis.labels.values)
    return not (axis.is_constant or is_serial or is_flag or is_remark(axis.heading))


def _plainness(axis: Axis) -> tuple[bool, bool, int]:
    return "code" in hints_of(axis.heading), all(map(is_number, axis.labels.values)), len(axis.labels.values)


def _are_nearly_twins(one: Axis, other: Axis) -> bool:
    fewer, more = sorted([one.labels, other.labels], key=lambda labels: len(labels.values))
    return len(more.values) < 1.2 * len(fewer.values) and more.determines(fewer)


def _hints_about(axis: Axis, twins: list[Axis]) -> set[str]:
    """Return what its heading and its labels, and those of its codes, suggest that it is."""
    hints = {hint for twin in twins for hint in hints_of(twin.heading)}
    labels = [label for twin in twins for label in twin.labels.values[:MOST_CATEGORIES]]
    meanings = {meaning for label in labels for meaning in words.meanings_of(label)}
    if "area" not in hints and len(axis.labels.values) < 12 and meanings & {"kind_of_people", "over_category"}:
        hints.add("category")
    return hints | {"version"} if "area" not in hints and "over_version" in meanings else hints


def _refuse_if_remarks_differ(figures: Figures, keys: list[Axis]) -> None:
    """A remark such as `Source` may be all that tells figures apart."""
    if figures.axis_of("record_type") or figures.axis_of("source_year"):
        return
    for axis in figures.free_axes:
        if len(axis.labels.values) < 20 and distinct_count([*keys, axis]) == len(figures) > 1.2 * distinct_count(keys):
            raise _undecided(figures, axis, "these may be versions of the table")


def _placed(
    figures: Figures, axis: Axis, hints: set[str], table: Table, unfilled: list[str], notes: list[str]
) -> Figures:
    labels = axis.labels.values
    people = [label for label in labels if facets_of(label).is_understood or "people" in facets_of(label).meanings]
    if "version" in hints and table.name == "population" and not figures.axis_of("version"):
        notes.append(f"each of {shown(labels)} has censuses of its own")
        return figures.with_role_set("version", [axis])
    # Series that are all of people, in a table with no areas, can be kept apart as if they were areas.
    if "measure" in hints and table.value == "person_count" and (people != labels or "area_id" not in unfilled):
        if len(people) != 1:
            raise _undecided(figures, axis, "it has several measures")
        notes.append(f"not used: {shown(label for label in labels if label not in people)}")
        return figures.take(axis.labels.is_among(people))
    if not hints & {"area", "category"} and table.value == "person_count":
        if "sex" in table.columns and not figures.axis_of("sex") and not people:
            refuse_if_sexes(figures, axis)
        _refuse_if_alike(figures, axis)
        if not figures.axis_of("census_id") and all(map(is_year, labels)):
            raise LayoutError(
                f"its {axis.described} has {shown(labels)}, which could be years or the codes of areas. "
                "If they are areas, write area_id in place of census_id",
                columns={"census_id": axis.name},
            )
    if axis.origin in ("sheet", "title") and sum(map(_is_numbered, labels)) > len(labels) / 2:
        raise _undecided(figures, axis, "nothing says how they differ")
    has_subgroups = "subgroup" in table.columns and len(labels) <= MOST_CATEGORIES
    role = "area_id" if _nests_with_areas(figures, axis) else next(iter(unfilled), None)
    if has_subgroups and ("category" in hints or (role is None and any(map(means_everybody, labels)))):
        notes.append(f"read as subgroups: {axis.described}")
        return with_subgroups(figures, axis)
    if role is None:
        raise _undecided(
            figures, axis, "it does not say whether these are parts of the people or versions of the table"
        )
    if axis.heading and "area" not in hints:
        notes.append(f"read as {'areas' if role == 'area_id' else role}: {axis.described}")
    if axis.origin != "stub" or any(each.role and each.place == axis.place for each in figures.axes):
        # Words such as `Total` have been taken from its labels.
        names = axis.labels.map(lambda name: name if name != "" else "Total")
        return figures.with_axis_replaced(axis, replace(axis, role=role, labels=names))
    depths = [each for each in figures.free_axes if role == "area_id" and axis.outline and each.outline == axis.outline]
    return figures.with_role_set(role, depths or [axis])


def _nests_with_areas(figures: Figures, axis: Axis) -> bool:
    """Say whether its labels hold the areas or lie within them, rather than come again in each."""
    areas = [each for each in figures.axes if each.role == "area_id"]
    area_count, label_count, pair_count = distinct_count(areas), len(axis.labels.values), distinct_count([*areas, axis])
    is_beside = bool(areas) and axis.origin == areas[-1].origin != "header"
    is_nested = bool(areas) and pair_count < 1.5 * max(area_count, label_count)
    return is_nested or (is_beside and pair_count < 0.6 * area_count * label_count)


def _refuse_if_alike(figures: Figures, axis: Axis) -> None:
    sums = figures.sums(axis.labels)
    if 1000 < max(sums.values()) < 1.03 * min(sums.values()) and not any(facets_of(label).is_total for label in sums):
        raise _undecided(figures, axis, "these have so nearly the same people that they may be versions of the table")


def _is_numbered(name: Cell) -> bool:
    """As `Table 2` and `Sheet1` are."""
    return bool(words.meanings_of(name) & {"table"}) or sum(map(str.isalpha, text_of(name))) < 2


def _undecided(figures: Figures, axis: Axis, cause: str) -> LayoutError:
    labels = axis.labels.values
    if axis.origin in ("sheet", "title"):
        return LayoutError(f"its sheets are {shown(figures.sheets.values)}, and {cause}. Choose one", sheet=TO_FILL_IN)
    return LayoutError(
        f"its {axis.described} has {shown(labels)}, and {cause}. Keep one with `where`, or name it under `columns` "
        "as subgroup",
        where={axis.name: TO_FILL_IN},
    )
