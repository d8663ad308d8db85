"""The work on months: stay days, homes and relocations, each only where what it rests on has changed."""

from collections.abc import Iterator
from dataclasses import dataclass

import pyarrow as pa

from popledger.call_records.engine import SOURCES
from popledger.call_records.months import Month, days_needed_for, days_of, label, most_stay_days
from popledger.call_records.results import Results, digest
from popledger.errors import listed
from popledger.intake.spec.settings import Settings
from popledger.progress import say

# So that a month exactly on mobility.min_days_pct is not lost to rounding.
ROUNDING_DAYS = 1e-9


def process_months(results: Results, months: dict[int, Month], closed: set[int], settings: Settings) -> None:
    """Give each open month its keys, and compute what is not at hand."""
    keeps_active_only = settings.value("mobility.active_subscribers_only") == "true"
    work = _MonthlyWork(results, months, closed, keeps_active_only)
    work.assign_keys(least_share=float(settings.value("mobility.min_days_pct")) / 100)
    work.compute_stay_days()
    work.compute_homes()
    work.compute_relocations()


@dataclass
class _MonthlyWork:
    """The three steps of a month. A `step` is the name of its key in Month: stay_days, homes or relocations."""

    results: Results
    months: dict[int, Month]
    closed: set[int]
    keeps_active_only: bool

    def __post_init__(self) -> None:
        self.open_months = sorted(set(self.months) - self.closed)
        # A month that is reopened may follow a closed one whose subscribers are no longer kept.
        self.day_keys = {
            int(day): key
            for month in self.months.values()
            for day, key in month.days.items()
            if self.results.has_rows(key)
        }
        counts = self.results.select("day_counts", list(self.day_keys.values())).to_pylist()
        self.subscribers_by_day: dict[int, int] = {row["day_number"]: row["subscriber_count"] for row in counts}

    def assign_keys(self, least_share: float) -> None:
        """Set the keys of each open month. One with stay days on less than `least_share` of its days is a gap."""
        for number in self.open_months:
            month = self.months[number]
            month.stay_days = digest("stay_days", number, self._last_event_keys(number), self.keeps_active_only)
            if most_stay_days(number, self.day_keys) >= least_share * len(days_of(number)) - ROUNDING_DAYS:
                month.homes = digest("homes", month.stay_days, self._key(number - 1, "stay_days"))
                before = self._key(self._earlier_month(number), "homes")
                month.relocations = digest("relocations", month.homes, before) if before else ""

    def compute_stay_days(self) -> None:
        results, engine = self.results, self.results.engine
        for keys in self._stale_batches("stay_days"):
            results.give_stored("stored_last_events", [key for number in keys for key in self._last_event_keys(number)])
            with engine.cached("int_events__sightings"):
                results.store("int_events__stay_days", "month_number", keys)

    def compute_homes(self) -> None:
        results, engine = self.results, self.results.engine
        for keys in self._stale_batches("homes"):
            needed = [each for number in keys for each in (number - 1, number)]
            results.give_stored("stored_stay_days", [self._key(number, "stay_days") for number in needed])
            with engine.cached("int_events__homes"):
                results.add("home_counts", engine.fetch("int_events__home_counts"), "month_number", keys)
                results.store("int_events__homes", "month_number", keys)

    def compute_relocations(self) -> None:
        results, engine = self.results, self.results.engine
        for keys in self._stale_batches("relocations"):
            needed = [each for number in keys for each in (self._earlier_month(number), number)]
            results.give_stored("stored_homes", [self._key(number, "homes") for number in needed])
            with engine.cached("int_events__home_pairs"):
                results.add("relocations", engine.fetch("int_events__relocations"), "month_number", keys)
                results.add("carry_overs", engine.fetch("int_events__carry_overs"), "month_number", keys)
            results.mark_finished(dict.fromkeys(keys.values()))

    def _last_event_keys(self, number: int) -> list[str]:
        return [self.day_keys[day] for day in days_needed_for(number) if day in self.day_keys]

    def _key(self, number: int, step: str) -> str:
        """Return the key of a month's step. It is blank if there is none, or the month is closed and its rows gone."""
        key: str = getattr(self.months.get(number), step, "")
        return key if number not in self.closed or self.results.has_rows(key) else ""

    def _earlier_month(self, number: int) -> int:
        """Return the month whose homes this one's are compared with: the last before it that is no gap."""
        return max((each for each, month in self.months.items() if each < number and month.homes), default=number - 1)

    def _stale_batches(self, step: str) -> Iterator[dict[int, str]]:
        """Yield batches of the months that lack this step, with their keys, having told the engine which they are."""
        keys = {number: self._key(number, step) for number in self.open_months}
        waiting = [number for number, key in keys.items() if key and not self.results.has_rows(key)]
        if waiting:
            say(f"Finding the {step.replace('_', ' ')} of {listed(list(map(label, waiting)))}")
        while waiting:
            batch = [waiting.pop(0)]
            while waiting and self._fit_in_one_batch([*batch, waiting[0]]):
                batch.append(waiting.pop(0))
            earlier_months = {number: self._earlier_month(number) for number in batch}
            self.results.engine.give("month_days", _month_days(earlier_months, self.keeps_active_only))
            yield {number: keys[number] for number in batch}

    def _fit_in_one_batch(self, numbers: list[int]) -> bool:
        row_count = sum(self.subscribers_by_day.get(day, 0) for number in numbers for day in days_of(number))
        return row_count < self.results.engine.batch_rows


def _month_days(earlier_months: dict[int, int], keeps_active_only: bool) -> pa.Table:
    """Return the source `month_days`: a row for each day of these months."""
    rows = [
        (number, earlier, days_of(number).start, len(days_of(number)), index, keeps_active_only)
        for number, earlier in earlier_months.items()
        for index in range(len(days_of(number)))
    ]
    return pa.table(list(zip(*rows, strict=True)), schema=SOURCES["month_days"])
