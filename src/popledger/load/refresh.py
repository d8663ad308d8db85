"""Builds the models that the input calls for, and of those only the ones that a change reaches."""

import json
from contextlib import closing
from dataclasses import asdict, dataclass, field
from typing import NamedTuple

import duckdb

from popledger.load.dbt import Dbt
from popledger.load.reuse import models_mark
from popledger.load.subjects import idle_subjects
from popledger.subjects import SUBJECTS
from popledger.warehouse.folder import Warehouse, identifier
from popledger.warehouse.history import write_whole

# Much feeds these tables and much reads them, but few changes alter them. A change that does not, stops there.
# They are in tiers, each of which is built and compared before the next.
JUNCTIONS = [
    {
        "dim_census": "marts",
        "int_reference__country": "popledger_steps",
        "int_projection__first_census": "popledger_steps",
        "int_geography__wholes": "popledger_steps",
        "int_geography__areas": "popledger_steps",
    },
    {"int_projection__scenarios": "popledger_steps", "int_life_tables__given": "popledger_steps"},
]
Digests = dict[str, str]


@dataclass(frozen=True)
class Built:
    """What a build holds, and what it was made of."""

    nodes: list[str] = field(default_factory=list)
    inputs: Digests = field(default_factory=dict)
    junctions: Digests = field(default_factory=dict)
    is_large: bool = False


class Refreshed(NamedTuple):
    idle_subjects: set[str]
    has_replaced_tables: bool


def refresh_models(warehouse: Warehouse, dbt: Dbt, is_large: bool) -> Refreshed:
    mark = models_mark(warehouse)
    before = Built(**json.loads(mark.read_text(encoding="utf-8"))) if mark.is_file() else Built()
    # Without its mark, a build that is killed from here on is begun again.
    mark.unlink(missing_ok=True)
    with closing(warehouse.open_build()) as build:
        idle, inputs = idle_subjects(build), _input_digests(build)
    graph = dbt.graph
    empty_marts = graph.marts_in({SUBJECTS[name].marts_folder for name in idle})
    needed = graph.needed_without(empty_marts)
    changed = {f"source:{name}" for name, digest in inputs.items() if digest != before.inputs.get(name)}

    if not before.nodes or before.is_large != is_large or set(before.nodes) - needed:
        _drop(warehouse, before.nodes)
        dbt.build(needed, is_large, empty_marts)
        junctions = _junction_digests(warehouse, needed)
    else:
        changed |= needed - set(before.nodes)
        junctions = _rebuild(warehouse, dbt, changed, needed, before)

    write_whole(mark, json.dumps(asdict(Built(sorted(needed), inputs, junctions, is_large))))
    return Refreshed(idle, has_replaced_tables=bool(before.nodes))


def _rebuild(warehouse: Warehouse, dbt: Dbt, changed: set[str], needed: set[str], before: Built) -> Digests:
    """Build what the changed nodes reach, and return the digests of the junctions."""
    graph, junctions = dbt.graph, before.junctions
    built, unchanged = set[str](), set[str]()
    for tier in JUNCTIONS:
        names = needed & set(tier)
        wave = (graph.below(changed | built, avoided=unchanged) & graph.above(names) & needed) - built
        dbt.build(wave, before.is_large)
        built |= wave
        if built & names:
            junctions = junctions | _junction_digests(warehouse, names)
        unchanged |= {name for name in names if junctions[name] == before.junctions.get(name)}
    dbt.build((graph.below(changed | built, avoided=unchanged) & needed) - built, before.is_large)
    return junctions


def _drop(warehouse: Warehouse, names: list[str]) -> None:
    """A subject that has lost its input must leave nothing behind."""
    if not names:
        return
    listing = """select table_type = 'VIEW', table_catalog, table_schema, table_name from information_schema.tables
        where table_schema != 'popledger_inputs' and list_contains(?, table_name)"""
    with closing(warehouse.open_build()) as build:
        for is_view, *name in build.execute(listing, [names]).fetchall():
            build.execute(f"drop {'view' if is_view else 'table'} {identifier(*name)}")


def _input_digests(build: duckdb.DuckDBPyConnection) -> Digests:
    listing = (
        "select database_name, schema_name, table_name from duckdb_tables() where schema_name = 'popledger_inputs'"
    )
    return {name[-1]: _digest(build, ".".join(name)) for name in build.execute(listing).fetchall()}


def _junction_digests(warehouse: Warehouse, names: set[str]) -> Digests:
    relations = {name: f"{schema}.{name}" for tier in JUNCTIONS for name, schema in tier.items() if name in names}
    with closing(warehouse.open_build()) as build:
        return {name: _digest(build, relation) for name, relation in relations.items()}


def _digest(build: duckdb.DuckDBPyConnection, relation: str) -> str:
    """Where a row came from, and the order of the rows, mean nothing to a model."""
    described = build.execute(f"describe {relation}").fetchall()
    kinds = {identifier(name): kind for name, kind, *_ in described if name not in ("source_file", "source_row")}
    # DuckDB gives "Region 0 Block 0" the hash of "Region 9 Block 7". See the macro quick_hash_of_text.
    columns = ", ".join([*kinds, *(f"'    ' || {name}" for name, kind in kinds.items() if kind == "VARCHAR")])
    # The hash of a row is taken again, since those of its cells are combined in a way that can cancel in a sum.
    return str(build.execute(f"select count(*), sum(hash(hash({columns}))) from {relation}").fetchall())
