"""The countries of the UN's figures, by code or name."""

import csv
import difflib
import re
import unicodedata

from popledger.errors import InputError
from popledger.project import DBT_PROJECT

COUNTRIES = DBT_PROJECT / "seeds" / "methods" / "un_countries.csv"
# A text no longer than a code is part of too many names for that to be a hint.
CODE_LENGTH = 3
# An error suggests a few countries, and only those whose spelling is at least half alike.
MOST_SUGGESTIONS, LEAST_LIKENESS = 5, 0.5


def country_names() -> dict[str, str]:
    """Return each country's name, by its ISO code of three letters."""
    with COUNTRIES.open(encoding="utf-8") as file:
        return {row["iso3"]: row["name"] for row in csv.DictReader(file)}


def find_country(wanted: str) -> tuple[str, str]:
    """Return the code and the name of a country that is given by either, whatever the case, accents and punctuation."""
    known = {_plain_letters(spelling): country for country in country_names().items() for spelling in country}
    if (key := _plain_letters(wanted)) in known:
        return known[key]
    containing = [name for name in known if len(key) > CODE_LENGTH and key in name]
    near = (containing + difflib.get_close_matches(key, known, cutoff=LEAST_LIKENESS))[:MOST_SUGGESTIONS]
    offered = ", ".join(f"{name} ({code})" for code, name in dict.fromkeys(known[each] for each in near))
    hint = f"The nearest are {offered}." if offered else "Give its ISO code of three letters, such as KEN."
    raise InputError(f"The United Nations' figures have no country {wanted!r}. {hint}")


def _plain_letters(name: str) -> str:
    """Return a name's letters alone, in lower case and without accents: `Côte d'Ivoire` gives `cotedivoire`."""
    # The macro country_key must give the SQL models the same.
    return re.sub("[^a-z]", "", unicodedata.normalize("NFKD", name).lower())
