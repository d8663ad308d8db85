"""The engine on one machine."""

import glob
import re
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import duckdb
import pyarrow as pa

from popledger.call_records.clock import Clock
from popledger.call_records.duckdb_views import DATABASE, SCHEMA, Views, take_definitions
from popledger.call_records.engine import FINGERPRINTS, PLACED, SOURCES, SUMMARIES
from popledger.call_records.reading import Dialect, positions_read, records_sql
from popledger.call_records.repeats import fingerprint_lists_sql, repeated_rows
from popledger.errors import InputError, listed
from popledger.intake.events.layout import EventFile, Layout, by_layout
from popledger.intake.spec.settings import Settings
from popledger.warehouse.folder import Warehouse, identifier, literal

# The records that a batch may hold for each GB of mobility.memory_gb.
ROWS_PER_GB = 3_000_000
# Small batches stay in the processor's cache.
QUICKEST_ROWS = 4_000_000
# A list cannot be spilled to disk, so the fingerprints of a day that is larger still are grouped like any other rows.
MOST_BATCHES_LISTED = 4


def _parse_time_sql(text: str, time_format: str) -> str:
    kind = "timestamptz" if "%z" in time_format else "timestamp"
    return f"epoch_us(cast(try_strptime({text}, {literal(time_format)}) as {kind}))"


DIALECT = Dialect(_parse_time_sql, literal, byte_count="strlen")
ENCODINGS = {"utf-8": "utf-8", "utf-8-sig": "utf-8", "utf-16": "utf-16", "utf-16-le": "utf-16", "cp1252": "latin-1"}


@contextmanager
def start_duckdb(warehouse: Warehouse, settings: Settings, run_models: Callable[[], None]) -> Iterator["DuckDB"]:
    """Have dbt create the models as views over empty sources, and yield an engine that holds them."""
    storage, memory_gb = str(warehouse.stored_events.resolve()), float(settings.value("mobility.memory_gb"))
    schema = f"{DATABASE}.{SCHEMA}"
    with closing(warehouse.open_build()) as connection:
        connection.execute(f"drop schema if exists {schema} cascade; create schema {schema}")
        for source, columns in SOURCES.items():
            connection.register("empty", columns.empty_table())
            connection.execute(f"create view {schema}.{source} as {_empty_select_sql(connection)}")
    run_models()
    shutil.rmtree(warehouse.event_scratch, ignore_errors=True)
    warehouse.event_scratch.mkdir(parents=True)
    with closing(warehouse.open_build()) as connection:
        threads = int(settings.value("mobility.threads"))
        _tune_for_events(connection, memory_gb, threads, warehouse.event_scratch / "spilled")
        definitions, batch_rows = take_definitions(connection), int(ROWS_PER_GB * memory_gb)
        engine = DuckDB(Views(connection, definitions), storage, batch_rows)
        with closing(connection.cursor()) as other, errors_without_rows(engine.files):
            if threads != 1:
                other.execute("set enable_progress_bar = false")
                engine.helpers.append(DuckDB(Views(other, definitions), storage, batch_rows))
            yield engine


def _tune_for_events(connection: duckdb.DuckDBPyConnection, memory_gb: float, threads: int, spill: Path) -> None:
    connection.execute(f"set memory_limit = '{memory_gb}GB'; set preserve_insertion_order = false")
    connection.execute(f"set temp_directory = {literal(spill)}")
    # Nearly every row passes the filters and joins here, so pushing those down would only parse each time twice.
    # And DuckDB takes a CSV file for a few dozen rows, so it would hash the events to look up the cells.
    connection.execute(
        "set disabled_optimizers = 'filter_pushdown,join_filter_pushdown,build_side_probe_side,in_clause'"
    )
    # Prefetching takes fresh memory for each column of a file, which costs more than it saves on a local disk.
    connection.execute("set disable_parquet_prefetching = true")
    if threads:
        connection.execute(f"set threads = {threads}")


@contextmanager
def errors_without_rows(files: list[EventFile]) -> Iterator[None]:
    """Replace DuckDB's errors in reading these files, which quote people's rows, by messages that quote none."""
    try:
        yield
    except duckdb.OutOfMemoryException:
        raise InputError(
            "The call records need more memory or disk. Raise mobility.memory_gb in popledger.yml."
        ) from None
    except duckdb.Error as error:
        if "No space left" in str(error) or not files:
            raise
        names = [file.title for file in files if file.path in str(error)] or [file.title for file in files]
        line = re.search(r"CSV Error on Line: (\d+)", str(error))
        if line and "unicode" in str(error):
            advice = "Save it as UTF-8, or set `encoding: cp1252` for it in popledger.yml."
            raise InputError(f"{listed(names)}, line {line[1]}: not valid UTF-8 text. {advice}") from None
        raise InputError(
            f"{'One of ' if len(names) > 1 else ''}{listed(names)} cannot be read to its end ({type(error).__name__}). "
            "It is damaged or cut short, or has a quotation mark that its line does not close."
        ) from None


@dataclass
class DuckDB:
    views: Views
    storage: str
    batch_rows: int
    files: list[EventFile] = field(default_factory=list)
    helpers: list["DuckDB"] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.connection = self.views.connection
        self.quickest_rows = min(QUICKEST_ROWS, self.batch_rows)
        # DuckDB's hashes have no sign.
        self.give("subscribers", SOURCES["subscribers"].set(0, pa.field("subscriber_hash", pa.uint64())).empty_table())

    def lanes(self) -> list["DuckDB"]:
        return [self, *self.helpers]

    def remote_files(self) -> dict[EventFile, str]:
        return {}

    def give(self, source: str, rows: pa.Table) -> None:
        self.views.give(source, rows)

    def give_records(self, files: list[EventFile], clock: Clock, days: range | None = None) -> None:
        self.files.clear()
        raws = {}
        for layout, group in by_layout(files).items():
            raws[layout] = raw_sql(group, len(self.files))
            self.files += group
        with errors_without_rows(self.files):
            self.views.define("records", records_sql(raws, clock, DIALECT, days))

    def give_stored(self, source: str, folders: list[str]) -> None:
        self.files.clear()
        patterns = ", ".join(literal(f"{glob.escape(folder)}/*.parquet") for folder in folders)
        if folders:
            self.views.define(source, f"select * from read_parquet([{patterns}], hive_partitioning = false)")
        else:
            self.give(source, SOURCES[source].empty_table())

    def cached(self, model: str) -> AbstractContextManager[None]:
        return self.views.cached(model)

    @contextmanager
    def cached_summaries(self, row_count: int) -> Iterator[None]:
        queries = {model: self.views.definitions[model] for model in (*SUMMARIES, FINGERPRINTS)}
        are_listed = row_count <= MOST_BATCHES_LISTED * self.batch_rows
        if are_listed:
            queries[FINGERPRINTS] = fingerprint_lists_sql(queries[FINGERPRINTS])
        with errors_without_rows(self.files), self.views.cached_in_one_pass(PLACED, queries):
            if are_listed:
                self.give(FINGERPRINTS, repeated_rows(self.connection.view(FINGERPRINTS)))
            yield

    def fetch(self, model: str) -> pa.Table:
        rows = self.connection.sql(f"select * from {model}").to_arrow_table()
        if "file_id" not in rows.column_names:
            return rows
        paths = pa.array([file.path for file in self.files]).take(rows["file_id"])
        return rows.drop_columns("file_id").append_column("file_id", paths)

    def append_to_source(self, model: str, source: str) -> None:
        self.connection.execute(f"insert into given_{source} select * from {model}")

    def store(self, model: str, column: str, folder: str) -> None:
        Path(folder).parent.mkdir(parents=True, exist_ok=True)
        rows = f"select *, {column} as part from {model}"
        self.connection.execute(f"copy ({rows}) to {literal(folder)} (format parquet, partition_by part)")

    def list_folder(self, folder: str) -> list[str]:
        return [path.name for path in Path(folder).glob("*")]

    def remove(self, folders: Iterable[str]) -> None:
        for folder in folders:
            shutil.rmtree(folder, ignore_errors=True)

    def copy_unreadable_rows(self, file: EventFile, clock: Clock, folder: str) -> int | None:
        self.files[:] = [file]
        # The number of the row travels in the place of the file's.
        raw = f"select * replace (row_number() over () + {file.layout.header_row} as file_id) from ({raw_sql([file])})"
        self.views.define("records", records_sql({file.layout: raw}, clock, DIALECT))
        faults = "select file_id as row_number, fault from stg_events__records where fault is not null"
        self.connection.execute("set preserve_insertion_order = true")
        self.connection.execute(
            f"""create or replace temporary table unreadable as
                select * from ({faults})
                inner join (select * rename (file_id as row_number) from ({raw})) using (row_number)"""
        )
        self.connection.execute("set preserve_insertion_order = false")
        Path(folder).mkdir(parents=True, exist_ok=True)
        self.connection.execute(f"copy (from unreadable order by row_number) to {literal(Path(folder) / 'rows.csv')}")
        [(first,)] = self.connection.execute("select min(row_number) from unreadable").fetchall()
        return None if first is None else int(first)


def raw_sql(files: list[EventFile], first_id: int = 0) -> str:
    """Return SQL for the needed columns of files of one layout, with a file_id that counts from `first_id`."""
    layout, paths = files[0].layout, f"[{', '.join(literal(glob.escape(file.path)) for file in files)}]"
    names = [name for name, _ in layout.schema] or [f"c{at}" for at in range(layout.width)]
    columns = {at: identifier(names[at]) for at in positions_read(layout)}
    if layout.time_kind != "text":
        [at] = layout.positions("event_time")
        columns[at] = f"epoch_us({columns[at]})"
    reader = (
        f"read_csv({paths}, hive_partitioning = false, {_csv_options(files[0].title, layout, names)})"
        if layout.delimiter
        else f"read_parquet({paths}, hive_partitioning = false)"
    )
    selected = ", ".join(f"{sql} as c{at}" for at, sql in columns.items())
    return f"select cast(file_index as integer) + {first_id} as file_id, {selected} from {reader}"


def _csv_options(name: str, layout: Layout, names: list[str]) -> str:
    """Return the options of `read_csv` for a layout."""
    if layout.encoding not in ENCODINGS:
        raise InputError(f"{name}: call records cannot be read in {layout.encoding}. Save them as UTF-8.")
    # A row that is too short or too long is read as far as it goes, to be counted and not lost.
    return f"""auto_detect = false, header = false, skip = {layout.header_row}, parallel = {not layout.has_line_breaks},
        delim = {literal(layout.delimiter or "")}, quote = '"', escape = '"',
        columns = {dict.fromkeys(names, "varchar")}, null_padding = true, strict_mode = false,
        encoding = '{ENCODINGS[layout.encoding]}', compression = '{"gzip" if layout.is_gzipped else "none"}'"""


def _empty_select_sql(connection: duckdb.DuckDBPyConnection) -> str:
    """Return a query with no rows, and the columns of the relation that is registered as `empty`."""
    columns = connection.execute("describe empty").fetchall()
    return f"select {', '.join(f'cast(null as {kind}) as {name}' for name, kind, *_ in columns)} where false"
