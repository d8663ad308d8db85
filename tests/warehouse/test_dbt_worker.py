"""dbt's process, on a project of one model."""

import subprocess
import sys

from support import write_tables

PROJECT = {
    "dbt_project.yml": "{name: tiny, profile: tiny, flags: {send_anonymous_usage_stats: false}}",
    "profiles.yml": "tiny: {target: file, outputs: {file: {type: duckdb, path: tiny.duckdb}}}",
    "models/one.sql": "select 1 as one",
}
THREE_COMMANDS = """
from pathlib import Path
from dbt.adapters.base.impl import DEFAULT_BASE_BEHAVIOR_FLAGS as flags
from popledger.load.dbt_worker import Worker

said = []
worker = Worker(lambda answer: said.extend(f"{node['status']} {len(flags)}" for node in answer.get("nodes", [])))
worker.begin(".", "log", ["--profiles-dir", "."])
for _ in range(3):
    worker.command(["run"])
Path("said").write_text(",".join(said))
"""


def test_commands_leave_nothing_behind_that_slows_the_next(tmp_path):
    subprocess.run([sys.executable, "-c", THREE_COMMANDS], cwd=write_tables(tmp_path, PROJECT), check=True)
    first, *later = (tmp_path / "said").read_text().split(",")
    assert first.startswith("success")
    assert later == [first, first]
