"""`popledger close`: a closed month keeps its counts, and of its subscribers only what later months need."""

import re
import shutil
from collections.abc import Iterator
from contextlib import closing
from itertools import count

from popledger.call_records.months import CLOSED, LOADED, Plan, days_needed_for, label
from popledger.call_records.results import FORGOTTEN, RESULTS
from popledger.errors import InputError, listed
from popledger.progress import say
from popledger.warehouse.folder import Warehouse, connect

# Two years of months still make a message that can be read.
MOST_MONTHS_LISTED = 24


def close_months(warehouse: Warehouse, labels: list[str], reopen: bool) -> list[str]:
    """Close or reopen some months, and return all that are closed."""
    loaded, closed = (Plan.read(warehouse.call_records / name) for name in (LOADED, CLOSED))
    numbers = [_parse_month(text, closed if reopen else loaded, reopen) for text in labels]
    if reopen:
        _reopen(closed, numbers)
    else:
        for number in numbers:
            closed.months.setdefault(number, loaded.months[number])
    if labels:
        closed.save(warehouse.call_records / CLOSED)
        _delete_local_rows(warehouse, set(needless_keys(closed)))
    return [label(number) for number in sorted(closed.months)]


def _reopen(closed: Plan, numbers: list[int]) -> None:
    """Take the months out of `closed`, and warn of each whose month before stays closed."""
    for number in numbers:
        closed.months.pop(number, None)
    for number in numbers:
        if number - 1 in closed.months:
            say(
                f"warning: {label(number - 1)} is closed, and no longer has its subscribers. Moves into "
                f"{label(number)} will be null unless you reopen that month too, and have its files. "
                "To keep them, close it again now."
            )


def needless_keys(closed: Plan) -> Iterator[str]:
    """Yield the results of closed months whose rows of people no open month can need."""
    for number, month in closed.months.items():
        is_next_open = number + 1 not in closed.months
        needed_days = days_needed_for(number + 1) if is_next_open else range(0)
        yield from (key for day, key in month.days.items() if int(day) not in needed_days)
        if not is_next_open:
            yield month.stay_days
        # Homes are compared with those of the next month that is no gap.
        after_gaps = next(each for each in count(number + 1) if each not in closed.months or closed.months[each].homes)
        if after_gaps in closed.months:
            yield month.homes


def _parse_month(text: str, known: Plan, reopen: bool) -> int:
    """Return the number of a month written as `2021-07`, which must be one of the `known`."""
    match = re.fullmatch(r"(\d{4})-(0?[1-9]|1[0-2])", text)
    if not match:
        raise InputError(f"{text!r} is not a month. Write it as 2021-07.")
    number = 12 * int(match[1]) + int(match[2]) - 1
    if number not in known.months:
        others = listed([label(each) for each in sorted(known.months)], MOST_MONTHS_LISTED) or "none"
        what = "is not closed. Closed months" if reopen else "has no events in the last good load. Its months"
        raise InputError(f"{text} {what}: {others}.")
    return number


def _delete_local_rows(warehouse: Warehouse, keys: set[str]) -> None:
    """Delete these results' rows of people from the warehouse folder. Those on a cluster go at the next load."""
    with closing(connect(warehouse.call_records / RESULTS)) as connection:
        for key, folder in connection.execute("select key, folder from finished where folder is not null").fetchall():
            if key in keys and (warehouse.stored_events / folder).is_dir():
                connection.execute("update finished set folder = ? where key = ?", [FORGOTTEN, key])
                shutil.rmtree(warehouse.stored_events / folder)
