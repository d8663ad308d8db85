"""Each step of the ledger fails when a model that it spans is broken."""

import os
import shutil
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from support import ROOT

from popledger.project import NO_TELEMETRY
from popledger.quality.checks import declared_queries
from popledger.quality.judge import judge
from popledger.subjects import SUBJECTS
from popledger.warehouse.folder import DATABASE, PRIVATE_DATABASE, Warehouse

# The model, a piece of it, and what takes its place. In each, one line loses or invents some people.
BREAKS = {
    "read": ("fct_population", "using (series_id)", "using (series_id) where ages.age_start != 20"),
    "parts": (
        "dim_census_area",
        "    people.person_count,",
        "    if(area_id = 'Ash', 2, 1) * people.person_count as person_count,",
    ),
    "base": ("fct_projection", "person_count, reference_date", "2 * person_count as person_count, reference_date"),
    "year": ("fct_projection_components", "sum(death_count) as", "sum(death_count) + 1 as"),
    "areas": ("fct_projection_remainders", "sex != 'both'", "sex = 'male'"),
    "view": ("bi_projection", "anti join parents using (scenario_id, area_id)", ""),
}
BREAKS_OF_THE_CYCLE = {
    "adjusted": (
        "fct_base_population",
        "using (census_id, area_id)",
        "using (census_id, area_id) where age_start != 20",
    ),
    "adjusted_parts": (
        "fct_base_totals",
        "    totals.remainder_count,",
        "    0 * totals.remainder_count as remainder_count,",
    ),
    "estimate": ("fct_population_estimates", "from ages", "from ages where age != 20"),
}

COMPONENTS = "{{ area_components(is_remainder=false) }}"
BREAKS_OF_AREAS = {
    "internal year": (
        "fct_area_projection_components",
        COMPONENTS,
        f"select * replace (abs(net_internal_count) as net_internal_count) from ({COMPONENTS})",
    ),
    "births deaths international": ("fct_remainder_components", "is_remainder=true", "is_remainder='null'"),
    "localities urban": ("fct_area_projection_localities", "from ages", "from ages where age_start != 20"),
}


@pytest.mark.slow
def test_each_step_to_the_projection_can_fail(build_once, tmp_path):
    case = Path(__file__).with_name("cases") / "partial_list"
    built = build_once("case partial_list", lambda data: shutil.copytree(case, data, dirs_exist_ok=True))
    assert_each_break_fails(built, BREAKS, tmp_path)


def test_each_step_of_the_base_and_the_estimates_can_fail(adjusted, tmp_path):
    assert_each_break_fails(adjusted, BREAKS_OF_THE_CYCLE, tmp_path)


def test_each_step_of_the_areas_can_fail(regional, tmp_path):
    assert_each_break_fails(regional, BREAKS_OF_AREAS, tmp_path)


def assert_each_break_fails(built, breaks, tmp_path):
    assert built.value("count(*)", "fct_ledger", unexplained_count=0) == built.value("count(*)", "fct_ledger")
    project = tmp_path / "project"
    for name in ("macros", "models", "profiles", "python_models", "seeds", "tests/dbt"):
        shutil.copytree(ROOT / name, project / name)
    shutil.copy(ROOT / "dbt_project.yml", project)
    trial = Warehouse(tmp_path / "trial")
    files = {"POPLEDGER_DATABASE": trial.build / DATABASE, "POPLEDGER_PRIVATE_DATABASE": trial.build / PRIVATE_DATABASE}

    for steps, (model, sound, broken) in breaks.items():
        shutil.copytree(Warehouse(built.folder).build, trial.build, dirs_exist_ok=True)
        [path] = project.glob(f"models/**/{model}.sql")
        text = path.read_text()
        assert text.count(sound) == 1
        path.write_text(text.replace(sound, broken))
        command = [
            Path(sys.executable).with_name("dbt"),
            "build",
            "--profiles-dir",
            "profiles",
            "--vars",
            "{inputs: files}",
        ]
        command += ["--select", model, "fct_ledger", "the_ledger_balances", "--indirect-selection", "empty"]
        done = subprocess.run(
            command, cwd=project, env=os.environ | NO_TELEMETRY | files, capture_output=True, text=True, check=False
        )
        path.write_text(text)

        assert "Failure in test the_ledger_balances" in done.stdout, done.stdout[-2000:]
        with closing(trial.open_build()) as build:
            failed = build.execute(
                "select distinct step from marts.fct_ledger where abs(unexplained_count) > tolerated_count"
            )
            assert set(steps.split()) <= {step for (step,) in failed.fetchall()}
            results = judge(build, declared_queries(SUBJECTS["ledger"], "checks"), "output")
            assert [each.check_name for each in results if each.stops_load] == ["ledger_balances"]
