"""What the next file must take over from the live one."""

from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from popledger.warehouse import own_work
from popledger.warehouse.folder import Warehouse
from popledger.warehouse.history import History, read_history

Total = tuple[str, str, float]  # census, area and people


@dataclass(frozen=True)
class Live:
    """What was read from the live file."""

    # From `state_of`. While the file has this state, the other fields still hold.
    state: object
    history: History = field(default_factory=History)
    objects: own_work.Objects = field(default_factory=set)
    totals: list[Total] = field(default_factory=list)
    # What an extension built, which the next file need not have.
    extended: own_work.Objects = field(default_factory=set)


def read_live(warehouse: Warehouse) -> Live:
    state = state_of(warehouse.database)
    if not warehouse.database.exists():
        return Live(state)
    with closing(warehouse.open()) as file:
        history, objects = read_history(file, warehouse.database), own_work.objects_in(file)
        ours = own_work.registered_in(file) & objects
        extended = {(schema, name, kind) for schema, name, kind in ours if schema == "extensions" and kind != "schema"}
        return Live(state, history, objects, read_totals(file), extended)


def state_of(database: Path) -> object:
    """Return a value that changes whenever the file or its log is written or replaced."""
    files = (file.stat() for file in (database, log_of(database)) if file.exists())
    return [(status.st_ino, status.st_size, status.st_mtime_ns) for status in files]


def log_of(database: Path) -> Path:
    """Return the path of DuckDB's write-ahead log, which holds changes that are not yet in the file."""
    return database.with_name(database.name + ".wal")


def read_totals(connection: duckdb.DuckDBPyConnection) -> list[Total]:
    """Return the people of each census in each area at the top of the hierarchy."""
    query = """select census_id, area_id, coalesce(person_count, male_count, female_count, 0)
               from marts.fct_population_totals inner join marts.dim_area using (area_id)
               where subgroup = 'all' and depth = 0"""
    try:
        return connection.execute(query).fetchall()
    except (duckdb.CatalogException, duckdb.BinderException):
        # Somebody dropped or altered a mart, which this load will put back.
        return []
