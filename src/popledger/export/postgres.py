"""`popledger publish`: into PostgreSQL, in one transaction.

Rows are deleted and copied into tables that stay, so grants and analysts' views stay too. Readers are not blocked, and
see the old rows until the commit.
"""

import io
import re
from contextlib import closing, suppress
from typing import Any

import duckdb
import psycopg
import pyarrow.csv
from psycopg import sql
from psycopg.conninfo import conninfo_to_dict

from popledger.errors import InputError, listed
from popledger.export.catalogue import Table, read_catalogue
from popledger.export.referred_tables import Server, merge, references_to
from popledger.progress import count
from popledger.warehouse.folder import OPEN_SCHEMAS, Warehouse, identifier

# The tables that we created. No other is ever touched.
REGISTER = "quality.popledger_tables"
TYPES = {"VARCHAR": "text", "DOUBLE": "double precision", "FLOAT": "real", "TINYINT": "smallint", "HUGEINT": "numeric"}
SAME_TYPES = ("BOOLEAN", "SMALLINT", "INTEGER", "BIGINT", "DATE", "TIMESTAMP", "DECIMAL")
BATCH_ROWS = 100_000
# PostgreSQL keeps only so much of a name.
NAME_BYTES = 63
# PostgreSQL 15 is the first in which a unique key can treat nulls as equal.
NULLS_NOT_DISTINCT_SINCE = 150000


def publish(warehouse: Warehouse, url: str) -> str:
    """Publish every table, drop those of ours that are gone, and return a line that says what went where."""
    with closing(warehouse.open()) as live:
        tables, options = read_catalogue(live), _connection_options(url)
        _refuse_clashes_after_truncation(tables)
        try:
            with psycopg.connect(**options) as server:
                ours = _prepare_database(server, tables)
                row_count = 0
                for done, table in enumerate(tables, start=1):
                    row_count += _publish_table(server, live, table, is_new=_stored_name(table) not in ours)
                    count("tables", done, len(tables))
                for schema, name in ours - {_stored_name(table) for table in tables}:
                    server.execute(f"drop table {identifier(schema, name)}")
                place = f"the database {server.info.dbname} on {server.info.host}"
        except psycopg.Error as error:
            cause = " ".join(str(error).split())
            if options.get("password"):
                cause = cause.replace(options["password"], "***")
            raise InputError(f"Nothing was published, and the database is as it was. PostgreSQL: {cause}") from None
    schemas = " and ".join(sorted({table.schema for table in tables}))
    summary = f"Published {len(tables)} tables with {row_count:,} rows to the schemas {schemas} of {place}."
    names = [name for table in tables for name in (table.name, *(column.name for column in table.columns))]
    if long_names := [name for name in dict.fromkeys(names) if _truncate(name) != name]:
        summary += f" PostgreSQL has cut these names to {NAME_BYTES} bytes: {listed(long_names)}."
    return summary


def _truncate(name: str) -> str:
    """Return as much of a name as PostgreSQL stores."""
    return name.encode()[:NAME_BYTES].decode(errors="ignore")


def _stored_name(table: Table) -> tuple[str, str]:
    return table.schema, _truncate(table.name)


def _refuse_clashes_after_truncation(tables: list[Table]) -> None:
    groups = {f"tables of {schema}": [each.name for each in tables if each.schema == schema] for schema in OPEN_SCHEMAS}
    groups |= {f"columns of {each.schema}.{each.name}": [column.name for column in each.columns] for each in tables}
    for what, names in groups.items():
        first_by_stored_name: dict[str, str] = {}
        for name in names:
            first = first_by_stored_name.setdefault(_truncate(name), name)
            if first != name:
                raise InputError(
                    f"Nothing was published: PostgreSQL cuts names at {NAME_BYTES} bytes, and two {what} would then "
                    f"have the same: {first} and {name}. Shorten one of them."
                )


def _connection_options(url: str) -> dict[str, Any]:
    """Return the options of a connection. No message quotes the URL, which may hold a password."""
    advice = "Write it as postgresql://user@host:5432/database, with any password in PGPASSWORD or percent-encoded."
    # Only one @ is allowed: libpq would take the end of a password that has one for the host, and quote it.
    if re.fullmatch(r"postgres(ql)?://([^@/]*@)?[^@]*", url):
        with suppress(psycopg.Error, UnicodeError):
            return {"connect_timeout": 15, "client_encoding": "utf8"} | conninfo_to_dict(url)
    raise InputError(f"The URL is not one of PostgreSQL. {advice}")


def _prepare_database(server: Server, tables: list[Table]) -> set[tuple[Any, ...]]:
    """Wait for any other publisher, create the schemas, and return the tables that earlier publishers created."""
    server.execute("select pg_advisory_xact_lock(hashtext('popledger'))")
    server.execute("set local lock_timeout = '60s'")
    schemas = {name for (name,) in server.execute("select nspname from pg_namespace")}
    for schema in sorted({table.schema for table in tables} - schemas):
        server.execute(f"create schema {schema}")
    # By its object identifier, so that a table which someone made in place of ours is not taken for it.
    server.execute(f"create table if not exists {REGISTER} (relation regclass primary key)")
    server.execute(f"comment on table {REGISTER} is 'The tables that popledger publishes. It changes no other.'")
    server.execute(f"delete from {REGISTER} where relation not in (select oid from pg_class)")
    listing = f"""select nspname, relname, pg_class.oid in (select relation from {REGISTER})
        from pg_class inner join pg_namespace on relnamespace = pg_namespace.oid
        where nspname in {OPEN_SCHEMAS}"""
    existing = {(schema, name): is_ours for schema, name, is_ours in server.execute(listing)}
    for table in tables:
        if _stored_name(table) in existing and not existing[_stored_name(table)]:
            raise InputError(
                f"Nothing was published: {table.schema}.{table.name} exists, and popledger did not create it. "
                "Rename it, or publish to another database."
            )
    return {name for name, is_ours in existing.items() if is_ours}


def _publish_table(server: Server, live: duckdb.DuckDBPyConnection, table: Table, is_new: bool) -> int:
    """Give the server's table the columns, rows and comments of the live one, and return its count of rows."""
    if is_new:
        server.execute(f"create table {table.relation} ()")
        server.execute(f"insert into {REGISTER} values (%s::regclass)", [table.relation])
    _add_missing_columns(server, table)
    row_count = _replace_rows(server, live, table, is_new)
    if is_new and table.key:
        _add_key(server, table)
    _write_comments(server, table)
    server.execute(f"analyze {table.relation}")
    return row_count


def _add_missing_columns(server: Server, table: Table) -> None:
    query = "select attname from pg_attribute where attrelid = %s::regclass"
    existing = {name for (name,) in server.execute(query, [table.relation])}
    for column in table.columns:
        # Altering a table blocks its readers, even with `if not exists`.
        if _truncate(column.name) not in existing:
            kind = _postgres_type(column.data_type)
            server.execute(f"alter table {table.relation} add {identifier(column.name)} {kind}")


def _replace_rows(server: Server, live: duckdb.DuckDBPyConnection, table: Table, is_new: bool) -> int:
    """Delete and copy the rows, or merge them if a foreign key refers to the table. Return their count."""
    if references := references_to(server, table):
        server.execute(f"create temporary table incoming (like {table.relation})")
        row_count = _copy_rows(server, live, table, "pg_temp.incoming")
        merge(server, table, "pg_temp.incoming", references)
        server.execute("drop table pg_temp.incoming")
        return row_count
    if not is_new:
        _allow_deletes(server, table)
        server.execute(f"delete from {table.relation}")
    return _copy_rows(server, live, table, table.relation)


def _add_key(server: Server, table: Table) -> None:
    if not table.has_nullable_key:
        kind = "primary key"
    elif server.info.server_version >= NULLS_NOT_DISTINCT_SINCE:
        kind = "unique nulls not distinct"
    else:
        kind = "unique"
    server.execute(f"alter table {table.relation} add {kind} ({', '.join(map(identifier, table.key))})")


def _write_comments(server: Server, table: Table) -> None:
    comments = {f"table {table.relation}": table.about}
    comments |= {f"column {table.relation}.{identifier(column.name)}": column.about for column in table.columns}
    statements = (f"comment on {target} is {sql.Literal(text).as_string(server)};" for target, text in comments.items())
    server.execute("".join(statements))


def _allow_deletes(server: Server, table: Table) -> None:
    """Identify a replicated table's rows by all their columns if it has no key, as a delete needs one or the other."""
    needs_identity = """select from pg_class
        where oid = %s::regclass and relreplident = 'd'
            and not exists (select from pg_index where indrelid = pg_class.oid and indisprimary)
            and exists (select from pg_publication_tables where schemaname = %s and tablename = %s)"""
    if server.execute(needs_identity, [table.relation, *_stored_name(table)]).rowcount:
        server.execute(f"alter table {table.relation} replica identity full")


def _copy_rows(server: Server, live: duckdb.DuckDBPyConnection, table: Table, target: str) -> int:
    """Stream the live table's rows into the server's table `target`, and return their count."""
    names = [identifier(column.name) for column in table.columns]
    cells = [
        f"cast({name} as varchar)" if _postgres_type(column.data_type) == "text" else name
        for name, column in zip(names, table.columns, strict=True)
    ]
    row_count = 0
    with server.cursor().copy(f"copy {target} ({', '.join(names)}) from stdin (format csv)") as copy:
        for batch in live.sql(f"select {', '.join(cells)} from {table.relation}").to_arrow_reader(BATCH_ROWS):
            text = io.BytesIO()
            pyarrow.csv.write_csv(batch, text, pyarrow.csv.WriteOptions(include_header=False))
            copy.write(text.getvalue())
            row_count += len(batch)
    return row_count


def _postgres_type(duckdb_type: str) -> str:
    """Return PostgreSQL's name for a type. Lists, and types that it lacks, become text."""
    is_list = duckdb_type.endswith("]")
    if duckdb_type.partition("(")[0] in SAME_TYPES and not is_list:
        return duckdb_type.lower()
    return TYPES.get(duckdb_type, "text")
