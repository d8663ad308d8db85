"""The reference day of a census, from its column of times or from its titles."""

import datetime
import re

import numpy as np

from popledger.intake.layout.figures import Figures
from popledger.intake.spec.column_names import is_remark
from popledger.intake.tidy.columns import categories
from popledger.intake.tidy.groups import group_numbers
from popledger.intake.tidy.part import Part
from popledger.intake.values.dates import day_in, is_year, split_time, years_in


def date_censuses(part: Part, figures: Figures, stem: str, notes: list[str]) -> None:
    """Record the dates that a table gives. Each version has censuses of its own, compared only with each other."""
    keys = [name for name in ("census_id", "version") if name in part.rows]
    firsts = part.rows.drop_duplicates(keys)
    names = list(map(str, firsts["census_id"]))
    # The day on which a table was released is not that of its census.
    titles = [title for title in figures.main_titles if not is_remark(title)]
    dates = list(map(_day_of, names))
    if set(names) == {stem} and not years_in(stem) and (date := _date_in(titles)):
        dates = [date] * len(firsts)
        notes.append(f"its census is dated {date}, from its title")
    elif not any(dates) and (years := _years_of(names, stem)) and (day := _reference_day(titles, years)):
        dates = [_day_of(f"{year}-{day}") for year in years]
        notes.append(f"its title gives the day of each census, as in {dates[-1]}")
    censuses = firsts[["census_id", "source_file", "source_row"]].assign(
        census_date=np.array(dates, object), comparison_set="census"
    )
    if "version" in part.rows:
        names = [f"{census} {version}" for census, version in firsts[keys].to_numpy()]
        part.censuses = censuses.assign(census_id=names, comparison_set=firsts["version"].astype(str))
        part.rows = part.rows.assign(census_id=categories(names, group_numbers(part.rows, keys))).drop(
            columns="version"
        )
    elif any(dates):
        part.censuses = censuses.dropna(subset="census_date")


def _years_of(names: list[str], stem: str) -> list[str]:
    """Return the year of each census, if all are named by a year, or after a file that has one in its name."""
    years = [name if is_year(name) else "".join(years_in(name)) if name == stem else "" for name in names]
    return years if all(map(is_year, years)) else []


def _reference_day(titles: list[str], years: list[str]) -> str | None:
    """Return the one month and day that the titles give, as in `on 1 January`, unless it is of another year."""
    days = {day_in(title) for title in titles if set(years_in(title)) <= set(years)} - {None}
    return days.pop() if len(days) == 1 else None


def _date_in(titles: list[str]) -> datetime.date | None:
    times = {time for title in titles if (time := split_time(title)[0])}
    if len({time[:4] for time in times}) != 1:
        return None
    fullest = max(times, key=len)
    return datetime.date(int(fullest), 7, 1) if is_year(fullest) else _day_of(fullest)


def _day_of(time: str) -> datetime.date | None:
    """A month or a quarter stands for its first day."""
    match = re.fullmatch(r"(\d{4})-(?:(\d\d)(?:-(\d\d))?|Q(\d))", time)
    try:
        return (
            datetime.date(int(match[1]), int(match[2] or 3 * int(match[4]) - 2), int(match[3] or 1)) if match else None
        )
    except ValueError:
        return None
