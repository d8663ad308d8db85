"""What was written against a release, or stored with it, goes on working."""

import json
import os
import re
import shutil
import subprocess
import sys

import duckdb
import pytest
from support import ROOT, Built, popledger

pytestmark = pytest.mark.slow

RELEASES = ["e50ae73", "d43e8e9"]
# The functions that `popledger.methods` had in these two are public. Later ones are not, so this list never grows.
RELEASES_WITH_PUBLIC_METHODS = ["e50ae73", "d43e8e9"]
COLUMNS = """
    select schema_name, table_name, column_name, data_type from duckdb_columns()
    where schema_name in ('marts', 'quality')"""
MACROS = "select distinct function_name from duckdb_functions() where schema_name = 'marts'"
# The release keeps these definitions in other modules than today's code does.
NAMES = """
import importlib, dataclasses, json
def module(name):
    try:
        return importlib.import_module(f"popledger.intake.spec.{name}")
    except ModuleNotFoundError:
        return importlib.import_module(f"popledger.intake.{name}")
settings, tables = module("settings"), module("tables")
classes = (settings.FileSettings, settings.SparkSettings)
names = [*settings.DEFINITIONS, *(f"{c.__name__}.{field.name}" for c in classes for field in dataclasses.fields(c))]
print(json.dumps(names + [f"{name}.{column}" for name, table in tables.SUPPLIED.items() for column in table.columns]))
"""
# The parameters of each function. With the argument `imported`, also of those that a module only re-exports.
METHODS = """
import importlib, inspect, json, pkgutil, sys, popledger.methods
modules = [f"popledger.methods.{each.name}" for each in pkgutil.iter_modules(popledger.methods.__path__)]
found = {
    f"{module}.{name}": each
    for module in modules for name, each in vars(importlib.import_module(module)).items()
    if callable(each) and inspect.isfunction(inspect.unwrap(each)) and not name.startswith("_")
    and (each.__module__ == module or "imported" in sys.argv)
}
print(json.dumps({name: list(inspect.signature(each).parameters) for name, each in found.items()}))
"""
# The parameters of `main` and of each function in `__all__`. Its other names have an empty list.
ENTRY_POINTS = """
import inspect, json, popledger.cli
found = {name: getattr(popledger, name) for name in getattr(popledger, "__all__", [])} | {"main": popledger.cli.main}
print(json.dumps({
    name: list(inspect.signature(each).parameters) if inspect.isfunction(each) else [] for name, each in found.items()
}))
"""


def python(installed, *arguments):
    """Run Python on an installed release, or with None on today's code."""
    environment = os.environ | ({"PYTHONPATH": str(installed)} if installed else {})
    command = [sys.executable, *map(str, arguments)]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module", params=RELEASES)
def release(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    command = ["git", "archive", "-o", folder / "source.tar", request.param]
    if not shutil.which("git") or subprocess.run(command, cwd=ROOT, capture_output=True, check=False).returncode:
        pytest.skip(f"the history of this checkout does not reach {request.param}")
    shutil.unpack_archive(folder / "source.tar", folder / "source")
    flags = ["--no-deps", "--no-build-isolation", "--no-index", "--target", folder / "installed"]
    python(None, "-m", "pip", "install", *flags, folder / "source")
    assert str(folder) in python(folder / "installed", "-c", "import popledger; print(popledger.__file__)")
    return folder / "installed"


def test_every_command_flag_setting_and_input_column_is_still_there(release):
    def names(installed):
        commands = re.findall(r"^    ([a-z]+)\b", python(installed, "-m", "popledger", "--help"), re.MULTILINE)
        helps = {command: python(installed, "-m", "popledger", command, "--help") for command in commands}
        flags = {f"{command} {flag}" for command, text in helps.items() for flag in re.findall(r"--[a-z-]+", text)}
        return flags | set(json.loads(python(installed, "-c", NAMES)))

    old = names(release)
    assert {"build --data", "FileSettings.scale", "population.person_count", "mobility.attenuation"} <= old
    assert old - names(None) == set()


def assert_parameters_are_kept(old, new):
    assert {name: new[name][: len(parameters)] for name, parameters in old.items() if name in new} == old


def test_every_public_function_of_the_package_still_takes_its_arguments(release):
    old, new = (json.loads(python(installed, "-c", ENTRY_POINTS)) for installed in (release, None))
    assert old["main"]
    assert_parameters_are_kept(old, new)


@pytest.mark.parametrize("release", RELEASES_WITH_PUBLIC_METHODS, indirect=True)
def test_every_public_function_of_methods_still_takes_its_arguments(release):
    old, new = json.loads(python(release, "-c", METHODS)), json.loads(python(None, "-c", METHODS, "imported"))
    assert old["popledger.methods.raking.rake"][:3] == ["seed", "row_totals", "column_totals"]
    assert "popledger.methods.disclosure.suppress" in old
    assert_parameters_are_kept(old, new)


def test_a_warehouse_keeps_its_history_closed_months_marts_and_own_schemas(release, tmp_path):
    data, built = tmp_path / "data", Built(tmp_path / "warehouse")
    there = ["--warehouse", built.folder]
    python(release, "-m", "popledger", "simulate", data, "--people", 20_000, "--months", 4)
    python(release, "-m", "popledger", "build", "--data", data, *there)
    month = min(built.select("month", "fct_residents"))[0].strftime("%Y-%m")
    python(release, "-m", "popledger", "close", month, *there)
    with duckdb.connect(str(built.folder / "popledger.duckdb")) as live:
        live.execute("create schema mine; create table mine.remarks as select 'kept' as remark")
        live.execute("create view mine.people as select count(*) > 0 from marts.fct_population")
    kept = {query: set(built.rows(query)) for query in (COLUMNS, MACROS, "from loads", "from checks")}
    figures = [("month, area_id, resident_count", "fct_residents"), ("*", "fct_population_totals")]
    before = [built.select(*each) for each in figures]
    later = max(built.select("month", "fct_residents"))[0]
    closed_files = [path for path in data.rglob("*.parquet") if month in path.as_posix().removeprefix(str(data))]
    assert closed_files
    for path in closed_files:
        path.unlink()

    done = popledger("build", "--data", data, *there)
    assert done.returncode == 0, done.stderr
    for query, rows in kept.items():
        assert rows - set(built.rows(query)) == set()
    assert built.value("min(carried_over_pct)", "fct_cdr_months", month=later) > 90
    for each, rows in zip(figures, before, strict=True):
        assert built.select(*each) == [pytest.approx(row) for row in rows]
    assert popledger("close", *there).stdout == f"Closed months: {month}\n"
    assert built.rows("from mine.remarks, mine.people") == [("kept", True)]

    popledger("undo", *there).check_returncode()
    assert built.rows("from mine.remarks, mine.people") == [("kept", True)]
    assert built.value("count(*)", "loads") == 3
