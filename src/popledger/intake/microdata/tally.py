"""Sums over batches, in memory that grows with the number of cells and not of people."""

from dataclasses import dataclass, field

import pandas as pd
import pyarrow as pa

# Below this many, the sums of batches take too little memory to be worth merging.
FEW_CELLS = 200_000


@dataclass
class Tally:
    keys: list[str]
    parts: list[pa.Table] = field(default_factory=list)

    def add(self, **columns: pa.Array) -> None:
        """Sum the columns that are not keys. Rows with a null are left out."""
        self.parts.append(self._summed(pa.table(columns).drop_null()))
        if sum(map(len, self.parts[1:])) > max(len(self.parts[0]), FEW_CELLS):
            self.parts = [self._summed(pa.concat_tables(self.parts))]

    def total(self) -> pd.DataFrame:
        cells = self._summed(pa.concat_tables(self.parts)).sort_by([(key, "ascending") for key in self.keys])
        return pd.DataFrame(cells.to_pandas())

    def _summed(self, rows: pa.Table) -> pa.Table:
        values = [name for name in rows.column_names if name not in self.keys]
        # One thread adds in one order, so that a load gives the same digits every time.
        sums = rows.group_by(self.keys, use_threads=False).aggregate([(name, "sum") for name in values])
        return pa.table({key: sums[key] for key in self.keys} | {name: sums[f"{name}_sum"] for name in values})
