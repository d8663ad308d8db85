"""`popledger inspect`: the tidy table that a file is read as."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from popledger.inspection import inspect_file
from popledger.intake.refusal import RefusedError
from popledger.intake.remedies import as_entry
from popledger.intake.spec.tables import TABLES
from popledger.intake.summary import summary_of
from popledger.progress import say


def print_inspection(path: Path, table_name: str | None, as_draft: bool) -> None:
    """Print a file's tidy table, or with `as_draft` its entry for popledger.yml, and say how it was read."""
    try:
        found = inspect_file(path, table_name)
    except RefusedError as error:
        if as_draft:
            print(as_entry(error.file_name, error.draft), end="")
        raise
    names, inputs = found.names, found.inputs
    if names[0] in TABLES:
        for heading, line in summary_of(TABLES[names[0]], inputs).items():
            say(f"{heading + ':':<10} {line}")
    for note in inputs.notes:
        say(f"note: {note}")
    if len(names) > 1:
        say(f"note: it also holds {', '.join(names[1:])}; only {names[0]} is shown.")
    if as_draft:
        print(*(as_entry(name, draft) for name, draft in inputs.drafts.items()), end="")
    elif inputs.event_files:
        events = found.rows()
        _print_csv(events)
        if time_formats := inputs.event_files[0].layout.time_formats:
            say(f"Its usual time_format is {time_formats[0].replace('%n', '%f')}")
        say(f"The first {len(events):,} events, in local time, with subscribers numbered. A blank is unreadable.")
    else:
        _print_csv(found.rows())


def _print_csv(rows: pa.Table) -> None:
    # Arrow's own writer would put every text in quotation marks, and that of pandas is slow.
    print(",".join(rows.column_names))
    batches = [batch for batch in rows.to_batches(max_chunksize=200_000) if len(batch)]
    with ThreadPoolExecutor(pa.cpu_count()) as threads:
        for lines in threads.map(_as_csv_lines, batches):
            print(lines)


def _as_csv_lines(batch: pa.RecordBatch) -> str:
    lines = pc.binary_join_element_wise(*map(_as_csv_cells, batch.columns), ",")
    return str(pc.binary_join(pa.ListArray.from_arrays([0, len(lines)], lines), "\n")[0].as_py())


def _as_csv_cells(column: pa.Array) -> pa.Array:
    """Return the values as text, in quotation marks only where CSV needs them."""
    encoded = column.dictionary_encode()  # so that each value is written and quoted once
    # Arrow writes a whole number without a decimal point, and a flag as true or false.
    distinct = encoded.dictionary.cast(pa.string())
    quoted = pc.binary_join_element_wise('"', pc.replace_substring(distinct, '"', '""'), '"', "")
    needs_quotes = pc.match_substring_regex(distinct, '[",\r\n]')
    return pc.if_else(needs_quotes, quoted, distinct).take(encoded.indices).fill_null("")
