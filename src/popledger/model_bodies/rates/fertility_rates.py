"""Given fertility rates, by single age and for any year."""

import numpy as np
import pandas as pd

from popledger.methods.arrays import Floats, Integers, MethodError
from popledger.methods.life_table import AGES
from popledger.model_bodies.frames import groups_of, records
from popledger.model_bodies.paths import by_year

# A schedule that leaves out any of these ages is incomplete, not zero there.
PEAK_AGES = slice(20, 40)


def rates_by_year(schedule: pd.DataFrame, years: Integers) -> tuple[Floats, Floats]:
    """Return, by year and age, the rate and the middle of the group that it was given for."""
    periods = {period: _single_ages(rows) for period, rows in groups_of(schedule, "year_from", "year_to")}
    rates_and_midpoints = by_year(periods, years)
    return rates_and_midpoints[:, 0], rates_and_midpoints[:, 1]


def _single_ages(rows: pd.DataFrame) -> Floats:
    """Return two rows by single age, for one period: the rate, and the middle of the group that it was given for."""
    # Like life tables, schedules often label five-year groups by their first age alone.
    labelled_by_start = (rows["age_start"] % 5 == 0).all() and (rows["age_width"].dropna() == 1).all()
    rates, midpoints = np.full(len(AGES), np.nan), AGES + 0.5
    for row in records(rows):
        width = 5 if labelled_by_start or row.age_width is None else row.age_width
        group = slice(row.age_start, row.age_start + width)
        rates[group], midpoints[group] = row.asfr, row.age_start + width / 2
    if len(missing := AGES[PEAK_AGES][np.isnan(rates[PEAK_AGES])]):
        place = f"{row.fertility_id}, year {row.year_to}," if row.year_to else row.fertility_id
        raise MethodError(f"fertility schedule {place} has no rate for ages {missing[0]} to {missing[-1]}")
    return np.stack([np.nan_to_num(rates), midpoints])
