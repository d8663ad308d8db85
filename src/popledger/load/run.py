"""One load: build beside the live file, swap in if the checks allow it, and report."""

import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field

import duckdb
import filelock

from popledger.call_records.months import adopt_build
from popledger.errors import InputError
from popledger.load.request import Request
from popledger.load.reuse import Finished, clear_for_build, finished_build
from popledger.progress import say
from popledger.project import EXAMPLES
from popledger.quality.checks import Result
from popledger.quality.expectations import save_suites
from popledger.report.changes import describe_changes
from popledger.report.contents import Contents
from popledger.report.page import write_report
from popledger.warehouse.folder import Warehouse, WarehouseBusyError
from popledger.warehouse.history import Load, keep_failed_load, last_load, read_history
from popledger.warehouse.live import Live, read_live
from popledger.warehouse.scratch import clear_abandoned_scratch
from popledger.warehouse.swap import swap_in

EXAMPLE_NOTE = "This is the Ghana example. To load your own files, give --data DIR."


@dataclass
class Outcome:
    load: Load = field(default_factory=Load)
    contents: Contents | None = None
    changes: list[str] = field(default_factory=list)
    # Why the input could not be used, or the build could not be swapped in.
    error: str | None = None
    has_report: bool = False


def run_load(warehouse: Warehouse, request: Request) -> Outcome:
    """Load a data folder. Whatever goes wrong, the live file is either wholly replaced or left as it was."""
    outcome = Outcome()
    load = outcome.load
    load.input_fingerprints = request.fingerprints()
    if request.extension:
        request.extension.require_sound(request.data)
    with only_load(warehouse):
        before = _live_unless_busy(warehouse)
        try:
            finished = _build_or_reuse(warehouse, request, load)
            if request.data in EXAMPLES.values() and EXAMPLE_NOTE not in load.notes:
                load.notes.insert(0, EXAMPLE_NOTE)
            if finished:
                outcome.contents = finished.contents
                if request.allow_failed_checks or not load.has_errors:
                    load.status = "forced" if load.has_errors else "passed"
                    load.notes += _dropped_notes(before, finished.contents, request)
                    swap_in(warehouse, load, sealed_by=finished.load, live=before)
                    adopt_build(warehouse)
                    shutil.rmtree(warehouse.live_extension, ignore_errors=True)
                    if request.extension:
                        request.extension.install(warehouse.live_extension)
        except (InputError, OSError, MemoryError, duckdb.OperationalError, duckdb.FatalException) as error:
            load.status, outcome.error = "failed", _explained(error)
            load.results.append(
                Result("load_completes", "load", "error", "failed", "The load runs to its end.", outcome.error)
            )
        outcome.changes = describe_changes(before, load, outcome.contents)
        _record(warehouse, outcome, "" if request.data in EXAMPLES.values() else request.data.resolve().name)
    return outcome


def holds_other_data(warehouse: Warehouse) -> bool:
    """Say whether the example would replace a user's own data."""
    if not warehouse.database.is_file():
        return False
    with suppress(WarehouseBusyError), closing(warehouse.open()) as live:
        load = last_load(read_history(live, warehouse.database))
        return load is not None and EXAMPLE_NOTE not in load.notes
    return False


def _dropped_notes(before: Live | None, contents: Contents, request: Request) -> list[str]:
    dropped = sorted({name for _, name, _ in before.extended} - set(contents.extension_tables)) if before else []
    why = "the extension no longer has them" if request.extension else "this load has no --extend"
    return [f"These tables of an extension were dropped, as {why}: {', '.join(dropped)}."] if dropped else []


def _record(warehouse: Warehouse, outcome: Outcome, folder_name: str) -> None:
    """Write the report and the record of the load. On a full disk that fails too, and only warns."""
    load = outcome.load
    try:
        if load.status == "failed":
            keep_failed_load(warehouse, load)
        load.save(warehouse.latest_load)
        write_report(warehouse.report, load, outcome.contents, outcome.changes, folder_name)
        if load.status != "failed":
            shutil.copyfile(warehouse.report, warehouse.live_report)
        save_suites(warehouse.expectations)
        outcome.has_report = True
    except OSError as error:
        say(f"warning: no report could be written. {error}")
        if load.status != "failed":
            # The old one is of a warehouse that is gone.
            with suppress(OSError):
                warehouse.report.unlink()


@contextmanager
def only_load(warehouse: Warehouse) -> Iterator[None]:
    warehouse.create()
    try:
        lock = filelock.FileLock(warehouse.private / "load.lock").acquire(blocking=False)
    except filelock.Timeout:
        raise InputError(f"Another load is running in {warehouse.folder}. Wait for it to end.") from None
    with lock:
        clear_abandoned_scratch(warehouse)
        yield


def _live_unless_busy(warehouse: Warehouse) -> Live | None:
    """Read the last good load. A file that can never be replaced fails here, before the build and not after."""
    with suppress(WarehouseBusyError):
        return read_live(warehouse)
    return None


def _build_or_reuse(warehouse: Warehouse, request: Request, load: Load) -> Finished | None:
    """Give the load its results and notes, and return its build, unless the input checks stop it."""
    earlier = None if request.full_refresh else finished_build(warehouse, load.input_fingerprints)
    if earlier:
        say("Nothing has changed since the last build, which is used again")
        load.results, load.notes, load.readings = earlier.load.results, earlier.load.notes, earlier.load.readings
        load.language, load.country_name = earlier.load.language, earlier.load.country_name
        return earlier
    from popledger.load.dbt import start_dbt

    clear_for_build(warehouse, request.full_refresh)
    with start_dbt(warehouse.build, warehouse.private / "dbt", not request.full_refresh, request.extension) as dbt:
        # This takes a second, in which dbt is starting too.
        from popledger.load.stages import build

        return build(warehouse, request, load, dbt)


def _explained(error: Exception) -> str:
    if isinstance(error, WarehouseBusyError):
        return f"{error} The finished build is kept: run the same command again to put it in place."
    if isinstance(error, InputError):
        return str(error)
    return f"The load stopped, as when the disk or the memory is full. {error}"
