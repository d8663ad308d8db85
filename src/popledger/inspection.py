"""The tidy table that one file is read as."""

from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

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


def _sort_indices(rows: pa.Table, key: list[str]) -> pa.Array:
    """Return the positions that sort the rows by their key, with ages as numbers, whatever the file's layout."""
    columns = {name: rows[name] for name in key}
    if "age" in key:
        labels = sorted(rows["age"].unique().to_pylist(), key=_first_age)
        columns["age"] = pc.index_in(rows["age"], pa.array(labels))
    return pc.sort_indices(pa.table(columns), [(name, "ascending") for name in key])


def _first_age(label: str) -> int:
    age = parse_age(label)
    return age[0] if age else AFTER_EVERY_AGE
