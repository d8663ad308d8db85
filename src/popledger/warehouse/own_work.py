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
    return set(connection.execute(OF_THIS_FILE).fetchall())


def register_as_ours(staged: Connection) -> None:
    staged.execute(f"create or replace table {REGISTER} as {OF_THIS_FILE}")


def registered_in(connection: Connection) -> Objects:
    """Return nothing for a file from before there was a register."""
    with suppress(duckdb.CatalogException):
        return set(connection.execute(f"from {REGISTER}").fetchall())
    return set()


def drop_all_but(staged: Connection, ours: Objects) -> None:
    kept = _as_tables_or_views(ours)
    drop_objects(staged, {each for each in objects_in(staged) - kept if each[0] not in WORKING_SCHEMAS})


def drop_objects(connection: Connection, objects: Objects) -> None:
    """Drop them kind by kind. One that others of its kind refer to can go only after them, in a later round."""
    for kind in DROP_ORDER:
        waiting = {each for each in objects if each[2] == kind}
        while waiting:
            for schema, name, _ in sorted(waiting):
                with suppress(duckdb.CatalogException, duckdb.DependencyException):
                    connection.execute(f"drop {kind} {identifier(*filter(None, [schema, name]))}")
            left = waiting & objects_in(connection)
            if left == waiting:
                raise WarehouseBusyError(f"{'.'.join(min(left)[:2])} could not be set apart from our own tables.")
            waiting = left


def carry_over(staged: Connection, live: Path, in_live: Objects, extended: Objects, scratch: Path) -> None:
    """Copy everything that is not ours or an extension's, by dropping what is from a copy of the live file."""
    ours = _as_tables_or_views(registered_in(staged))
    for schema, name, kind in ours & in_live - extended:
        if schema == "extensions" and kind != "schema":
            raise WarehouseBusyError(f"{schema}.{name} in {live} is your own, and has the name of a model. Rename one.")
    ours |= extended
    if all(schema in WORKING_SCHEMAS for schema, _, _ in in_live - ours):
        return
    shutil.copyfile(live, scratch)
    staged.execute(f"attach {literal(scratch)} as previous")
    try:
        for schema in WORKING_SCHEMAS:
            staged.execute(f"drop schema if exists previous.{schema} cascade")
        for schema, name, kind in sorted(ours & in_live, key=lambda each: (DROP_ORDER.index(each[2]), each)):
            if kind != "schema" and schema not in WORKING_SCHEMAS:
                staged.execute(f"drop {kind} {identifier('previous', schema, name)}")
        if staged.execute(SELF_REFERENCES).fetchall():
            _copy_table_by_table(staged)
        else:
            staged.execute("copy from database previous to popledger")
    except (duckdb.ProgrammingError, duckdb.IntegrityError, duckdb.DependencyException) as error:
        raise WarehouseBusyError(
            f"Something of your own in {live} could not be carried over; mend or drop it. {error}"
        ) from None
    staged.execute("detach previous")


def _as_tables_or_views(objects: Objects) -> Objects:
    """A mart may be a table in one load and a view in the next."""
    return objects | {(schema, name, each) for schema, name, kind in objects if kind in RELATIONS for each in RELATIONS}


def _copy_table_by_table(staged: Connection) -> None:
    """DuckDB takes a row that refers to its own table only once the other row is there."""
    staged.execute("copy from database previous to popledger (schema)")
    references = staged.execute(SELF_REFERENCES).fetchall()
    tables = "select schema_name, table_name from duckdb_tables() where database_name = 'previous' order by table_oid"
    stored = """select column_name from duckdb_columns()
        where database_name = 'previous' and schema_name = ? and table_name = ? and not is_generated"""
    for schema, name in staged.execute(tables).fetchall():
        old, new = identifier("previous", schema, name), identifier("popledger", schema, name)
        columns = ", ".join(identifier(column) for (column,) in staged.execute(stored, [schema, name]).fetchall())
        conditions = ["true"]
        for own, referred in (row[2:] for row in references if row[:2] == (schema, name)):
            pairs = [(f"waiting.{identifier(a)}", f"done.{identifier(b)}") for a, b in zip(own, referred, strict=True)]
            is_there = f"exists (from {new} as done where {' and '.join(f'{a} = {b}' for a, b in pairs)})"
            conditions.append(f"({' or '.join(f'{a} is null' for a, _ in pairs)} or {is_there})")
        waiting = f"(select {columns} from {old} except all select {columns} from {new}) as waiting"
        insert = f"insert into {new} ({columns}) from {waiting}"
        while staged.execute(f"{insert} where {' and '.join(conditions)}").fetchall() != [(0,)]:
            pass
        # Rows that refer to each other are still waiting, and raise an error here rather than be lost.
        staged.execute(insert)
