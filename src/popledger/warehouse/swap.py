"""Puts a finished build in place of the live file, with the history and the analysts' own work."""

import os
import shutil
from contextlib import ExitStack, closing
from pathlib import Path

import duckdb

from popledger.warehouse.folder import DATABASE, Warehouse, WarehouseBusyError, connect, identifier, literal
from popledger.warehouse.history import History, Load, read_history, waiting_loads, write_history

WORKING_SCHEMAS = ("popledger_inputs", "popledger_reference", "popledger_steps")
RELATIONS = ("table", "view")
ATTEMPTS = 3

# Every object that a user can create, as schema, name and kind.
OBJECTS = """
    select database_name, schema_name, table_name as name, 'table' as kind from duckdb_tables()
    union all select database_name, schema_name, view_name, 'view' from duckdb_views() where not internal
    union all select database_name, schema_name, sequence_name, 'sequence' from duckdb_sequences()
    union all select database_name, schema_name, type_name, 'type' from duckdb_types() where not internal
    union all select database_name, schema_name, '', 'schema' from duckdb_schemas() where not internal
    union all select database_name, schema_name, function_name, 'macro' from duckdb_functions() where not internal
"""


def swap_in(warehouse: Warehouse, load: Load) -> None:
    """Replace the live file in one step. The build itself is left as it is, in case that is refused."""
    stage = warehouse.private / "swap"
    failed = waiting_loads(warehouse)
    try:
        for _ in range(ATTEMPTS):
            shutil.rmtree(stage, ignore_errors=True)
            stage.mkdir()
            seen = _stage(warehouse, stage, [*map(Load.read, failed), load])
            if _replace_if_unchanged(warehouse, stage / DATABASE, seen):
                break
        else:
            raise WarehouseBusyError(f"Another program keeps changing {warehouse.database}. Close it.")
    finally:
        shutil.rmtree(stage, ignore_errors=True)
    for path in failed:
        path.unlink()


def _stage(warehouse: Warehouse, stage: Path, loads: list[Load]) -> object:
    """Prepare the next live file, and return the state of the present one that went into it."""
    shutil.copyfile(warehouse.build / DATABASE, stage / DATABASE)
    if _log_of(warehouse.database).exists() and warehouse.database.exists():
        # A writer crashed. Opening for writing folds its log into the file.
        warehouse.open(read_only=False).close()
    seen = _state(warehouse.database)
    history, theirs = History(), set()
    if warehouse.database.exists():
        with closing(warehouse.open()) as live:
            history, theirs = read_history(live, warehouse.database), _objects(live)
    with closing(connect(stage / DATABASE)) as staged:
        write_history(staged, history, loads)
        ours = _objects(staged)
        # A mart may be a table in one load and a view in the next.
        ours |= {(schema, name, each) for schema, name, kind in ours if kind in RELATIONS for each in RELATIONS}
        if any(schema not in WORKING_SCHEMAS for schema, _, _ in theirs - ours):
            _copy_analysts_work(staged, warehouse.database, stage / "previous.duckdb", ours & theirs)
        staged.execute("checkpoint")
    return seen


def _copy_analysts_work(
    staged: duckdb.DuckDBPyConnection, live: Path, scratch: Path, replaced: set[tuple[str, str, str]]
) -> None:
    """Copy everything that is not ours, by dropping what is from a copy of the live file."""
    shutil.copyfile(live, scratch)
    staged.execute(f"attach {literal(scratch)} as previous")
    try:
        for schema in WORKING_SCHEMAS:
            staged.execute(f"drop schema if exists previous.{schema} cascade")
        for schema, name, kind in replaced:
            if kind != "schema" and schema not in WORKING_SCHEMAS:
                staged.execute(f"drop {kind} {identifier('previous', schema, name)}")
        staged.execute("copy from database previous to popledger")
    except (duckdb.CatalogException, duckdb.BinderException) as error:
        raise WarehouseBusyError(
            f"Something of your own in {live} could not be carried over; mend or drop it. {error}"
        ) from None
    staged.execute("detach previous")


def _replace_if_unchanged(warehouse: Warehouse, staged: Path, seen: object) -> bool:
    live = warehouse.database
    with staged.open("rb+") as file:
        os.fsync(file.fileno())
    with ExitStack() as held:
        if live.exists():
            shutil.copymode(live, staged)
            # While we read the file, nobody can open it for writing.
            held.enter_context(closing(warehouse.open()))
        if _state(live) != seen:
            return False
        if os.name == "nt":
            held.close()
        try:
            # A log without its file would be replayed into the new one.
            _log_of(live).unlink(missing_ok=True)
            staged.replace(live)
        except PermissionError:
            raise WarehouseBusyError(
                f"{live} cannot be replaced while it is open. Close the BI tools, notebooks and shells that use it."
            ) from None
    return True


def _objects(connection: duckdb.DuckDBPyConnection) -> set[tuple[str, str, str]]:
    query = f"select schema_name, name, kind from ({OBJECTS}) where database_name = current_database()"
    return set(connection.execute(query).fetchall())


def _state(path: Path) -> object:
    files = (file.stat() for file in (path, _log_of(path)) if file.exists())
    return [(status.st_ino, status.st_size, status.st_mtime_ns) for status in files]


def _log_of(database: Path) -> Path:
    return database.with_name(database.name + ".wal")
