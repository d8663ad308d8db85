"""Formats that are not read, known by their first bytes so that a refusal can name them."""

import re

from popledger.errors import InputError
from popledger.intake.formats.text import START_BYTES

EXPORT = "Export the table from it as CSV."
FIND_TABLE = "Ask its publisher for the table as xlsx or CSV, or copy the table into a spreadsheet."
UNPACK = "Unpack it, and keep the files that you need."
TAR = rb".{257}ustar[\x00 ]"
SIGNATURES = [
    (rb"%PDF-", "a PDF", FIND_TABLE),
    (rb"\{\\rtf", "a word processor's document (RTF)", FIND_TABLE),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\x00|MM\x00\*|RIFF.{4}WEBP", "an image", FIND_TABLE),
    (rb"SQLite format 3\x00", "an SQLite database", EXPORT),
    (rb".{8}DUCK.\x00", "a DuckDB database", EXPORT),
    (rb"\x00\x01\x00\x00Standard (Jet|ACE)", "an Access database", EXPORT),
    (rb"RD[ABX][23]\n|[BX]\n\x00\x00\x00[\x02\x03]", "an R data file (RDS or RData)", "Save it with write.csv()."),
    (rb"\x00{12}\xc2\xea\x81\x60|HEADER RECORD\*{7}", "a SAS file", EXPORT),
    (rb"<stata_dta>", "a Stata file", "Unpack it if it is compressed, and end its name in .dta."),
    (rb"\$FL[23]@", "an SPSS file", "Unpack it if it is compressed, and end its name in .sav."),
    (rb"[\x03\x30\x31\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f].{8}\x00\x00", "a dBase table", EXPORT),
    (rb"ARROW1\x00|FEA1", "an Arrow (Feather) file", "Save it as Parquet."),
    (rb"\x89HDF|CDF[\x01\x02\x05]", "an HDF5 or NetCDF file", EXPORT),
    (rb"7z\xbc\xaf\x27\x1c", "a 7z archive", UNPACK),
    (rb"Rar!\x1a\x07", "a RAR archive", UNPACK),
    (TAR, "a tar archive", UNPACK),
    (rb"BZh\d1AY&SY|\xfd7zXZ\x00|\x28\xb5\x2f\xfd", "compressed with bzip2, xz or Zstandard", UNPACK),
]
# Documents share their containers with workbooks, and are known by the name of their main part.
DOCUMENTS = [
    (b"PK", b"word/document.xml", "a Word document"),
    (b"PK", b"ppt/presentation.xml", "a PowerPoint presentation"),
    (b"PK", b"mimetypeapplication/vnd.oasis.opendocument.text", "an OpenDocument text"),
    (b"\xd0\xcf", "WordDocument".encode("utf-16-le"), "a Word document"),
]


def refuse_other_formats(content: bytes, name: str) -> None:
    for signature, kind, advice in SIGNATURES:
        if re.match(signature, content, re.DOTALL):
            raise InputError(f"{name} is {kind}, which is not read as a table. {advice}")
    for start, part, kind in DOCUMENTS:
        # A workbook may have a document embedded in it.
        if content.startswith(start) and part in content and "Workbook".encode("utf-16-le") not in content:
            raise InputError(f"{name} is {kind}, which is not read as a table. {FIND_TABLE}")


def refuse_markup(text: bytes, name: str) -> None:
    start = text[:START_BYTES].lstrip().lower()
    if not re.match(rb"<(!doctype|!--|\?xml|[a-z][\w:]*(\s+[\w:-]+=|>\s*<))|<html|<table|mime-version:", start):
        return
    if b"sdmx" in start and b"<html" not in start:
        raise InputError(f"{name} is SDMX-ML, which is not read. Download the same data as SDMX-CSV.")
    kind = "a web page" if re.search(rb"html|<table|<div|<meta", start) else "XML"
    raise InputError(f"{name} is {kind}, whatever its name. Open it in a spreadsheet, and save it as xlsx or CSV.")
