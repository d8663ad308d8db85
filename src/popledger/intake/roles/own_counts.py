"""In a table of deaths, migrants or subscribers, tells its own counts from the people and rates printed beside them."""

from popledger.intake.candidate import Candidate
from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.refusal import LayoutError, OtherSubjectError, Remedy, shown
from popledger.intake.spec.column_names import column_named, hints_of
from popledger.intake.spec.tables import Table
from popledger.intake.values.cells import Cell, text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.words import words_of

# Columns by sex are the parts of another if they come this near to it, as some may be of unknown sex.
ADDS_UP_WITHIN = 0.02
MOST_MEASURES = 60


def only_own_counts(figures: Figures, candidate: Candidate) -> Figures:
    """Leave out the figures that count something else, unless a setting has named the right ones."""
    table, settings = candidate.table, candidate.settings
    if settings.value or table.value in settings.columns:
        return figures
    for place in [axis.place for axis in figures.free_axes if _may_list_measures(axis, table)]:
        axis = figures.named(place)
        others = _other_measures(figures, axis, table)
        if others and len(others) < len(axis.labels.values):
            candidate.notes.append(f"columns not used: {shown(others)}")
            figures = figures.take(~axis.labels.is_among(others))
        elif others and candidate.is_inferred:
            raise OtherSubjectError(f"its figures are {shown(others)}")
    are_people = table.holds == "events" and all(map(_says_population, figures.columns.values))
    if are_people and not settings.table:
        raise (OtherSubjectError if candidate.is_inferred else LayoutError)(
            f"its figures are {shown(figures.columns.values)}, and it has no column {table.value}",
            Remedy(f"they are its {table.name} all the same", {"table": table.name}),
        )
    return figures


def _may_list_measures(axis: Axis, table: Table) -> bool:
    if axis.is_constant or axis.origin == "header":
        return not axis.is_constant
    hints = hints_of(axis.heading)
    if not table.topic or len(axis.labels.values) > MOST_MEASURES or hints & {"age", "area", "category"}:
        return False
    return "measure" in hints or any(_is_of_subject(label, table) for label in axis.labels.values)


def _other_measures(figures: Figures, axis: Axis, table: Table) -> list[Cell]:
    """Return all but the labels that name the table's count, or with none of those, the people and the rates."""
    labels = axis.labels.values
    others = [label for label in labels if _is_plainly_other(figures, axis, label, table)]
    left = [label for label in labels if label not in others]
    named = [label for label in left if _names_count(label, table)]
    events = named or [label for label in left if _is_of_subject(label, table)]
    # As `Males` and `Total` are, which do not say what they count.
    bare = [label for label in left if not facets_of(label).rest and label not in events]
    # Columns that add up to the count are its parts, by sex or by area.
    unnamed = [label for label in left if label not in events]
    if events and any(parts and _are_parts(figures, axis, parts, events) for parts in (bare, unnamed)):
        return others
    if named and table.value != "person_count":
        return [label for label in labels if label not in named]
    if events and bare and table.holds == "events":
        raise LayoutError(
            f"its {table.name} could be {shown(events)} or {shown(bare)}, which differ",
            *(
                Remedy(f"they are {shown(kept)}", {"leave_out": list(map(text_of, other))})
                for kept, other in ((events, bare), (bare, events))
            ),
        )
    return others


def _is_of_subject(label: Cell, table: Table) -> bool:
    return (f"about_{table.topic}" if table.topic else "event") in facets_of(label).meanings


def _is_plainly_other(figures: Figures, axis: Axis, label: Cell, table: Table) -> bool:
    meanings = facets_of(label).meanings
    if table.topic and ("about_some_events" in meanings or ("event" in meanings and not _is_of_subject(label, table))):
        return True
    # A place may be called `Media`, and has whole counts.
    is_rate = "ratio" in meanings and (
        "event" in meanings or "error" in meanings or not figures.are_whole(axis.labels.is_among({label}))
    )
    return is_rate or (_says_population(label) and table.value != "person_count")


def _says_population(label: Cell) -> bool:
    meanings = facets_of(label).meanings
    return "people" in meanings and "event" not in meanings and not facets_of(label).rest


def _names_count(label: Cell, table: Table) -> bool:
    """Whether it has the name of the table's count, as `Deaths` and `Number of male deaths` do."""
    spellings = [label, facets_of(label).rest, *(word.text for word in words_of(text_of(label)))]
    return any(column_named(each, table) == table.value for each in spellings if each != "")


def _are_parts(figures: Figures, axis: Axis, parts: list[Cell], wholes: list[Cell]) -> bool:
    sums = figures.sums(axis.labels)
    whole = sum(sums[label] for label in wholes)
    detailed = [label for label in parts if facets_of(label).dimensions.get("sex") != "both"]
    detailed = [label for label in detailed if not facets_of(label).is_total]
    return abs(sum(sums[label] for label in detailed or parts) - whole) <= ADDS_UP_WITHIN * abs(whole)
