"""The command line. Each command imports what it needs when it runs, so that the quick ones stay quick."""

import argparse
import io
import os
import sys
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from popledger import __version__
from popledger.cli import inputs, loads, results
from popledger.cli.command import INTERRUPTED, LOADED, UNEXPECTED, UNUSABLE
from popledger.errors import InputError
from popledger.progress import say


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parsed(sys.argv[1:] if arguments is None else arguments)
    with _output_in_utf8():
        return _run(options)


@contextmanager
def _output_in_utf8() -> Iterator[None]:
    """Print in UTF-8 meanwhile, as place names do not fit a Windows code page."""
    output = sys.stdout
    if not isinstance(output, io.TextIOWrapper):
        yield
        return
    encoding, errors = output.encoding, output.errors
    output.reconfigure(encoding="utf-8")
    try:
        yield
    finally:
        with suppress(OSError):
            output.reconfigure(encoding=encoding, errors=errors)


def _run(options: argparse.Namespace) -> int:
    try:
        if "warehouse" in options:
            _clear_after_kills(options.warehouse)
        return int(options.run(options) or LOADED)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return LOADED
    except (InputError, OSError) as error:
        say(f"error: {error}")
        return UNUSABLE
    except KeyboardInterrupt:
        say("Interrupted.")
        return INTERRUPTED
    except Exception as error:
        return _status_after(error)


def _clear_after_kills(folder: Path) -> None:
    from popledger.warehouse.folder import Warehouse
    from popledger.warehouse.scratch import clear_abandoned_scratch

    clear_abandoned_scratch(Warehouse(folder))


def _status_after(error: Exception) -> int:
    """Say what went wrong, and return the exit status. Python's own would be 1, which here means a failed check."""
    import duckdb

    if isinstance(error, MemoryError | duckdb.OperationalError | duckdb.FatalException):
        say(f"error: the command stopped, as when the disk or the memory is full. {error}")
        return UNUSABLE
    traceback.print_exception(error)
    say("error: this is a fault of popledger. Please report it, with the lines above.")
    return UNEXPECTED


def _parsed(arguments: Sequence[str]) -> argparse.Namespace:
    parser = _parser()
    if not arguments:
        parser.exit(UNUSABLE, parser.format_help())
    options, left = parser.parse_known_args(arguments)
    if left:
        for_folder = f". For a data folder, write: --data {left[0]}"
        hints = {"build": for_folder, "check": for_folder, "query": ". Put the SQL in quotation marks."}
        hint = "" if left[0].startswith("-") else hints.get(options.command, "")
        parser.error(f"unrecognized arguments: {' '.join(left)}{hint}")
    return options


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="popledger",
        description="Census, survival, fertility and call-record tables in; checked SQL marts and a report out.",
        epilog="Exit status: 0 done, 1 a check failed, 2 unusable input or usage, 3 a fault of popledger.",
    )
    parser.add_argument("--version", action="version", version=f"popledger {__version__}")
    commands = parser.add_subparsers(title="commands", dest="command", metavar="COMMAND", required=True)
    for group in (loads, inputs, results):
        group.add_commands(commands)
    return parser
