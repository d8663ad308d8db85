"""The work on events themselves: what each file holds, and then each day that has changed."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import pyarrow as pa

from popledger.call_records.clock import Clock
from popledger.call_records.engine import SOURCES
from popledger.call_records.results import Results, digest
from popledger.intake.events import EventFile
from popledger.progress import count, say

FILES_AT_ONCE, MOST_FILES_SET_ASIDE = 32, 20
# A file that spans many days is read again for each batch of them, but about this often at most.
MOST_READINGS = 4


@dataclass
class Days:
    results: Results
    clock: Clock
    files: dict[str, EventFile]  # by key
    cells: pa.Table
    # For each day, the events that each file has on it.
    contents: dict[int, dict[str, int]] = field(default_factory=lambda: defaultdict(dict))

    def __post_init__(self) -> None:
        self.results.engine.give("cells", self.cells)
        self.results.connection.register("cells", self.cells)

    def survey_files(self) -> None:
        engine, new = self.results.engine, [key for key in self.files if key not in self.results]
        if new:
            say(f"Surveying {len(new):,} new or changed files of call records")
        faulty_count = 0
        for at in range(0, len(new), FILES_AT_ONCE):
            keys = {self.files[key].path: key for key in new[at : at + FILES_AT_ONCE]}
            engine.give_records([self.files[key] for key in keys.values()], self.clock)
            rows = engine.fetch("int_events__file_days")
            self.results.add("file_days", rows, "file_name", keys)
            for path in sorted({row["file_name"] for row in rows.to_pylist() if row["fault"]}):
                faulty_count += 1
                if faulty_count <= MOST_FILES_SET_ASIDE:
                    self._set_aside(keys[path])
            self.results.finish(dict.fromkeys(keys.values()))
            count("files", at + len(keys), len(new), len(keys))
        for row in self.results.select("file_days", list(self.files)).to_pylist():
            if not row["fault"]:
                self.contents[row["day_number"]][row["key"]] = row["row_count"]

    def files_key(self, day: int) -> str:
        return digest(day, sorted(self.contents[day]))

    def process(self, days: list[int]) -> dict[int, str]:
        """Return the key of each day's last events and counts, and compute those that are not at hand."""
        keys = self._keys([day for day in days if self.files_key(day) in self.results])
        stale = [day for day in days if keys.get(day, "") not in self.results]
        if stale:
            say(f"Processing {len(stale):,} of {len(days):,} days of call records")
        done = 0
        for batch in self._batches(stale):
            keys |= self._process_batch(batch)
            done += len(batch)
            count("days", done, len(stale), len(batch))
        return keys

    def _set_aside(self, key: str) -> None:
        file, engine = self.files[key], self.results.engine
        first_row = engine.set_aside(file, self.clock, f"{engine.storage}/unreadable/{unreadable_folder(file)}")
        rows = pa.table({"file_name": [file.path], "first_row": pa.array([first_row], pa.int64())})
        self.results.add("first_faults", rows, "file_name", {file.path: key})

    def _keys(self, days: list[int]) -> dict[int, str]:
        """A day depends on its files, and on the places of the cells that were seen in it, but on no other cell."""
        query = """
            select day_number, sum(md5_number_lower(concat_ws(chr(31), seen.cell_id, place_id, area_id)))
            from cell_days as seen
            inner join cells on seen.cell_id = cells.cell_id and day_number >= first_day and day_number < end_day
            where key in (select unnest($1))
            group by day_number"""
        places = dict(self.results.connection.execute(query, [list(map(self.files_key, days))]).fetchall())
        return {day: digest(self.files_key(day), places.get(day)) for day in days}

    def _batches(self, days: list[int]) -> Iterator[list[int]]:
        sizes: dict[str, int] = defaultdict(int)
        for files in self.contents.values():
            for key, row_count in files.items():
                sizes[key] += row_count
        batch: list[int] = []
        for day in days:
            batch.append(day)
            wanted = sum(sum(self.contents[each].values()) for each in batch)
            if wanted >= self.results.engine.batch_rows and MOST_READINGS * wanted >= sum(
                map(sizes.__getitem__, self._files_of(batch))
            ):
                yield batch
                batch = []
        if batch:
            yield batch

    def _files_of(self, days: list[int]) -> list[str]:
        return sorted({key for day in days for key in self.contents[day]})

    def _process_batch(self, days: list[int]) -> dict[int, str]:
        results, engine = self.results, self.results.engine
        engine.give_records([self.files[key] for key in self._files_of(days)], self.clock)
        engine.give("days", pa.table({"day_number": days}, SOURCES["days"]))
        files_keys = {day: self.files_key(day) for day in days}
        with (
            engine.cached("int_events__readable"),
            engine.cached("int_events__cell_days"),
            engine.cached("int_events__subscriber_days"),
        ):
            results.add("cell_days", engine.fetch("int_events__cell_days"), "day_number", files_keys)
            results.finish(dict.fromkeys(files_keys.values()))
            keys = self._keys(days)
            results.add("day_counts", engine.fetch("int_events__day_counts"), "day_number", keys)
            results.store("int_events__last_events", "day_number", keys)
        return keys


def unreadable_folder(file: EventFile) -> str:
    return "".join(letter if letter.isalnum() or letter in "-." else "_" for letter in file.name)[-150:]
