"""What the commands share: their exit statuses, and how one joins the parser."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import TypeAlias

LOADED, CHECK_FAILED, UNUSABLE, UNEXPECTED, INTERRUPTED = 0, 1, 2, 3, 130

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_command(
    commands: Commands, run: Callable[[argparse.Namespace], int | None], about: str, has_warehouse: bool = True
) -> argparse.ArgumentParser:
    """Add a command that is named after the function that runs it (`_init` gives `init`), and return its parser."""
    added = commands.add_parser(run.__name__.lstrip("_"), help=about, description=about)
    added.set_defaults(run=run)
    if has_warehouse:
        added.add_argument("--warehouse", type=Path, default="warehouse", metavar="DIR", help="default: ./warehouse")
    return added
