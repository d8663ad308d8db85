"""From the start of a file, or of each part of a zip, to its layout."""

import gzip
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import IO

import pyarrow as pa
import pyarrow.parquet as pq

from popledger.errors import InputError, listed
from popledger.intake.discovery import is_paperwork
from popledger.intake.events.columns import find_columns, find_where, is_heading, position_of
from popledger.intake.events.layout import EventFile, Layout
from popledger.intake.events.times import with_time_formats
from popledger.intake.formats.archive import ZIP
from popledger.intake.formats.delimited import SAMPLE_BYTES, SAMPLE_ROWS
from popledger.intake.formats.dialect import GZIP, Dialect, dialect_of, first_bytes
from popledger.intake.formats.parquet import PARQUET, open_parquet
from popledger.intake.formats.unread import TAR
from popledger.intake.spec.column_names import key_of
from popledger.intake.spec.settings import FileSettings

SETTINGS = {
    *("table", "ignore", "header_row", "columns", "date_order", "encoding", "time_format", "where", "control_records")
}
USUAL_CONTROL_RECORDS = ("HDR", "TRL", "HEADER", "TRAILER")
NOT_EVENTS = re.compile(r"\.(md5|sha\d*|crc|sig|asc|md|pdf|docx?)$|^(md5|sha\d*|check)sums?(\.txt)?$", re.IGNORECASE)
# Typical of call records. They give only the rough count of rows by which the work is planned.
BYTES_IN_ROW, GZIP_RATIO = 60, 4
ZIP_ERRORS = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, RuntimeError, EOFError, NotImplementedError)


def is_plainly_not_events(name: str) -> bool:
    """Whether the name is that of a checksum or a document."""
    return NOT_EVENTS.search(PurePosixPath(name).name) is not None or is_paperwork(name)


def has_events(path: Path, name: str, settings: FileSettings) -> bool:
    """Say whether a file that is named after no table has the columns of call records."""
    try:
        start = first_bytes(path, name)
        is_parquet = start.startswith(PARQUET)
        headings = (
            open_parquet(path, name).schema_arrow.names if is_parquet else dialect(start, name, settings).headings
        )
    except InputError:
        return False
    roles = ("subscriber_id", "event_time")
    return all(role in settings.columns or position_of(role, headings) is not None for role in roles)


def describe_events(path: Path, name: str, settings: FileSettings, notes: list[str]) -> list[EventFile]:
    """Return the file, or the parts of a zip, unless they have no rows."""
    for key, value in vars(settings).items():
        if key not in SETTINGS and value != getattr(FileSettings(), key):
            raise InputError(f"popledger.yml: `{key}` does not apply to {name}, which holds call records.")
    blank = EventFile(name, str(path.resolve()), Layout((), 0))
    try:
        with path.open("rb") as file:
            if file.read(len(ZIP)) != ZIP:
                found = [(name, _described(blank, file, path.stat().st_size, settings))]
            else:
                found = list(_described_parts(blank, file, settings))
    except ZIP_ERRORS:
        raise InputError(f"{name}: the compressed file is damaged or cut short, or has a password.") from None
    if unread := [title for title, each in found if each is None]:
        notes.append(f"Not read, as empty or a checksum or a document: {listed(unread)}.")
    return [each for _, each in found if each]


def _described_parts(
    blank: EventFile, file: IO[bytes], settings: FileSettings
) -> Iterator[tuple[str, EventFile | None]]:
    with zipfile.ZipFile(file) as archive:
        for part in (each for each in archive.infolist() if not each.is_dir()):
            own = replace(blank, member=part.filename)
            if is_plainly_not_events(part.filename):
                yield own.title, None
            else:
                with archive.open(part) as member:
                    yield own.title, _described(own, member, part.file_size, settings)


def parquet_layout(name: str, schema: pa.Schema, settings: FileSettings) -> Layout:
    """Return the layout of a Parquet file, but without the formats of times that are text."""
    fields = tuple((field.name, str(field.type)) for field in schema)
    columns, where = find_columns(name, schema.names, settings), find_where(name, schema.names, settings)
    layout = Layout(columns, len(fields), fields, where=where)
    [time, *others] = (schema.types[at] for at in layout.positions("event_time"))
    if others or not pa.types.is_timestamp(time):
        return layout
    return replace(layout, time_kind="instant" if time.tz else "local")


def time_columns(layout: Layout) -> list[str]:
    return [layout.schema[at][0] for at in layout.positions("event_time")]


def as_times(rows: pa.Table | pa.RecordBatch) -> list[str]:
    """Join the columns of a time as the engines will."""
    return [" ".join(str(part) for part in row.values() if part is not None) for row in rows.to_pylist()]


def dialect(start: bytes, name: str, settings: FileSettings) -> Dialect:
    mapped = {key_of(each) for headings in settings.columns.values() for each in headings if not each.isdecimal()}
    return dialect_of(start, name, settings, lambda heading: is_heading(heading) or key_of(heading) in mapped)


def delimited_layout(name: str, found: Dialect, settings: FileSettings) -> Layout:
    marks = tuple(settings.control_records) or USUAL_CONTROL_RECORDS
    records = [row for row in found.rows if row and row[0].strip() not in marks]
    has_marks = settings.control_records or len(records) < sum(map(bool, found.rows)) or found.header_row > 1
    width = len(found.headings) if found.header_row else max(map(len, records), default=len(found.headings))
    headings = found.headings if found.header_row else [str(at + 1) for at in range(width)]
    layout = Layout(
        find_columns(name, headings, settings),
        width,
        where=find_where(name, headings, settings),
        control_records=marks if has_marks else (),
        delimiter=found.delimiter,
        header_row=found.header_row,
        encoding=found.encoding,
        has_line_breaks=any("\n" in cell for row in records for cell in row),
    )
    times = [" ".join(row[at].strip() for at in layout.positions("event_time") if at < len(row)) for row in records]
    return with_time_formats(name, layout, times, settings)


def _described(blank: EventFile, file: IO[bytes], size: int, settings: FileSettings) -> EventFile | None:
    """Return the file with its layout, or None if it has no rows."""
    name = blank.title
    file.seek(0)
    start = file.read(SAMPLE_BYTES)
    if start.startswith(PARQUET):
        parquet = open_parquet(file, name)
        layout, row_count = _of_parquet(parquet, name, settings), parquet.metadata.num_rows
        return replace(blank, layout=layout, rough_row_count=row_count) if row_count else None
    if is_gzipped := start.startswith(GZIP):
        file.seek(0)
        start = gzip.GzipFile(fileobj=file).read(SAMPLE_BYTES)
    if start.startswith(ZIP) or re.match(TAR, start, re.DOTALL):
        raise InputError(f"{name} is an archive or a workbook that cannot be read as call records. Unpack it.")
    found = dialect(start, name, settings)
    if not any(found.headings):
        return None
    layout = replace(delimited_layout(name, found, settings), is_gzipped=is_gzipped)
    row_count = size * (GZIP_RATIO if is_gzipped else 1) // BYTES_IN_ROW
    has_rows = any(line.strip() for line in start.splitlines()[found.header_row :])
    return replace(blank, layout=layout, rough_row_count=row_count) if has_rows else None


def _of_parquet(file: pq.ParquetFile, name: str, settings: FileSettings) -> Layout:
    # Spark and Hive write instants in a type that Arrow shows without a zone.
    instants = {column.name for column in file.schema if column.physical_type == "INT96"}
    fields = [
        each.with_type(pa.timestamp("us", "UTC")) if each.name in instants else each for each in file.schema_arrow
    ]
    layout = parquet_layout(name, pa.schema(fields), settings)
    if layout.time_kind == "text":
        first = next(file.iter_batches(SAMPLE_ROWS, columns=time_columns(layout)), None)
        layout = with_time_formats(
            name, layout, as_times(first.select(time_columns(layout))) if first else [], settings
        )
    parts = [layout.schema[at][0] for at in layout.positions("subscriber_id")]
    return replace(layout, has_every_subscriber=all(_has_no_blanks(file, column) for column in parts))


def _has_no_blanks(file: pq.ParquetFile, column: str) -> bool:
    paths = [each.path for each in file.schema]
    if column not in paths:
        return False
    groups = (file.metadata.row_group(at).column(paths.index(column)) for at in range(file.num_row_groups))
    return all(
        (found := group.statistics) is not None
        and found.has_min_max
        and found.null_count == 0
        and (isinstance(found.min, int) or (isinstance(found.min, str) and found.min[:1] > " "))
        for group in groups
    )
