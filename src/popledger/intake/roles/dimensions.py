"""Takes ages, sexes, localities and times out of the axes, by what their labels say."""

from dataclasses import replace

import numpy as np

from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.refusal import LayoutError, Remedy
from popledger.intake.roles.age_axis import with_bounds_joined
from popledger.intake.roles.wording import BARE_NUMBER, Wording, wording_of
from popledger.intake.spec.column_names import hints_of, key_of
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Table
from popledger.intake.values.cells import Cell, Cells, text_of
from popledger.intake.values.dates import is_year
from popledger.intake.values.labels import facets_of

WHOLES = {"age": "0+", "sex": "both", "locality": "all"}
_CONTRADICTION = "contradiction"
_ALL = {**WHOLES, "locality": "all_localities"}


def columns_of_dimensions(table: Table) -> dict[str, str]:
    columns = {"age": "age", "sex": "sex", "locality": "subgroup", "time": table.time_column}
    return {dimension: column for dimension, column in columns.items() if column and column in table.columns}


def split_dimensions(figures: Figures, table: Table, settings: FileSettings) -> Figures:
    """Return the figures with one axis for each dimension found, and with what is left of the others."""
    columns = columns_of_dimensions(table)
    if "age" in columns:
        figures = with_bounds_joined(figures, settings.columns.get("age", []))
    wanted = {d: column for d, column in columns.items() if not figures.axis_of(column)}
    stated = {d: [figures.named(name) for name in settings.columns.get(column, [])] for d, column in wanted.items()}
    wordings = [wording_of(axis, wanted, stated, table, settings) for axis in figures.free_axes]
    found = []
    for dimension, column in wanted.items():
        offers = [r for r in wordings if dimension in r.said and (not stated[dimension] or r.axis in stated[dimension])]
        offers.sort(key=lambda wording: _preference(wording, dimension), reverse=True)
        for other in [each for each in offers[1:] if dimension == "age" and _only_numbers_things(each, offers[0])]:
            offers.remove(other)
            other.rests = {label: label for label in other.rests}
        if offers and column not in settings.constants:
            found.append(replace(_merged(offers, dimension), role=column))
    rests = [replace(r.axis, labels=r.axis.labels.map(r.rests.__getitem__)) for r in wordings]
    kept = [axis for axis in figures.axes if axis.role]
    figures = replace(figures, axes=[*kept, *found, *(axis for axis in rests if axis.labels.values != [""])])
    return _without_contradictions(figures, found)


def _only_numbers_things(wording: Wording, ages: Wording) -> bool:
    """Say whether numbers that could be ages each have all the ages of another axis, as numbered areas do."""
    labels = wording.axis.labels
    is_bare = "age" not in wording.named and all(BARE_NUMBER.fullmatch(text_of(label)) for label in labels.values)
    return is_bare and not (labels.determines(ages.axis.labels) or ages.axis.labels.determines(labels))


def _without_contradictions(figures: Figures, dimensions: list[Axis]) -> Figures:
    """Where a row of males crosses a column of females there should be no figure."""
    is_void = np.zeros(len(figures), bool)
    for axis in dimensions:
        is_void |= axis.labels.is_among({_CONTRADICTION})
    if (is_filled := is_void & (figures.numbers_or_zero != 0)).any():
        at = int(is_filled.argmax())
        raise LayoutError(
            f"row {figures.rows[at]}, column {text_of(figures.columns[at])}: its labels say both male and female, or "
            "both urban and rural"
        )
    return figures.take(~is_void)


def _preference(wording: Wording, dimension: str) -> tuple[object, ...]:
    """Return a key that is highest for the fullest and plainest of the axes that give one dimension."""
    axis, said = wording.axis, wording.said[dimension]
    read = [value for value in said.values() if dimension in facets_of(value).dimensions or value == "unknown"]
    is_worded = dimension == "age" and not all(
        BARE_NUMBER.fullmatch(text_of(label)) for label in said if said[label] in read
    )
    lower_first = int(axis.place[4:]) if axis.place.startswith("row ") else 0
    is_code = "code" in hints_of(axis.heading)
    return (
        dimension == "time" and key_of(axis.heading) == "censusid",
        bool(read),
        len(set(read)) > 1,
        is_worded,
        not is_code,
        dimension in wording.named,
        len(set(read)),
        lower_first,
        # Of two calendars, the common one has the smaller years.
        -int(text_of(read[0])[:4]) if dimension == "time" and read and is_year(text_of(read[0])[:4]) else 0,
    )


def _differ(*wordings: Wording) -> bool:
    """Say whether two columns of age groups mostly disagree, as ages at two dates do."""
    if any(all(text_of(label).isalnum() for label in each.said["age"]) for each in wordings):
        # Codes such as A04 only seem to be ages.
        return False
    one, other = (each.axis.labels.map(lambda label: each.said["age"].get(label, "")) for each in wordings)  # noqa: B023
    pairs = Cells.combined([one, other], lambda ages: f"{ages[0]} {ages[1]}").values
    groups = [pair.split() for pair in map(str, pairs) if pair.count("-") == 2]
    return sum(first != second for first, second in groups) > len(pairs) / 2


def _merged(offers: list[Wording], dimension: str) -> Axis:
    """Return the first axis, with what it leaves open taken from the others, as from a sheet's name."""
    first, *others = offers
    names = []
    columns = [first.axis.labels.map(lambda label: first.said[dimension].get(label, "Total"))]
    for other in others:
        is_twin = other.axis.origin == "stub" and (
            other.axis.labels.determines(columns[0]) or columns[0].determines(other.axis.labels)
        )
        if is_twin and dimension == "age" and _differ(first, other):
            raise LayoutError(
                f"its {first.axis.described} and {other.axis.described} give different ages",
                *(
                    Remedy(f"its {each.axis.described} goes with the figures", {"columns": {"age": each.axis.name}})
                    for each in (first, other)
                ),
            )
        if not is_twin and not other.axis.is_constant:
            said = other.said[dimension]
            names.append(other.axis.name)
            columns.append(other.axis.labels.map(lambda label: said.get(label, "Total")))  # noqa: B023

    def one(values: list[Cell]) -> Cell:
        given = list(dict.fromkeys(v for v in values if v not in ("Total", _ALL.get(dimension))))
        if len(given) > 1 and dimension in ("sex", "locality"):
            return _CONTRADICTION
        return given[0] if given else WHOLES.get(dimension, "Total")

    labels = Cells.combined(columns, one) if columns[1:] else columns[0].map(lambda value: one([value]))
    return replace(first.axis, labels=labels, merged_with=tuple(names))
