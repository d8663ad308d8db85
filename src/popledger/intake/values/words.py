"""The vocabulary of words.yml, and how a label is cut into its words."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from importlib.resources import files
from typing import NamedTuple

import yaml

from popledger.intake.values.cells import Cell, CellError, fold, text_of

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WORDS = yaml.load(files(__package__).joinpath("words.yml").read_text(encoding="utf-8"), _LOADER)
# Thai, Chinese, Japanese and Korean put no space between words, so each of their characters is a token.
_UNSPACED = "\u0e00-\u0e7f\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"
_TOKEN = re.compile(rf"[{_UNSPACED}]|\d+|(?:[^\W\d_{_UNSPACED}]|[\u064b-\u065f\u0900-\u0dff])+|[<>]=?|[-+%‰≤≥]")
_DASH = re.compile("[\u2010-\u2015\u2212~\u301c\u223c]|\\.\\.")
_BROKEN_WORD = re.compile(r"([^\W\d_]{2,})- ?([^\W\d_]{2,})")
_LONGEST_PHRASE = 9
RATE_UNITS = {"percent": 100, "per_thousand": 1000, "per_ten_thousand": 10_000, "per_hundred_thousand": 100_000}
_ACCENTED = set(_WORDS["accented"].split(", "))


class Word(NamedTuple):
    """A word or a phrase of a label, with all that it may mean."""

    text: str
    meanings: frozenset[str]


def _listed(entry: str) -> list[str]:
    return [word.strip() for word in entry.split(",") if word.strip()]


def _folded(*entries: str) -> frozenset[str]:
    return frozenset(fold(word) for entry in entries for word in _listed(entry))


def _tokens(text: str) -> list[str]:
    plain = _DASH.sub("-", unicodedata.normalize("NFKC", text))
    # A hyphen between letters is a space, and so is the turn from a small letter to a capital.
    return _TOKEN.findall(re.sub(r"(?<=[^\W\d])-(?=[^\W\d])|(?<=[a-z]{2})(?=[A-Z])", " ", plain))


def _key(token: str) -> str:
    return token.lower() if token.lower() in _ACCENTED else fold(token) or token


def _phrases() -> dict[tuple[str, ...], frozenset[str]]:
    entries = {**_WORDS["meanings"], **{f"over_{hint}": entry for hint, entry in _WORDS["hints"].items()}}
    entries |= {f"number_{number}": entry for number, entry in enumerate(_WORDS["numbers"])}
    entries |= {f"level_{level}": f"{level}, {entry}" for level, entry in _WORDS["levels"].items()}
    entries |= {f"about_{subject}": entry for subject, entry in _WORDS["subjects"].items()}
    entries["event"] = ", ".join(entry for subject, entry in _WORDS["subjects"].items() if subject != "some_events")
    entries["ratio"] += ", " + ", ".join([_WORDS["rates"], *(entries[name] for name in [*RATE_UNITS, "error"])])
    found = defaultdict(set)
    for meaning, entry in entries.items():
        for phrase in _listed(entry):
            found[tuple(map(_key, _tokens(phrase)))].add(meaning)
    for tokens in [tokens for tokens in found if "about_some_events" in found[tokens]]:
        # `Infant deaths` are still deaths.
        of_parts = {meaning for token in tokens for meaning in found.get((token,), ())}
        found[tokens] |= {meaning for meaning in of_parts if re.match("about_|event", meaning)}
    return {phrase: frozenset(meanings) for phrase, meanings in found.items()}


_PHRASES = _phrases()
_MEANINGS = _WORDS["meanings"]
TOTAL, UNKNOWN = _folded(_MEANINGS["total"]), _folded(_MEANINGS["unknown"])
NEITHER_SEX, HEAD, LOOSE = (_folded(_WORDS[section]) for section in ("neither_sex", "head", "loose"))
SEX_LETTERS = [tuple(fold(pair).split()) for pair in _listed(_WORDS["sex_letters"])]
FLAGS = {word: flag for flag, entry in _WORDS["flag"].items() for word in _folded(entry)}
MONTHS = {name: number for number, entry in enumerate(_WORDS["months"], start=1) for name in _folded(entry)}
COLUMN_NAMES = {column: list(map(fold, _listed(entry))) for column, entry in _WORDS["columns"].items()}
HEADINGS_IN_THOUSANDS = [_folded(entry) for entry in _WORDS["in_thousands"]]
COLUMN_NAMES["sex"] = sorted(_folded(_MEANINGS["sex"]))


@lru_cache(maxsize=65536)
def words_of(text: str) -> tuple[Word, ...]:
    """Cut a label into the longest phrases that are known, and single tokens between them."""
    # A word may be broken at the end of a line.
    tokens = _tokens(
        _BROKEN_WORD.sub(
            lambda parts: parts[1] + parts[2] if (_key(parts[1] + parts[2]),) in _PHRASES else parts[0], text
        )
    )
    keys = tuple(map(_key, tokens))
    found, at = [], 0
    while at < len(keys):
        lengths = range(min(_LONGEST_PHRASE, len(keys) - at), 1, -1)
        length = next((length for length in lengths if keys[at : at + length] in _PHRASES), 1)
        found.append(Word(" ".join(tokens[at : at + length]), _PHRASES.get(keys[at : at + length], frozenset())))
        at += length
    return tuple(found)


def meanings_of(cell: Cell) -> frozenset[str]:
    return frozenset().union(*(word.meanings for word in words_of(text_of(cell))))


def meanings_of_all(cells: Iterable[Cell]) -> frozenset[str]:
    return frozenset().union(*map(meanings_of, cells))


def _only(cell: Cell, wanted: set[str], beside: set[str]) -> set[str]:
    """Return which of the `wanted` meanings a cell has, if its other words are all of those `beside`."""
    found = words_of(text_of(cell))
    is_plain = all(word.meanings & (wanted | beside) or word.text == "-" for word in found)
    return wanted & meanings_of(cell) if is_plain else set()


def sex_of(cell: Cell) -> str | None:
    said = _only(cell, {"male", "female", "both", "total", "unknown"}, {"sex", "count", "people", "filler"})
    sexes = said & {"male", "female"}
    if len(sexes) == 1 and "both" not in said:
        return sexes.pop()
    if sexes or said & {"both", "total"} or fold(cell) in ("b", "persons", "people"):
        return "both"
    return "unknown" if said or fold(cell) in NEITHER_SEX else None


def parse_sex(cell: Cell) -> str:
    if sex := sex_of(cell):
        return sex
    hint = ", or say what it means under `codes` in popledger.yml, as in `codes: {sex: {1: male, 2: female}}`"
    raise CellError(cell, "is not a sex; write male, female, both or unknown" + hint)


def parse_subgroup(cell: Cell) -> str:
    said = _only(cell, {"urban", "rural", "all_localities", "total"}, {"filler"})
    localities = said & {"urban", "rural"}
    return localities.pop() if len(localities) == 1 else "all" if said else text_of(cell)


def parse_flag(cell: Cell) -> bool:
    if fold(cell) in FLAGS:
        return bool(FLAGS[fold(cell)] == "true")
    raise CellError(cell, "is neither true nor false")


def subjects_of(text: str) -> frozenset[str]:
    """Return what a title is about, by its first word that says: `people`, or some of the `subjects` of words.yml."""
    for word in words_of(text):
        if subjects := {name[6:] for name in word.meanings if name.startswith("about_")} - {"some_events"}:
            return frozenset(subjects)
        if "people" in word.meanings:
            return frozenset({"people"})
    return frozenset()


def without_words(label: Cell, meanings: set[str]) -> Cell:
    """Return a label without its words of these meanings: `Males` for `Deaths, males`."""
    found = words_of(text_of(label))
    kept = [word.text for word in found if not word.meanings & meanings]
    return label if len(kept) == len(found) else " ".join(kept)
