"""Gives each cell its area and place, for spans of days that do not overlap."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.call_records.engine import SOURCES
from popledger.errors import InputError, did_you_mean
from popledger.intake.data_folder import Inputs

KM_PER_DEGREE = 111.2
# The day number on which a cell with no stated end ends: later than any event.
NO_END = 10**6
# Shapely refuses a search distance of zero.
LEAST_REACH_DEGREES = 1e-9


def place_cells(inputs: Inputs) -> pd.DataFrame:
    """Return the rows of cdr_cells, with the area_id of those that could be placed, and how."""
    cells = inputs.tables["cdr_cells"].to_pandas().astype({"area_id": object})
    areas = inputs.tables["areas"].to_pandas().drop_duplicates("area_id").set_index("area_id")
    cells["placement"] = np.where(cells["area_id"].notna(), "given", "unplaced")
    to_locate = cells[cells["area_id"].isna()].dropna(subset=["longitude", "latitude"])
    if len(to_locate):
        shapes = inputs.tables["boundaries"].to_pandas().dropna(subset="geometry")
        if shapes.empty:
            file_name = to_locate["source_file"].iloc[0]
            raise InputError(f"{file_name} places cells by coordinates. Add a file of boundaries.")
        ancestors = {above for area in shapes["area_id"] for above in _area_and_ancestors(area, areas)[1:]}
        reach = float(inputs.settings.value("mobility.max_cell_distance_km")) / KM_PER_DEGREE
        found = _areas_by_coordinates(to_locate, shapes[~shapes["area_id"].isin(ancestors)], reach)
        cells.loc[found.index, ["area_id", "placement"]] = found
    if level := inputs.settings.value("mobility.level"):
        cells["area_id"] = cells["area_id"].map(_ancestors_at_level(cells["area_id"].dropna().unique(), level, areas))
    return pd.DataFrame(cells)


def cell_spans(cells: pd.DataFrame) -> pa.Table:
    """Return the days for which each cell stood in each place and area, as the source `cells`."""

    def day_numbers(name: str) -> "pd.Series[Any]":
        return (pd.to_datetime(cells[name]) - pd.Timestamp(0)).dt.days

    spans = cells.assign(
        first_day=day_numbers("valid_from").fillna(0),
        end_day=day_numbers("valid_to").fillna(day_numbers("last_day") + 1).fillna(NO_END),
    ).sort_values(["cell_id", "first_day", "end_day", "area_id"])
    # A later version of a cell ends the one before.
    spans["end_day"] = np.fmin(spans["end_day"], spans.groupby("cell_id")["first_day"].shift(-1))
    spans = spans[spans["area_id"].notna() & (spans["first_day"] < spans["end_day"])]
    # A cluster lies in the area that has most of its cells.
    sizes = spans.groupby(["cluster_id", "area_id"]).size().sort_values(ascending=False, kind="stable")
    cluster_areas = sizes.reset_index().drop_duplicates("cluster_id").set_index("cluster_id")["area_id"]
    spans = spans.assign(
        cell_rank=np.arange(len(spans)),
        place_id=spans["cluster_id"].fillna(""),
        area_id=spans["cluster_id"].map(cluster_areas.to_dict()).astype(object).fillna(spans["area_id"]),
    )
    return pa.Table.from_pandas(spans[SOURCES["cells"].names], preserve_index=False).cast(SOURCES["cells"])


def _ancestors_at_level(area_ids: Iterable[str], level: str, areas: pd.DataFrame) -> dict[str, str]:
    """Return the area of this level that each area lies in, or the area itself if there is none."""
    levels = areas["level"].dropna().str.casefold()
    if level.casefold() not in set(levels):
        raise InputError(f"popledger.yml: no area has the mobility.level {level!r}.{did_you_mean(level, levels)}")
    return {
        area: next((above for above in _area_and_ancestors(area, areas) if levels.get(above) == level.casefold()), area)
        for area in area_ids
    }


def _area_and_ancestors(area: str, areas: pd.DataFrame) -> list[str]:
    """Return the area, its parent, and so on to the top."""
    found = [area]
    while isinstance(parent := areas["parent_id"].get(found[-1]), str) and parent not in found:
        found.append(parent)
    return found


def _areas_by_coordinates(cells: pd.DataFrame, shapes: pd.DataFrame, reach_degrees: float) -> pd.DataFrame:
    """Return the smallest area that holds each cell, or else the nearest within reach, and which of the two it is."""
    import shapely

    outlines = shapely.make_valid(shapely.from_wkt(shapes["geometry"].to_numpy(), on_invalid="ignore"))
    tree, points = shapely.STRtree(outlines), shapely.points(cells["longitude"], cells["latitude"])
    # Boundaries are simplified, so a cell on a coast or a border may lie just outside them all.
    reach = max(reach_degrees, LEAST_REACH_DEGREES)
    (point_at, shape_at), distances = tree.query_nearest(points, reach, return_distance=True)
    matches = pd.DataFrame(
        {
            "size": shapely.area(outlines)[shape_at],
            "area_id": shapes["area_id"].to_numpy()[shape_at],
            "placement": np.where(distances > 0, "nearest", "inside"),
        },
        cells.index[point_at],
    ).sort_values(["size", "area_id"])
    return matches.loc[~matches.index.duplicated(), ["area_id", "placement"]]
