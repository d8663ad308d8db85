"""In a large load the widest marts are views, which must serve as the tables do."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest
from support import Built, popledger

pytestmark = pytest.mark.slow

ALWAYS_A_VIEW = "fct_area_projection_localities"
VIEWS = f"""select view_name from duckdb_views()
    where schema_name = 'marts' and view_name like 'fct%' and view_name != '{ALWAYS_A_VIEW}' order by all"""


@pytest.fixture(scope="module")
def large(cases, tmp_path_factory):
    """The warehouse of the cases, with a table of an analyst's, loaded again as if they were many."""
    folder = tmp_path_factory.mktemp("views")
    data, built = (
        shutil.copytree(cases.data, folder / "data"),
        Built(shutil.copytree(cases.folder, folder / "warehouse")),
    )
    with duckdb.connect(str(built.folder / "popledger.duckdb")) as connection:
        connection.execute("create view main.mine as select count(*) from marts.fct_population")
    with (data / "popledger.yml").open("a") as settings:
        settings.write("\ncensus.views_above_rows: 0\n")
    done = popledger("build", "--data", data, cwd=folder)
    assert done.returncode == 0, done.stderr
    return built


def test_the_views_have_the_rows_columns_and_comments_of_the_tables(cases, large):
    assert cases.rows(VIEWS) == []
    assert len(large.rows(VIEWS)) == 7
    for (mart,) in large.rows(VIEWS):
        columns = "select column_name, data_type, comment from duckdb_columns() where table_name = ?"
        assert large.rows(columns, mart) == cases.rows(columns, mart)
        assert large.select("*", mart) == [pytest.approx(row) for row in cases.select("*", mart)]
        assert mart in large.report
    assert large.rows("from main.mine") == cases.rows("select count(*) from fct_population")


def read_renamed_copy(built, folder, environment):
    """Return the version of DuckDB, and the views in which it finds rows in a copy under another name."""
    code = """import duckdb, sys
connection = duckdb.connect()
connection.execute("attach 'handed on.duckdb' as theirs (read_only)")
if duckdb.__version__.startswith("1.1."):  # it looks for a view's tables in the current database
    connection.execute("use theirs")
views = connection.execute("select view_name from duckdb_views() where schema_name = 'marts'").fetchall()
print(duckdb.__version__, *(view for (view,) in views if connection.execute(f"from theirs.marts.{view}").fetchall()))"""
    shutil.copy(built.folder / "popledger.duckdb", folder / "handed on.duckdb")
    said = subprocess.check_output([sys.executable, "-c", code], cwd=folder, env=os.environ | environment, text=True)
    version, *views = said.split()
    return version, set(views)


def views_that_are_read(large, regional, folder, environment):
    version, views = read_renamed_copy(large, folder, environment)
    return version, len(views | read_renamed_copy(regional, folder, environment)[1])


def test_views_work_in_a_file_that_is_renamed_and_attached(large, regional, tmp_path):
    assert views_that_are_read(large, regional, tmp_path, {}) == (duckdb.__version__, 13)


@pytest.fixture
def old_drivers():
    if not (folder := os.environ.get("POPLEDGER_OLD_DRIVERS")):
        pytest.skip("POPLEDGER_OLD_DRIVERS does not name a folder of DuckDB 1.x installations")
    paths = list(Path(folder).iterdir())
    assert paths
    return paths


@pytest.mark.parametrize("warehouse", ["example", "estimated", "registered", "adjusted", "simulated"])
def test_drivers_of_duckdb_1_open_a_warehouse_of_any_subject(old_drivers, warehouse, request, tmp_path):
    """One working view in newer syntax would keep them from opening the whole file."""
    for path in old_drivers:
        version, views = read_renamed_copy(request.getfixturevalue(warehouse), tmp_path, {"PYTHONPATH": str(path)})
        assert (version, "bi_population" in views) == (path.name, True)


def test_drivers_of_duckdb_1_read_the_views(old_drivers, large, regional, tmp_path):
    for path in old_drivers:
        assert views_that_are_read(large, regional, tmp_path, {"PYTHONPATH": str(path)}) == (path.name, 13)
