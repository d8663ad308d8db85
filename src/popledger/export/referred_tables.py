"""Tables that analysts' foreign keys refer to. Emptying one would be refused, or would empty theirs too."""

from typing import Any, NamedTuple

import psycopg

from popledger.errors import InputError, listed
from popledger.export.catalogue import Table
from popledger.warehouse.folder import identifier

Server = psycopg.Connection[tuple[Any, ...]]
COLUMN_NAMES = """array(
    select attname::text from unnest({numbers}) with ordinality as listed (number, position)
    inner join pg_attribute on attrelid = {relation} and attnum = number order by position)"""
FOREIGN_KEYS = f"""
    select conrelid::regclass::text,
        {COLUMN_NAMES.format(numbers="conkey", relation="conrelid")},
        {COLUMN_NAMES.format(numbers="confkey", relation="confrelid")}
    from pg_constraint where contype = 'f' and confrelid = %s::regclass"""


class Reference(NamedTuple):
    """A foreign key: the analyst's table and its columns, and the columns of ours that they refer to."""

    relation: str
    columns: list[str]
    referred_columns: list[str]


def references_to(server: Server, table: Table) -> list[Reference]:
    return [Reference(*row) for row in server.execute(FOREIGN_KEYS, [table.relation])]


def merge(server: Server, table: Table, incoming: str, references: list[Reference]) -> None:
    """Make the table's rows those of `incoming`, by updating them in place and deleting only what is gone."""
    # Nobody may come to refer to a row between the check and the delete.
    server.execute(f"select from {table.relation} for update")
    key = references[0].referred_columns
    if any(set(each.referred_columns) != set(key) for each in references):
        raise InputError(
            f"Nothing was published: foreign keys refer to {table.schema}.{table.name} by different columns."
        )
    for reference in references:
        _refuse_if_orphaned(server, table, incoming, reference)
    keys_match = " and ".join(f"held.{name} = arriving.{name}" for name in map(identifier, key))
    names = [identifier(column.name) for column in table.columns]
    changes = ", ".join(f"{name} = arriving.{name}" for name in names)
    server.execute(f"""
        delete from {table.relation} as held where not exists (select from {incoming} as arriving where {keys_match});
        update {table.relation} as held set {changes} from {incoming} as arriving where {keys_match};
        insert into {table.relation} ({", ".join(names)}) select {", ".join(names)} from {incoming} as arriving
        where not exists (select from {table.relation} as held where {keys_match})""")


def _refuse_if_orphaned(server: Server, table: Table, incoming: str, reference: Reference) -> None:
    """Refuse to publish if the analyst's table refers to a row that `incoming` lacks."""
    theirs = ", ".join(f"theirs.{identifier(name)}" for name in reference.columns)
    ours = ", ".join(f"arriving.{identifier(name)}" for name in reference.referred_columns)
    orphans = server.execute(f"""
        select distinct concat_ws(', ', {theirs}) from {reference.relation} as theirs
        where ({theirs}) is not null and not exists (select from {incoming} as arriving where ({ours}) = ({theirs}))
        order by 1""").fetchall()
    if orphans:
        raise InputError(
            f"Nothing was published: {reference.relation} refers to rows that {table.schema}.{table.name} no longer "
            f"has: {listed([repr(name) for (name,) in orphans])}. Change or delete what refers to them first."
        )
