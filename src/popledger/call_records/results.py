"""Finished results by their keys: aggregates in a DuckDB file, and where the engine stored the rows of people."""

import hashlib
import secrets
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass
from typing import Any

import duckdb
import pyarrow as pa
import pyarrow.compute as pc

from popledger.call_records.engine import Engine
from popledger.errors import InputError
from popledger.warehouse.folder import Warehouse, connect

RESULTS = "results.duckdb"
# In place of the folder of a result whose counts are kept, and whose rows of people are not.
FORGOTTEN = "forgotten"
# A batch's folder is named by its model and so many random bytes, in hexadecimal.
TOKEN_BYTES = 6
# Each has a column `key` besides these. Closed months depend on them, so columns may be added but never changed.
TABLES = {
    "finished": "folder varchar",
    "file_days": "day_number integer, fault varchar, row_count bigint, hour_mask bigint",
    "area_days": "day_number integer, area_id varchar, event_count bigint",
    "carry_overs": "month_number integer, earlier_month_number integer, subscriber_count bigint",
    "first_faults": "first_row bigint",
    "trailers": "record_count bigint, other_line_count bigint, has_trailer boolean, stated_count bigint",
    "cell_days": "day_number integer, cell_id varchar, event_count bigint",
    "day_counts": """day_number integer, event_count bigint, subscriber_count bigint, cell_count bigint,
        hour_count bigint, unknown_cell_event_count bigint, duplicated_row_count bigint, surplus_row_count bigint""",
    "home_counts": "month_number integer, area_id varchar, subscriber_count bigint",
    "relocations": "month_number integer, origin_id varchar, destination_id varchar, subscriber_count bigint",
}


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


@contextmanager
def open_results(warehouse: Warehouse, engine: Engine) -> Iterator["Results"]:
    warehouse.call_records.mkdir(exist_ok=True)
    with closing(connect(warehouse.call_records / RESULTS)) as connection:
        for name, columns in TABLES.items():
            connection.execute(f"create table if not exists {name} (key varchar, {columns})")
        connection.execute("alter table file_days add column if not exists hour_mask bigint")
        yield Results(connection, engine, dict(connection.execute("select key, folder from finished").fetchall()))


@dataclass
class Results:
    connection: duckdb.DuckDBPyConnection
    engine: Engine
    # Folders are relative to the engine's storage, so that a warehouse can be moved. A result without rows has none.
    folders: dict[str, str | None]

    def __contains__(self, key: str) -> bool:
        return key in self.folders

    def has_rows(self, key: str) -> bool:
        """Whether the result is finished, and its rows of people have not been forgotten since."""
        return self.folders.get(key, FORGOTTEN) != FORGOTTEN

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Write all that is done inside to the disk at once. After an error the load ends, and none of it is kept."""
        self.connection.execute("begin")
        yield
        self.connection.execute("commit")

    def add(self, table: str, rows: pa.Table, column: str, keys: Mapping[Any, str]) -> None:
        """Put each row under the key of its value in `column`, in place of any that a killed load left."""
        positions = pc.index_in(rows[column], pa.array(keys, rows[column].type))
        self.connection.register(
            "added", rows.append_column("key", pa.array(keys.values(), pa.string()).take(positions))
        )
        names = ", ".join(name for name, *_ in self.connection.execute(f"describe {table}").fetchall())
        self.connection.execute(f"delete from {table} where key in (select unnest($1))", [list(keys.values())])
        self.connection.execute(f"insert into {table} select {names} from added where key is not null")

    def store(self, model: str, column: str, keys: Mapping[int, str]) -> None:
        """Have the engine write a model's rows of people, and mark the keys as finished."""
        batch = f"{model.removeprefix('int_events__')}-{secrets.token_hex(TOKEN_BYTES)}"
        self.engine.store(model, column, f"{self.engine.storage}/{batch}")
        written = set(self.engine.list_folder(f"{self.engine.storage}/{batch}"))
        parts = {f"part={value}": key for value, key in keys.items() if not self.has_rows(key)}
        self.engine.remove(f"{self.engine.storage}/{batch}/{name}" for name in written - set(parts) if "=" in name)
        self.mark_finished({key: f"{batch}/{part}" if part in written else None for part, key in parts.items()})

    def mark_finished(self, folders: Mapping[str, str | None]) -> None:
        if again := [key for key in folders if key in self]:
            self.connection.execute("delete from finished where key in (select unnest($1))", [again])
        rows = [list(folders), list(folders.values())]
        self.connection.execute("insert into finished select unnest($1), unnest($2)", rows)
        self.folders |= folders

    def forget_rows(self, keys: set[str]) -> None:
        """Delete the stored rows of people of these results, and keep their counts."""
        folders = {key: self.folders[key] for key in keys if self.has_rows(key)}
        self.mark_finished(dict.fromkeys(folders, FORGOTTEN))
        self.engine.remove(f"{self.engine.storage}/{folder}" for folder in folders.values() if folder)

    def give_stored(self, source: str, keys: list[str]) -> None:
        """Point one of the engine's sources at stored rows."""
        folders = [f"{self.engine.storage}/{folder}" for key in set(keys) if key and (folder := self.folders[key])]
        if lost := [folder for folder in folders if not self.engine.list_folder(folder)]:
            raise InputError(
                f"{lost[0]} is gone. Restore it; or reopen any closed month that needs it, and use --full-refresh."
            )
        self.engine.give_stored(source, folders)

    def select(self, table: str, keys: list[str]) -> pa.Table:
        """Return the rows of one of the TABLES that have these keys."""
        query = f"select * from {table} where key in (select unnest($1))"
        return self.connection.sql(query, params=[keys]).to_arrow_table()

    def keep_only(self, keys: set[str]) -> None:
        """Delete every other result, with its stored rows."""
        for table in TABLES:
            self.connection.execute(f"delete from {table} where key not in (select unnest($1))", [list(keys | {""})])
        dropped = {folder for key, folder in self.folders.items() if folder and key not in keys}
        self.folders = {key: folder for key, folder in self.folders.items() if key in keys}
        kept = {folder.partition("/")[0] for folder in self.folders.values() if folder}
        # Only what a load named is removed: the storage may hold other things.
        batches = [
            name for name in self.engine.list_folder(self.engine.storage) if _is_batch_folder(name) and name not in kept
        ]
        self.engine.remove(f"{self.engine.storage}/{folder}" for folder in [*dropped, *batches])


def _is_batch_folder(name: str) -> bool:
    model, _, token = name.partition("-")
    return model in ("last_events", "stay_days", "homes") and len(token) == 2 * TOKEN_BYTES
