"""Rogers-Castro fits of every schedule."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa
from scipy.special import stdtr

from popledger.methods import rogers_castro
from popledger.methods.arrays import Floats, Integers, divide
from popledger.model_bodies.frames import FLAG, INTEGER, NUMBER, TEXT, from_rows, groups_of, numbers, to_array

_PARAMETER = {"parameter": TEXT, "is_on_bound": FLAG} | dict.fromkeys(
    ["estimate", "standard_error", "t_statistic", "p_value"], NUMBER
)
COLUMNS = {
    "schedule_id": TEXT,
    "parameter_count": INTEGER,
    "is_chosen": FLAG,
    "is_adequate": FLAG,
    "r_squared": NUMBER,
    "mape_pct": NUMBER,
    "observation_count": INTEGER,
    "null_reason": TEXT,
    "parameters": pa.list_(pa.struct(_PARAMETER)),
    "curve": pa.list_(pa.struct({"age_start": INTEGER, "fitted_rate": NUMBER})),
}
# A schedule must cover these ages to show the peak of young adults.
YOUNG_AGES = (20, 35)
# It must reach this age to show a peak at retirement or a late rise.
OLD_AGE = 65
# Rates that differ by no more than this share of the highest are equal but for rounding.
EQUAL_WITHIN = 1e-9


class Batch(NamedTuple):
    """Schedules that have the same age groups, and so can be fitted together."""

    schedule_ids: list[str]
    starts: Integers
    widths: Integers
    observed: Floats  # schedule, age group; NaN for no observation


def fit_schedules(rates: pd.DataFrame, settings: pd.DataFrame) -> pa.Table:
    """Return a row for each schedule and each size of model, with its fit or the reason that it has none."""
    wanted = settings.loc[settings["setting"] == "migration.parameter_counts", "value"].iloc[0]
    parameter_counts = sorted(set(map(int, re.findall(r"\d+", wanted))))
    rows = []
    for batch in _batches(rates):
        by_model = [_fit_batch(batch, count) for count in parameter_counts]
        for fits_of_schedule in zip(*by_model, strict=True):
            chosen = _chosen_parameter_count(fits_of_schedule)
            rows += [row | {"is_chosen": row["parameter_count"] == chosen} for row in fits_of_schedule]
    return from_rows(rows, COLUMNS)


def _batches(rates: pd.DataFrame) -> Iterator[Batch]:
    """Yield one batch of all the schedules by single age, and one for each other set of age groups."""
    usable = rates[rates["age_width"].notna() & ~rates["is_too_small"]]
    usable = usable.drop_duplicates(["schedule_id", "age_start"]).sort_values("age_start")
    single_ages = tuple((age, 1) for age in range(int(numbers(usable["age_start"]).max(initial=0)) + 1))
    age_groups_by_id = dict.fromkeys(sorted(rates["schedule_id"].unique()), single_ages)
    ids_with_wide_groups = usable["schedule_id"][usable["age_width"] > 1]
    for (schedule_id,), rows in groups_of(usable[usable["schedule_id"].isin(ids_with_wide_groups)], "schedule_id"):
        age_groups_by_id[schedule_id] = tuple(zip(rows["age_start"], rows["age_width"], strict=True))
    ids_by_age_groups = defaultdict(list)
    for schedule_id, age_groups in age_groups_by_id.items():
        ids_by_age_groups[age_groups].append(schedule_id)
    for age_groups, ids in ids_by_age_groups.items():
        starts, widths = np.array(age_groups, np.int64).T
        observed = to_array(usable, "rate", {"schedule_id": ids, "age_start": starts}, skip_other_labels=True)
        # Zeros before the first migrant are children born since the date that the question asks about.
        is_from_first_migrant = np.cumsum(observed > 0, axis=1) > 0
        yield Batch(ids, starts, widths, np.where(is_from_first_migrant & (observed >= 0), observed, np.nan))


def _fit_batch(batch: Batch, parameter_count: int) -> list[dict[str, Any]]:
    """Return a row for each schedule of the batch, fitted with this many parameters where it can be."""
    rows: list[dict[str, Any]] = [
        {
            "schedule_id": schedule_id,
            "parameter_count": parameter_count,
            "observation_count": int((~np.isnan(rates)).sum()),
            "null_reason": _reason_not_to_fit(batch.starts, batch.widths, rates, parameter_count),
        }
        for schedule_id, rates in zip(batch.schedule_ids, batch.observed, strict=True)
    ]
    if to_fit := [at for at, row in enumerate(rows) if row["null_reason"] is None]:
        fits = rogers_castro.fit(batch.starts, batch.widths, batch.observed[to_fit], parameter_count)
        for position, at in enumerate(to_fit):
            one_fit = rogers_castro.Fit(*(field[position] for field in fits))
            rows[at] |= _columns_of_fit(one_fit, batch.starts)
    return rows


def _chosen_parameter_count(fits: Sequence[dict[str, Any]]) -> int | None:
    """Return the size of the model to use, among one schedule's fits. None if it has no fit."""
    fitted = [row for row in fits if row["null_reason"] is None]
    if not fitted:
        return None
    counts, r_squared, is_adequate = (
        np.array([row[name] for row in fitted]) for name in ("parameter_count", "r_squared", "is_adequate")
    )
    return rogers_castro.choose(counts, 1 - r_squared, is_adequate, fitted[0]["observation_count"])


def _reason_not_to_fit(starts: Integers, widths: Integers, rates: Floats, parameter_count: int) -> str | None:
    is_seen = ~np.isnan(rates)
    if not is_seen.any():
        return "no_migrants"
    if (rates > 0).sum() <= parameter_count:
        return "too_few_ages"
    youngest, oldest = starts[is_seen].min(), (starts + widths)[is_seen].max() - 1
    if youngest > YOUNG_AGES[0] or oldest < YOUNG_AGES[1]:
        return "young_ages_missing"
    if parameter_count > len(rogers_castro.STANDARD) and oldest < OLD_AGE:
        return "old_ages_missing"
    if np.ptp(rates[is_seen]) <= EQUAL_WITHIN * rates[is_seen].max():
        return "no_variation"
    return None


def _columns_of_fit(fit: rogers_castro.Fit, starts: Integers) -> dict[str, Any]:
    """Return one schedule's measures of fit, its parameters with their t tests, and its fitted curve."""
    is_seen, names = ~np.isnan(fit.fitted), rogers_castro.MODELS[len(fit.estimates)]
    t_statistics = divide(fit.estimates, fit.standard_errors, np.nan)
    p_values = 2 * stdtr(is_seen.sum() - len(names), -np.abs(t_statistics))
    parameters = zip(
        names, fit.is_on_bound.tolist(), fit.estimates, fit.standard_errors, t_statistics, p_values, strict=True
    )
    return {
        "is_adequate": bool(fit.is_adequate),
        "r_squared": fit.r_squared,
        "mape_pct": fit.mape_pct,
        "parameters": list(parameters),
        "curve": list(zip(starts[is_seen].tolist(), fit.fitted[is_seen].tolist(), strict=True)),
    }
