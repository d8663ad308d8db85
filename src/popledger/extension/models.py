"""Builds an extension's models after ours, and runs its dbt tests."""

from contextlib import closing
from typing import Any

import duckdb

from popledger.errors import InputError
from popledger.extension.folder import SCHEMA, Extension
from popledger.intake.spec.tables import TABLES
from popledger.load.dbt import Dbt
from popledger.load.graph import Graph, Node
from popledger.quality.checks import Result
from popledger.quality.evidence import EXAMPLE_COUNT
from popledger.warehouse.folder import Warehouse, rows_of
from popledger.warehouse.history import TABLES as HISTORY
from popledger.warehouse.own_work import drop_objects, objects_in

OPEN_INPUTS = {f"source:{name}" for name, table in TABLES.items() if not table.is_private}


def require_sound(extension: Extension, graph: Graph, nodes: list[Node]) -> None:
    """Refuse a model that takes one of our names, is built outside its schema, or reads what it may not."""
    marts = {name for name, node in graph.nodes.items() if node.is_mart}
    own = {node.name for node in nodes}
    for node in nodes:
        place = extension.folder / node.path
        if node.name in graph.nodes or node.name in HISTORY or node.relation.rpartition(".")[2] in marts:
            raise InputError(f"{place}: popledger has a table or a model called {node.name}. Choose another name.")
        if not node.relation.startswith(f"popledger.{SCHEMA}."):
            raise InputError(f"{place}: an extension's models are built in the schema {SCHEMA}, and nowhere else.")
        # Working tables change between versions, and some hold what must stay private.
        if others := set(node.parents) - marts - own - OPEN_INPUTS:
            raise InputError(
                f"{place} rests on {min(others).removeprefix('source:')}. An extension may use the marts, its own "
                "models and seeds, and the input tables that are not private."
            )


def drop_extension(build: duckdb.DuckDBPyConnection) -> None:
    """Drop what an earlier load's extension built.

    None is kept, as a model may rest on what dbt's graph does not show: a file, `env_var`, a table without `ref`.
    """
    drop_objects(build, {(schema, name, kind) for schema, name, kind in objects_in(build) if schema == SCHEMA})


def run_tests(extension: Extension, warehouse: Warehouse, dbt: Dbt) -> list[Result]:
    """Run the extension's dbt tests, and return them as the results of checks."""
    if not dbt.extension_tests:
        return []
    outcomes = dbt.run("test", "--select", *dbt.extension_tests, "--no-write-json", is_counted=False)
    with closing(warehouse.open_build()) as build:
        return [_as_result(test, extension, build) for test in sorted(outcomes, key=lambda test: test["name"])]


def _as_result(test: dict[str, Any], extension: Extension, build: duckdb.DuckDBPyConnection) -> Result:
    is_passed = test["status"] == "pass"
    # A test that finds rows is as severe as dbt judged it, which may depend on their count.
    is_error = test["severity"] == "error" if is_passed else test["status"] == "fail"
    failing_rows = f"select * from ({test['sql']}\n) limit {EXAMPLE_COUNT}"
    return Result(
        f"{SCHEMA}.{test['name']}",
        "output",
        "error" if is_error else "warning",
        "passed" if is_passed else "failed",
        test["description"] or f"The dbt test {test['name']} finds nothing.",
        "it holds" if is_passed else f"{test['failures'] or 1:,} fail",
        "" if is_passed else f"It is in {extension.folder / test['path']}.",
        rows_of(build, failing_rows) if test["sql"] and not is_passed else [],
        test["table"],
    )
