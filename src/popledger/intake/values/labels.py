"""What a label says of the figures under it: `Urban males 0-4`, `F_80Plus`, `Population 2010`, `%`."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from popledger.intake.values.ages import age_group_in, age_group_of, is_coded_unknown
from popledger.intake.values.cells import Cell, text_of
from popledger.intake.values.dates import split_time
from popledger.intake.values.words import Word, meanings_of, words_of

SCALES = {"hundreds": 1e2, "thousands": 1e3, "ten_thousands": 1e4, "millions": 1e6}
_FOOTNOTE_MARK = re.compile(r"\[note ?\d+\]|\[\w\]|(?<=\D)\(\d\)$|(?<=[^\d\s(]) ?\d\)$| /[a-z\d]$|\*+$|[¹²³⁴]+$", re.I)
_PART_MARK = re.compile(r"!!| ; | \| ")
_THOUSAND = r"1[ ,.'\u2019]?000(?![\d,.]\d| 000|\d)"
_THOUSANDS = re.compile(
    r"(?:(?<!\d)['\u2019\u2018`]|(?<![\d,. ])\s?\(|\b[ie]n )000(?:['\u2019]?s)?(?!\d)|^000s$"
    rf"|(?:\b(?:[ie]n|em|[xi]) ?|[(\u00d7] ?){_THOUSAND}",
    re.I,
)
# As in `Unit: 1,000 persons`, where the word must show that it is a unit.
_THOUSAND_OF = re.compile(rf"(?:^|[.:,;] ){_THOUSAND} (\w+)\W*$")
_TELLING = {"total", "unknown", "male", "female", "both", "urban", "rural", "all_localities", "sex", *SCALES}
_SILENT = {"people", "count", "year", "age", "filler"}


@dataclass(frozen=True)
class Facets:
    # Under the names age, sex, locality and time.
    dimensions: dict[str, str] = field(default_factory=dict)
    meanings: frozenset[str] = frozenset()  # of all its words
    rest: str = ""  # words that are none of these: perhaps an area, or an age in an unknown language
    scale: float | None = None

    @property
    def is_total(self) -> bool:
        return "total" in self.meanings

    @property
    def is_other_measure(self) -> bool:
        """`Household population` is people, but `population density` is not."""
        is_infancy = "infancy" in self.meanings and any(map(str.isdigit, self.rest))
        return "ratio" in self.meanings or ("event" in self.meanings and "people" not in self.meanings) or is_infancy

    @property
    def is_understood(self) -> bool:
        return not self.rest and bool(self.dimensions or self.meanings - {"filler"})


def without_footnote(label: Cell) -> str:
    return _FOOTNOTE_MARK.sub("", text_of(label)).strip() or text_of(label)


def is_total_label(label: Cell) -> bool:
    """As `Total` and `All areas` are. One letter could be a name."""
    found = words_of(without_footnote(label))
    is_plain = all(word.meanings & {"total", "filler", "people", "count"} for word in found)
    return is_plain and any("total" in word.meanings and word.text.lower() not in ("t", "tl") for word in found)


def scale_in_title(title: str) -> float | None:
    """Return the unit that a title gives. Thousand Oaks gives none, as an unknown word follows."""
    title = unicodedata.normalize("NFKC", title)
    for phrase in re.split(r"[(),;:\[\]\u3010\u3011\uff08\uff09]| - ", title):
        found = words_of(phrase)
        is_name = any(word.meanings & SCALES.keys() and not later.meanings for word, later in pairwise(found))
        if (scale := _scale(found)) and not is_name:
            return scale
    if (unit := _THOUSAND_OF.search(title)) and meanings_of(unit[1]) & {"count", "people"}:
        return 1e3
    return 1e3 if _THOUSANDS.search(title) and not re.search(r"(?i)(per|pour|por|nearest) \W?1?\W?000", title) else None


@lru_cache(maxsize=65536)
def facets_of(label: Cell) -> Facets:
    # Only its neighbours can show that a date is an age that a spreadsheet has mangled.
    if not split_time(text_of(label))[0] and (group := age_group_of(label)):
        return Facets({"age": group.label}, frozenset().union(*(word.meanings for word in words_of(text_of(label)))))
    if is_coded_unknown(label):
        return Facets(meanings=meanings_of(label))
    parts = [_facets_of_part(part) for part in _PART_MARK.split(without_footnote(label))]
    return Facets(
        {name: value for part in parts for name, value in part.dimensions.items()},
        frozenset().union(*(part.meanings for part in parts)),
        " ".join(part.rest for part in parts if part.rest),
        next((part.scale for part in parts if part.scale), None),
    )


def _facets_of_part(text: str) -> Facets:
    time, others = split_time(text)
    others, thousands_marks = _THOUSANDS.subn(" ", unicodedata.normalize("NFKC", others))
    words = words_of(others)
    meanings = frozenset().union(*(word.meanings for word in words))
    dimensions = {"time": time, "sex": _one_of(meanings, "male", "female", "both")}
    dimensions["locality"] = _one_of(meanings, "urban", "rural", "all_localities")
    # T is a total before the ages, as in T_00_04, and joins two of them in Y5T9.
    left = [word for at, word in enumerate(words) if not word.meanings & _TELLING or _joins_numbers(words, at)]
    while left and left[0].text == "-":
        del left[0]
    group = None if re.search(r"\d[.,]\d", others) else age_group_in(left)
    unknown = [word.text for word in left if not word.meanings & _SILENT and word.text != "-"]
    dimensions["age"] = group.label if group else None
    found = {name: value for name, value in dimensions.items() if value}
    if group or not unknown:
        rest = ""
    elif found or meanings & {"total", "people"}:
        rest = " ".join(word.text for word in left if not word.meanings & {"people", "count"}).strip("- ")
    else:
        rest = text.strip()
    return Facets(found, meanings, rest, 1e3 if thousands_marks else _scale(words))


def _one_of(meanings: frozenset[str], first: str, second: str, whole: str) -> str | None:
    said = meanings & {first, second, whole}
    return None if not said else next(iter(said)) if len(said) == 1 else whole


def _joins_numbers(words: tuple[Word, ...], at: int) -> bool:
    is_between = 0 < at < len(words) - 1 and "to" in words[at].meanings
    return is_between and any(word.text.isdecimal() for word in words[:at]) and words[-1].text != words[at].text


def _scale(words: tuple[Word, ...]) -> float | None:
    """The thousand of `per thousand`, or of `towns of 20 thousand`, is not the unit."""
    for at, word in enumerate(words):
        before = words[at - 1] if at else Word("", frozenset())
        if "not_a_unit" not in before.meanings and not before.text.isdecimal():
            for name in word.meanings & SCALES.keys():
                return SCALES[name]
    return None
