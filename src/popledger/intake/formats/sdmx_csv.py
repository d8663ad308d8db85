"""SDMX-CSV 1 and 2: a column to each dimension and attribute, and the figures under OBS_VALUE."""

import csv
import io
import re
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from popledger.errors import InputError, counted, listed
from popledger.intake.formats.delimited import SAMPLE_BYTES, find_delimiter, read_delimited
from popledger.intake.formats.sdmx import (
    HEADER_BYTES,
    HEADINGS,
    Variable,
    below_titles,
    code_of,
    identifier_of,
    sheet_of_observations,
)
from popledger.intake.formats.sdmx_actions import DELETE, NOT_GIVEN, Message
from popledger.intake.formats.sheet import POINTED_NUMBER, Sheet
from popledger.intake.values.cells import Cell, Cells, group_codes

ABOUT_THE_FILE = re.compile(
    r"DATAFLOW|STRUCTURE.*|ACTION|VALID_FROM|VALID_TO|SERIES_KEY|OBS_KEY|LAST UPDATE|UPDATED|PREPARED"
)
NO_OBSERVATION = ("", ":", "NaN", "#N/A")
_SDMX_HEADER = re.compile(rb"^(?=.*\bTIME_PERIOD\b).*\bOBS_VALUE\b", re.IGNORECASE | re.MULTILINE)
_STRUCTURE = re.compile(r"DATAFLOW|STRUCTURE(\[.\])?")
_ABOUT_AN_OBSERVATION = re.compile(r"OBS_.*|CONF_STATUS|DECIMALS|COMMENT.*")
_IDENTIFIER = re.compile(r"[A-Z\d_]+|[a-z\d_]+")
_CODE_AND_LABEL = re.compile(r"[\w@$.+-]+:(?!\d\d:|//).+", re.DOTALL)


def is_sdmx_csv(text: bytes) -> bool:
    return _SDMX_HEADER.search(text[:HEADER_BYTES]) is not None


def read_sdmx_csv(text: bytes, name: str, notes: list[str]) -> Sheet:
    delimiter = find_delimiter(text[:SAMPLE_BYTES].decode(errors="ignore"))
    sheet = below_titles(read_delimited(text, name, delimiter), lambda row: "OBS_VALUE" in map(identifier_of, row))
    headings = list(map(identifier_of, sheet.row(0)))
    if "OBS_VALUE" not in headings:
        return sheet
    # Without this column, somebody has edited the file, and it may have left the format's rules.
    is_as_sent = any(map(_STRUCTURE.fullmatch, headings))
    _refuse_if_cut_short(text, delimiter, sheet, is_as_sent, name, notes)
    body = {key: column.take(slice(1, None)) for key, column in zip(headings, sheet.columns, strict=True)}
    actions = body.get("ACTION", Cells.constant("", len(sheet) - 1)).map(lambda action: str(action)[:1].upper())
    is_observed = ~body["OBS_VALUE"].is_among(NO_OBSERVATION) & ~actions.is_among({DELETE})
    variables, figures = _observed(_variables(sheet, is_observed), actions, is_observed, name, notes)
    # The format has no thousands separator, and a decimal comma only where semicolons part the cells.
    marks = ".," if delimiter == ";" and is_as_sent else "." if delimiter == "," or is_as_sent else ""
    return sheet_of_observations(variables, _as_numbers(figures, marks), (*sheet.titles, *_dataflow_names(body)), name)


def _refuse_if_cut_short(
    text: bytes, delimiter: str, sheet: Sheet, is_as_sent: bool, name: str, notes: list[str]
) -> None:
    """Refuse a row with fewer cells than the header (RFC 4180). In an edited file, only an unfinished last row."""
    width = max(at for at, heading in enumerate(sheet.row(0)) if heading != "") + 1
    last, is_ended = sheet.columns[width - 1], text.endswith((b"\n", b"\r"))
    is_blank = last.is_blank
    cut_rows = []
    if is_blank.any():
        rows = csv.reader(io.StringIO(text.decode(), newline=""), delimiter=delimiter, skipinitialspace=True)
        short = (number for number, row in enumerate(rows, start=1) if len(row) < width and any(map(str.strip, row)))
        cut_rows = [number for number in short if number > sheet.first_row]
    last_row = sheet.first_row + len(sheet) - 1
    last_cells = {identifier_of(cells[0]): cells[-1] for cells in sheet.columns}
    # A file that has been given titles may have footnotes too.
    if not is_as_sent or sheet.titles:
        cut_rows = [last_row] if last_row in cut_rows and last_cells["OBS_VALUE"] and not is_ended else []
    may_end_within_figure = not is_ended and identifier_of(last[0]) in ("OBS_VALUE", "UNIT_MULT")
    may_end_within_figure &= last_cells.get("ACTION") != DELETE
    if may_end_within_figure and is_blank[-1] and not is_blank[:-1].any():
        cut_rows.append(last_row)
    if cut_rows:
        raise InputError(
            f"{name}, row {cut_rows[0]}: it has fewer cells than the header. The file is cut short or damaged: "
            "download it again."
        )
    if may_end_within_figure:
        notes.append(f"{name}: its last row has no line end. Check that its {last[0]}, {last[-1]}, was not cut short.")


def _variables(sheet: Sheet, is_observed: NDArray[np.bool_]) -> list[Variable]:
    """Return the dimensions, the figure and the attributes, each with its labels however the file gives them."""
    variables: list[Variable] = []
    for column in sheet.columns:
        heading, cells = str(column[0]), column.take(slice(1, None))
        if ABOUT_THE_FILE.fullmatch(identifier_of(heading)):
            continue
        if variables and _holds_labels_of(variables[-1], heading, cells, is_observed):
            variables[-1] = replace(variables[-1], labels=cells, title=heading)
        elif all(_CODE_AND_LABEL.fullmatch(str(cell)) for cell in cells.values if cell not in (*NOT_GIVEN, "-")):
            variables.append(Variable(code_of(heading), cells.map(code_of), cells.map(_label), heading))
        else:
            variables.append(Variable(code_of(heading), cells, cells, heading if ":" in heading else ""))
    return variables


def _observed(
    variables: list[Variable], actions: Cells, is_observed: NDArray[np.bool_], name: str, notes: list[str]
) -> tuple[list[Variable], Cells]:
    """Return the variables that tell the observations apart or give their unit, and the figures, a row to each."""
    at = [variable.key for variable in variables].index("OBS_VALUE")
    figures, before, after = variables[at].codes, variables[:at], variables[at + 1 :]
    # Attributes, such as flags and sources, usually follow the figure.
    keys = [*before, *(each for each in after if each.key in HEADINGS)]
    if _has_repeats(keys, np.flatnonzero(is_observed)):
        keys += [each for each in after if each not in keys and not _ABOUT_AN_OBSERVATION.fullmatch(each.key)]
    dimensions = [each for each in keys if _is_dimension(each, is_observed)]
    attributes = [each for each in before + after if each not in dimensions]
    _refuse_unclear_deletions(attributes, actions.is_among({DELETE}) & figures.is_blank, name)
    message = Message(actions, [each.codes for each in dimensions], figures, [each.codes for each in attributes])
    standing = message.observations()
    rows = standing[is_observed[standing]]
    if gone := int(is_observed.sum()) - len(rows):
        notes.append(f"{name}: left out, as later rows delete or revise them: {counted(gone, 'observation')}.")
    deletions = np.flatnonzero(actions.is_among({DELETE}))
    if len(deletions):
        notes.append(f"{name}: rows that its ACTION marks as deletions are not data: {_numbered(deletions)}.")
    is_missing = ~is_observed & ~actions.is_among({DELETE})
    for each in dimensions:
        is_missing &= ~each.codes.is_among(NOT_GIVEN)
    if is_missing.any():
        notes.append(f"{name}: observations with no figure are left out: {_numbered(np.flatnonzero(is_missing))}.")
    are_keys_enough = not _has_repeats(keys, rows)
    used, unused = [], []
    for each in before + after:
        if each in keys or not are_keys_enough:
            used.append(each.at(rows if each in dimensions else message.rows_giving(each.codes, rows)))
        elif any(each.codes.values):
            unused.append(each.identifier)
    if unused:
        notes.append(f"{name}: attributes that are not used: {listed(unused)}.")
    return [each for each in used if any(each.codes.values)], figures.take(rows)


def _refuse_unclear_deletions(attributes: list[Variable], is_deletion: NDArray[np.bool_], name: str) -> None:
    """Refuse a deletion that fills an unknown column: it deletes only that if it is an attribute, and else figures."""
    for each in attributes:
        is_known = each.key in HEADINGS or _ABOUT_AN_OBSERVATION.fullmatch(each.key)
        if not is_known and (is_deletion & ~each.codes.is_among({"", "-"})).any():
            raise InputError(
                f"{name}: a row whose ACTION is D fills {each.identifier}, so it may delete figures or only that "
                "attribute. To delete the figures, empty that cell; to keep them, write - in it."
            )


def _is_dimension(variable: Variable, is_observed: NDArray[np.bool_]) -> bool:
    """Whether it is part of the observations' keys. A unit that some of them lack is an attribute, as UNIT_MULT is."""
    is_given = ~variable.codes.is_among(NOT_GIVEN)[is_observed]
    heading = HEADINGS.get(variable.key)
    return heading != "UNIT_MULT" and bool(is_given.all() if heading == "unit" else is_given.any())


def _has_repeats(keys: list[Variable], rows: NDArray[np.intp]) -> bool:
    return not keys or len(np.unique(group_codes([key.codes for key in keys])[rows])) < len(rows)


def _numbered(rows: NDArray[np.intp]) -> str:
    return f"{counted(len(rows), 'row')}, of which the first is number {rows[0] + 1:,} below the header"


def _dataflow_names(body: dict[str, Cells]) -> list[str]:
    """Return titles such as `Population on 1 January`, which stand in a column of their own or after an identifier."""
    identifiers = [str(cell) for key in ("DATAFLOW", "STRUCTURE_ID") if key in body for cell in body[key].values]
    names = body["STRUCTURE_NAME"].values if "STRUCTURE_NAME" in body else []
    return [str(name) for name in [*names, *(each.partition(": ")[2] for each in identifiers)] if name]


def _as_numbers(figures: Cells, decimal_marks: str) -> Cells:
    """Return numbers if all are written with one of the marks. Otherwise the reader of numbers judges the text."""
    for mark in decimal_marks:
        if all(re.fullmatch(POINTED_NUMBER.replace(r"\.", f"[{mark}]"), str(cell)) for cell in figures.values):
            return figures.map(lambda cell: float(str(cell).replace(",", ".")))
    return figures


def _holds_labels_of(variable: Variable, heading: str, cells: Cells, is_observed: NDArray[np.bool_]) -> bool:
    """Whether a column is headed by a name, not an identifier, and has one label to each code of the variable."""
    if variable.title or _IDENTIFIER.fullmatch(code_of(heading)) or not _IDENTIFIER.fullmatch(variable.identifier):
        return False
    codes, labels = variable.codes.take(is_observed), cells.take(is_observed)
    is_constant = len(codes.values) > 1 and len(labels.values) == 1 and labels.values != [""]
    return codes.determines(labels) and not is_constant


def _label(cell: Cell) -> str:
    return str(cell).partition(":")[2].strip()
