"""popledger from Python, and the manual's page on it."""

import subprocess
import sys

import pytest
from support import ONE_AREA, blocks, write_tables

import popledger


def test_importing_it_loads_no_large_library():
    code = "import sys, popledger; print({'pandas', 'duckdb', 'numpy', 'dbt', 'great_expectations'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"


@pytest.mark.slow
def test_errors_are_ours(one_area, tmp_path):
    for call, message in [
        (lambda: popledger.query("from fct_populaton", one_area.folder), "Did you mean fct_population"),
        (lambda: popledger.query("create table mine as select 1", one_area.folder), "read-only"),
        (lambda: popledger.connect(tmp_path), "There is no warehouse"),
        (lambda: popledger.read(tmp_path / "none.csv"), "is not a file"),
        (lambda: popledger.build(tmp_path / "none", tmp_path), "is not a folder"),
    ]:
        with pytest.raises(popledger.InputError, match=message):
            call()


@pytest.mark.slow
def test_the_page_and_then_more_loads_in_the_same_process(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(blocks("python.md", "python")[0], {})
    total = "select sum(person_count) from fct_population_totals"
    with popledger.connect() as held:
        assert popledger.build(write_tables(tmp_path / "next", ONE_AREA)).status == "passed"
        assert popledger.query(total).iloc[0, 0] == 20400
        assert held.sql("select count(*) from loads").fetchall() == [(1,)]

    negative = [row | {"person_count": -1} for row in ONE_AREA["population"]]
    with pytest.warns(popledger.FailedCheckWarning, match="population_person_count_is_possible"):
        assert popledger.build(write_tables(tmp_path / "next", {"population": negative})).status == "failed"
    with pytest.raises(popledger.LoadError, match="'many' is not a number") as caught:
        popledger.build(write_tables(tmp_path / "next", {"population": [negative[0] | {"person_count": "many"}]}))
    assert caught.value.load.status == "failed"
    assert popledger.query(total).iloc[0, 0] == 20400


STATE = """
import gc, os, sys, popledger

def state():
    return dict(os.environ), os.getcwd(), gc.isenabled(), gc.get_freeze_count(), gc.get_threshold(), sys.stdout.encoding

before = state()
assert popledger.build(sys.argv[1], sys.argv[2]).status == "passed"
from popledger.cli import main
assert main(["query", "select 1", "--warehouse", sys.argv[2]]) == 0
assert state() == before
assert not [name for name, module in sys.modules.items() if module is None or type(module).__name__ == "_LazyModule"]
print("as it was")
"""


@pytest.mark.slow
def test_a_load_leaves_the_callers_process_as_it_was(one_area, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    assert b"as it was" in subprocess.check_output([sys.executable, "-c", STATE, one_area.data, tmp_path])
