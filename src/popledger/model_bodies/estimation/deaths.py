"""The completeness of recorded deaths, by three methods."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods import death_completeness as method
from popledger.methods import life_table, log_quadratic
from popledger.methods.arrays import Floats, MethodError
from popledger.methods.death_completeness import Counts
from popledger.methods.life_table_columns import hazards_from_rates
from popledger.model_bodies.estimation.inputs import age_range, flags
from popledger.model_bodies.frames import NUMBER, TEXT, arrays_by_group, from_rows
from popledger.reference import constants

KEYS = ["first_census_id", "second_census_id", "area_id", "sex", "death_source"]
TYPES = dict.fromkeys([*KEYS, "method", "flag", "null_reason"], TEXT) | dict.fromkeys(
    ["completeness", "first_over_second"], NUMBER
)
# The limits of the flags, which are our choices.
# Growth balance assumes that its points lie on a line.
LEAST_CORRELATION = 0.95
# Extinct generations assumes one completeness at all ages. Its two ends may differ by this share of the mean.
MOST_DRIFT = 0.15
# Beyond these, an estimate tells more of errors in the censuses, or of migration, than of the deaths.
USUAL_COMPLETENESS = (0.6, 1.2)
# Over more years, the mean of two censuses is a poor measure of the people between them.
LONGEST_INTERVAL_YEARS = 15


class FittedAges(NamedTuple):
    """The first and last age that each method is fitted to."""

    growth_balance: tuple[int, int]
    extinct_generations: tuple[int, int]


class Estimate(NamedTuple):
    completeness: float
    first_over_second: float  # the censuses' relative coverage; NaN if the method does not find it
    doubts: dict[str, Any]  # whether each of the method's own flags is raised


def estimate_completeness(groups: pd.DataFrame, settings: pd.DataFrame) -> pa.Table:
    """Return each method's estimate for each pair of censuses, area, sex and source of deaths."""
    ages = FittedAges(age_range(settings, "growth_balance_ages"), age_range(settings, "extinct_generations_ages"))
    rows = [
        key | row
        for key, age_groups in arrays_by_group(groups.sort_values("age_start"), KEYS)
        for row in _rows_by_method(age_groups, key["sex"], ages)
    ]
    return from_rows(rows, TYPES)


def _rows_by_method(groups: dict[str, Floats], sex: str, ages: FittedAges) -> Iterator[dict[str, Any]]:
    """Yield a row for each method, with its estimate and flags or the reason that it has none."""
    first, second, deaths = groups["first_count"], groups["second_count"], groups["death_count"]
    counts = Counts(first, second, deaths, float(groups["interval_years"][0]))
    for name, estimate in METHODS.items():
        try:
            if np.isnan(first + second + deaths).any() or (groups["age_start"] != counts.starts).any():
                raise MethodError("ages_missing")
            method.require_usable(counts)
            found = estimate(counts, sex, ages)
        except MethodError as error:
            yield {"method": name, "null_reason": str(error)}
            continue
        flag = flags(
            **found.doubts,
            unusual_completeness=not USUAL_COMPLETENESS[0] <= found.completeness <= USUAL_COMPLETENESS[1],
            long_interval=counts.years > LONGEST_INTERVAL_YEARS,
            years_missing=groups["has_years_missing"].any(),
        )
        yield found._asdict() | {"method": name, "flag": flag}


def _growth_balance(counts: Counts, _sex: str, ages: FittedAges) -> Estimate:
    balance = method.growth_balance(counts, *ages.growth_balance)
    doubts = {"poor_fit": balance.correlation < LEAST_CORRELATION}
    return Estimate(balance.completeness, balance.first_over_second, doubts)


def _extinct_generations(counts: Counts, sex: str, ages: FittedAges) -> Estimate:
    expectancy = method.expectancy_at_open_age(counts, *_west_family(sex, int(counts.starts[-1])))
    by_age = method.extinct_generations(counts, expectancy, *ages.extinct_generations)
    doubts = {"drifts_with_age": abs(by_age[-1] - by_age[0]) > MOST_DRIFT * by_age.mean()}
    return Estimate(float(by_age.mean()), np.nan, doubts)


def _combined(counts: Counts, sex: str, ages: FittedAges) -> Estimate:
    """Return the estimate of extinct generations, once growth balance has given the censuses one coverage."""
    balance = _growth_balance(counts, sex, ages)
    found = _extinct_generations(counts._replace(first=counts.first / balance.first_over_second), sex, ages)
    return Estimate(found.completeness, balance.first_over_second, balance.doubts | found.doubts)


METHODS = {"growth_balance": _growth_balance, "extinct_generations": _extinct_generations, "combined": _combined}


@cache
def _west_family(sex: str, open_age: int) -> tuple[Floats, Floats]:
    """Return, for each level of the West family, its deaths by five-year group and life expectancy at the open age."""
    if sex == "both":
        male, female = (_west_family(each, open_age) for each in ("male", "female"))
        return (male[0] + female[0]) / 2, (male[1] + female[1]) / 2
    infants = life_table.Infants("coale_demeny", sex)
    levels = np.asarray(constants.model_life_tables("CD_West").query(f"sex == '{sex}' and e0 <= 75"), float)
    hazards = np.array([hazards_from_rates(log_quadratic.STARTS, mx, infants) for mx in levels])
    starts = np.arange(0, min(open_age, life_table.LAST_AGE) + 1, 5)
    table = life_table.columns(life_table.survivors(hazards), life_table.person_years(hazards, infants), starts)
    return table["dx"], table["ex"][:, -1]
