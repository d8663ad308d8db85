"""What the commands share: their exit statuses, and how one joins the parser."""

import argparse
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import TypeAlias

from popledger.errors import InputError
from popledger.progress import say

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


def status_of(run: Callable[[argparse.Namespace], int | None], options: argparse.Namespace) -> int:
    """Run a command, tell of any error, and return the exit status."""
    try:
        return run(options) or LOADED
    except BrokenPipeError:
        raise
    except (InputError, OSError) as error:
        say(f"error: {error}")
        return UNUSABLE
    except Exception as error:
        return _status_after(error)


def _status_after(error: Exception) -> int:
    """Say what went wrong, and return the exit status. Python's own would be 1, which here means a failed check."""
    import duckdb

    if isinstance(error, MemoryError | duckdb.OperationalError | duckdb.FatalException):
        say(f"error: the command stopped, as when the disk or the memory is full. {error}")
        return UNUSABLE
    traceback.print_exception(error)
    say("error: this is a fault of popledger. Please report it, with the lines above.")
    return UNEXPECTED
