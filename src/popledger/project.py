"""Where the dbt project is: inside an installed package, or around the source in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

DBT_PROJECT = _PACKAGE / "_dbt" if (_PACKAGE / "_dbt").is_dir() else _PACKAGE.parents[1]
EXAMPLES = {"ghana": DBT_PROJECT / "seeds" / "ghana"}

# Set before dbt or Great Expectations is imported.
NO_TELEMETRY = {"DO_NOT_TRACK": "1", "DBT_SEND_ANONYMOUS_USAGE_STATS": "false", "GX_ANALYTICS_ENABLED": "false"}


def project_files() -> list[Path]:
    """Return every file that a build's result depends on, besides its input."""
    folders = [_PACKAGE, *(DBT_PROJECT / name for name in ("macros", "models", "python_models", "seeds"))]
    files = {
        path
        for folder in folders
        for path in folder.rglob("*")
        if path.suffix in (".py", ".sql", ".yml", ".csv", ".md")
    }
    return sorted({*files, DBT_PROJECT / "dbt_project.yml"})
