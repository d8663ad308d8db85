"""Gives every area one identifier across the files, and draws the hierarchy that the files themselves show."""

import difflib
import re
from collections import Counter, defaultdict
from dataclasses import dataclass

import pandas as pd

from popledger.intake.areas.file_totals import identify_total, set_aside_repeated_total
from popledger.intake.areas.gazetteer import SPELT_ALIKE, Area, Gazetteer, name_key
from popledger.intake.areas.hierarchy import overlaps_at_top, separate_levels
from popledger.intake.tidy.columns import categories
from popledger.intake.tidy.part import PATH_MARK, Part
from popledger.intake.values.cells import fold

# The name of the area that holds all those of a file, unless the settings give one.
WHOLE = "Total"
NOT_AREAS = {"elsewhere", "abroad"}


@dataclass(frozen=True)
class Geography:
    areas: list[Area]
    # The areas of each file and table, for the check on names that match no others.
    named_by: dict[tuple[str, str], set[Area]]
    implied_areas: pd.DataFrame
    absent_areas: pd.DataFrame
    overlaps: pd.DataFrame
    faults: list[str]


def match_areas(parts: list[Part], notes: list[str], may_sum_tops: bool = False) -> Geography:
    """Replace the names in every part by identifiers.

    Only if a projection `may_sum_tops` are they searched for overlaps, which takes seconds in a long list.
    """
    gazetteer = Gazetteer()
    for part in parts:
        if part.table.name == "areas":
            _add_listed(gazetteer, part)
    resolved = [
        (part, column, _resolve(gazetteer, part, column))
        for part in sorted(parts, key=_turn)
        for column in part.table.area_columns
    ]
    counted = [(part, found) for part, _, found in resolved if part.table.name == "population"]
    redrawn = {
        area
        for part, _, found in resolved
        if part.table.name in ("absent_areas", "crosswalk")
        for area in found.values()
    }
    summed = [(part, found) for part, found in counted if _complete_hierarchy(gazetteer, part, found, redrawn)]
    tables = [(part.rows, found) for part, found in counted if not part.is_tabulated]
    faults = separate_levels(gazetteer.areas, tables, redrawn, notes)
    overlapping = overlaps_at_top(tables) if may_sum_tops else {}
    notes += [
        f"{_source(part)}: its areas are summed as {WHOLE}; `parent` in popledger.yml gives that another name."
        for part, found in summed
        if any(area.lineage[-1].is_invented for area in found.values())
    ]
    _identify(gazetteer.areas)
    named_by: dict[tuple[str, str], set[Area]] = defaultdict(set)
    total_rows = [(part, part.rows["area_id"] == "") for part, found in counted if "" in found]
    for part, column, found in resolved:
        named_by[_source(part), part.table.name] |= set(found.values())
        _replace_paths(part, column, {path: area.area_id for path, area in found.items()})
    for part, is_total in total_rows:
        others = [each.rows for each, _ in counted if each is not part]
        source = _source(part)
        if set_aside_repeated_total(part, is_total, others):
            notes.append(f"{source}: its total is not counted, but checked against the file that counts that area.")
    areas = gazetteer.areas
    for part in parts:
        if part.table.name == "areas":
            _fill_in_twins(part, areas)
    faults = list(dict.fromkeys(gazetteer.faults)) + faults
    overlaps = pd.DataFrame(
        [(area.source, area.area_id, *overlap) for area, overlap in overlapping.items()],
        columns=["source_file", "area_id", "sign", "is_strong"],
    )
    return Geography(areas, named_by, _implied_areas(areas), _absent_areas(areas, parts), overlaps, faults)


def _turn(part: Part) -> tuple[bool, bool, int, bool, bool]:
    """Sort the table of areas first, then deep hierarchies and names with codes, so that bare names find a place."""
    name = part.table.name
    return name == "boundaries", name != "areas", -len(part.levels), name != "population", not part.twins


def _source(part: Part) -> str:
    return str(part.rows["source_file"].iloc[0])


def _replace_paths(part: Part, column: str, identifiers: dict[str, str]) -> None:
    for rows in (part.rows, part.subtotals, part.set_aside):
        if rows is not None:
            names = rows[column].astype("category").cat
            labels = [identifiers.get(path, fold(path)) for path in names.categories]
            rows[column] = categories([*labels, None], names.codes.to_numpy())


def _add_listed(gazetteer: Gazetteer, part: Part) -> None:
    """Add the rows of a table of areas. As a parent, `NA` means none unless an area has that code."""
    source = _source(part)
    rows = part.rows[["area_id", "area_name", "area_code", "level", "parent_id"]].astype(object).fillna("").to_numpy()
    listed: dict[str, Area] = {}
    for identifier, name, code, level, _ in rows:
        if identifier not in listed:
            area = Area(identifier, source, level=level or None, is_listed=True, code=code or None)
            listed[identifier] = gazetteer.add(area, name, code)
    listed_parents = sorted({parent for *_, parent in rows} & listed.keys())
    for row, (identifier, *_, parent) in zip(part.rows["source_row"], rows, strict=True):
        if (parent and parent != "NA") or parent in listed:
            above = listed.get(parent) or gazetteer.find(parent, source)
            if above is None and (meant := _likely_meant(parent, listed_parents)):
                gazetteer.faults.append(
                    f"{source}, row {row}: the parent {parent!r} has no row, and is likely {meant!r}. Correct it; or, "
                    "if it is another area, give it a row of its own."
                )
            listed[identifier].parent = above or gazetteer.add(Area(parent, source, is_listed=True))


def _likely_meant(name: str, known: list[str]) -> str | None:
    """Return the known name that this one misspells. Names that differ only in their numbers are different."""
    others = [each for each in known if re.sub(r"\d", "", each) != re.sub(r"\d", "", name)]
    return next(iter(difflib.get_close_matches(name, others, n=1, cutoff=SPELT_ALIKE)), None)


def _resolve(gazetteer: Gazetteer, part: Part, column: str) -> dict[str, Area]:
    """Return the area of each path in a column, adding to the gazetteer those that it lacks."""
    source = _source(part)
    paths = [path for path in part.rows[column].dropna().unique() if fold(path) not in NOT_AREAS]
    levels = part.levels if column == "area_id" and part.levels else [""]
    is_exact = part.table.name == "areas" or _has_distinct_namesakes(part, column, paths)
    found: dict[str, Area] = {}
    twins = part.twins if column == "area_id" else {}
    name_counts = Counter((path.rpartition(PATH_MARK)[0], twin.name) for path, twin in twins.items())

    def resolve(path: str) -> Area:
        if path not in found:
            above, _, name = path.rpartition(PATH_MARK)
            level = levels[min(path.count(PATH_MARK), len(levels) - 1)]
            parent, name = resolve(above) if above else None, name or part.parent or WHOLE
            if parent:
                area = gazetteer.place(name, parent, source, is_exact)
            else:
                area = gazetteer.find(name, source, level, is_exact)
                level = level if path and level != "area" else ""
            if area is None and path in twins and name_counts[above, twins[path].name] == 1:
                area = gazetteer.find_twin(twins[path], source, parent)
            in_full = f"{parent.name} / {name}" if parent else ""
            found[path] = area or gazetteer.add(Area(name, source, parent, level or None), in_full)
            if parent and found[path].parent is None and found[path] not in parent.lineage:
                found[path].parent = parent
        return found[path]

    if part.table.name == "boundaries":
        found |= _found_by_last_name(gazetteer, paths)
        paths = [path for path in paths if path not in found]
    # All of one level before any of the next, so that a district is not taken for the county of the same name.
    for depth in range(max((path.count(PATH_MARK) + 1 for path in paths), default=0)):
        for path in paths:
            if not (part.table.name == "areas" and path == "NA" and not gazetteer.by_name["na"]):
                resolve(PATH_MARK.join(path.split(PATH_MARK)[: depth + 1]))
    if part.table.name == "areas" and "NA" not in found:
        part.rows[column] = part.rows[column].where(part.rows[column] != "NA")
    _nest_as_declared(part, found)
    for path in filter(found.__contains__, twins):
        area, twin = found[path], twins[path]
        area.label, area.code = area.label or twin.name, area.code or twin.code
        gazetteer.also_call(area, *twin)
    return found


def _nest_as_declared(part: Part, found: dict[str, Area]) -> None:
    """Give each area the parent that its file's format declares, unless a table of areas or another file has one."""
    for path, above in part.parents.items():
        area, parent = found.get(path), found.get(above)
        if area and parent and area.parent is None and not area.is_listed and area not in parent.lineage:
            area.parent, area.is_nested = parent, True
            # The heading names the level of the innermost areas at most.
            parent.level = parent.level if parent.is_listed else None


def _found_by_last_name(gazetteer: Gazetteer, paths: list[str]) -> dict[str, Area]:
    """Return the area of each of a map's paths whose last name means only one. The wider names are often stale."""
    names = {path: name_key(path.rpartition(PATH_MARK)[2]) for path in paths}
    found = {path: areas[0] for path, name in names.items() if len(areas := gazetteer.by_name[name]) == 1}
    # Where the other files have only the map's regions, a district named after one is not that region.
    wider = {name_key(name) for path in paths for name in path.split(PATH_MARK)[:-1]}
    return found if any(names[path] not in wider for path in found) else {}


def _has_distinct_namesakes(part: Part, column: str, paths: list[str]) -> bool:
    """Say whether names that differ only by case or accents are different areas here, as they have the same rows."""
    keys = {path: PATH_MARK.join(map(name_key, path.split(PATH_MARK))) for path in paths}
    if len(set(keys.values())) == len(keys):
        return False
    rows = part.rows[part.table.key].drop_duplicates()
    return bool(rows.assign(**{column: rows[column].map(keys)}).duplicated().any())


def _complete_hierarchy(gazetteer: Gazetteer, part: Part, found: dict[str, Area], redrawn: set[Area]) -> bool:
    """Give the widest areas of a table of people a parent, unless they are countries or bare identifiers.

    Say whether that parent had to be invented.
    """
    if "" in found and not part.parent:
        gazetteer.faults += identify_total(found, gazetteer.areas, redrawn, _source(part))
    for path, area in found.items():
        area.is_nested |= PATH_MARK in path
    tops = [
        area for path, area in found.items() if path and PATH_MARK not in path and part.parents.get(path) not in found
    ]
    loose = [area for area in tops if area.parent is None]
    parents = {area.parent for area in tops if area.parent} - set(tops)
    whole = found.get("")
    is_unnamed = whole is None and part.parent is None
    if is_unnamed:
        if part.levels[0] == "country" or len(tops) < 2 or not loose or any(area.is_listed for area in loose):
            return False
        if len(parents) > 1 or not (parents or part.levels[0]):
            return False
    if whole is None and parents and not part.parent:
        whole, is_unnamed = parents.pop(), False
    name, source = part.parent or WHOLE, _source(part)
    whole = whole or gazetteer.find(name, source) or gazetteer.add(Area(name, source))
    whole.is_invented |= is_unnamed and not whole.is_listed and not whole.is_set
    whole.is_set |= part.parent is not None
    for area in tops:
        if area.parent is None and area not in whole.lineage:
            area.parent = whole
        # A list that only partly matches a table of areas may be incomplete or misspelt.
        area.is_nested |= area.parent is whole and not area.is_listed
    return is_unnamed


def _identify(areas: list[Area]) -> None:
    """Set each area_id: its name, after its parent's if another area at its depth or above has that name."""
    ranks = {area: 0 if area.is_listed else len(area.lineage) for area in areas}
    namesakes = defaultdict(list)
    for area in sorted(areas, key=ranks.__getitem__):
        namesakes[area.name].append(area)
    for area in sorted(areas, key=ranks.__getitem__):
        is_first = all(other is area or ranks[other] > ranks[area] for other in namesakes[area.name][:2])
        is_plain = area.is_listed or is_first
        area.area_id = area.name if is_plain or not area.parent else f"{area.parent.area_id} / {area.name}"


def _fill_in_twins(part: Part, areas: list[Area]) -> None:
    """Give the rows of a table of areas the names and codes that only other files have."""
    names = {area.area_id: area.label for area in areas if area.label}
    codes = {area.area_id: area.code for area in areas if area.code}
    for column, known in (("area_name", names), ("area_code", codes)):
        part.rows[column] = part.rows[column].astype(object).fillna(part.rows["area_id"].astype(object).map(known))


def _implied_areas(areas: list[Area]) -> pd.DataFrame:
    parents = {area.parent for area in areas}
    return pd.DataFrame(
        [
            (a.area_id, a.label or a.name, a.code, a.level, a.parent.area_id if a.parent else None, a.source, None)
            for a in areas
            if not a.is_listed and (a.parent or a.level or a.code or a in parents)
        ],
        columns=["area_id", "area_name", "area_code", "level", "parent_id", "source_file", "source_row"],
    )


def _absent_areas(areas: list[Area], parts: list[Part]) -> pd.DataFrame:
    """List the children that a census lacks, where its own files drew the hierarchy or other censuses' files did."""
    by_id = {area.area_id: area for area in areas}
    children = defaultdict(list)
    for area in areas:
        children[area.parent].append(area)
    counted = defaultdict(set)
    for part in parts:
        if part.table.name == "population":
            for census, area_id in part.rows[["census_id", "area_id"]].drop_duplicates().to_numpy():
                counted[census].update(by_id[area_id].lineage if area_id in by_id else [])
    absent = []
    for census, present in counted.items():
        for parent in present:
            is_drawn = any(child.is_nested and child in present for child in children[parent])
            lacking = [child for child in children[parent] if child not in present]
            absent += [
                (census, child.area_id, child.source, None) for child in lacking if is_drawn or not child.is_listed
            ]
    return pd.DataFrame(sorted(absent), columns=["census_id", "area_id", "source_file", "source_row"])
