"""A table that names its dimensions, as a long sheet: a column to each dimension, and a last one of figures."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from popledger.errors import InputError
from popledger.intake.formats import limits
from popledger.intake.formats.sheet import Sheet, cleaned
from popledger.intake.spec.column_names import hints_of
from popledger.intake.values.cells import Cells, fold, text_of
from popledger.intake.values.labels import facets_of, is_total_label
from popledger.reference.countries import country_names

# Origins, marital states and the like are a handful. A longer list under an unknown heading is taken for areas.
MOST_CATEGORIES = 8


@dataclass(frozen=True, eq=False)
class Dimension:
    heading: str
    labels: list[str]
    codes: list[str]
    role: str = ""  # year, area or measure, where the file declares it
    # One to each label, or none at all.
    units: list[str] = field(default_factory=list)
    powers_of_ten: list[int] = field(default_factory=list)
    # The position of the label that each lies within, where the file declares a total or a hierarchy.
    parents: dict[int, int] = field(default_factory=dict)

    @property
    def whole(self) -> int | None:
        """The position of the one label that all the others lie within."""
        tops = set(range(len(self.labels))) - self.parents.keys()
        return tops.pop() if self.parents and len(tops) == 1 else None


def declared_parents(names: list[str], pairs: list[tuple[str, str]], total: str | None) -> dict[int, int]:
    """Return `Dimension.parents` from pairs of a parent and a child, and from the total that holds the rest.

    A download of some rows may name others that it lacks. Then the nearest ancestor that it has is the parent.
    """
    above = {child: parent for parent, child in pairs if parent != child}
    positions = {name: at for at, name in enumerate(names)}
    parents = {}
    for at, name in enumerate(names):
        lineage = [name]
        while lineage[-1] in above and above[lineage[-1]] not in lineage:
            lineage.append(above[lineage[-1]])
        holders = [positions[each] for each in [*lineage[1:], total] if each in positions]
        if holders and name != total:
            parents[at] = holders[0]
    return parents


def cell_count(dimensions: list[Dimension], name: str) -> int:
    count = math.prod(len(dimension.labels) for dimension in dimensions)
    limits.refuse_beyond(limits.MOST_SHEET_CELLS, count * len(dimensions), name, "its number of cells")
    return count


def long_sheet(
    dimensions: list[Dimension], figures: Sequence[Any], titles: list[str], name: str, notes: list[str]
) -> Sheet:
    """Return a row for each of the figures, which run through the last dimension fastest."""
    shape = [len(dimension.labels) for dimension in dimensions]
    if len(figures) != (count := cell_count(dimensions, name)) or not count:
        raise InputError(
            f"{name} has {len(figures):,} figures, but its dimensions ({' x '.join(map(str, shape))}) call for "
            f"{count:,}. It is damaged or cut short: download it again."
        )
    areas = _dimensions_of_areas(dimensions)
    columns = []
    positions = np.indices(shape, np.int32).reshape(len(shape), count)
    for axis, (dimension, position) in enumerate(zip(dimensions, positions, strict=True)):
        heading, labels = _heading(dimension, dimensions), dimension.labels
        whole = None if dimension in areas else dimension.whole
        if whole is not None and _needs_name_of_total(dimension, whole) and _is_largest(figures, shape, axis, whole):
            notes.append(f"{name}: {labels[whole]!r} is the total of {dimension.heading}, as the file declares.")
            with_total = ["Total" if at == whole else label for at, label in enumerate(labels)]
            if hints_of(heading) & {"age", "sex"}:
                labels = with_total
            else:
                # The file's own column stays, for settings that name its labels.
                columns.append(headed(f"{heading} (population group)", with_total, position))
        columns.append(headed(heading, labels, position))
        # Two districts may share a name, even where the file does not say that they are areas.
        needs_codes = dimension.role == "area" or len(set(labels)) < len(labels)
        if needs_codes and dimension.codes != dimension.labels:
            columns.append(headed(f"{heading} code", dimension.codes, position))
    for dimension, position in zip(dimensions, positions, strict=True):
        if any(dimension.units):
            columns.append(headed("unit", dimension.units, position))
        if any(dimension.powers_of_ten):
            columns.append(headed("UNIT_MULT", dimension.powers_of_ten, position))
    columns.append(Cells.of(["value", *figures]).map(cleaned))
    aliases = {dimension.heading: _heading(dimension, dimensions) for dimension in dimensions}
    distinct_titles = tuple(dict.fromkeys(filter(None, map(str.strip, titles))))
    return Sheet("", columns, 0, distinct_titles, aliases=aliases, parents=_parents_by_name_and_code(areas))


def headed(heading: str, cells: Sequence[Any], positions: NDArray[Any]) -> Cells:
    """Return a column of the cells at these positions, below a heading."""
    codes = np.concatenate([[0], positions + 1]).astype(np.int32)
    return Cells([heading, *cells], codes).map(cleaned).take(slice(None))


def _heading(dimension: Dimension, dimensions: list[Dimension]) -> str:
    """Return its declared role, unless another dimension has that role or that heading."""
    rivals = [other for other in dimensions if dimension.role in (other.role, fold(other.heading))]
    return dimension.role if dimension.role and len(rivals) == 1 else dimension.heading


def _dimensions_of_areas(dimensions: list[Dimension]) -> list[Dimension]:
    """Return those that are declared or headed as areas, or else the longest that looks like a list of places."""
    if known := [each for each in dimensions if each.role == "area" or "area" in hints_of(each.heading)]:
        return known
    countries = set(map(fold, country_names().values()))
    likely = [
        each
        for each in dimensions
        if each.parents and not each.role and not hints_of(each.heading)
        if len(each.labels) > MOST_CATEGORIES or countries.intersection(map(fold, each.labels))
    ]
    return sorted(likely, key=lambda each: len(each.labels))[-1:]


def _parents_by_name_and_code(areas: list[Dimension]) -> dict[str, str]:
    """Return the parent of each name and code, unless it has another or none where it occurs again."""
    found: dict[str, set[str]] = defaultdict(set)
    for dimension in areas:
        for names in (dimension.codes, dimension.labels):
            for at, name in enumerate(names):
                found[text_of(name)].add(text_of(names[dimension.parents[at]]) if at in dimension.parents else "")
    return {name: min(parents) for name, parents in found.items() if len(parents) == 1 and "" not in parents}


def _needs_name_of_total(dimension: Dimension, whole: int) -> bool:
    """Whether the label's own words, unlike `Total` or `Both sexes`, do not show that it is a total."""
    label = dimension.labels[whole]
    return not (dimension.role or is_total_label(label) or facets_of(label).is_understood)


def _is_largest(figures: Sequence[Any], shape: list[int], axis: int, at: int) -> bool:
    """Whether no other label has more in all. Files also declare a mere default, such as one of two dates."""
    cube = np.array([each if isinstance(each, int | float) else 0 for each in figures], float).reshape(shape)
    sums = np.nansum(np.moveaxis(cube, axis, 0).reshape(shape[axis], -1), axis=1)
    return bool(sums[at] == sums.max())
