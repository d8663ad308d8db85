"""The commands that write and examine data folders: init, inspect, check and simulate."""

import argparse
from collections.abc import Callable
from pathlib import Path

from popledger.cli.command import CHECK_FAILED, LOADED, UNUSABLE, Commands, add_command
from popledger.errors import counted
from popledger.progress import say
from popledger.project import EXAMPLES

# NumPy takes no larger seed.
LARGEST_NUMBER = 2**32 - 1


def add_commands(commands: Commands) -> None:
    init = add_command(
        commands, _init, "Write a data folder of templates, or of an example's files.", has_warehouse=False
    )
    init.add_argument("folder", type=Path, metavar="DIR")
    kinds = init.add_mutually_exclusive_group()
    kinds.add_argument("--example", choices=[*EXAMPLES, "workbook"], help="write Ghana's files, or the tutorial's")
    kinds.add_argument("--country", metavar="NAME", help="write the UN's projection of a country, by ISO code or name")
    kinds.add_argument("--extension", action="store_true", help="write models and checks of your own, for --extend")
    kinds.add_argument("--tables", nargs="+", metavar="TABLE", help="add the templates of these tables, or of `all`")

    inspect = add_command(
        commands, _inspect, "Print, as CSV, the tidy table that a file is read as.", has_warehouse=False
    )
    inspect.add_argument("file", type=Path, metavar="FILE")
    inspect.add_argument("--table", help="the input table that it is; by default, told from its name or columns")
    inspect.add_argument("--draft", action="store_true", help="print the reading as an entry for popledger.yml")

    check = add_command(
        commands, _check, "Try a data folder through every model and check, but load nothing.", has_warehouse=False
    )
    check.add_argument("--data", type=Path, metavar="DIR", help="the data folder; without it, the Ghana example")

    simulate = add_command(
        commands, _simulate, "Write a simulated data folder, with its known truth.", has_warehouse=False
    )
    simulate.add_argument("folder", type=Path, metavar="DIR")
    for flag, least, default, about in [
        ("--seed", 0, 1, "the same seed gives the same files"),
        ("--people", 1000, 100_000, "about how many are counted at the first census"),
        ("--subscribers", 0, None, "SIMs in the call records; default: a fifth of --people, up to 100,000"),
        ("--months", 1, 6, "months of call records"),
        ("--daily-events", 1, 2, "events a subscriber and day"),
    ]:
        simulate.add_argument(
            flag,
            type=_whole_number_parser(least),
            default=default,
            metavar="N",
            help=f"{about}; default: {default:,}" if default else about,
        )
    simulate.add_argument(
        "--population",
        type=Path,
        metavar="FILE",
        help="simulate only call records, over the areas of this table, scaled to at most twenty people a subscriber",
    )


def _init(options: argparse.Namespace) -> None:
    from popledger.intake.templates import write_data_folder, write_new, write_templates

    if options.extension:
        from popledger.extension.folder import template_files

        print(f"Wrote {len(write_new(options.folder, template_files()))} files to {options.folder}.")
        print(f"Next: popledger build --extend {options.folder}")
        return
    if options.example == "workbook":
        from popledger.intake.tutorial import write_tutorial_folder

        print(f"Wrote {write_tutorial_folder(options.folder)}.")
        print(f"Next: popledger build --data {options.folder}")
        return
    if options.tables:
        print(f"Wrote {counted(len(write_templates(options.folder, options.tables)), 'template')} to {options.folder}.")
        return
    names = write_data_folder(options.folder, options.example, options.country)
    print(f"Wrote {len(names)} files to {options.folder}. Its README.md describes them.")
    print(f"Next: popledger build --data {options.folder}")


def _inspect(options: argparse.Namespace) -> None:
    from popledger.cli.inspection import print_inspection

    print_inspection(options.file, options.table, options.draft)


def _check(options: argparse.Namespace) -> int:
    from popledger.load.checking import check_folder
    from popledger.report.summary import describe_failure

    found = check_folder(options.data or EXAMPLES["ghana"])
    failures = [result for result in found.results if result.status == "failed"]
    error_count = sum(result.stops_load for result in failures)
    for note in found.notes:
        say(f"note: {note}")
    for fault in found.faults:
        say(f"error: {fault}")
    if found.is_partly_read and failures:
        say("note: these checks saw only what could be read, and may miss a name that is in the rest.")
    for failure in failures:
        say(describe_failure(failure))
    print(
        f"{options.data or 'The Ghana example'}: {counted(len(found.faults), 'fault')} in reading, "
        f"{counted(error_count, 'failed check')} and {counted(len(failures) - error_count, 'warning')}; "
        f"{counted(len(found.results) - len(failures), 'check')} passed."
    )
    if found.faults:
        return UNUSABLE
    return CHECK_FAILED if error_count else LOADED


def _simulate(options: argparse.Namespace) -> None:
    from popledger.simulate.simulation import Scale, write_simulation

    subscribers = min(options.people // 5, 100_000) if options.subscribers is None else options.subscribers
    scale = Scale(options.people, subscribers, options.months, options.daily_events)
    write_simulation(options.folder, options.seed, scale, options.population)
    print(f"Wrote simulated data to {options.folder}, and the truth behind it to its folder truth.")
    print(f"Next: popledger build --data {options.folder}")


def _whole_number_parser(least: int) -> Callable[[str], int]:
    """Return a parser for a flag whose value is at least `least`, and may be written as `100,000`."""

    def parse(text: str) -> int:
        digits = text.replace(",", "").replace("_", "")
        if not digits.isdecimal() or not least <= int(digits) <= LARGEST_NUMBER:
            raise argparse.ArgumentTypeError(f"expected a whole number of at least {least}, not {text}")
        return int(digits)

    return parse
