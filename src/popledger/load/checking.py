"""`popledger check`: a trial load in a temporary folder, which finds what a load would and keeps nothing."""

import tempfile
from contextlib import closing
from dataclasses import dataclass, field, replace
from pathlib import Path

import duckdb

from popledger.call_records.masts import place_cells
from popledger.errors import InputError
from popledger.intake.data_folder import Inputs, examine_folder
from popledger.intake.spec.tables import DERIVED
from popledger.load.dbt import start_dbt
from popledger.load.input_tables import write_inputs
from popledger.load.refresh import refresh_models
from popledger.load.stages import is_large
from popledger.quality.checks import Result, output_queries
from popledger.quality.input_checks import input_queries
from popledger.quality.judge import judge
from popledger.quality.notes import assumption_notes
from popledger.warehouse.folder import CONFIG, Warehouse


@dataclass
class Findings:
    notes: list[str]
    # What a build could not read or use at all.
    faults: list[str]
    results: list[Result] = field(default_factory=list)
    is_partly_read: bool = False


def check_folder(folder: Path) -> Findings:
    """Call records are not summed, and regressions on person records are not fitted."""
    inputs, faults = examine_folder(folder)
    if inputs.event_files and not faults:
        try:
            if place_cells(inputs).empty:
                faults.append(f"{inputs.event_files[0].name} holds call records, which need a table of cdr_cells.")
        except InputError as error:
            faults.append(str(error))
    found = Findings(inputs.notes, faults, is_partly_read=bool(faults))
    # With no folder to spill to, nothing is written.
    with closing(duckdb.connect(config={**CONFIG, "temp_directory": ""})) as connection:
        connection.execute("set enable_progress_bar = false; attach ':memory:' as private")
        write_inputs(connection, inputs)
        found.results += judge(connection, input_queries(inputs.empty_tables), "input")
    if not faults and not any(result.stops_load for result in found.results):
        try:
            _try_the_models(_without_records(inputs), found)
        except InputError as error:
            faults.append(str(error))
    return found


def _without_records(inputs: Inputs) -> Inputs:
    """What is drawn from records of people may be written only to a warehouse's private folder."""
    return replace(inputs, tables={name: rows[:0] if name in DERIVED else rows for name, rows in inputs.tables.items()})


def _try_the_models(inputs: Inputs, found: Findings) -> None:
    with tempfile.TemporaryDirectory(prefix="popledger-") as folder:
        trial = Warehouse(Path(folder))
        trial.create()
        trial.build.mkdir()
        with start_dbt(trial.build, trial.private / "dbt") as dbt:
            with closing(trial.open_build()) as connection:
                write_inputs(connection, inputs)
            idle_subjects = refresh_models(trial, dbt, is_large(inputs)).idle_subjects
        with closing(trial.open_build()) as connection:
            found.results += judge(connection, output_queries(idle_subjects), "output")
            found.notes += assumption_notes(connection, idle_subjects)
