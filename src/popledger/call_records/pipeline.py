"""From files of events to the aggregates that the rest of a load reads."""

import secrets
from collections.abc import Iterable, Mapping

import pandas as pd
import pyarrow as pa
import pyarrow.csv

from popledger.call_records.clock import Clock
from popledger.call_records.closing import needless_keys
from popledger.call_records.days import Days, unreadable_folder
from popledger.call_records.engine import Engine
from popledger.call_records.faults import refuse_lost_times
from popledger.call_records.homes import process_months
from popledger.call_records.masts import cell_spans, place_cells
from popledger.call_records.months import CLOSED, LOADED, Month, Plan, label, month_of
from popledger.call_records.results import Results, digest, open_results
from popledger.errors import InputError, listed
from popledger.intake.data_folder import Inputs
from popledger.intake.events.layout import EventFile
from popledger.intake.events.times import with_one_date_order
from popledger.project import event_code_digest
from popledger.warehouse.folder import Warehouse

# The rows of unknown_cells.csv. A file whose columns are confused would give one for each subscriber.
MOST_UNKNOWN_CELLS = 10_000


def aggregate_events(
    warehouse: Warehouse, engine: Engine, inputs: Inputs, fingerprints: Mapping[str, str], full_refresh: bool
) -> dict[str, pa.Table]:
    """Return the derived tables of events, and add to the notes of `inputs`."""
    loaded, closed = (Plan.read(warehouse.call_records / name) for name in (LOADED, CLOSED))
    plan = Plan(generation=secrets.token_hex(6) if full_refresh else loaded.generation)
    zone = inputs.settings.value("mobility.timezone")
    given = _distinct_files({file: fingerprints[file.name] for file in inputs.event_files} | engine.remote_files())
    shared = (plan.generation, event_code_digest(), zone, inputs.settings.spark.storage)
    files = {digest(shared, file.title, file.layout, fingerprint): file for file, fingerprint in given.items()}
    cells = place_cells(inputs)
    if files and cells.empty:
        raise InputError(f"{next(iter(given)).name} holds call records, which need a table of cdr_cells.")
    with open_results(warehouse, engine) as results:
        spans, scratch = cell_spans(cells), warehouse.event_scratch
        days = Days(results, Clock.of(zone), files, spans, scratch, lambda day: month_of(day) not in closed.months)
        days.survey_files()
        refuse_lost_times(days)
        open_days = days.process()
        for day, key in sorted(open_days.items()):
            month = plan.months.setdefault(month_of(day), Month())
            month.days[str(day)] = key
            month.files = sorted({*month.files, *(_file_digest(days, each, given) for each in days.contents[day])})
        plan.months |= closed.months
        plan.other_keys = [*files, *map(days.files_key, open_days)]
        process_months(results, plan.months, set(closed.months), inputs.settings)
        inputs.notes.extend(_notes_on_closed_months(days, closed, given))
        _write_unknown_cells(warehouse, days, plan)
        results.forget_rows(set(needless_keys(closed)))
        results.keep_only(plan.keys | loaded.keys)
        _remove_outdated_unreadable_rows(engine, files.values())
        plan.save(warehouse.build / LOADED)
        return _derived_tables(results, days, plan, closed, cells)


def _distinct_files(fingerprints: Mapping[EventFile, str]) -> dict[EventFile, str]:
    """Return each file once, with its fingerprint, and with day and month in one order for all."""
    settled = zip(with_one_date_order(list(fingerprints)), fingerprints.values(), strict=True)
    # A link to a file is that file, however many names it has.
    by_path = {(file.path, file.member): (file, fingerprint) for file, fingerprint in settled}
    return dict(by_path.values())


def _remove_outdated_unreadable_rows(engine: Engine, files: Iterable[EventFile]) -> None:
    """Remove the unreadable rows that were set aside from any file but these."""
    unreadable = f"{engine.storage}/unreadable"
    gone = set(engine.list_folder(unreadable)) - set(map(unreadable_folder, files))
    engine.remove(f"{unreadable}/{name}" for name in gone)


def _file_digest(days: Days, key: str, fingerprints: Mapping[EventFile, str]) -> str:
    """Return a digest of a file's name and content, by which a closed month knows the files that it had."""
    return digest(days.files[key].name, fingerprints[days.files[key]])


def _layout_id(file: EventFile) -> str:
    """Return a digest that the files of one system share, however each is packed and whatever its first rows show."""
    return digest(file.layout.columns, file.layout.width, file.layout.delimiter, file.layout.header_row)


def _notes_on_closed_months(days: Days, closed: Plan, fingerprints: Mapping[EventFile, str]) -> list[str]:
    if not closed.months:
        return []
    notes = [f"These months are closed, and keep their results: {listed(list(map(label, sorted(closed.months))), 12)}."]
    late = {
        days.files[key].name
        for day, files in days.contents.items()
        for key in files
        if month_of(day) in closed.months
        and _file_digest(days, key, fingerprints) not in closed.months[month_of(day)].files
    }
    if late:
        notes.append(f"The events of closed months in {listed(sorted(late))} came or changed later, and are not used.")
    return notes


def _write_unknown_cells(warehouse: Warehouse, days: Days, plan: Plan) -> None:
    """Write the cells that have events and no place, the busiest first, to unknown_cells.csv."""
    # That is under private/: with its columns confused, a file's cells would be its subscribers.
    query = f"""
        select seen.cell_id, cast(sum(event_count) as bigint) as event_count
        from cell_days as seen
        anti join cells on seen.cell_id = cells.cell_id and day_number >= first_day and day_number < end_day
        where key in (select unnest($1))
        group by all order by event_count desc, seen.cell_id limit {MOST_UNKNOWN_CELLS}"""
    unknown = days.results.connection.sql(query, params=[[*plan.other_keys, ""]]).to_arrow_table()
    pyarrow.csv.write_csv(unknown, warehouse.call_records / "unknown_cells.csv")


def _derived_tables(results: Results, days: Days, plan: Plan, closed: Plan, cells: pd.DataFrame) -> dict[str, pa.Table]:
    keys = list(plan.keys)
    results.connection.register(
        "names",
        pa.table(
            {
                "key": pa.array(days.files, pa.string()),
                "file_name": pa.array([file.title for file in days.files.values()], pa.string()),
                "layout_id": pa.array([_layout_id(file) for file in days.files.values()], pa.string()),
            }
        ),
    )
    files = """
        select
            file_name, coalesce(sum(row_count), 0) as row_count,
            coalesce(sum(row_count) filter (where fault is not null), 0) as unreadable_count,
            string_agg(distinct fault, ', ' order by fault) as faults, min(first_row) as first_unreadable_row
        from names left join file_days using (key) left join first_faults using (key)
        group by file_name"""
    months = [
        {"month_number": number, "is_gap": not month.homes, "is_closed": number in closed.months}
        | {"has_relocations": bool(month.relocations)}
        for number, month in plan.months.items()
    ]
    return {
        "event_files": results.connection.sql(files).to_arrow_table(),
        "event_trailers": results.connection.sql("from names inner join trailers using (key)").to_arrow_table(),
        "event_cells": pa.Table.from_pandas(cells[["cell_id", "placement", "source_file", "source_row"]]),
        "event_days": results.select("day_counts", keys),
        "event_area_days": results.select("area_days", keys),
        "event_carry_overs": results.select("carry_overs", keys),
        "event_months": pa.Table.from_pylist(months),
        "event_homes": results.select("home_counts", keys),
        "event_flows": results.select("relocations", keys),
    }
