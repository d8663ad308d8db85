"""Outlines for the report's maps."""

from collections import defaultdict
from itertools import islice
from typing import Any

import duckdb

from popledger.antimeridian import in_one_piece

# With more points, the report would be too large to mail.
MOST_POINTS = 60_000
MAP_WIDTH_PIXELS = 1500
MOST_COARSENINGS = 6
# A ring smaller than five pixels square would show only as a speck.
LEAST_RING_PIXELS = 25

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

    drawn = iter(
        in_one_piece(shapely.from_wkt([text for each in parts.values() for text in each], on_invalid="ignore"))
    )
    joined = (shapely.union_all(shapely.make_valid(list(islice(drawn, len(each))))) for each in parts.values())
    shapes = {area: shape for area, shape in zip(parts, joined, strict=True) if shape.area > 0}
    if not shapes:
        return {}
    west, south, east, north = shapely.total_bounds(list(shapes.values()))
    # About a pixel at first, and coarser if the file would grow too large.
    tolerance = max(east - west, north - south) / MAP_WIDTH_PIXELS
    for _ in range(MOST_COARSENINGS):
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
    """Return the coordinates of its largest ring, and of the others that are no specks or slivers."""
    import shapely

    rings = shapely.get_rings(shapely.get_parts(shapely.get_parts(shape)))
    sizes = shapely.area(shapely.polygons(rings))
    return [
        shapely.get_coordinates(ring).round(4)
        for ring in rings[sizes >= min(LEAST_RING_PIXELS * tolerance**2, sizes.max())]
    ]
