"""How a delimited file is written, told from its start, for files that are too large to hold in memory."""

import codecs
import gzip
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from io import BufferedIOBase
from pathlib import Path

from popledger.code_pages import WESTERN, guess_code_page
from popledger.errors import InputError
from popledger.intake.formats.delimited import SAMPLE_BYTES, find_delimiter, sample_rows
from popledger.intake.formats.text import encoding_of
from popledger.intake.spec.settings import FileSettings
from popledger.intake.values.cells import text_of

GZIP = b"\x1f\x8b"
# A file of records has a few lines of title at most. Lower down, a record might pass for the header.
MOST_TITLE_ROWS = 30


@dataclass(frozen=True)
class Dialect:
    encoding: str  # enough to part the cells: cp1252 stands for any code page that is not declared
    text_encoding: str  # of the words in the cells; UTF-8 until they show another
    delimiter: str
    header_row: int  # the number of rows before the first record
    headings: list[str]  # without a header, the columns' numbers from 1
    rows: list[list[str]]  # the first records


def open_plain(path: Path) -> BufferedIOBase:
    """Open a file for its bytes, decompressed if it is gzipped."""
    with path.open("rb") as file:
        is_gzipped = file.read(len(GZIP)) == GZIP
    return gzip.open(path) if is_gzipped else path.open("rb")


def first_bytes(path: Path, name: str) -> bytes:
    try:
        with open_plain(path) as file:
            return file.read(SAMPLE_BYTES)
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise InputError(f"{name}: the compressed file is damaged or cut short ({error}).") from None


def dialect_of(start: bytes, name: str, settings: FileSettings, is_heading: Callable[[str], bool]) -> Dialect:
    """Return how a file that starts so is written. Its header is the row in which `is_heading` knows the most cells."""
    encoding = text_encoding = encoding_of(start, settings.encoding)
    text = codecs.getincrementaldecoder(encoding)("replace").decode(start)
    if encoding == "utf-8" and "\ufffd" in text:
        # The last line may be cut within a character.
        code_page = guess_code_page(start.rpartition(b"\n")[0] or start)
        if code_page or text.replace("\ufffd", "").isascii():
            encoding, text_encoding = WESTERN, code_page or "utf-8"
            text = start.decode(code_page or WESTERN, "replace")
    if "\x00" in text.rstrip("\x00"):
        raise InputError(f"{name} is not a text file or Parquet. Save it as one of these.")

    def is_known(cell: str) -> bool:
        return is_heading(text_of(cell))

    delimiter = find_delimiter(text)
    rows = sample_rows(text, delimiter) or [[]]
    header_row = settings.header_row
    if header_row is None:
        ranks = [(sum(map(is_known, row)), sum(map(bool, row)) > 1) for row in rows[:MOST_TITLE_ROWS]]
        header_row = ranks.index(max(ranks)) + 1
    if header_row > len(rows):
        raise InputError(f"{name} has no row {header_row}, which popledger.yml gives as its `header_row`.")
    numbers = [str(at + 1) for at in range(len(rows[0]))]
    headings = list(map(text_of, rows[header_row - 1])) if header_row else numbers
    return Dialect(encoding, text_encoding, delimiter, header_row, headings, rows[header_row:])
