"""One file, as rows of the input tables."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

import yaml
from pydantic import TypeAdapter

from popledger.errors import InputError, did_you_mean, listed
from popledger.intake.discovery import SETTINGS_FILE
from popledger.intake.formats import geojson, read_sheets, stem_and_suffix
from popledger.intake.formats.sheet import Sheet
from popledger.intake.reading import Reading
from popledger.intake.recognition import RefusedError, UnrecognisedError, recognise, table_named
from popledger.intake.refusal import TO_FILL_IN, LayoutError, NotThisTableError
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import TABLES
from popledger.intake.tidy.part import Part
from popledger.intake.values.cells import fold


def read_file(path: Path, name: str, settings: FileSettings, notes: list[str]) -> list[Part]:
    """`name` is the file's path within the data folder."""
    settings.refuse_those_of_records(name)
    every_sheet = read_sheets(path, name, settings.encoding, notes)
    sheets = _chosen_sheets(every_sheet, name, settings)
    stem = stem_and_suffix(path)[0]
    named = TABLES[settings.table] if settings.table else table_named(name, stem)
    if [sheet.name for sheet in sheets] == [geojson.NAME] and not settings.table:
        named = named if named is TABLES["cdr_cells"] else TABLES["boundaries"]
    if len(sheets) == 1 and sheets[0].aliases:
        settings = _with_new_headings(settings, sheets[0])
    if not sheets:
        notes.append(f"{name} is empty.")
    by_table: dict[str | None, list[Sheet]] = {}
    for sheet in sheets:
        own = fold(sheet.name).replace(" ", "_")
        by_table.setdefault(own if own in TABLES and own != "population" and not settings.table else None, []).append(
            sheet
        )
    parts = []
    for own_table, group in by_table.items():
        table = TABLES[own_table] if own_table else named or recognise(group, settings)
        reading = Reading(
            table, settings, name, stem, bool(own_table or named), len(sheets) > 1 or len(every_sheet) > 1
        )
        try:
            part = reading.read(group)
        except LayoutError as error:
            if isinstance(error, NotThisTableError) and not own_table and len(by_table) > 1:
                notes.append(f"{name}: sheets that hold no table: {listed([sheet.name for sheet in group])}.")
                continue
            raise _refusal(reading, error) from None
        if part:
            part.draft = reading.draft
            part.parents = group[0].parents
            parts.append(part)
            reading.notes[:0] = [f"read as {table.name}"] * (table is not named)
        notes += [f"{reading.place if len(by_table) > 1 else name}: {note}." for note in reading.notes]
    return parts


def _chosen_sheets(sheets: list[Sheet], name: str, settings: FileSettings) -> list[Sheet]:
    chosen = [_sheet_called(wanted, sheets, name) for wanted in settings.sheet]
    if not chosen:
        filled = [sheet for sheet in sheets if any(cell != "" for column in sheet.columns for cell in column.values)]
        chosen = [sheet for sheet in filled if not sheet.is_hidden] or filled
    if settings.range:
        chosen = [sheet.within(settings.range) for sheet in chosen]
    if settings.header_row == 0:
        chosen = [sheet.with_numbered_columns() if sheet.first_row else sheet for sheet in chosen]
    return [sheet for sheet in chosen if len(sheet)]


def _with_new_headings(settings: FileSettings, sheet: Sheet) -> FileSettings:
    """Settings may use the file's own headings where its format has given the columns new ones."""
    aliases = {own: new for own, new in sheet.aliases.items() if own not in sheet.row(0)}
    return replace(
        settings,
        columns={column: [aliases.get(name, name) for name in names] for column, names in settings.columns.items()},
        where={aliases.get(name, name): wanted for name, wanted in settings.where.items()},
    )


def _sheet_called(wanted: str, sheets: list[Sheet], name: str) -> Sheet:
    by_number = sheets[int(wanted) - 1 : int(wanted)] if wanted.isdecimal() else []
    if found := [sheet for sheet in sheets if fold(sheet.name) == fold(wanted)] or by_number:
        return found[0]
    titles = [sheet.name for sheet in sheets]
    raise InputError(f"{name} has no sheet {wanted!r}, only {listed(titles)}.{did_you_mean(wanted, titles)}")


def _refusal(reading: Reading, error: LayoutError) -> RefusedError:
    is_stray = isinstance(error, NotThisTableError) and not reading.is_named
    separator = ", " if str(error).startswith("row ") and ":" in str(error)[:80] else ": "
    message = re.sub(r"([?.])\.$", r"\1", f"{reading.place}{separator}{error}.")
    if is_stray:
        message += (
            " As it stands, neither its name nor its columns are those of an input table; name it after one, "
            f"or give it `table` or `ignore: true` in {SETTINGS_FILE}."
        )
    if error.remedy:
        entry = as_entry(reading.file_name, error.remedy)
        message += f"\nIn {SETTINGS_FILE}{', with each ? filled in' * (repr(TO_FILL_IN) in entry)}:\n\n{entry}"
    draft = stated_in(reading.settings, _merged(reading.draft, error.remedy))
    return (UnrecognisedError if is_stray else RefusedError)(message.rstrip(), reading.file_name, draft)


def stated_in(settings: FileSettings, draft: dict[str, Any]) -> dict[str, Any]:
    """Return a draft with the settings that the user has already given, which win."""
    given = TypeAdapter(FileSettings).dump_python(settings, exclude_defaults=True, warnings=False)
    return {key: value for key, value in _merged(draft, given).items() if value != {}}


def _merged(first: dict[str, Any], second: dict[str, Any]) -> dict[str, Any]:
    return first | {
        key: _merged(first[key], value) if isinstance(value, dict) and key in first else value
        for key, value in second.items()
    }


def as_entry(name: str, settings: dict[str, Any]) -> str:
    """Return a file's settings as they are written in popledger.yml."""
    return yaml.safe_dump(
        {"files": {name: settings}}, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110
    )
