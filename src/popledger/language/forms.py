"""Numbers and dates, as a language and a country write them."""

import re
from dataclasses import dataclass
from datetime import date
from locale import windows_locale

from babel import Locale
from babel.dates import format_date, format_skeleton
from babel.numbers import format_compact_decimal, format_decimal

# Python's format of a number: a sign that is always shown, separators of thousands, and decimals.
NUMBER_FORMAT = re.compile(r"(?P<sign>\+)?(?P<groups>,)?(?:\.(?P<decimals>\d)f)?")
USUAL_COUNTRIES = {"en": "en_US", "es": "es_ES", "fr": "fr_FR", "pt": "pt_BR"}
MILLION, LEAST_IN_THOUSANDS = 1e6, 1e4


def is_number_format(text: str) -> bool:
    return bool(text and NUMBER_FORMAT.fullmatch(text))


@dataclass(frozen=True)
class Forms:
    locale: Locale

    def number(self, value: float, python_format: str = ",") -> str:
        """Return the number as `format` would give it in English, such as with `,.0f` or `+.1f`."""
        parts = NUMBER_FORMAT.fullmatch(python_format)
        assert parts
        decimals = int(parts["decimals"] or 0)
        pattern = ("#,##0" if parts["groups"] else "0") + ("." + "0" * decimals if decimals else "")
        signed = f"+{pattern};-{pattern}" if parts["sign"] else pattern
        # Babel rounds the decimal text, and Python the binary number. The English must not differ.
        return format_decimal(f"{value:.{decimals}f}", signed, self.locale)

    def spreadsheet_format(self, decimals: int) -> str:
        """Return a cell's format. LibreOffice takes separators from the locale that it names; Excel, the system's."""
        name = str(self.locale) if self.locale.territory else USUAL_COUNTRIES.get(self.locale.language)
        code = min((code for code, each in windows_locale.items() if each == name), default=None)
        return (
            ("" if code is None or name == "en_US" else f"[$-{code:X}]")
            + "#,##0"
            + ("." + "0" * decimals if decimals else "")
        )

    def people(self, count: float) -> str:
        """Return a count with no more digits than a reader can use, as the macro people_in_words does in English."""
        if count >= MILLION:
            return format_compact_decimal(
                round(count / MILLION, 1) * MILLION, format_type="long", locale=self.locale, fraction_digits=1
            )
        # A half goes up, as in SQL.
        return self.number((count + 500) // 1000 * 1000 if count >= LEAST_IN_THOUSANDS else count, ",.0f")

    def day(self, day: date) -> str:
        if str(self.locale) == "en":
            return f"{day.day} {format_date(day, 'MMMM y', self.locale)}"
        written = format_date(day, "long", self.locale)
        # French counts the days but the first.
        return re.sub(r"^1 ", "1er ", written) if self.locale.language == "fr" else written

    def day_of_year(self, day: date) -> str:
        """Return a day without its year, as `1 July`."""
        return re.sub(rf"(,| de)? {day.year}$", "", self.day(day))

    def month(self, day: date) -> str:
        return format_skeleton("yMMMM", day, locale=self.locale)
