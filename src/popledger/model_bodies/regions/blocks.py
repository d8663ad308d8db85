"""The lists of projected people, as arrays again."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from popledger.methods.arrays import Floats
from popledger.model_bodies.frames import SEXES, groups_of
from popledger.model_bodies.regions.family import Layout

# An area, and whether only its remainder is meant.
Part = tuple[str, bool]


class Block(NamedTuple):
    """The years of one scenario that have the same age groups."""

    scenario_id: str
    layout: Layout
    people: dict[Part, Floats]  # year, sex, age group


def blocks_of(people: pa.Table, ages: pa.Table) -> Iterator[Block]:
    """Return the blocks of rows like those of int_projection__areas, without the rows for both sexes."""
    layouts = ages.select(["scenario_id", "year", "age_starts", "age_widths"]).to_pandas()
    layouts["layout"] = layouts["age_starts"].map(tuple)
    keys = people.drop_columns("person_counts").to_pandas().rename_axis("row").reset_index()
    for (scenario_id, starts), years in groups_of(layouts, "scenario_id", "layout"):
        rows = keys[(keys["scenario_id"] == scenario_id) & keys["year"].isin(years["year"])]
        if rows.empty:
            continue
        # `male` sorts after `female`.
        rows = rows.sort_values(["area_id", "is_remainder", "year", "sex"], ascending=[True, True, True, False])
        sexes, widths = [sex for sex in SEXES if sex in set(rows["sex"])], years["age_widths"].iloc[0]
        layout = Layout(np.unique(rows["year"]), sexes, np.array(starts, np.int64), np.array(widths, float))
        counts = pc.list_flatten(people["person_counts"].take(rows["row"].to_numpy())).to_numpy()
        parts = rows[["area_id", "is_remainder"]].drop_duplicates().itertuples(index=False, name=None)
        arrays = counts.reshape(-1, len(layout.years), len(sexes), len(starts))
        yield Block(scenario_id, layout, dict(zip(parts, arrays, strict=True)))
