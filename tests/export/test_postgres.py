"""A real server on loopback, read with psql and through ODBC."""

import os
import re
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path

import duckdb
import psycopg
import pytest
from support import blocks, popledger, write_tables

from popledger.errors import InputError
from popledger.export import postgres
from popledger.warehouse.folder import Warehouse

pytestmark = pytest.mark.slow

PASSWORD = "s3cret-Word"


@pytest.fixture(scope="module")
def port():
    initdb = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    if not initdb:
        pytest.skip("PostgreSQL is not installed")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    # PostgreSQL refuses to run as root.
    user = "postgres" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory() as folder:
        if user:
            shutil.chown(folder, user)
        (Path(folder) / "password").write_text(PASSWORD)

        def run(program, *arguments):
            command = [Path(initdb).with_name(program), "-D", "data", *arguments]
            subprocess.run(command, cwd=folder, user=user, check=True, stdout=subprocess.DEVNULL)

        run("initdb", "-U", "owner", "--pwfile=password", "-A", "scram-sha-256", "-E", "utf8", "--no-sync")
        run("pg_ctl", "start", "-l", "log", "-o", f"-h 127.0.0.1 -p {port} -k {folder} -F")
        yield port
        run("pg_ctl", "stop", "-m", "immediate")


@pytest.fixture
def url(port, request):
    server = f"postgresql://owner:{PASSWORD}@127.0.0.1:{port}"
    name = re.sub(r"\W", "_", request.node.name[:40] + request.node.name[-8:])
    psql(f"{server}/postgres", f"create database {name}")
    return f"{server}/{name}"


def psql(url, *statements):
    done = subprocess.run(
        ["psql", "-XAt", url, *(f"-c{each}" for each in statements)], capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def change(built, sql):
    with duckdb.connect(str(built.folder / "popledger.duckdb")) as live:
        live.execute(sql)


@pytest.fixture
def small(example_copy):
    for mart in ("fct_projection", "fct_projection_life_tables", "fct_projection_indicators"):
        change(example_copy, f"delete from marts.{mart} where year > 2010")
    return example_copy


def test_the_example_arrives_with_types_keys_and_comments(example, url, port):
    done = popledger("publish", url, "--warehouse", example.folder)
    assert done.returncode == 0, done.stderr
    assert PASSWORD not in done.stdout + done.stderr
    total = "select sum(person_count) from marts.bi_population where census_id = 'GHA2010'"
    assert psql(url, total) == "24658823"
    assert psql(url, "select count(*) from marts.fct_projection") == str(example.value("count(*)", "fct_projection"))
    described = psql(url, r"\d+ marts.fct_residents")
    assert "month|date||not null" in described
    assert "resident_count|double precision" in described
    assert "The first day of the month." in described
    key = """select pg_get_constraintdef(oid) from pg_constraint
        where conrelid = 'marts.fct_residents'::regclass and contype = 'p'"""
    assert psql(url, key) == "PRIMARY KEY (month, area_id)"

    if not shutil.which("isql"):
        pytest.skip("unixODBC is not installed")
    source = f"Driver=PostgreSQL Unicode;Server=127.0.0.1;Port={port};Database={url.rpartition('/')[2]}"
    source += f";Uid=owner;Pwd={PASSWORD}"
    through_odbc = subprocess.run(
        ["isql", "-k", source, "-b", "-d|"],
        input=f"{total}\nselect census_date from marts.dim_census\n",
        capture_output=True,
        text=True,
        check=True,
    )
    assert "24658823" in through_odbc.stdout
    assert "2010-09-26" in through_odbc.stdout


def test_tables_whose_names_look_alike_arrive_apart(small, url):
    relations = ["extensions.dim_area", "marts.checks", "marts.by_age", 'marts."by age"', 'quality."BY_AGE"']
    change(small, "create schema if not exists extensions")
    for relation in relations:
        change(small, f"create table {relation} as select '{relation}' as own_name")
    postgres.publish(Warehouse(small.folder), url)
    assert psql(url, *(f"select own_name from {relation}" for relation in relations)).splitlines() == relations


def test_a_republish_keeps_what_analysts_made_and_shows_readers_all_or_nothing(small, url, monkeypatch):
    postgres.publish(Warehouse(small.folder), url)
    psql(
        url,
        "create role analyst; grant select on marts.dim_area to analyst",
        "create view public.regions as select area_id from marts.dim_area where depth = 1",
        "create table marts.mine as select 1 as n",
    )
    change(
        small,
        "delete from marts.dim_area where area_id = 'Volta';"
        "alter table marts.dim_area add later_column text default ''",
    )
    change(small, "delete from marts.dim_census where census_id = 'GHA2021'")
    seen, copy = [], postgres._copy_rows
    with psycopg.connect(url, autocommit=True, options="-c lock_timeout=5s") as reader:

        def copy_while_reading(*arguments):
            seen.extend(reader.execute("select count(*) from marts.dim_census").fetchone())
            return copy(*arguments)

        monkeypatch.setattr(postgres, "_copy_rows", copy_while_reading)
        postgres.publish(Warehouse(small.folder), url)
    assert set(seen) == {5}
    counts = ["from marts.dim_census", "from regions", "from marts.mine", "from marts.dim_area where later_column = ''"]
    assert psql(url, *(f"select count(*) {each}" for each in counts)).split() == ["4", "9", "1", "10"]
    assert psql(url, "select has_table_privilege('analyst', 'marts.dim_area', 'select')") == "t"

    monkeypatch.undo()
    change(small, "delete from marts.dim_census; insert into marts.fct_residents from marts.fct_residents limit 1")
    with pytest.raises(InputError, match=r"Nothing was published.*duplicate key"):
        postgres.publish(Warehouse(small.folder), url)
    assert psql(url, "select count(*) from marts.dim_census") == "4"


@pytest.mark.parametrize("on_delete", ["cascade", "no action"])
def test_keyed_on(on_delete, small, url):
    """Rows that an analyst's foreign key refers to are changed in place, and never deleted."""
    postgres.publish(Warehouse(small.folder), url)
    psql(
        url,
        f"create table clinics (id serial primary key, area_id text references marts.dim_area on delete {on_delete})",
        "insert into clinics (area_id) values ('Volta'), (null)",
        "create publication everything for all tables",
    )
    change(small, "update marts.dim_area set area_name = 'New' where area_id = 'Volta'")
    change(small, "update marts.dim_area set area_id = 'Later' where area_id = 'Central'")
    postgres.publish(Warehouse(small.folder), url)
    areas = "select area_id from marts.dim_area where area_id in ('Central', 'Later')"
    assert psql(url, "select area_name from clinics join marts.dim_area using (area_id)", areas) == "New\nLater"

    change(small, "delete from marts.dim_area where area_id = 'Volta'")
    with pytest.raises(InputError, match=r"clinics refers to rows that marts\.dim_area no longer has: 'Volta'"):
        postgres.publish(Warehouse(small.folder), url)
    assert psql(url, "select count(*) from clinics") == "2"


def test_a_table_that_has_left_the_warehouse_leaves_the_database(small, url):
    exists = "select to_regclass('marts.mine') is not null"
    for statement, expected in (("create table marts.mine as select 1 as n", "t"), ("drop table marts.mine", "f")):
        change(small, statement)
        postgres.publish(Warehouse(small.folder), url)
        assert psql(url, exists) == expected


def test_a_table_that_is_not_ours_is_left_alone(small, url):
    psql(url, "create schema marts; create table marts.dim_area as select 7 as n")
    with pytest.raises(InputError, match=r"marts\.dim_area exists, and popledger did not create it"):
        postgres.publish(Warehouse(small.folder), url)
    assert psql(url, "table marts.dim_area", "select count(*) from pg_namespace where nspname = 'quality'") == "7\n0"


@pytest.mark.parametrize("password", ["wrong-Word", "my@Word", "my/Word", "100%Word"])
def test_a_password_is_never_shown(example, port, password):
    done = popledger(
        "publish", f"postgresql://owner:{password}@127.0.0.1:{port}/postgres", "--warehouse", example.folder
    )
    assert done.returncode == 2
    assert "Word" not in done.stdout + done.stderr


def test_the_manuals_recipes_feed_a_load_whose_extension_is_published(url, tmp_path, monkeypatch):
    psql(url, "create table census_counts as select 'C2020' census_id, 'N' region, 'male' sex, '0+' age, 7 people")
    with duckdb.connect(tmp_path / "office.duckdb") as office:
        office.execute("create table gazetteer as select 'N' area_id, 'North' area_name, 'Land' parent_id")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("OFFICE_DATABASE", url)
    Path("mydata").mkdir()
    for recipe in blocks("python.md", "python")[-2:]:
        exec(recipe, {})
    model = """select area_name, male_count from {{ ref('fct_population_totals') }}
        inner join {{ ref('dim_area') }} using (area_id)"""
    write_tables(tmp_path / "mine", {"models/men.sql": model})
    popledger("build", "--data", "mydata", "--extend", "mine").check_returncode()
    popledger("publish", url).check_returncode()
    assert psql(url, "select * from extensions.men order by 1") == "Land|7\nNorth|7"


# Its last letter ends at the 64th byte, so that PostgreSQL cuts it off whole.
LONG_NAME = "n" * 62 + "é"


@pytest.mark.parametrize(
    "statements",
    [
        f'create table marts.mine as select 1 as "{LONG_NAME}_2010", 2 as "{LONG_NAME}_2020"',
        f'create table marts."{LONG_NAME}_2010" (n int); create table marts."{LONG_NAME}_2020" (n int)',
    ],
    ids=["columns", "tables"],
)
def test_names_that_are_cut_alike_are_refused(small, url, statements):
    change(small, statements)
    with pytest.raises(InputError, match=f"63 bytes.*{LONG_NAME}_2010 and {LONG_NAME}_2020"):
        postgres.publish(Warehouse(small.folder), url)
    assert psql(url, "select count(*) from pg_namespace where nspname = 'marts'") == "0"


def test_a_long_name_is_cut_and_can_be_published_again(small, url):
    change(small, f'create table marts."{LONG_NAME}" as select 7 as "{LONG_NAME}"')
    for _ in range(2):
        assert f"cut these names to 63 bytes: {LONG_NAME}." in postgres.publish(Warehouse(small.folder), url)
    assert psql(url, f"select {LONG_NAME[:-1]} from marts.{LONG_NAME[:-1]}") == "7"
