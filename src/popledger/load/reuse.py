"""A finished build is kept, and serves again while neither the input nor popledger has changed."""

import json
import shutil
from pathlib import Path
from typing import NamedTuple

from popledger.call_records.months import LOADED
from popledger.project import code_digest
from popledger.report.contents import Contents
from popledger.warehouse.folder import DATABASE, PRIVATE_DATABASE, Warehouse
from popledger.warehouse.history import Load, write_whole

# What the report shows of the build.
CONTENTS = "contents.json"


class Finished(NamedTuple):
    """A build: the load that made it, and what it holds."""

    load: Load
    contents: Contents


def finished_build(warehouse: Warehouse, input_fingerprints: dict[str, str]) -> Finished | None:
    """Return the kept build, if it was made of these files."""
    if not _is_whole(warehouse) or not _mark(warehouse).is_file():
        return None
    load = Load.read(_mark(warehouse))
    if load.input_fingerprints != input_fingerprints or not (warehouse.build / CONTENTS).is_file():
        return None
    return Finished(load, Contents(**json.loads((warehouse.build / CONTENTS).read_text(encoding="utf-8"))))


def mark_finished(warehouse: Warehouse, finished: Finished) -> None:
    write_whole(warehouse.build / CONTENTS, json.dumps(vars(finished.contents)))
    finished.load.save(_mark(warehouse))


def clear_for_build(warehouse: Warehouse, is_full_refresh: bool) -> None:
    """Leave only what the next build can use."""
    unmark(warehouse)
    if is_full_refresh:
        shutil.rmtree(warehouse.private / "dbt", ignore_errors=True)
        shutil.rmtree(warehouse.readings, ignore_errors=True)
    if is_full_refresh or not (_is_whole(warehouse) and models_mark(warehouse).is_file()):
        shutil.rmtree(warehouse.build, ignore_errors=True)
    warehouse.build.mkdir(exist_ok=True)
    (warehouse.build / LOADED).unlink(missing_ok=True)


def unmark(warehouse: Warehouse) -> None:
    """Call this before a build is touched, so that one which is killed is never taken as finished."""
    for path in warehouse.build.glob("finished-*.json"):
        path.unlink()


def models_mark(warehouse: Warehouse) -> Path:
    """Return the file that is there only while the build holds every model, as this code makes it."""
    return warehouse.build / f"models-{code_digest()}.json"


def _is_whole(warehouse: Warehouse) -> bool:
    return all((warehouse.build / name).is_file() for name in (DATABASE, PRIVATE_DATABASE))


def _mark(warehouse: Warehouse) -> Path:
    return warehouse.build / f"finished-{code_digest()}.json"
