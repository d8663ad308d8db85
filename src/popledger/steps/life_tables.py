"""Given life tables, by single age and for any year."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import life_table
from popledger.methods import life_table_columns as columns
from popledger.methods.arrays import Floats, Integers, MethodError
from popledger.methods.life_table import AGES, LAST_AGE, Infants
from popledger.steps.frames import (
    INTEGER,
    NUMBER,
    TEXT,
    Columns,
    concerning,
    groups_of,
    numbers,
    records,
    to_table,
)
from popledger.steps.paths import by_year

# In order of preference, where a table has several.
VALUE_COLUMNS = ["mx", "lx", "qx", "person_years", "survival_ratio"]
KEYS = {"life_table_id": TEXT, "level": NUMBER, "year_from": INTEGER, "year_to": INTEGER, "sex": TEXT}
WORDS = {"source_column": TEXT, "infant_rule": TEXT, "closure": TEXT}
TABLE_COLUMNS = dict.fromkeys(["mx", "qx", "ax", "lx", "dx", "person_years", "ex"], NUMBER)


class Expanded(NamedTuple):
    hazards: Floats
    lived: Floats
    closure: str
    open_age: int


def single_age_tables(given: pd.DataFrame) -> pa.Table:
    """Expand every table, period and sex to a hazard and person-years at each age from its first."""
    return to_table(_tables(given), **KEYS, **WORDS, open_age=INTEGER, age=INTEGER, hazard=NUMBER, person_years=NUMBER)


def both_layouts(tables: pd.DataFrame) -> pa.Table:
    """Give every column of each table by single age, and abridged up to the open age that it was given with."""
    ages = {"layout": TEXT, "age_start": INTEGER, "age_width": INTEGER}
    return to_table(_layouts(tables), **KEYS, **WORDS, **ages, **TABLE_COLUMNS)


def column_by_year(table: pd.DataFrame, column: str, sex: str, years: Integers) -> Floats | None:
    """Return a column by year and age from one expanded table: that sex's, else both sexes'."""
    candidates = [["both"], ["male", "female"]] if sex == "both" else [[sex], ["both"]]
    sexes = next((sexes for sexes in candidates if set(sexes) <= set(table["sex"])), None)
    if sexes is None:
        return None
    periods = {}
    for period, rows in groups_of(table[table["sex"].isin(sexes)], "year_from", "year_to"):
        if first_age := rows.groupby("sex")["age"].min().max():
            place = f"{rows['life_table_id'].iloc[0]}, {sex}" + (f", year {period[1]}" if period[1] else "")
            raise MethodError(f"life table {place} has no rates for ages 0 to {first_age - 1}")
        periods[period] = numbers(rows.groupby("age")[column].mean())
    return by_year(periods, years)


def _tables(given: pd.DataFrame) -> Iterator[Columns]:
    for key, rows in groups_of(given.sort_values("age_start"), *KEYS):
        name, level, _, year, sex = key
        [first] = records(rows[:1])
        place = [f"life table {name}", sex, year and f"year {year}", level and f"level {level:g}"]
        with concerning(", ".join(filter(None, [first.scenario_ids and f"scenario {first.scenario_ids}", *place]))):
            column = next((name for name in VALUE_COLUMNS if rows[name].notna().all()), None)
            if column is None:
                raise MethodError(f"give one of {', '.join(VALUE_COLUMNS)} on every row")
            table = _expand(rows, column, Infants(first.infant_rule, sex))
        yield dict(zip(KEYS, key, strict=True)) | {
            "source_column": column,
            "infant_rule": first.infant_rule,
            "closure": table.closure,
            "open_age": table.open_age,
            "age": AGES[first.age_start :],
            "hazard": table.hazards[first.age_start :],
            "person_years": table.lived[first.age_start :],
        }


def _expand(rows: pd.DataFrame, column: str, infants: Infants) -> Expanded:
    starts, values = _group_starts(rows), numbers(rows[column])
    if column in ("person_years", "survival_ratio"):
        return _from_person_years(rows, column, starts, values, infants)
    starts, values = starts[starts <= LAST_AGE], values[starts <= LAST_AGE]
    if column == "mx":
        hazards, closure = columns.hazards_from_rates(starts, values, infants), "reciprocal_rate"
    else:
        qx = values if column == "qx" else columns.probabilities_from_survivors(starts, values)
        # A printed table runs out of survivors. The group in which it does is the open one.
        count = int(np.argmax(np.append(qx[:-1], 1) >= 1)) + 1
        starts = starts[:count]
        hazards, closure = columns.hazards_from_probabilities(starts, qx[:count]), "log_linear_hazard"
    return Expanded(hazards, life_table.person_years(hazards, infants), closure, int(starts[-1]))


def _from_person_years(rows: pd.DataFrame, column: str, starts: Integers, values: Floats, infants: Infants) -> Expanded:
    if starts[0] > 0 or len(starts) < 4:
        raise MethodError(
            f"{column} is needed from age 0 to 15 and beyond; a table from age {starts[0]} needs mx, qx or lx"
        )
    if pd.notna(rows["age_width"].iloc[-1]) and starts[-1] < 100 and rows["age_width"].iloc[-2] > 1:
        raise MethodError(f"its last age must be open, such as {starts[-1]}+")
    if column == "survival_ratio":
        intervals = rows["interval_years"].dropna()
        interval = int(intervals.iloc[0] if len(intervals) else starts[-1] - starts[-2])
        starts, values = columns.person_years_from_ratios(starts, values, interval)
    elif not 0.3 < (alive := values[:-1] / np.diff(starts))[0] <= 1 or (np.diff(alive) > 1e-9).any():
        raise MethodError("person_years must fall with age and fit the radix, which is 100,000 unless it is given")
    is_kept = (starts <= LAST_AGE) & (values > 0)
    starts, lived = starts[is_kept], np.add.reduceat(values, np.flatnonzero(is_kept))
    hazards = columns.hazards_from_person_years(starts, lived, infants)
    single = columns.person_years_by_single_age(starts, lived, life_table.person_years(hazards, infants))
    return Expanded(hazards, single, "given_person_years", int(starts[-1]))


def _group_starts(rows: pd.DataFrame) -> Integers:
    """Return the first age of each group. Abridged tables often label a group by that age alone."""
    starts, widths = rows["age_start"].to_numpy(dtype=np.int64), numbers(rows["age_width"])
    steps = np.diff(starts)
    is_abridged = (widths[:-1] == 1).all() and (steps[starts[:-1] >= 5] == 5).all() and (steps <= 5).all()
    if not is_abridged and (steps != widths[:-1]).any():
        at = int(np.argmax(steps != widths[:-1]))
        if steps[at] > widths[at]:
            raise MethodError(f"ages {starts[at] + widths[at]:.0f} to {starts[at + 1] - 1} are missing")
        raise MethodError(f"the age groups from {starts[at]} and from {starts[at + 1]} overlap")
    return np.asarray(starts, dtype=np.int64)


def _layouts(tables: pd.DataFrame) -> Iterator[Columns]:
    for key, rows in groups_of(tables.sort_values("age"), *KEYS, *WORDS):
        [first] = records(rows[:1])
        hazards, lived = (np.pad(numbers(rows[name]), (first.age, 0)) for name in ("hazard", "person_years"))
        abridged = np.unique([first.age, 1, *range(0, first.open_age, 5), first.open_age])
        for layout, starts in [("single_age", AGES), ("abridged", abridged)]:
            kept = starts[starts >= first.age]
            yield (
                dict(zip([*KEYS, *WORDS], key, strict=True))
                | {"layout": layout, "age_start": kept, "age_width": np.append(np.diff(kept), np.nan)}
                | life_table.columns(life_table.survivors(hazards), lived, kept)
            )
