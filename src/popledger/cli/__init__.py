"""The command line. Each command imports what it needs when it runs, so that the quick ones stay quick."""

import argparse
import io
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from popledger import __version__
from popledger.cli import inputs, loads, results
from popledger.cli.command import INTERRUPTED, LOADED, UNUSABLE, status_of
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
        return status_of(_clear_and_run, options)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return LOADED
    except KeyboardInterrupt:
        say("Interrupted.")
        return INTERRUPTED


def _clear_and_run(options: argparse.Namespace) -> int | None:
    if "warehouse" in options:
        _clear_after_kills(options.warehouse)
    status: int | None = options.run(options)
    return status


def _clear_after_kills(folder: Path) -> None:
    from popledger.warehouse.folder import Warehouse
    from popledger.warehouse.scratch import clear_abandoned_scratch

    clear_abandoned_scratch(Warehouse(folder))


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
