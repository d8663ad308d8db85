"""Tells analysts' own objects from ours, and carries them into the next live file."""

import shutil
from contextlib import suppress
from pathlib import Path

import duckdb

from popledger.warehouse.folder import WarehouseBusyError, identifier, literal

WORKING_SCHEMAS = ("popledger_inputs", "popledger_reference", "popledger_steps")
RELATIONS = ("table", "view")
# To drop a table, DuckDB reads again the definitions of the tables that it refers to. So what those can use must still
# be there, though DuckDB does not always refuse to drop it first.
DROP_ORDER = ("view", "table", "macro", "sequence", "type", "schema")
REGISTER = "popledger_steps.our_objects"
# Every object that a user can create.
OBJECTS = """
    select database_name, schema_name, table_name as name, 'table' as kind from duckdb_tables()
    union all select database_name, schema_name, view_name, 'view' from duckdb_views() where not internal
    union all select database_name, schema_name, sequence_name, 'sequence' from duckdb_sequences()
    union all select database_name, schema_name, type_name, 'type' from duckdb_types() where not internal
    union all select database_name, schema_name, '', 'schema' from duckdb_schemas() where not internal
    union all select database_name, schema_name, function_name, 'macro' from duckdb_functions() where not internal
"""
OF_THIS_FILE = f"select schema_name, name, kind from ({OBJECTS}) where database_name = current_database()"
SELF_REFERENCES = """
    select schema_name, table_name, constraint_column_names, referenced_column_names from duckdb_constraints()
    where database_name = 'previous' and constraint_type = 'FOREIGN KEY' and referenced_table = table_name"""

Connection = duckdb.DuckDBPyConnection
Objects = set[tuple[str, str, str]]  # schema, name and kind


def objects_in(connection: Connection) -> Objects:
    """Return every table, view, macro, sequence, type and schema of the connection's file."""
    return set(connection.execute(OF_THIS_FILE).fetchall())


def register_as_ours(staged: Connection) -> None:
    """Record all that is now in the file as popledger's own, to tell it from what analysts add later."""
    staged.execute(f"create or replace table {REGISTER} as {OF_THIS_FILE}")


def registered_in(connection: Connection) -> Objects:
    """Return the objects that are recorded as popledger's own. A file from before the register has none."""
    with suppress(duckdb.CatalogException):
        return set(connection.execute(f"from {REGISTER}").fetchall())
    return set()


def drop_all_but(staged: Connection, ours: Objects) -> None:
    """Drop every object that is neither among `ours` nor in a working schema."""
    kept = _as_tables_or_views(ours)
    drop_objects(staged, _outside_working_schemas(objects_in(staged) - kept))


def drop_objects(connection: Connection, objects: Objects) -> None:
    """Drop the objects kind by kind, in rounds, since one can go only after those that refer to it."""
    for kind in DROP_ORDER:
        waiting = {(schema, name, kind) for schema, name, its_kind in objects if its_kind == kind}
        while waiting:
            for schema, name, _ in sorted(waiting):
                target = identifier(schema) if kind == "schema" else identifier(schema, name)
                with suppress(duckdb.CatalogException, duckdb.DependencyException):
                    connection.execute(f"drop {kind} {target}")
            left = waiting & objects_in(connection)
            if left == waiting:
                schema, name, _ = min(left)
                raise WarehouseBusyError(f"{schema}.{name} could not be set apart from our own tables.")
            waiting = left


def carry_over(staged: Connection, live: Path, in_live: Objects, extended: Objects, scratch: Path) -> None:
    """Copy the analysts' own objects from the live file into the staged one.

    `in_live` is every object of the live file, and `extended` those that an extension built. The live file is copied to
    `scratch`, what is ours or an extension's is dropped from the copy, and the rest is carried over.
    """
    ours = _as_tables_or_views(registered_in(staged))
    for schema, name, kind in ours & (in_live - extended):
        if schema == "extensions" and kind != "schema":
            raise WarehouseBusyError(f"{schema}.{name} in {live} is your own, and has the name of a model. Rename one.")
    ours |= extended
    if not _outside_working_schemas(in_live - ours):
        return
    shutil.copyfile(live, scratch)
    staged.execute(f"attach {literal(scratch)} as previous")
    try:
        _drop_from_previous(staged, ours & in_live)
        if staged.execute(SELF_REFERENCES).fetchall():
            _copy_table_by_table(staged)
        else:
            staged.execute("copy from database previous to popledger")
    except (duckdb.ProgrammingError, duckdb.IntegrityError, duckdb.DependencyException) as error:
        raise WarehouseBusyError(
            f"Something of your own in {live} could not be carried over; mend or drop it. {error}"
        ) from None
    staged.execute("detach previous")


def _outside_working_schemas(objects: Objects) -> Objects:
    return {(schema, name, kind) for schema, name, kind in objects if schema not in WORKING_SCHEMAS}


def _as_tables_or_views(objects: Objects) -> Objects:
    """Return the objects with each table also as a view, and each view as a table: a mart may be either in a load."""
    return objects | {(schema, name, each) for schema, name, kind in objects if kind in RELATIONS for each in RELATIONS}


def _drop_from_previous(staged: Connection, ours: Objects) -> None:
    """Drop the working schemas and these objects from the copy of the live file. Its other schemas stay."""
    for schema in WORKING_SCHEMAS:
        staged.execute(f"drop schema if exists previous.{schema} cascade")
    for kind in DROP_ORDER:
        for schema, name, its_kind in sorted(_outside_working_schemas(ours)):
            if its_kind == kind and kind != "schema":
                staged.execute(f"drop {kind} {identifier('previous', schema, name)}")


def _copy_table_by_table(staged: Connection) -> None:
    """Copy the database `previous`, in which some table has a foreign key to itself."""
    staged.execute("copy from database previous to popledger (schema)")
    references = staged.execute(SELF_REFERENCES).fetchall()
    tables = "select schema_name, table_name from duckdb_tables() where database_name = 'previous' order by table_oid"
    stored = """select column_name from duckdb_columns()
        where database_name = 'previous' and schema_name = ? and table_name = ? and not is_generated"""
    for schema, name in staged.execute(tables).fetchall():
        old, new = identifier("previous", schema, name), identifier("popledger", schema, name)
        columns = ", ".join(identifier(column) for (column,) in staged.execute(stored, [schema, name]).fetchall())
        conditions = [
            _parent_is_copied_sql(new, key_columns, referred_columns)
            for its_schema, its_name, key_columns, referred_columns in references
            if (its_schema, its_name) == (schema, name)
        ]
        waiting = f"(select {columns} from {old} except all select {columns} from {new}) as waiting"
        insert = f"insert into {new} ({columns}) from {waiting}"
        # DuckDB takes a row only once the row that it refers to is there, so parents go in before their children.
        inserted_count = None
        while inserted_count != 0:
            [(inserted_count,)] = staged.execute(f"{insert} where {' and '.join(conditions) or 'true'}").fetchall()
        # Rows that refer to each other are still waiting, and raise an error here rather than be lost.
        staged.execute(insert)


def _parent_is_copied_sql(table: str, key_columns: list[str], referred_columns: list[str]) -> str:
    """Return the condition that a `waiting` row refers to no row, or to one that is in `table` already."""
    keys = [f"waiting.{identifier(column)}" for column in key_columns]
    matches = [f"{key} = done.{identifier(column)}" for key, column in zip(keys, referred_columns, strict=True)]
    has_no_parent = " or ".join(f"{key} is null" for key in keys)
    return f"({has_no_parent} or exists (from {table} as done where {' and '.join(matches)}))"
