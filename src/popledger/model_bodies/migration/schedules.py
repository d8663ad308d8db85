"""Rogers-Castro fits of every schedule."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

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
# The ages that a schedule must reach to show the peak of the young, and that of retirement or a late rise.
YOUNG_AGES, OLD_AGE = (20, 35), 65


def fit_schedules(rates: pd.DataFrame, settings: pd.DataFrame) -> pa.Table:
    wanted = settings.loc[settings["setting"] == "migration.parameter_counts", "value"].iloc[0]
    counts = sorted(set(map(int, re.findall(r"\d+", wanted))))
    rows = [row for layout in _layouts(rates) for row in _fits(*layout, counts)]
    return from_rows(rows, COLUMNS)


def _layouts(rates: pd.DataFrame) -> Iterator[tuple[list[str], Integers, Integers, Floats]]:
    """Gather the schedules that can be fitted together: all those by single age, and others with the same groups."""
    closed = rates[rates["age_width"].notna() & ~rates["is_too_small"]]
    closed = closed.drop_duplicates(["schedule_id", "age_start"]).sort_values("age_start")
    single_ages = tuple((age, 1) for age in range(int(numbers(closed["age_start"]).max(initial=0)) + 1))
    layouts = dict.fromkeys(sorted(rates["schedule_id"].unique()), single_ages)
    for (name,), rows in groups_of(
        closed[closed["schedule_id"].isin(closed["schedule_id"][closed["age_width"] > 1])], "schedule_id"
    ):
        layouts[name] = tuple(zip(rows["age_start"], rows["age_width"], strict=True))
    members = defaultdict(list)
    for name, layout in layouts.items():
        members[layout].append(name)
    for layout, names in members.items():
        starts, widths = np.array(layout, np.int64).T
        observed = to_array(closed, "rate", {"schedule_id": names, "age_start": starts}, skip_other_labels=True)
        # Zeros before the first migrant are children born since the date that the question asks about.
        yield names, starts, widths, np.where((np.cumsum(observed > 0, axis=1) > 0) & (observed >= 0), observed, np.nan)


def _fits(
    names: list[str], starts: Integers, widths: Integers, observed: Floats, counts: list[int]
) -> Iterator[dict[str, Any]]:
    by_schedule: list[list[dict[str, Any]]] = [[] for _ in names]
    for count in counts:
        reasons = [_obstacle(starts, widths, rates, count) for rates in observed]
        usable = [at for at, reason in enumerate(reasons) if reason is None]
        for at, reason in enumerate(reasons):
            seen = int((~np.isnan(observed[at])).sum())
            by_schedule[at].append(
                {"schedule_id": names[at], "parameter_count": count, "observation_count": seen, "null_reason": reason}
            )
        if usable:
            fit = rogers_castro.fit(starts, widths, observed[usable], count)
            for position, at in enumerate(usable):
                by_schedule[at][-1] |= _described(rogers_castro.Fit(*(each[position] for each in fit)), starts)
    for rows in by_schedule:
        chosen = None
        if fitted := [row for row in rows if row["null_reason"] is None]:
            sizes, fits, flags = (
                np.array([row[k] for row in fitted]) for k in ("parameter_count", "r_squared", "is_adequate")
            )
            chosen = rogers_castro.choose(sizes, 1 - fits, flags, fitted[0]["observation_count"])
        yield from (row | {"is_chosen": row["parameter_count"] == chosen} for row in rows)


def _obstacle(starts: Integers, widths: Integers, rates: Floats, parameter_count: int) -> str | None:
    is_seen = ~np.isnan(rates)
    if not is_seen.any():
        return "no_migrants"
    if (rates > 0).sum() <= parameter_count:
        return "too_few_ages"
    youngest, oldest = starts[is_seen].min(), (starts + widths)[is_seen].max() - 1
    if youngest > YOUNG_AGES[0] or oldest < YOUNG_AGES[1]:
        return "young_ages_missing"
    if parameter_count > 7 and oldest < OLD_AGE:
        return "old_ages_missing"
    return "no_variation" if np.ptp(rates[is_seen]) <= 1e-9 * rates[is_seen].max() else None


def _described(fit: rogers_castro.Fit, starts: Integers) -> dict[str, Any]:
    is_seen, names = ~np.isnan(fit.fitted), rogers_castro.MODELS[len(fit.estimates)]
    statistics = divide(fit.estimates, fit.standard_errors, np.nan)
    p_values = 2 * stdtr(is_seen.sum() - len(names), -np.abs(statistics))
    columns = zip(
        names, fit.is_on_bound.tolist(), fit.estimates, fit.standard_errors, statistics, p_values, strict=True
    )
    return {
        "is_adequate": bool(fit.is_adequate),
        "r_squared": fit.r_squared,
        "mape_pct": fit.mape_pct,
        "parameters": list(columns),
        "curve": list(zip(starts[is_seen].tolist(), fit.fitted[is_seen].tolist(), strict=True)),
    }
