"""A build: intake, input checks, dbt, output checks."""

import shutil
from contextlib import closing
from pathlib import Path

from popledger.intake.discovery import fingerprints
from popledger.intake.folder import read_folder
from popledger.progress import say
from popledger.quality.checks import output_suites
from popledger.quality.input_checks import input_suites
from popledger.quality.judge import judge
from popledger.quality.notes import assumption_notes
from popledger.warehouse.dbt import start_dbt
from popledger.warehouse.folder import Warehouse
from popledger.warehouse.history import Load
from popledger.warehouse.inputs import write_inputs
from popledger.warehouse.reuse import mark_finished, unmark


def build(warehouse: Warehouse, data: Path, load: Load, allow_failed_checks: bool, full_refresh: bool) -> bool:
    """Add results and notes to `load`. Return false if the input checks stop the build."""
    unmark(warehouse)
    for folder in [warehouse.build, *[warehouse.private / "dbt"] * full_refresh]:
        shutil.rmtree(folder, ignore_errors=True)
    warehouse.build.mkdir()
    with start_dbt(warehouse.build, warehouse.private / "dbt") as dbt:
        say("Reading the files")
        inputs = read_folder(data)
        is_as_fingerprinted = fingerprints(data) == load.input_fingerprints
        load.notes += inputs.notes
        say("Checking the inputs")
        with closing(warehouse.open_build()) as connection:
            write_inputs(connection, inputs)
            load.results += judge(connection, input_suites(), "input")
        del inputs
        if load.has_errors and not allow_failed_checks:
            return False
        say("Building the marts")
        dbt.build_models()
    say("Checking the marts")
    with closing(warehouse.open_build()) as connection:
        load.results += judge(connection, output_suites(), "output")
        load.notes += assumption_notes(connection)
    if is_as_fingerprinted:
        mark_finished(warehouse, load)
    return True
