"""Moves and flows in a publisher's own words: which way they go, and between which areas."""

import re
from dataclasses import replace
from itertools import combinations

import numpy as np

from popledger.intake.candidate import Candidate
from popledger.intake.layout.figures import Axis, Figures, Mask
from popledger.intake.refusal import LayoutError, NotThisTableError, Remedy, shown
from popledger.intake.spec.column_names import hints_of
from popledger.intake.spec.tables import Column
from popledger.intake.values.cells import Cell, Cells, fold, text_of
from popledger.intake.values.dates import years_in
from popledger.intake.values.labels import facets_of, is_total_label, without_footnote
from popledger.intake.values.numbers import is_number
from popledger.intake.values.words import meanings_of, meanings_of_all, without_words, words_of

# Two axes are the ends of a move if they share this many names, and this share of the shorter one's.
FEWEST_SHARED_AREAS, LEAST_SHARED = 3, 0.7
# An area that sends and receives more than this share of all is the whole country.
LARGEST_AREA_SHARE = 0.49
# Of everybody, nine in ten usually stay in their area. Of those who move house, up to five in six do.
LEAST_STAYING_SHARE = 0.88
MOST_LABELS_OF_A_CHOICE = 60


def with_choices_from_words(figures: Figures, candidate: Candidate) -> Figures:
    """Fill columns such as `direction` from labels such as `Arrivals` and `Emigrants`, or else from a title."""
    for column in candidate.table.columns.values():
        if column.words and column.name not in candidate.settings.constants:
            figures = _with_choice(figures, column, candidate.notes)
    return figures


def _with_choice(figures: Figures, column: Column, notes: list[str]) -> Figures:
    def choice_of(label: Cell) -> str:
        # `In` and `out` say so only alone, or beside other words that are all understood.
        found = [word for word in words_of(text_of(label)) if "event" in word.meanings or _is_plain(label, column)]
        if column.optional:
            found = list(words_of(text_of(label)))
        choices = {choice for choice, meaning in column.words.items() for word in found if meaning in word.meanings}
        return choices.pop() if len(choices) == 1 else ""

    if named := figures.axis_of(column.name):
        return figures.with_axis_replaced(named, replace(named, labels=named.labels.map(lambda x: choice_of(x) or x)))
    short = [axis for axis in figures.free_axes if len(axis.labels.values) < MOST_LABELS_OF_A_CHOICE]
    axis = max(short, key=lambda axis: len(set(map(choice_of, axis.labels.values)) - {""}), default=None)
    if axis and any(map(choice_of, axis.labels.values)):
        choices = axis.labels.map(choice_of)
        if unused := axis.labels.take(choices.is_blank).values:
            notes.append(f"not used, as they have no one {column.name}: {shown(unused)}")
        rest = replace(axis, labels=axis.labels.map(lambda label: without_words(label, set(column.words.values()))))
        with_choice = figures.with_axis_replaced(axis, replace(axis, labels=choices, role=column.name), rest)
        return with_choice.take(~choices.is_blank)
    in_titles = {choice: title for title in figures.main_titles if (choice := choice_of(title))}
    if len(in_titles) != 1:
        return figures
    [(choice, title)] = in_titles.items()
    notes.append(f"its {column.name} is taken as `{choice}`, from {shown([title])}")
    return figures.with_axis_replaced(None, Axis("title", "", "", Cells.constant(choice, len(figures)), column.name))


def _is_plain(label: Cell, column: Column) -> bool:
    return not facets_of(without_words(label, set(column.words.values()))).rest and len(words_of(text_of(label))) < 3


def with_ends_of_moves(figures: Figures, candidate: Candidate) -> Figures:
    """Give their roles to the two axes that list the same areas, and leave out what is not a flow between them."""
    origin_column = candidate.table.area_columns[0]
    origins, residences = _ends(figures, candidate, origin_column)
    shared = _names_of(origins) & _names_of(residences)
    ends = [replace(axis, labels=axis.labels.map(without_footnote)) for axis in (origins, residences)]
    is_kept = np.ones(len(figures), bool)
    for axis in ends:
        is_area = axis.labels.test(lambda label: fold(label) in shared or fold(label) == "abroad")
        names = figures.columns if axis.origin == "header" else axis.labels
        if unused := names.take(~is_area).values:
            candidate.notes.append(f"not used, as they are not areas on both axes: {shown(unused)}")
        is_kept &= is_area
    pairs = Cells.combined([axis.labels for axis in ends], lambda pair: fold(pair[0]) == fold(pair[1]))
    is_within = pairs.is_among({True})
    if origin_column == "previous_area_id" and _may_count_only_movers(figures.take(is_kept), is_within[is_kept]):
        is_kept &= ~is_within
        candidate.notes.append(
            "it seems to count movers and not those who stayed, so moves within an area are not used"
        )
    figures = figures.with_axis_replaced(origins, replace(ends[0], role=origin_column))
    figures = figures.with_axis_replaced(residences, replace(ends[1], role="area_id")).take(is_kept)
    _refuse_whole_among_areas(figures, origin_column)
    return figures


def _ends(figures: Figures, candidate: Candidate, origin_column: str) -> tuple[Axis, Axis]:
    """Return the axis of origins and that of destinations."""
    if (stated := figures.axis_of(origin_column)) and (names := candidate.settings.columns.get("area_id")):
        return stated, figures.named(names[0])
    axes = [axis for axis in figures.axes if axis.role in (None, origin_column)]
    pairs = [pair for pair in combinations(axes, 2) if _are_ends(*pair)]
    if not pairs:
        raise NotThisTableError("no two of its axes list the same areas")
    one, other = min(pairs, key=lambda pair: all(map(is_number, pair[0].labels.values)))
    is_of_births = any("birthplace" in meanings_of(text) for text in [one.heading, other.heading, *figures.main_titles])
    if is_of_births != (origin_column == "birth_area_id"):
        raise NotThisTableError(f"{'it speaks' if is_of_births else 'nothing speaks'} of the place of birth")
    leanings = [_leaning(axis) for axis in (one, other)]
    if leanings[0] != leanings[1]:
        return (one, other) if leanings[0] > leanings[1] else (other, one)
    raise LayoutError(
        f"nothing says whether people moved from its {one.described} to its {other.described}, or the other way",
        *(
            Remedy(f"they moved from its {a.described}", {"columns": {origin_column: a.name, "area_id": b.name}})
            for a, b in ((one, other), (other, one))
        ),
    )


def _leaning(axis: Axis) -> int:
    """Return 1 if its heading speaks of origins, -1 if of destinations, and 0 if of both or neither."""
    hints = hints_of(axis.heading)
    return ("origin" in hints) - ("destination" in hints)


def _names_of(axis: Axis) -> set[str]:
    labels = (label for label in axis.labels.values if not is_total_label(label))
    return {
        fold(without_footnote(label)) for label in labels if not facets_of(label).dimensions or is_number(label)
    } - {""}


def _are_ends(one: Axis, other: Axis) -> bool:
    fewer, more = sorted(map(_names_of, (one, other)), key=len)
    is_crossed = not one.labels.determines(other.labels)
    return len(fewer & more) >= max(FEWEST_SHARED_AREAS, LEAST_SHARED * len(fewer)) and is_crossed


def _may_count_only_movers(figures: Figures, is_within: Mask) -> bool:
    """Whether its figures are headed as migrants, or else too few of them stay in their area to be everybody."""
    said = meanings_of_all(figures.columns.values) & {"about_migrants", "people"}
    if said:
        return "people" not in said
    return bool(np.nansum(figures.numbers[is_within]) < LEAST_STAYING_SHARE * np.nansum(figures.numbers))


def _refuse_whole_among_areas(figures: Figures, origin_column: str) -> None:
    ends = [figures.sums(axis.labels) for axis in figures.axes if axis.role in (origin_column, "area_id")]
    for label in ends[0]:
        if all(sums.get(label, 0) > LARGEST_AREA_SHARE * sum(sums.values()) for sums in ends):
            raise LayoutError(
                f"{shown([label])} has half of all its figures, so it may be the total of the other areas",
                Remedy("it is their total", {"leave_out": [text_of(label)]}),
            )


def years_between(figures: Figures) -> int | None:
    """Return the years between the two residences, if its words say, or if it has a table for each year."""
    texts = " ".join(
        [*figures.main_titles, *map(text_of, figures.columns.values[:1]), *(a.heading for a in figures.axes)]
    )
    if len(stated := set(re.findall(r"(?i)\b(\d\d?) years? (?:ago|earlier|before)", texts))) == 1:
        return int(stated.pop())
    times = figures.axis_of("census_id")
    years = sorted(int(year) for label in (times.labels.values if times else []) for year in years_in(text_of(label)))
    return 1 if len(years) > 2 and years == list(range(years[0], years[-1] + 1)) else None
