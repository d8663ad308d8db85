"""Makes files ready for an engine: takes them out of their zips, and refuses text whose rows would be swallowed."""

import csv
import io
import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np

from popledger.errors import InputError
from popledger.intake.events.files import ZIP_ERRORS
from popledger.intake.events.layout import EventFile
from popledger.intake.formats.dialect import open_plain

# Small enough to stay in the processor's cache.
BLOCK_BYTES = 1 << 18


@contextmanager
def unpacked(files: list[EventFile], scratch: Path) -> Iterator[list[EventFile]]:
    """Yield the files in their order, each with a path of its own. Copies last no longer than this."""
    scratch.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        yield [_copied(file, Path(folder) / str(at)) if file.member else file for at, file in enumerate(files)]


def refuse_swallowed_rows(file: EventFile) -> None:
    """A stray quotation mark makes one cell of all the lines down to the next, and no engine says so."""
    path = Path(file.path)
    if not file.layout.delimiter or not path.is_file():
        return
    try:
        line = _first_swallowing_line(file) if _has_open_quote(path) else None
    except ZIP_ERRORS:
        raise InputError(f"{file.title}: the compressed file is damaged or cut short.") from None
    if line:
        raise InputError(
            f"{file.title}, line {line}: a quotation mark is not closed, and would swallow the rows after it. "
            "Remove it, or have the file written with its quotation marks doubled."
        )


def _copied(file: EventFile, target: Path) -> EventFile:
    target = target.with_suffix(".gz" if file.layout.is_gzipped else "").resolve()
    try:
        with zipfile.ZipFile(file.path) as archive, archive.open(str(file.member)) as part, target.open("wb") as copy:
            shutil.copyfileobj(part, copy, BLOCK_BYTES)
    except ZIP_ERRORS:
        raise InputError(f"{file.title}: the compressed file is damaged or cut short.") from None
    return replace(file, path=str(target))


def _has_open_quote(path: Path) -> bool:
    """Say whether some line has an odd number of quotation marks. This is far quicker than parsing."""
    with open_plain(path) as text:
        while block := text.read(BLOCK_BYTES) + text.readline():
            if b'"' in block:
                letters = np.frombuffer(block + b"\n", np.uint8)
                quotes, ends = np.flatnonzero(letters == ord('"')), np.flatnonzero(letters == ord("\n"))
                if (np.searchsorted(quotes, ends) % 2).any():
                    return True
    return False


def _first_swallowing_line(file: EventFile) -> int | None:
    """A note may have several lines. A cell that has swallowed a row also has its delimiters and its time."""
    layout, delimiter, line = file.layout, str(file.layout.delimiter), 1
    with io.TextIOWrapper(open_plain(Path(file.path)), layout.encoding, "replace", newline="") as text:  # type: ignore[type-var]
        rows = csv.reader(text, delimiter=delimiter, skipinitialspace=True)
        try:
            for row in rows:
                spanning = [cell for cell in row if "\n" in cell] if rows.line_num > line else []
                if any(
                    each.count(delimiter) >= layout.width - 1 and re.search(r"\d{4}|:\d\d", each) for each in spanning
                ):
                    return line
                line = rows.line_num + 1
        except csv.Error:
            return line
    return None
