"""Says again, in another language, an English sentence that was already written out.

Notes, reasons and the results of checks are stored in English, in the warehouse's history and its marts. Each was made
from a message of the catalogue, so that message and its figures can be found again.
"""

import re
from collections.abc import Callable, Iterable
from string import Formatter
from typing import NamedTuple

from popledger.language.forms import Forms, is_number_format

NUMBER = r"[-+]?\d+(?:,\d{3})*(?:\.\d+)?"
# Whole numbers without separators are years, ages and rows, which every language writes alike.
HAS_SEPARATORS = re.compile(r"-?\d{1,3}(?:,\d{3})+(?:\.\d+)?|-?\d+\.\d+")
# A text that is no message may be several, parted by one of these. The widest parting comes first.
SEPARATORS = [". ", ": ", "; ", ", "]
# With fewer words than this, a message could be a user's name, such as `Other` or `Trinidad and Tobago`.
FEWEST_OWN_WORDS = 2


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
        self._patterns = sorted(patterns, key=lambda each: -len(re.sub(r"{.*?}", "", each.message.english)))
        self._forms, self._own_names = forms, own_names

    def retell(self, text: str, is_label: bool = False) -> str:
        """Return the text with all that is ours translated. Only in a label is a single word taken to be ours."""
        if text in self._own_names:
            return self._own_names[text]
        if HAS_SEPARATORS.fullmatch(text):
            return self._number(text)
        for each in self._patterns:
            if each.longest_part in text and (retold := self._by_pattern(text, each, is_label)):
                return retold
        for separator in SEPARATORS:
            if separator in text:
                first, _, rest = text.partition(separator)
                # A sentence's full stop is part of its message.
                head = self.retell(f"{first}.", is_label) if separator == ". " else self.retell(first, is_label)
                return head + self._spaced(separator).removeprefix(".") + self.retell(rest, is_label)
        if text.endswith("."):
            return self.retell(text[:-1], is_label) + "."
        return text

    def _by_pattern(self, text: str, each: _Pattern, is_label: bool) -> str | None:
        if not (found := re.fullmatch(each.pattern, text, re.DOTALL)):
            return None
        pieces = found.groups()
        retold = [
            self._number(piece) if is_number_format(kind) else self.retell(piece, is_label)
            for piece, kind in zip(pieces, each.formats, strict=True)
        ]
        are_all_ours = all(new != old or re.fullmatch(NUMBER, old) for old, new in zip(pieces, retold, strict=True))
        if not (each.is_distinct or is_label or (pieces and are_all_ours)):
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
    own_words = [words for words, *_ in parts]
    is_distinct = len(re.findall(r"[A-Za-z']+", " ".join(own_words))) >= FEWEST_OWN_WORDS
    return _Pattern(message, pattern, formats, max(own_words, key=len), is_distinct)
