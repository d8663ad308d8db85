"""Rates of birth and death from the registers."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.arrays import Floats
from popledger.methods.fertility import mean_age_of_childbearing
from popledger.methods.regrouping import ByAge
from popledger.methods.vital_rates import Estimate, rate, weighted_sum
from popledger.model_bodies.frames import INTEGER, NUMBER, TEXT, columns_of, numbers, text_where, to_table
from popledger.model_bodies.registers.life_tables import ABRIDGED, has_fine_ages
from popledger.model_bodies.registers.observations import Grouped, Observations, in_groups
from popledger.model_bodies.registers.register import Register

# Births to younger and older mothers join the first and the last group.
MOTHER_STARTS, MOTHERS_END = np.arange(15, 50, 5), 50
# Wider groups than ten years hide the curve of fertility.
FEWEST_MOTHER_GROUPS = 4
TOO_COARSE, NOBODY = "ages_too_coarse", "nobody_exposed"
COLUMNS = {
    **dict.fromkeys(["area_number", "year", "year_from", "year_to", "age_start", "age_width"], INTEGER),
    **dict.fromkeys(["register", "sex", "measure", "null_reason"], TEXT),
    **dict.fromkeys(["value", "lower", "upper", "event_count", "exposure_count"], NUMBER),
}


def vital_rates(births: Observations, deaths: Observations, standard: pd.DataFrame) -> pa.Table:
    """Give every rate of each area and year. `standard` is the population that death rates are standardised on."""
    parts = [
        columns_of(births.keys.iloc[grouped.positions]) | {"register": "births", "sex": "both"} | measure
        for grouped in in_groups(births, MOTHER_STARTS, by_sex=False)
        for measure in _of_births(grouped)
    ]
    for grouped in in_groups(deaths, ABRIDGED, by_sex=True):
        keys = deaths.keys.iloc[grouped.positions]
        born = _births_in(births.register, keys["area_number"].to_numpy(), deaths.pooled_years[grouped.positions])
        measures = [*_of_deaths(grouped, standard), _infant_mortality(grouped, born)]
        parts += [columns_of(keys) | {"register": "deaths"} | measure for measure in measures]
    return to_table(({**dict.fromkeys(COLUMNS), **part} for part in parts), **COLUMNS)


def _of_births(grouped: Grouped) -> Iterator[dict[str, Any]]:
    births, starts = grouped.events["both"], grouped.starts
    total, people = births.sum(axis=-1), grouped.people["both"].counts.sum(axis=-1)
    yield _measure("crude_birth_rate_per_1000", rate(total, people / 1000), total, people)
    if len(starts) < FEWEST_MOTHER_GROUPS or "female" not in grouped.people:
        yield {"measure": "tfr", "event_count": total, "null_reason": TOO_COARSE}
        return
    widths = np.diff(starts, append=MOTHERS_END)
    women = grouped.people["female"].gathered(np.append(starts, MOTHERS_END)).counts[:, :-1]
    for at, (start, width) in enumerate(zip(starts, widths, strict=True)):
        of_group = _measure("asfr", rate(births[:, at], women[:, at]), births[:, at], women[:, at])
        yield of_group | {"age_start": start, "age_width": width}
    yield _measure("tfr", weighted_sum(births, women, widths * 1.0), total, women.sum(axis=-1))
    mean_age = mean_age_of_childbearing(widths * rate(births, women).value, starts + widths / 2)
    reason = text_where(np.isnan(mean_age), np.where(total > 0, NOBODY, "no_events"))
    yield {"measure": "mean_age_of_childbearing", "value": mean_age, "event_count": total, "null_reason": reason}


def _of_deaths(grouped: Grouped, standard: pd.DataFrame) -> Iterator[dict[str, Any]]:
    by_age = np.repeat(numbers(standard.sort_values("age_start")["person_pct"]), 5)
    weights = ByAge(np.arange(len(by_age)), by_age / by_age.sum()).gathered(grouped.starts).counts
    for sex, deaths in grouped.events.items():
        people = grouped.people[sex].gathered(grouped.starts).counts
        total, everybody = deaths.sum(axis=-1), people.sum(axis=-1)
        yield _measure("crude_death_rate_per_1000", rate(total, everybody / 1000), total, everybody) | {"sex": sex}
        name = "standardised_death_rate_per_1000"
        if has_fine_ages(grouped.starts):
            yield _measure(name, weighted_sum(deaths, people, 1000 * weights), total, everybody) | {"sex": sex}
        else:
            yield {"measure": name, "sex": sex, "event_count": total, "null_reason": TOO_COARSE}


def _infant_mortality(grouped: Grouped, births: Floats) -> dict[str, Any]:
    if 1 not in grouped.starts:
        return {"measure": "imr_per_1000", "sex": "both", "null_reason": TOO_COARSE}
    infants = grouped.events["both"][:, 0]
    measure = _measure("imr_per_1000", rate(infants, births / 1000), infants, births)
    return measure | {"sex": "both", "null_reason": text_where(~(births > 0), "no_births")}


def _births_in(register: Register, areas: Any, years: Any) -> Floats:
    """Return each area's births in its row of years, in which -1 is no year. They are NaN if any is not registered."""
    totals = np.where(register.is_known, register.counts.sum(axis=-1), np.nan)
    # A year that the register lacks has the position -1, which this last column answers.
    totals = np.column_stack([totals, np.full(len(totals), np.nan)])
    positions = pd.Index(register.years).get_indexer(years.ravel()).reshape(years.shape)
    return np.asarray(np.where(years >= 0, totals[areas[:, None], positions], 0).sum(axis=-1))


def _measure(name: str, estimate: Estimate, events: Floats, exposure: Floats) -> dict[str, Any]:
    reason = text_where(np.isnan(estimate.value), NOBODY)
    return {
        "measure": name,
        **estimate._asdict(),
        "event_count": events,
        "exposure_count": exposure,
        "null_reason": reason,
    }
