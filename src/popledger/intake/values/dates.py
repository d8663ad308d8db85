"""Dates, months, years and periods."""

import datetime
import re
from collections.abc import Iterable

from popledger.intake.values.cells import Cell, CellError, fold, text_of
from popledger.intake.values.words import MONTHS

_TIME = r"(?:[T ]\d\d?:\d\d.*)?"
_YEAR_FIRST = re.compile(rf"(\d{{4}})[-/. ](\d\d?)[-/. ](\d\d?){_TIME}|(\d{{4}})(\d\d)(\d\d)")
_YEAR_LAST = re.compile(rf"(\d\d?)([-/. ])(\d\d?)[-/. ](\d{{4}}|\d\d){_TIME}")
_MONTH = re.compile(r"(\d{4})(?:[-/.]|-?M)(\d\d?)|(\d{4})(\d\d)|(\d\d?)[-/.](\d{4})")
_SPREADSHEET_EPOCH = datetime.date(1899, 12, 30)
_YEAR = r"(?:1[789]|2[012])\d\d"
_MONTH_NAME = rf"(?:{'|'.join(sorted(MONTHS, key=len, reverse=True))})\b\.?"
# The ways in which a label gives a time, the fullest first.
_TIMES = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?P<year>{_YEAR}) ?[-/.年년] ?(?P<month>\d\d?) ?[-/.月월] ?(?P<day>\d\d?)(?!\d)[日일]?"
        r"(?:[T ]\d\d?:[\d:.]+Z?)?",
        rf"(?<!\d)(?P<day>\d\d?)(?P<mark>[-/.]) ?(?P<month>\d\d?)(?P=mark) ?(?P<year>{_YEAR})(?!\d)",
        rf"(?:(?<!\d)(?P<day>\d\d?)(?:st|nd|rd|th|er|o|\.)?[ -](?:de )?)?"
        rf"\b(?P<name>{_MONTH_NAME}),?[ -](?:de )?(?P<year>{_YEAR})",
        rf"\b(?P<name>{_MONTH_NAME}) (?P<day>\d\d?),? (?P<year>{_YEAR})",
        rf"(?P<year>{_YEAR})(?:[-.]|-?M|mm| ?[年년] ?)(?P<month>0[1-9]|1[012]|\d(?=[月월]))(?![\d-])[月월]?",
        rf"(?P<year>{_YEAR})[- ]?[QK](?P<quarter>[1-4])(?!\d)",
        rf"(?<![\d.,])(?P<year>{_YEAR})(?: ?[-\u2013/] ?(?P<last>{_YEAR}))?(?![\d]|[.,]\d)(?:JJ00)?",
    )
]
_FULL_MONTH = "|".join(name for name in MONTHS if len(name) > 3 or name in ("may", "mai"))
_DAYS = [
    re.compile(rf"(?<![\d.])\b(?P<day>[0-3]?\d)(?:st|nd|rd|th|er|o)? (?:de |of )?(?P<name>{_FULL_MONTH})\b"),
    re.compile(rf"\b(?P<name>{_FULL_MONTH}) (?P<day>[0-3]?\d)(?:st|nd|rd|th)?\b"),
]


def split_time(label: str) -> tuple[str | None, str]:
    """Return the year, period, month or date that a label gives, in ISO's order, and the label's other words."""
    if not re.search(_YEAR, label):
        return None, label
    # Month names are known without their accents.
    plain = "".join(fold(letter)[:1] or letter if letter.isalpha() else letter for letter in label)
    match = next(filter(None, (pattern.search(plain) for pattern in _TIMES)), None)
    if not match:
        return None, label
    parts = match.groupdict()
    rest = f"{label[: match.start()]} {label[match.end() :]}".replace(parts["year"], " ")
    if re.search(rf"(?<!\d){_YEAR}(?!\d)", rest):
        return None, label
    if parts.get("mark", ".") != "." and parts["day"] != parts["month"]:
        # Only the other dates of the file can show whether the day comes first.
        return match[0], rest
    month = MONTHS[parts["name"].rstrip(".")] if parts.get("name") else parts.get("month")
    numbers = [f"{int(number):02}" for number in (month, parts.get("day")) if number]
    quarter = [f"Q{parts['quarter']}"] if parts.get("quarter") else []
    return "-".join([parts["year"], *numbers, *quarter, *filter(None, [parts.get("last")])]), rest


def years_in(text: str) -> list[str]:
    return re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", text)


def day_in(text: str) -> str | None:
    """Return the month and day that a title names, as `12-31` for `on 31 December`, with or without a year."""
    days = {
        f"{MONTHS[match['name']]:02}-{int(match['day']):02}"
        for pattern in _DAYS
        for match in pattern.finditer(fold(text))
    }
    return days.pop() if len(days) == 1 else None


def is_year(cell: Cell) -> bool:
    return re.fullmatch(_YEAR, text_of(cell)) is not None


def has_year_last(cell: Cell) -> bool:
    return _YEAR_LAST.fullmatch(text_of(cell)) is not None


def find_date_order(cells: Iterable[Cell]) -> str | None:
    """Return `day_first` or `month_first` if some date can be read only so."""
    for cell in cells:
        if match := _YEAR_LAST.fullmatch(text_of(cell)):
            # Dots are never used with the month first.
            if int(match[1]) > 12 or match[2] == ".":
                return "day_first"
            if int(match[3]) > 12:
                return "month_first"
    return None


def parse_date(cell: Cell, order: str | None) -> datetime.date:
    if isinstance(cell, datetime.date):
        return datetime.date(cell.year, cell.month, cell.day)
    text = text_of(cell)
    if match := _YEAR_FIRST.fullmatch(text):
        return _date(cell, *(int(part) for part in match.groups() if part))
    if match := _YEAR_LAST.fullmatch(text):
        first, second = int(match[1]), int(match[3])
        if order is None and first != second:
            raise CellError(
                cell, "could have the day or the month first; set `date_order` for this file in popledger.yml"
            )
        return _date(cell, _year(match[4]), *((first, second) if order == "month_first" else (second, first)))
    if re.fullmatch(r"[1-6]\d{4}", text):
        return _SPREADSHEET_EPOCH + datetime.timedelta(days=int(text))
    month, numbers = _named_month(cell)
    if month and len(numbers) == 2:
        day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
        return _date(cell, _year(year), month, int(day))
    raise CellError(cell, "is not a date; write it as 2021-06-27")


def parse_month(cell: Cell, order: str | None) -> str:
    month, numbers = _named_month(cell)
    if month and len(numbers) == 1:
        date = _date(cell, _year(numbers[0]), month, 1)
    elif match := _MONTH.fullmatch(text_of(cell)):
        date = _date(cell, int(match[1] or match[3] or match[6]), int(match[2] or match[4] or match[5]), 1)
    else:
        date = parse_date(cell, order)
    return f"{date:%Y-%m}"


def parse_period(cell: Cell) -> str:
    """Return `2020` or `2020-2025`."""
    match = re.fullmatch(r"(\d{4})(?:\.0+)?(?: ?(?:[-/\u2010-\u2015]|to|\u00e0) ?(\d{4}|\d\d))?", text_of(cell))
    if not match:
        raise CellError(cell, "is not a year or a period; write it as 2020 or 2020-2025")
    first = int(match[1])
    last = first if not match[2] else int(match[2]) if len(match[2]) == 4 else first + (int(match[2]) - first) % 100
    if not first <= last <= first + (500 if len(match[2] or "") == 4 else 50):
        raise CellError(cell, "ends before it begins")
    return str(first) if first == last else f"{first}-{last}"


def _named_month(cell: Cell) -> tuple[int | None, list[str]]:
    words = fold(re.sub(r"[T ]\d\d?:\d\d.*", "", text_of(cell)))
    months = [MONTHS[word] for word in re.findall(r"[^\W\d]+", words) if word in MONTHS]
    return (months[0] if len(months) == 1 else None), re.findall(r"\d+", words)


def _year(digits: str) -> int:
    """Read two digits as spreadsheets do."""
    return int(digits) if len(digits) > 2 else int(digits) + (2000 if int(digits) < 50 else 1900)


def _date(cell: Cell, year: int, month: int, day: int) -> datetime.date:
    try:
        return datetime.date(year, month, day)
    except (ValueError, OverflowError):
        raise CellError(cell, "is not a day of the calendar") from None
