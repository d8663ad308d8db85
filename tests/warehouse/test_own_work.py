"""An analyst's objects that depend on each other, which DuckDB drops only in some orders."""

from contextlib import closing

import duckdb
import pytest
from support import popledger

# To drop a table, DuckDB reads again the definition of each that it refers to, with their defaults and types.
ENTANGLED = """
    create schema survey;
    create schema tools;
    create type survey.result as enum ('met', 'absent');
    create sequence tools.numbers;
    create macro tools.twice(x) as 2 * x;
    create macro survey.fourfold(x) as tools.twice(tools.twice(x));
    create table survey.homes (
        id integer primary key default nextval('tools.numbers'), result survey.result, rooms integer default 2
    );
    create table survey.people (id integer primary key, home integer references survey.homes (id));
    create table survey.visits (home integer references survey.homes (id), person int references survey.people (id));
    create index by_home on survey.people (home);
    create view tools.met as from survey.homes where result = 'met';
    create macro tools.all_met() as table from tools.met;
    insert into survey.homes (result) values ('met');
    insert into survey.people values (7, 1);
    insert into survey.visits values (1, 7);
"""
# The sequence is named without its schema, and so is found only from within it.
UNQUALIFIED = """
    create schema "Ama's";
    use "Ama's";
    create sequence tickets;
    create table asked (id integer primary key default nextval('tickets'));
    create table answered (id integer references asked (id));
    insert into asked default values;
    insert into answered values (1);
"""


@pytest.mark.slow
def test_undo_keeps_objects_that_depend_on_each_other_under_any_hash_seed(example_copy, monkeypatch):
    with closing(duckdb.connect(str(example_copy.folder / "popledger.duckdb"))) as live:
        live.execute(ENTANGLED + UNQUALIFIED)
    popledger("build", "--warehouse", example_copy.folder).check_returncode()
    for seed in range(4):
        monkeypatch.setenv("PYTHONHASHSEED", str(seed))
        done = popledger("undo", "--warehouse", example_copy.folder)
        assert done.returncode == 0, (seed, done.stderr)
        kept = """select survey.fourfold(rooms), person, answered.id
            from tools.all_met(), survey.visits, "Ama's".answered"""
        assert example_copy.rows(kept) == [(8, 7, 1)]
