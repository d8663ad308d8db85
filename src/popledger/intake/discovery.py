"""The files of a data folder. Nothing here is slow to import, so that an unchanged folder is noticed quickly."""

import hashlib
import os
import re
from pathlib import Path

from popledger.errors import InputError

SETTINGS_FILE = "popledger.yml"
MOST_HASHED_BYTES, MOST_EVENT_BYTES = 256 << 20, 256 << 10
NOT_DATA = (".", "~$", "__macosx", "thumbs.db", "desktop.ini")
PAPERWORK_FILE, PAPERWORK_FOLDER = re.compile(r"readme|licen[cs]es?(?![a-z])"), re.compile(r"(readme|licen[cs]e)s?$")
SPARK_MARKERS = ("_SUCCESS", "_started", "_committed", "_metadata", "_common_metadata")


def folder_files(folder: Path) -> dict[str, Path]:
    """Return the files by their names within the folder, without hidden files, READMEs and any warehouse."""
    if folder.is_file():
        raise InputError(f"{folder} is a file. Put it in a folder, and give that folder.")
    if not folder.is_dir():
        raise InputError(f"{folder} is not a folder. `popledger init DIR` makes a data folder.")
    found: dict[str, Path] = {}
    visited = set()
    for top, folders, names in os.walk(folder, followlinks=True):
        here = Path(top)
        if here.resolve() in visited or (here != folder and _is_warehouse(here)):
            folders.clear()
            continue
        visited.add(here.resolve())
        folders[:] = [name for name in folders if not _is_hidden(name, PAPERWORK_FOLDER)]
        paths = [here / name for name in names if not _is_hidden(name, PAPERWORK_FILE)]
        found |= {path.relative_to(folder).as_posix(): path for path in paths}
    return dict(sorted(found.items()))


def fingerprints(folder: Path) -> dict[str, str]:
    return {name: fingerprint(folder, name) for name in folder_files(folder)}


def fingerprint(folder: Path, name: str) -> str:
    """Return the SHA-256 of a file. Call records and very large files are known by their size and time."""
    path = folder / name
    if not path.is_file():
        return "not read"
    if (status := path.stat()).st_size > (MOST_EVENT_BYTES if "cdr_events" in name else MOST_HASHED_BYTES):
        return f"{status.st_size} bytes, modified {status.st_mtime_ns}"
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def is_paperwork(name: str) -> bool:
    """Say whether a path within a zip is one that a data folder would pass over."""
    *folders, file = name.split("/")
    return _is_hidden(file, PAPERWORK_FILE) or any(
        _is_hidden(each, PAPERWORK_FOLDER) for each in folders if each != "."
    )


def _is_warehouse(folder: Path) -> bool:
    return (folder / "private" / "load.lock").exists() or (folder / "load.lock").exists()


def _is_hidden(name: str, paperwork: re.Pattern[str]) -> bool:
    return name.lower().startswith(NOT_DATA) or name.startswith(SPARK_MARKERS) or bool(paperwork.match(name.lower()))
