"""One language: its catalogue of messages, and its forms of numbers and dates."""

import gettext
import io
import json
import re
from collections.abc import Iterator
from datetime import date
from functools import cache, cached_property, partial
from pathlib import Path
from string import Formatter
from typing import Any

from babel import Locale, UnknownLocaleError
from babel.messages.catalog import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po

from popledger.errors import InputError
from popledger.language.forms import Forms, is_number_format
from popledger.language.retelling import Message, Reteller

ENGLISH = "en"
CATALOGUES = Path(__file__).with_name("catalogues")
# The names that popledger itself gives to a sum of areas and to the first scenario, with that one's description.
OWN_NAMES = ["Total", "UN medium", "The rates and migrants of the medium variant of World Population Prospects 2024."]
NAMED_FIGURE = re.compile(r"{[A-Za-z_]")


class Language:
    def __init__(self, code: str = ENGLISH, country_name: str | None = None) -> None:
        """`code` is such as `fr` or `es-MX`. `country_name` is the English name of the country that is set."""
        self.name, _, territory = code.lower().replace("_", "-").partition("-")
        known = [ENGLISH, *sorted(path.stem for path in CATALOGUES.glob("*.po"))]
        if self.name not in known:
            raise InputError(f"There is no language {code!r}; expected one of {', '.join(known)}.")
        try:
            locale = Locale(self.name, territory.upper() or None)
        except UnknownLocaleError:
            locale = Locale(self.name)
        self.forms, self.is_english, self._country_name = Forms(locale), self.name == ENGLISH, country_name
        self._translations = gettext.NullTranslations() if self.is_english else _translations(self.name)

    @property
    def tag(self) -> str:
        """Return it as HTML and JavaScript name it."""
        return str(self.forms.locale).replace("_", "-")

    def gettext(self, message: str) -> str:
        return self._translations.gettext(message) if message else ""

    def knows(self, message: str) -> bool:
        return self.is_english or message in _catalogue(self.name)

    def say(self, message: str, **figures: Any) -> str:
        """Return the message translated and filled in. Its figures' formats are those of the macro `say`."""
        return self._filled(self.gettext(message), figures)

    def say_counted(self, one: str, many: str, count: int, **figures: Any) -> str:
        return self._filled(self._translations.ngettext(one, many, count), figures | {"count": count})

    def sentence(self, said: str | dict[str, Any]) -> str:
        """Return a sentence of the macro `say` or `joined`, given as its JSON."""
        found = json.loads(said) if isinstance(said, str) else said
        if self.is_english:
            return str(found["text"])
        if "parts" in found:
            separator = self.gettext("; ") if found["separator"] == "; " else found["separator"]
            return str(separator.join(map(self.sentence, found["parts"])))
        return self.say(found["rule"], **found["figures"])

    def retell(self, text: str, is_label: bool = False) -> str:
        """Return an English text that popledger wrote, in this language. Users' names in it stay as they are."""
        if self.is_english or (is_label and self.knows(text) and "{" not in text):
            return self.gettext(text)
        return self._reteller.retell(text, is_label)

    @cached_property
    def own_names(self) -> dict[str, str]:
        """The names that popledger gives, each in this language."""
        if self.is_english:
            return {}
        names = {name: self.gettext(name) for name in OWN_NAMES}
        return names | (
            {self._country_name: _country_in(self._country_name, self.forms.locale)} if self._country_name else {}
        )

    def _filled(self, message: str, figures: dict[str, Any]) -> str:
        parts = Formatter().parse(message)
        return "".join(
            words + (self._figure(figures[name], kind or "") if name else "") for words, name, kind, _ in parts
        )

    def _figure(self, value: Any, kind: str) -> str:
        if is_number_format(kind):
            return self.forms.number(value, kind)
        of_dates = {"date": self.forms.day, "day_of_year": self.forms.day_of_year, "month": self.forms.month}
        if kind in of_dates:
            return of_dates[kind](date.fromisoformat(str(value)[:10]))
        if kind == "people":
            return self.forms.people(value)
        if kind == "word":
            return self.retell(value, is_label=True)
        return self.sentence(value) if kind == "said" else self.own_names.get(value, str(value))

    @cached_property
    def _reteller(self) -> Reteller:
        return Reteller(self._unnamed_messages(), self.forms, self.own_names)

    def _unnamed_messages(self) -> Iterator[Message]:
        for entry in _catalogue(self.name):
            forms = [entry.id] if isinstance(entry.id, str) else list(entry.id)
            if re.search("[A-Za-z]", re.sub("{.*?}", "", forms[0])) and not NAMED_FIGURE.search(forms[0]):
                yield from (Message(english, partial(self._form_for, forms)) for english in forms)

    def _form_for(self, forms: list[str], number: float) -> str:
        return self._translations.ngettext(forms[0], forms[1], int(number)) if forms[1:] else self.gettext(forms[0])


@cache
def _catalogue(name: str) -> Catalog:
    with (CATALOGUES / f"{name}.po").open("rb") as file:
        return read_po(file)


@cache
def _translations(name: str) -> gettext.NullTranslations:
    write_mo(compiled := io.BytesIO(), _catalogue(name))
    compiled.seek(0)
    return gettext.GNUTranslations(compiled)


def _country_in(english_name: str, locale: Locale) -> str:
    """Return a country's name in another language, or as it is if Unicode's list does not have it."""
    from babel.core import get_global

    from popledger.reference.countries import find_country

    codes = get_global("territory_aliases").get(find_country(english_name)[0], [])
    return str(locale.territories.get(codes[0], english_name)) if codes else english_name
