"""Which subjects a load has input for. The marts of the others are made empty, without running their models.

A subject is a tag on its marts in the dbt project, and a file of checks in `quality/suites`. The census always runs.
"""

import duckdb

from popledger.intake.spec.tables import STORED


def _any_rows(*tables: str) -> str:
    return " or ".join(f"exists (from {STORED[name].relation})" for name in tables)


def _is_set(setting: str) -> str:
    return f"exists (from popledger_inputs.settings where setting = '{setting}')"


_TWO_CENSUSES = "(select min(census_id) != max(census_id) from popledger_inputs.population)"
_EVENTS = ("event_files", "event_cells", "event_days", "event_months", "event_homes", "event_flows")

# SQL on the input tables that is true if any mart or check of the subject could have rows.
HAS_INPUT = {
    "intercensal": f"{_TWO_CENSUSES} or {_any_rows('crosswalk')}",
    "estimation": _any_rows("mothers", "parities", "deaths"),
    "projection": f"{_any_rows('scenarios', 'life_tables')} or {_is_set('country')}",
    # Two censuses alone give net migration by survival ratios.
    "migration": f"{_TWO_CENSUSES} or "
    + _any_rows(
        "birthplace",
        "previous_residence",
        "migration_rates",
        "out_migrants",
        "migrant_stocks",
        "migrant_status",
        "regression_cells",
    ),
    "mobility": _any_rows("cdr_homes", "cdr_flows", *_EVENTS),
    "published": _is_set("published_values"),
}


def idle_subjects(build: duckdb.DuckDBPyConnection) -> set[str]:
    return {name for name, sql in HAS_INPUT.items() if build.execute(f"select {sql}").fetchall() != [(True,)]}
