"""A finished build is kept, and serves again while neither the input nor popledger has changed."""

import hashlib
from pathlib import Path

from popledger.project import project_files
from popledger.warehouse.folder import DATABASE, PRIVATE_DATABASE, Warehouse
from popledger.warehouse.history import Load


def finished_build(warehouse: Warehouse, input_fingerprints: dict[str, str]) -> Load | None:
    """Return the load that made the kept build, if it was made of these files."""
    is_whole = all((warehouse.build / name).is_file() for name in (DATABASE, PRIVATE_DATABASE))
    if not is_whole or not _mark(warehouse).is_file():
        return None
    load = Load.read(_mark(warehouse))
    return load if load.input_fingerprints == input_fingerprints else None


def mark_finished(warehouse: Warehouse, load: Load) -> None:
    load.save(_mark(warehouse))


def unmark(warehouse: Warehouse) -> None:
    """Call this before a build is touched, so that one which is killed is never taken as finished."""
    for path in warehouse.build.glob("finished-*.json"):
        path.unlink()


def _mark(warehouse: Warehouse) -> Path:
    code = hashlib.sha256(b"".join(path.read_bytes() for path in project_files()))
    return warehouse.build / f"finished-{code.hexdigest()[:16]}.json"
