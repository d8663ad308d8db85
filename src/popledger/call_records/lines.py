"""One quick pass over a text file's bytes, which counts its lines and refuses it if rows would be swallowed."""

import csv
import io
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from popledger.errors import InputError
from popledger.intake.events.files import ZIP_ERRORS
from popledger.intake.events.layout import EventFile
from popledger.intake.formats.dialect import open_plain

# Small enough to stay in the processor's cache.
BLOCK_BYTES = 1 << 18
# Room for the lines of a header or a trailer.
END_BYTES = 1 << 14
DOS_END_OF_FILE = b"\x1a"


@dataclass(frozen=True)
class Lines:
    filled_count: int  # of lines that are not empty
    first: list[str]
    last: list[str]
    # Some line has an odd number of quotation marks.
    has_open_quote: bool


def scan_lines(file: EventFile) -> Lines | None:
    """Return a text file's count of lines, and its first and last. None for Parquet, or if only Spark can reach it."""
    if not file.layout.delimiter or not Path(file.path).is_file():
        return None
    try:
        lines = _scan_blocks(file)
        line = _first_swallowing_line(file) if lines.has_open_quote else None
    except ZIP_ERRORS:
        raise InputError(f"{file.title}: the compressed file is damaged or cut short.") from None
    # A stray quotation mark makes one cell of all the lines down to the next, and no engine says so.
    if line:
        raise InputError(
            f"{file.title}, line {line}: a quotation mark is not closed, and would swallow the rows after it. "
            "Remove it, or have the file written with its quotation marks doubled."
        )
    return lines


def _scan_blocks(file: EventFile) -> Lines:
    filled_count, start, end, has_open_quote = 0, b"", b"", False
    is_wide = file.layout.encoding.startswith("utf-16")
    with open_plain(Path(file.path)) as text:
        while block := text.read(BLOCK_BYTES) + text.readline():
            # Without its zeros, UTF-16 has the line ends, digits and Latin letters of ASCII.
            block = (block.replace(b"\0", b"") if is_wide else block).rstrip(DOS_END_OF_FILE)
            letters = np.frombuffer(block, np.uint8)
            filled_count += _filled_line_count(letters)
            has_open_quote = has_open_quote or (b'"' in block and _has_open_quote(letters))
            start, end = start or block[:END_BYTES], (end + block[-END_BYTES:])[-END_BYTES:]
    encoding = "ascii" if is_wide else file.layout.encoding
    first, last = (
        [line.decode(encoding, "ignore").lstrip("\ufeff") for line in each.splitlines()] for each in (start, end)
    )
    return Lines(filled_count, first, last, has_open_quote)


def _filled_line_count(letters: NDArray[np.uint8]) -> int:
    """Count the lines that are not empty."""
    is_end = (letters == ord("\n")) | (letters == ord("\r"))
    # Such a line begins where text follows a line's end, or at the start.
    is_text_after_end = is_end[:-1] > is_end[1:]
    return int(np.count_nonzero(is_text_after_end) + np.count_nonzero(~is_end[:1]))


def _has_open_quote(letters: NDArray[np.uint8]) -> bool:
    """Whether some line has an odd number of quotation marks."""
    # Counting them is far quicker than parsing.
    quotes, ends = np.flatnonzero(letters == ord('"')), np.flatnonzero(letters == ord("\n"))
    return bool(len(quotes) % 2 or (np.searchsorted(quotes, ends) % 2).any())


def _first_swallowing_line(file: EventFile) -> int | None:
    """Return the number of the first line on which an unclosed quotation mark makes later rows into one cell."""
    layout, delimiter, line = file.layout, str(file.layout.delimiter), 1
    with io.TextIOWrapper(open_plain(Path(file.path)), layout.encoding, "replace", newline="") as text:  # type: ignore[type-var]
        rows = csv.reader(text, delimiter=delimiter, skipinitialspace=True)
        try:
            for row in rows:
                spans_lines = rows.line_num > line
                if spans_lines and any(_holds_a_row(cell, delimiter, layout.width) for cell in row):
                    return line
                line = rows.line_num + 1
        except csv.Error:
            return line
    return None


def _holds_a_row(cell: str, delimiter: str, width: int) -> bool:
    """Whether a cell has a line break, a row's delimiters, and a year or a time. A mere note has only the first."""
    return "\n" in cell and cell.count(delimiter) >= width - 1 and bool(re.search(r"\d{4}|:\d\d", cell))
