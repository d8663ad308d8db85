"""What a check is, and what it gives."""

from collections.abc import Container
from dataclasses import dataclass, field
from typing import Any, Literal

from popledger.subjects import Subject, subjects_except

Severity = Literal["error", "warning"]
Kind = Literal["between", "within", "in_set", "null", "not_null", "equal", "unique"]


@dataclass(frozen=True)
class Check:
    """One expectation on a column, in the suite of `table`."""

    name: str
    table: str
    severity: Severity
    expected: str
    advice: str
    column: str
    expect: Kind = "between"
    min: float | None = None
    max: float | None = None
    # For in_set: the set, or SQL that lists it.
    among: list[Any] | str = field(default_factory=list, hash=False)
    # For equal, the other column. For within, the columns of the lower and the upper bound: such a check is judged on
    # `table` itself, and is saved in its suite. For unique, the key, of which `column` counts the copies.
    others: list[str] = field(default_factory=list, hash=False)
    # For within: a row with no lower bound is not judged. Otherwise it fails.
    may_lack_bounds: bool = False
    # Columns of its query that failing rows are shown without, as are those that end in `_flag`.
    hidden: list[str] = field(default_factory=list, hash=False)
    subject: str = ""
    # The number of rows of a table of subscribers would say how many of its counts are small.
    is_row_count_private: bool = False


@dataclass(frozen=True)
class Query:
    """SQL that gives the rows for some checks to judge."""

    sql: str
    checks: list[Check]


@dataclass(frozen=True)
class Result:
    check_name: str
    stage: str
    severity: Severity
    status: Literal["passed", "failed"]
    expected: str
    observed: str
    advice: str = ""
    example_rows: list[dict[str, Any]] = field(default_factory=list)
    # These last only until the next load: the table that it is about, Great Expectations' own result, and its subject.
    table: str = ""
    validation: dict[str, Any] = field(default_factory=dict)
    subject: str = ""

    @property
    def stops_load(self) -> bool:
        return self.status == "failed" and self.severity == "error"


def declared_queries(subject: Subject, kind: Literal["checks", "input_checks"]) -> list[Query]:
    """Return the checks that a subject writes out, each with its query."""
    return [Query(entry.pop("query"), [Check(**entry, subject=subject.name)]) for entry in subject.entries(kind)]


def output_queries(idle_subjects: Container[str] = ()) -> list[Query]:
    """Return the checks on the marts. A subject with no input has nothing to judge."""
    return [query for subject in subjects_except(idle_subjects) for query in declared_queries(subject, "checks")]
