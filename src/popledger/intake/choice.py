"""Chooses which input table a file holds: each candidate is read, and the one that is proved is used."""

from dataclasses import dataclass, replace

from popledger.errors import InputError, did_you_mean, listed
from popledger.intake.candidate import Candidate, Reason, TableFile
from popledger.intake.formats import geojson
from popledger.intake.formats.sheet import Sheet
from popledger.intake.recognition import table_headed, table_hinted, table_named, tables_spoken_of
from popledger.intake.refusal import LayoutError, NotThisTableError, OtherSubjectError, Remedy
from popledger.intake.sheet_choice import read_best_sheets
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import TABLES, Table
from popledger.intake.tidy.part import Part
from popledger.intake.values.cells import fold

POPULATION = TABLES["population"]


@dataclass
class UnprovedError(Exception):
    """No candidate passed, or several did. This is the one to report."""

    candidate: Candidate
    error: LayoutError


def read_tables(file: TableFile, settings: FileSettings, notes: list[str], is_trial: bool = False) -> list[Part]:
    """Return a table for each sheet that has the name of one, and one for the other sheets together."""
    sheets = _sheets_to_read(file, settings, notes)
    if len(sheets) == 1 and sheets[0].aliases:
        settings = _with_new_headings(settings, sheets[0])
    blank = Candidate(file, POPULATION, Reason.DEFAULT, settings, is_trial)
    by_table: dict[str | None, list[Sheet]] = {}
    for sheet in sheets:
        by_table.setdefault(_own_table(blank, sheet), []).append(sheet)
    parts = []
    for own_table, group in by_table.items():
        named = TABLES[own_table] if own_table else _named_table(file, sheets, settings)
        try:
            candidate, found = _read(_as(blank, named, Reason.NAME), group) if named else _choose(blank, group)
        except UnprovedError as failure:
            if not isinstance(failure.error, NotThisTableError) or own_table or len(by_table) == 1:
                raise
            notes.append(f"{file.name}: sheets that hold no table: {listed([sheet.name for sheet in group])}.")
            continue
        parts += [replace(part, draft=candidate.draft, parents=group[0].parents) for part in found]
        if found:
            first_notes = [f"read as {candidate.table.name}"] if own_table or not named else []
            place = candidate.place if len(by_table) > 1 else file.name
            notes += [f"{place}: {note}." for note in [*first_notes, *candidate.notes]]
    return parts


def _choose(blank: Candidate, sheets: list[Sheet]) -> tuple[Candidate, list[Part]]:
    """Try the table that the headings or the name suggest, then the population, then what the file speaks of."""
    headed, hinted = table_headed(sheets, blank.settings), table_hinted(blank.file.name, blank.file.stem)
    likeliest = [_as(blank, headed, Reason.HEADINGS)] if headed else []
    likeliest += [_as(blank, hinted, Reason.NAME)] if hinted else []
    failures: list[UnprovedError] = []
    proved: list[tuple[Candidate, list[Part]]] = []
    for candidate in [*likeliest, _as(blank, POPULATION, Reason.DEFAULT)]:
        try:
            _, parts = _read(candidate, sheets)
        except UnprovedError as failure:
            if not isinstance(failure.error, NotThisTableError):
                raise
            failures.append(failure)
            # A file with another table's headings is not the population, unless its figures belie those headings.
            if candidate.table is headed and not isinstance(failure.error, OtherSubjectError):
                break
            continue
        if not any(part.may_be_exposure for part in parts):
            return candidate, parts
        proved.append((candidate, parts))
    for table in (table for table in tables_spoken_of(sheets, blank.file.stem) if table is not headed):
        try:
            proved.append(_read(_as(blank, table, Reason.SUBJECT), sheets))
        except UnprovedError as failure:
            failures.append(failure)
    proved = [(candidate, parts) for candidate, parts in proved if parts]
    if len(proved) > 1:
        names = [candidate.table.name for candidate, _ in proved]
        remedies = (Remedy(f"it is its {name} that you want", {"table": name}) for name in names)
        raise UnprovedError(blank, LayoutError(f"it can be read as {' or as '.join(names)}", *remedies))
    if not proved:
        raise _summed_up(failures)
    return proved[0]


def _summed_up(failures: list[UnprovedError]) -> UnprovedError:
    """Return the failure of a table that the file does seem to hold, or else the reason against each."""
    for failure in reversed(failures):
        if not isinstance(failure.error, NotThisTableError):
            failure.error.args = (f"{str(failure.error).rstrip('.')}. It was tried as {failure.candidate.table.name}",)
            headed = (each for each in failures if each.candidate.reason is Reason.HEADINGS)
            failure.error.remedies += [remedy for each in headed for remedy in each.error.remedies]
            return failure
    first, *others = failures
    reasons = {str(first.error): str(first.error).rstrip(".")}
    for other in others:
        reasons.setdefault(str(other.error), f"Nor is it {other.candidate.table.name}: {str(other.error).rstrip('.')}")
    remedies = (remedy for failure in failures for remedy in failure.error.remedies)
    return UnprovedError(first.candidate, NotThisTableError(". ".join(reasons.values()), *remedies))


def _as(blank: Candidate, table: Table, reason: Reason) -> Candidate:
    return replace(blank, table=table, reason=reason, notes=[], draft={"table": table.name})


def _read(candidate: Candidate, sheets: list[Sheet]) -> tuple[Candidate, list[Part]]:
    try:
        return candidate, read_best_sheets(candidate, sheets)
    except LayoutError as error:
        error.remedies = [replace(remedy, table=candidate.table.name) for remedy in error.remedies]
        raise UnprovedError(candidate, error) from None


def _named_table(file: TableFile, sheets: list[Sheet], settings: FileSettings) -> Table | None:
    if settings.table:
        return TABLES[settings.table]
    named = table_named(file.name, file.stem)
    is_map = [sheet.name for sheet in sheets] == [geojson.NAME]
    return TABLES["boundaries"] if is_map and named is not TABLES["cdr_cells"] else named


def _own_table(blank: Candidate, sheet: Sheet) -> str | None:
    """Return the table that a sheet is named after. The population may be spread over any number of sheets."""
    table = TABLES.get(fold(sheet.name).replace(" ", "_"))
    if table is None or table is POPULATION or blank.settings.table:
        return None
    try:
        if table.has_everyday_name:
            _read(_as(blank, table, Reason.NAME), [sheet])
    except UnprovedError:
        return None
    return table.name


def _sheets_to_read(file: TableFile, settings: FileSettings, notes: list[str]) -> list[Sheet]:
    chosen = [_sheet_called(wanted, file) for wanted in settings.sheet]
    if not chosen:
        filled = [sheet for sheet in file.sheets if any(column.values != [""] for column in sheet.columns)]
        chosen = [sheet for sheet in filled if not sheet.is_hidden] or filled
        if len(chosen) < len(filled):
            hidden = [sheet.name for sheet in filled if sheet.is_hidden]
            notes.append(f"{file.name}: hidden sheets, which are not read: {listed(hidden)}.")
    if settings.range:
        chosen = [sheet.within(settings.range) for sheet in chosen]
    if settings.header_row == 0:
        chosen = [sheet.with_numbered_columns() if sheet.first_row else sheet for sheet in chosen]
    if not (chosen := [sheet for sheet in chosen if len(sheet)]):
        notes.append(f"{file.name} is empty.")
    return chosen


def _with_new_headings(settings: FileSettings, sheet: Sheet) -> FileSettings:
    """Settings may use the file's own headings where its format has given the columns new ones."""
    aliases = {own: new for own, new in sheet.aliases.items() if own not in sheet.row(0)}
    return replace(
        settings,
        columns={column: [aliases.get(name, name) for name in names] for column, names in settings.columns.items()},
        where={aliases.get(name, name): wanted for name, wanted in settings.where.items()},
    )


def _sheet_called(wanted: str, file: TableFile) -> Sheet:
    by_number = file.sheets[int(wanted) - 1 : int(wanted)] if wanted.isdecimal() else []
    if found := [sheet for sheet in file.sheets if fold(sheet.name) == fold(wanted)] or by_number:
        return found[0]
    titles = [sheet.name for sheet in file.sheets]
    raise InputError(f"{file.name} has no sheet {wanted!r}, only {listed(titles)}.{did_you_mean(wanted, titles)}")
