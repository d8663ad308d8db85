"""The project as it is installed, and as a dbt project."""

import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import duckdb
import pytest
from pytest import approx
from support import EXAMPLE, REPRODUCED_COUNT, ROOT, Built, blocks, mart_sums, write_tables
from yaml import safe_load

from popledger.intake.spec.tables import TABLES
from popledger.project import NO_TELEMETRY

SOURCES = ["src", "macros", "models", "profiles", "python_models", "seeds", "tests/dbt"]
DBT, PROFILES = [Path(sys.executable).with_name("dbt")], ["--profiles-dir", "profiles"]
FILES = ["pyproject.toml", "dbt_project.yml", "README.md", "LICENSE", "NOTICE", ".gitignore"]


def run(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | NO_TELEMETRY
    if "dbt" in Path(command[0]).name:
        environment["PYTHONPATH"] = str(ROOT / "src")
    done = subprocess.run(
        list(map(str, command)), cwd=cwd, env=environment, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout


@pytest.fixture
def checkout(tmp_path):
    folder = tmp_path / "checkout"
    for name in SOURCES:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in FILES:
        shutil.copy(ROOT / name, folder)
    return folder


def wheel(checkout):
    run(sys.executable, "-m", "build", "--no-isolation", cwd=checkout)
    return next((checkout / "dist").glob("*.whl"))


def git_url(checkout):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    run("git", "init", cwd=checkout)
    run("git", "add", ".", cwd=checkout)
    identity = ["-c", "user.name=popledger", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    run("git", *identity, "commit", "-m", "Snapshot", cwd=checkout)
    return f"git+{checkout.as_uri()}"


def install(package, environment):
    """Install into a new environment, and return its paths."""
    venv.create(environment)
    paths = sysconfig.get_paths("venv", {"base": environment, "platbase": environment})
    # The dependencies are borrowed from this environment, so that the test needs no network.
    (Path(paths["purelib"]) / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    flags = ["--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed"]
    run(Path(paths["scripts"]) / "python", "-m", "pip", "install", *flags, package, cwd=environment)
    return paths


@pytest.mark.slow
def test_a_git_url_installs_the_files_of_the_wheel(checkout, tmp_path):
    with zipfile.ZipFile(wheel(checkout)) as archive:
        packed = {name: archive.read(name) for name in archive.namelist() if name.startswith("popledger/")}
    packages = Path(install(git_url(checkout), tmp_path / "environment")["purelib"])
    assert "popledger/_dbt/dbt_project.yml" in packed
    assert [name for name, content in packed.items() if (packages / name).read_bytes() != content] == []


@pytest.mark.slow
def test_a_wheel_builds_the_example_from_any_folder(checkout, tmp_path):
    environment = tmp_path / "environment"
    paths = install(wheel(checkout), environment)
    python = Path(paths["scripts"]) / "python"
    shutil.rmtree(checkout)
    elsewhere = tmp_path / "elsewhere"
    elsewhere.mkdir()
    project = run(python, "-c", "from popledger.project import DBT_PROJECT; print(DBT_PROJECT)", cwd=elsewhere).strip()
    assert Path(project).is_relative_to(environment.resolve())
    installed = sorted(Path(project).rglob("*"))

    command = Path(paths["scripts"]) / "popledger"
    lines = blocks("extending.md", "sh")[0].splitlines()
    printed = [run(command, *shlex.split(line)[1:], cwd=elsewhere) for line in lines]
    assert "The load passed." in printed[1]
    volta = "scenario_id = 'gss2014_medium' and year = 2030 and area_id = 'Volta'"
    [(pupils, children)] = Built(elsewhere / "warehouse").rows(
        f"""select (select pupil_count from extensions.pupils where {volta} and school_level = 'primary'),
            (select sum(person_count) from fct_projection
                where {volta} and sex = 'both' and age_start between 6 and 11)"""
    )
    assert (pupils, "Volta" in printed[2]) == (approx(0.9 * children), True)
    seed = elsewhere / "planning" / "seeds" / "school_levels.csv"
    seed.write_text(seed.read_text().replace("90", "190"))
    with pytest.raises(AssertionError, match="The load failed"):
        run(command, "build", "--extend", "planning", cwd=elsewhere)
    assert "No district has more pupils than children." in Built(elsewhere / "warehouse").report
    assert "Wrote" in run(command, "init", "ghana", "--country", "GHA", cwd=tmp_path)
    assert Built(elsewhere / "warehouse").value("count(*)", "published_values", status="reproduced") == REPRODUCED_COUNT
    assert {path.name for path in elsewhere.iterdir()} == {"planning", "warehouse"}
    assert sorted(Path(project).rglob("*")) == installed


@pytest.mark.slow
def test_plain_dbt_builds_the_same_marts_and_passes_its_tests(checkout, example):
    run(*DBT, "build", *PROFILES, cwd=checkout)
    assert mart_sums(Built(checkout / "target")) == approx(mart_sums(example))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["cases", "simulated"])
def test_every_models_key_holds_on_inputs_that_the_example_lacks(checkout, request, name):
    shutil.copytree(request.getfixturevalue(name).folder / "private" / "build", checkout / "target")
    # On the input of a load, with every subject, whether or not the load ran it.
    on_files = [*PROFILES, "--vars", "{inputs: files}"]
    printed = run(*DBT, "build", *on_files, "--exclude", "tag:events", "test_type:unit", cwd=checkout)
    assert printed.count("PASS unique_key") > 100
    loaded = mart_sums(request.getfixturevalue(name))
    assert mart_sums(Built(checkout / "target")) == approx(loaded)


@pytest.mark.slow
def test_plain_dbt_on_the_input_tables_of_a_country_gives_the_same_projection(checkout, build_once):
    case = ROOT / "tests" / "ledger" / "cases" / "merged_area"
    loaded = build_once("case merged_area", lambda data: shutil.copytree(case, data, dirs_exist_ok=True))
    shutil.copytree(loaded.folder / "private" / "build", checkout / "target")
    with duckdb.connect(checkout / "target" / "popledger.duckdb") as connection:
        connection.execute("drop schema marts cascade; drop schema popledger_steps cascade")
    run(
        *DBT, "build", *PROFILES, "--vars", "{inputs: files}", "--exclude", "tag:events", "test_type:unit", cwd=checkout
    )
    assert mart_sums(Built(checkout / "target")) == approx(mart_sums(loaded))
    assert Built(checkout / "target").row("scenario_id, area_id", "dim_scenario") == ("un_medium", "POL")


@pytest.mark.slow
def test_a_model_runs_its_hooks_and_is_refused_grants(checkout):
    hooks = "pre_hook='create table main.before as select 1 as x', post_hook='update {{ this }} set x = 2'"
    (checkout / "models" / "hooked.sql").write_text(f"{{{{ config({hooks}) }}}} from main.before")
    (checkout / "models" / "granted.sql").write_text("{{ config(grants={'select': ['someone']}) }} select 1 as x")
    with pytest.raises(AssertionError, match="granted asks for grants"):
        run(*DBT, "run", *PROFILES, "--select", "hooked", "granted", cwd=checkout)
    with duckdb.connect(checkout / "target" / "popledger.duckdb") as connection:
        assert connection.execute("from popledger_steps.hooked").fetchall() == [(2,)]


def test_every_intermediate_model_is_described():
    files = [*ROOT.glob("models/**/int_*.sql"), *ROOT.glob("python_models/**/int_*.py")]
    entries = [each for path in ROOT.glob("models/**/_*.yml") for each in safe_load(path.read_text()).get("models", [])]
    assert len(files) > 100
    assert {path.stem for path in files} - {each["name"] for each in entries if each.get("description")} == set()


def test_the_seeds_have_every_column_of_the_input_layout():
    seeds = list(EXAMPLE.glob("*.csv"))
    assert len(seeds) > 15
    for path in seeds:
        assert set(path.read_text().partition("\n")[0].split(",")) == set(TABLES[path.stem].columns), path


def test_every_table_and_column_is_described_in_the_database(example):
    for listing, name in (("duckdb_tables()", "table_name"), ("duckdb_columns()", "table_name || '.' || column_name")):
        query = f"select {name}, comment from {listing} where schema_name in ('marts', 'quality')"
        comments = dict(example.rows(query))
        assert len(comments) > 30
        assert [name for name, comment in comments.items() if not comment] == []


def test_the_file_is_in_the_storage_format_of_duckdb_1(example):
    assert example.rows("select tags['storage_version'] from duckdb_databases() where not internal") == [("v1.0.0+",)]


@pytest.mark.slow
def test_another_dbt_project_has_it_as_a_package_on_its_own_sources(checkout, tmp_path):
    project = write_tables(
        tmp_path / "office",
        {
            "dbt_project.yml": """
name: office
profile: office
flags: {send_anonymous_usage_stats: false}
vars:
  popledger_population: "{{ source('office', 'people') }}"
  popledger_settings: {census.graduated_bases: none}""",
            "profiles.yml": "office: {target: dev, outputs: {dev: {type: duckdb, path: office.duckdb}}}",
            "packages.yml": f"packages: [{{local: {checkout}}}]",
            "models/sources.yml": "sources: [{name: office, schema: main, tables: [{name: people}]}]",
            "models/heaping.sql": "select value from {{ ref('fct_age_indices') }} where index_name = 'whipple'",
        },
    )
    with duckdb.connect(project / "office.duckdb") as office:
        office.execute(
            """create table people as select 'C2020' as census_id, 'A' as area_id, 'male' as sex, age,
                if(age % 5 = 0, 200, 100) as person_count from range(90) as ages (age)"""
        )
    run(*DBT, "deps", cwd=project)
    run(*DBT, "build", cwd=project)
    with duckdb.connect(project / "office.duckdb") as office:
        assert office.execute("select distinct value from heaping").fetchall() == [(approx(500 * 2 / 6),)]
        assert office.execute("select count(*) from marts.fct_single_age_population").fetchall() == [(0,)]
        office.execute("update people set sex = 'M'")
    with pytest.raises(AssertionError, match=r"population\.sex is M"):
        run(*DBT, "run", "--select", "+int_population__input_ages", cwd=project)
