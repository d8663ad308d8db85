"""A load in a few plain lines."""

from pathlib import Path
from typing import Any

from popledger.errors import counted
from popledger.quality.checks import Result
from popledger.report.contents import Contents
from popledger.warehouse.history import Load

# Of a failed check's example rows. The report has the rest.
SHOWN_ROWS = 3


def verdict(load: Load) -> str:
    """Return how the load ended, such as `The load passed, with 2 warnings.`"""
    warnings = sum(result.severity == "warning" for result in load.failures)
    errors = len(load.failures) - warnings
    if load.status == "failed":
        return "The load failed. The warehouse was left as it was."
    if load.status == "forced":
        return f"The load went on past {counted(errors, 'failed check')}, as it was told to. Use its results with care."
    return f"The load passed, with {counted(warnings, 'warning')}." if warnings else "The load passed."


def shown(value: Any) -> str:
    """Format a cell for reading."""
    if isinstance(value, float):
        return f"{value:,.4f}".rstrip("0").rstrip(".")
    return "" if value is None else str(value)


def describe_failure(result: Result) -> str:
    """Return a failed check as lines for the terminal: what was expected, some failing rows, and advice."""
    lines = [f"{result.severity}: {result.check_name}: {result.expected} {result.observed}."]
    lines += [f"  {_describe_row(row)}" for row in result.example_rows[:SHOWN_ROWS]]
    return "\n".join([*lines, f"  {result.advice}"])


def closing_summary(load: Load, contents: Contents | None, database: Path, report: Path | None) -> str:
    """Return the lines that a load prints at its end."""
    lines = [verdict(load)]
    if contents and load.status != "failed":
        rows = sum(mart["row_count"] for mart in contents.marts)
        lines.append(f"  Built      {counted(len(contents.marts), 'mart')} with {counted(rows, 'row')} in {database}")
    lines.append(f"  Checks     {len(load.results) - len(load.failures)} passed, {len(load.failures)} failed")
    if contents and contents.published_counts:
        lines.append("  Published  " + ", ".join(f"{n:,} {status}" for status, n in contents.published_counts.items()))
    if report:
        lines.append(f"  Report     {report}")
    return "\n".join(lines)


def _describe_row(row: dict[str, Any]) -> str:
    """Return a row as `population.csv, row 7: sex male, age 5`."""
    place = []
    if row.get("source_file"):
        place.append(row["source_file"])
    if row.get("source_row"):
        place.append(f"row {row['source_row']}")
    cells = ", ".join(
        f"{name} {shown(value)}" for name, value in row.items() if value is not None and not name.startswith("source_")
    )
    return f"{', '.join(place)}: {cells}" if place else cells
