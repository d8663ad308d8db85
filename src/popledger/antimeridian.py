"""Outlines that reach across the meridian of 180 degrees, as those of Fiji, Russia and Alaska do."""

from typing import Any

import numpy as np

HALF_TURN, TURN = 180, 360


def cut_at_antimeridian(shape: Any) -> Any:
    """Return a polygon that crosses 180° as parts on either side, within -180 to 180 (RFC 7946, section 3.1.9)."""
    import shapely

    west, _, east, _ = shape.bounds
    is_polygon = shapely.get_dimensions(shape) == 2
    is_clear_of_it = east - west <= HALF_TURN and east <= HALF_TURN
    if not is_polygon or is_clear_of_it:
        return shape
    parts = shapely.get_parts(shape)
    if east <= HALF_TURN and not any(map(_has_edge_across_antimeridian, parts)):
        return shape
    pieces = []
    for part in parts:
        whole = shapely.make_valid(_with_longitudes_0_to_360(part) if _has_edge_across_antimeridian(part) else part)
        # What lies beyond 180 is moved a whole turn to the west.
        for shift in (0, TURN):
            piece = whole.intersection(shapely.box(shift - HALF_TURN, -90, shift + HALF_TURN, 90))
            pieces += [shapely.affinity.translate(each, -shift) for each in shapely.get_parts(piece) if each.area]
    return shapely.union_all(pieces)


def in_one_piece(shapes: Any) -> Any:
    """Return the shapes for drawing: with longitudes from 0 to 360 if they then fit in half of the world."""
    import shapely

    longitudes = shapely.get_coordinates(shapes)[:, 0]
    is_split = len(longitudes) and np.ptp(longitudes) > HALF_TURN >= np.ptp(longitudes % TURN)
    return _with_longitudes_0_to_360(shapes) if is_split else shapes


def _has_edge_across_antimeridian(polygon: Any) -> bool:
    """Whether an edge spans over half the world, other than from -180 to 180 as Antarctica's along the pole does."""
    import shapely

    steps = np.abs(np.diff(shapely.get_coordinates(shapely.get_rings(polygon)[:1])[:, 0]))
    return bool(((steps > HALF_TURN) & (steps < TURN)).any())


def _with_longitudes_0_to_360(shapes: Any) -> Any:
    import shapely

    return shapely.transform(shapes, lambda x, y: (x % TURN, y), interleaved=False)
