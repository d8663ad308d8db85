"""popledger from Python. Each function imports what it needs when it is called, so that `import popledger` is quick."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from popledger.errors import InputError

if TYPE_CHECKING:
    import duckdb
    import pandas as pd

    from popledger.load.run import Outcome
    from popledger.quality.checks import Result

Place = str | PathLike[str]


@dataclass(frozen=True)
class Load:
    """What `build` did."""

    status: Literal["passed", "forced", "failed"]
    checks: list["Result"] = field(repr=False)
    notes: list[str] = field(repr=False)
    # None if it could not be written, as when the disk is full.
    report: Path | None
    database: Path
    # The lines that the command prints at its end.
    summary: str = field(repr=False)
    # Errors first, and then warnings.
    failed_checks: list["Result"] = field(repr=False)


class LoadError(InputError):
    """A load could not use its input, or could not finish. The warehouse is as it was."""

    def __init__(self, message: str, load: Load) -> None:
        super().__init__(message)
        self.load = load


class FailedCheckWarning(UserWarning):
    """A check failed the load, so queries still see the last good one."""


def build(
    data: Place | None = None,
    warehouse: Place = "warehouse",
    *,
    extend: Place | None = None,
    allow_failed_checks: bool = False,
    full_refresh: bool = False,
    engine: Literal["duckdb", "spark"] = "duckdb",
) -> Load:
    """Load a data folder, or with none the Ghana example.

    If a check fails the load, its status is `failed` and a FailedCheckWarning is given. Input that cannot be used
    raises InputError.
    """
    from popledger.extension.folder import Extension
    from popledger.load.request import Request
    from popledger.load.run import run_load
    from popledger.project import EXAMPLES
    from popledger.warehouse.folder import Warehouse

    if engine not in ("duckdb", "spark"):
        raise InputError(f"The engine is {engine!r}; expected duckdb or spark.")
    folder, extension = Path(EXAMPLES["ghana"] if data is None else data), Extension(Path(extend)) if extend else None
    outcome = run_load(
        Warehouse(Path(warehouse)), Request(folder, allow_failed_checks, full_refresh, engine, extension)
    )
    load = _as_load(outcome, Path(warehouse))
    if outcome.error:
        raise LoadError(outcome.error, load)
    if load.status == "failed":
        names = ", ".join(each.check_name for each in load.checks if each.stops_load)
        warnings.warn(f"The load failed, and the warehouse is as it was: {names}", FailedCheckWarning, stacklevel=2)
    return load


def connect(warehouse: Place = "warehouse") -> "duckdb.DuckDBPyConnection":
    """Connect read-only to the latest load, where marts need no prefix. The connection goes on seeing that load."""
    from popledger.warehouse.folder import Warehouse, use_marts

    return use_marts(Warehouse(Path(warehouse)).open())


def query(
    sql: str, warehouse: Place = "warehouse", parameters: Sequence[Any] | Mapping[str, Any] | None = None
) -> "pd.DataFrame":
    """Run read-only SQL on the latest load. Write ? or $name in it for each of the parameters."""
    from popledger.warehouse.query import explained_errors

    with connect(warehouse) as connection, explained_errors(connection):
        return connection.execute(sql, parameters).df()


def read(file: Place, table: str | None = None) -> "pd.DataFrame":
    """Return the tidy table that a file is read as. `table` names it, where its name and columns do not."""
    from popledger.inspection import inspect_file

    rows: pd.DataFrame = inspect_file(Path(file), table).rows().to_pandas()
    return rows.astype(dict.fromkeys(rows.select_dtypes("category"), "str"))


def _as_load(outcome: "Outcome", folder: Path) -> Load:
    from popledger.report.summary import closing_summary
    from popledger.warehouse.folder import Warehouse

    warehouse, load = Warehouse(folder), outcome.load
    report = warehouse.report if outcome.has_report else None
    summary = closing_summary(load, outcome.contents, warehouse.database, report)
    return Load(load.status, load.results, load.notes, report, warehouse.database, summary, load.failures)  # type: ignore[arg-type]
