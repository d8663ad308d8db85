"""xlsx, xls and ods."""

import io
import re
import zipfile
from itertools import compress

import numpy as np
from python_calamine import CalamineWorkbook, SheetMetadata, SheetTypeEnum, SheetVisibleEnum
from xlsxwriter.utility import xl_col_to_name

from popledger.errors import InputError
from popledger.intake.formats import limits
from popledger.intake.formats.archive import ZIP, opened
from popledger.intake.formats.sheet import Sheet

COMPOUND_FILE = b"\xd0\xcf\x11\xe0"

# A sheet within ZZ9999, or within FZ99999, is below the limits. These find a cell beyond each.
_FAR_CELLS = (
    re.compile(rb'r="(?:[A-Z]{3}|[A-Z]{1,2}\d{5})'),
    re.compile(rb'r="(?:[A-Z]{3}|[G-Z][A-Z]|[A-Z]{1,2}\d{6})'),
)
# The records BOOLERR and FORMULA of [MS-XLS], where they hold an error.
_XLS_ERROR = re.compile(rb"\x05\x02[\x08\x09]\x00.{7}\x01|\x06\x00.{8}\x02.{5}\xff\xff", re.DOTALL)
# A cell with content, as against one that is only formatted.
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d+)"[^>]*+(?<!/)><(?!/)')
_XLSX_ERROR = re.compile(rb' t="e"(?=[^<>]*>)')
_ODS_ERROR = re.compile(rb"<table:table-cell ([^>]*)>(?=\s*<text:p>(?:#[A-Z/0]+[!?]|#N/A|Err:\d+)</text:p>)")


def read_workbook(content: bytes, name: str) -> list[Sheet]:
    is_zipped = content.startswith(ZIP)
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(_prepared(content, name) if is_zipped else content)) as workbook:
            errors = {} if is_zipped else _xls_errors(content)
            sheets = [about for about in workbook.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet]
            return [_sheet(workbook, about, errors.get(at, {})) for at, about in enumerate(sheets)]
    except BaseException as error:
        # Neither library has one class for what damage raises, and a panic in Rust is not even an Exception.
        if isinstance(error, InputError | KeyboardInterrupt | SystemExit | MemoryError):
            raise
        raise InputError(f"{name}: not a workbook, or one that is damaged or has a password ({error}).") from None


def _sheet(workbook: CalamineWorkbook, about: SheetMetadata, errors: dict[tuple[int, int], str]) -> Sheet:
    rows = workbook.get_sheet_by_name(about.name).to_python(skip_empty_area=False)
    for (row, column), error in errors.items():
        rows[row][column] = error
    # A stray cell may lie below a million blank rows, which are all made from one.
    is_filled = np.array([row.count("") < len(row) for row in rows], bool)
    filled = Sheet.of_rows("", [[], *compress(rows, is_filled)])
    positions = np.cumsum(is_filled) * is_filled
    is_hidden = about.visible != SheetVisibleEnum.Visible
    indents = {at: spaces[positions] for at, spaces in filled.indents.items()}
    return Sheet(about.name, [each.take(positions) for each in filled.columns], is_hidden=is_hidden, indents=indents)


def _xls_errors(content: bytes) -> dict[int, dict[tuple[int, int], str]]:
    """Return each worksheet's errors, which the reader would give as blanks, by row and column."""
    import xlrd  # type: ignore[import-untyped, unused-ignore]

    # Reading every record takes seconds, and few workbooks have any error.
    container = xlrd.compdoc.CompDoc(content, logfile=io.StringIO(), ignore_workbook_corruption=True)
    if (records := container.get_named_stream("Workbook")) and not _XLS_ERROR.search(records):
        return {}
    book = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), ragged_rows=True, ignore_workbook_corruption=True
    )
    return {
        at: {
            (row, column): xlrd.error_text_from_code[sheet.cell_value(row, column)]
            for row in range(sheet.nrows)
            for column, kind in enumerate(sheet.row_types(row))
            if kind == xlrd.XL_CELL_ERROR
        }
        for at, sheet in enumerate(book.sheets())
    }


def _prepared(content: bytes, name: str) -> bytes:
    """Return a zipped workbook with its errors, which the reader would give as blanks, marked as text."""
    changed = {}
    with opened(content, name) as archive:
        for part in archive.namelist():
            if "worksheets/" in part and part.endswith(".xml"):
                xml = archive.read(part)
                if all(far_cell.search(xml) for far_cell in _FAR_CELLS):
                    _refuse_if_too_large(*_xlsx_extent(xml), name)
                marked, error_count = _XLSX_ERROR.subn(b' t="str"', xml)
            elif part == "content.xml":
                xml = archive.read(part)
                for table in xml.split(b"<table:table "):
                    _refuse_if_too_large(*_ods_extent(table), name)
                marked, error_count = _ODS_ERROR.subn(_as_ods_text, xml)
            else:
                continue
            if error_count:
                changed[part] = marked
        if not changed:
            return content
        with zipfile.ZipFile(file := io.BytesIO(), "w") as copy:
            for part in dict.fromkeys(archive.namelist()):
                copy.writestr(part, changed.get(part) or archive.read(part))
    return file.getvalue()


def _as_ods_text(cell: re.Match[bytes]) -> bytes:
    repeats = re.findall(rb'table:number-[\w-]+="\d+"', cell[1])
    return b'<table:table-cell office:value-type="string" ' + b" ".join(repeats) + b">"


def _refuse_if_too_large(width: int, height: int, filled_count: int, name: str) -> None:
    """The reader lays a sheet out in full, so one stray cell far away would take all the memory."""
    if width * height > (limits.MOST_SPARSE_CELLS if 20 * filled_count < width * height else limits.MOST_SHEET_CELLS):
        raise InputError(
            f"{name}: the range from A1 to {xl_col_to_name(width - 1)}{height} is beyond the limit for a sheet. "
            "Delete any stray cell far below or beside the table, or split the file."
        )


def _xlsx_extent(xml: bytes) -> tuple[int, int, int]:
    cells = _FILLED_CELL.findall(xml)
    letters = max({column for column, _ in cells}, key=lambda column: (len(column), column), default=b"")
    width = sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))
    return width, max(map(int, {row for _, row in cells}), default=0), len(cells)


def _ods_extent(table: bytes) -> tuple[int, int, int]:
    def repeats(xml: bytes, of: bytes) -> int:
        return sum(int(count) - 1 for count in re.findall(rb'number-%s-repeated="(\d+)"' % of, xml))

    filled = b"office:value-type"
    rows = table.rpartition(filled)[0].split(b"<table:table-row")[1:]
    starts = [row.rpartition(filled)[0] for row in rows[:-1]] + rows[-1:]
    widths = (len(re.findall(rb"<table:(?:covered-)?table-cell", row)) + repeats(row, b"columns") for row in starts)
    return max(widths, default=0), sum(1 + repeats(row, b"rows") for row in rows), table.count(filled)
