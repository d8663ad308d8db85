"""Outlines for the report's maps."""

from collections import defaultdict
from typing import Any

import duckdb

MOST_POINTS = 60_000

# An area without a boundary of its own is made of those inside it.
SHAPES = """
    select ancestor_id, geometry
    from popledger_steps.int_geography__ancestry inner join dim_area_boundary using (area_id)
    where ancestor_id in (select unnest($1))
    qualify distance = 0 or min(distance) over (partition by ancestor_id) > 0"""


def outlines(build: duckdb.DuckDBPyConnection, areas: set[str]) -> dict[str, Any]:
    """Return each area's rings as longitudes and latitudes with a null after each ring, and a point inside it."""
    parts = defaultdict(list)
    for area, text in build.execute(SHAPES, [[*areas, ""]]).fetchall():
        parts[area].append(text)
    if not parts:
        return {}
    import shapely

    joined = (
        shapely.union_all(shapely.make_valid(shapely.from_wkt(each, on_invalid="ignore"))) for each in parts.values()
    )
    shapes = {area: shape for area, shape in zip(parts, joined, strict=True) if shape.area > 0}
    if not shapes:
        return {}
    west, south, east, north = shapely.total_bounds(list(shapes.values()))
    # About a pixel at first, and coarser if the file would grow too large.
    tolerance = max(east - west, north - south) / 1500
    for _ in range(6):
        rings = {area: _rings(shapely.simplify(shape, tolerance), tolerance) for area, shape in shapes.items()}
        if sum(len(ring) for each in rings.values() for ring in each) <= MOST_POINTS:
            break
        tolerance *= 2
    return {
        area: {
            "point": shapely.get_coordinates(shapes[area].representative_point())[0].round(4).tolist(),
            **{
                name: [value for ring in rings[area] for value in [*ring[:, at].tolist(), None]]
                for at, name in enumerate("xy")
            },
        }
        for area in shapes
    }


def _rings(shape: Any, tolerance: float) -> list[Any]:
    """Leave out the specks and the slivers between joined areas, but never an area's largest part."""
    import shapely

    rings = shapely.get_rings(shapely.get_parts(shapely.get_parts(shape)))
    sizes = shapely.area(shapely.polygons(rings))
    return [shapely.get_coordinates(ring).round(4) for ring in rings[sizes >= min(25 * tolerance**2, sizes.max())]]
