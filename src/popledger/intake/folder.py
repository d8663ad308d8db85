"""A whole data folder."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa

from popledger.errors import InputError, did_you_mean
from popledger.intake.columns import schema_of
from popledger.intake.files import read_file
from popledger.intake.settings import SETTINGS_FILE, Settings, read_settings
from popledger.intake.tables import TABLES


@dataclass(frozen=True)
class Inputs:
    """Every input table, empty where the folder has none."""

    tables: dict[str, pa.Table]
    settings: Settings
    notes: list[str]


def data_files(folder: Path) -> dict[str, Path]:
    """Return the files that a load reads, by their names within the folder."""
    if not folder.is_dir():
        raise InputError(f"{folder} is not a folder. `popledger init DIR` makes a data folder.")
    return {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*.csv"))}


def fingerprints(folder: Path) -> dict[str, str]:
    """Return the SHA-256 of each file that a load reads."""
    digests = {}
    for name, path in (data_files(folder) | {SETTINGS_FILE: folder / SETTINGS_FILE}).items():
        if path.is_file():
            with path.open("rb") as file:
                digests[name] = hashlib.file_digest(file, "sha256").hexdigest()
    return digests


def read_folder(folder: Path) -> Inputs:
    settings = read_settings(folder)
    notes: list[str] = []
    parts = {name: [schema_of(table).empty_table()] for name, table in TABLES.items()}
    for name, path in data_files(folder).items():
        table = name.split("/")[0].removesuffix(".csv")
        if table not in TABLES:
            raise InputError(f"{name} is not named after an input table.{did_you_mean(table, TABLES)}")
        parts[table].append(read_file(path, name, TABLES[table], notes))
    tables = {name: pa.concat_tables(pieces) for name, pieces in parts.items()}
    if not any(len(table) for table in tables.values()):
        raise InputError(f"{folder} holds no rows of data. Start with population.csv.")
    return Inputs(tables, settings, notes)
