"""Puts a finished file in place of the live one, with the history and the analysts' own work."""

import os
import shutil
from contextlib import ExitStack, closing, suppress
from pathlib import Path

import duckdb

from popledger.errors import InputError
from popledger.warehouse import own_work
from popledger.warehouse.folder import DATABASE, Warehouse, WarehouseBusyError, connect
from popledger.warehouse.history import Load, waiting_loads, write_history
from popledger.warehouse.live import Live, log_of, read_live, state_of
from popledger.warehouse.scratch import scratch_folder

# The swap starts again if somebody writes to the live file meanwhile.
ATTEMPTS = 3
SEAL = "popledger_steps.sealed_for"


def seal(connection: duckdb.DuckDBPyConnection, load: Load) -> None:
    """Mark the file as finished by this load. Call it last, so that a file with the mark is known to be whole."""
    connection.execute(f"create or replace table {SEAL} as select ? as started_at", [load.started_at])
    # Closing would do this too, but would say nothing if it failed.
    connection.execute("checkpoint")


def swap_in(
    warehouse: Warehouse, load: Load, sealed_by: Load, finished: Path | None = None, live: Live | None = None
) -> None:
    """Replace the live file, in one step, by a copy of `finished`, which is by default the build.

    `finished` itself is kept, in case the swap is refused. `sealed_by` is the load that sealed it: this one, or an
    earlier one of the same input. `live` is an earlier reading of the live file, and is used if that has not changed.
    """
    failed = waiting_loads(warehouse)
    for _ in range(ATTEMPTS):
        with scratch_folder(warehouse) as stage:
            shutil.copyfile(finished or warehouse.build / DATABASE, stage / DATABASE)
            _fold_in_log(warehouse)
            if live is None or live.state != state_of(warehouse.database):
                live = read_live(warehouse)
            _stage(warehouse, stage, live, [*map(Load.read, failed), load])
            _verify(stage / DATABASE, load, sealed_by)
            if _replace_if_unchanged(warehouse, stage / DATABASE, live.state):
                break
    else:
        raise WarehouseBusyError(f"Another program keeps changing {warehouse.database}. Close it.")
    for path in failed:
        path.unlink()


def _fold_in_log(warehouse: Warehouse) -> None:
    if log_of(warehouse.database).exists() and warehouse.database.exists():
        # A writer crashed. Opening for writing folds its log into the file.
        warehouse.open(read_only=False).close()
        if log_of(warehouse.database).exists():
            raise InputError(f"{warehouse.database} has changes that could not be saved into it. Is the disk full?")


def _stage(warehouse: Warehouse, stage: Path, live: Live, loads: list[Load]) -> None:
    """Add the history and the analysts' own work to the new file in the folder `stage`."""
    with closing(connect(stage / DATABASE)) as staged:
        write_history(staged, live.history, loads)
        own_work.register_as_ours(staged)
        own_work.carry_over(staged, warehouse.database, live.objects, live.extended, stage / "previous.duckdb")
        staged.execute("checkpoint")


def _verify(staged: Path, load: Load, sealed_by: Load) -> None:
    """Open the very file that will go live, with no log beside it, and see that it holds this load."""
    is_this_load = f"""select (from {SEAL}) = ?
        and (select max_by(started_at, load_id) from quality.loads) = cast(? as timestamp)"""
    if not log_of(staged).exists():
        with suppress(duckdb.CatalogException), closing(connect(staged, read_only=True)) as file:
            if file.execute(is_this_load, [sealed_by.started_at, load.started_at]).fetchall() == [(True,)]:
                return
    raise InputError("The new file does not hold the whole of this load, as when the disk is full.")


def _replace_if_unchanged(warehouse: Warehouse, staged: Path, state_when_read: object) -> bool:
    """Make the staged file live and keep the old one for an undo, or return False if the live one has changed."""
    live, replaced = warehouse.database, staged.with_name("replaced.duckdb")
    with staged.open("rb+") as file:
        os.fsync(file.fileno())
    with ExitStack() as held:
        if live.exists():
            _copy_access(live, staged)
            _link_or_copy(live, replaced)
            # While we read the file, nobody can open it for writing.
            held.enter_context(closing(warehouse.open()))
        if state_of(live) != state_when_read:
            return False
        if os.name == "nt":
            # Windows cannot replace a file that is open, even by us.
            held.close()
        try:
            # A log without its file would be replayed into the new one.
            log_of(live).unlink(missing_ok=True)
            staged.replace(live)
        except PermissionError:
            raise WarehouseBusyError(
                f"{live} cannot be replaced while it is open. Close the BI tools, notebooks and shells that use it."
            ) from None
    for path, kept_as in ((replaced, warehouse.replaced), (warehouse.live_report, warehouse.replaced_report)):
        kept_as.unlink(missing_ok=True)
        if path.exists():
            path.replace(kept_as)
    return True


def _copy_access(live: Path, staged: Path) -> None:
    """Give the new file the group, owner and permissions of the old, as far as this user may."""
    if os.name == "posix":
        # Apart, as only root may give a file to another owner. -1 leaves that part as it is.
        with suppress(PermissionError):
            os.chown(staged, -1, live.stat().st_gid)
        with suppress(PermissionError):
            os.chown(staged, live.stat().st_uid, live.stat().st_gid)
    shutil.copymode(live, staged)


def _link_or_copy(source: Path, target: Path) -> None:
    try:
        target.hardlink_to(source)
    except OSError:
        shutil.copyfile(source, target)
