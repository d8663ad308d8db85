"""Kinds of people, such as the married or the urban, from one axis or several."""

from dataclasses import replace

from popledger.intake.layout.figures import NEARLY, Axis, Figures
from popledger.intake.spec.column_names import hints_of
from popledger.intake.values import words
from popledger.intake.values.cells import Cell, Cells, text_of
from popledger.intake.values.labels import facets_of, is_total_label


def with_subgroups(figures: Figures, axis: Axis) -> Figures:
    earlier = figures.axis_of("subgroup")
    sums = figures.sums(axis.labels)
    largest = max(sums, key=lambda label: sums[label])
    is_sum = len(sums) > 2 and abs(2 * sums[largest] - sum(sums.values())) <= NEARLY * sums[largest]
    whole = {label for label in sums if is_total_label(label) or label == ""} | (
        {largest} if is_sum or means_everybody(largest) else set()
    )

    def joined(labels: list[Cell]) -> Cell:
        names = [words.parse_subgroup(label) for label in labels]
        return ", ".join(name for name in names if name not in ("all", "")) or "all"

    own = axis.labels.map(lambda label: "all" if label in whole else label)
    labels = Cells.combined([earlier.labels, own] if earlier else [own], joined)
    names = (*earlier.merged_with, earlier.name) if earlier else ()
    without = replace(figures, axes=[each for each in figures.axes if each is not earlier])
    return without.with_axis_replaced(axis, replace(axis, labels=labels, role="subgroup", merged_with=names))


def with_only_kind_as_subgroup(figures: Figures, notes: list[str]) -> Figures:
    """A table whose column or footnote says `Citizenship: Foreign` throughout is not of everybody."""
    stated = [(axis, axis.heading, text_of(axis.labels[0])) for axis in figures.free_axes if axis.is_constant]
    for note in (note for note in figures.short_footnotes if note.count(":") == 1):
        heading, label = note.split(":")
        stated.append((Axis("title", "", "", Cells.constant(label.strip(), len(figures))), heading, label.strip()))
    for axis, heading, label in stated:
        meanings = words.meanings_of(label)
        is_kind = "category" in hints_of(heading) and "kind_of_people" in meanings
        if is_kind and "total" not in meanings:
            notes.append(f"it is only of the subgroup {label!r}")
            figures = with_subgroups(figures if axis in figures.axes else figures.with_axis_replaced(None, axis), axis)
    return figures


def means_everybody(label: Cell) -> bool:
    facets = facets_of(label)
    return (
        label == ""
        or (facets.is_total and len(text_of(label)) > 1)
        or (facets.is_understood and "people" in facets.meanings)
    )
