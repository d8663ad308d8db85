"""The input tables and their columns, as the subjects' inputs.yml define them."""

from dataclasses import dataclass, field
from typing import Any

from popledger.resources import read_yaml
from popledger.subjects import SUBJECTS


@dataclass(frozen=True)
class Column:
    name: str
    # How its cells are read: text, area, subgroup, sex, age, period, month, date, choice, flag, number, whole, count
    # or whole_count.
    kind: str
    about: str
    # It is required unless it is optional or has a default.
    optional: bool = False
    default: str | None = None
    # The file's name or title may give its value.
    from_name: bool = False
    allows_blank: bool = False
    allows_unknown: bool = False
    # These three become input checks. `refers_to` names the tables whose keys it may hold.
    min: float | None = None
    max: float | None = None
    refers_to: list[str] = field(default_factory=list)
    # Names that it may also have, of what popledger supplies. They may be glob patterns.
    bundled: list[str] = field(default_factory=list)
    codes: dict[str, str] = field(default_factory=dict)
    choices: list[str] = field(default_factory=list)
    # Its choices, each with the limits of the row's `value`.
    ranges: dict[str, list[float]] = field(default_factory=dict)
    # Other headings for it, in place of those in words.yml.
    synonyms: list[str] = field(default_factory=list)
    # A heading that is taken before its own name.
    rather: str | None = None
    # What a table without this column means.
    if_absent: str | None = None
    # Its choices, each with a meaning of words.yml by which it is known.
    words: dict[str, str] = field(default_factory=dict)

    @property
    def is_required(self) -> bool:
        return not self.optional and self.default is None

    @property
    def allowed(self) -> list[str]:
        return self.choices or list(self.ranges) or list(self.words)


@dataclass(frozen=True)
class UsualRange:
    """Outside it, a possible value draws a warning that names the likely mistake on that side.

    The ranges are judgements, set to hold the UN's figures for 2000-2100 in all but years of catastrophe.
    """

    # The `measure` that it is of, where the table has one, or else the column.
    name: str
    min: float
    max: float
    low: str = "a mistyped sign"
    high: str = "a value in another unit"
    # The first and the last age that it holds for.
    ages: list[int] | None = None


@dataclass(frozen=True)
class Table:
    name: str
    about: str
    key: list[str]
    columns: dict[str, Column]
    # The subject that declares it.
    subject: str = ""
    usual: list[UsualRange] = field(default_factory=list)
    # The column that a wide file spreads over many, and one that their headings then give.
    value: str | None = None
    spread: str | None = None
    # At least one of these columns must be given.
    one_of: list[str] = field(default_factory=list)
    is_private: bool = False
    # `people`, `events` or `rates` by age, whose totals are each treated in their own way.
    holds: str | None = None
    # A file that has no table's name is tried as the tables whose topic its words give: `about_<topic>` in words.yml.
    topic: str | None = None
    # What must then hold of its figures: see intake/proofs.
    proofs: list[str] = field(default_factory=list)
    # Optional columns that such a file must also head.
    known_by: list[str] = field(default_factory=list)
    # Rates above their limit are taken as per this many.
    usual_per: int | None = None
    # Otherwise an age in two groups of one series fails the load.
    ages_may_overlap: bool = False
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


_SHARED_COLUMNS = read_yaml(__package__, "shared_columns.yml")


def _column_fields(given: str | dict[str, Any]) -> dict[str, Any]:
    """Return a column's definition, in which a shared column's name, alone or under `like`, is written out."""
    own = {"like": given} if isinstance(given, str) else dict(given)
    shared = _column_fields(_SHARED_COLUMNS[own.pop("like")]) if "like" in own else {}
    return shared | own


def _table(name: str, columns: dict[str, Any], usual: dict[str, Any] | None = None, **rest: Any) -> Table:
    return Table(
        name,
        columns={column: Column(column, **_column_fields(given)) for column, given in columns.items()},
        usual=[UsualRange(measure, **limits) for measure, limits in (usual or {}).items()],
        **rest,
    )


TABLES = {
    name: _table(name, subject=subject.name, **definition)
    for subject in SUBJECTS.values()
    for name, definition in subject.input_tables().items()
}
_OF_RECORDS = read_yaml(__package__, "records.yml")
RECORDS, DERIVED = (
    {name: _table(name, **definition) for name, definition in _OF_RECORDS[part].items()}
    for part in ("records", "derived")
)
# What a user can supply, and what a build holds.
SUPPLIED: dict[str, Table] = TABLES | RECORDS
STORED: dict[str, Table] = TABLES | DERIVED
