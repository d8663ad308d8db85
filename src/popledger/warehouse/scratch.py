"""Folders under `private/` for a command's working copy of the warehouse, which a kill would leave behind."""

import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import filelock

from popledger.warehouse.folder import Warehouse

PREFIX = "tmp"
# Earlier versions staged the next live file here.
FORMER_STAGE = "swap"


@contextmanager
def scratch_folder(warehouse: Warehouse) -> Iterator[Path]:
    """Yield a new folder, which is removed afterwards."""
    folder = warehouse.private / f"{PREFIX}{secrets.token_hex(8)}"
    with _lock_then_remove(folder):
        folder.mkdir()
        yield folder


def clear_abandoned_scratch(warehouse: Warehouse) -> None:
    """Remove the folders of commands that were killed, and leave those of commands that are running."""
    # Somebody who only reads the warehouse may have no right to `private/`.
    with suppress(OSError):
        for folder in [*warehouse.private.glob(f"{PREFIX}*/"), *warehouse.private.glob(f"{FORMER_STAGE}/")]:
            with suppress(filelock.Timeout), _lock_then_remove(folder):
                pass


@contextmanager
def _lock_then_remove(folder: Path) -> Iterator[None]:
    """Hold the folder's lock, and afterwards remove both. Raise filelock.Timeout if a running command holds it."""
    # The system frees a lock when its process ends, however that happens.
    path = folder.with_suffix(".lock")
    lock = filelock.FileLock(path)
    lock.acquire(blocking=False)
    try:
        yield
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        lock.release()
        with suppress(OSError):
            path.unlink()
