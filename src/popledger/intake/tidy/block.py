"""One cell for each column and row of an input table, not yet parsed."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from popledger.intake.layout.figures import Figures
from popledger.intake.roles.places import Level
from popledger.intake.values.cells import Cells, first_rows, group_codes


@dataclass
class Block:
    rows: NDArray[np.int64]  # in the sheet
    sheets: Cells
    columns: dict[str, Cells]
    headings: dict[str, Cells]
    levels: list[Level] = field(default_factory=list)  # the widest first
    scales: NDArray[np.float64] | None = None
    decimal_mark: str | None = None


def block_of(figures: Figures, levels: list[Level], value: str | None) -> Block:
    """`value` is the column that the figures go to, unless an axis says that of each."""
    axes = [axis for axis in figures.axes if axis.role and axis.role not in ("area_id", "figure")]
    columns = {str(axis.role): axis.labels for axis in axes}
    headings = {str(axis.role): Cells.constant(axis.name, len(figures)) for axis in axes}
    measures = figures.axis_of("figure")
    if measures is None:
        of_value = ({value: figures.cells}, {value: figures.columns}) if value else ({}, {})
        columns, headings = columns | of_value[0], headings | of_value[1]
        return Block(figures.rows, figures.sheets, columns, headings, levels, figures.scales, figures.decimal_mark)
    # Figures with the same labels share a row. Repeats get rows of their own, for the check on keys to find.
    same = group_codes([figures.sheets, *columns.values(), *(level.areas for level in levels)])
    repeat = pd.DataFrame({"same": same, "measure": measures.labels.codes}).groupby(["same", "measure"]).cumcount()
    row_of = pd.factorize(same * (repeat.max() + 1) + repeat.to_numpy())[0]
    firsts = first_rows(row_of)
    block = Block(
        figures.rows[firsts],
        figures.sheets.take(firsts),
        {name: cells.take(firsts) for name, cells in columns.items()},
        {name: cells.take(firsts) for name, cells in headings.items()},
        [Level(level.name, level.areas.take(firsts)) for level in levels],
    )
    for measure in map(str, measures.labels.values):
        positions = np.flatnonzero(measures.labels.is_among({measure}))
        source = np.full(len(firsts), -1)
        source[row_of[positions]] = positions
        block.columns[measure] = figures.cells.take(source).put(source < 0, "")
        block.headings[measure] = figures.columns.take(source)
    return block
