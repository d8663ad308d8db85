"""The files of a warehouse folder, and connections to them."""

import secrets
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb

from popledger.errors import InputError

DATABASE, PRIVATE_DATABASE = "popledger.duckdb", "private.duckdb"
# What is queried without a prefix, exported and published.
OPEN_SCHEMAS = ("marts", "quality", "extensions")

# profiles/profiles.yml gives dbt the same.
CONFIG = {
    "autoinstall_known_extensions": "false",
    # BI drivers built on DuckDB 1.x cannot open the default format of 2.0.
    "storage_compatibility_version": "v1.0.0",
    # Trying this on every column of text takes a fifth of the time of writing, and saves a hundredth of the size.
    "disabled_compression_methods": "fsst",
    # Nothing is deleted, so merging row groups only writes them twice.
    "max_vacuum_tasks": "0",
}


class WarehouseBusyError(InputError):
    """Another program holds the live file in a way that keeps us out."""


@dataclass(frozen=True)
class Warehouse:
    """A warehouse folder. Its *live* file is the one that people query; a load makes the next in `build`."""

    folder: Path

    @property
    def database(self) -> Path:
        return self.folder / DATABASE

    @property
    def report(self) -> Path:
        return self.folder / "report.html"

    @property
    def data_docs(self) -> Path:
        return self.folder / "data_docs"

    @property
    def expectations(self) -> Path:
        return self.folder / "expectations"

    @property
    def latest_load(self) -> Path:
        """Return the record of the latest load, failed or not, with Great Expectations' own results."""
        return self.private / "latest_load.json"

    @property
    def live_extension(self) -> Path:
        """Return the dbt packages of the load that is live."""
        return self.private / "live_extension"

    @property
    def private(self) -> Path:
        return self.folder / "private"

    @property
    def build(self) -> Path:
        return self.private / "build"

    @property
    def replaced(self) -> Path:
        """Return the file that was live before the last load."""
        return self.private / "replaced.duckdb"

    @property
    def live_report(self) -> Path:
        """Return the report of the load that is live. `report` may be that of a later one which failed."""
        return self.private / "live_report.html"

    @property
    def replaced_report(self) -> Path:
        return self.private / "replaced_report.html"

    @property
    def readings(self) -> Path:
        return self.private / "readings"

    @property
    def call_records(self) -> Path:
        return self.private / "call_records"

    @property
    def stored_events(self) -> Path:
        return self.call_records / "stored"

    @property
    def event_scratch(self) -> Path:
        """Return the folder of raw records that are unzipped or spilled while a load works on them."""
        return self.call_records / "scratch"

    def require_database(self) -> None:
        if not self.database.is_file():
            raise InputError(f"There is no warehouse in {self.folder}. Run `popledger build`, or give --warehouse.")

    def create(self) -> None:
        if "?" in str(self.folder.resolve()):
            raise InputError(
                f"DuckDB cannot keep a file under {self.folder.resolve()}, as that path has a question mark."
            )
        self.folder.mkdir(parents=True, exist_ok=True)
        self.private.mkdir(mode=0o700, exist_ok=True)
        self.private.chmod(0o700)

    def open(self, read_only: bool = True) -> duckdb.DuckDBPyConnection:
        """Connect to the live file."""
        self.require_database()
        try:
            return _attach_read_only(self.database) if read_only else connect(self.database)
        except (duckdb.IOException, duckdb.SerializationException) as error:
            if "lock" in str(error).lower() or "another process" in str(error):
                raise WarehouseBusyError(
                    f"Another program has {self.database} open for writing. Close it, or have it connect read-only."
                ) from None
            raise InputError(f"{self.database} cannot be opened; move it away to start afresh. {error}") from None

    def open_build(self) -> duckdb.DuckDBPyConnection:
        """Connect to the file being built, with its private companion attached."""
        connection = connect(self.build / DATABASE)
        connection.execute(f"attach {literal(self.build / PRIVATE_DATABASE)} as private")
        return connection


def connect(path: Path, read_only: bool = False) -> duckdb.DuckDBPyConnection:
    connection = duckdb.connect(str(path.resolve()), read_only=read_only, config={**CONFIG})
    connection.execute("set enable_progress_bar = false")
    return connection


def _attach_read_only(path: Path) -> duckdb.DuckDBPyConnection:
    """Return a read-only connection to the file that is at `path` now."""
    # `connect` would give the file that this process first opened by that name, even after a load has replaced it.
    spill = Path(tempfile.gettempdir(), f"popledger-{secrets.token_hex(8)}")
    connection = duckdb.connect(config={**CONFIG, "temp_directory": str(spill)})
    name = identifier(path.stem)
    try:
        return connection.execute(
            f"set enable_progress_bar = false; attach {literal(path)} as {name} (read_only); use {name}; detach memory"
        )
    except duckdb.Error:
        connection.close()
        raise


def use_marts(connection: duckdb.DuckDBPyConnection) -> duckdb.DuckDBPyConnection:
    """Let the tables that people query be named without their schemas."""
    existing = {name for (name,) in connection.execute("select schema_name from duckdb_schemas()").fetchall()}
    names = [f"{Path(DATABASE).stem}.{name}" for name in (*OPEN_SCHEMAS, "main") if name in existing]
    return connection.execute(f"set search_path = '{','.join(names)}'")


def rows_of(connection: duckdb.DuckDBPyConnection, query: str) -> list[dict[str, Any]]:
    """Return a query's rows as dictionaries."""
    relation = connection.sql(query)
    return [dict(zip(relation.columns, row, strict=True)) for row in relation.fetchall()]


def literal(text: str | Path) -> str:
    """Quote text for the few statements that take no parameters."""
    return "'" + str(text.resolve() if isinstance(text, Path) else text).replace("'", "''") + "'"


def identifier(*parts: str) -> str:
    """Quote a name for SQL: `identifier("marts", "dim_area")` gives `"marts"."dim_area"`."""
    return ".".join('"' + part.replace('"', '""') + '"' for part in parts)
