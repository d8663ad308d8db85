"""The work on events themselves: what each file holds, and each day that has changed."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field, replace
from pathlib import Path

import pyarrow as pa

from popledger.call_records.clock import Clock
from popledger.call_records.engine import Engine
from popledger.call_records.lines import scan_lines
from popledger.call_records.read_ahead import read_ahead
from popledger.call_records.results import Results, digest
from popledger.call_records.trailers import Tally, tally_of
from popledger.call_records.unpacking import unpacked
from popledger.intake.events.layout import EventFile
from popledger.progress import count, say

# One query names every file of its batch.
MOST_FILES_AT_ONCE = 500
# Copying a file's unreadable rows takes another reading of it, so it is done only for the first files that have any.
MOST_FILES_SET_ASIDE = 20
# Files count as daily up to this mean number of days in each, as some have a few events past midnight.
MOST_DAYS_IN_DAILY_FILE = 1.5
# Of a folder's name, which most file systems limit to 255 bytes.
MOST_NAME_CHARACTERS = 150
# A file that spans many days is read again for each batch of them, but about this often at most.
MOST_READINGS = 4


@dataclass(frozen=True)
class Batch:
    """Files that an engine reads together."""

    keys: list[str]  # of files
    days: list[int]  # none while the files are surveyed
    row_count: int
    is_small: bool  # enough to be open beside another batch
    # Whether the engine holds its summaries, so that its days can be processed. If not, its records are only counted.
    is_held: bool = True


@dataclass(frozen=True)
class Reading:
    """A batch that is open in an engine."""

    batch: Batch
    files: dict[str, EventFile]  # by key, unpacked
    results: Results  # with the engine that holds the batch
    tallies: dict[str, Tally]  # by key, of text files while they are surveyed


@dataclass
class Days:
    """Finds which days each file has (the survey), and computes the results of each open day."""

    results: Results
    clock: Clock
    files: dict[str, EventFile]  # by key
    cells: pa.Table
    scratch: Path
    is_open: Callable[[int], bool]
    # For each day, the events that each file has on it.
    contents: dict[int, dict[str, int]] = field(default_factory=lambda: defaultdict(dict))
    _processed: set[int] = field(default_factory=set)
    _set_aside_count: int = 0

    def __post_init__(self) -> None:
        for engine in self.results.engine.lanes():
            engine.give("cells", self.cells)
        self.results.connection.register("given_cells", self.cells)
        self.results.connection.execute(
            """create or replace temporary table cells as
                select *, md5_number_lower(concat_ws(chr(31), cell_id, place_id, area_id)) as place_digest
                from given_cells"""
        )

    def survey_files(self) -> None:
        """Find the days of each new file. Days that no file outside its batch has are processed in the same reading."""
        self._load_contents([key for key in self.files if key in self.results])
        new = [key for key in self.files if key not in self.results]
        if new:
            say(f"Reading {len(new):,} new or changed files of call records")
        # By the digits of their names, which brings a day's calls and messages together.
        ordered = sorted(new, key=lambda key: re.sub(r"\D", "", self.files[key].title))
        done = 0
        with read_ahead(self.results.engine.lanes(), self._batches_of_files(ordered), self._open_batch) as readings:
            for reading in readings:
                with self.results.transaction():
                    self._survey_batch(reading)
                done += len(reading.files)
                count("files", done, len(new), len(reading.files))

    def files_key(self, day: int) -> str:
        """Return a digest of the day and of the files that have events on it."""
        return digest(day, sorted(self.contents[day]))

    def process(self) -> dict[int, str]:
        """Return the key of each open day's last events and counts, and compute those that are not at hand."""
        days = sorted(filter(self.is_open, self.contents))
        surveyed = [day for day in days if self.files_key(day) in self.results]
        keys = self._day_keys(surveyed, self.results.select("cell_days", ["", *map(self.files_key, surveyed)]))
        stale = [day for day in days if not self.results.has_rows(keys.get(day, ""))]
        if changed := self._processed.union(stale):
            say(f"Processing {len(changed):,} of {len(days):,} days of call records")
        done = 0
        with read_ahead(self.results.engine.lanes(), self._batches_of_days(stale), self._open_batch) as readings:
            for reading in readings:
                with self.results.transaction():
                    keys |= self._process_days(reading.results, reading.batch.days)
                done += len(reading.batch.days)
                count("days", done, len(stale), len(reading.batch.days))
        return keys

    @contextmanager
    def _open_batch(self, engine: Engine, batch: Batch) -> Iterator[Reading]:
        """Unpack the batch's files, scan the new ones, and give their records to the engine."""
        # This may run in another thread, so it must not read or write the results.
        with unpacked([self.files[key] for key in batch.keys], self.scratch) as files:
            by_key = dict(zip(batch.keys, files, strict=True))
            surveyed = {} if batch.days else by_key
            tallies = {
                key: tally_of(lines, file.layout) for key, file in surveyed.items() if (lines := scan_lines(file))
            }
            engine.give_records(files, self.clock, range(batch.days[0], batch.days[-1] + 1) if batch.days else None)
            with engine.cached_summaries(batch.row_count) if batch.is_held else nullcontext():
                yield Reading(batch, by_key, replace(self.results, engine=engine), tallies)

    def _survey_batch(self, reading: Reading) -> None:
        """Record what the batch's files hold, and process the open days that lie wholly in them."""
        results, keys = reading.results, set(reading.files)
        faulty = self._count_rows_by_day(results, reading.files)
        if reading.tallies:
            rows = pa.Table.from_pylist([{"file_key": key} | vars(tally) for key, tally in reading.tallies.items()])
            results.add("trailers", rows, "file_key", {key: key for key in reading.tallies})
        if reading.batch.is_held:
            whole_days = [day for day, files in self.contents.items() if set(files) <= keys and self.is_open(day)]
            self._process_days(results, whole_days)
        for key in faulty:
            self._set_aside_unreadable_rows(results, key, reading.files[key])
        results.mark_finished(dict.fromkeys(reading.files))

    def _files_look_daily(self) -> bool:
        """Whether the files surveyed so far have about one day each."""
        known = [key for held in self.contents.values() for key in held]
        return 0 < len(known) <= MOST_DAYS_IN_DAILY_FILE * len(set(known))

    def _count_rows_by_day(self, results: Results, files: dict[str, EventFile]) -> list[str]:
        """Record each file's rows by day and fault, and return the keys of the files that have unreadable rows."""
        keys = {file.path: key for key, file in files.items()}
        rows = results.engine.fetch("int_events__file_days")
        results.add("file_days", rows, "file_id", keys)
        self._load_contents(list(files))
        return sorted({keys[row["file_id"]] for row in rows.to_pylist() if row["fault"]})

    def _load_contents(self, keys: list[str]) -> None:
        """Add the recorded counts of these files' readable rows to `contents`."""
        for row in self.results.select("file_days", keys).to_pylist():
            if not row["fault"]:
                self.contents[row["day_number"]][row["key"]] = row["row_count"]

    def _set_aside_unreadable_rows(self, results: Results, key: str, file: EventFile) -> None:
        self._set_aside_count += 1
        if self._set_aside_count <= MOST_FILES_SET_ASIDE:
            engine = results.engine
            folder = f"{engine.storage}/unreadable/{unreadable_folder(file)}"
            first_row = engine.copy_unreadable_rows(file, self.clock, folder)
            rows = pa.table({"file_id": [file.path], "first_row": pa.array([first_row], pa.int64())})
            results.add("first_faults", rows, "file_id", {file.path: key})

    def _day_keys(self, days: list[int], cell_days: pa.Table) -> dict[int, str]:
        """Return each day's key: a digest of its files, and of the places of the cells seen on it, but of no others."""
        query = """
            select day_number, sum(place_digest)
            from seen
            inner join cells on seen.cell_id = cells.cell_id and day_number >= first_day and day_number < end_day
            group by day_number"""
        self.results.connection.register("seen", cell_days)
        places = dict(self.results.connection.execute(query).fetchall())
        return {day: digest(self.files_key(day), places.get(day)) for day in days}

    def _batches_of_files(self, keys: list[str]) -> Iterator[Batch]:
        """Group the files, in their order, into batches for the survey."""

        def batch_of(keys: list[str]) -> Batch:
            row_count = sum(self.files[key].rough_row_count for key in keys)
            is_small = row_count <= self.results.engine.batch_rows
            # A large file is held whole only if it is likely to be one day, as a day is held whole anyway.
            return Batch(keys, [], row_count, is_small, is_held=is_small or self._files_look_daily())

        batch: list[str] = []
        row_count = 0
        for key in keys:
            row_count += self.files[key].rough_row_count
            if batch and (row_count > self.results.engine.quickest_rows or len(batch) == MOST_FILES_AT_ONCE):
                yield batch_of(batch)
                batch, row_count = [], self.files[key].rough_row_count
            batch.append(key)
        if batch:
            yield batch_of(batch)

    def _batches_of_days(self, days: list[int]) -> Iterator[Batch]:
        """Group the days, in their order, into batches that are large enough to be worth reading their files for."""
        engine = self.results.engine
        sizes: dict[str, int] = defaultdict(int)
        for files in self.contents.values():
            for key, row_count in files.items():
                sizes[key] += row_count
        batch: list[int] = []
        for day in days:
            batch.append(day)
            wanted = sum(sum(self.contents[each].values()) for each in batch)
            read = sum(sizes[key] for key in self._files_of(batch))
            is_worth_reading = wanted >= engine.quickest_rows and MOST_READINGS * wanted >= read
            if is_worth_reading or day == days[-1]:
                yield Batch(self._files_of(batch), batch, wanted, is_small=wanted <= engine.batch_rows)
                batch = []

    def _files_of(self, days: list[int]) -> list[str]:
        return sorted({key for day in days for key in self.contents[day]})

    def _process_days(self, results: Results, days: list[int]) -> dict[int, str]:
        """Store the days' counts and last events, and return their keys. The engine must hold all their events."""
        if not days:
            return {}
        engine = results.engine
        files_keys = {day: self.files_key(day) for day in days}
        cell_days = engine.fetch("int_events__cell_days")
        results.add("cell_days", cell_days, "day_number", files_keys)
        results.mark_finished(dict.fromkeys(files_keys.values()))
        keys = self._day_keys(days, cell_days)
        results.add("area_days", engine.fetch("int_events__area_days"), "day_number", keys)
        results.add("day_counts", engine.fetch("int_events__day_counts"), "day_number", keys)
        engine.append_to_source("int_events__new_subscribers", "subscribers")
        results.store("int_events__last_events", "day_number", keys)
        self._processed.update(days)
        return keys


def unreadable_folder(file: EventFile) -> str:
    """Return the name of the folder for a file's unreadable rows."""
    name = "".join(letter if letter.isalnum() or letter in "-." else "_" for letter in file.title)
    return name[-MOST_NAME_CHARACTERS:]
