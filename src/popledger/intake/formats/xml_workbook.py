"""Excel 2003's XML workbooks, which the .Stat portals of many offices offer under the name xls."""

from xml.etree import ElementTree

from popledger.errors import InputError
from popledger.intake.formats import limits
from popledger.intake.formats.sheet import Sheet
from popledger.intake.formats.text import START_BYTES
from popledger.intake.values.cells import Cell

_NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"
_SS = f"{{{_NAMESPACE}}}"


def is_xml_workbook(text: bytes) -> bool:
    return b"<Workbook" in text[:START_BYTES] and _NAMESPACE.encode() in text[:START_BYTES]


def read_xml_workbook(text: bytes, name: str) -> list[Sheet]:
    try:
        book = ElementTree.fromstring(text.decode().strip())
        return [_sheet(worksheet, name) for worksheet in book.iter(f"{_SS}Worksheet")]
    except (ElementTree.ParseError, ValueError) as error:
        raise InputError(f"{name}: the workbook is damaged ({error}). Open it, and save it as xlsx.") from None


def _sheet(worksheet: ElementTree.Element, name: str) -> Sheet:
    cells: dict[tuple[int, int], Cell] = {}
    row = 0
    for line in worksheet.iter(f"{_SS}Row"):
        # A row or a cell gives its place only after a gap.
        row, column = int(line.get(f"{_SS}Index", row + 1)), 0
        for cell in line.iter(f"{_SS}Cell"):
            column = int(cell.get(f"{_SS}Index", column + 1))
            if (data := cell.find(f"{_SS}Data")) is not None and (text := "".join(data.itertext())):
                cells[row, column] = float(text) if data.get(f"{_SS}Type") == "Number" else text
            column += int(cell.get(f"{_SS}MergeAcross", 0))
        row += int(line.get(f"{_SS}Span", 0))
    height, width = (max((place[at] for place in cells), default=0) for at in (0, 1))
    limits.refuse_beyond(limits.MOST_SPARSE_CELLS, height * width, name, "its number of cells")
    rows = [[cells.get((row + 1, column + 1), "") for column in range(width)] for row in range(height)]
    return Sheet.of_rows(worksheet.get(f"{_SS}Name", ""), rows)
