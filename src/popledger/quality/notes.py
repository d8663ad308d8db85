"""What a load assumed in place of input that it was not given, from the subjects' notes.yml."""

from collections.abc import Container

import duckdb

from popledger.errors import listed
from popledger.reference import UN_NOTICE
from popledger.subjects import subjects_except

NAMES = {
    "census_id": "select census_id, census_name from dim_census",
    "scenario_id": "select scenario_id, scenario_name from dim_scenario",
    "area_id": "select area_id, area_name from dim_area where area_name != area_id",
}


def read_names(connection: duckdb.DuckDBPyConnection) -> dict[str, dict[str, str]]:
    """Return the name of each identifier, by the column that holds it."""
    return {column: dict(connection.execute(query).fetchall()) for column, query in NAMES.items()}


def assumption_notes(connection: duckdb.DuckDBPyConnection, idle_subjects: Container[str]) -> list[str]:
    connection.execute("set search_path = 'marts,quality,popledger_steps'")
    names, notes = read_names(connection), []
    for subject in subjects_except(idle_subjects):
        for entry in subject.entries("notes"):
            found = connection.execute(entry["query"])
            known = names.get(found.description[0][0], {})
            if named := sorted(known.get(each, each) for (each,) in found.fetchall()):
                notes.append(entry["says"].format(listed(named), un_notice=UN_NOTICE))
    return notes
