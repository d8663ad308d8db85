"""One reader for each file format. Each gives sheets of cells, and knows nothing of the input tables."""

import gzip
import io
import zlib
from pathlib import Path

from popledger.errors import InputError
from popledger.intake.formats import limits
from popledger.intake.formats.aligned import is_aligned, read_aligned
from popledger.intake.formats.archive import ZIP, is_archive, only_table
from popledger.intake.formats.delimited import read_delimited
from popledger.intake.formats.dialect import GZIP
from popledger.intake.formats.eurostat import is_eurostat_tsv, read_eurostat_tsv
from popledger.intake.formats.geojson import is_geojson, read_geojson
from popledger.intake.formats.json_tables import read_json
from popledger.intake.formats.parquet import PARQUET, read_parquet
from popledger.intake.formats.pc_axis import declared_encoding, is_pc_axis, read_pc_axis
from popledger.intake.formats.sdmx_csv import is_sdmx_csv, read_sdmx_csv
from popledger.intake.formats.sheet import Sheet
from popledger.intake.formats.statistical import READERS, is_statistical, read_statistical_sheet
from popledger.intake.formats.text import START_BYTES, decode
from popledger.intake.formats.unread import refuse_markup, refuse_other_formats
from popledger.intake.formats.workbook import COMPOUND_FILE, read_workbook
from popledger.intake.formats.xml_workbook import is_xml_workbook, read_xml_workbook

WORKBOOK_SUFFIXES = {".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"}
TABLE_SUFFIXES = {".csv", ".tsv", ".tab", ".px", ".parquet", ".geojson", *WORKBOOK_SUFFIXES, *READERS}
# Files with these may as well be notes or settings.
LOOSE_SUFFIXES = {".txt", ".json", ".zip"}


def stem_and_suffix(path: Path) -> tuple[str, str]:
    """Return them without any .gz, and the suffix in lower case."""
    plain = path.with_suffix("") if path.suffix.lower() == ".gz" else path
    return plain.stem, plain.suffix.lower()


def read_sheets(path: Path, name: str, encoding: str | None, notes: list[str]) -> list[Sheet]:
    """Read a file as what its first bytes say that it is: exports often carry the wrong extension."""
    limits.refuse_beyond(limits.MOST_BYTES, path.stat().st_size, name, "its size in bytes")
    if is_statistical(path):
        return [read_statistical_sheet(path, name, encoding)]
    content = path.read_bytes()
    if content.startswith(GZIP):
        content = _decompressed(content, name)
    if is_archive(content, name) and stem_and_suffix(path)[1] not in WORKBOOK_SUFFIXES:
        content = only_table(content, name, TABLE_SUFFIXES | LOOSE_SUFFIXES, notes)
    refuse_other_formats(content, name)
    if content.startswith((ZIP, COMPOUND_FILE)):
        return read_workbook(content, name)
    if content.startswith(PARQUET):
        return [read_parquet(content, name, notes)]
    if is_pc_axis(content):
        encoding = encoding or declared_encoding(content)
    text = decode(content, name, encoding, notes)
    del content
    start = text[:START_BYTES].lstrip()
    if is_xml_workbook(text):
        return read_xml_workbook(text, name)
    refuse_markup(text, name)
    if start.startswith((b"{", b"[{", b"[\n", b"[\r")) or stem_and_suffix(path)[1] == ".json":
        return [read_geojson(text, name, notes) if is_geojson(text) else read_json(text, name, notes)]
    return [_read_text(text, name, notes)]


def _read_text(text: bytes, name: str, notes: list[str]) -> Sheet:
    if is_pc_axis(text):
        return read_pc_axis(text, name, notes)
    if is_eurostat_tsv(text):
        return read_eurostat_tsv(text, name, notes)
    if is_sdmx_csv(text):
        return read_sdmx_csv(text, name, notes)
    return read_aligned(text, name, notes) if is_aligned(text) else read_delimited(text, name)


def _decompressed(content: bytes, name: str) -> bytes:
    try:
        # Measured first and not kept, so that a file beyond the limit costs no memory.
        with gzip.open(io.BytesIO(content)) as file:
            limits.refuse_beyond(limits.MOST_BYTES, file.seek(limits.MOST_BYTES + 1), name, "its decompressed size")
        return gzip.decompress(content)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{name}: the compressed file is damaged or cut short ({error}).") from None
