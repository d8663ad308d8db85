"""Tries the settings that might mend a refused file, so that only those that work are printed."""

from collections import deque
from dataclasses import replace
from functools import reduce
from typing import Any

import yaml
from pydantic import TypeAdapter

from popledger.errors import InputError
from popledger.intake.areas.geography import match_areas
from popledger.intake.candidate import TableFile
from popledger.intake.choice import UnprovedError, read_tables
from popledger.intake.refusal import OF_SHEETS, TO_FILL_IN, NotThisTableError, Remedy
from popledger.intake.spec.settings import FileSettings

# A remedy may uncover another fault. Beyond this many, its conditions are too long to judge.
MOST_STEPS = 3
MOST_PRINTED = 6
# Each trial reads the file again, so a large file has few of them.
FEWEST_TRIALS, MOST_TRIALS, CELLS_FOR_ALL_TRIALS = 2, 40, 3_000_000

Entry = dict[str, Any]


def working_remedies(file: TableFile, settings: FileSettings, offered: list[Remedy]) -> list[Remedy]:
    """Return the remedies under which the file is read and proved, each with the user's own settings in it."""
    cell_count = sum(len(sheet) * len(sheet.columns) for sheet in file.sheets)
    trial_count = min(MOST_TRIALS, max(FEWEST_TRIALS, CELLS_FOR_ALL_TRIALS // max(cell_count, 1)))
    given = stated_in(settings, {})
    waiting = deque((replace(each, settings=merged(given, each.settings)), 1) for each in offered)
    tried: list[Entry] = []
    working: list[Remedy] = []
    while waiting and len(tried) < trial_count and len(working) < MOST_PRINTED:
        remedy, step = waiting.popleft()
        if remedy.settings in tried:
            continue
        tried.append(remedy.settings)
        try:
            if _is_read_with(file, remedy):
                working.append(remedy)
        except UnprovedError as failure:
            # A sheet or a table that was only a guess, and seems to be something else, is not argued with.
            is_wrong_guess = isinstance(failure.error, NotThisTableError) and remedy.settings.keys() & {
                "sheet",
                "table",
            }
            is_last = step == MOST_STEPS or is_wrong_guess
            further = [each for each in failure.error.remedies if each.table == remedy.table and not is_last]
            waiting += [(_with_further_step(remedy, each), step + 1) for each in further]
    return working


def _with_further_step(first: Remedy, second: Remedy) -> Remedy:
    is_narrowed = first.condition.startswith(OF_SHEETS) and second.condition.startswith(OF_SHEETS)
    condition = second.condition if is_narrowed else f"{first.condition}, and {second.condition}"
    return Remedy(condition, merged(first.settings, second.settings), first.table)


def _is_read_with(file: TableFile, remedy: Remedy) -> bool:
    # The entry goes through YAML as a pasted one would. What only the user can fill in is an age, tried as unknown.
    pasted = as_entry(file.name, remedy.settings).replace(repr(TO_FILL_IN), "unknown")
    settings = FileSettings(**yaml.load(pasted, yaml.BaseLoader)["files"][file.name])
    try:
        parts = read_tables(file, settings, [], is_trial=True)
        is_meant = remedy.settings.get("table", remedy.table) in [part.table.name for part in parts]
        return is_meant and not match_areas(parts, [], may_sum_tops=False).faults
    except InputError:
        return False


def common_part(remedies: list[Remedy]) -> Entry:
    """Return the settings of the first remedy, with a ? wherever another gives the same setting another value."""

    def undecided(first: Entry, other: Entry) -> Entry:
        return {key: settled(value, other.get(key, value)) for key, value in first.items()}

    def settled(value: Any, other: Any) -> Any:
        return undecided(value, other) if isinstance(value, dict) else value if value == other else TO_FILL_IN

    return reduce(undecided, [remedy.settings for remedy in remedies]) if remedies else {}


def stated_in(settings: FileSettings, draft: Entry) -> Entry:
    """Return a draft with the settings that the user has already given, which win."""
    given = TypeAdapter(FileSettings).dump_python(settings, exclude_defaults=True, warnings=False)
    return {key: value for key, value in merged(draft, given).items() if value != {}}


def merged(first: Entry, second: Entry) -> Entry:
    return first | {
        key: merged(first[key], value) if isinstance(value, dict) and key in first else value
        for key, value in second.items()
    }


def as_entry(name: str, settings: Entry) -> str:
    """Return a file's settings as they are written in popledger.yml."""
    return yaml.safe_dump(
        {"files": {name: settings}}, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110
    )
