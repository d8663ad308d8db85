"""What the work on call records asks of an engine, and the sources that it gives the models."""

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from typing import Protocol

import pyarrow as pa

from popledger.call_records.clock import Clock
from popledger.intake.events.layout import EventFile

_TEXT, _INTEGER, _LONG = pa.string(), pa.int32(), pa.int64()
_KEY = {"subscriber_key": _LONG}
SOURCES = {
    "records": pa.schema(
        dict.fromkeys(["file_id", "subscriber_id", "cell_id"], _TEXT)
        | {"utc_micros": _LONG, "local_micros": _LONG, "has_subscriber": pa.bool_()}
    ),
    "cells": pa.schema(
        {"cell_id": _TEXT, "cell_rank": _LONG, "first_day": _INTEGER, "end_day": _INTEGER}
        | {"place_id": _TEXT, "area_id": _TEXT}
    ),
    "subscribers": pa.schema({"subscriber_hash": _LONG} | _KEY),
    "month_days": pa.schema(
        dict.fromkeys(["month_number", "earlier_month_number", "first_day", "day_count", "day_index"], _INTEGER)
        | {"keeps_active_only": pa.bool_()}
    ),
    "stored_last_events": pa.schema(_KEY | {"day_number": _INTEGER, "place_id": _TEXT, "area_id": _TEXT}),
    "stored_stay_days": pa.schema(
        _KEY
        | {"month_number": _INTEGER, "area_id": _TEXT, "stay_day_count": _LONG}
        | {"day_count": _INTEGER, "is_active": pa.bool_()}
    ),
    "stored_homes": pa.schema(_KEY | {"month_number": _INTEGER, "area_id": _TEXT}),
}
# Nothing reads the placed records but these.
PLACED, FINGERPRINTS = "int_events__placed", "int_events__fingerprints"
SUMMARIES = ["int_events__tallies", "int_events__subscriber_days"]


class Engine(Protocol):
    """Holds the models as views over the sources. Only aggregates are ever fetched."""

    storage: str  # the folder of stored rows
    batch_rows: int  # about how many rows one batch may hold
    quickest_rows: int  # the size of batch that is processed fastest

    def lanes(self) -> Sequence["Engine"]:
        """Return this engine, and any others that can each read a batch beside it."""

    def remote_files(self) -> dict[EventFile, str]:
        """Return the files of events outside the data folder, with their fingerprints."""

    def give(self, source: str, rows: pa.Table) -> None:
        """Make these the rows of one of the SOURCES."""

    def give_records(self, files: list[EventFile], clock: Clock, days: range | None = None) -> None:
        """Make the files' rows, or those of some days, the source `records`. A fetched file_id is the file's path."""

    def give_stored(self, source: str, folders: list[str]) -> None:
        """Make the Parquet files in these folders the rows of a source."""

    def cached(self, model: str) -> AbstractContextManager[None]:
        """Compute a model once for all that is done inside."""

    def cached_summaries(self, row_count: int) -> AbstractContextManager[None]:
        """Compute the SUMMARIES and FINGERPRINTS in one reading of about `row_count` records, for use inside."""

    def fetch(self, model: str) -> pa.Table: ...

    def append_to_source(self, model: str, source: str) -> None:
        """Add a model's rows to a source, for the rest of the load."""

    def store(self, model: str, column: str, folder: str) -> None:
        """Write a model's rows as Parquet, into a folder part=VALUE for each value of the column."""

    def list_folder(self, folder: str) -> list[str]:
        """Return the names in a folder, which need not exist."""

    def remove(self, folders: Iterable[str]) -> None: ...

    def copy_unreadable_rows(self, file: EventFile, clock: Clock, folder: str) -> int | None:
        """Copy a file's unreadable rows into a folder, and return the number of the first if it can be told."""
