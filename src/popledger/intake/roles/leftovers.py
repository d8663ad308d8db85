"""Axes that are no age, sex or time: areas, their codes, subgroups, or nothing that tells figures apart."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from popledger.intake.candidate import Candidate
from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.refusal import LayoutError, OtherSubjectError, Remedy, shown, to_choose_sheets, to_keep_one
from popledger.intake.roles.sex_axis import refuse_if_sexes
from popledger.intake.roles.subgroups import means_everybody, with_subgroups
from popledger.intake.spec.column_names import hints_of, is_remark
from popledger.intake.spec.tables import Table
from popledger.intake.values.ages import age_group_of
from popledger.intake.values.cells import Cell, group_codes, text_of
from popledger.intake.values.dates import is_year
from popledger.intake.values.labels import facets_of
from popledger.intake.values.numbers import is_number
from popledger.intake.values.words import meanings_of, meanings_of_all

MOST_SUBGROUPS = 300
# Among more labels than these, a word such as `Foreign` or `Source` is likelier part of a name.
MOST_KINDS_OF_PEOPLE, MOST_VERSIONS = 11, 19
# An axis that settles less than this share of the repeated labels is no dimension of the table.
LEAST_SETTLED_SHARE = 0.01
# Names settle nearly as many repeats as their codes do, as only a few are shared.
AS_MANY_AS_CODES = 0.9
# Twins, and labels that hardly repeat, differ in number by less than this factor.
NEARLY_AS_MANY = 1.2
# Variants of one projection differ by less than this. Real areas almost never do, unless they are tiny.
SAME_POPULATION_WITHIN, TOO_FEW_TO_TELL = 0.03, 1000
# Areas within others have about one parent each.
MOST_PARENTS_PER_AREA = 1.5


@dataclass(frozen=True)
class Leftover:
    """An axis that is needed to tell figures apart, and has no role yet."""

    figures: Figures
    axis: Axis
    hints: set[str]  # what its heading and its labels suggest that it is
    open_columns: list[str]  # those of the table that it could fill
    candidate: Candidate

    @property
    def labels(self) -> list[Cell]:
        return self.axis.labels.values

    @property
    def labels_of_people(self) -> list[Cell]:
        return [each for each in self.labels if facets_of(each).is_understood or "people" in facets_of(each).meanings]

    def with_only(self, kept: list[Cell]) -> Figures:
        left_out = (label for label in self.labels if label not in kept)
        self.candidate.notes.append(f"not used, in its {self.axis.described}: {shown(left_out)}")
        return self.figures.take(self.axis.labels.is_among(kept))


def place_leftovers(figures: Figures, open_columns: list[str], candidate: Candidate) -> Figures:
    """Give a role to each axis that is needed to tell figures apart, the most telling first."""
    while figures.free_axes and (count := _distinct_count(keys := _key_axes(figures, candidate.table))) < len(figures):
        possible = [axis for axis in figures.free_axes if _could_be_dimension(axis, keys)]
        gains = {axis: _distinct_count([*keys, axis]) - count for axis in possible}
        useful = [axis for axis in possible if gains[axis] > LEAST_SETTLED_SHARE * (len(figures) - count)]
        if not useful:
            _refuse_if_remarks_differ(figures, keys)
            break
        best = [axis for axis in useful if gains[axis] >= AS_MANY_AS_CODES * max(gains.values())]
        axis = min(best, key=_prefer_names_to_codes)
        twins = [each for each in useful if _are_nearly_twins(axis, each)]
        hints = _hints_about(axis, twins)
        if "version" in hints:
            axis = max([axis, *twins], key=lambda each: len(each.labels.values))
        unfilled = [name for name in open_columns if not figures.axis_of(name)]
        leftover = Leftover(figures, axis, hints, unfilled, candidate)
        figures = next(placed for rule in RULES if (placed := rule(leftover)) is not None)
    return figures


def _key_axes(figures: Figures, table: Table) -> list[Axis]:
    roles = (*table.key, "figure", "version", "record_type", "source_year")
    return [axis for axis in figures.axes if axis.role in roles]


def _distinct_count(axes: list[Axis]) -> int:
    varying = [axis.labels for axis in axes if not axis.is_constant]
    return int(group_codes(varying).max(initial=0)) + 1 if varying else 1


def _could_be_dimension(axis: Axis, keys: list[Axis]) -> bool:
    """Whether this axis could be a dimension. Row numbers, flags and remarks cannot."""
    dimensions = [key for key in keys if key.role in ("age", "sex") and not key.is_constant]
    is_serial = any(axis.labels.determines(key.labels) for key in dimensions) and len(axis.labels.values) > 2
    is_flag = all(text_of(label).lower() in ("true", "false", "") for label in axis.labels.values)
    return not (axis.is_constant or is_serial or is_flag or is_remark(axis.heading))


class _Obscurity(NamedTuple):
    is_headed_as_code: bool
    is_all_numbers: bool
    label_count: int


def _prefer_names_to_codes(axis: Axis) -> _Obscurity:
    labels = axis.labels.values
    return _Obscurity("code" in hints_of(axis.heading), all(map(is_number, labels)), len(labels))


def _are_nearly_twins(one: Axis, other: Axis) -> bool:
    fewer, more = sorted([one.labels, other.labels], key=lambda labels: len(labels.values))
    return len(more.values) < NEARLY_AS_MANY * len(fewer.values) and more.determines(fewer)


def _hints_about(axis: Axis, twins: list[Axis]) -> set[str]:
    """Return what its heading and its labels, and those of its codes, suggest that it is."""
    hints = {hint for twin in twins for hint in hints_of(twin.heading)}
    labels = [label for twin in twins for label in twin.labels.values[:MOST_SUBGROUPS]]
    meanings = meanings_of_all(labels)
    # As in `Northland Region`.
    if sum(map(_names_a_level, labels)) > len(labels) / 2 and axis.origin != "sheet":
        hints.add("area")
    if "area" in hints:
        return hints
    if len(axis.labels.values) <= MOST_KINDS_OF_PEOPLE and meanings & {"kind_of_people", "over_category"}:
        hints.add("category")
    if len(axis.labels.values) <= MOST_KINDS_OF_PEOPLE and {"urban", "rural"} <= meanings:
        hints.add("locality")
    return hints | {"version"} if "over_version" in meanings else hints


def _names_a_level(text: Cell) -> bool:
    return any(meaning.startswith("level_") for meaning in meanings_of(text))


def _refuse_if_remarks_differ(figures: Figures, keys: list[Axis]) -> None:
    """A remark such as `Source` may be all that tells figures apart."""
    if figures.axis_of("record_type") or figures.axis_of("source_year"):
        return
    has_many_repeats = len(figures) > NEARLY_AS_MANY * _distinct_count(keys)
    for axis in figures.free_axes if has_many_repeats else []:
        if len(axis.labels.values) <= MOST_VERSIONS and _distinct_count([*keys, axis]) == len(figures):
            raise _undecided(figures, axis, "these may be versions of the table")


def as_versions(leftover: Leftover) -> Figures | None:
    """Keep the median of a projection's variants. With no median, each variant has censuses of its own."""
    figures, labels = leftover.figures, leftover.labels
    if "version" not in leftover.hints or leftover.candidate.table.name != "population" or figures.axis_of("version"):
        return None
    if len(medians := [label for label in labels if "median" in meanings_of(label)]) == 1:
        return leftover.with_only(medians)
    leftover.candidate.notes.append(f"each of {shown(labels)} has censuses of its own")
    return figures.with_role_set("version", [leftover.axis])


def as_measures(leftover: Leftover) -> Figures | None:
    """Keep the one measure that is people. Several such, in a table with no areas, are kept apart as if areas."""
    people = leftover.labels_of_people
    if "measure" not in leftover.hints or leftover.candidate.table.value != "person_count":
        return None
    if people == leftover.labels and "area_id" in leftover.open_columns:
        return None
    if len(people) != 1:
        raise _undecided(leftover.figures, leftover.axis, "it has several measures")
    return leftover.with_only(people)


def refuse_lookalikes(leftover: Leftover) -> None:
    """Unless a heading says that they are areas or kinds of people, labels may be sexes, variants or years."""
    figures, axis, table = leftover.figures, leftover.axis, leftover.candidate.table
    if leftover.hints & {"area", "category"} or table.value != "person_count":
        return
    if "sex" in table.columns and not figures.axis_of("sex") and not leftover.labels_of_people:
        refuse_if_sexes(figures, axis)
    if _look_like_versions(figures.sums(axis.labels)):
        raise _undecided(figures, axis, "these have so nearly the same people that they may be versions of the table")
    if not figures.axis_of("census_id") and all(map(is_year, leftover.labels)):
        raise LayoutError(
            f"its {axis.described} has {shown(leftover.labels)}, which could be years or the codes of areas",
            Remedy("they are years", {"columns": {"census_id": axis.name}}),
            Remedy("they are areas", {"columns": {"area_id": axis.name}}),
        )


def _look_like_versions(people_by_label: dict[Cell, float]) -> bool:
    """Whether the labels repeat one population, as `Low`, `Medium` and `High` do."""
    largest, smallest = max(people_by_label.values()), min(people_by_label.values())
    has_total = any(facets_of(label).is_total for label in people_by_label)
    return TOO_FEW_TO_TELL < largest < (1 + SAME_POPULATION_WITHIN) * smallest and not has_total


def refuse_generic_sheets(leftover: Leftover) -> None:
    labels = leftover.labels
    if leftover.axis.origin in ("sheet", "title") and sum(map(_is_generic_sheet_name, labels)) > len(labels) / 2:
        raise _undecided(leftover.figures, leftover.axis, "nothing says how they differ")


def _is_generic_sheet_name(name: Cell) -> bool:
    """Whether the name only numbers the sheet, like `Table 2` or `Sheet1`."""
    return "table" in meanings_of(name) or sum(map(str.isalpha, text_of(name))) < 2


def as_subgroups(leftover: Leftover) -> Figures | None:
    if "subgroup" not in leftover.candidate.table.columns or len(leftover.labels) > MOST_SUBGROUPS:
        return None
    has_no_other_role = _role_of(leftover) is None and any(map(means_everybody, leftover.labels))
    if "category" not in leftover.hints and not has_no_other_role:
        return None
    leftover.candidate.notes.append(f"read as subgroups: {leftover.axis.described}")
    return with_subgroups(leftover.figures, leftover.axis)


def as_total_of_kinds(leftover: Leftover) -> Figures | None:
    """Of deaths by cause or births by order, keep the total, since their tables have no subgroups."""
    candidate = leftover.candidate
    has_no_kinds = candidate.is_inferred or (candidate.table.holds == "events" and candidate.table.topic)
    if not has_no_kinds or not leftover.hints & {"category", "locality"}:
        return None
    if len(totals := [label for label in leftover.labels if means_everybody(label)]) != 1:
        cause = f"its {leftover.axis.described} has {shown(leftover.labels)}, and no total of them"
        raise (
            OtherSubjectError(cause)
            if candidate.is_inferred
            else _undecided(leftover.figures, leftover.axis, "no total")
        )
    return leftover.with_only(totals)


def as_areas_or_names(leftover: Leftover) -> Figures:
    """The last resort: areas, or the names of a table's schedules."""
    figures, axis, role = leftover.figures, leftover.axis, _role_of(leftover)
    if role is None:
        raise _undecided(figures, axis, "it does not say whether these are parts of the whole or versions of it")
    if leftover.candidate.is_inferred and "area" not in leftover.hints and not _title_speaks_of_areas(leftover):
        raise _undecided(figures, axis, "nothing says that these are areas", role)
    if axis.heading and "area" not in leftover.hints:
        leftover.candidate.notes.append(f"read as {'areas' if role == 'area_id' else role}: {axis.described}")
    if axis.origin != "stub" or any(each.role and each.place == axis.place for each in figures.axes):
        # Words such as `Total` have been taken from its labels.
        names = axis.labels.map(lambda name: name if name != "" else "Total")
        return figures.with_axis_replaced(axis, replace(axis, role=role, labels=names))
    depths = [each for each in figures.free_axes if role == "area_id" and axis.outline and each.outline == axis.outline]
    return figures.with_role_set(role, depths or [axis])


RULES = (
    *(as_versions, as_measures, refuse_lookalikes, refuse_generic_sheets),
    *(as_subgroups, as_total_of_kinds, as_areas_or_names),
)


def _title_speaks_of_areas(leftover: Leftover) -> bool:
    """Whether a title names a level of areas, as `by province` does, and no kinds that the labels could be instead."""
    titles = leftover.figures.main_titles
    has_kinds = any("over_category" in meanings_of(title) for title in titles)
    return any(map(_names_a_level, titles)) and not leftover.axis.heading and not has_kinds


def _role_of(leftover: Leftover) -> str | None:
    return "area_id" if _nests_with_areas(leftover.figures, leftover.axis) else next(iter(leftover.open_columns), None)


def _nests_with_areas(figures: Figures, axis: Axis) -> bool:
    """Whether its labels hold the areas or lie within them, rather than come again in each."""
    if not (areas := [each for each in figures.axes if each.role == "area_id"]):
        return False
    most_labels = max(_distinct_count(areas), len(axis.labels.values))
    return _distinct_count([*areas, axis]) < MOST_PARENTS_PER_AREA * most_labels


def _undecided(figures: Figures, axis: Axis, cause: str, role: str = "subgroup") -> LayoutError:
    if axis.origin in ("sheet", "title"):
        names = figures.sheets.values
        remedies = [to_choose_sheets([text_of(name)]) for name in names]
        return LayoutError(f"its sheets are {shown(names)}, and {cause}", *remedies)
    if (
        not figures.axis_of("age")
        and sum(map(bool, map(age_group_of, axis.labels.values))) > len(axis.labels.values) / 2
    ):
        role = "age"
    what = {"age": "ages", "subgroup": "kinds of people", "area_id": "areas"}.get(role, "the names of its series")
    return LayoutError(
        f"its {axis.described} has {shown(axis.labels.values)}, and {cause}",
        Remedy(f"they are {what}", {"columns": {role: axis.name}}),
        *to_keep_one(axis.name, axis.labels.values),
    )
