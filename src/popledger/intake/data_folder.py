"""A whole data folder, or one file of it."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa

from popledger.errors import InputError, did_you_mean
from popledger.intake.areas.boundaries import as_boundaries
from popledger.intake.areas.geography import match_areas
from popledger.intake.areas.unmatched import unmatched_areas
from popledger.intake.companions import without_companions
from popledger.intake.discovery import SETTINGS_FILE, folder_files
from popledger.intake.events.files import describe_events, has_events, is_plainly_not_events
from popledger.intake.events.layout import EventFile
from popledger.intake.events.times import with_one_date_order
from popledger.intake.files import read_file
from popledger.intake.formats import LOOSE_SUFFIXES, TABLE_SUFFIXES, stem_and_suffix
from popledger.intake.formats.maps import SIDECAR_SUFFIXES, MapLayer, is_map, read_map
from popledger.intake.formats.statistical import is_statistical
from popledger.intake.kept_readings import KeptReadings
from popledger.intake.microdata.ddi import codebook_of
from popledger.intake.microdata.tables import completed
from popledger.intake.microdata.tabulation import tabulate
from popledger.intake.recognition import table_named
from popledger.intake.refusal import UnrecognisedError
from popledger.intake.remedies import stated_in
from popledger.intake.spec.settings import FileSettings, Settings, examine_settings, read_settings
from popledger.intake.spec.tables import RECORDS, STORED, SUPPLIED
from popledger.intake.tidy.columns import schema_of
from popledger.intake.tidy.part import Part
from popledger.intake.tidy.printed_totals import judge_totals, printed_totals
from popledger.intake.values.cells import fold
from popledger.reference.countries import find_country

_TEXT, _NUMBER, _SOURCE = pa.string(), pa.float64(), {"source_file": pa.string(), "source_row": pa.int64()}
# What the intake found, for the checks and the ledger to judge.
FINDINGS = {
    "subtotals": _SOURCE
    | {"series": _TEXT, "age": _TEXT, "person_count": _NUMBER, "parts": _NUMBER}
    | {"tolerated_count": _NUMBER, "left_out": _TEXT, "suspect": _TEXT},
    "printed_totals": {"census_id": _TEXT, "area_id": _TEXT}
    | {"excess_count": _NUMBER, "left_out": _TEXT, "rounding_unit": _NUMBER},
    "overlaps": {"source_file": _TEXT, "area_id": _TEXT, "sign": _TEXT, "is_strong": pa.bool_()},
    "exported_series": _SOURCE | {"series": _TEXT, "reason": _TEXT},
    "area_names": {"source_file": _TEXT, "area_id": _TEXT, "nearest": _TEXT, "is_unmatched": pa.bool_()},
}
# A file of one of these kinds that is named after a table holds its data, where a script or a backup does not.
UNREAD_DATA_SUFFIXES = {
    *(".accdb", ".db", ".dbf", ".duckdb", ".feather", ".htm", ".html", ".kml", ".kmz", ".mdb", ".numbers", ".rda"),
    *(".rdata", ".rds", ".sas7bdat", ".sqlite", ".topojson", ".xml", ".7z", ".rar", ".tar", ".zip"),
}
Found = Part | EventFile | MapLayer


@dataclass(frozen=True)
class Inputs:
    """Every input table, empty where the folder has none."""

    tables: dict[str, pa.Table]
    findings: dict[str, pa.Table]
    settings: Settings
    notes: list[str]
    event_files: list[EventFile]
    # After one file has been read: its name, and its reading as an entry for popledger.yml.
    drafts: dict[str, dict[str, Any]] = field(default_factory=dict)

    @property
    def empty_tables(self) -> set[str]:
        return {name for name, rows in self.tables.items() if not len(rows)}


def read_folder(folder: Path, kept: KeptReadings | None = None) -> Inputs:
    inputs, faults = examine_folder(folder, kept)
    if faults:
        raise InputError("\n".join(faults))
    return inputs


def examine_folder(folder: Path, kept: KeptReadings | None = None) -> tuple[Inputs, list[str]]:
    """Return what can be read of a folder, and everything that keeps the rest from being read."""
    files = folder_files(folder)
    settings, faults = examine_settings(folder)
    for pattern in settings.files:
        # Call records come and go: a month's files are deleted once it is closed.
        is_of_events = settings.files[pattern].get("table") == "cdr_events" or "cdr_events" in pattern
        if not is_of_events and not any(pattern in settings.patterns_of(name) for name in files):
            faults.append(f"{SETTINGS_FILE}: no file matches {pattern}.{did_you_mean(pattern, files)}")
    notes: list[str] = []
    found: list[Found] = []
    for name, path in without_companions(files, settings, notes).items():
        read = partial(_read_if_data, path, name, settings, notes)
        try:
            found += kept.reading_of(name, settings.of_file(name), notes, read) if kept else read()
        except InputError as error:
            faults.append(str(error))
        except OSError as error:
            faults.append(f"{name} cannot be opened: {error.strerror or error}.")
    if kept:
        kept.forget_the_unused()
    if not found and not faults and not settings.spark.events:
        faults.append(" ".join([f"{folder} holds no rows of data. Start with population.csv.", *notes]))
    inputs = _assembled(found, settings, notes, faults)
    if country := settings.value("country"):
        try:
            find_country(country)
        except InputError as error:
            faults.append(str(error))
    return inputs, faults


def read_one_file(path: Path, table: str | None) -> tuple[list[str], Inputs]:
    """Read a file with the settings of its data folder, and return the tables that it gives."""
    if path.is_dir():
        raise InputError(f"{path} is a folder. Give one of its files.")
    if not path.is_file():
        raise InputError(f"{path} is not a file.")
    if table and table not in SUPPLIED:
        raise InputError(f"There is no input table {table}.{did_you_mean(table, SUPPLIED)}")
    path = path.absolute()
    is_in_subfolder = path.parent.name in SUPPLIED or (path.parent.parent / SETTINGS_FILE).is_file()
    folder = path.parent.parent if is_in_subfolder and not (path.parent / SETTINGS_FILE).is_file() else path.parent
    name, settings = path.relative_to(folder).as_posix(), read_settings(folder)
    notes: list[str] = []
    own = settings.of_file(name)
    parts = _read(path, name, replace(own, table=table or own.table), notes)
    if not parts:
        raise InputError(f"{name} holds no rows of data under its header.")
    faults: list[str] = []
    inputs = _assembled(parts, settings, notes, faults)
    if faults:
        raise InputError("\n".join(faults))
    others = {MapLayer: "boundaries", EventFile: "cdr_events"}
    names = [part.table.name if isinstance(part, Part) else others[type(part)] for part in parts]
    names = [table for table in dict.fromkeys(names) if table in SUPPLIED]
    if names[0] == "areas":
        # The areas that a file only implies have no row in it.
        inputs.tables["areas"] = inputs.tables["areas"].filter(inputs.tables["areas"]["source_row"].is_valid())
    draft = parts[0].draft if isinstance(parts[0], Part) and len(names) == 1 else {}
    return names, replace(inputs, drafts={name: stated_in(own, draft)})


def _read_if_data(path: Path, name: str, settings: Settings, notes: list[str]) -> Sequence[Found]:
    own, (stem, suffix) = settings.of_file(name), stem_and_suffix(path)
    if own.ignore or name == SETTINGS_FILE:
        return []
    if suffix in (".yml", ".yaml") and did_you_mean(name, [SETTINGS_FILE]):
        raise InputError(f"{name}: settings are read from {SETTINGS_FILE} alone. Rename it.")
    if own.table == "cdr_events" or (not own.table and _is_named_as_events(name)):
        if is_plainly_not_events(name):
            notes.append(f"{name} was not read: it is a checksum or a document.")
            return []
        return describe_events(path, name, own, notes)
    if suffix not in TABLE_SUFFIXES | LOOSE_SUFFIXES | {".dat"} and not own.table and not is_map(path):
        advice = "Save it as CSV, xlsx or Parquet."
        if fold(stem).replace(" ", "_") in SUPPLIED and suffix in UNREAD_DATA_SUFFIXES:
            raise InputError(f"{name}: files of this kind cannot be read. {advice}")
        notes.append(f"{name} was not read: it is not a kind of table that popledger knows.")
        return []
    try:
        return _read(path, name, own, notes)
    except InputError as error:
        is_stray = isinstance(error, UnrecognisedError) or "holds no PxWeb" in str(error)
        if suffix in LOOSE_SUFFIXES and is_stray and not settings.patterns_of(name) and not table_named(name, stem):
            notes.append(f"Not read: {error}")
            return []
        raise


def _read(path: Path, name: str, settings: FileSettings, notes: list[str]) -> Sequence[Found]:
    stem, suffix = stem_and_suffix(path)
    if is_map(path) and _is_of_boundaries(name, stem, settings):
        settings.refuse_those_of_records(name)
        return read_map(path, name, settings.sheet, settings.encoding, notes)
    if suffix in SIDECAR_SUFFIXES and path.with_suffix(".shp").is_file():
        raise InputError(f"{name} is one part of a shapefile. Give {path.with_suffix('.shp').name}.")
    table = SUPPLIED[settings.table] if settings.table else table_named(name, stem)
    if table is RECORDS["cdr_events"] or (table is None and has_events(path, name, settings)):
        return describe_events(path, name, settings, notes)
    is_survey = table is None and (is_statistical(path) or suffix == ".dat" or bool(codebook_of(path, name)))
    has_records = table is RECORDS["microdata"] or is_survey
    return (tabulate if has_records else read_file)(path, name, settings, notes)


def _is_named_as_events(name: str) -> bool:
    """A file that is left out would lower every count unseen, so its suffix is no reason to."""
    *folders, file = (re.sub(r"[ -]", "_", part.lower()) for part in name.split("/"))
    is_packed = file.startswith("cdr_events") and file.endswith((".zip", ".gz", ".cdr"))
    return is_packed or any(folder.startswith("cdr_events") for folder in folders)


def _is_of_boundaries(name: str, stem: str, settings: FileSettings) -> bool:
    """A map is boundaries whatever its name, unless it is said to hold another table in its properties."""
    if settings.table:
        return settings.table == "boundaries"
    with suppress(InputError):
        return table_named(name, stem) is not SUPPLIED["cdr_cells"]
    return True


def _assembled(found: Sequence[Found], settings: Settings, notes: list[str], faults: list[str]) -> Inputs:
    parts = [each for each in found if isinstance(each, Part)]
    parts += as_boundaries([each for each in found if isinstance(each, MapLayer)], parts, settings, notes, faults)
    _match_censuses(parts)
    is_projected = bool(settings.value("country")) or any(part.table.name == "scenarios" for part in parts)
    geography = match_areas(parts, notes, may_sum_tops=is_projected)
    faults += geography.faults
    for part in parts:
        judge_totals(part, float(settings.value("ledger.tolerance_pct")))
    event_files = [each for each in found if isinstance(each, EventFile)]
    try:
        event_files = with_one_date_order(event_files)
    except InputError as error:
        faults.append(str(error))
    frames = {
        name: [part.rows for part in parts if part.table.name == name and not part.is_tabulated] for name in STORED
    }
    for name, rows in completed([part for part in parts if part.is_tabulated]):
        frames[name].append(rows)
    frames["areas"].append(geography.implied_areas)
    frames["absent_areas"].append(_not_among(geography.absent_areas, frames["absent_areas"], ["census_id", "area_id"]))
    for part in parts:
        if part.censuses is not None:
            frames["censuses"].append(_not_among(part.censuses, frames["censuses"], ["census_id"]))
    findings = {
        "subtotals": [_with_series(part.subtotals, part) for part in parts if part.subtotals is not None],
        "printed_totals": [printed_totals(part) for part in parts if part.table.name == "population"],
        "overlaps": [geography.overlaps],
        "exported_series": [
            _with_series(rows, part)
            for part in parts
            if part.set_aside is not None
            for rows in (part.set_aside, part.rows.dropna(subset="person_count").drop_duplicates(part.table.key[:-1]))
        ],
        "area_names": [unmatched_areas(geography)],
    }
    return Inputs(
        {name: _as_arrow(frames[name], _held_as(name)) for name in STORED},
        {name: _as_arrow(findings[name], pa.schema(columns)) for name, columns in FINDINGS.items()},
        settings,
        notes,
        event_files,
    )


def _match_censuses(parts: list[Part]) -> None:
    """Identifiers of censuses that differ between files only by case or punctuation take their first spelling."""
    spellings: dict[str, str] = {}
    for part in sorted(parts, key=lambda part: part.table.name != "censuses"):
        if "census_id" in part.rows:
            names = part.rows["census_id"].astype("category")
            matched = {name: spellings.get(fold(name), name) for name in names.cat.categories}
            if any(name != spelling for name, spelling in matched.items()):
                part.rows["census_id"] = names.map(matched)
            spellings = {fold(name): name for name in matched.values()} | spellings


def _not_among(implied: pd.DataFrame, given: list[pd.DataFrame], key: list[str]) -> pd.DataFrame:
    known = {tuple(row) for rows in given for row in rows[key].to_numpy()}
    return implied.loc[[tuple(row) not in known for row in implied[key].to_numpy()]]


def _with_series(rows: pd.DataFrame, part: Part) -> pd.DataFrame:
    rows = rows.reset_index(drop=True)
    first, *others = (rows[name].astype(str) for name in part.table.key if name != "age" and name in rows)
    return rows.assign(series=first.str.cat(pd.concat(others, axis=1), sep=", "))


def _held_as(name: str) -> pa.Schema:
    """Return a table's schema. The population may have millions of rows, so each of its labels is held once."""
    schema, label = schema_of(STORED[name]), pa.dictionary(pa.int32(), _TEXT)
    return pa.schema(each.with_type(label) if name == "population" and each.type == _TEXT else each for each in schema)


def _as_arrow(frames: list[pd.DataFrame], schema: pa.Schema) -> pa.Table:
    def column(rows: pd.DataFrame, wanted: pa.Field) -> pa.Array:
        if wanted.name not in rows or rows[wanted.name].isna().all():
            return pa.nulls(len(rows), wanted.type)
        given = rows[wanted.name].astype("category") if pa.types.is_dictionary(wanted.type) else rows[wanted.name]
        return pa.array(given, from_pandas=True).cast(wanted.type)

    tables = (pa.table([column(rows, each) for each in schema], schema=schema) for rows in frames if len(rows))
    return pa.concat_tables([schema.empty_table(), *tables]).unify_dictionaries()
