"""A build: intake, input checks, call records, dbt, output checks."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, closing, nullcontext, suppress

from popledger.call_records.duckdb_engine import start_duckdb
from popledger.call_records.engine import Engine
from popledger.call_records.months import CLOSED, Plan
from popledger.call_records.pipeline import aggregate_events
from popledger.errors import InputError
from popledger.extension.models import drop_extension, require_sound, run_tests
from popledger.extension.suites import judge_suites
from popledger.intake.data_folder import Inputs, read_folder
from popledger.intake.kept_readings import KeptReadings
from popledger.intake.spec.settings import read_settings
from popledger.intake.summary import readings_of
from popledger.load.compaction import compacted_meanwhile
from popledger.load.dbt import Dbt
from popledger.load.input_tables import write_derived, write_inputs
from popledger.load.refresh import Refreshed, refresh_models
from popledger.load.request import Request
from popledger.load.reuse import Finished, mark_finished
from popledger.progress import say
from popledger.project import EXAMPLES
from popledger.quality.checks import output_queries
from popledger.quality.evidence import gather_evidence
from popledger.quality.input_checks import input_queries
from popledger.quality.judge import judge, verdicts
from popledger.quality.notes import assumption_notes
from popledger.reference.countries import find_country
from popledger.report.contents import read_contents
from popledger.warehouse.folder import Warehouse
from popledger.warehouse.history import Load
from popledger.warehouse.swap import seal


def build(warehouse: Warehouse, request: Request, load: Load, dbt: Dbt) -> Finished | None:
    """Add results and notes to `load`. Return nothing if the input checks stop the build."""
    say("Reading the files")
    load.language, load.country_name = _language_and_country(request)
    inputs = read_folder(request.data, KeptReadings(warehouse.readings, request.data, load.input_fingerprints))
    load.notes, load.readings = inputs.notes, readings_of(inputs)
    say("Checking the inputs")
    with closing(warehouse.open_build()) as connection:
        drop_extension(connection)
        write_inputs(connection, inputs)
        evidence = gather_evidence(connection, input_queries(inputs.empty_tables), "input")
    if _has_events(warehouse, request, inputs) or any(each.may_stop_load for each in evidence):
        load.results += verdicts(evidence, "input")
        evidence = []
        if load.has_errors and not request.allow_failed_checks:
            return None
        _aggregate_events(warehouse, request, inputs, load, dbt)
    # Spark's events can change unseen, and so can whatever an extension's code reads.
    has_unseen_inputs = bool(inputs.settings.spark.events or request.extension)
    is_reusable = not has_unseen_inputs and request.fingerprints() == load.input_fingerprints
    has_many_rows = is_large(inputs)
    del inputs

    say("Building the marts")
    # Great Expectations takes seconds to import, so verdicts that nothing waits for are given while dbt runs.
    with ThreadPoolExecutor(1) as pool:
        judging = pool.submit(verdicts, evidence, "input")
        try:
            if request.extension:
                require_sound(request.extension, dbt.graph, dbt.extension_nodes)
            refreshed = refresh_models(warehouse, dbt, has_many_rows)
            dbt.build_extension()
            tested = run_tests(request.extension, warehouse, dbt) if request.extension else []
        finally:
            if has_many_rows:
                dbt.stop()
            load.results += judging.result()

    say("Checking the marts")
    finished = _check_marts(warehouse, request, load, refreshed)
    load.results += tested
    if is_reusable:
        mark_finished(warehouse, finished)
    return finished


def _language_and_country(request: Request) -> tuple[str, str | None]:
    """Read them first, so that the report has them even if a file is refused. Any fault is told with the files'."""
    with suppress(InputError):
        settings = read_settings(request.data)
        country = settings.value("country")
        return settings.value("language"), find_country(country)[1] if country else None
    return Load.language, None


def is_large(inputs: Inputs) -> bool:
    return len(inputs.tables["population"]) > int(inputs.settings.value("census.views_above_rows"))


def _check_marts(warehouse: Warehouse, request: Request, load: Load, refreshed: Refreshed) -> Finished:
    with closing(warehouse.open_build()) as connection:
        seal(connection, load)
        compacting = compacted_meanwhile(warehouse, connection) if refreshed.has_replaced_tables else nullcontext()
        with compacting, closing(connection.cursor()) as cursor, ThreadPoolExecutor(1) as pool:
            reading = pool.submit(read_contents, cursor, refreshed.idle_subjects)
            load.results += judge(connection, output_queries(refreshed.idle_subjects), "output")
            load.results += judge_suites(request.extension, connection) if request.extension else []
            load.notes += assumption_notes(connection, refreshed.idle_subjects)
            return Finished(load, reading.result())


def _has_events(warehouse: Warehouse, request: Request, inputs: Inputs) -> bool:
    has_closed_months = Plan.read(warehouse.call_records / CLOSED).months and request.data not in EXAMPLES.values()
    return bool(inputs.event_files or inputs.settings.spark.events or has_closed_months)


def _aggregate_events(warehouse: Warehouse, request: Request, inputs: Inputs, load: Load, dbt: Dbt) -> None:
    if inputs.settings.spark.events and request.engine != "spark":
        raise InputError("popledger.yml gives spark.events, which only `--engine spark` can read.")
    if not _has_events(warehouse, request, inputs):
        return
    started: AbstractContextManager[Engine]
    if request.engine == "spark":
        from popledger.call_records.spark_session import start_spark

        started = start_spark(warehouse, inputs.settings)
    else:
        started = start_duckdb(warehouse, inputs.settings, dbt.create_event_views)
    with started as engine:
        tables = aggregate_events(warehouse, engine, inputs, load.input_fingerprints, request.full_refresh)
    with closing(warehouse.open_build()) as connection:
        write_derived(connection, tables)
