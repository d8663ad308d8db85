"""Faults that show only in all the rows of some files, and that would give wrong homes."""

from collections import defaultdict

from popledger.call_records.days import Days
from popledger.errors import InputError
from popledger.intake.events.layout import Layout

# Masks of the hours that have events: bit 0 is the hour from midnight.
MIDNIGHT, ONE_TO_TWELVE = 0b1, 0b1_1111_1111_1110
# Fewer events could all be in the first hour by chance.
LEAST_ROWS_AT_MIDNIGHT = 20


def refuse_lost_times(days: Days) -> None:
    """Refuse files whose times lack the time of day, or AM and PM: a day's last event cannot be told in them."""
    masks: dict[Layout, int] = defaultdict(int)
    row_counts: dict[Layout, int] = defaultdict(int)
    for row in days.results.select("file_days", list(days.files)).to_pylist():
        layout = days.files[row["key"]].layout
        masks[layout] |= row["hour_mask"] or 0
        row_counts[layout] += row["row_count"]
    if days.files and not row_counts:
        raise InputError("No row of the call records is kept. Check `where` in popledger.yml.")
    for file in days.files.values():
        mask, formats = masks[file.layout], file.layout.time_formats
        is_stated_as_date = bool(formats) and not any(part in formats[0] for part in ("%H", "%I", "unix"))
        if mask == MIDNIGHT and row_counts[file.layout] >= LEAST_ROWS_AT_MIDNIGHT and not is_stated_as_date:
            raise InputError(
                f"{file.title}: every event is at midnight, so the time of day is missing. If it has a column of its "
                "own, give both columns as a list for event_time under `columns` in popledger.yml."
            )
        if mask == ONE_TO_TWELVE:
            raise InputError(
                f"{file.title}: its hours run from 1 to 12, so AM and PM are missing. If they have a column of their "
                "own, add it to a list for event_time under `columns` in popledger.yml."
            )
