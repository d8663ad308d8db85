"""What each file was read as, kept in the warehouse's private folder so that a load rereads only what has changed.

It only saves time. A reading that is missing, damaged, of other code or of another account is made again.
"""

import hashlib
import hmac
import pickle
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path, PurePosixPath
from typing import IO, Any

from popledger.errors import InputError
from popledger.intake.discovery import fingerprint
from popledger.intake.events.layout import EventFile
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import STORED, SUPPLIED
from popledger.project import code_digest
from popledger.user_cache import account_key

ALL_TABLES = STORED | SUPPLIED
READING_LIBRARIES = ("charset-normalizer", "duckdb", "pandas", "pyarrow", "pyogrio", "pyreadstat", "python-calamine")


class KeptReadings:
    def __init__(self, folder: Path, data: Path, fingerprints: dict[str, str]) -> None:
        self.folder, self.data = folder, data
        self.used: set[Path] = set()
        # A shapefile's parts and a survey's codebook have the stem of the file that they are read with.
        self.by_stem: dict[str, dict[str, str]] = defaultdict(dict)
        for name, digest in fingerprints.items():
            self.by_stem[_stem_of(name)][name] = digest

    def reading_of(
        self, name: str, settings: FileSettings, notes: list[str], read: Callable[[], Sequence[Any]]
    ) -> Sequence[Any]:
        """Return what `read` gives for the file, and add to `notes` what it adds."""
        sources = self.by_stem[_stem_of(name)]
        key = hashlib.sha256(repr([name, sources, settings, _reader()]).encode()).hexdigest()
        self.used |= {path := self.folder / key, _signature_file(path)}
        if kept := _recalled(path):
            found, own_notes = kept
            notes += own_notes
            return found
        note_count = len(notes)
        found = read()
        # Call records are only described here, and a daily feed may add to them at any time.
        if found and not isinstance(found[0], EventFile):
            if not sources or any(fingerprint(self.data, each) != digest for each, digest in sources.items()):
                raise InputError(f"{name} changed while it was being read. Load again once it is saved.")
            _keep(path, (found, notes[note_count:]))
        return found

    def forget_the_unused(self) -> None:
        """Nothing is left of a file that has changed or gone."""
        for path in set(self.folder.glob("*")) - self.used:
            path.unlink()


class _Writer(pickle.Pickler):
    def persistent_id(self, value: Any) -> str | None:
        """The specs of tables are compared by identity, so they are kept by name."""
        return _table_names().get(id(value))


class _Reader(pickle.Unpickler):
    def persistent_load(self, name: str) -> Any:
        return ALL_TABLES[name]


def _keep(path: Path, reading: tuple[Sequence[Any], list[str]]) -> None:
    with suppress(OSError):
        path.parent.mkdir(exist_ok=True)
        with path.open("w+b") as file:
            _Writer(file, pickle.HIGHEST_PROTOCOL).dump(reading)
            _signature_file(path).write_bytes(_signature(file, path.name))


def _recalled(path: Path) -> tuple[Sequence[Any], list[str]] | None:
    """A pickle can run code, and a warehouse may be somebody else's. So only what this account signed is opened."""
    with suppress(OSError), path.open("rb") as file:
        if hmac.compare_digest(_signature(file, path.name), _signature_file(path).read_bytes()):
            file.seek(0)
            found, notes = _Reader(file).load()
            return found, notes
    return None


def _signature(file: IO[bytes], key: str) -> bytes:
    file.seek(0)
    digest = hashlib.file_digest(file, "sha256").digest()  # type: ignore[arg-type]
    return hmac.digest(account_key(), key.encode() + digest, "sha256")


def _signature_file(path: Path) -> Path:
    return path.with_suffix(".signature")


def _stem_of(name: str) -> str:
    """Return the path without its suffixes: `maps/regions` for `maps/regions.shp.xml`."""
    path = PurePosixPath(name.lower())
    return str(path.parent / path.name.partition(".")[0])


@cache
def _reader() -> list[str]:
    return [code_digest(), *map(version, READING_LIBRARIES)]


@cache
def _table_names() -> dict[int, str]:
    return {id(table): name for name, table in ALL_TABLES.items()}
