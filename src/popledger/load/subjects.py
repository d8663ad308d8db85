"""Which subjects a load has no input for. Their marts are made empty, without running their models."""

import duckdb

from popledger.intake.spec.tables import TABLES
from popledger.subjects import SUBJECTS, Subject


def idle_subjects(build: duckdb.DuckDBPyConnection) -> set[str]:
    return {name for name, subject in SUBJECTS.items() if not (subject.always_runs or _has_input(build, subject))}


def _has_input(build: duckdb.DuckDBPyConnection, subject: Subject) -> bool:
    has_rows = [f"exists (from {table.relation})" for table in TABLES.values() if table.subject == subject.name]
    return build.execute(f"select {' or '.join([subject.also_runs_if, *has_rows])}").fetchall() == [(True,)]
