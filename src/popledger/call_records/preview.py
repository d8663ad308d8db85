"""The first rows of a file of call records, as the engine reads them."""

import tempfile
from contextlib import closing
from pathlib import Path

import duckdb
import pyarrow as pa

from popledger.call_records.clock import Clock
from popledger.call_records.duckdb_engine import DIALECT, errors_without_rows, raw_sql
from popledger.call_records.lines import scan_lines
from popledger.call_records.reading import records_sql
from popledger.call_records.unpacking import unpacked
from popledger.intake.events.layout import EventFile
from popledger.warehouse.folder import CONFIG

MOST_ROWS = 1000


def first_events(file: EventFile, zone: str) -> pa.Table:
    """Return a file's first events, with a number in place of each subscriber's identifier. Unreadable is null."""
    with (
        unpacked([file], Path(tempfile.gettempdir())) as [file],
        closing(duckdb.connect(config={**CONFIG})) as connection,
        errors_without_rows([file]),
    ):
        scan_lines(file)
        records = records_sql({file.layout: raw_sql([file])}, Clock.of(zone), DIALECT)
        query = f"""select subscriber_id, cast(make_timestamp(local_micros) as varchar) as event_time, cell_id
            from ({records}) limit {MOST_ROWS}"""
        rows = connection.sql(query).to_arrow_table()
    return rows.set_column(0, "subscriber_number", rows["subscriber_id"].combine_chunks().dictionary_encode().indices)
