"""Chooses the sheets that hold a table. A workbook may also have a cover, percentages, workings and other tables."""

from dataclasses import replace
from typing import NamedTuple

import pandas as pd

from popledger.errors import listed
from popledger.intake.candidate import Candidate
from popledger.intake.formats.sheet import Sheet
from popledger.intake.layout.figures import Figures
from popledger.intake.reading import figures_of, rows_of
from popledger.intake.refusal import LayoutError, NotThisTableError, to_choose_sheets
from popledger.intake.roles.sheets import groups_by_detail, joined
from popledger.intake.tidy.part import Part
from popledger.intake.values.dates import is_year

# A sheet that cannot be read may be a part of the table if it has more than this share of another's cells.
PART_OF_THE_TABLE_ABOVE = 0.5
# Two tables of one population, as by area and by single age, differ by less than this.
SAME_PEOPLE_WITHIN = 0.02


class Reading(NamedTuple):
    candidate: Candidate
    part: Part


def read_best_sheets(candidate: Candidate, sheets: list[Sheet]) -> list[Part]:
    """Return the rows of the most detailed group of sheets that holds the table, and of those for other years."""
    found: dict[str, Figures] = {}
    faults: dict[str, LayoutError] = {}
    notes: dict[str, list[str]] = {sheet.name: [] for sheet in sheets}
    for sheet in sheets:
        try:
            if len(figures := figures_of(sheet, replace(candidate, notes=notes[sheet.name]))):
                found[sheet.name] = figures
        except LayoutError as error:
            faults[sheet.name] = error
    groups = [list(found)] if candidate.settings.sheet and found else groups_by_detail(found)
    try:
        _raise_if_part_is_faulty(candidate, faults, sheets, groups[0] if groups else [])
        if not groups:
            return []
        readings = _best_readings(candidate, groups, found)
    except LayoutError as error:
        if len(sheets) > 1:
            choices = [*groups, *([name] for name, fault in faults.items() if fault.remedies)]
            error.remedies += map(to_choose_sheets, choices)
        raise
    chosen = candidate.sheet_names = [name for each in readings for name in each.candidate.sheet_names]
    candidate.notes += dict.fromkeys(note for name in chosen for note in notes[name])
    if left_out := [sheet.name for sheet in sheets if sheet.name not in chosen]:
        candidate.notes.append(
            f"sheets read: {listed(chosen)}; sheets left out: {listed(left_out)}. To choose, set `sheet` in "
            "popledger.yml"
        )
    candidate.notes += dict.fromkeys(note for each in readings for note in each.candidate.notes)
    # One entry of settings cannot describe several layouts.
    candidate.draft = candidate.draft if readings[1:] else readings[0].candidate.draft
    return [each.part for each in readings]


def _raise_if_part_is_faulty(
    candidate: Candidate, faults: dict[str, LayoutError], sheets: list[Sheet], best: list[str]
) -> None:
    sizes = {sheet.name: int(sheet.filled_counts().sum()) for sheet in sheets} if faults else {}
    for name in sorted(faults, key=lambda name: -sizes[name]):
        is_large = sizes[name] > PART_OF_THE_TABLE_ABOVE * max((sizes[each] for each in best), default=0)
        if not best or candidate.settings.sheet or (is_large and not isinstance(faults[name], NotThisTableError)):
            candidate.sheet_names = [name]
            raise faults[name]


def _best_readings(candidate: Candidate, groups: list[list[str]], found: dict[str, Figures]) -> list[Reading]:
    """Pass over groups that hold another table. A fault in the best group, or in another year, is not passed over."""
    readings: list[Reading] = []
    faults: list[tuple[Candidate, LayoutError]] = []
    for names in groups:
        own = replace(candidate, sheet_names=names, notes=[], draft=_draft_of(candidate, names, found))
        try:
            readings.append(Reading(own, rows_of(joined([found[name] for name in names]), own)))
        except LayoutError as error:
            faults.append((own, error))
            if not readings and not isinstance(error, NotThisTableError):
                faults = faults[-1:]
                break
    # Sheets that are all named by years are parts of one table.
    serious = [(own, fault) for own, fault in faults if not readings or _are_years(own, readings[0].candidate)]
    if serious:
        own, fault = serious[0]
        candidate.sheet_names, candidate.draft = own.sheet_names, own.draft
        raise fault
    best, *others = readings
    kept = [best]
    for other in others:
        if _are_years(best.candidate, other.candidate):
            kept.append(other)
        elif candidate.table.holds in ("people", "events") and candidate.table.topic:
            _refuse_if_rival(best, other)
    for reading in kept if kept[1:] else []:
        _refuse_unless_rows_have_years(reading)
    return kept


def _are_years(*candidates: Candidate) -> bool:
    return all(is_year(name) for candidate in candidates for name in candidate.sheet_names)


def _refuse_unless_rows_have_years(reading: Reading) -> None:
    """A sheet that is alone in its layout is not told from others by its name, so its rows may lack their year."""
    column, names = reading.part.table.time_column, reading.candidate.sheet_names
    if column is None or set(map(str, reading.part.rows[column].unique())) != set(names):
        raise LayoutError(f"its sheets are named by years, but {listed(names, 3)} cannot be joined to the others")


def _refuse_if_rival(best: Reading, other: Reading) -> None:
    """Refuse if a less detailed table by age counts more: the best may be workings, or only some of the people."""
    most, rival = _most_counted(best.part), _counts_by_area(other.part).max()
    if other.part.rows["age"].nunique() > 1 and rival > (1 + SAME_PEOPLE_WITHIN) * most:
        first, second = (listed(each.candidate.sheet_names, 3) for each in (best, other))
        raise LayoutError(
            f"its sheets hold tables of {best.part.table.name} that differ: {second} counts {rival:,.0f}, and the "
            f"more detailed {first} no more than {most:,.0f}"
        )


def _counts_by_area(part: Part) -> "pd.Series[float]":
    """Return the count of each area at each time, and in each subgroup."""
    keys = [name for name in part.table.key if name not in ("age", "sex")]
    return part.rows.groupby(keys, observed=True, dropna=False)[str(part.table.value)].sum()


def _most_counted(part: Part) -> float:
    """Return the largest total, or with none the sum of the areas, though some of those may lie in others."""
    counts = _counts_by_area(part)
    if "" in counts.index.get_level_values("area_id"):
        return float(counts.max())
    return float(counts.groupby(str(part.table.time_column), observed=True, dropna=False).sum().max())


def _draft_of(candidate: Candidate, names: list[str], found: dict[str, Figures]) -> dict[str, object]:
    draft = candidate.draft | ({"sheet": names} if len(candidate.file.sheets) > 1 else {})
    header_rows = found[names[0]].header_rows
    if all(found[name].header_rows == header_rows for name in names) and min(header_rows) > 0:
        draft["header_rows"] = header_rows
    return draft
