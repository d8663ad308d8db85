"""The tidy table that one file is read as."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from popledger.intake.data_folder import Inputs, read_one_file
from popledger.intake.spec.tables import TABLES
from popledger.intake.values.ages import parse_age

# Labels that are no age, such as `unknown`, sort last.
AFTER_EVERY_AGE = 999


@dataclass(frozen=True)
class Inspection:
    # The input tables that the file gives, of which the first is shown.
    names: list[str]
    inputs: Inputs

    def rows(self) -> pa.Table:
        """Return the table in the order of its key. Of call records, only the first, with subscribers numbered."""
        if self.inputs.event_files:
            from popledger.call_records.preview import first_events

            return first_events(self.inputs.event_files[0], self.inputs.settings.value("mobility.timezone"))
        table = TABLES[self.names[0]]
        rows = self.inputs.tables[table.name].select(list(table.columns))
        return rows.take(_sort_indices(rows, table.key))


def inspect_file(path: Path, table_name: str | None) -> Inspection:
    return Inspection(*read_one_file(path, table_name))


def _sort_indices(rows: pa.Table, key: list[str]) -> NDArray[np.intp]:
    """Return the positions that sort the rows by their key, with ages as numbers, whatever the file's layout."""
    return np.lexsort([_ranks(rows[name], is_age=name == "age") for name in reversed(key)])


def _ranks(column: pa.ChunkedArray, is_age: bool) -> NDArray[Any]:
    """Return each row's place among the distinct values. Small whole numbers sort ten times as fast as text."""
    encoded = column.combine_chunks().dictionary_encode()
    labels = encoded.dictionary
    order = pc.sort_indices(pa.array(map(_first_age, labels.to_pylist()), pa.int32()) if is_age else labels)
    # Blanks come last.
    ranks = np.append(np.argsort(order), len(labels)).astype(np.min_scalar_type(len(labels)))
    codes: NDArray[np.int32] = encoded.indices.fill_null(len(labels)).to_numpy()
    return ranks[codes]


def _first_age(label: str) -> int:
    age = parse_age(label)
    return age[0] if age else AFTER_EVERY_AGE
