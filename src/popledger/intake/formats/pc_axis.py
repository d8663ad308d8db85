"""PC-Axis: statements such as `VALUES("sex")="Men","Women";`, of which the last holds the figures."""

import codecs
import re
from itertools import product

from popledger.code_pages import is_utf_8
from popledger.errors import InputError
from popledger.intake.formats.cube import Dimension, cell_count, declared_parents, long_sheet
from popledger.intake.formats.sheet import POINTED_NUMBER, Sheet
from popledger.intake.values.cells import Cell

# The values of each keyword, by the keyword and what it is said of.
Keywords = dict[tuple[str, ...], list[str]]

_STATEMENT = re.compile(
    r'\s*(?P<keyword>[A-Z][\w.-]*)\s*(?:\[(?P<language>[\w-]+)\])?\s*(?P<subject>\((?:"[^"]*"|[^")])*+\))?\s*='
    r'(?P<values>(?:"[^"]*"|[^";]+)*+);'
)
_FIRST_STATEMENTS = re.compile(
    rb'(?:\xef\xbb\xbf)?(?:\s*[A-Z][\w\[\].-]+\s*(?:\((?:"[^"]*"|[^")])*+\))?\s*=(?:"[^"]*"|[^";]+)++;){2}'
)
_DATA = re.compile(r"\s*DATA\s*=")


def is_pc_axis(content: bytes) -> bool:
    return _FIRST_STATEMENTS.match(content) is not None


def declared_encoding(content: bytes) -> str | None:
    # Editors save a file as UTF-8 and leave its declaration as it was.
    if is_utf_8(content):
        return None
    if code_page := re.search(rb'\bCODEPAGE\s*=\s*"([\w-]+)"', content):
        try:
            return codecs.lookup(code_page[1].decode()).name
        except LookupError:
            return None
    return "cp850" if re.search(rb'\bCHARSET\s*=\s*"(OEM|DOS)"', content) else None


def read_pc_axis(text: bytes, name: str, notes: list[str]) -> Sheet:
    keywords, data = _parsed(text.decode(), name)
    stub, heading = (keywords.get((keyword,), []) for keyword in ("STUB", "HEADING"))
    if not stub + heading:
        raise InputError(f"{name}: a PC-Axis file names its variables in STUB or HEADING, and this has neither.")
    dimensions = [_dimension(variable, keywords, name) for variable in stub + heading]
    items = re.findall(r'"[^"]*"|[^\s,;"\x1a]+', data)
    if any(key[0] == "KEYS" for key in keywords):
        items = _with_every_row(items, dimensions, len(stub), keywords, name, notes)
    figures = {item: _figure(item, name) for item in dict.fromkeys(items)}
    about = ["TITLE", "CONTENTS", *([] if any(dimension.units for dimension in dimensions) else ["UNITS"])]
    titles = [title for keyword in about for title in keywords.get((keyword,), [])]
    # The reference day is said of the table, or of each of its contents.
    titles += [values[0] for key, values in keywords.items() if key[0] == "REFPERIOD"]
    return long_sheet(dimensions, [figures[item] for item in items], titles, name, notes)


def _parsed(text: str, name: str) -> tuple[Keywords, str]:
    """Return the statements in the default language, and the text of the figures."""
    keywords: Keywords = {}
    at = 0
    while not (data := _DATA.match(text, at)):
        if not (statement := _STATEMENT.match(text, at)):
            row = text.count("\n", 0, len(text) - len(text[at:].lstrip())) + 1
            raise InputError(f"{name}, row {row}: expected a PC-Axis statement or DATA. It is damaged or cut short.")
        if statement["language"] in (None, *keywords.get(("LANGUAGE",), [])):
            key = (statement["keyword"], *_strings(statement["subject"] or ""))
            values = statement["values"]
            if key[0] == "HIERARCHIES":
                keywords[key] = [name for pair in re.findall(r'"([^"]*)"\s*:\s*"([^"]*)"', values) for name in pair]
            elif key[0] != "ELIMINATION" or '"' in values:  # a bare YES or NO names no total
                keywords[key] = _strings(values) or [values.strip()]
        at = statement.end()
    # A file that is cut within its last figure still has the right number of them.
    if not re.search(r"[;\s]", text[-1:]):
        raise InputError(f"{name}: its figures do not end with a semicolon. It is cut short: download it again.")
    return keywords, text[data.end() :]


def _strings(text: str) -> list[str]:
    """Return the quoted strings. Those with no comma between them are one, continued over lines."""
    return ["".join(re.findall(r'"([^"]*)"', run)).strip() for run in re.findall(r'(?:"[^"]*"\s*)+', text)]


def _dimension(variable: str, keywords: Keywords, name: str) -> Dimension:
    labels = keywords.get(("VALUES", variable), [])
    codes = keywords.get(("CODES", variable), labels)
    if not labels or len(codes) != len(labels):
        raise InputError(f"{name}: the variable {variable!r} has no VALUES, or not as many as it has CODES.")
    if keywords.get(("CONTVARIABLE",)) == [variable]:
        units = [keywords.get(("UNITS", label), keywords.get(("UNITS",), [""]))[0] for label in labels]
        return Dimension(variable, labels, codes, "measure", units)
    role = "year" if ("TIMEVAL", variable) in keywords else "area" if ("MAP", variable) in keywords else ""
    # Files name a value by its code or by its label.
    code_of = dict(zip(labels, codes, strict=True)) | dict(zip(codes, codes, strict=True))
    named = [code_of.get(each, each) for each in keywords.get(("HIERARCHIES", variable), [])]
    total = code_of.get(keywords.get(("ELIMINATION", variable), [""])[0])
    pairs = list(zip(named[::2], named[1::2], strict=True))
    return Dimension(variable, labels, codes, role, parents=declared_parents(codes, pairs, total))


def _with_every_row(
    items: list[str], dimensions: list[Dimension], key_count: int, keywords: Keywords, name: str, notes: list[str]
) -> list[str]:
    """Return all the figures of a file with KEYS, whose rows start with their keys, and are left out if all zero."""
    cell_count(dimensions, name)
    width = cell_count(dimensions[key_count:], name)
    keys = [d.codes if keywords.get(("KEYS", d.heading)) == ["CODES"] else d.labels for d in dimensions[:key_count]]
    places = list(product(*keys))
    unused, rows = set(places), {}
    if len(unused) < len(places):
        raise InputError(f"{name}: two values of a variable have the same key, so its rows cannot be told apart.")
    for number, at in enumerate(range(0, len(items), key_count + width), start=1):
        key = tuple(item.strip('"').strip() for item in items[at : at + key_count])
        rows[key] = items[at + key_count : at + key_count + width]
        if key not in unused or len(rows[key]) < width:
            raise InputError(f"{name}, row {number} of DATA: its key {key} is unknown or repeated, or it is cut short.")
        unused.remove(key)
    if unused:
        notes.append(f"{name}: {len(unused):,} rows that it leaves out are zeros, as PC-Axis means by KEYS.")
    return [item for place in places for item in rows.get(place, ["0"] * width)]


def _figure(item: str, name: str) -> Cell:
    """Return a number, 0 for a dash, or a blank for the dots that mean missing or withheld."""
    text = item.strip('"').strip()
    if re.fullmatch(POINTED_NUMBER, text):
        return float(text)
    if text == "-":
        return 0
    if text.strip(".:"):
        raise InputError(f"{name}: {item[:40]} among its DATA is neither a number nor one of PC-Axis's signs.")
    return ""
