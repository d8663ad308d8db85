"""The catalogues are whole, and sentences are said and retold by them."""

import importlib
import json
import re
from datetime import date
from string import Formatter

import pytest
from babel.messages.pofile import read_po
from support import ROOT

from popledger.language.language import CATALOGUES, Language

NBSP, THIN = "\N{NO-BREAK SPACE}", "\N{NARROW NO-BREAK SPACE}"


def places(message):
    found = [(name, kind) for _, name, kind, _ in Formatter().parse(message) if name is not None]
    return sorted((name or str(at), kind) for at, (name, kind) in enumerate(found))


@pytest.fixture(scope="module")
def messages():
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(ROOT / "docs")
        return importlib.import_module("renew_catalogues").all_messages()


@pytest.mark.parametrize("language", ["es", "fr", "pt"])
def test_every_message_is_translated_with_its_figures(messages, language):
    with (CATALOGUES / f"{language}.po").open("rb") as file:
        entries = {entry.id: entry.string for entry in read_po(file) if entry.id}
    assert set(entries) == set(messages), "Run `make manual`, and translate what it adds"
    for english, translated in entries.items():
        for form in [translated] if isinstance(english, str) else translated:
            assert form, english
            assert places(form) == places(english if isinstance(english, str) else english[0]), english


@pytest.mark.parametrize(
    ("code", "number", "people", "day"),
    [
        ("en", "-1,234,567.8", "30.8 million", "1 July 2021"),
        ("fr", f"-1{THIN}234{THIN}567,8", "30,8 millions", "1er juillet 2021"),
        ("es", "-1.234.567,8", "30,8 millones", "1 de julio de 2021"),
        ("es-MX", "-1,234,567.8", "30.8 millones", "1 de julio de 2021"),
        ("pt", "-1.234.567,8", "30,8 milhões", "1 de julho de 2021"),
    ],
)
def test_numbers_and_dates_have_the_languages_forms(code, number, people, day):
    forms = Language(code).forms
    assert (forms.number(-1234567.8, ",.1f"), forms.people(30_832_019), forms.day(date(2021, 7, 1))) == (
        number,
        people,
        day,
    )


def test_plurals_follow_the_language():
    french = Language("fr")
    assert [french.say_counted("{count:,} area", "{count:,} areas", count) for count in (0, 1, 2)] == [
        "0 zone",
        "1 zone",
        "2 zones",
    ]


def test_a_stored_note_is_retold_and_users_names_in_it_stay():
    retold = Language("fr").retell(
        "Births and deaths.csv: columns not used: Trinidad and Tobago, Other, 1 and 1,200 more."
    )
    assert retold.startswith(f"Births and deaths.csv{NBSP}: colonnes")
    assert f"Trinidad and Tobago, Other, 1 et 1{THIN}200 de plus" in retold


def test_the_country_has_its_name_in_the_language():
    assert Language("fr", "Germany").own_names["Germany"] == "Allemagne"


@pytest.mark.parametrize("name", ["example", "cases"])
def test_a_findings_rule_and_figures_give_its_english(request, name):
    """So the sentence that is translated is the one that the mart has."""
    english = Language()

    def by_rule(said):
        if "parts" in said:
            return said["separator"].join(map(by_rule, said["parts"]))
        figures = {
            name: {"text": by_rule(value)} if isinstance(value, dict) else value
            for name, value in said["figures"].items()
        }
        return english.say(said["rule"], **figures)

    for finding, sentence in request.getfixturevalue(name).rows("select finding, sentence from fct_findings"):
        assert re.sub(r"\.0 million", " million", finding).endswith(by_rule(json.loads(sentence)))
