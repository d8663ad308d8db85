"""The encodings of shapefiles, and outlines across the meridian of 180 degrees. All are invented."""

import io
import json
import zipfile

import duckdb
import numpy as np
import pyogrio.raw
import pytest
import shapely
from support import rows_of

from popledger.report.maps import outlines

WESTERN, POLISH = ["Cœur d’Or", "São Tomé"], ["Łęka", "Żarów"]  # noqa: RUF001
RUSSIAN = ["Верхняя долина", "Нижняя долина", "Приморский край"]


@pytest.fixture
def shapefile(read, tmp_path):
    def read_names(names, encoding, cpg=None, language=0, settings=""):
        # As Latin-1, each letter is written as the byte of its number.
        raw = np.array([name.encode(encoding).decode("latin-1") for name in names], object)
        shapes = np.array([shapely.box(at, 0, at + 1, 1).wkb for at in range(len(names))], object)
        options = {"geometry_type": "Polygon", "crs": "EPSG:4326", "encoding": "ISO-8859-1"}
        pyogrio.raw.write(tmp_path / "map.shp", shapes, [raw], ["name"], **options)
        (tmp_path / "map.cpg").unlink(missing_ok=True)
        table = bytearray((tmp_path / "map.dbf").read_bytes())
        table[29] = language
        inputs = read({"map.dbf": bytes(table)} | ({"map.cpg": cpg} if cpg else {}), settings)
        assert inputs.tables["boundaries"]["area_id"].to_pylist() == names
        return " ".join(inputs.notes)

    return read_names


@pytest.mark.parametrize(
    ("names", "encoding", "cpg", "language"),
    [
        (["São Tomé"], "cp850", "OEM 850", 0),
        (POLISH, "cp1250", "ANSI 1250\r\n", 0),
        (POLISH, "cp1250", "1250", 0x03),
        (POLISH, "iso8859-2", "88592", 0),
        (["臺北市"], "big5", "Big5", 0),
        (POLISH, "cp852", None, 0x64),
        (RUSSIAN, "cp866", None, 0x65),
        (POLISH, "utf-8", "1252", 0x57),
    ],
)
def test_a_declared_encoding_needs_no_note(shapefile, names, encoding, cpg, language):
    assert "`encoding`" not in shapefile(names, encoding, cpg, language)


@pytest.mark.parametrize("language", [0, 0x57])
@pytest.mark.parametrize(("names", "encoding"), [(WESTERN, "cp1252"), (RUSSIAN, "cp1251")])
def test_an_undeclared_encoding_is_found(shapefile, names, encoding, language):
    assert f"read as Windows-{encoding[2:]}" in shapefile(names, encoding, language=language)


@pytest.mark.parametrize("cpg", ["UTF-8", "System"])
def test_a_wrong_cpg_is_noted(shapefile, cpg):
    assert f"its .cpg file says '{cpg}'" in shapefile(WESTERN, "cp1252", cpg)


def test_the_setting_wins_over_the_cpg(shapefile):
    assert "`encoding`" not in shapefile(POLISH, "cp1250", "1252", settings="files: {map.shp: {encoding: cp1250}}")


def geojson(shape):
    return json.dumps({"type": "Feature", "properties": {"name": "Isle"}, "geometry": shape.__geo_interface__})


def test_a_table_zipped_with_a_map_is_named(read):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("isle.geojson", geojson(shapely.box(0, 0, 1, 1)))
        archive.writestr("people.csv", "area,population\nIsle,5\n")
    assert "map.zip: only its maps are read, and not people.csv." in read({"map.zip": file.getvalue()}).notes


ACROSS = shapely.MultiPolygon([shapely.box(179, -2, 180, -1), shapely.box(-180, -2, -178, -1)])
POLAR_CAP = shapely.Polygon([(-180, -90), (180, -90), (180, -70), (0, -60), (-180, -70)])


@pytest.mark.parametrize(
    ("given", "stored"),
    [
        (shapely.Polygon([(179, -2), (-178, -2), (-178, -1), (179, -1)]), ACROSS),
        (shapely.box(179, -2, 182, -1), ACROSS),
        (ACROSS, ACROSS),
        (shapely.box(190, 0, 191, 1), shapely.box(-170, 0, -169, 1)),
        (POLAR_CAP, POLAR_CAP),
    ],
)
def test_an_outline_is_stored_cut_at_180_degrees(read, given, stored):
    [(outline,)] = rows_of(read({"map.geojson": geojson(given)}), "boundaries", "geometry")
    assert shapely.from_wkt(outline).equals(stored)


def drawn_spans(shapes):
    with duckdb.connect() as build:
        build.execute("create table dim_area_boundary (area_id text, geometry text); create schema popledger_steps")
        build.executemany("insert into dim_area_boundary values (?, ?)", [(a, s.wkt) for a, s in shapes.items()])
        build.execute("""create view popledger_steps.int_geography__ancestry as
            select area_id, area_id as ancestor_id, 0 as distance from dim_area_boundary""")
        drawn = {area: [x for x in outline["x"] if x is not None] for area, outline in outlines(build, shapes).items()}
    return {area: (min(xs), max(xs)) for area, xs in drawn.items()}


def test_islands_across_180_degrees_are_drawn_side_by_side():
    shapes = {"W": shapely.box(177, -2, 179, -1), "M": ACROSS, "E": shapely.box(-178, -2, -177, -1)}
    assert drawn_spans(shapes) == {"W": (177, 179), "M": (179, 182), "E": (182, 183)}


def test_a_map_of_the_world_stays_as_it_is():
    spans = {"A": (-170, -60), "B": (-10, 40), "C": (60, 175)}
    assert drawn_spans({area: shapely.box(west, 0, east, 50) for area, (west, east) in spans.items()}) == spans
