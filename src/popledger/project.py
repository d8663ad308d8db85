"""Where the dbt project is: inside an installed package, or around the source in a checkout."""

import hashlib
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

DBT_PROJECT = _PACKAGE / "_dbt" if (_PACKAGE / "_dbt").is_dir() else _PACKAGE.parents[1]
EXAMPLES = {"ghana": DBT_PROJECT / "seeds" / "ghana"}

# Set before dbt or Great Expectations is imported.
NO_TELEMETRY = {"DO_NOT_TRACK": "1", "DBT_SEND_ANONYMOUS_USAGE_STATS": "false", "GX_ANALYTICS_ENABLED": "false"}


@cache
def code_digest() -> str:
    """Return a digest of every file that a build's result depends on, besides its input."""
    folders = [_PACKAGE, *(DBT_PROJECT / name for name in ("macros", "models", "python_models", "seeds"))]
    files = {
        path
        for folder in folders
        for path in folder.rglob("*")
        if path.suffix in (".py", ".sql", ".yml", ".csv", ".md")
    }
    return _digest(sorted({*files, DBT_PROJECT / "dbt_project.yml"}))


def event_models() -> list[Path]:
    """Return the part of the dbt project that works on events, and can run on Spark."""
    macros = [DBT_PROJECT / "macros" / f"{name}.sql" for name in ("events", "spark", "inputs", "generate_schema_name")]
    sources = DBT_PROJECT / "models" / "staging" / "events" / "_sources.yml"
    return [*sorted(DBT_PROJECT.glob("models/*/events/*.sql")), *macros, sources]


def event_code_digest() -> str:
    return _digest([*event_models(), *sorted((_PACKAGE / "call_records").glob("*.py"))])


def _digest(paths: list[Path]) -> str:
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:16]
