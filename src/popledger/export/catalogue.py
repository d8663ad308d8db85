"""The tables that are handed on, with their types, keys and descriptions."""

from dataclasses import dataclass
from itertools import groupby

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
        """Return its name, with its schema where another table has the better claim to that."""
        return self.name if self.file_stem == plain_stem(self.name) else f"{self.schema}.{self.name}"

    @property
    def query(self) -> str:
        order = f" order by {', '.join(map(identifier, self.key))}" if self.key else ""
        return f"select * from {self.relation}{order}"


def read_catalogue(live: duckdb.DuckDBPyConnection, wanted: list[str] | None = None) -> list[Table]:
    keys, columns = _our_keys(live), live.execute(COLUMNS).fetchall()

    def claim_to_name(relation: Relation) -> tuple[bool, bool, int, str]:
        """Ours come first, then names that a file can bear unchanged."""
        schema, name = relation
        return relation not in keys, name != plain_stem(name), OPEN_SCHEMAS.index(schema), name

    # Of all tables, so that two exports of some each never give one name to two.
    stems = file_stems(sorted({row[:2] for row in columns}, key=claim_to_name))
    tables = []
    for (schema, name, about), rows in groupby(columns, lambda row: row[:3]):
        key = keys.get((schema, name), ([], False))
        tables.append(Table(schema, name, about, [Column(*row[3:]) for row in rows], stems[schema, name], *key))
    names = [table.name for table in tables]
    for name in set(wanted or []) - set(names):
        raise InputError(f"There is no table {name} in marts, quality or extensions.{did_you_mean(name, names)}")
    tables = [table for table in tables if not wanted or table.name in wanted]
    for table in tables:
        try:
            live.execute(f"from {table.relation} limit 0").fetchall()
        except duckdb.ProgrammingError as error:
            cause = str(error).partition("\n")[0]
            raise InputError(f"The view {table.schema}.{table.name} cannot be read; mend or drop it. {cause}") from None
    return tables


def _our_keys(live: duckdb.DuckDBPyConnection) -> dict[Relation, tuple[list[str], bool]]:
    """Return the key of each of our own tables, and whether a part of it may be null."""
    listed = live.execute("select mart, required || nullable, len(nullable) > 0 from popledger_steps.mart_key_columns")
    return {("quality", name): (KEYS.get(name, []), False) for name in HISTORY} | {
        ("quality" if name == "published_values" else "marts", name): (key, is_nullable)
        for name, key, is_nullable in listed.fetchall()
    }


def data_dictionary(tables: list[Table]) -> pa.Table:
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
