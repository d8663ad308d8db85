"""What a table leaves unsaid in its rows, and says in its settings, its titles or its name."""

from typing import NamedTuple

from popledger.errors import counted
from popledger.intake.candidate import Candidate
from popledger.intake.layout.figures import Figures
from popledger.intake.refusal import LayoutError, Remedy, shown
from popledger.intake.roles.flows import years_between
from popledger.intake.roles.places import Level
from popledger.intake.spec.column_names import is_remark
from popledger.intake.spec.tables import Column
from popledger.intake.tidy.block import Block
from popledger.intake.values.cells import Cells
from popledger.intake.values.dates import years_in
from popledger.intake.values.words import meanings_of, sex_of, words_of

USUAL_YEARS_AGO = (1, 5)


class Implied(NamedTuple):
    value: str
    note: str


def fill_in(block: Block, figures: Figures, candidate: Candidate) -> None:
    """Add the columns that the settings give, and those that the table lacks and implies."""
    values = dict(candidate.settings.constants)
    present = {*block.columns, *values, *(["area_id"] if block.levels else [])}
    for name, column in candidate.table.columns.items():
        if name not in present and (implied := _implied(column, present, figures, candidate)):
            values[name] = implied.value
            candidate.notes.append(implied.note)
    for name, value in values.items():
        cells = Cells.constant(value, len(block.rows))
        if name == "area_id" and candidate.table.name != "areas":
            block.levels = [Level("", cells)]
        else:
            block.columns[name] = cells


def _implied(column: Column, present: set[str], figures: Figures, candidate: Candidate) -> Implied | None:
    name, stem = column.name, candidate.file.stem
    titles = [*figures.main_titles, stem]
    if name == "sex" and (found := _sex_of_all(figures, titles, candidate)):
        return Implied(found[0], f"its rows are taken as {found[0]}, from {shown([found[1]])}")
    needs_year = name == "year" and candidate.table.topic and column.kind == "whole" and "census_id" not in present
    if needs_year and (year := _one_year_in(figures.main_titles) or _one_year_in([stem])):
        return Implied(year, f"its rows are taken as of {year}, from its title or its name")
    if needs_year and candidate.is_inferred:
        raise LayoutError("it does not say which year it is of; give that under `constants` in popledger.yml")
    if name == "years_ago" and candidate.is_inferred:
        if not (years := years_between(figures)):
            remedies = (Remedy(f"they are {n} apart", {"constants": {name: n}}) for n in USUAL_YEARS_AGO)
            raise LayoutError("it does not say how many years lie between the two residences", *remedies)
        return Implied(str(years), f"its two residences are taken as {counted(years, 'year')} apart")
    if column.from_name:
        return Implied(stem, f"it has no column {name}, so its rows take {stem} from its name")
    if column.if_absent:
        whole = "both sexes" if name == "sex" else "all ages"
        return Implied(column.if_absent, f"it has no column {name}, so its rows are for {whole}")
    return None


def _sex_of_all(figures: Figures, titles: list[str], candidate: Candidate) -> tuple[str, str] | None:
    """Return the one sex that a footnote such as `Gender: Female` or the titles name, and where."""
    for note in figures.short_footnotes:
        if "sex" in meanings_of(note) and (sex := sex_of(note)) in ("male", "female"):
            return str(sex), note
    # The women of a table of births are the mothers.
    return None if candidate.table.topic == "births" else _sex_in(titles)


def _one_year_in(titles: list[str]) -> str | None:
    years = {year for title in titles if not is_remark(title) for year in years_in(title)}
    return years.pop() if len(years) == 1 else None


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
