"""The tables that are handed on, with their types, keys and descriptions."""

from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import duckdb
import pyarrow as pa

from popledger.errors import InputError, did_you_mean
from popledger.export.file_names import Relation, file_stems, plain_stem
from popledger.warehouse.folder import OPEN_SCHEMAS, identifier
from popledger.warehouse.history import KEYS
from popledger.warehouse.history import TABLES as HISTORY

COLUMNS = f"""
    with relations as (
        select database_name, schema_name, table_name, comment as about from duckdb_tables()
        union all
        select database_name, schema_name, view_name, comment from duckdb_views()
    )
    select schema_name, table_name, about, column_name, data_type, comment
    from duckdb_columns() inner join relations using (database_name, schema_name, table_name)
    where database_name = current_database() and schema_name in {OPEN_SCHEMAS}
    order by schema_name, table_name, column_index"""


class Key(NamedTuple):
    columns: list[str]
    is_nullable: bool  # in any of its columns


class NamePriority(NamedTuple):
    """Of tables that would have the same file name, the one that sorts first gets it."""

    is_users_own: bool
    has_forbidden_marks: bool
    schema_position: int
    name: str


@dataclass(frozen=True)
class Column:
    name: str
    data_type: str
    about: str | None


@dataclass(frozen=True)
class Table:
    schema: str
    name: str
    about: str | None
    columns: list[Column]
    file_stem: str
    key: list[str]
    has_nullable_key: bool

    @property
    def relation(self) -> str:
        return identifier(self.schema, self.name)

    @property
    def title(self) -> str:
        """Return its name, with its schema in front if another table's file has taken that name."""
        return self.name if self.file_stem == plain_stem(self.name) else f"{self.schema}.{self.name}"

    @property
    def query(self) -> str:
        order = f" order by {', '.join(map(identifier, self.key))}" if self.key else ""
        return f"select * from {self.relation}{order}"


def read_catalogue(live: duckdb.DuckDBPyConnection, wanted: list[str] | None = None) -> list[Table]:
    """Return the `wanted` tables, or all that are handed on, and refuse any that is unknown or cannot be read."""
    tables = _all_tables(live)
    names = [table.name for table in tables]
    for name in wanted or []:
        if name not in names:
            raise InputError(f"There is no table {name} in marts, quality or extensions.{did_you_mean(name, names)}")
    tables = [table for table in tables if not wanted or table.name in wanted]
    for table in tables:
        _require_readable(live, table)
    return tables


def _all_tables(live: duckdb.DuckDBPyConnection) -> list[Table]:
    keys, column_rows = _our_keys(live), live.execute(COLUMNS).fetchall()

    def name_priority(relation: Relation) -> NamePriority:
        schema, name = relation
        return NamePriority(relation not in keys, name != plain_stem(name), OPEN_SCHEMAS.index(schema), name)

    # All tables are named, wanted or not, so that two partial exports never give one name to two tables.
    stems = file_stems(sorted({(schema, name) for schema, name, *_ in column_rows}, key=name_priority))
    tables = []
    for (schema, name, about), rows in groupby(column_rows, lambda row: row[:3]):
        columns = [Column(*row[3:]) for row in rows]
        key = keys.get((schema, name), Key([], is_nullable=False))
        tables.append(Table(schema, name, about, columns, stems[schema, name], key.columns, key.is_nullable))
    return tables


def _require_readable(live: duckdb.DuckDBPyConnection, table: Table) -> None:
    try:
        live.execute(f"from {table.relation} limit 0").fetchall()
    except duckdb.ProgrammingError as error:
        cause = str(error).partition("\n")[0]
        raise InputError(f"The view {table.schema}.{table.name} cannot be read; mend or drop it. {cause}") from None


def _our_keys(live: duckdb.DuckDBPyConnection) -> dict[Relation, Key]:
    """Return the key of each of popledger's own tables."""
    keys = {("quality", name): Key(KEYS.get(name, []), is_nullable=False) for name in HISTORY}
    query = "select mart, required || nullable, len(nullable) > 0 from popledger_steps.mart_key_columns"
    for name, columns, is_nullable in live.execute(query).fetchall():
        schema = "quality" if name == "published_values" else "marts"
        keys[schema, name] = Key(columns, is_nullable)
    return keys


def data_dictionary(tables: list[Table]) -> pa.Table:
    """Return a row for each column of these tables."""
    return pa.Table.from_pylist(
        [
            {
                "schema_name": table.schema,
                "table_name": table.name,
                "column_name": column.name,
                "data_type": column.data_type.lower(),
                "is_key": column.name in table.key,
                "column_description": column.about,
                "table_description": table.about,
                "file_stem": table.file_stem,
            }
            for table in tables
            for column in table.columns
        ]
    )
