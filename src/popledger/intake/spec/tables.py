"""The input tables and their columns, as tables.yml defines them."""

from dataclasses import dataclass, field
from typing import Any

from popledger.resources import read_yaml


@dataclass(frozen=True)
class Column:
    name: str
    kind: str
    about: str
    optional: bool = False
    default: str | None = None
    from_name: bool = False
    allows_blank: bool = False
    allows_unknown: bool = False
    min: float | None = None
    max: float | None = None
    refers_to: list[str] = field(default_factory=list)
    # Names that it may also have, of what popledger supplies. They may be glob patterns.
    bundled: list[str] = field(default_factory=list)
    codes: dict[str, str] = field(default_factory=dict)
    choices: list[str] = field(default_factory=list)
    ranges: dict[str, list[float]] = field(default_factory=dict)
    synonyms: list[str] = field(default_factory=list)
    rather: str | None = None
    if_absent: str | None = None
    words: dict[str, str] = field(default_factory=dict)

    @property
    def is_required(self) -> bool:
        return not self.optional and self.default is None

    @property
    def allowed(self) -> list[str]:
        return self.choices or list(self.ranges) or list(self.words)


@dataclass(frozen=True)
class Table:
    name: str
    about: str
    key: list[str]
    columns: dict[str, Column]
    value: str | None = None
    spread: str | None = None
    one_of: list[str] = field(default_factory=list)
    is_private: bool = False
    holds: str | None = None
    subject: str | None = None
    proofs: list[str] = field(default_factory=list)
    known_by: list[str] = field(default_factory=list)
    usual_per: int | None = None
    # Its columns are those of another table, or too few to tell it by.
    needs_its_name: bool = False
    # A file called `births` or `moves` may well hold another table, so its name is only the first thing to try.
    has_everyday_name: bool = False
    # Its rows for both sexes are used as they are, even beside those of each sex.
    keeps_both_sexes: bool = False

    @property
    def area_columns(self) -> list[str]:
        return [name for name, column in self.columns.items() if column.kind == "area"]

    @property
    def series_columns(self) -> list[str]:
        """Return the columns of its key but for the age: rows that agree in these make one series."""
        return [name for name in self.key if name != "age"]

    @property
    def figure_columns(self) -> list[str]:
        """Return the columns that a wide file may spread over many. A table with none is a plain list."""
        measures = self.one_of if "age" in self.columns else []
        return list(dict.fromkeys([*filter(None, [self.value]), *measures]))

    @property
    def time_column(self) -> str | None:
        return next((name for name in ("year", "month", "census_id") if name in self.columns), None)

    @property
    def relation(self) -> str:
        """Name the table in a build. Those that hold subscribers, or go with them, stay in the private file."""
        return ("private." if self.is_private else "") + f"popledger_inputs.{self.name}"


def _table(name: str, columns: dict[str, dict[str, Any]], **rest: Any) -> Table:
    return Table(name, columns={column: Column(column, **spec) for column, spec in columns.items()}, **rest)


_DEFINITIONS = read_yaml(__package__, "tables.yml")
TABLES, RECORDS, DERIVED = (
    {name: _table(name, **spec) for name, spec in _DEFINITIONS[section].items()}
    for section in ("tables", "records", "derived")
)
# What a user can supply, and what a build holds.
SUPPLIED, STORED = TABLES | RECORDS, TABLES | DERIVED
