"""What a file's trailer says of its records, beside what the file holds."""

import csv
import re
from dataclasses import dataclass
from itertools import takewhile

from popledger.call_records.lines import Lines
from popledger.intake.events.files import USUAL_CONTROL_RECORDS
from popledger.intake.events.layout import Layout

# As `000123` or `records=123`. With ten digits or more it is a time or a checksum.
COUNT = re.compile(r"(?:[a-z_ ]+[=:] ?)?0*(\d{1,9})", re.IGNORECASE)
DATE = re.compile(r"(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])")


@dataclass(frozen=True)
class Tally:
    """A file's count of records beside its trailer's. The table event_trailers describes the fields."""

    record_count: int
    other_line_count: int
    has_trailer: bool
    stated_count: int | None


def tally_of(lines: Lines, layout: Layout) -> Tally:
    # A layout is settled by a file's first rows, and so may not know that its last is a trailer.
    marks = {mark.upper() for mark in layout.control_records or USUAL_CONTROL_RECORDS}

    def cells_of(line: str) -> list[str]:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=str(layout.delimiter)))]

    def is_control_record(line: str) -> bool:
        return cells_of(line)[0].upper() in marks

    headings = [line for line in lines.first[: layout.header_row] if line]
    below = [line for line in lines.first[layout.header_row :] if line]
    opening = [*headings, *takewhile(is_control_record, below)]
    trailer = list(takewhile(is_control_record, filter(None, reversed(lines.last))))
    # In a file without records, the same lines open it and end it.
    record_count = max(lines.filled_count - len(opening) - len(trailer), 0)
    stated_count = _stated_count([cell for line in trailer for cell in cells_of(line)[1:]], record_count)
    return Tally(record_count, lines.filled_count - record_count, bool(trailer), stated_count)


def _stated_count(cells: list[str], record_count: int) -> int | None:
    """Return the count that a trailer states: its least number that is not below the records, or else its greatest."""
    # A trailer may also have a serial number or a sum.
    numbers = [int(found[1]) for cell in cells if (found := COUNT.fullmatch(cell))]
    # Twenty million records look like a date, which they are taken for unless they are the only thing that fits.
    counts = [number for number in numbers if number == record_count or not DATE.fullmatch(str(number))]
    return min((number for number in counts if number >= record_count), default=max(counts, default=None))
