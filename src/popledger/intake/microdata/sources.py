"""Files of person records, as batches of the variables that are asked for."""

import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import pyarrow as pa
import pyarrow.csv

from popledger.errors import InputError
from popledger.intake.formats import stem_and_suffix
from popledger.intake.formats.archive import ZIP
from popledger.intake.formats.dialect import Dialect, dialect_of, first_bytes, open_plain
from popledger.intake.formats.parquet import PARQUET, open_parquet
from popledger.intake.formats.statistical import is_statistical, read_statistical
from popledger.intake.formats.workbook import COMPOUND_FILE
from popledger.intake.microdata.ddi import codebook_of, read_fixed_width
from popledger.intake.spec.settings import FileSettings

BATCH_ROWS, BATCH_BYTES = 500_000, 8 << 20


@dataclass(frozen=True)
class Source:
    name: str
    variables: list[str]
    read: Callable[[list[str]], Iterator[pa.Table]]
    # For each variable, the label of each code.
    labels: dict[str, dict[str, str]] = field(default_factory=dict)
    first_row: int = 1

    def batches(self, variables: list[str]) -> Iterator[pa.Table]:
        try:
            yield from self.read(variables)
        except (pa.ArrowException, OSError, EOFError, zlib.error, UnicodeError) as error:
            raise InputError(f"{self.name} is damaged or cut short ({str(error)[:80]}).") from None


def open_source(path: Path, name: str, settings: FileSettings, is_heading: Callable[[str], bool]) -> Source:
    start, codebook = first_bytes(path, name), codebook_of(path, name)
    labels = {variable: entry.labels for variable, entry in codebook.items()}
    if is_statistical(path):
        _, variables, labels = read_statistical(path, name, settings.encoding, metadataonly=True)
        return Source(name, variables, lambda wanted: _statistical(path, name, settings, wanted), labels)
    if start.startswith(PARQUET):
        return _parquet(path, name, labels)
    if start.startswith((ZIP, COMPOUND_FILE)):
        raise InputError(f"{name}: person records are read from CSV, Parquet, Stata, SPSS or IPUMS files. Save it so.")
    if stem_and_suffix(path)[1] == ".dat":
        if not codebook:
            raise InputError(f"{name}: put its DDI codebook beside it, as {stem_and_suffix(path)[0]}.xml.")
        return Source(name, list(codebook), lambda wanted: read_fixed_width(path, name, codebook, wanted), labels)
    dialect = dialect_of(start, name, settings, is_heading)
    return Source(
        name, dialect.headings, lambda wanted: _delimited(path, name, dialect, wanted), labels, dialect.header_row + 1
    )


def _parquet(path: Path, name: str, labels: dict[str, dict[str, str]]) -> Source:
    file = open_parquet(path, name)

    def read(wanted: list[str]) -> Iterator[pa.Table]:
        return map(pa.table, file.iter_batches(BATCH_ROWS, columns=wanted))

    return Source(name, file.schema_arrow.names, read, labels)


def _statistical(path: Path, name: str, settings: FileSettings, wanted: list[str]) -> Iterator[pa.Table]:
    offset, count = 0, BATCH_ROWS
    while count == BATCH_ROWS:
        rows, _, _ = read_statistical(
            path, name, settings.encoding, usecols=wanted, row_offset=offset, row_limit=BATCH_ROWS
        )
        count = len(rows)
        offset += count
        yield pa.Table.from_pandas(rows, preserve_index=False)


def _delimited(path: Path, name: str, dialect: Dialect, wanted: list[str]) -> Iterator[pa.Table]:
    if not dialect.rows:
        return
    faults = []

    def on_uneven_row(row: pyarrow.csv.InvalidRow) -> str:
        if not row.text.strip():
            return "skip"
        faults.append(row)
        return "error"

    # Cells stay bytes until they are decoded, since a file's first accent may come long after its start.
    options = {
        "read_options": pyarrow.csv.ReadOptions(
            use_threads=False,
            block_size=BATCH_BYTES,
            skip_rows=dialect.header_row,
            column_names=dialect.headings,
            encoding=dialect.text_encoding.removesuffix("-sig"),
        ),
        "parse_options": pyarrow.csv.ParseOptions(
            delimiter=dialect.delimiter,
            newlines_in_values=True,
            ignore_empty_lines=False,
            invalid_row_handler=on_uneven_row,
        ),
        "convert_options": pyarrow.csv.ConvertOptions(
            column_types=dict.fromkeys(wanted, pa.binary()), include_columns=wanted
        ),
    }
    try:
        with open_plain(path) as file:
            yield from map(pa.table, pyarrow.csv.open_csv(file, **options))
    except pa.ArrowInvalid:
        if not faults:
            raise
        raise InputError(
            f"{name}, row {faults[0].number}: it has {faults[0].actual_columns} cells, and the header "
            f"{faults[0].expected_columns}. Mend the row, or remove it if it is a note."
        ) from None
