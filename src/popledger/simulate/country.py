"""The areas of the simulated country: eight regions of three districts."""

from typing import Any

import numpy as np
import pandas as pd

from popledger.methods.arrays import Floats

COUNTRY = "Simland"
REGION_COUNT, DISTRICTS_IN_REGION = 8, 3
REGIONS = np.array([f"Sim {letter}" for letter in "ABCDEFGH"]).repeat(DISTRICTS_IN_REGION)
DISTRICTS = np.array([f"{region}{at % DISTRICTS_IN_REGION + 1}" for at, region in enumerate(REGIONS)])
# The first regions draw the most migrants, and in each the first district, which is its town.
IS_URBAN = np.arange(len(DISTRICTS)) % DISTRICTS_IN_REGION == 0
PULL = np.geomspace(4, 1, REGION_COUNT).repeat(DISTRICTS_IN_REGION) * np.where(IS_URBAN, 2, 1)
DISTRICT_DEGREES = 0.5


def areas() -> pd.DataFrame:
    rows = [
        (COUNTRY, "country", None),
        *((region, "region", COUNTRY) for region in REGIONS[::DISTRICTS_IN_REGION]),
        *((district, "district", region) for district, region in zip(DISTRICTS, REGIONS, strict=True)),
    ]
    return pd.DataFrame(rows, columns=["area_id", "level", "parent_id"])


def boundaries() -> dict[str, Any]:
    """Return GeoJSON in which each district is a square, in the open ocean."""
    features = []
    for name, corner in zip(DISTRICTS, _corners(), strict=True):
        ring = corner + DISTRICT_DEGREES * np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])
        geometry = {"type": "Polygon", "coordinates": [ring.tolist()]}
        features.append({"type": "Feature", "properties": {"area_id": name}, "geometry": geometry})
    return {"type": "FeatureCollection", "features": features}


def points_in_districts(count: int, random: np.random.RandomState) -> pd.DataFrame:
    """Return `count` random points in each district in turn, none on a border."""
    corners = _corners().repeat(count, axis=0)
    points = corners + DISTRICT_DEGREES * random.uniform(0.05, 0.95, corners.shape)
    return pd.DataFrame(points.round(4), columns=["longitude", "latitude"])


def _corners() -> Floats:
    """Return the longitude and latitude of each district's south-west corner, with two regions to a row."""
    rows, columns = np.divmod(np.arange(len(DISTRICTS)), 2 * DISTRICTS_IN_REGION)
    return np.asarray(np.column_stack([columns, -rows]) * DISTRICT_DEGREES + (-20, -10))
