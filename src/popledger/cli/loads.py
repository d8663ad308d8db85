"""The commands that change a warehouse: build, undo and close."""

import argparse
import sys
import warnings
from pathlib import Path

from popledger import api
from popledger.cli.command import CHECK_FAILED, LOADED, UNUSABLE, Commands, add_command, status_of
from popledger.errors import InputError
from popledger.progress import say

MOST_NOTES = 40


def add_commands(commands: Commands) -> None:
    build = add_command(commands, _build, "Load a data folder, or the Ghana example, into the warehouse.")
    build.add_argument("--data", type=Path, metavar="DIR", help="the data folder; without it, the Ghana example")
    build.add_argument("--extend", type=Path, metavar="DIR", help="also run the models and checks of this folder")
    build.add_argument("--watch", action="store_true", help="stay running, and load again when a file is saved")
    build.add_argument("--allow-failed-checks", action="store_true", help="record failed checks, and load all the same")
    build.add_argument("--full-refresh", action="store_true", help="reuse nothing from earlier loads")
    build.add_argument("--engine", choices=["duckdb", "spark"], default="duckdb", help="what processes call records")

    add_command(
        commands, _undo, "Put back the warehouse that the last load replaced. Your own schemas stay as they are now."
    )

    close = add_command(
        commands, _close, "Close months of call records, so that their results stay when their files are gone."
    )
    close.add_argument("months", nargs="*", metavar="MONTH", help="as 2021-07; with none, list the closed months")
    close.add_argument("--reopen", action="store_true", help="compute them from their files again at the next load")


def _build(options: argparse.Namespace) -> int:
    from popledger.load.run import holds_other_data
    from popledger.warehouse.folder import Warehouse

    if options.watch:
        return _load_at_every_change(options)
    if not options.data and holds_other_data(Warehouse(options.warehouse)):
        _confirm_example(options.warehouse)
    return _load(options)


def _load_at_every_change(options: argparse.Namespace) -> int:
    """Return the status of the last load, if Ctrl-C comes between two."""
    from popledger.extension.folder import Extension
    from popledger.load.request import Request
    from popledger.load.watch import watching

    if not (options.data and options.data.is_dir()):
        raise InputError("--watch needs a data folder: popledger build --watch --data DIR")
    with watching(Request(options.data, extension=Extension(options.extend) if options.extend else None)) as watch:
        while True:
            status = status_of(_load, options)
            options.full_refresh = False
            try:
                sys.stdout.flush()
                say(f"Watching {' and '.join(map(str, filter(None, [options.data, options.extend])))}. Ctrl-C ends it.")
                watch.wait_for_change()
            except KeyboardInterrupt:
                return status


def _load(options: argparse.Namespace) -> int:
    from popledger.report.summary import describe_failure

    flags = {name: getattr(options, name) for name in ("extend", "allow_failed_checks", "full_refresh", "engine")}
    try:
        # The failed checks are printed below.
        with warnings.catch_warnings(action="ignore", category=api.FailedCheckWarning):
            load = api.build(options.data, options.warehouse, **flags)
        status = CHECK_FAILED if load.status == "failed" else LOADED
    except api.LoadError as error:
        load, status = error.load, UNUSABLE
    for note in load.notes[:MOST_NOTES]:
        say(f"note: {note}")
    if len(load.notes) > MOST_NOTES:
        say(f"note: {len(load.notes) - MOST_NOTES:,} more notes are in the report.")
    for failure in load.failed_checks:
        say(f"error: {failure.observed}" if failure.stage == "load" else describe_failure(failure))
    print(load.summary)
    return status


def _confirm_example(folder: Path) -> None:
    said = f"With no --data this loads the Ghana example, in place of the data that is in {folder}."
    if not (sys.stdin and sys.stdin.isatty()):
        say(f"warning: {said} `popledger undo` puts that back.")
        return
    say(f"{said} Go on? [y/N]")
    if sys.stdin.readline().strip().lower() not in ("y", "yes"):
        raise InputError("Nothing was loaded. For your own files, write: popledger build --data DIR")


def _undo(options: argparse.Namespace) -> None:
    from popledger.load.undo import undo
    from popledger.warehouse.folder import Warehouse

    print(undo(Warehouse(options.warehouse)))


def _close(options: argparse.Namespace) -> None:
    from popledger.call_records.closing import close_months
    from popledger.load.reuse import unmark
    from popledger.load.run import only_load
    from popledger.warehouse.folder import Warehouse

    warehouse = Warehouse(options.warehouse)
    warehouse.require_database()
    with only_load(warehouse):
        closed = close_months(warehouse, options.months, options.reopen)
        if options.months:
            unmark(warehouse)
    print(f"Closed months: {', '.join(closed) or 'none'}")
