"""Outlines for the report's maps."""

from collections import defaultdict
from itertools import islice
from typing import Any

import duckdb

from popledger.antimeridian import in_one_piece

# With more points, the report would be too large to mail.
MOST_POINTS = 60_000
MAP_WIDTH_PIXELS = 1500
# Very many areas have too many points however coarse they are, so the simplifying must end.
MOST_COARSENINGS = 6
# Of a degree: about ten metres.
DECIMALS = 4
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
    shapes = _read_shapes(build, areas)
    if not shapes:
        return {}
    rings = _simplify(shapes)
    return {area: _outline(shape, rings[area]) for area, shape in shapes.items()}


def _read_shapes(build: duckdb.DuckDBPyConnection, areas: set[str]) -> dict[str, Any]:
    """Return one shape for each of these areas that has a boundary, or areas inside it that have."""
    parts = defaultdict(list)
    for area, text in build.execute(SHAPES, [[*areas, ""]]).fetchall():
        parts[area].append(text)
    if not parts:
        return {}
    import shapely

    # All at once, so that every area is drawn on the same side of the antimeridian.
    texts = [text for each in parts.values() for text in each]
    polygons = iter(in_one_piece(shapely.from_wkt(texts, on_invalid="ignore")))
    shapes = {
        area: shapely.union_all(shapely.make_valid(list(islice(polygons, len(each))))) for area, each in parts.items()
    }
    return {area: shape for area, shape in shapes.items() if shape.area > 0}


def _simplify(shapes: dict[str, Any]) -> dict[str, list[Any]]:
    """Return each area's rings, with no more detail than the map can show."""
    import shapely

    west, south, east, north = shapely.total_bounds(list(shapes.values()))
    # About a pixel at first, and coarser if the file would grow too large.
    tolerance = max(east - west, north - south) / MAP_WIDTH_PIXELS
    for _ in range(MOST_COARSENINGS):
        rings = {area: _visible_rings(shapely.simplify(shape, tolerance), tolerance) for area, shape in shapes.items()}
        if sum(len(ring) for each in rings.values() for ring in each) <= MOST_POINTS:
            break
        tolerance *= 2
    return rings


def _outline(shape: Any, rings: list[Any]) -> dict[str, Any]:
    import shapely

    longitudes: list[float | None] = []
    latitudes: list[float | None] = []
    for ring in rings:
        longitudes += [*ring[:, 0].tolist(), None]
        latitudes += [*ring[:, 1].tolist(), None]
    [point] = shapely.get_coordinates(shape.representative_point()).round(DECIMALS).tolist()
    return {"point": point, "x": longitudes, "y": latitudes}


def _visible_rings(shape: Any, tolerance: float) -> list[Any]:
    """Return the coordinates of its largest ring, and of the others that are no specks or slivers."""
    import shapely

    rings = shapely.get_rings(shapely.get_parts(shapely.get_parts(shape)))
    sizes = shapely.area(shapely.polygons(rings))
    return [
        shapely.get_coordinates(ring).round(DECIMALS)
        for ring in rings[sizes >= min(LEAST_RING_PIXELS * tolerance**2, sizes.max())]
    ]
