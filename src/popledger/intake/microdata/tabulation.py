"""One file of person records, as rows of the input tables."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial, reduce
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from popledger import progress
from popledger.errors import InputError, counted, did_you_mean
from popledger.intake.formats import stem_and_suffix
from popledger.intake.microdata.mothers import mothers_cells
from popledger.intake.microdata.people import QUESTIONS, People
from popledger.intake.microdata.regressions import RegressionCells, is_among
from popledger.intake.microdata.samples import sample_variable, samples_of
from popledger.intake.microdata.sources import Source, open_source
from popledger.intake.microdata.tally import Tally
from popledger.intake.microdata.variables import COLUMNS, Batch, assign_roles, find_variable, is_heading, plain_code
from popledger.intake.spec.column_names import level_of
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import DERIVED, TABLES
from popledger.intake.tidy.part import Part
from popledger.intake.values import words
from popledger.intake.values.cells import fold

# A variable with more values is an identifier or a measure, and would multiply the cells beyond use.
MOST_SUBGROUPS = 100
RECORDS_BETWEEN_NOTICES = 5_000_000
WITHOUT = {
    "weight": "each record counts as one person",
    "sex": "its records are for both sexes",
    "age": "its records are for all ages",
    "census_id": "its census is named after it",
    "area_id": "its area is named after it",
}


def tabulate(path: Path, name: str, settings: FileSettings, notes: list[str]) -> list[Part]:
    source = open_source(path, name, settings, partial(is_heading, settings=settings))
    roles, stem = assign_roles(source, settings), stem_and_suffix(path)[0]
    constants = {"census_id": stem, "area_id": stem, "sex": "both", "age": "0+"} | settings.constants
    people = People(roles, constants, _years_ago(name, settings))
    regressions = [RegressionCells(*entry) for entry in settings.regressions.items()]
    tallies: dict[str, Tally] = {}
    sample, record_count = sample_variable(source, roles, settings), 0
    _refuse_unusable_settings(source, settings, roles)
    for batch in _batches(source, settings, _needed(source, settings, roles, regressions, sample), people.notes):
        columns = people.columns_of(batch) | {"sample": samples_of(batch, sample)}
        for table, keys in _cells(batch, people, columns):
            tallies.setdefault(table, Tally(list(keys))).add(**keys, person_count=columns["weight"])
        for table, keys, sums in mothers_cells(batch, roles, columns, people.notes):
            tallies.setdefault(table, Tally(list(keys))).add(**keys, **sums)
        for regression in regressions:
            regression.add(batch, columns)
        if (record_count + len(batch.rows)) // RECORDS_BETWEEN_NOTICES > record_count // RECORDS_BETWEEN_NOTICES:
            progress.say(f"  {name}: {record_count + len(batch.rows):,} records")
        record_count += len(batch.rows)
    if not record_count:
        if settings.where:
            raise InputError(f"{name}: no record meets its `where` in popledger.yml.")
        return []
    used = "; ".join(f"{role} from {', '.join(variables)}" for role, variables in roles.items())
    said = [f"{record_count:,} person records are tabulated, with {used}", *sorted(people.notes)]
    said += [
        f"left out of {question}, as not asked or not answered: {counted(count, 'record')}"
        for question, count in people.unanswered_counts.items()
        if count
    ]
    said += [f"it has no {role}, so {then}" for role, then in WITHOUT.items() if role not in roles | settings.constants]
    notes += [f"{name}: {note}." for note in said]
    frames = {table: tally.total() for table, tally in tallies.items()}
    if "previous_residence" in frames:
        frames["previous_residence"]["years_ago"] = people.years_ago
    levels = [level_of(variable) or "area" for variable in roles.get("area_id", [])] or [""]
    parts = [Part(TABLES[table], rows, levels, settings.parent) for table, rows in frames.items() if len(rows)]
    if regressions:
        parts.append(Part(DERIVED["regression_cells"], pd.concat([each.rows(name) for each in regressions])))
    for part in parts:
        part.rows, part.is_tabulated = part.rows.assign(source_file=name), True
    return parts


def _years_ago(name: str, settings: FileSettings) -> int:
    years = settings.constants.get("years_ago", COLUMNS["years_ago"].default or "")
    if not years.isdecimal() or int(years) < 1:
        raise InputError(f"popledger.yml: years_ago of {name} is {years!r}; expected a whole number of years.")
    return int(years)


def _refuse_unusable_settings(source: Source, settings: FileSettings, roles: dict[str, list[str]]) -> None:
    if not {"age", "sex", "area_id"} & set(roles) and any(source.variables):
        raise InputError(
            f"{source.name}: none of its variables is known as age, sex or area_id. "
            "Name them under `columns` in popledger.yml, as in `columns: {age: P05, sex: P03}`."
        )
    counts = [name for name in source.variables if fold(name) in ("population", "person count", "count", "pop")]
    if counts and "weight" not in roles and not settings.table:
        raise InputError(
            f"{source.name} has a variable {counts[0]}, so its rows may be counts and not persons. Set its `table` in "
            "popledger.yml: population, or microdata."
        )
    if "years_ago" in roles:
        raise InputError(f"{source.name}: give years_ago under `constants` in popledger.yml, and not as a variable.")
    if settings.head_subgroups and "is_head" not in roles:
        raise InputError(f"{source.name}: `head_subgroups` needs is_head among its `columns` in popledger.yml.")
    for name in [*settings.codes, *settings.missing]:
        if name not in COLUMNS and fold(name) not in map(fold, source.variables):
            hint = did_you_mean(name, [*COLUMNS, *source.variables])
            raise InputError(f"{source.name}: popledger.yml gives codes of {name!r}, which it does not have.{hint}")


def _needed(
    source: Source,
    settings: FileSettings,
    roles: dict[str, list[str]],
    regressions: list[RegressionCells],
    sample: str | None,
) -> list[str]:
    """Return the variables that are to be read."""
    named = [*filter(None, [sample]), *settings.where, *settings.subgroups, *settings.head_subgroups]
    named += [name for regression in regressions for name in regression.variables]
    mapped = [variable for variables in roles.values() for variable in variables]
    return list(dict.fromkeys([*mapped, *(find_variable(source, name) for name in named)]))


def _batches(source: Source, settings: FileSettings, variables: list[str], notes: set[str]) -> Iterator[Batch]:
    """Yield the records that are not blank lines, and that meet `where`."""
    first_row, blank_count, unwanted_count = source.first_row, 0, 0
    for rows in source.batches(variables):
        batch = Batch(source, settings, rows, first_row + np.arange(len(rows)))
        first_row += len(rows)
        keep = np.ones(len(rows), bool)
        if all(pa.types.is_binary(kind) for kind in rows.schema.types):
            keep &= reduce(pc.or_, (pc.not_equal(column, b"") for column in rows.columns)).to_numpy()
        filled_count = int(keep.sum())
        for name, wanted in settings.where.items():
            variable = find_variable(source, name)
            by_code = is_among(batch.decoded(variable, "", lambda _, code: code), wanted)
            by_label = is_among(batch.decoded(variable, "", lambda meaning, _: meaning), wanted)
            keep &= pc.or_(by_code, by_label).to_numpy(zero_copy_only=False)
        blank_count += len(rows) - filled_count
        unwanted_count += filled_count - int(keep.sum())
        if keep.any():
            yield Batch(source, settings, rows.filter(keep), batch.row_numbers[keep])
    if blank_count:
        notes.add(f"left out, as every variable that is used is blank: {counted(blank_count, 'row')}")
    if unwanted_count:
        notes.add(f"left out by `where`: {counted(unwanted_count, 'record')}")


def _cells(batch: Batch, people: People, columns: dict[str, pa.Array]) -> Iterator[tuple[str, dict[str, pa.Array]]]:
    """Yield each table that a person counts towards, with the keys of their cell in it."""
    who = {name: columns[name] for name in ("census_id", "sex")}
    for subgroup in _subgroups(batch, people):
        yield (
            "population",
            who | {name: columns[name] for name in ("area_id", "age", "sample")} | {"subgroup": subgroup},
        )
    for role, question in QUESTIONS.items():
        if role in people.roles:
            ends = {role: columns[f"from:{question}"], "area_id": columns[f"to:{question}"]}
            yield question, who | ends | {"age": columns["age"]}
    for question in [*people.questions, "total"] if people.questions else []:
        asked = {"question": pa.repeat(question, len(batch.rows)), "category": columns[f"status:{question}"]}
        yield "migrant_status", who | {"area_id": columns["area_id"]} | asked


def _subgroups(batch: Batch, people: People) -> Iterator[pa.Array]:
    yield pa.repeat("all", len(batch.rows))
    owners: dict[str, set[str]] = defaultdict(set)
    plain = [(name, "") for name in dict.fromkeys([*people.roles.get("subgroup", []), *batch.settings.subgroups])]
    for name, suffix in plain + [(name, " head") for name in batch.settings.head_subgroups]:
        variable = find_variable(batch.source, name)
        labels = batch.decoded(variable, "subgroup", partial(_subgroup, variable, suffix))
        distinct = labels.drop_null().unique().to_pylist()
        if len(distinct) > MOST_SUBGROUPS:
            raise InputError(f"{batch.source.name}: {variable} has too many values for subgroups. Group its `codes`.")
        for label in distinct:
            owners[label].add(variable)
            if len(owners[label]) > 1:
                both = " and ".join(sorted(owners[label]))
                raise InputError(f"{batch.source.name}: {both} both give the subgroup {label!r}. Rename it in `codes`.")
        if suffix:
            is_head = batch.decoded(people.roles["is_head"][0], "is_head", _is_head, pa.bool_())
            labels = pc.if_else(is_head, labels, None)
        yield labels


def _subgroup(variable: str, suffix: str, meaning: str, _: str) -> str:
    """Return a subgroup's name. A bare code, or an answer such as `Yes`, gets its variable's name before it."""
    name = words.parse_subgroup(meaning)
    is_bare = not any(map(str.isalpha, name)) or fold(name) in {*words.FLAGS, *words.UNKNOWN, "all", "none", "other"}
    return (f"{variable} {meaning}" if is_bare else name) + suffix


def _is_head(meaning: str, _: str) -> bool:
    return words.FLAGS.get(plain_code(meaning)) == "true" or fold(meaning) in words.HEAD
