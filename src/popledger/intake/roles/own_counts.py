"""In a table of deaths, migrants or subscribers, tells its own counts from the people and rates printed beside them."""

from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.refusal import TO_FILL_IN, LayoutError, shown
from popledger.intake.spec.column_names import column_named
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Table
from popledger.intake.values.cells import Cell, text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.words import words_of

# Columns by sex are the parts of another if they come this near to it, as some may be of unknown sex.
ADDS_UP_WITHIN = 0.02


def only_own_counts(figures: Figures, table: Table, settings: FileSettings, notes: list[str]) -> Figures:
    """Leave out the columns that count something else, unless a setting has named the right ones."""
    if settings.value or table.value in settings.columns:
        return figures
    for place in [axis.place for axis in figures.free_axes if axis.origin == "header" and not axis.is_constant]:
        axis = figures.named(place)
        others = _other_columns(figures, axis, table)
        if others and len(others) < len(axis.labels.values):
            notes.append(f"columns not used: {shown(others)}")
            figures = figures.take(~axis.labels.is_among(others))
    if "age" in table.columns and not settings.table and all(map(_says_population, figures.columns.values)):
        raise LayoutError(
            f"its figures are {shown(figures.columns.values)}, and it has no column {table.value}. If they are its "
            f"{table.name} all the same, say so",
            table=table.name,
        )
    return figures


def _other_columns(figures: Figures, axis: Axis, table: Table) -> list[Cell]:
    """Return all but the columns that name the table's count, or with none of those, the people and the rates."""
    labels = axis.labels.values
    others = [label for label in labels if _says_population(label) or _is_rate(figures, axis, label)]
    left = [label for label in labels if label not in others]
    named = [label for label in left if _names_count(label, table)]
    events = named or [label for label in left if "event" in facets_of(label).meanings]
    # As `Males` and `Total` are, which do not say what they count.
    bare = [label for label in left if not facets_of(label).rest and label not in events]
    # Columns that add up to the count are its parts, by sex or by area.
    unnamed = [label for label in left if label not in events]
    if events and any(parts and _are_parts(figures, axis, parts, events) for parts in (bare, unnamed)):
        return others
    if named:
        return [label for label in labels if label not in named]
    if events and bare and "age" in table.columns:
        raise LayoutError(
            f"its {table.name} could be {shown(events)} or {shown(bare)}, which differ. Name their column",
            columns={str(table.value): TO_FILL_IN},
        )
    return others


def _says_population(label: Cell) -> bool:
    meanings = facets_of(label).meanings
    return "people" in meanings and "event" not in meanings and not facets_of(label).rest


def _is_rate(figures: Figures, axis: Axis, label: Cell) -> bool:
    """Whether it is headed as a rate and has fractions, or is headed as a rate of events. A place may be `Media`."""
    meanings = facets_of(label).meanings
    return "ratio" in meanings and ("event" in meanings or not figures.are_whole(axis.labels.is_among({label})))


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
