"""Names for identifiers, and markup for messages that were written for a terminal."""

import re
from functools import cache

from markupsafe import Markup, escape

from popledger.language.language import Language
from popledger.resources import read_yaml


@cache
def known_words() -> dict[str, str]:
    """Return the headings that words.yml gives for identifiers."""
    words: dict[str, str] = read_yaml(__package__, "words.yml")
    return words


def in_words(identifier: str, language: Language) -> str:
    """Return a heading for a column's name or one of popledger's labels: `growth_pct` gives `Growth, %`.

    One that the language's catalogue lacks stays the identifier that the marts have.
    """
    english = in_english(identifier)
    return language.gettext(english) if language.knows(english) else identifier


def in_english(identifier: str) -> str:
    if identifier in known_words():
        return known_words()[identifier]
    words = re.sub(r"_pct$", ", %", identifier.removesuffix("_id")).replace("_", " ")
    return words[:1].upper() + words[1:]


def label_in_words(label: str, language: Language) -> str:
    """Return a chart's series or choice, which may join several of our labels, as `survival_ratio, male` does."""
    english = ", ".join(known_words().get(each, each.replace("_", " ")) for each in label.split(", "))
    return language.retell(english, is_label=True)


def with_code(message: str) -> Markup:
    """Return the message as HTML, escaped, with what stands in backticks set as code."""
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(message))))
