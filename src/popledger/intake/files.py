"""One CSV file in the input layout, as an input table."""

import csv
from pathlib import Path

import pandas as pd
import pyarrow as pa

from popledger.errors import InputError, did_you_mean
from popledger.intake.cells import fold
from popledger.intake.columns import parse_columns
from popledger.intake.tables import Table


def read_file(path: Path, name: str, table: Table, notes: list[str]) -> pa.Table:
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            header, *rows = list(csv.reader(file)) or [[]]
    except (UnicodeDecodeError, csv.Error) as error:
        raise InputError(f"{name}: not a UTF-8 CSV file ({error}).") from None
    numbered = {number: row for number, row in enumerate(rows, start=2) if any(row)}
    for number, row in numbered.items():
        if len(row) != len(header):
            raise InputError(f"{name}, row {number}: {len(row)} cells under {len(header)} column names.")
    names = [fold(cell).replace(" ", "_") for cell in header]
    cells = pd.DataFrame(list(numbered.values()), index=list(numbered), columns=names, dtype=object)
    for column in table.columns.values():
        if column.name in names or not column.is_required:
            continue
        if not column.from_name:
            raise InputError(f"{name}: there is no column {column.name}.{did_you_mean(column.name, names)}")
        cells[column.name] = path.stem
        notes.append(f"{name} has no column {column.name}, so its rows take {path.stem} from its name.")
    return parse_columns(cells.filter(list(table.columns)).astype("category"), table, name)
