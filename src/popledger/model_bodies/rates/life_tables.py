"""Given life tables, by single age and for any year.

A bare age is a label such as `80`. It arrives with a width of 1, but may stand for 80, for 80-84 or for 80+.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import life_table
from popledger.methods import life_table_columns as columns
from popledger.methods.arrays import Floats, Integers, MethodError
from popledger.methods.life_table import AGES, LAST_AGE, Infants
from popledger.model_bodies.frames import (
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
from popledger.model_bodies.paths import by_year

# In order of preference, where a table has several.
VALUE_COLUMNS = ["mx", "lx", "qx", "person_years", "survival_ratio"]
KEYS = {"life_table_id": TEXT, "level": NUMBER, "year_from": INTEGER, "year_to": INTEGER, "sex": TEXT}
HOW_DERIVED = {"source_column": TEXT, "infant_rule": TEXT, "closure": TEXT}
TABLE_COLUMNS = dict.fromkeys(["mx", "qx", "ax", "lx", "dx", "person_years", "ex"], NUMBER)

# So few live to this age that a last group which holds it is open, whatever its label.
CENTENARIAN = 100
# Tables commonly have their open group at this age or later.
OLD_AGE = 80
# A last label that is a younger bare age is never taken as an open group.
LOWEST_BARE_OPEN_AGE = 60
# Younger than this, the slope of mortality is that of accidents, childbirth and infection, not of ageing.
LOWEST_EXTENDED_AGE = 50
# A trend that is below this at the last age has most centenarians live for years more.
LEAST_FINAL_HAZARD = 0.2
# In any real table, more than this share of births is alive in the first group. With less, the radix is wrong.
LEAST_FIRST_SURVIVAL = 0.3
# Survivors may rise by this much from one group to the next, which is only rounding.
ROUNDING = 1e-9


class SingleAgeTable(NamedTuple):
    """A life table by single age."""

    hazards: Floats
    lived: Floats  # Lx, with a radix of 1
    closure: str  # how the ages from `open_age` were found
    open_age: int


def single_age_tables(given: pd.DataFrame) -> pa.Table:
    """Expand every table, period and sex to a hazard and person-years at each age from its first."""
    return to_table(
        _single_age_rows(given),
        **KEYS,
        **HOW_DERIVED,
        open_age=INTEGER,
        age=INTEGER,
        hazard=NUMBER,
        person_years=NUMBER,
    )


def both_layouts(tables: pd.DataFrame) -> pa.Table:
    """Give every column of each table by single age, and abridged up to the open age that it was given with."""
    ages = {"layout": TEXT, "age_start": INTEGER, "age_width": INTEGER}
    return to_table(_layout_rows(tables), **KEYS, **HOW_DERIVED, **ages, **TABLE_COLUMNS)


def column_by_year(table: pd.DataFrame, column: str, sex: str, years: Integers) -> Floats | None:
    """Return a column of one table by year and single age, or None if the table has nothing for this sex.

    A sex without rows takes those of `both`, and `both` without rows takes the mean of the two sexes.
    """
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


def _single_age_rows(given: pd.DataFrame) -> Iterator[Columns]:
    for key, rows in groups_of(given.sort_values("age_start"), *KEYS):
        name, level, _, year, sex = key
        [first] = records(rows[:1])
        with concerning(_table_label(first.scenario_ids, name, sex, year, level)):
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


def _table_label(scenario_ids: str | None, name: str, sex: str, year: int | None, level: float | None) -> str:
    """Return a table as errors name it, such as `scenario low, life table national, male, year 2020`."""
    parts = [
        f"scenario {scenario_ids}" if scenario_ids else None,
        f"life table {name}",
        sex,
        f"year {year}" if year else None,
        f"level {level:g}" if level else None,
    ]
    return ", ".join(filter(None, parts))


def _expand(rows: pd.DataFrame, column: str, infants: Infants) -> SingleAgeTable:
    """Return one given table by single age, from its `column`."""
    starts, values = _group_starts(rows), numbers(rows[column])
    if column in ("person_years", "survival_ratio"):
        return _from_person_years(rows, column, starts, values, infants)
    end = _age_after_last_group(rows, starts)
    starts, values = starts[starts <= LAST_AGE], values[starts <= LAST_AGE]
    if column == "mx":
        return _from_rates(starts, values, end, rows["age_width"].iloc[-1] == 1, infants)
    qx = values if column == "qx" else columns.probabilities_from_survivors(starts, values)
    return _from_probabilities(starts, qx, end, infants)


def _from_probabilities(starts: Integers, qx: Floats, end: int | None, infants: Infants) -> SingleAgeTable:
    """Return a table by single age from qx. `end` is the age after the last group, or None if that is open."""
    if end is not None and qx[-1] < 1:
        starts, qx = np.append(starts, end), np.append(qx, 1)
    # A printed table runs out of survivors. The group in which it does is the open one.
    count = int(np.argmax(np.append(qx[:-1], 1) >= 1)) + 1
    hazards = columns.hazards_from_probabilities(starts[:count], qx[:count])
    return _closed_by_trend(hazards, int(starts[count - 1]), infants)


def _age_after_last_group(rows: pd.DataFrame, starts: Integers) -> int | None:
    """Return the first age after the last group, unless that is open. A bare age is as wide as the group before."""
    width = rows["age_width"].iloc[-1]
    if pd.isna(width):
        return None
    if width == 1 and len(starts) > 1 and (rows["age_width"] == 1).all():
        width = starts[-1] - starts[-2]
    end = int(starts[-1] + width)
    return end if end <= CENTENARIAN else None


def _from_rates(starts: Integers, mx: Floats, end: int | None, is_bare: bool, infants: Infants) -> SingleAgeTable:
    """Return a table by single age from mx. `is_bare` says whether its last label is a bare age."""
    if end is None or (is_bare and _stands_for_open_group(starts, mx, infants)):
        hazards = columns.hazards_from_rates(starts, mx, infants)
        return SingleAgeTable(hazards, life_table.person_years(hazards, infants), "reciprocal_rate", int(starts[-1]))
    table = _closed_by_trend(columns.hazards_from_closed_rates(np.append(starts, end), mx, infants), end, infants)
    if end < OLD_AGE and table.hazards[-1] < LEAST_FINAL_HAZARD:
        raise MethodError(
            f"its rates stop at age {end - 1}, and rise too slowly there to be carried on to old age. Add the older "
            f"ages, or write {starts[-1]}+ if the last rate is that of everyone older"
        )
    return table


def _stands_for_open_group(starts: Integers, mx: Floats, infants: Infants) -> bool:
    """Whether a last label that is a bare age means that age and all older ones."""
    if len(starts) < 3 or starts[-1] < LOWEST_BARE_OPEN_AGE:
        return False
    # Abridged tables are commonly printed with 80 or 85 for 80+ or 85+.
    is_abridged = starts[-1] - starts[-2] > 1
    return bool(is_abridged and starts[-1] >= OLD_AGE) or columns.is_rate_of_open_group(starts, mx, infants)


def _closed_by_trend(hazards: Floats, from_age: int, infants: Infants) -> SingleAgeTable:
    """Return the table of hazards that follow a trend from `from_age` on. It is refused if that age is too young."""
    if from_age < LOWEST_EXTENDED_AGE:
        raise MethodError(
            f"it gives no mortality from age {from_age}, and a trend is carried on only from {LOWEST_EXTENDED_AGE} "
            "or later. Add the older ages"
        )
    return SingleAgeTable(hazards, life_table.person_years(hazards, infants), "log_linear_hazard", from_age)


def _from_person_years(
    rows: pd.DataFrame, column: str, starts: Integers, values: Floats, infants: Infants
) -> SingleAgeTable:
    """Return a table by single age from Lx, or from survival ratios by way of Lx."""
    if starts[0] > 0 or len(starts) < 4:
        raise MethodError(
            f"{column} is needed from age 0 to 15 and beyond; a table from age {starts[0]} needs mx, qx or lx"
        )
    if _lacks_open_group(rows, column, starts, values):
        raise MethodError(f"its last age must be open, such as {starts[-1]}+, and hold everyone older")
    if column == "survival_ratio":
        intervals = rows["interval_years"].dropna()
        interval = int(intervals.iloc[0] if len(intervals) else starts[-1] - starts[-2])
        starts, values = columns.person_years_from_ratios(starts, values, interval)
    else:
        _require_plausible_person_years(starts, values)
    # Groups that are empty, or beyond the last age, join the group before.
    is_kept = (starts <= LAST_AGE) & (values > 0)
    starts, lived = starts[is_kept], np.add.reduceat(values, np.flatnonzero(is_kept))
    hazards = columns.hazards_from_person_years(starts, lived, infants)
    single = columns.person_years_by_single_age(starts, lived, life_table.person_years(hazards, infants))
    return SingleAgeTable(hazards, single, "given_person_years", int(starts[-1]))


def _lacks_open_group(rows: pd.DataFrame, column: str, starts: Integers, values: Floats) -> bool:
    """Whether a table of person-years or survival ratios ends in a closed group, and so leaves out the oldest."""
    if pd.isna(rows["age_width"].iloc[-1]) or starts[-1] >= CENTENARIAN:
        return False
    has_labelled_widths = rows["age_width"].iloc[-2] > 1
    if has_labelled_widths or starts[-1] < LOWEST_BARE_OPEN_AGE:
        return True
    # All the years lived from an age outnumber those of the one group before, but for wide groups in old age.
    would_rise_if_open = column == "person_years" and (starts[-1] - starts[-2] == 1 or starts[-1] < OLD_AGE - 5)
    return bool(would_rise_if_open and 0 < values[-1] <= values[-2])


def _require_plausible_person_years(starts: Integers, lived: Floats) -> None:
    alive = lived[:-1] / np.diff(starts)
    fits_radix, rises = LEAST_FIRST_SURVIVAL < alive[0] <= 1, (np.diff(alive) > ROUNDING).any()
    if rises or not fits_radix:
        raise MethodError("person_years must fall with age and fit the radix, which is 100,000 unless it is given")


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


def _layout_rows(tables: pd.DataFrame) -> Iterator[Columns]:
    for key, rows in groups_of(tables.sort_values("age"), *KEYS, *HOW_DERIVED):
        [first] = records(rows[:1])
        hazards, lived = (np.pad(numbers(rows[name]), (first.age, 0)) for name in ("hazard", "person_years"))
        abridged = np.unique([first.age, 1, *range(0, first.open_age, 5), first.open_age])
        for layout, starts in [("single_age", AGES), ("abridged", abridged)]:
            kept = starts[starts >= first.age]
            yield (
                dict(zip([*KEYS, *HOW_DERIVED], key, strict=True))
                | {"layout": layout, "age_start": kept, "age_width": np.append(np.diff(kept), np.nan)}
                | life_table.columns(life_table.survivors(hazards), lived, kept)
            )
