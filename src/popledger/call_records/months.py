"""Which results make up each month of the last good load, and which months are closed.

Results are known by keys, each a digest of all that went into it. A load that finds a key has nothing to compute.
"""

import json
from collections.abc import Container
from dataclasses import asdict, dataclass, field
from datetime import date
from pathlib import Path

from popledger.warehouse.folder import Warehouse
from popledger.warehouse.history import write_whole

EPOCH = date(1970, 1, 1)
# A day's stay location rests on the events of seven days: its own and the six before.
DAYS_REACHING_BACK = 6
LOADED, CLOSED = "loaded_months.json", "closed_months.json"


@dataclass
class Month:
    """The keys of a month's results, and a digest of each file that has events in it."""

    days: dict[str, str] = field(default_factory=dict)  # by the number of the day
    files: list[str] = field(default_factory=list)
    stay_days: str = ""
    # Blank for a gap. The relocations are also blank if no earlier homes are at hand.
    homes: str = ""
    relocations: str = ""


@dataclass
class Plan:
    """The months of a load, or those that are closed, by their numbers."""

    months: dict[int, Month] = field(default_factory=dict)
    # A full refresh changes this, and with it every key.
    generation: str = ""
    # The keys of what is known of each file, and of the cells of each day.
    other_keys: list[str] = field(default_factory=list)

    @property
    def keys(self) -> set[str]:
        own = (key for m in self.months.values() for key in (*m.days.values(), m.stay_days, m.homes, m.relocations))
        return {*own, *self.other_keys}

    @classmethod
    def read(cls, path: Path) -> "Plan":
        if not path.is_file():
            return cls()
        fields = json.loads(path.read_text(encoding="utf-8"))
        return cls(**fields | {"months": {int(number): Month(**each) for number, each in fields["months"].items()}})

    def save(self, path: Path) -> None:
        path.parent.mkdir(exist_ok=True)
        write_whole(path, json.dumps(asdict(self)))


def month_of(day_number: int) -> int:
    """Return the number of a day's month. Months count from January of the year 0, and days from 1 January 1970."""
    day = date.fromordinal(EPOCH.toordinal() + day_number)
    return 12 * day.year + day.month - 1


def days_of(month_number: int) -> range:
    return range(_first_day(month_number), _first_day(month_number + 1))


def _first_day(month_number: int) -> int:
    return (date(month_number // 12, month_number % 12 + 1, 1) - EPOCH).days


def days_needed_for(month_number: int) -> range:
    """Return the days whose events a month's stay locations rest on: its own and the six before."""
    return range(days_of(month_number).start - DAYS_REACHING_BACK, days_of(month_number).stop)


def most_stay_days(month_number: int, event_days: Container[int]) -> int:
    """Return the most stay days that anyone can have: a day's events fill that day and the six after it."""
    backs = range(DAYS_REACHING_BACK + 1)
    return sum(any(day - back in event_days for back in backs) for day in days_of(month_number))


def label(month_number: int) -> str:
    """Return the month as `2021-07`."""
    return f"{month_number // 12}-{month_number % 12 + 1:02}"


def adopt_build(warehouse: Warehouse) -> None:
    """Record the months of the build as those that can be closed. Call this once the build is live."""
    if (warehouse.build / LOADED).is_file() or (warehouse.call_records / LOADED).is_file():
        Plan.read(warehouse.build / LOADED).save(warehouse.call_records / LOADED)


def forget_loaded_months(warehouse: Warehouse) -> None:
    """Record that no month can be closed, as after an undo. The results stay, for the next load to use."""
    if (path := warehouse.call_records / LOADED).is_file():
        plan = Plan.read(path)
        Plan(generation=plan.generation, other_keys=sorted(plan.keys)).save(path)
