"""Sees that no area is summed from areas that hold one another, whichever files they come from."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from popledger.errors import listed
from popledger.intake.areas.counts import Counted, counts_of_areas
from popledger.intake.areas.gazetteer import Area
from popledger.intake.areas.nesting import infer_parents
from popledger.intake.areas.overlap import Overlap, find_overlap
from popledger.intake.areas.siblings import NEARLY, Counts, Siblings
from popledger.intake.tidy.part import PATH_MARK

# Parts exceed their whole by a little through errors, and by about 2 times if a level is counted twice.
COUNTED_TWICE_FROM = 1.5
LIST_THEM = "give a table of areas with the parent_id of each"
NAME_THE_SUM = "name their sum with `parent` in popledger.yml"


@dataclass(frozen=True)
class Family:
    """Areas that would be summed as their parent, or that one file lists with none."""

    parent: Area | None
    children: list[Area]

    @property
    def depth(self) -> int:
        return len(self.parent.lineage) if self.parent else 0

    @property
    def source(self) -> str:
        return " and ".join(dict.fromkeys(area.source for area in self.children))


def separate_levels(areas: list[Area], tables: list[Counted], redrawn: set[Area], notes: list[str]) -> list[str]:
    """Nest the areas that hold others, or else leave them unsummed. Return the faults, where neither can be done.

    `redrawn` are the areas that some census is known to lack.
    """
    faults = []
    for table in tables:
        _place_loose_areas(table)
    for counts in _counts_by_census(tables):
        given = {area: own[0] for area, own in counts.items()}
        families = _families(counts)
        list_counts = Counter(family.depth for family in families)
        for family in families:
            parent, list_count = family.parent, list_counts[family.depth] if family.parent else 1
            whole = given.get(parent) if parent else None
            rest = family if _is_settled(family, whole, counts) else _nested(family, counts, list_count, notes)
            is_mixed = rest is not family
            faults += _move_to_counted_wholes(family, families, given) if is_mixed else []
            if parent and parent.is_invented and whole is None and is_mixed:
                faults += _adopt_areas_of_other_censuses(family, rest, areas, redrawn)
                # One sum that is a little off would leave a region beside its districts.
                _detach(family, areas)
            elif parent and (overlap := _overlap(rest, whole, counts, list_count)):
                said = f"{family.source}: {overlap}"
                if family.depth == 1 and not parent.is_set:
                    _detach(family, areas)
                    advice = LIST_THEM if overlap.is_proved else f"{LIST_THEM}; or, if none does, {NAME_THE_SUM}"
                    notes.append(f"{said}, so they are not summed as {parent.name}. To nest them, {advice}.")
                elif overlap.is_proved or is_mixed:
                    faults.append(f"{said}, so {parent.name} would count people twice. To nest them, {LIST_THEM}.")
                else:
                    notes.append(f"{said}. They are summed as {parent.name}, as `parent` in popledger.yml asks.")
            if parent and whole is None:
                counts[parent] = np.sum([counts[area] for area in rest.children], axis=0)
    return list(dict.fromkeys(faults))


def overlaps_at_top(tables: list[Counted]) -> dict[Area, Overlap]:
    """Return the areas at the top of each census whose sum may count people twice, with the sign of that."""
    found: dict[Area, Overlap] = {}
    for counts in _counts_by_census(tables):
        holders = {area.parent for area in counts if not area.is_listed}
        for family in _families(counts):
            if family.parent and family.parent not in counts:
                counts[family.parent] = np.sum([counts[area] for area in family.children], axis=0)
        tops = Family(None, [area for area in counts if area.parent is None and area.level != "country"])
        loose = [area.name for area in tops.children if area not in holders and not area.is_listed]
        # Beside areas that hold others, two that hold none may be a region and its district, with one sum a little off.
        if len(loose) > 1 and not holders.isdisjoint(tops.children):
            found |= dict.fromkeys(tops.children, Overlap(f"no total shows the level of {listed(loose, 3)}", True))
        elif overlap := _overlap(tops, None, counts, 1):
            found |= dict.fromkeys(tops.children, overlap)
    return found


def _place_loose_areas(table: Counted) -> None:
    """Give parents, by a file's own counts, to those of its areas that other files have not placed."""
    areas = set(table[1].values())
    loose = {area for area in areas if not area.is_listed and (area.parent is None or area.parent.is_invented)}
    if any(PATH_MARK in path for path in table[1]) or not 0 < len(loose) < len(areas):
        return
    for counts in _counts_by_census([table]):
        own = list(counts)
        for at, above in infer_parents(_siblings(own, counts, 1)).items():
            if own[at] in loose and own[at] not in own[above].lineage:
                own[at].parent, own[at].is_nested = own[above], True
    if len(left := [area for area in loose if area.parent is None or area.parent.is_invented]) == 1:
        [whole] = left
        if all(whole in area.lineage for area in areas):
            whole.parent, whole.level = None, whole.level if whole.level == "country" else None


def _move_to_counted_wholes(family: Family, families: list[Family], given: dict[Area, float]) -> list[str]:
    """Move nested areas down to the level at which their whole has its count, where it repeats its name at each.

    Return the faults, where a whole is instead the sum of other parts of its own.
    """
    own_parts = {each.parent: each.children for each in families}
    faults = []
    for area in (area for area in family.children if area.parent not in (family.parent, None)):
        whole = area.parent
        while whole not in given and len(own_parts.get(whole, [])) == 1:
            whole = own_parts[whole][0]
        if whole and whole not in given and area not in own_parts.get(whole, [area]):
            faults.append(
                f"{family.source}: {whole.name} is divided in two ways, and would count people twice. Keep one."
            )
        area.parent = whole
    return faults


def _counts_by_census(tables: list[Counted]) -> Iterator[dict[Area, Counts]]:
    """Yield the counts of the last census of each set of areas, the largest set first."""
    areas: dict[str, set[Area]] = defaultdict(set)
    for rows, found in tables:
        for census, paths in rows.groupby("census_id", observed=True, sort=False)["area_id"]:
            areas[str(census)].update(found[path] for path in paths.unique() if path in found)
    latest = {frozenset(own): census for census, own in areas.items() if len(own) > 1}
    for own in sorted(latest, key=len, reverse=True):
        yield counts_of_areas(tables, latest[own])


def _families(counts: dict[Area, Counts]) -> list[Family]:
    """Return the innermost first, so that a parent with no rows has been summed before its own family is judged."""
    children: dict[Area | str, list[Area]] = defaultdict(list)
    for area in dict.fromkeys(above for counted in counts for above in counted.lineage):
        # The areas of a table that goes round in a loop are left to its check.
        if area.lineage[-1].parent is None and (area.parent or area.level != "country"):
            children[area.parent or area.source].append(area)
    families = [Family(key if isinstance(key, Area) else None, areas) for key, areas in children.items()]
    return sorted(families, key=lambda family: -family.depth)


def _is_settled(family: Family, whole: float | None, counts: dict[Area, Counts]) -> bool:
    """Whether the children cannot overlap: a table of areas lists them, or they do not exceed their parent's count."""
    if len(family.children) < 2 or all(area.is_listed for area in family.children):
        return True
    return whole is not None and sum(counts[area][0] for area in family.children) <= whole * (1 + NEARLY)


def _siblings(areas: list[Area], counts: dict[Area, Counts], list_count: int) -> Siblings:
    table = np.array([counts[area] for area in areas])
    names, codes = [area.label or area.name for area in areas], [area.code or area.name for area in areas]
    return Siblings(names, codes, table[:, ~np.isnan(table).any(axis=0)], list_count)


def _nested(family: Family, counts: dict[Area, Counts], list_count: int, notes: list[str]) -> Family:
    """Put children inside one another as far as their counts prove it, and return the family of the rest."""
    areas = family.children
    parents = infer_parents(_siblings(areas, counts, list_count))
    moved = {areas[at]: areas[above] for at, above in parents.items() if not (areas[at].is_listed and areas[at].parent)}
    if not moved:
        return family
    for area in areas:
        area.level = area.level if area.is_listed or area.level == "country" else None
    for area, parent in moved.items():
        area.parent, area.is_nested = parent, True
    left = [area for area in areas if area not in moved]
    is_unsummed = len(left) > 1 and (family.parent is None or family.parent.is_invented)
    advice = f"; the other {len(left):,} are not summed unless you {LIST_THEM}" if is_unsummed else ""
    notes.append(
        f"{family.source}: its areas are of several levels. Totals show the parents of {len(moved):,}{advice}."
    )
    return Family(family.parent, left)


def _overlap(family: Family, whole: float | None, counts: dict[Area, Counts], list_count: int) -> Overlap | None:
    if _is_settled(family, whole, counts):
        return None
    times = sum(counts[area][0] for area in family.children) / whole if whole else 0
    if times > COUNTED_TWICE_FROM and family.parent and family.source == family.parent.source and family.depth == 1:
        return Overlap(f"they add up to {times:.1f} times {family.parent.name}", is_proved=True)
    return find_overlap(_siblings(family.children, counts, list_count))


def _adopt_areas_of_other_censuses(family: Family, rest: Family, areas: list[Area], redrawn: set[Area]) -> list[str]:
    """Where a nation turns out to hold most of another file's areas, give it the rest, if they are known as new.

    Return a fault if that is not known, as the nation would be summed without them.
    """
    in_this_census = set(family.children)
    others = [area for area in areas if area.parent is family.parent and area not in in_this_census]
    sources = {area.source for area in others}
    moved = [area for area in family.children if area.parent is not family.parent and area.source in sources]
    if not others or len(moved) < len(others):
        return []
    holder = moved[0].lineage[-2]
    if rest.children == [holder] and redrawn.issuperset(others):
        for area in others:
            area.parent = holder
        return []
    return [
        f"{others[0].source}: most of its areas lie in {listed([area.name for area in rest.children], 3)} of "
        f"{holder.source}, but nothing places {listed([area.name for area in others], 3)}. If {holder.name} holds them "
        f"all, give the file `parent: {holder.name}` in popledger.yml; or else {LIST_THEM}."
    ]


def _detach(family: Family, areas: list[Area]) -> None:
    """Take their parent from the areas of this family's files. Those of other files and censuses keep it."""
    sources = {area.source for area in family.children}
    for area in areas:
        if area.parent is family.parent and area.source in sources and not area.is_listed:
            area.parent, area.is_nested = None, False
