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

MOST_FILES_AT_ONCE, MOST_FILES_SET_ASIDE = 500, 20
# A file that spans many days is read again for each batch of them, but about this often at most.
MOST_READINGS = 4


@dataclass(frozen=True)
class Batch:
    keys: list[str]  # of files
    days: list[int]  # none while the files are surveyed
    row_count: int
    is_small: bool
    # Otherwise its records are only counted.
    is_held: bool = True


@dataclass(frozen=True)
class Reading:
    batch: Batch
    files: dict[str, EventFile]  # by key, unpacked
    results: Results  # with the engine that holds the batch
    tallies: dict[str, Tally]  # by key, of text files while they are surveyed


@dataclass
class Days:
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
        """Find the days of each new file. Those that it alone has are processed in the same reading."""
        self._note_contents([key for key in self.files if key in self.results])
        new = [key for key in self.files if key not in self.results]
        if new:
            say(f"Reading {len(new):,} new or changed files of call records")
        # By the digits of their names, which brings a day's calls and messages together.
        ordered = sorted(new, key=lambda key: re.sub(r"\D", "", self.files[key].title))
        done = 0
        with read_ahead(self.results.engine.lanes(), self._batches_of_files(ordered), self._opened) as readings:
            for reading in readings:
                with self.results.together():
                    self._survey(reading)
                done += len(reading.files)
                count("files", done, len(new), len(reading.files))

    def files_key(self, day: int) -> str:
        return digest(day, sorted(self.contents[day]))

    def process(self) -> dict[int, str]:
        """Return the key of each open day's last events and counts, and compute those that are not at hand."""
        days = sorted(filter(self.is_open, self.contents))
        surveyed = [day for day in days if self.files_key(day) in self.results]
        keys = self._keys(surveyed, self.results.select("cell_days", ["", *map(self.files_key, surveyed)]))
        stale = [day for day in days if not self.results.has_rows(keys.get(day, ""))]
        if changed := self._processed.union(stale):
            say(f"Processing {len(changed):,} of {len(days):,} days of call records")
        done = 0
        with read_ahead(self.results.engine.lanes(), self._batches_of_days(stale), self._opened) as readings:
            for reading in readings:
                with self.results.together():
                    keys |= self._process(reading.results, reading.batch.days)
                done += len(reading.batch.days)
                count("days", done, len(stale), len(reading.batch.days))
        return keys

    @contextmanager
    def _opened(self, engine: Engine, batch: Batch) -> Iterator[Reading]:
        """This may run in another thread, and so leaves the results alone."""
        with unpacked([self.files[key] for key in batch.keys], self.scratch) as files:
            by_key = dict(zip(batch.keys, files, strict=True))
            surveyed = {} if batch.days else by_key
            tallies = {
                key: tally_of(lines, file.layout) for key, file in surveyed.items() if (lines := scan_lines(file))
            }
            engine.give_records(files, self.clock, range(batch.days[0], batch.days[-1] + 1) if batch.days else None)
            with engine.summarised(batch.row_count) if batch.is_held else nullcontext():
                yield Reading(batch, by_key, replace(self.results, engine=engine), tallies)

    def _survey(self, reading: Reading) -> None:
        results, keys = reading.results, set(reading.files)
        faulty = self._tally(results, reading.files)
        if reading.tallies:
            rows = pa.Table.from_pylist([{"file_key": key} | vars(tally) for key, tally in reading.tallies.items()])
            results.add("trailers", rows, "file_key", {key: key for key in reading.tallies})
        if reading.batch.is_held:
            self._process(
                results, [day for day, held in self.contents.items() if set(held) <= keys and self.is_open(day)]
            )
        for key in faulty:
            self._set_aside(results, key, reading.files[key])
        results.finish(dict.fromkeys(reading.files))

    def _are_of_a_day_each(self) -> bool:
        known = [key for held in self.contents.values() for key in held]
        return 0 < len(known) <= 1.5 * len(set(known))

    def _tally(self, results: Results, files: dict[str, EventFile]) -> list[str]:
        """Return the keys of the files that have unreadable rows."""
        keys = {file.path: key for key, file in files.items()}
        rows = results.engine.fetch("int_events__file_days")
        results.add("file_days", rows, "file_id", keys)
        self._note_contents(list(files))
        return sorted({keys[row["file_id"]] for row in rows.to_pylist() if row["fault"]})

    def _note_contents(self, keys: list[str]) -> None:
        for row in self.results.select("file_days", keys).to_pylist():
            if not row["fault"]:
                self.contents[row["day_number"]][row["key"]] = row["row_count"]

    def _set_aside(self, results: Results, key: str, file: EventFile) -> None:
        self._set_aside_count += 1
        if self._set_aside_count <= MOST_FILES_SET_ASIDE:
            engine = results.engine
            first_row = engine.set_aside(file, self.clock, f"{engine.storage}/unreadable/{unreadable_folder(file)}")
            rows = pa.table({"file_id": [file.path], "first_row": pa.array([first_row], pa.int64())})
            results.add("first_faults", rows, "file_id", {file.path: key})

    def _keys(self, days: list[int], cell_days: pa.Table) -> dict[int, str]:
        """A day depends on its files, and on the places of the cells that were seen in it, but on no other cell."""
        query = """
            select day_number, sum(place_digest)
            from seen
            inner join cells on seen.cell_id = cells.cell_id and day_number >= first_day and day_number < end_day
            group by day_number"""
        self.results.connection.register("seen", cell_days)
        places = dict(self.results.connection.execute(query).fetchall())
        return {day: digest(self.files_key(day), places.get(day)) for day in days}

    def _batches_of_files(self, keys: list[str]) -> Iterator[Batch]:
        def batch_of(keys: list[str]) -> Batch:
            """A large file is held whole only if those before it were of a day each, as a day is held whole anyway."""
            row_count = sum(self.files[key].rough_row_count for key in keys)
            is_small = row_count <= self.results.engine.batch_rows
            return Batch(keys, [], row_count, is_small, is_held=is_small or self._are_of_a_day_each())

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
            if day == days[-1] or (wanted >= engine.quickest_rows and MOST_READINGS * wanted >= read):
                yield Batch(self._files_of(batch), batch, wanted, is_small=wanted <= engine.batch_rows)
                batch = []

    def _files_of(self, days: list[int]) -> list[str]:
        return sorted({key for day in days for key in self.contents[day]})

    def _process(self, results: Results, days: list[int]) -> dict[int, str]:
        """Call this while the engine holds every event of these days."""
        if not days:
            return {}
        engine = results.engine
        files_keys = {day: self.files_key(day) for day in days}
        cell_days = engine.fetch("int_events__cell_days")
        results.add("cell_days", cell_days, "day_number", files_keys)
        results.finish(dict.fromkeys(files_keys.values()))
        keys = self._keys(days, cell_days)
        results.add("area_days", engine.fetch("int_events__area_days"), "day_number", keys)
        results.add("day_counts", engine.fetch("int_events__day_counts"), "day_number", keys)
        engine.remember("int_events__new_subscribers", "subscribers")
        results.store("int_events__last_events", "day_number", keys)
        self._processed.update(days)
        return keys


def unreadable_folder(file: EventFile) -> str:
    return "".join(letter if letter.isalnum() or letter in "-." else "_" for letter in file.title)[-150:]
