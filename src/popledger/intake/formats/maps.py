"""Shapefiles, also zipped, GeoPackages and GeoJSON, as layers of outlines in degrees of WGS 84."""

import tempfile
import warnings
import zipfile
import zlib
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

import numpy as np

from popledger.antimeridian import cut_at_antimeridian
from popledger.errors import InputError, listed
from popledger.intake.formats import limits, stem_and_suffix
from popledger.intake.formats.dialect import open_plain
from popledger.intake.formats.geojson import Features, is_geojson, read_features
from popledger.intake.formats.shapefile_text import shapefile_encoding
from popledger.intake.formats.sheet import Sheet
from popledger.intake.formats.text import decode
from popledger.intake.values.cells import fold, text_of

# GDAL opens a file as whatever its content is, also as a pointer to other files, so the content is checked first.
KINDS = {".shp": ("shapefile", b"\x00\x00\x27\x0a"), ".gpkg": ("GeoPackage", b"SQLite format 3\x00")}
MAP_SUFFIXES = (*KINDS, ".geojson")
SIDECAR_SUFFIXES = {".dbf", ".shx", ".prj", ".cpg", ".sbn", ".sbx", ".qix", ".qpj", ".qmd", ".shp.xml"}
# Longitudes may run from 0 to 360, and rounding may put a pole a little beyond 90.
MOST_DEGREES = (360, 90.001)
BLOCK_BYTES = 16 << 20
DAMAGED = (OSError, EOFError, zlib.error, zipfile.BadZipFile)


@dataclass(frozen=True)
class MapLayer:
    file_name: str
    place: str  # the file, and the layer if it has several
    properties: dict[str, list[str]]
    outlines: list[str | None]  # well-known text


def is_map(path: Path) -> bool:
    suffix = stem_and_suffix(path)[1]
    with suppress(*DAMAGED):
        if suffix == ".zip":
            with zipfile.ZipFile(path) as archive:
                return any(each.filename.lower().endswith(MAP_SUFFIXES) for each in _members(archive))
        if suffix in (".json", ".txt") and b"{" in _content(path, 64):
            # Without its zeros, the UTF-16 of these words is their UTF-8.
            return is_geojson(_content(path, limits.MOST_BYTES).replace(b"\x00", b""))
    return suffix in MAP_SUFFIXES


def read_map(path: Path, name: str, wanted: list[str], encoding: str | None, notes: list[str]) -> list[MapLayer]:
    """Return the layers that are `wanted` by name, or else those of polygons."""
    limits.refuse_beyond(limits.MOST_BYTES, path.stat().st_size, name, "its size in bytes")
    with tempfile.TemporaryDirectory() as scratch:
        try:
            paths = _unzipped(path, name, Path(scratch), notes) if path.suffix.lower() == ".zip" else [path]
            layers = {title: layer for each in paths for title, layer in _layers(each, name, encoding, notes).items()}
        except (*DAMAGED, RuntimeError) as error:
            raise InputError(f"{name} is damaged or cut short, or needs a password ({error}).") from None
    if missing := [title for title in wanted if fold(title) not in map(fold, layers)]:
        raise InputError(f"{name} has no layer {missing[0]!r}, only {listed(list(layers))}.")
    chosen = [title for title in layers if fold(title) in map(fold, wanted)] or [
        title
        for title, layer in layers.items()
        if layer.shapes and (len(layers) == 1 or any(shape and shape.area for shape in layer.shapes))
    ]
    if len(layers) > 1 and (left := [title for title in layers if title not in chosen]):
        notes.append(f"{name}: layers that are not used: {listed(left)}.")
    places = {title: f"{name}, layer {title}" if len(layers) > 1 else name for title in chosen}
    return [
        MapLayer(name, place, _as_text(layers[title].properties), _outlines(layers[title], place))
        for title, place in places.items()
    ]


def _content(path: Path, most_bytes: int) -> bytes:
    blocks: list[bytes] = []
    with open_plain(path) as file:
        # Asked for at once, all of `most_bytes` would be set aside in memory.
        while most_bytes > 0 and (block := file.read(min(most_bytes, BLOCK_BYTES))):
            blocks.append(block)
            most_bytes -= len(block)
    return b"".join(blocks)


def _members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    return [each for each in archive.infolist() if not PurePosixPath(each.filename).name.startswith(".")]


def _unzipped(path: Path, name: str, folder: Path, notes: list[str]) -> list[Path]:
    suffixes = (*MAP_SUFFIXES, *SIDECAR_SUFFIXES)
    with zipfile.ZipFile(path) as archive:
        members = [each for each in _members(archive) if each.filename.lower().endswith(suffixes)]
        size = sum(each.file_size for each in members)
        limits.refuse_beyond(limits.MOST_BYTES, size, name, "its decompressed size")
        paths = [Path(archive.extract(each, folder)) for each in members]
        if others := [each.filename for each in _members(archive) if each not in members and not each.is_dir()]:
            notes.append(f"{name}: only its maps are read, and not {listed(others)}.")
    return [each for each in paths if each.suffix.lower() in MAP_SUFFIXES]


def _layers(path: Path, name: str, encoding: str | None, notes: list[str]) -> dict[str, Features]:
    if path.suffix.lower() not in KINDS:
        content = _content(path, limits.MOST_BYTES + 1)
        limits.refuse_beyond(limits.MOST_BYTES, len(content), name, "its decompressed size")
        return {path.stem: read_features(decode(content, name, encoding, notes), name, notes)}
    import pyogrio

    kind, mark = KINDS[path.suffix.lower()]
    with path.open("rb") as file:
        if file.read(len(mark)) != mark:
            raise InputError(f"{name} is not a {kind}, whatever its name. Download or export it again.")
    beside = {each.suffix.lower() for each in path.parent.iterdir() if each.stem == path.stem}
    if kind == "shapefile" and (lacking := sorted({".dbf", ".shx"} - beside)):
        raise InputError(f"{name}: a shapefile is several files. Put {path.stem}{lacking[0]} beside it.")
    try:
        with warnings.catch_warnings(action="ignore"):
            kinds = dict(pyogrio.list_layers(path.absolute()).tolist())
            found = {title: _gdal_layer(path, title, name, encoding, notes) for title in kinds if kinds[title]}
    except (RuntimeError, ValueError) as error:
        raise InputError(f"{name} cannot be read as a {kind} ({error}). Download or export it again.") from None
    if not found:
        raise InputError(f"{name} is a {kind} with no layer of shapes.")
    if tables := [title for title in kinds if title not in found]:
        notes.append(f"{name}: tables with no shapes are not read: {listed(tables)}.")
    return found


def _gdal_layer(path: Path, title: str, name: str, encoding: str | None, notes: list[str]) -> Features:
    import pyogrio.raw
    import shapely

    is_shapefile = path.suffix.lower() == ".shp"
    # Latin-1 keeps every byte as it is, for the right code page to be found from all the text.
    about, _, shapes, columns = pyogrio.raw.read(
        path.absolute(), layer=title, encoding="ISO-8859-1" if is_shapefile else None, force_2d=True
    )
    rows = [list(about["fields"]), *map(list, zip(*(column.tolist() for column in columns), strict=True))]
    if is_shapefile:
        raw = {cell: cell.encode("latin-1") for row in rows for cell in row if isinstance(cell, str)}
        encoding = encoding or shapefile_encoding(path, list(raw.values()), name, notes)
        rows = [
            [raw[cell].decode(encoding, "replace") if isinstance(cell, str) else cell for cell in row] for row in rows
        ]
    return Features(Sheet.of_rows(title, rows), list(shapely.from_wkb(shapes, on_invalid="fix")), about["crs"])


def _as_text(properties: Sheet) -> dict[str, list[str]]:
    columns = ([text_of(column[row]) for row in range(len(properties))] for column in properties.columns)
    return {heading: cells for heading, *cells in columns}


def _outlines(features: Features, place: str) -> list[str | None]:
    import pyproj
    import shapely

    shapes = shapely.force_2d(np.array(features.shapes, object))
    if features.projection:
        try:
            to_degrees = pyproj.Transformer.from_crs(features.projection, "OGC:CRS84", always_xy=True)
        except pyproj.exceptions.ProjError:
            raise InputError(f"{place}: its projection is not known. Export it in WGS 84.") from None
        shapes = shapely.transform(shapes, to_degrees.transform, interleaved=False)
    is_outside = (np.abs(shapely.bounds(shapes)) > MOST_DEGREES * 2).any(axis=1)
    if is_outside.any():
        cause = "do not fit its projection" if features.projection else "are not degrees, and it declares no projection"
        raise InputError(
            f"{place}, feature {is_outside.argmax() + 1}: its coordinates {cause}. "
            "Export it in WGS 84, or put a shapefile's own .prj beside it."
        )
    return [shapely.to_wkt(cut_at_antimeridian(shape)) if shape else None for shape in shapes]
