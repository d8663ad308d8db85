"""What differs from the last good load."""

import json
from dataclasses import dataclass

import duckdb

from popledger.errors import listed
from popledger.warehouse.history import History, Load

Totals = dict[tuple[str, str], float]

MOST_TOTALS = 10


@dataclass(frozen=True)
class Snapshot:
    input_fingerprints: dict[str, str]
    failed_checks: set[str]
    totals: Totals


def read_snapshot(live: duckdb.DuckDBPyConnection, history: History) -> Snapshot | None:
    if not history.loads:
        return None
    last = max(history.loads, key=lambda load: load["load_id"])
    failed = {
        row["check_name"] for row in history.checks if row["load_id"] == last["load_id"] and row["status"] == "failed"
    }
    return Snapshot(json.loads(last["input_fingerprints"]), failed, read_totals(live))


def read_totals(connection: duckdb.DuckDBPyConnection) -> Totals:
    """Return the people of each census in each area at the top of the hierarchy."""
    query = """select census_id, area_id, coalesce(person_count, male_count, female_count, 0)
               from marts.fct_population_totals inner join marts.dim_area using (area_id)
               where subgroup = 'all' and depth = 0"""
    try:
        return {(census, area): count for census, area, count in connection.execute(query).fetchall()}
    except (duckdb.CatalogException, duckdb.BinderException):
        # Somebody dropped or altered a mart, which this load will put back.
        return {}


def describe_changes(before: Snapshot | None, load: Load, totals: Totals | None) -> list[str]:
    if before is None:
        return []
    old, new = before.input_fingerprints, load.input_fingerprints
    failed = {result.check_name for result in load.failures if result.stage != "load"}
    passed = {result.check_name for result in load.results if result.status == "passed"}
    names = {
        "Files added": new.keys() - old.keys(),
        "Files changed": {name for name in new.keys() & old.keys() if new[name] != old[name]},
        "Files removed": old.keys() - new.keys(),
        "Checks that now fail": failed - before.failed_checks,
        "Checks that now pass": passed & before.failed_checks,
    }
    changes = [f"{what}: {listed(sorted(found))}." for what, found in names.items() if found]
    if totals is not None:
        counts = (
            (key, before.totals.get(key), totals.get(key)) for key in sorted(before.totals.keys() | totals.keys())
        )
        moved = [(key, _people(was), _people(now)) for key, was, now in counts if _people(was) != _people(now)]
        changes += [
            f"People in {area}, {census}: {was} before, {now} now." for (census, area), was, now in moved[:MOST_TOTALS]
        ]
        if len(moved) > MOST_TOTALS:
            changes.append(f"{len(moved) - MOST_TOTALS:,} more totals changed.")
    return changes or ["No input file has changed."]


def _people(count: float | None) -> str:
    return "none" if count is None else f"{count:,.0f}"
