"""Where the dbt project is: inside an installed package, or around the source in a checkout."""

import hashlib
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

DBT_PROJECT = _PACKAGE / "_dbt" if (_PACKAGE / "_dbt").is_dir() else _PACKAGE.parents[1]
EXAMPLES = {"ghana": DBT_PROJECT / "seeds" / "ghana"}

# For the environment of a process that runs dbt. Great Expectations 1.25 has no telemetry.
NO_TELEMETRY = {"DO_NOT_TRACK": "1", "DBT_SEND_ANONYMOUS_USAGE_STATS": "false"}


@cache
def code_digest() -> str:
    """Return a digest of every file that a build's result depends on, besides its input."""
    return _digest(sorted({*_code_in(_PACKAGE), *_dbt_files()}))


@cache
def dbt_project_digest() -> str:
    return _digest(sorted(_dbt_files()))


def _dbt_files() -> list[Path]:
    folders = ("macros", "models", "profiles", "python_models", "seeds", "tests/dbt")
    return [DBT_PROJECT / "dbt_project.yml", *(path for name in folders for path in _code_in(DBT_PROJECT / name))]


def _code_in(folder: Path) -> list[Path]:
    return [path for path in folder.rglob("*") if path.suffix in (".py", ".sql", ".yml", ".csv", ".md")]


def event_models() -> list[Path]:
    """Return the part of the dbt project that works on events, and can run on Spark."""
    macros = [DBT_PROJECT / "macros" / f"{name}.sql" for name in ("events", "spark", "inputs", "generate_schema_name")]
    sources = DBT_PROJECT / "models" / "staging" / "events" / "_sources.yml"
    return [*sorted(DBT_PROJECT.glob("models/*/events/*.sql")), *macros, sources]


def event_code_digest() -> str:
    return _digest([*event_models(), *sorted((_PACKAGE / "call_records").glob("*.py"))])


def _digest(paths: list[Path]) -> str:
    return hashlib.sha256(b"".join(path.name.encode() + path.read_bytes() for path in paths)).hexdigest()[:16]
