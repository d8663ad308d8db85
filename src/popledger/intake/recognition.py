"""Which input tables a file may be: by its name, by its headings, or by the subjects that it speaks of."""

import difflib
import re
from collections.abc import Iterable

from popledger.errors import InputError
from popledger.intake.formats.sheet import Sheet
from popledger.intake.spec.column_names import column_named, level_of
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import SUPPLIED, TABLES, Table
from popledger.intake.values.cells import Cell, fold
from popledger.intake.values.dates import is_year
from popledger.intake.values.numbers import is_number
from popledger.intake.values.words import LOOSE, meanings_of_all

# Titles, headings and the first labels lie within this corner of a sheet.
SEARCHED_ROWS, SEARCHED_COLUMNS = 40, 60
# A name that is this like a table's, as `populaton` is, was meant to be it.
MISSPELT_ABOVE = 0.85
# Almost any table has an identifier and an area. A third column begins to tell which it is.
FEWEST_TELLING_COLUMNS = 3
_OWN_NAMES = [name for name, table in SUPPLIED.items() if not table.has_everyday_name]


def table_named(name: str, stem: str) -> Table | None:
    """Return the table that a file's folder or name begins with. A near miss is an error, not a guess."""
    for title in _titles(name, stem):
        if table := _table_called(title, _OWN_NAMES):
            return table
        # A file called census is far more often the counts than a list of dates.
        key = fold(title).replace(" ", "_")
        if key != "census" and (near := difflib.get_close_matches(key, _OWN_NAMES, n=1, cutoff=MISSPELT_ABOVE)):
            raise InputError(
                f"{name}: no input table is called {title}. Did you mean {near[0]}? Rename it, or set its `table`."
            )
    return None


def table_hinted(name: str, stem: str) -> Table | None:
    """Return the table with an everyday name, such as `births`, that is the file's whole name or its folder's."""
    keys = (re.sub(r"[\d ]+$", "", fold(title)) for title in _titles(name, stem))
    return next((TABLES[key] for key in keys if key in TABLES and TABLES[key].has_everyday_name), None)


def _titles(name: str, stem: str) -> list[str]:
    return [*name.split("/")[:-1][:1], stem]


def _table_called(title: str, names: list[str]) -> Table | None:
    key = fold(title).replace(" ", "_")
    for table in sorted(names, key=len, reverse=True):
        singular_or_plural = f"{table.removesuffix('s')}s?$"
        if re.match(rf"{table}(_|\d|$)|{singular_or_plural}", key) or (table == "crosswalk" and table in key):
            return SUPPLIED[table]
    return None


def tables_spoken_of(sheets: list[Sheet], stem: str) -> list[Table]:
    """Return the tables, other than the population, of whose subject the file has some word."""
    texts = {stem, *(text for sheet in sheets for text in (sheet.name, *sheet.titles))}
    texts |= _texts_in(row for sheet in sheets for row in _corner_of(sheet))
    meanings = meanings_of_all(texts)
    return [table for table in TABLES.values() if f"about_{table.topic}" in meanings]


def table_headed(sheets: list[Sheet], settings: FileSettings) -> Table | None:
    """Return the table, other than the population, whose own columns the largest sheet names."""
    rows = _corner_of(max(sheets, key=lambda sheet: len(sheet) * len(sheet.columns)))
    # The header ends before the figures begin, or with years.
    top = next((at for at, row in enumerate(rows) if any(is_number(c) and not is_year(c) for c in row)), len(rows))
    headings, labels = _headings_in(rows[: top or len(rows)]), _headings_in(rows)
    named = {
        table.name: _columns_named(table, headings, labels, settings)
        for table in TABLES.values()
        if not table.needs_its_name
    }
    of_people = named.pop("population")
    fitting = [name for name in named if _has_needed_columns(TABLES[name], named[name])]
    if (best := max(fitting, key=lambda name: len(named[name]), default=None)) is None:
        return None
    if _is_known_by_too_little(TABLES[best], named[best], headings):
        return None
    has_people = "person_count" in of_people and "person_count" not in TABLES[best].columns
    return None if has_people and len(of_people) > len(named[best]) else TABLES[best]


def _is_known_by_too_little(table: Table, named: set[str], headings: set[str]) -> bool:
    """Whether a list matches only by a few common headings, such as `id` and `district`, among many that it lacks."""
    has_own_key = table.key[0] in {fold(heading).replace(" ", "_") for heading in headings}
    is_slight = len(named) < FEWEST_TELLING_COLUMNS and 2 * len(named) < len(headings)
    return not table.figure_columns and is_slight and not has_own_key


def _columns_named(table: Table, headings: set[str], labels: set[str], settings: FileSettings) -> set[str]:
    found = {column_named(heading, table) for heading in headings}
    found |= {"area_id" for heading in headings if level_of(heading)}
    # A long table lists its measures in a column, and a wide one has them as headings.
    found |= {column_named(label, table) for label in labels} & set(table.one_of)
    if "measure" in table.columns:
        has_measures = {fold(label).replace(" ", "_") for label in labels} & set(table.columns["measure"].allowed)
        found = found | {"measure"} if has_measures else found - {"measure"}
    return {name for name in [*found, *settings.columns, *settings.constants] if name and name in table.columns}


def _has_needed_columns(table: Table, named: set[str]) -> bool:
    needed = {name for name, column in table.columns.items() if column.is_required and not column.from_name}
    if table.figure_columns:
        # These may be spread over the header.
        needed -= {"age", "sex", "person_count", "value"}
    return needed | set(table.known_by) <= named and (not table.one_of or bool(named & set(table.one_of)))


def _corner_of(sheet: Sheet) -> list[list[Cell]]:
    return [sheet.row(at)[:SEARCHED_COLUMNS] for at in range(min(len(sheet), SEARCHED_ROWS))]


def _texts_in(rows: Iterable[list[Cell]]) -> set[str]:
    return {cell for row in rows for cell in row if isinstance(cell, str) and not is_number(cell)}


def _headings_in(rows: list[list[Cell]]) -> set[str]:
    """Return the texts that could name a column, without a description after a dash."""
    return {text.partition(" - ")[0] for text in _texts_in(rows) if text[:1].isalpha() and fold(text) not in LOOSE}
