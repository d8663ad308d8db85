"""Which subjects a load has no input for. Their marts are made empty, without running their models."""

import duckdb

from popledger.intake.spec.tables import TABLES
from popledger.subjects import SUBJECTS, Subject


def idle_subjects(build: duckdb.DuckDBPyConnection) -> set[str]:
    optional = [subject for subject in SUBJECTS.values() if not subject.always_runs]
    [have_input] = build.execute(f"select {', '.join(map(_has_input, optional))}").fetchall()
    return {subject.name for subject, has_input in zip(optional, have_input, strict=True) if not has_input}


def _has_input(subject: Subject) -> str:
    has_rows = [f"exists (from {table.relation})" for table in TABLES.values() if table.subject == subject.name]
    return " or ".join([subject.also_runs_if, *has_rows])
