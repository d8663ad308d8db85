"""Settles how a file writes its times, as formats of strptime. A time in none of them is unreadable, never guessed."""

import re
from collections import Counter
from dataclasses import replace

from popledger.errors import InputError
from popledger.intake.events.layout import EventFile, Layout
from popledger.intake.spec.settings import FileSettings
from popledger.intake.values import dates

UNIX = "unix"
# Stand for %d and %m until some file shows which comes first.
FIRST, SECOND = "{first}", "{second}"
_DATES = {
    r"(?:19|20)\d\d([-/.])\d\d?[-/.]\d\d?": r"%Y\1%m\1%d",
    r"\d\d?([-/.])\d\d?[-/.]\d{4}": rf"{FIRST}\1{SECOND}\1%Y",
    r"\d\d?([-/. ]?)[A-Za-z]{3}[-/. ]?\d{4}": r"%d\1%b\1%Y",
    r"\d\d?([-/. ])[A-Za-z]{3}[-/. ]\d\d": r"%d\1%b\1%y",
    r"[A-Za-z]{3} \d\d?(,?) \d{4}": r"%b %d\1 %Y",
    r"(?:199|20\d)\d[01]\d[0-3]\d": "%Y%m%d",
}
# 13/07/21 could also have its year first, so only `date_order` admits it.
_SHORT_DATE = {r"\d\d?([-/.])\d\d?[-/.]\d\d": rf"{FIRST}\1{SECOND}\1%y"}
_CLOCK = re.compile(
    r"(?P<gap>[ T_:]?)(?:\d\d?(?P<mark>[:.])\d\d(?P<seconds>[:.]\d\d)?|(?P<digits>\d{4}|\d{6}|\d{9}))"
    r"(?P<fraction>\.\d{1,9})?(?P<half> ?[AaPp][Mm])?(?P<zone> ?(?:Z|UTC|GMT)?)(?P<offset>[-+]\d\d(?::?\d\d)?)?"
)
_DIGITS = {4: "%H%M", 6: "%H%M%S", 9: "%H%M%S%g"}
# Read wherever they occur, as they can mean nothing else.
ISO = tuple(f"%Y-%m-%d{gap}%H:%M:%S{end}" for gap, end in ((" ", ""), ("T", ""), (" ", "%z"), ("T", "%z"), ("T", "Z")))


def with_time_formats(name: str, layout: Layout, times: list[str], settings: FileSettings) -> Layout:
    """Return the layout with the formats of the settings, or else of `times`, those of the file's first rows."""
    if settings.time_format:
        return replace(layout, time_formats=tuple(each.replace("%f", "%n") for each in settings.time_format))
    times = [time for time in map(str.strip, times) if time]
    found = Counter(filter(None, (format_of(time, bool(settings.date_order)) for time in times)))
    if times and not found:
        shape = re.sub(r"[^\W\d]", "a", re.sub(r"\d", "9", times[0][:40]))
        raise InputError(
            f"{name}: its times, of the form {shape}, do not plainly give a date and a time of day. In popledger.yml, "
            'set `time_format`, such as "%d/%m/%y %H:%M"; or, if the time of day has a column of its own, give both '
            "columns as a list for event_time under `columns`."
        )
    # %Y would take a year of two digits too.
    seen = sorted((each for each, _ in found.most_common()), key=lambda each: "%y" not in each)
    formats = tuple(dict.fromkeys([*seen, *(other for each in seen for other in _other_precisions(each)), *ISO]))
    if not any(FIRST in each for each in formats):
        return replace(layout, time_formats=formats)
    order = settings.date_order or dates.find_date_order(re.split("[ T_:]", time)[0] for time in times)
    return _in_order(replace(layout, time_formats=formats), order) if order else replace(layout, time_formats=formats)


def format_of(time: str, admits_short_dates: bool = False) -> str | None:
    for pattern, template in (_DATES | _SHORT_DATE if admits_short_dates else _DATES).items():
        if (date := re.match(pattern, time)) and (clock := _CLOCK.fullmatch(time, date.end())):
            if not clock["gap"] and not (clock["digits"] and date[0].isdecimal()):
                continue
            return date.expand(template) + _format_of_clock(clock)
    # As seconds, 2021071320 is in 2034; it may as well be a date and an hour.
    is_date_and_hour = re.fullmatch(r"(199|20\d)\d(0[1-9]|1[012])[0-3]\d[012]\d", time)
    return UNIX if re.fullmatch(r"\d{9,19}(\.\d+)?", time) and not is_date_and_hour else None


def _format_of_clock(clock: re.Match[str]) -> str:
    if clock["digits"]:
        time = _DIGITS[len(clock["digits"])]
    else:
        hours = "%I" if clock["half"] else "%H"
        time = clock["mark"].join([hours, "%M", "%S"] if clock["seconds"] else [hours, "%M"])
    fraction, offset = ".%n" if clock["fraction"] else "", "%z" if clock["offset"] else ""
    return f"{clock['gap']}{time}{fraction}{re.sub('[A-Za-z]+', '%p', clock['half'] or '')}{clock['zone']}{offset}"


def is_instant(time_format: str) -> bool:
    """Whether such a time says its zone, unlike a local time."""
    return time_format == UNIX or re.search(r"(%z|Z|UTC|GMT)$", time_format) is not None


def with_one_date_order(files: list[EventFile]) -> list[EventFile]:
    """Return the files with the order of day and month that some of them show: 13 April does, and 3 April does not."""
    found = {file.layout.date_order for file in files if file.layout.date_order}
    for file in files:
        if len(found) != 1 and any(FIRST in each for each in file.layout.time_formats):
            raise InputError(
                f"{file.title}: its dates could have the day or the month first. Set `date_order` in popledger.yml."
            )
    order = next(iter(found), None)
    return [
        replace(file, layout=_in_order(file.layout, order))
        if order and FIRST in str(file.layout.time_formats)
        else file
        for file in files
    ]


def _in_order(layout: Layout, order: str) -> Layout:
    first, second = ("%d", "%m") if order == "day_first" else ("%m", "%d")
    formats = tuple(each.replace(FIRST, first).replace(SECOND, second) for each in layout.time_formats)
    return replace(layout, time_formats=formats, date_order=order)


def _other_precisions(time_format: str) -> list[str]:
    """Return the format with and without seconds and fractions, as some programs leave out those that are zero."""
    clock = re.search(r":%M(:%S(\.%n)?)?", time_format)
    return [time_format.replace(clock[0], other) for other in (":%M:%S", ":%M:%S.%n", ":%M")] if clock else []
