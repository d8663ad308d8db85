"""The areas that a load has met, by any of their names and codes."""

from collections import defaultdict
from dataclasses import dataclass, field

from popledger.intake.tidy.part import Twin
from popledger.intake.values.cells import fold

# Two names are probably one, misspelt, from this likeness in difflib's measure: `Natoin` and `Nation` have 0.83.
SPELT_ALIKE = 0.8


@dataclass(eq=False)
class Area:
    name: str  # what the first file to name it calls it, which may be a code
    source: str
    parent: "Area | None" = None
    level: str | None = None
    is_listed: bool = False
    # Its file named the areas around it, so that its siblings there are all that the file's censuses have.
    is_nested: bool = False
    # No file or setting names it as a whole: it only sums a file's areas.
    is_invented: bool = False
    # The setting `parent` says that it is the sum of a file's areas.
    is_set: bool = False
    label: str | None = None
    code: str | None = None
    area_id: str = ""

    @property
    def lineage(self) -> list["Area"]:
        """Itself, its parent, and so on to the top."""
        found = [self]
        while found[-1].parent and found[-1].parent not in found:
            found.append(found[-1].parent)
        return found


@dataclass
class Gazetteer:
    areas: list[Area] = field(default_factory=list)
    by_name: dict[str, list[Area]] = field(default_factory=lambda: defaultdict(list))
    faults: list[str] = field(default_factory=list)

    def add(self, area: Area, *other_names: str) -> Area:
        self.areas.append(area)
        self.also_call(area, area.name, *other_names)
        return area

    def also_call(self, area: Area, *names: str) -> None:
        for key in {name_key(name) for name in names if name}:
            if area not in self.by_name[key]:
                self.by_name[key].append(area)

    def find(self, name: str, source: str, level: str = "", is_exact: bool = False) -> Area | None:
        """Return the area that a name means where nothing says what it lies in."""
        found = self.by_name[name_key(name)]
        if is_exact:
            found = [area for area in found if area.source != source or area.name == name]
        if len(found) > 1:
            found = [area for area in found if area.name == name] or found
            found = [area for area in found if name in (area.label, area.code)] or found
            found = [area for area in found if area.level == level] or found
        # A name means the region before its district, but each level may number its areas from 1.
        if len(found) > 1 and not all(area.code == name != area.name for area in found):
            least = min(len(area.lineage) for area in found)
            found = [area for area in found if len(area.lineage) == least]
        if len(found) > 1:
            ways = " or ".join(repr(_in_full(area, name)) for area in found[:2])
            self.faults.append(
                f"{source}: {name!r} is the name of {len(found)} areas. Write {ways}, or add a column of parents."
            )
        return found[0] if found else None

    def find_twin(self, twin: Twin, source: str, parent: Area | None = None) -> Area | None:
        """Return the one area that another file knows by this code or name, and by no other."""
        name, code = map(name_key, twin)

        def agrees(area: Area) -> bool:
            if area.is_listed and name_key(area.name) == code:
                return True
            is_alike = name_key(area.label or twin.name) == name and name_key(area.code or twin.code) == code
            is_inside = parent is None or parent in area.lineage[1:] or not (area.parent or area in parent.lineage)
            return area.source != source and is_alike and is_inside

        found = list(filter(agrees, self.by_name[code])) or list(filter(agrees, self.by_name[name]))
        return found[0] if len(found) == 1 else None

    def place(self, name: str, parent: Area, source: str, is_exact: bool) -> Area | None:
        """Return the area of this name inside `parent`, or one that lies nowhere yet."""
        namesakes = [a for a in self.by_name[name_key(name)] if not is_exact or a.source != source or a.name == name]
        inside = (area for area in namesakes if area is not parent and parent in area.lineage[1:])
        loose = (a for a in namesakes if a.parent is None and a not in parent.lineage and a.source != source)
        return next(inside, None) or next(loose, None)


def name_key(name: str) -> str:
    """Return a name as it is compared: without case, accents or spaces. A code of digits stays as it is."""
    return fold(name).replace(" ", "") if any(map(str.isalpha, name)) else name


def is_within_name(part: str, name: str) -> bool:
    """Whether a name has these whole words in it, as `Western Region` has `Western`."""
    return f" {fold(part)} " in f" {fold(name)} "


def _in_full(area: Area, ambiguous: str) -> str:
    """Return a name for the area that is not the ambiguous one."""
    is_ambiguous = name_key(area.name) == name_key(ambiguous)
    return f"{area.parent.name} / {area.name}" if area.parent and is_ambiguous else area.name
