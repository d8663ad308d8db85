"""The countries of the UN's figures, by code or name."""

import csv
import difflib
import re
import unicodedata

from popledger.errors import InputError
from popledger.project import DBT_PROJECT

COUNTRIES = DBT_PROJECT / "seeds" / "methods" / "un_countries.csv"


def country_names() -> dict[str, str]:
    """Return each country's name, by its ISO code of three letters."""
    with COUNTRIES.open(encoding="utf-8") as file:
        return {row["iso3"]: row["name"] for row in csv.DictReader(file)}


def find_country(wanted: str) -> tuple[str, str]:
    """Return the code and the name of a country that is given by either, whatever the case, accents and punctuation."""
    known = {_key(spelling): country for country in country_names().items() for spelling in country}
    if (key := _key(wanted)) in known:
        return known[key]
    near = [name for name in known if len(key) > 3 and key in name] + difflib.get_close_matches(key, known, cutoff=0.5)
    offered = ", ".join(f"{name} ({code})" for code, name in dict.fromkeys(known[each] for each in near[:5]))
    hint = f"The nearest are {offered}." if offered else "Give its ISO code of three letters, such as KEN."
    raise InputError(f"The United Nations' figures have no country {wanted!r}. {hint}")


def _key(name: str) -> str:
    """The macro country_key gives the models the same."""
    return re.sub("[^a-z]", "", unicodedata.normalize("NFKD", name).lower())
