"""Tables in JSON: JSON-stat 1 and 2, PxWeb's own answer, and lists of records."""

import json
import re
from dataclasses import replace
from typing import Any

from popledger.errors import InputError, listed
from popledger.intake.formats.cube import Dimension, cell_count, declared_parents, long_sheet
from popledger.intake.formats.sheet import POINTED_NUMBER, Sheet
from popledger.intake.spec.column_names import hints_of

ROLES = {"time": "year", "geo": "area", "metric": "measure"}
NEXT_PAGE = ("@odata.nextLink", "odata.nextLink", "nextPage")


def read_json(text: bytes, name: str, notes: list[str]) -> Sheet:
    """Return the column names as row 0, above the first record."""
    try:
        document = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name}: not valid JSON ({error}).") from None
    try:
        about, bodies = _unwrapped(document, name)
        body = _only_table(bodies, name, notes)
        if isinstance(body, dict):
            return _px_web(body) if {"columns", "data"} <= body.keys() else _json_stat(body, name, notes)
        if _is_one_page(body, about):
            raise InputError(f"{name} is one page of a longer answer. Download all of it as one page, or as CSV.")
        return _records(body)
    except (LookupError, TypeError, ValueError, AttributeError, OverflowError) as error:
        raise InputError(f"{name}: not laid out as JSON-stat or PxWeb is (at {error}).") from None


def _unwrapped(document: Any, name: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """Return what a service says about its answer, and by name each part that may be the table."""
    match document:
        case [dict(about), list(records)]:
            return about, {"": records}
        case {"result": {"records": list()} as result}:
            return result, result
        case {"class": "collection"}:
            datasets = _datasets_in(document)
            titles = [str(each.get("label") or each.get("href") or "dataset") for each in datasets]
            if linked := [title for title, each in zip(titles, datasets, strict=True) if not _is_table(each)]:
                raise InputError(f"{name} only links to {listed(linked)}. Download each dataset as a file of its own.")
            return {}, {f"{title} (item {at + 1})": datasets[at] for at, title in enumerate(titles)}
        case dict() if not _is_table(document):
            return document, document
    return {}, {"": document}


def _datasets_in(collection: dict[str, Any]) -> list[dict[str, Any]]:
    """Return the datasets of a JSON-stat collection, and of the collections within it."""
    items = (collection.get("link") or {}).get("item") or []
    inner = [_datasets_in(item) if item.get("class") == "collection" and "link" in item else [item] for item in items]
    return [item for each in inner for item in each if item.get("class") != "dimension"]


def _only_table(bodies: dict[str, Any], name: str, notes: list[str]) -> Any:
    """Return the one table, beside which there may be lists of notes or links."""
    tables = {key: body for key, body in bodies.items() if _is_table(body)}
    chosen = (
        [key for key, body in tables.items() if isinstance(body, dict)]
        or [key for key in tables if key in ("", "data", "records", "value")]
        or list(tables)
    )
    if not chosen:
        raise InputError(f"{name}: holds no PxWeb table, JSON-stat dataset or list of records.")
    if len(chosen) > 1:
        raise InputError(f"{name} holds several tables: {listed(chosen)}. Save each as a file of its own.")
    if others := [key for key in tables if key not in chosen]:
        notes.append(f"{name}: {chosen[0]} is read from it, and not {listed(others)}.")
    return tables[chosen[0]]


def _is_one_page(records: list[Any], about: dict[str, Any]) -> bool:
    """Whether the service says that it has more records than these."""
    has_pages = any(map(about.get, NEXT_PAGE)) or str(about.get("pages", 1)) not in ("0", "1")
    # Elsewhere than in such a service's answer, a total may be one of people.
    if "total" in about and (has_pages or "records" in about):
        return str(about["total"]) != str(len(records))
    return has_pages


def _is_table(body: Any) -> bool:
    """Whether it is a PxWeb answer, a JSON-stat dataset or a list of records. A PxWeb query is none of them."""
    if isinstance(body, dict):
        return {"columns", "data"} <= body.keys() or {"dimension", "value"} <= body.keys()
    return isinstance(body, list) and bool(body) and all(isinstance(r, dict) and "selection" not in r for r in body)


def _records(records: list[dict[str, Any]]) -> Sheet:
    flat = [dict(pair for item in record.items() for pair in _flattened(*item)) for record in records]
    headings = list(dict.fromkeys(heading for record in flat for heading in record))
    return Sheet.of_rows("", [headings, *(list(map(record.get, headings)) for record in flat)], first_row=0)


def _flattened(heading: str, cell: Any) -> list[tuple[str, Any]]:
    if isinstance(cell, dict) and set(cell) == {"id", "value"}:
        return [*_flattened(heading, cell["value"]), *_flattened(f"{heading} code", cell["id"])]
    return [(heading, json.dumps(cell) if isinstance(cell, dict | list) else cell)]


def _px_web(body: dict[str, Any]) -> Sheet:
    keys = [column for column in body["columns"] if column.get("type") != "c"]
    contents = [column.get("text", column["code"]) for column in body["columns"] if column.get("type") == "c"]
    headings = [
        "year" if column.get("type") == "t" else _heading(column.get("text"), column["code"]) for column in keys
    ]
    rows = [[*record["key"], *map(_figure, record["values"])] for record in body["data"]]
    sheet = Sheet.of_rows("", [headings + (contents if len(contents) > 1 else ["value"]), *rows], first_row=0)
    # The name of a single content, as `Population 31 December`, is all that says what the figures are.
    return replace(sheet, titles=tuple(contents) if len(contents) == 1 else ())


def _json_stat(body: dict[str, Any], name: str, notes: list[str]) -> Sheet:
    # Version 1 keeps the order, sizes and roles among the dimensions.
    about = body if isinstance(body.get("id"), list) else body["dimension"]
    roles = {key: ROLES.get(role, "") for role, keys in (about.get("role") or {}).items() for key in keys or []}
    dimensions = [_dimension(key, body["dimension"][key], roles.get(key, "")) for key in about["id"]]
    sizes = [len(dimension.labels) for dimension in dimensions]
    if list(map(int, about.get("size", sizes))) != sizes:
        raise InputError(f"{name}: its sizes are {about['size']}, but its dimensions have {sizes} categories.")
    figures = body["value"]
    if isinstance(figures, dict):
        by_position = dict.fromkeys(range(cell_count(dimensions, name))) | {int(at): figures[at] for at in figures}
        figures = list(by_position.values())
    # PxWeb passes on PC-Axis's REFPERIOD, for each of the contents.
    periods = [(body["dimension"][key].get("extension") or {}).get("refperiod") or {} for key in about["id"]]
    titles = [body.get("label") or "", *(text for each in periods for text in each.values() if text)]
    return long_sheet(dimensions, list(map(_figure, figures)), titles, name, notes)


def _dimension(key: str, dimension: dict[str, Any], role: str) -> Dimension:
    category = dimension["category"]
    labels = category.get("label") or {}
    index = category.get("index", list(labels))
    codes = sorted(index, key=lambda code: int(index[code])) if isinstance(index, dict) else index
    units = [_unit((category.get("unit") or {}).get(code) or {}) for code in codes]
    heading, names = _heading(dimension.get("label"), key), [labels.get(code, code) for code in codes]
    pairs = [(parent, child) for parent, children in (category.get("child") or {}).items() for child in children]
    parents = declared_parents(codes, pairs, (dimension.get("extension") or {}).get("eliminationValueCode"))
    return Dimension(heading, names, codes, role, [words for words, _ in units], [power for _, power in units], parents)


def _unit(unit: dict[str, Any]) -> tuple[str, int]:
    """Return its words and its power of ten. As a multiplier, offices write a power, a factor or a word."""
    words, multiplier = unit.get("label") or unit.get("symbol") or unit.get("base") or "", unit.get("multiplier") or 1
    if re.fullmatch("10*", str(multiplier)):
        return words, str(multiplier).count("0")
    return (words, int(multiplier)) if str(multiplier).isdecimal() else (f"{words} ({multiplier})", 0)


def _heading(text: str | None, code: str) -> str:
    """Return the text, unless only the code is understood: a service in another language often keeps English codes."""
    return code if not text or (hints_of(code) and not hints_of(text)) else text


def _figure(cell: Any) -> Any:
    """Return a quoted number as a number. Its decimal mark is a point in every language."""
    return float(cell) if isinstance(cell, str) and re.fullmatch(POINTED_NUMBER, cell) else cell
