"""The engine on a cluster. Rows of people stay on the workers and in the storage."""

import re
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import unquote

import pyarrow as pa
from pyspark.sql import DataFrame, SparkSession

from popledger.call_records.clock import Clock
from popledger.call_records.engine import PLACED, SOURCES, SUMMARIES
from popledger.call_records.reading import Dialect, positions_read, records_sql
from popledger.errors import InputError
from popledger.intake.events import files as event_files
from popledger.intake.events.layout import EventFile, Layout, by_layout
from popledger.intake.events.times import with_time_formats
from popledger.intake.formats.delimited import SAMPLE_ROWS
from popledger.intake.spec.settings import Settings

SCHEMA = "global_temp"
# For a rough count of a remote file's rows from its size.
BYTES_IN_PACKED_ROW = 15
# The fields of strptime in Java's letters: where a mark follows, and where digits run together.
_FIELDS = {
    "%m": ("M", "MM"),
    "%d": ("d", "dd"),
    "%H": ("H", "HH"),
    "%I": ("h", "hh"),
    "%Y": ("yyyy", "yyyy"),
    "%y": ("yy", "yy"),
    "%b": ("MMM", "MMM"),
    "%B": ("MMMM", "MMMM"),
    "%M": ("mm", "mm"),
    "%S": ("ss", "ss"),
    "%p": ("a", "a"),
    "%n": ("SSSSSSSSS", "SSSSSSSSS"),
    "%g": ("SSS", "SSS"),
    "%z": ("[XXX][XX][X]", "[XXX][XX][X]"),
}


def _literal(text: str) -> str:
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'").replace("$", "\\u0024") + "'"


def _parse_time_sql(text: str, time_format: str) -> str:
    if "%g" in time_format:
        # Spark cannot read a fraction that follows the seconds without a mark.
        text = f"regexp_replace({text}, '([0-9]{{6}})([0-9]{{3}})(?![0-9])', '$1.$2')"
        time_format = time_format.replace("%g", ".%g")

    def in_java(part: re.Match[str]) -> str:
        if part[0] not in _FIELDS:
            return f"'{part[0]}'"
        before, after = time_format[: part.start()], time_format[part.end() :]
        touches_another_field = after.startswith("%") or before[-2:-1] == "%"
        apart, run_together = _FIELDS[part[0]]
        return run_together if touches_another_field else apart

    return f"unix_micros(try_to_timestamp(trim({text}), {_literal(re.sub('%.|[^%]+', in_java, time_format))}))"


DIALECT = Dialect(_parse_time_sql, _literal, byte_count="octet_length", once="explode(array({}))")
ENCODINGS = {"utf-8": "UTF-8", "utf-8-sig": "UTF-8", "cp1252": "ISO-8859-1"}
# The session is in UTC, so a time without a zone keeps its reading. Nanoseconds arrive as a number.
MICROS = {
    "timestamp": "unix_micros({})",
    "timestamp_ntz": "unix_micros(cast({} as timestamp))",
    "bigint": "{} div 1000",
}


@dataclass
class Spark:
    session: SparkSession
    storage: str
    settings: Settings
    batch_rows: int = 2_000_000_000
    quickest_rows: int = batch_rows
    # The paths of the files being read, as Spark reports them.
    paths: dict[str, str] = field(default_factory=dict)

    def lanes(self) -> list["Spark"]:
        return [self]

    def remote_files(self) -> dict[EventFile, str]:
        found = {}
        for pattern in self.settings.spark.events:
            layout = None
            for status in self._event_file_statuses(pattern):
                path = status.getPath().toString()
                # The Parquet files of one pattern are taken to share a layout. Each text file has its own.
                if not (layout and layout.schema):
                    layout = self._detect_layout(path)
                file = EventFile(path, path, layout, status.getLen() // BYTES_IN_PACKED_ROW)
                found[file] = f"{status.getLen()} bytes, modified {status.getModificationTime()}"
            if layout is None:
                raise InputError(f"popledger.yml: spark.events has {pattern}, where there is no file.")
        return found

    def give(self, source: str, rows: pa.Table) -> None:
        self.session.createDataFrame(rows).createOrReplaceGlobalTempView(source)

    def give_records(self, files: list[EventFile], clock: Clock, days: range | None = None) -> None:
        self.paths = {_without_file_scheme(file.path): file.path for file in files}
        raws = {}
        for number, (layout, group) in enumerate(by_layout(files).items()):
            self._read_raw_columns(group).createOrReplaceGlobalTempView(f"raw_{number}")
            raws[layout] = f"select * from {SCHEMA}.raw_{number}"
        self.session.sql(records_sql(raws, clock, DIALECT, days)).createOrReplaceGlobalTempView("records")

    def give_stored(self, source: str, folders: list[str]) -> None:
        self.give(source, SOURCES[source].empty_table())
        if folders:
            reader = self.session.read.schema(self._table(source).schema).option("recursiveFileLookup", True)
            reader.parquet(*map(_escape_glob, folders)).createOrReplaceGlobalTempView(source)

    @contextmanager
    def cached(self, model: str) -> Iterator[None]:
        rows = self._table(model).persist()
        yield
        rows.unpersist()

    @contextmanager
    def cached_summaries(self, row_count: int) -> Iterator[None]:
        with ExitStack() as stack:
            for model in (PLACED, *SUMMARIES):
                stack.enter_context(self.cached(model))
            yield

    def fetch(self, model: str) -> pa.Table:
        rows = self._table(model).toArrow()
        if "file_id" in rows.column_names:
            paths = [self.paths[_without_file_scheme(unquote(path))] for path in rows["file_id"].to_pylist()]
            rows = rows.drop_columns("file_id").append_column("file_id", pa.array(paths, pa.string()))
        return rows

    def append_to_source(self, model: str, source: str) -> None:
        """Do nothing: a cluster's batches are so large that computing the rows again costs less than keeping them."""

    def store(self, model: str, column: str, folder: str) -> None:
        rows = self._table(model)
        rows.withColumn("part", rows[column]).hint("rebalance", "part").write.partitionBy("part").parquet(folder)

    def list_folder(self, folder: str) -> list[str]:
        path, system = self._path_and_file_system(folder)
        return [status.getPath().getName() for status in system.listStatus(path)] if system.exists(path) else []

    def remove(self, folders: Iterable[str]) -> None:
        for path, system in map(self._path_and_file_system, folders):
            system.delete(path, True)

    def copy_unreadable_rows(self, file: EventFile, clock: Clock, folder: str) -> None:
        """Copy a file's unreadable rows into a folder. No row's number is returned, as Spark does not number them."""
        self.give_records([file], clock)
        rows = self._table("stg_events__records").where("fault is not null")
        rows.select("fault", "subscriber_id", "cell_id", "utc_micros").write.csv(folder, mode="overwrite", header=True)

    def _table(self, name: str) -> DataFrame:
        return self.session.table(f"{SCHEMA}.{name}")

    def _read_raw_columns(self, files: list[EventFile]) -> DataFrame:
        """Return the needed columns of files of one layout, as `records_sql` takes them."""
        layout, paths = files[0].layout, [_escape_glob(file.path) for file in files]
        reader = self.session.read.option("recursiveFileLookup", True)
        if not layout.delimiter:
            rows = reader.parquet(*paths)
        elif layout.header_row > 1 or layout.encoding not in ENCODINGS:
            raise InputError(f"{files[0].name}: Spark reads CSV in UTF-8, with no rows above the header. Save it so.")
        else:
            schema = ", ".join(f"c{at} string" for at in range(layout.width))
            rows = reader.option("multiLine", layout.has_line_breaks).csv(
                paths, schema, layout.delimiter, ENCODINGS[layout.encoding], escape='"', header=bool(layout.header_row)
            )
        names = [name for name, _ in layout.schema] or rows.columns
        columns = {at: "`" + names[at].replace("`", "``") + "`" for at in positions_read(layout)}
        if layout.time_kind != "text":
            [at] = layout.positions("event_time")
            columns[at] = MICROS[dict(rows.dtypes)[names[at]]].format(columns[at])
        return rows.selectExpr("_metadata.file_path as file_id", *(f"{sql} as c{at}" for at, sql in columns.items()))

    def _detect_layout(self, path: str) -> Layout:
        """Return the layout of a remote file, from its first rows alone."""
        settings = self.settings.of_file(f"cdr_events/{path.rpartition('/')[2]}")
        java, (located, system) = self.session._jvm, self._path_and_file_system(path)
        assert java
        with closing(system.open(located)) as stream:
            if bytes(stream.readNBytes(4)) == b"PAR1":
                layout = event_files.parquet_layout(path, self._parquet_schema(path), settings)
                if layout.time_kind != "text":
                    return layout
                first = self.session.read.parquet(_escape_glob(path)).limit(SAMPLE_ROWS).toArrow()
                times = event_files.as_times(first.select(event_files.time_columns(layout)))
                return with_time_formats(path, layout, times, settings)
            stream.seek(0)
            codec = java.org.apache.hadoop.io.compress.CompressionCodecFactory(system.getConf()).getCodec(located)
            text = java.java.io.InputStreamReader(codec.createInputStream(stream) if codec else stream, "UTF-8")
            lines = java.java.io.BufferedReader(text).lines().limit(SAMPLE_ROWS)
            start = lines.collect(java.java.util.stream.Collectors.joining("\n")).encode()
        return event_files.delimited_layout(path, event_files.dialect(start, path, settings), settings)

    def _parquet_schema(self, path: str) -> pa.Schema:
        """Return a Parquet file's schema, with its times in nanoseconds as timestamps."""
        schema = self.session.read.parquet(_escape_glob(path)).limit(0).toArrow().schema
        session: Any = self.session
        hadoop, (located, system) = session._jvm.org.apache.parquet.hadoop, self._path_and_file_system(path)
        with closing(
            hadoop.ParquetFileReader.open(hadoop.util.HadoopInputFile.fromPath(located, system.getConf()))
        ) as file:
            declared = file.getFileMetaData().getSchema().toString()
        # Spark shows such a time as a number, and only the file's own schema says whether it is local.
        for name, is_instant in re.findall(r"int64 (.+?) \(TIMESTAMP\(NANOS,(true|false)\)\)", declared):
            if name in schema.names:
                kind = pa.timestamp("ns", "UTC" if is_instant == "true" else None)
                schema = schema.set(schema.get_field_index(name), pa.field(name, kind))
        return schema

    def _event_file_statuses(self, pattern: str) -> Iterator[Any]:
        """Yield Hadoop's status of each file under the pattern that may hold events."""
        path, system = self._path_and_file_system(pattern)
        waiting = list(system.globStatus(path) or [])
        while waiting:
            status = waiting.pop()
            name = status.getPath().getName()
            if name.startswith(("_", ".")) or event_files.is_plainly_not_events(name):
                continue
            if status.isDirectory():
                waiting += system.listStatus(status.getPath())
            elif status.getLen():
                yield status

    def _path_and_file_system(self, path: str) -> tuple[Any, Any]:
        session: Any = self.session
        located = session._jvm.org.apache.hadoop.fs.Path(path)
        return located, located.getFileSystem(session._jsc.hadoopConfiguration())


def _escape_glob(path: str) -> str:
    return re.sub(r"([*?\[\]{}])", r"\\\1", path)


def _without_file_scheme(path: str) -> str:
    return re.sub(r"^file:/+", "/", path)
