"""The files of a data folder. Nothing here is slow to import, so that an unchanged folder is noticed quickly."""

import hashlib
import os
from pathlib import Path

from popledger.errors import InputError
from popledger.intake import limits

SETTINGS_FILE = "popledger.yml"


def folder_files(folder: Path) -> dict[str, Path]:
    """Return the files by their names within the folder, without hidden files, READMEs and any warehouse."""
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
        folders[:] = [name for name in folders if not _is_hidden(name)]
        found |= {(here / name).relative_to(folder).as_posix(): here / name for name in names if not _is_hidden(name)}
    return dict(sorted(found.items()))


def fingerprints(folder: Path) -> dict[str, str]:
    """Return the SHA-256 of each file."""
    digests = {}
    for name, path in folder_files(folder).items():
        if not path.is_file() or path.stat().st_size > limits.MOST_BYTES:
            digests[name] = "not read"
            continue
        with path.open("rb") as file:
            digests[name] = hashlib.file_digest(file, "sha256").hexdigest()
    return digests


def _is_warehouse(folder: Path) -> bool:
    return (folder / "private" / "load.lock").exists() or (folder / "load.lock").exists()


def _is_hidden(name: str) -> bool:
    return name.lower().startswith((".", "~$", "__macosx", "readme", "license", "licence", "thumbs.db", "desktop.ini"))
