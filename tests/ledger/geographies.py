"""Invented countries with a known number of people, written as an office might write them."""

import random
from collections import Counter
from dataclasses import dataclass, field

AGES = [*(f"{age}-{age + 4}" for age in range(0, 80, 5)), "80+"]
REGIONS = ["Highlands", "Coast", "Plains", "Lakeland", "Delta"]
DISTRICTS = ["Ash", "Birch", "Cedar", "Dune", "Elm", "Fern", "Grange", "Heath", "Isle", "Juniper", "Knoll", "Larch"]
DISTRICTS += ["Moor", "Nook", "Oak", "Pine", "Quarry", "Reed", "Spruce", "Thorn"]
# Slovenia had about this many in 2020, so `country` can name it.
COUNTRY, SIZE = "SVN", 2_100_000
LAYOUTS = ["table of areas", "two columns", "one column", "regions alone"]
QUIRKS = ["orphan", "only child", "partial list", "merge", "split", "repeated names", "unknown ages"]


@dataclass
class Area:
    name: str
    own: Counter = field(default_factory=Counter)
    parts: list = field(default_factory=list)
    is_shown: bool = True

    @property
    def cells(self):
        return sum((part.cells for part in self.parts), self.own)

    @property
    def people(self):
        return self.cells.total()

    def and_below(self):
        return [self, *(area for part in self.parts for area in part.and_below())]


@dataclass
class Country:
    layout: str
    quirks: set
    has_country: bool
    censuses: dict
    tables: dict

    @property
    def may_be_refused(self):
        """An orphan has no known place. Nor have districts that one column lists in part, or in two ways."""
        is_unplaced = self.layout == "one column" and bool(self.quirks & {"partial list", "merge", "split"})
        return is_unplaced or self.has_stray_region

    @property
    def has_stray_region(self):
        return self.layout == "table of areas" and "orphan" in self.quirks


def invent(seed):
    """Successive seeds take the layouts and the quirks in turn, with and without `country`."""
    chance = random.Random(seed)
    layout, has_country = LAYOUTS[seed % 4], seed // 4 % 2 == 0
    quirks = {QUIRKS[seed % 7], *(quirk for quirk in QUIRKS[1:] if chance.random() < 0.35)}
    latest = _nation(chance, quirks)
    censuses, crosswalk = {"C2020": latest}, []
    if quirks & {"merge", "split"}:
        censuses["C2010"], crosswalk = _earlier(chance, latest, quirks)
    if "partial list" in quirks:
        max(latest.parts, key=lambda region: len(region.parts)).parts[-1].is_shown = False
    has_nation_row = layout != "regions alone" and chance.random() < 0.5
    has_region_rows = "partial list" in quirks or layout == "one column" or chance.random() < 0.5
    tables = {"population": [], "areas": {}}
    for census_id, nation in censuses.items():
        for region, area in _shown(nation, layout, has_nation_row, has_region_rows):
            labels = {"census_id": census_id} | _labels(layout, nation, region, area)
            tables["population"] += [
                labels | {"sex": sex, "age": age, "person_count": count} for (sex, age), count in area.cells.items()
            ]
    tables["areas"] = _table_of_areas(censuses, "orphan" in quirks) if layout == "table of areas" else []
    tables["crosswalk"] = crosswalk if chance.random() < 0.6 else []
    if has_country:
        tables["popledger.yml"] = f"country: {COUNTRY}"
    else:
        method = chance.choice(["auto", "constant_shares", "trend_shares", "cohort_change"])
        scenario = {"scenario_id": "own", "census_id": "C2020", "area_id": "Total", "end_year": 2024}
        tables["scenarios"] = [scenario | {"subnational_method": method, "base": chance.choice(["reported", "strong"])}]
        tables["assumptions"] = [{"scenario_id": "own", "measure": m, "value": v} for m, v in (("tfr", 3), ("e0", 70))]
    return Country(layout, quirks, has_country, censuses, {name: rows for name, rows in tables.items() if rows})


def _cells(chance, size, has_unknown):
    weights = {
        (sex, age): 0.88**at * chance.uniform(0.85, 1.15) for sex in ("male", "female") for at, age in enumerate(AGES)
    }
    if has_unknown and chance.random() < 0.7:
        keys = [("male", "unknown"), ("female", "unknown"), ("unknown", "20-24"), ("unknown", "unknown")]
        weights |= {key: chance.uniform(0.01, 0.1) for key in keys}
    return Counter({key: 1 + round(size * weight / sum(weights.values())) for key, weight in weights.items()})


def _nation(chance, quirks):
    names = iter(DISTRICTS)
    regions = [Area(name, parts=[Area(next(names)) for _ in range(chance.randint(2, 4))]) for name in REGIONS]
    regions = regions[: chance.randint(3, 5)]
    if "only child" in quirks:
        regions[0].parts = [Area(f"{regions[0].name} District")]
    if "repeated names" in quirks:
        regions[1].parts[0].name = regions[2].parts[0].name = "Central"
    sizes = [(district, chance.uniform(1, 4)) for region in regions for district in region.parts]
    for district, size in sizes:
        district.own = _cells(chance, SIZE * size / sum(each for _, each in sizes), "unknown ages" in quirks)
    return Area("Nation", parts=regions)


def _earlier(chance, latest, quirks):
    """Return the country ten years before, when one region was two or two were one, and the crosswalk."""
    regions = [
        Area(region.name, parts=[Area(each.name, _cells(chance, 0.9 * each.people, False)) for each in region.parts])
        for region in latest.parts
    ]
    if "merge" in quirks:
        regions.append(Area("Marches", parts=[regions[-1].parts.pop()]))
        link = {"census_id": "C2010", "area_id": "Marches", "common_area_id": regions[-2].name}
    else:
        new = regions.pop()
        regions[0].parts += new.parts
        link = {"census_id": "C2020", "area_id": new.name, "common_area_id": regions[0].name}
    return Area("Nation", parts=regions), [link]


def _shown(nation, layout, has_nation_row, has_region_rows):
    """Yield each area that has rows, after its region."""
    if has_nation_row:
        yield None, nation
    for region in nation.parts:
        if has_region_rows or layout == "regions alone":
            yield region, region
        if layout != "regions alone":
            yield from ((region, district) for district in region.parts if district.is_shown)


def _labels(layout, nation, region, area):
    if layout == "two columns":
        return {
            "region": region.name if region else "Total",
            "district": "Total" if area in (region, nation) else area.name,
        }
    # One column has no other way to tell namesakes apart, or a district that changed its region.
    return {"area_id": area.name if area in (region, nation) else f"{area.name} ({region.name})"}


def _table_of_areas(censuses, has_orphan):
    parents = {"Nation": ""}
    for nation in censuses.values():
        for region in nation.parts:
            parents[region.name] = "Nation"
            parents |= {f"{each.name} ({region.name})": region.name for each in region.parts if each.is_shown}
    if has_orphan:
        parents[REGIONS[1]] = ""
    return [{"area_id": area, "parent_id": parent} for area, parent in parents.items()]
