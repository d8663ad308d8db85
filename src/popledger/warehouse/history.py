"""The record of loads and their checks, which each new file takes over from the one before."""

import json
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import duckdb

from popledger import __version__
from popledger.errors import InputError
from popledger.quality.checks import Result
from popledger.warehouse.folder import Warehouse, literal, rows_of

FORMAT_VERSION = 1
KEYS = {"loads": ["load_id"], "checks": ["load_id", "check_name"]}

# Each table's description, then its columns with their types and descriptions.
TABLES = {
    "format": (
        "One row: the version of this file's layout. A popledger that knows only older ones will not replace it.",
        {"format_version": ("integer", "The version.")},
    ),
    "loads": (
        "One row per load, kept across loads. A failed load appears here after the next good one.",
        {
            "load_id": ("integer", "Counts up from 1."),
            "started_at": ("timestamp", "When the load began, in UTC."),
            "status": ("varchar", "`passed`, `failed`, or `forced` when it went on past failed error checks."),
            "version": ("varchar", "The version of popledger."),
            "input_fingerprints": ("varchar", "A JSON object: each input file's name and its SHA-256."),
            "notes": ("varchar", "A JSON list of what the load assumed or set aside."),
        },
    ),
    "checks": (
        "One row per check and load, kept across loads. A check with nothing to judge has no row.",
        {
            "load_id": ("integer", "The load."),
            "check_name": ("varchar", "The check."),
            "stage": ("varchar", "`input`, before the models are built, or `output`, after."),
            "severity": ("varchar", "A failed `error` stops the load; a failed `warning` does not."),
            "status": ("varchar", "`passed` or `failed`."),
            "expected": ("varchar", "What should hold."),
            "observed": ("varchar", "How many rows hold or fail."),
            "advice": ("varchar", "For a failed check, what it means and what to do."),
            "example_rows": ("varchar", "A JSON list of up to ten rows that fail."),
        },
    ),
}


@dataclass
class Load:
    """The record of one load: its input, notes, checks and status."""

    started_at: str = field(default_factory=lambda: datetime.now(UTC).replace(tzinfo=None).isoformat(sep=" "))
    status: str = "failed"
    version: str = __version__
    input_fingerprints: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    results: list[Result] = field(default_factory=list)
    # What each file was read as, by heading. It is for the report, and is not kept in the history.
    readings: list[dict[str, str]] = field(default_factory=list)
    # From the settings, for the report too.
    language: str = "en"
    country_name: str | None = None

    @property
    def has_errors(self) -> bool:
        return any(result.stops_load for result in self.results)

    @property
    def failures(self) -> list[Result]:
        """The failed checks, errors first."""
        failed = [result for result in self.results if result.status == "failed"]
        return sorted(failed, key=lambda result: result.severity)

    def save(self, path: Path) -> None:
        write_whole(path, _as_json(vars(self) | {"results": list(map(vars, self.results))}))

    @classmethod
    def read(cls, path: Path) -> "Load":
        fields = json.loads(path.read_text(encoding="utf-8"))
        return cls(**fields | {"results": [Result(**result) for result in fields["results"]]})


@dataclass(frozen=True)
class History:
    """The rows of quality.loads and quality.checks."""

    loads: list[dict[str, Any]] = field(default_factory=list)
    checks: list[dict[str, Any]] = field(default_factory=list)


def read_history(live: duckdb.DuckDBPyConnection, path: Path) -> History:
    """Return the live file's history, and refuse a file that a later popledger wrote."""
    names = live.execute("select table_name from duckdb_tables() where schema_name = 'quality'").fetchall()
    if ("format",) not in names:
        return History()
    [(version,)] = live.execute("select max(format_version) from quality.format").fetchall()
    if version > FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {version}, and this popledger knows up to {FORMAT_VERSION}. "
            "It was left as it is. Upgrade popledger, or build into another --warehouse."
        )
    return History(*(rows_of(live, f"from quality.{name}") for name in ("loads", "checks")))


def last_load(history: History) -> Load | None:
    """Return the latest load that did not fail, which is the one whose marts the file holds."""
    good_loads = [row for row in history.loads if row["status"] != "failed"]
    if not good_loads:
        return None
    row = max(good_loads, key=lambda row: row["load_id"])
    results = [_as_result(check) for check in history.checks if check["load_id"] == row["load_id"]]
    fingerprints, notes = json.loads(row["input_fingerprints"]), json.loads(row["notes"])
    return Load(str(row["started_at"]), row["status"], row["version"], fingerprints, notes, results)


def _as_result(check: dict[str, Any]) -> Result:
    """Return a row of quality.checks as the result that it records."""
    fields = {name: cell for name, cell in check.items() if name != "load_id"}
    fields["example_rows"] = json.loads(check["example_rows"] or "[]")
    return Result(**fields)


def write_history(build: duckdb.DuckDBPyConnection, history: History, new_loads: list[Load]) -> None:
    """Write the history and, numbered after it, the loads that are not in it yet."""
    loads, checks = list(history.loads), list(history.checks)
    recorded = {row["started_at"] for row in loads}
    for load in new_loads:
        started_at = datetime.fromisoformat(load.started_at)
        if started_at not in recorded:
            load_id = max((row["load_id"] for row in loads), default=0) + 1
            loads.append(vars(load) | {"load_id": load_id, "started_at": started_at})
            checks += [vars(result) | {"load_id": load_id} for result in load.results]
    build.execute("begin; create schema if not exists quality")
    for name, rows in {"format": [{"format_version": FORMAT_VERSION}], "loads": loads, "checks": checks}.items():
        _write_table(build, name, rows)
    build.execute("commit")


def waiting_loads(warehouse: Warehouse) -> list[Path]:
    """Return the files of the failed loads since the last good one, oldest first."""
    return sorted((warehouse.private / "failed").glob("*.json"))


def keep_failed_load(warehouse: Warehouse, load: Load) -> None:
    """Save a failed load's record, for the next good load to add to the history."""
    (warehouse.private / "failed").mkdir(exist_ok=True)
    load.save(warehouse.private / "failed" / f"{datetime.fromisoformat(load.started_at):%Y%m%dT%H%M%S%f}.json")


def write_whole(path: Path, text: str) -> None:
    """Replace a file in one step, so that a crash never leaves half of it."""
    draft = path.with_name(f".{path.name}.draft")
    draft.write_text(text, encoding="utf-8")
    draft.replace(path)


def _write_table(build: duckdb.DuckDBPyConnection, name: str, rows: list[Any]) -> None:
    about, columns = TABLES[name]
    definitions = ", ".join(f"{column} {kind}" for column, (kind, _) in columns.items())
    build.execute(f"create or replace table quality.{name} ({definitions})")
    build.execute(f"comment on table quality.{name} is {literal(about)}")
    for column, (_, description) in columns.items():
        build.execute(f"comment on column quality.{name}.{column} is {literal(description)}")
    cells = [{column: _as_cell(row[column]) for column in columns} for row in rows]
    # As JSON: importing Arrow and pandas would take a third of a load that has nothing else to do.
    types = json.dumps([{column: kind for column, (kind, _) in columns.items()}])
    build.execute(
        f"insert into quality.{name} select unnest(from_json_strict(?, {literal(types)}), recursive := true)",
        [_as_json(cells)],
    )


def _as_cell(value: Any) -> Any:
    return _as_json(value) if isinstance(value, list | dict) else value


def _as_json(value: Any) -> str:
    return json.dumps(value, default=str, ensure_ascii=False)
