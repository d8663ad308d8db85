"""What a check is, and what it gives."""

from collections.abc import Container
from dataclasses import dataclass, field
from typing import Any, Literal

from popledger.resources import read_yaml

Severity = Literal["error", "warning"]
Kind = Literal["between", "in_set", "null", "not_null", "equal", "unique"]

# The files of checks on the marts, and the subject of each.
OUTPUT_FILES = {
    "keys": "census",
    "ledger": "census",
    "geography": "census",
    "census": "census",
    "intercensal": "intercensal",
    "estimation": "estimation",
    "projection": "projection",
    "projected_ranges": "projection",
    "migration": "migration",
    "events": "mobility",
    "mobility": "mobility",
    "published": "published",
}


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
    # For equal, the other column. For unique, the key, of which `column` counts the copies.
    others: list[str] = field(default_factory=list, hash=False)
    # The number of rows of a table of subscribers would say how many of its counts are small.
    is_row_count_private: bool = False


@dataclass(frozen=True)
class Query:
    """SQL that gives the rows for some checks to judge. Its columns that end in `_flag` are never shown."""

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
    # These two last only until the next load: the table that it is about, and Great Expectations' own result.
    table: str = ""
    validation: dict[str, Any] = field(default_factory=dict)

    @property
    def stops_load(self) -> bool:
        return self.status == "failed" and self.severity == "error"


def read_queries(*names: str) -> list[Query]:
    """Read files of the folder `suites`, where each entry is one check with its query."""
    entries = (entry for name in names for entry in read_yaml(__package__, "suites", f"{name}.yml"))
    return [Query(entry.pop("query"), [Check(**entry)]) for entry in entries]


def output_queries(idle_subjects: Container[str] = ()) -> list[Query]:
    """A subject with no input has nothing to judge."""
    return read_queries(*(name for name, subject in OUTPUT_FILES.items() if subject not in idle_subjects))
