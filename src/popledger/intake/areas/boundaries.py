"""Layers of maps as rows of `boundaries`: which of their properties name the areas."""

import re
from collections import defaultdict
from pathlib import PurePosixPath

import pandas as pd

from popledger.errors import InputError, did_you_mean, listed
from popledger.intake.areas.gazetteer import name_key
from popledger.intake.formats.maps import MapLayer
from popledger.intake.spec.column_names import key_of, level_of, names_of
from popledger.intake.spec.settings import FileSettings, Settings
from popledger.intake.spec.tables import TABLES
from popledger.intake.tidy.part import PATH_MARK, Part, Twin
from popledger.intake.values.cells import fold

# The names at each level, and their codes: GADM's NAME_1, HDX's ADM1_EN, ADM1_PCODE, admin1Name_fr and admin1Pcode.
NUMBERED_NAME = re.compile(r"name(\d)|adm(?:in)?(\d)(?:name)?(?!id)(?:[a-z]{2})?")
NUMBERED_CODE = re.compile(r"adm(?:in)?(\d)pcode")
# The names of the features themselves, as in geoBoundaries.
OWN_NAMES = ["areaname", "shapename", "name", "nom", "nombre", "nome", "label"]
ROW_NUMBERS = {"fid", "gid", "objectid", "objectid1", "ogcfid", "cartodbid"}
# A column with so many times the names of another is a finer level. Two spellings of one level differ by less.
FINER_LEVEL_FROM = 1.5

Columns = dict[str, list[str]]


def as_boundaries(
    layers: list[MapLayer], others: list[Part], settings: Settings, notes: list[str], faults: list[str]
) -> list[Part]:
    known = _names_in(others) if layers else set()
    parts = []
    for layer in layers:
        try:
            parts.append(_part(layer, known, settings.of_file(layer.file_name), notes))
        except InputError as error:
            faults.append(str(error))
    return parts


def _names_in(parts: list[Part]) -> set[str]:
    """Return the keys of all the names and codes of areas in these tables."""
    names = {name for part in parts for twin in part.twins.values() for name in twin}
    for part in parts:
        for column in {*part.table.area_columns, "area_name", "area_code"} & set(part.rows):
            names |= {name for path in part.rows[column].dropna().unique() for name in path.split(PATH_MARK)}
    return set(map(name_key, names - {""}))


def _part(layer: MapLayer, known: set[str], settings: FileSettings, notes: list[str]) -> Part:
    rows = pd.DataFrame(layer.properties, range(1, len(layer.outlines) + 1), dtype=object)
    for heading, wanted in settings.where.items():
        rows = rows[rows[_column(layer, heading)].map(fold).isin(list(map(fold, wanted)))]
        if rows.empty:
            raise InputError(f"{layer.place}: no feature has {heading} {' or '.join(wanted)}, as `where` asks.")
    meanings = {fold(code): meaning for code, meaning in settings.codes.get("area_id", {}).items()}
    columns = {str(heading): [meanings.get(fold(cell), cell) for cell in rows[heading]] for heading in rows}
    if "area_id" in settings.constants or (len(layer.outlines) == 1 and not columns):
        name = settings.constants.get("area_id") or PurePosixPath(layer.file_name).stem
        headings, columns = ["area_id"], {"area_id": [name] * len(rows)}
    elif "area_id" in settings.columns:
        headings = [_column(layer, heading) for heading in settings.columns["area_id"]]
    else:
        headings = _naming_columns(columns, known, layer.place)
        if headings != ["area_id"]:
            notes.append(f"{layer.place}: read as boundaries, of the areas that {headings[-1]} names.")
    left_out = set(map(fold, settings.leave_out))
    paths = [
        PATH_MARK.join(filter(None, names)) if names[-1] and not left_out & set(map(fold, names)) else None
        for names in zip(*(columns[heading] for heading in headings), strict=True)
    ]
    if nameless := [str(row) for row, name in zip(rows.index, columns[headings[-1]], strict=True) if not name]:
        notes.append(f"{layer.place}: features with no {headings[-1]} are left out: {listed(nameless)}.")
    outlines = [layer.outlines[row - 1] for row in rows.index]
    table = pd.DataFrame(
        {"area_id": paths, "geometry": outlines, "source_file": layer.file_name, "source_row": rows.index}
    )
    table = table.dropna(subset="area_id").reset_index(drop=True)
    if table.empty:
        raise InputError(f"{layer.place}: no feature has a name under {headings[-1]}.")
    levels = [_level(heading) for heading in headings]
    return Part(TABLES["boundaries"], table, levels, settings.parent, twins=_twins(columns, headings[-1], paths))


def _column(layer: MapLayer, wanted: str) -> str:
    for same in (str, fold):
        if found := [heading for heading in layer.properties if same(heading) == same(wanted)]:
            return found[0]
    hint = did_you_mean(wanted, layer.properties)
    raise InputError(f"{layer.place}: popledger.yml names a column {wanted!r}, which it does not have.{hint}")


def _naming_columns(columns: Columns, known: set[str], place: str) -> list[str]:
    """Return the columns that name each feature's areas, the widest first."""
    # The distinct names in each column that is mostly filled.
    names = {
        heading: set(map(name_key, cells)) - {""}
        for heading, cells in columns.items()
        if 2 * cells.count("") < len(cells) and key_of(heading) not in ROW_NUMBERS
    }
    by_heading = _by_headings(names)
    if by_heading and key_of(by_heading[-1]) == "areaid":
        return by_heading
    if any(len(own) > 1 and _has_words(own) for own in names.values()):
        # What every feature says alike, as its country, is the name of none of them.
        names = {heading: own for heading, own in names.items() if len(own) > 1}
        by_heading = by_heading if by_heading and by_heading[-1] in names else []
    matches = {heading: own & known for heading, own in names.items()}
    best = max(names, key=lambda heading: (len(matches[heading]), heading in by_heading), default="")
    # At least half of the shorter list of names.
    is_matched = bool(best) and 2 * len(matches[best]) >= max(1, min(len(names[best]), len(known)))
    # Numbers may match by chance.
    if by_heading and (
        not is_matched or best in by_heading or (matches[by_heading[-1]] and not _has_words(names[best]))
    ):
        return by_heading
    if not is_matched:
        return [_only([heading for heading in names if _has_words(names[heading])] or list(names), columns, place)]
    rivals = [heading for heading in names if matches[heading] == matches[best]]
    return [*by_heading[:-1], _only(rivals, columns, place)]


def _only(candidates: list[str], columns: Columns, place: str) -> str:
    """Return the first of the columns if all say the same of every feature. Otherwise the user must choose."""
    if not candidates:
        raise InputError(f"{place}: its features have no names. Give each a property `name`.")
    if len({tuple(map(name_key, columns[heading])) for heading in candidates}) > 1:
        shown = listed([f"{heading} ({next(filter(None, columns[heading]))})" for heading in candidates], 12)
        raise InputError(
            f"{place}: which column names its areas? It has {shown}. "
            f"Say which in popledger.yml, as in `columns: {{area_id: {candidates[0]}}}`."
        )
    return candidates[0]


def _by_headings(names: dict[str, set[str]]) -> list[str]:
    """Return the columns that their headings show to be names, the widest first."""
    keys = {key_of(heading): heading for heading in reversed(names)}
    by_level = defaultdict(list)
    for heading in sorted(names, key=lambda heading: not _has_words(names[heading]) or "code" in key_of(heading)):
        if level := _level(heading):
            by_level[level].append(heading)
    numbered = sorted(level for level in by_level if re.fullmatch(r"adm\d", level))
    if numbered:
        levels = [by_level[level][0] for level in ["country", *numbered] if level in by_level]
    else:
        levels = sorted((headings[0] for headings in by_level.values()), key=lambda heading: len(names[heading]))
    own = next((keys[key] for key in ["areaid", *OWN_NAMES, *names_of("area_id")] if key in keys), None)
    # A GIS calls the surface `AREA`, and numbers its rows as `id`.
    if own is None or not (key_of(own) == "areaid" or _has_words(names[own])):
        return levels
    if key_of(own) == "areaid" or not levels or len(names[own]) >= FINER_LEVEL_FROM * len(names[levels[-1]]):
        return [*(heading for heading in levels if FINER_LEVEL_FROM * len(names[heading]) <= len(names[own])), own]
    return levels


def _level(heading: str) -> str:
    numbered = NUMBERED_NAME.fullmatch(key_of(heading)) or NUMBERED_CODE.fullmatch(key_of(heading))
    level = f"adm{numbered[numbered.lastindex or 0]}" if numbered else level_of(heading) or ""
    return "country" if level == "adm0" else level


def _has_words(names: set[str]) -> bool:
    """Whether most of the names have letters."""
    return 2 * sum(any(map(str.isalpha, name)) for name in names) > len(names)


def _twins(columns: Columns, heading: str, paths: list[str | None]) -> dict[str, Twin]:
    """Return each area's name and code, where the map has both as HDX's do."""
    alike = [each for each in [heading, *columns] if _level(each) == _level(heading)]
    names, codes = (
        next((columns[each] for each in alike if pattern.fullmatch(key_of(each))), [])
        for pattern in (NUMBERED_NAME, NUMBERED_CODE)
    )
    return {path: Twin(*both) for path, *both in zip(paths, names, codes, strict=False) if path and all(both)}
