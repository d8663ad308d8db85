"""`popledger inspect`: the tidy table that a file is read as."""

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
        _print(events := found.rows())
        for time_format in inputs.event_files[0].layout.time_formats[:1]:
            say(f"Its usual time_format is {time_format.replace('%n', '%f')}")
        say(f"The first {len(events):,} events, in local time, with subscribers numbered. A blank is unreadable.")
    else:
        _print(found.rows())


def _print(rows: pa.Table) -> None:
    """Print CSV. Arrow's own writer would put every text in quotation marks, and that of pandas is slow."""
    print(",".join(rows.column_names))
    for batch in rows.to_batches(max_chunksize=200_000):
        lines = pc.binary_join_element_wise(*map(_as_cells, batch.columns), ",")
        print("\n".join(lines.to_pylist()), end="\n" if len(lines) else "")


def _as_cells(column: pa.Array) -> pa.Array:
    # Arrow writes a whole number without a decimal point, and a flag as true or false.
    texts = column.cast(pa.string()).fill_null("").dictionary_encode()
    quoted = pc.binary_join_element_wise('"', pc.replace_substring(texts.dictionary, '"', '""'), '"', "")
    return pc.if_else(pc.match_substring_regex(texts.dictionary, '[",\r\n]'), quoted, texts.dictionary).take(
        texts.indices
    )
