"""Text whose columns are lined up with spaces."""

import re

from popledger.errors import InputError
from popledger.intake.formats.delimited import SAMPLE_BYTES, SAMPLE_ROWS
from popledger.intake.formats.sheet import Sheet

Span = tuple[int, int]

_FIELD = re.compile(r"\S+(?: \S+)*")  # one space may lie within a label or a number
_FIGURE = r"(?:-?\d(?:[\d.,]| \d{3})*|\.+)"
_WIDELY_SPACED = re.compile(rf"\S {{2,}}{_FIGURE}(?:  |\s*$)")
_CLOSELY_SPACED = re.compile(r"[^\s,]+ +[^\s,]+ +(?:[^\s,]+ +)*(?:-?[\d.]+)\s*$")
_DELIMITER = re.compile(r'\S *\t|[;|"]|(?<!\d),(?! [^\W\d])|,(?![\d ])|, +\d')
_RULE = re.compile(r"[\s=_-]*")


def is_aligned(text: bytes) -> bool:
    """Whether most of the first lines with digits are rows of figures that only spaces part."""
    lines = text[:SAMPLE_BYTES].decode(errors="ignore").splitlines()
    with_digits = [line for line in lines[:SAMPLE_ROWS] if re.search(r"\d", line)]
    spaced = [line for line in with_digits if _is_data(line) and not _DELIMITER.search(line.rstrip())]
    if 2 * len(spaced) <= len(with_digits):
        return False
    return any(map(_WIDELY_SPACED.search, spaced)) or _has_a_heading_to_each_word(lines[:SAMPLE_ROWS])


def read_aligned(text: bytes, name: str, notes: list[str]) -> Sheet:
    lines = text.decode().expandtabs().replace("\r\n", "\n").replace("\r", "\n").rstrip().split("\n")
    lines = ["" if _RULE.fullmatch(line) else line for line in lines]
    field_counts = {len(_FIELD.findall(line)) for line in lines if _is_data(line)}
    if (len(field_counts) > 1 or field_counts == {1}) and _has_a_heading_to_each_word(lines):
        header = _header_at(lines)
        rows = [
            line.split() if line == lines[header] or (at > header and _is_data(line)) else [line]
            for at, line in enumerate(lines)
        ]
    else:
        rows = _by_position(lines, name)
    return Sheet.of_rows("", _after_territorial_changes(rows, name, notes))


def _is_data(line: str) -> bool:
    """Whether a line is a row of figures."""
    if _WIDELY_SPACED.search(line):
        return True
    # A title may end in a year, but is mostly words.
    words = line.split()
    return bool(_CLOSELY_SPACED.match(line.lstrip())) and 2 * sum(map(str.isalpha, words)) <= len(words) + 1


def _header_at(lines: list[str]) -> int:
    """Return the position of the line above the first that is like the last line of figures, or -1."""
    data = [at for at, line in enumerate(lines) if _is_data(line)]
    first = next((at for at in data if len(lines[at].split()) == len(lines[data[-1]].split())), 0)
    return next((at for at in reversed(range(first)) if lines[at].strip()), -1)


def _has_a_heading_to_each_word(lines: list[str]) -> bool:
    """Whether every row of figures has as many words as the header, so that any space parts its cells."""
    header = _header_at(lines)
    counts = {len(line.split()) for line in lines[header + 1 :] if _is_data(line)}
    return header >= 0 and counts == {len(lines[header].split())} and not _DELIMITER.search(lines[header])


def _by_position(lines: list[str], name: str) -> list[list[str]]:
    """Return each line's cells by the columns that they stand in. A title or a note is one cell."""
    data = {at: [field.span() for field in _FIELD.finditer(line)] for at, line in enumerate(lines)}
    data = {at: spans for at, spans in data.items() if _WIDELY_SPACED.search(lines[at])}
    columns = _merged({span for spans in data.values() for span in spans})
    width = max([len(columns), *map(len, data.values())])
    header = next((at for at in reversed(range(min(data, default=0))) if lines[at]), 0)
    top = max((at + 1 for at in range(header) if not lines[at]), default=0)
    rows = []
    for at, line in enumerate(lines):
        fields = list(_FIELD.finditer(line))
        if len(fields) == width and at >= top:
            rows.append([field[0] for field in fields])
            continue
        places = [[n for n, (a, b) in enumerate(columns) if a < field.end() and field.start() < b] for field in fields]
        cells = {place[0]: field[0] for place, field in zip(places, fields, strict=True) if len(place) == 1}
        if len(cells) == len(fields) > 1 and len(columns) == width and at >= top:
            rows.append([cells.get(place, "") for place in range(width)])
        elif at in data or (at > header and _is_data(line)):
            raise InputError(f"{name}, row {at + 1}: its figures do not line up with the columns. Save it as CSV.")
        else:
            rows.append([line])
    return rows


def _merged(spans: set[Span]) -> list[Span]:
    """Return the spans in order, with those that overlap as one."""
    merged: list[Span] = []
    for start, end in sorted(spans):
        if merged and start <= merged[-1][1]:
            merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
        else:
            merged.append((start, end))
    return merged


def _after_territorial_changes(rows: list[list[str]], name: str, notes: list[str]) -> list[list[str]]:
    """Return the rows with `1959+` as 1959 and without `1959-`, as the HMD marks the sides of a change of territory."""
    firsts = {row[0] for row in rows}
    years = sorted(first[:4] for first in firsts if re.fullmatch(r"\d{4}-", first))
    if years := [year for year in years if firsts & {year, f"{year}+"}]:
        notes.append(f"{name}: the territory changed in {', '.join(years)}; the rows before the change are left out.")
    before, after = ({year + sign for year in years} for sign in "-+")
    return [[""] if row[0] in before else [row[0][:4], *row[1:]] if row[0] in after else row for row in rows]
