"""Says again, in another language, an English sentence that was already written out.

Notes, reasons and the results of checks are stored in English, in the warehouse's history and its marts. Each was made
from a message of the catalogue, so that message and its figures can be found again.
"""

import re
from collections.abc import Callable, Iterable
from functools import cache
from string import Formatter
from typing import NamedTuple

from popledger.language.forms import Forms, is_number_format

NUMBER = r"[-+]?\d+(?:,\d{3})*(?:\.\d+)?"
# Whole numbers without separators are years, ages and rows, which every language writes alike.
HAS_SEPARATORS = re.compile(r"-?\d{1,3}(?:,\d{3})+(?:\.\d+)?|-?\d+\.\d+")
# A text that is no message may be several, parted by one of these. The widest parting comes first.
SEPARATORS = [re.compile(each) for each in (r"[.:] ", "; ", ", ")]
# No message has more separators than these.
MOST_CUTS = 6
# A message with two words of its own is ours, and so is one with a figure after a small letter or a comma, as `row {}`.
# Any other could be a user's name, such as `Other` or `Trinidad and Tobago`.
DISTINCT = re.compile(r"[A-Za-z][^A-Za-z]* [^A-Za-z]*[A-Za-z]|^[a-z]+ {}|, [a-z]+ {}")
COLUMN_NAME = re.compile("[a-z]+(_[a-z]+)+|sex|age|weight|subgroup")
BRACKETS = re.compile(r"(.*?) \((.*)\)", re.DOTALL)


class Message(NamedTuple):
    """An English message whose figures have no names, as `columns not used: {}` or `{:,} rows`."""

    english: str
    # Gives the translation, for the first number in the text.
    translation_for: Callable[[float], str]


class _Pattern(NamedTuple):
    message: Message
    pattern: str
    formats: list[str]
    longest_part: str
    is_distinct: bool


class Reteller:
    def __init__(self, messages: Iterable[Message], forms: Forms, own_names: dict[str, str]) -> None:
        """`own_names` translates the few names that popledger gives, such as the country's."""
        patterns = map(_pattern_of, messages)
        # A message that begins with a figure would take in the beginning of one that holds it, so it is tried later.
        self._patterns = sorted(
            patterns,
            key=lambda each: (each.message.english.startswith("{}"), -len(re.sub(r"{.*?}", "", each.message.english))),
        )
        self._forms, self._own_names = forms, own_names
        # A long text is tried in many ways, which meet the same parts again.
        self.retell = cache(self._retell)

    def _retell(self, text: str, is_label: bool = False) -> str:
        """Return the text with all that is ours translated. In a label, a single word in lower case is ours too."""
        if text in self._own_names:
            return self._own_names[text]
        if HAS_SEPARATORS.fullmatch(text):
            return self._number(text)
        if retold := self._as_one_message(text, is_label):
            return retold
        if found := BRACKETS.fullmatch(text):
            return "{} ({})".format(*(self.retell(part, is_label) for part in found.groups()))
        if found := next(filter(None, (separators.search(text) for separators in SEPARATORS)), None):
            return self._in_two(text, found[0], is_label)
        return self.retell(text[:-1], is_label) + "." if text.endswith(".") else text

    def _as_one_message(self, text: str, is_label: bool) -> str | None:
        """Return the text if it is one message, whose full stop may have been added later."""
        for each in (each for each in self._patterns if each.longest_part in text):
            if retold := self._by_pattern(text, each, is_label):
                return retold
            if text.endswith(".") and (retold := self._by_pattern(text[:-1], each, is_label)):
                return f"{retold}."
        return None

    def _in_two(self, text: str, separator: str, is_label: bool) -> str:
        """Part the text after the longest message that it begins with, or else at the first separator."""
        # A sentence's full stop is part of its message.
        kept, between = (".", " ") if separator == ". " else ("", self._spaced(separator))
        cuts = [found.start() for found in re.finditer(re.escape(separator), text)][:MOST_CUTS]
        cut = next((at for at in reversed(cuts[1:]) if self._as_one_message(text[:at] + kept, is_label)), cuts[0])
        return self.retell(text[:cut] + kept, is_label) + between + self.retell(text[cut + len(separator) :], is_label)

    def _by_pattern(self, text: str, each: _Pattern, is_label: bool) -> str | None:
        if not (found := re.fullmatch(each.pattern, text, re.DOTALL)):
            return None
        pieces = found.groups()
        retold = [
            self._number(piece) if is_number_format(kind) else self.retell(piece, is_label)
            for piece, kind in zip(pieces, each.formats, strict=True)
        ]
        are_all_ours = all(new != old or re.fullmatch(NUMBER, old) for old, new in zip(pieces, retold, strict=True))
        is_ours = are_all_ours or COLUMN_NAME.fullmatch(pieces[0]) if pieces else is_label and text.islower()
        if not (each.is_distinct or is_ours):
            return None
        numbers = [piece for piece, kind in zip(pieces, each.formats, strict=True) if is_number_format(kind)]
        translation = each.message.translation_for(float(numbers[0].replace(",", "")) if numbers else 1)
        return re.sub(r"{(\d*):[^}]*}", r"{\1}", translation).format(*retold)

    def _number(self, text: str) -> str:
        groups, decimals = "," * ("," in text), len(text.partition(".")[2])
        sign = "+" * text.startswith("+")
        return self._forms.number(float(text.replace(",", "")), f"{sign}{groups}.{min(decimals, 9)}f")

    def _spaced(self, separator: str) -> str:
        is_french = self._forms.locale.language == "fr"
        return f"\N{NO-BREAK SPACE}{separator}" if is_french and separator[0] in ":;" else separator


def _pattern_of(message: Message) -> _Pattern:
    parts = list(Formatter().parse(message.english))
    formats = [kind or "" for _, name, kind, _ in parts if name is not None]
    pattern = "".join(
        re.escape(words) + ("" if name is None else f"({NUMBER})" if is_number_format(kind or "") else "(.*?)")
        for words, name, kind, _ in parts
    )
    # A file's name and a colon may stand before any message, and are no part of its first figure.
    pattern = re.sub(r"^\(\.\*\?\)", "((?:(?!: ).)*?)", pattern)
    own_words = [words for words, *_ in parts]
    is_distinct = bool(DISTINCT.search(re.sub(r"{.*?}", "{}", message.english)))
    return _Pattern(message, pattern, formats, max(own_words, key=len), is_distinct)
