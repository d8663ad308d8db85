"""Given life tables, by single age and for any year."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import life_table
from popledger.methods import life_table_columns as columns
from popledger.methods.arrays import Floats, Integers, MethodError
from popledger.methods.life_table import AGES, LAST_AGE
from popledger.steps.frames import INTEGER, NUMBER, TEXT, Columns, concerning, groups_of, numbers, to_table
from popledger.steps.paths import by_year

# In order of preference: the first two give the survival ratios of a projection exactly.
VALUE_COLUMNS = ["survival_ratio", "person_years", "mx", "lx", "qx"]
TO_HAZARDS = {
    "mx": columns.hazards_from_rates,
    "lx": columns.hazards_from_survivors,
    "qx": columns.hazards_from_probabilities,
}


def single_age_tables(given: pd.DataFrame) -> pa.Table:
    """Expand every table, period and sex to a hazard and person-years at each age."""
    return to_table(
        _tables(given),
        life_table_id=TEXT,
        year_from=INTEGER,
        year_to=INTEGER,
        sex=TEXT,
        age=INTEGER,
        hazard=NUMBER,
        person_years=NUMBER,
    )


def column_by_year(table: pd.DataFrame, column: str, sex: str, years: Integers) -> Floats | None:
    """Return a column by year and age from one expanded table: that sex's, else both sexes'."""
    candidates = [["both"], ["male", "female"]] if sex == "both" else [[sex], ["both"]]
    sexes = next((sexes for sexes in candidates if set(sexes) <= set(table["sex"])), None)
    if sexes is None:
        return None
    periods = groups_of(table[table["sex"].isin(sexes)], "year_from", "year_to")
    return by_year({period: numbers(rows.groupby("age")[column].mean()) for period, rows in periods}, years)


def _tables(given: pd.DataFrame) -> Iterator[Columns]:
    keys = ("life_table_id", "year_from", "year_to", "sex")
    for key, rows in groups_of(given.sort_values("age_start"), *keys):
        name, _, year, sex = key
        with concerning(f"life_tables, table {name}, {sex}" + (f", year {year}" if year else "")):
            hazards, lived = _expand(rows)
        yield dict(zip(keys, key, strict=True), age=AGES, hazard=hazards, person_years=lived)


def _expand(rows: pd.DataFrame) -> tuple[Floats, Floats]:
    column = next((name for name in VALUE_COLUMNS if rows[name].notna().all()), None)
    if column is None:
        raise MethodError(f"give one of {', '.join(VALUE_COLUMNS)} on every row")
    starts = _group_starts(rows)
    values = numbers(rows[column])
    if column in TO_HAZARDS:
        is_kept = starts <= LAST_AGE
        hazards = TO_HAZARDS[column](starts[is_kept], values[is_kept])
        return hazards, life_table.person_years(hazards)
    if column == "survival_ratio":
        intervals = rows["interval_years"].dropna()
        interval = int(intervals.iloc[0] if len(intervals) else starts[-1] - starts[-2])
        starts, values = columns.person_years_from_ratios(starts, values, interval)
    elif not 0.3 < (alive := values[:-1] / np.diff(starts))[0] <= 1 or (np.diff(alive) > 1e-9).any():
        raise MethodError("person_years must fall with age and fit the radix, which is 100,000 unless it is given")
    if pd.notna(rows["age_width"].iloc[-1]) and starts[-1] < 100:
        raise MethodError(f"its last age must be open, such as {starts[-1]}+")
    starts, lived = starts[starts <= LAST_AGE], np.add.reduceat(values, np.flatnonzero(starts <= LAST_AGE))
    hazards = columns.hazards_from_person_years(starts, lived)
    return hazards, columns.person_years_by_single_age(starts, lived, hazards)


def _group_starts(rows: pd.DataFrame) -> Integers:
    """Return the first age of each group. Abridged tables often label a group by that age alone."""
    starts, widths = rows["age_start"].to_numpy(dtype=np.int64), numbers(rows["age_width"])
    if starts[0] > 0:
        raise MethodError(f"ages 0 to {starts[0] - 1} are missing")
    if len(starts) < 4:
        raise MethodError("it has too few age groups")
    steps = np.diff(starts)
    is_abridged = (widths[:-1] == 1).all() and (steps[starts[:-1] >= 5] == 5).all()
    if not is_abridged and (steps != widths[:-1]).any():
        at = int(np.argmax(steps != widths[:-1]))
        raise MethodError(f"the age group from {starts[at]} does not end where the next begins, at {starts[at + 1]}")
    return starts
