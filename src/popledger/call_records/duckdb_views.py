"""The models of events as temporary views, so that each connection can point them at a batch of its own."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from graphlib import TopologicalSorter

import duckdb
import pyarrow as pa

DATABASE, SCHEMA = "private", "popledger_events"


def take_definitions(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    """Remove the views that dbt created, and return their queries, each after those that it reads."""
    listing = "select view_name, sql from duckdb_views() where database_name = $1 and schema_name = $2"
    views = dict(connection.execute(listing, [DATABASE, SCHEMA]).fetchall())
    connection.execute(f"drop schema {DATABASE}.{SCHEMA} cascade")
    qualified = re.compile(rf'(?:"?{DATABASE}"?\.)?{SCHEMA}\."?(\w+)"?')
    queries = {name: sql.partition(" AS ")[2].rstrip("; \n") for name, sql in views.items()}
    order = TopologicalSorter({name: qualified.findall(query) for name, query in queries.items()}).static_order()
    return {name: qualified.sub(r"\1", queries[name]) for name in order}


@dataclass
class Views:
    connection: duckdb.DuckDBPyConnection
    definitions: Mapping[str, str]

    def __post_init__(self) -> None:
        for name, query in self.definitions.items():
            self.define(name, query)

    def define(self, name: str, query: str) -> None:
        self.connection.execute(f"create or replace temporary view {name} as {query}")

    def give(self, name: str, rows: pa.Table) -> None:
        self.connection.register("given", rows)
        self.connection.execute(f"create or replace temporary table given_{name} as select * from given")
        self.define(name, f"select * from given_{name}")

    @contextmanager
    def cached(self, model: str) -> Iterator[None]:
        self.connection.execute(f"create temporary table cached_{model} as select * from {model}")
        with self._read_from_tables([model]):
            yield

    @contextmanager
    def cached_in_one_pass(self, source: str, queries: Mapping[str, str]) -> Iterator[None]:
        """Cache the query of each model, in one pass over `source`, whose own rows are never held."""
        for model, query in queries.items():
            # Even `with no data` would run the query, as filters are not pushed down.
            rows = self.connection.sql(query)
            columns = ", ".join(f"{name} {kind}" for name, kind in zip(rows.columns, rows.types, strict=True))
            self.connection.execute(f"create temporary table cached_{model} ({columns})")
        inserts = ", ".join(f"into_{model} as (insert into cached_{model} {query})" for model, query in queries.items())
        self.connection.execute(f"with {source} as materialized ({self.definitions[source]}), {inserts} select 1")
        with self._read_from_tables(list(queries)):
            yield

    @contextmanager
    def _read_from_tables(self, models: list[str]) -> Iterator[None]:
        """Point the models at their cached tables, and afterwards back at their definitions."""
        for model in models:
            self.define(model, f"select * from cached_{model}")
        yield
        for model in models:
            self.define(model, self.definitions[model])
            self.connection.execute(f"drop table cached_{model}")
