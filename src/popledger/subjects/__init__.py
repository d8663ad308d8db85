"""The subjects. Each is a folder here, which declares its inputs, its checks and its part of the report.

docs/architecture.md says what the files of such a folder hold.
"""

from collections.abc import Container
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from popledger.resources import read_yaml

_FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Subject:
    """What a folder's subject.yml says."""

    name: str
    # Its heading in the manual's list of marts.
    title: str
    # Subjects are checked, listed and shown in this order.
    position: int
    # The dbt source of its input tables. By default, its name.
    source: str
    # Where its marts are, under `models/`. By default, `marts/` and its name.
    marts_folder: str
    # The heading of the report under which its charts, tables and warnings stand. By default, its title.
    section: str
    # Any other runs if one of its input tables has rows, or if the SQL condition `also_runs_if` is true.
    always_runs: bool = False
    also_runs_if: str = "false"

    def input_tables(self) -> dict[str, dict[str, Any]]:
        """Return the definition of each table of its inputs.yml, by name."""
        has_inputs = (_FOLDER / self.name / "inputs.yml").is_file()
        return dict(read_yaml(__package__, self.name, "inputs.yml")) if has_inputs else {}

    def entries(self, kind: str) -> list[dict[str, Any]]:
        """Return the entries of its files of one kind: for `checks`, of checks.yml and of any checks_*.yml."""
        paths = sorted((_FOLDER / self.name).glob(f"{kind}*.yml"))
        return [entry for path in paths for entry in read_yaml(__package__, self.name, path.name)]


def _read_subject(name: str) -> Subject:
    given = read_yaml(__package__, name, "subject.yml")
    defaults = {"source": name, "marts_folder": f"marts/{name}", "section": given["title"]}
    return Subject(name, **defaults | given)


_FOUND = [_read_subject(path.parent.name) for path in _FOLDER.glob("*/subject.yml")]
SUBJECTS = {subject.name: subject for subject in sorted(_FOUND, key=lambda each: (each.position, each.name))}


def subjects_except(idle_subjects: Container[str]) -> list[Subject]:
    return [subject for name, subject in SUBJECTS.items() if name not in idle_subjects]
