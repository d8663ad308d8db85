"""Eurostat's TSV: SDMX codes in its first column, joined by commas, and one dimension across."""

import re

import numpy as np
from numpy.typing import NDArray

from popledger.errors import InputError, counted, listed
from popledger.intake.formats.delimited import read_delimited
from popledger.intake.formats.sdmx import (
    HEADER_BYTES,
    Variable,
    below_titles,
    sheet_of_observations,
)
from popledger.intake.formats.sheet import POINTED_NUMBER, Sheet
from popledger.intake.values.cells import Cells

_EUROSTAT_HEADER = re.compile(rb'^"?((\w+,)*\w+\\time(_period)?|(\w+,)*time\\\w+) ?"?\t', re.IGNORECASE | re.MULTILINE)
_FLAGGED = re.compile(rf"({POINTED_NUMBER}|:|) *([a-zA-Z@ ]*)")


def is_eurostat_tsv(text: bytes) -> bool:
    return _EUROSTAT_HEADER.search(text[:HEADER_BYTES]) is not None


def read_eurostat_tsv(text: bytes, name: str, notes: list[str]) -> Sheet:
    sheet = below_titles(read_delimited(text, name, "\t"), lambda row: "\\" in str(row[0]) and bool(row[1]))
    stub, *columns = sheet.columns
    *identifiers, across_identifier = re.split(r"[,\\]", str(stub[0]))
    keys = [str(stub[row]).split(",") for row in range(1, len(stub.codes))]
    figures = np.column_stack([_figures(column, sheet.first_row, name) for column in columns])
    for row, key in enumerate(keys):
        # Even a missing figure is written, as a colon.
        is_whole = len(key) == len(identifiers) and (columns[-1][row + 1] or not columns[-1][0])
        if not is_whole and (key != [""] or not np.isnan(figures[row]).all()):
            raise InputError(f"{name}, row {sheet.first_row + row + 1}: its codes and figures do not match the header.")
    cells = Cells.joined([column.take(slice(1, None)) for column in columns])
    if missing_count := int(cells.test(lambda cell: str(cell).startswith(":")).sum()):
        notes.append(f"{name}: left out, as it marks them as missing: {counted(missing_count, 'observation')}.")
    if flags := sorted({match[2].strip() for cell in cells.values if (match := _FLAGGED.fullmatch(str(cell)))} - {""}):
        notes.append(f"{name}: the flags beside its figures are not used: {listed(flags)}.")
    rows, across = np.nonzero(~np.isnan(figures))
    codes = [Cells.of("".join(key[at : at + 1]) for key in keys).take(rows) for at in range(len(identifiers))]
    codes.append(Cells.of(column[0] for column in columns).take(across))
    variables = list(map(Variable, [*identifiers, across_identifier], codes, codes))
    return sheet_of_observations(variables, Cells.of(figures[rows, across].tolist()), sheet.titles, name)


def _figures(column: Cells, first_row: int, name: str) -> NDArray[np.float64]:
    body = column.take(slice(1, None))
    matches = [_FLAGGED.fullmatch(str(cell)) for cell in body.values]
    if None in matches:
        row = int(np.argmax(body.codes == matches.index(None)))
        raise InputError(f"{name}, row {first_row + row + 1}, column {column[0]}: {body[row]!r} is not a number.")
    return np.array([float(match[1].strip(":") or "nan") for match in matches if match])[body.codes]
