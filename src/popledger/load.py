"""One load: intake, input checks, dbt, output checks, swap, report."""

import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import duckdb
import filelock

from popledger.errors import InputError
from popledger.intake.folder import fingerprints, read_folder
from popledger.progress import say
from popledger.quality.checks import Result, output_suites
from popledger.quality.input_checks import input_suites
from popledger.quality.judge import judge
from popledger.quality.notes import assumption_notes
from popledger.report.contents import Contents, read_contents
from popledger.report.page import write_report
from popledger.warehouse.dbt import start_dbt
from popledger.warehouse.folder import Warehouse
from popledger.warehouse.history import Load, keep_failed_load
from popledger.warehouse.inputs import write_inputs
from popledger.warehouse.swap import refuse_unusable_file, swap_in


@dataclass
class Outcome:
    load: Load = field(default_factory=Load)
    contents: Contents | None = None
    # Why the input could not be used, or the build could not be swapped in.
    error: str | None = None


def run_load(
    warehouse: Warehouse, data: Path, allow_failed_checks: bool = False, full_refresh: bool = False
) -> Outcome:
    """Load a data folder. Whatever goes wrong, the live file is either wholly replaced or left as it was."""
    outcome = Outcome()
    load = outcome.load
    load.input_fingerprints = fingerprints(data)
    with _only_load(warehouse):
        refuse_unusable_file(warehouse)
        if full_refresh:
            shutil.rmtree(warehouse.private / "dbt", ignore_errors=True)
        try:
            _build(warehouse, data, outcome, allow_failed_checks)
            has_errors = any(result.stops_load for result in load.results)
            if allow_failed_checks or not has_errors:
                load.status = "forced" if has_errors else "passed"
                swap_in(warehouse, load)
        except (InputError, OSError, duckdb.IOException, duckdb.TransactionException) as error:
            load.status, outcome.error = "failed", str(error)
            load.results.append(
                Result("load_completes", "load", "error", "failed", "The load runs to its end.", str(error))
            )
        if load.status == "failed":
            keep_failed_load(warehouse, load)
        write_report(warehouse.report, load, outcome.contents)
    return outcome


@contextmanager
def _only_load(warehouse: Warehouse) -> Iterator[None]:
    warehouse.create()
    try:
        lock = filelock.FileLock(warehouse.private / "load.lock").acquire(blocking=False)
    except filelock.Timeout:
        raise InputError(f"Another load is running in {warehouse.folder}. Wait for it to end.") from None
    with lock:
        yield


def _build(warehouse: Warehouse, data: Path, outcome: Outcome, allow_failed_checks: bool) -> None:
    load = outcome.load
    shutil.rmtree(warehouse.build, ignore_errors=True)
    warehouse.build.mkdir()
    with start_dbt(warehouse.build, warehouse.private / "dbt") as dbt:
        say(f"Reading {len(load.input_fingerprints)} files")
        inputs = read_folder(data)
        load.notes += inputs.notes
        say("Checking the inputs")
        with closing(warehouse.open_build()) as build:
            write_inputs(build, inputs)
            load.results += judge(build, input_suites(), "input")
        del inputs
        if any(result.stops_load for result in load.results) and not allow_failed_checks:
            return
        say("Building the marts")
        dbt.build_models()
        say("Checking the marts")
        load.results.append(dbt.test_marts())
    with closing(warehouse.open_build()) as build:
        load.results += judge(build, output_suites(), "output")
        load.notes += assumption_notes(build)
        outcome.contents = read_contents(build)
