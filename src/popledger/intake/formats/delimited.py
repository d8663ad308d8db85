"""CSV and TSV."""

import csv
import io
import re
from collections import Counter
from dataclasses import replace

import numpy as np
import pandas as pd

from popledger.errors import InputError
from popledger.intake.formats import limits
from popledger.intake.formats.sheet import Sheet
from popledger.intake.values.cells import Cells

DELIMITERS = "\t;,|"
DECLARED = re.compile(r'"?sep=([ -~\t])"?\r?\n')  # Excel's own first line
SAMPLE_BYTES, SAMPLE_ROWS = 500_000, 100
# Read in pieces, a wide file takes half as long again. Read at once, it takes several times its size in memory.
MOST_BYTES_AT_ONCE = 64 << 20
_FIGURE = r"-?\d[\d.,\xa0 ]*"
# What a cell holds when its row was split at the wrong character. Words and numbers have commas, but not so placed.
_UNSPLIT = re.compile(r'\t|(?<! )[;|](?! )|^,|,$|",|,"|[^\d\s],\d|\d,[^\d\s]')
# PxWeb can part its cells by spaces, with every label in quotation marks.
_SPACED_ROW = re.compile(r'^(?:"[^"\n]*" )+[\d.]+(?: [\d."]+)*\r?$', re.MULTILINE)
_INDENT = re.compile(rb"(?<=\n) +(?=[A-Za-z\xc3-\xef])")


def read_delimited(text: bytes, name: str, delimiter: str | None = None) -> Sheet:
    declared = DECLARED.match(text[:20].decode(errors="replace"))
    delimiter = delimiter or find_delimiter(text[:SAMPLE_BYTES].decode(errors="ignore"))
    text = text.partition(b"\n")[2] if declared else text
    if not text.strip():
        return Sheet("", [])
    text = _with_footnotes_mended(text, delimiter)
    if b"\n " in text and delimiter != " ":
        # The parser skips spaces before a cell, but not these.
        text = _INDENT.sub(lambda spaces: "\xa0".encode() * len(spaces[0]), text)
    sheet = replace(Sheet.of_columns("", _columns(text, name, delimiter), 2 if declared else 1), delimiter=delimiter)
    if b'"' in text:
        _refuse_swallowed_rows(sheet, name, delimiter)
    return sheet


def _columns(text: bytes, name: str, delimiter: str) -> list[Cells]:
    width = max([1, *map(len, sample_rows(text[:SAMPLE_BYTES].decode(errors="ignore"), delimiter))])
    while True:
        limits.refuse_beyond(limits.MOST_COLUMNS, width, name, "its number of columns")
        limits.refuse_beyond(limits.MOST_CELLS, width * text.count(b"\n"), name, "its number of cells")
        # Without a word in each column, pandas takes 1.000 below the heading 2020 for 1, and 007 for 7.
        words = delimiter.join(['"word"'] * width).encode()
        try:
            frame = pd.read_csv(
                io.BytesIO(words + b"\n" + text),
                sep=delimiter,
                header=None,
                names=range(width),
                dtype="category",
                na_filter=False,
                skip_blank_lines=False,
                skipinitialspace=True,
                low_memory=len(text) > MOST_BYTES_AT_ONCE,
            )
            break
        except pd.errors.ParserError as error:
            if longer := re.search(r"saw (\d+)", str(error)):
                width = int(longer[1])
            elif opened := re.search(r"string starting at row (\d+)", str(error)):
                raise InputError(f"{name}, row {opened[1]}: a quotation mark is never closed.") from None
            else:
                raise InputError(f"{name}: not readable as CSV ({error}).") from None
    columns = (Cells(each.cat.categories.tolist(), np.asarray(each.cat.codes, np.int32)) for _, each in frame.items())
    return [column.take(slice(1, None)) for column in columns]


def find_delimiter(sample: str) -> str:
    if declared := DECLARED.match(sample):
        return declared[1]
    if len(_SPACED_ROW.findall(sample)) > 1:
        return " "
    return max(DELIMITERS, key=lambda each: _fit(sample_rows(sample, each)))


def sample_rows(sample: str, delimiter: str) -> list[list[str]]:
    reader = csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        return [row for row, _ in zip(reader, range(SAMPLE_ROWS), strict=False)]
    except csv.Error:
        return []


def _fit(rows: list[list[str]]) -> tuple[int, int]:
    """Rank a delimiter by the rows that it splits cleanly and evenly. A row of figures counts for more than a note."""
    split = [row for row in rows if len(row) > 1]
    clean = [row for row in split if not any(map(_UNSPLIT.search, row[:50]))]
    figure_row_count = sum(any(re.fullmatch(_FIGURE, cell) for cell in row[1:50]) for row in clean)
    if figure_row_count < 2 and 4 * len(split) < sum(map(bool, rows)):
        return 0, 0
    clean_count, split_count = (max(Counter(map(len, each)).values(), default=0) for each in (clean, split))
    return 2 * figure_row_count + clean_count, split_count


def _has_figure(line: str, delimiter: str) -> bool:
    return re.search(f'{re.escape(delimiter)}"?{_FIGURE}"?({re.escape(delimiter)}|\\s*$)', line) is not None


def _is_well_quoted(lines: list[str], delimiter: str) -> bool:
    try:
        list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    return True


def _with_footnotes_mended(text: bytes, delimiter: str) -> bytes:
    """Quote anew each sentence below the last figure whose own quotation marks would split it, or never close."""
    lines = text.rsplit(b"\n", SAMPLE_ROWS)
    notes: list[str] = []
    while len(lines) > 1 and not _has_figure(lines[-1].decode(), delimiter):
        notes.insert(0, lines.pop().decode())
    if len(lines) == 1 or _is_well_quoted(notes, delimiter):
        return text
    for note in notes:
        if note.count(" ") > 2 and not _is_well_quoted([note], delimiter):
            number, mark, words = note.partition(delimiter)
            start, words = (number + mark, words) if number.strip('"').isdecimal() else ("", note)
            note = start + '"' + words.strip().rstrip(delimiter).strip('"').replace('"', '""') + '"'
        lines.append(note.encode())
    return b"\n".join(lines)


def _refuse_swallowed_rows(sheet: Sheet, name: str, delimiter: str) -> None:
    """A stray quotation mark makes one cell of all the rows down to the next."""

    def holds_rows(cell: object) -> bool:
        lines = cell.split("\n") if isinstance(cell, str) and "\n" in cell else []
        return sum(_has_figure(line, delimiter) for line in lines) > 1

    for column in sheet.columns:
        if len(rows := np.flatnonzero(column.test(holds_rows))):
            raise InputError(f"{name}, row {sheet.numbers(rows)[0]}: a quotation mark is not closed in its row.")
