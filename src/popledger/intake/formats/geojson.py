"""GeoJSON: the properties and the shape of each feature."""

import json
import re
from typing import Any, NamedTuple

from popledger.errors import InputError, listed
from popledger.intake.formats.sheet import Sheet

NAME = "GeoJSON"


class Features(NamedTuple):
    properties: Sheet  # under a row of headings
    shapes: list[Any]
    projection: str | None


def is_geojson(text: bytes) -> bool:
    return re.search(rb'"type"\s*:\s*"Feature(Collection)?"', text) is not None


def read_geojson(text: bytes, name: str, notes: list[str]) -> Sheet:
    """Return the properties, for a file that holds a table in them."""
    return read_features(text, name, notes).properties


def read_features(text: bytes, name: str, notes: list[str]) -> Features:
    import shapely

    try:
        document = json.loads(text)
        features = [document] if document["type"] == "Feature" else document["features"]
        properties = [{"id": feature.get("id")} | (feature.get("properties") or {}) for feature in features]
        # The standard now has degrees alone, but GIS programs still declare other projections.
        declared = (document.get("crs") or {}).get("properties") or {}
        projection = declared.get("name") or declared.get("code")
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise InputError(f"{name} is not valid GeoJSON ({error}).") from None
    shapes = []
    for number, feature in enumerate(features, start=1):
        try:
            shapes.append(shapely.geometry.shape(feature["geometry"]) if feature.get("geometry") else None)
        except (ValueError, KeyError, TypeError, AttributeError, IndexError, shapely.errors.ShapelyError) as error:
            raise InputError(f"{name}, feature {number}: its geometry cannot be read ({error}).") from None
    plain = [{key: value for key, value in each.items() if isinstance(value, str | int | float)} for each in properties]
    headings = list(dict.fromkeys(key for each in plain for key in each))
    if nested := {key: None for each in properties for key, value in each.items() if isinstance(value, dict | list)}:
        notes.append(f"{name}: properties that hold lists or records are not read: {listed(list(nested))}.")
    rows = [headings, *(list(map(each.get, headings)) for each in plain)]
    return Features(Sheet.of_rows(NAME, rows, first_row=0), shapes, projection and str(projection))
