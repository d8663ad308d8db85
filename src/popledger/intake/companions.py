"""Files that lie beside the data and are no inputs of their own: codebooks, parts of shapefiles, earlier exports."""

import zipfile
from contextlib import suppress
from pathlib import Path

import pandas as pd

from popledger.errors import listed
from popledger.export.file_names import DICTIONARY, plain_stem
from popledger.intake.formats.maps import SIDECAR_SUFFIXES
from popledger.intake.microdata.ddi import codebook_path
from popledger.intake.spec.settings import Settings

EXPORT_WORKBOOK = "popledger.xlsx"


def without_companions(files: dict[str, Path], settings: Settings, notes: list[str]) -> dict[str, Path]:
    codebooks = {codebook_path(path) for path in files.values() if path.suffix != ".xml"}
    shapefiles = {name.lower().removesuffix(".shp") for name in files if name.lower().endswith(".shp")}
    sidecars = {stem + suffix for stem in shapefiles for suffix in SIDECAR_SUFFIXES}
    exports = {each for path in files.values() for each in _exported_with(path)}
    exported = [name for name, path in files.items() if path in exports and not settings.of_file(name).table]
    if exported:
        notes.append(f"Not read, as `popledger export` wrote them: {listed(exported, 3)}.")
    return {
        name: path
        for name, path in files.items()
        if path not in codebooks and name.lower() not in sidecars and name not in exported
    }


def _exported_with(path: Path) -> list[Path]:
    """Return all the files of an export, if this is the one that lists them."""
    with suppress(ValueError, KeyError, OSError, zipfile.BadZipFile):
        if path.name == EXPORT_WORKBOOK:
            with zipfile.ZipFile(path) as book, book.open("xl/workbook.xml") as sheets:
                return [path] if f'name="{DICTIONARY}"'.encode() in sheets.read(1 << 20) else []
        if path.stem == DICTIONARY and path.suffix in (".csv", ".parquet"):
            rows = pd.read_csv(path, dtype=str) if path.suffix == ".csv" else pd.read_parquet(path)
            tables = rows[["schema_name", "table_name", "table_description"]]["table_name"].dropna()
            # The dictionaries of earlier versions do not name the files.
            stems = rows["file_stem"].dropna() if "file_stem" in rows else tables.map(plain_stem)
            return [path, *(path.with_name(stem + path.suffix) for stem in stems.unique() if stem == Path(stem).name)]
    return []
