"""A data folder's popledger.yml."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from popledger.errors import InputError, did_you_mean
from popledger.project import DBT_PROJECT

SETTINGS_FILE = "popledger.yml"

with (DBT_PROJECT / "seeds" / "methods" / "default_settings.csv").open(encoding="utf-8") as _seed:
    DEFINITIONS = {row["setting"]: row for row in csv.DictReader(_seed)}


@dataclass(frozen=True)
class Settings:
    """What the user set. The models fill in the defaults."""

    values: dict[str, str] = field(default_factory=dict)


def read_settings(folder: Path) -> Settings:
    path = folder / SETTINGS_FILE
    if not path.is_file():
        return Settings()
    try:
        # The base loader keeps every value as the text that was typed: `NO` stays a country, and `01` a code.
        document = yaml.load(path.read_bytes(), yaml.BaseLoader) or {}
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        place = f", line {mark.line + 1}" if mark else ""
        raise InputError(f"{SETTINGS_FILE}{place}: not valid YAML ({getattr(error, 'problem', error)}).") from None
    if not isinstance(document, dict):
        raise InputError(f"{SETTINGS_FILE}: expected lines of the form `setting: value`.")
    return Settings({name: _checked(name, value) for name, value in _flattened(document) if value})


def _flattened(section: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in section.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{name}.")
        else:
            yield prefix + name, ", ".join(map(str, value)) if isinstance(value, list) else value


def _checked(name: str, value: str) -> str:
    if name not in DEFINITIONS:
        in_section = [known for known in DEFINITIONS if known.endswith("." + name.rpartition(".")[2])]
        hint = f" Did you mean {in_section[0]}?" if in_section else did_you_mean(name, DEFINITIONS)
        raise InputError(f"{SETTINGS_FILE}: there is no setting {name}.{hint}")
    if not re.fullmatch(DEFINITIONS[name]["pattern"], value):
        raise InputError(f"{SETTINGS_FILE}: {name} is {value!r}; expected {DEFINITIONS[name]['allowed']}.")
    return value
