"""What a table leaves unsaid in its rows, and says in its settings, its titles or its name."""

import datetime
import re

import numpy as np

from popledger.intake.layout.figures import Figures
from popledger.intake.roles.places import Level
from popledger.intake.spec.column_names import is_remark
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Table
from popledger.intake.tidy.block import Block
from popledger.intake.tidy.columns import categories
from popledger.intake.tidy.part import Part
from popledger.intake.tidy.subtotals import group_numbers
from popledger.intake.values.cells import Cells, text_of
from popledger.intake.values.dates import is_year, split_time
from popledger.intake.values.words import words_of

_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
# What a table of people means by having no such column.
WHOLES = {
    "population": {"sex": "both", "age": "0+"},
    "birthplace": {"sex": "both", "age": "0+"},
    "previous_residence": {"sex": "both", "age": "0+"},
    "control_totals": {"sex": "both"},
}


def fill_in(block: Block, table: Table, settings: FileSettings, stem: str, figures: Figures, notes: list[str]) -> None:
    values = dict(settings.constants)
    present = {*block.columns, *values, *(["area_id"] if block.levels else [])}
    for name, column in table.columns.items():
        if name in present:
            continue
        if name == "sex" and (found := _sex_in([*figures.titles[:6], *map(text_of, figures.sheets.values), stem])):
            values[name] = found[0]
            notes.append(f"its rows are taken as {found[0]}, from {found[1][:80]!r}")
        elif column.from_name:
            values[name] = stem
            notes.append(f"it has no column {name}, so its rows take {stem} from its name")
        elif name in WHOLES.get(table.name, {}):
            values[name] = WHOLES[table.name][name]
            notes.append(
                f"it has no column {name}, so its rows are for {'both sexes' if name == 'sex' else 'all ages'}"
            )
    for name, value in values.items():
        cells = Cells.constant(value, len(block.rows))
        if name == "area_id" and table.name != "areas":
            block.levels = [Level("", cells)]
        else:
            block.columns[name] = cells


def _sex_in(titles: list[str]) -> tuple[str, str] | None:
    """Return the one sex that the titles name, and where. Short words mislead, as in Isle of Man."""
    found = {
        sex: title
        for title in titles
        for word in words_of(title)
        for sex in word.meanings & {"male", "female", "both"}
        if len(word.text) > 3 or word.text.lower() == "men" or (len(word.text) > 1 and not word.text.isascii())
    }
    return found.popitem() if len(found) == 1 and "both" not in found else None


def date_censuses(part: Part, figures: Figures, stem: str, notes: list[str]) -> None:
    """Record the dates that a table gives. Each version has censuses of its own, compared only with each other."""
    keys = [name for name in ("census_id", "version") if name in part.rows]
    firsts = part.rows.drop_duplicates(keys)
    dates = [_day_of(str(census)) for census in firsts["census_id"]]
    if set(firsts["census_id"]) == {stem} and not _YEAR.search(stem) and (date := _date_in_titles(figures)):
        dates = [date] * len(firsts)
        notes.append(f"its census is dated {date}, from its title")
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


def _date_in_titles(figures: Figures) -> datetime.date | None:
    """The day on which a table was released is not that of its census."""
    titles = [title for title in [*figures.titles[:6], *map(text_of, figures.sheets.values)] if not is_remark(title)]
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
