"""The fertility and mortality of a family's areas, each from the best source that it has."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from popledger.methods.area_levels import levels_for_life_expectancy, levels_from_children, relative_levels
from popledger.methods.area_step import Levels
from popledger.methods.area_year import Vitals
from popledger.methods.arrays import Flags, Floats, divide
from popledger.methods.cohort_component import FEMALE
from popledger.methods.residual_moves import Censuses
from popledger.model_bodies.frames import SEXES, to_array
from popledger.model_bodies.regions.family import Family

# Where the two sexes make less than this share of the deaths, many years lack sex, and both take one factor.
LEAST_SHARE_BY_SEX = 0.99


class Measured(NamedTuple):
    """The areas' factors on their parent's rates at the base."""

    factors: Floats  # area, and for mortality sex
    sources: Any  # area
    # The events of all the areas, as a percentage of those expected at the parent's rates.
    found_pct: float = np.nan
    # The factors that the next source gave, before the events took their place.
    displaced: Floats | None = None


class Events(NamedTuple):
    """One kind of event by area. Areas that lack them have no years of exposure."""

    source: str
    counts: Floats  # area; male, female, both
    person_years: Floats  # area, sex, age
    is_known: Flags


def measured_fertility(family: Family, censuses: Censuses, rates: Vitals) -> Measured:
    factors = levels_from_children(censuses.second, rates.fertility)
    has_ages = family.column("base_open_age").min() > 0
    measured = Measured(factors, np.full(len(factors), "children" if has_ages else "parent", object))
    if births := _events(family, censuses, "births"):
        return _with_events(measured, births, births.counts[:, -1], births.person_years[:, FEMALE] @ rates.fertility)
    return measured


def measured_mortality(family: Family, censuses: Censuses, rates: Vitals) -> Measured:
    measured = Measured(np.ones((len(family.areas), len(SEXES))), np.full(len(family.areas), "parent", object))
    if not (deaths := _events(family, censuses, "deaths")):
        return measured
    # The ratios leave out the deaths of a year's newborn, who are as many as those aged 0 a year later.
    newborn = deaths.person_years[..., 0] * (1 / rates.newborn_survival - 1)
    expected, observed = (deaths.person_years * (1 - rates.survival)).sum(axis=-1) + newborn, deaths.counts[:, :-1]
    if (observed.sum(axis=-1) < LEAST_SHARE_BY_SEX * deaths.counts[:, -1]).any():
        expected, observed = expected.sum(axis=-1, keepdims=True), deaths.counts[:, -1:]
    return _with_events(measured, deaths, observed, expected)


def levels_in_year(fertility: Measured, mortality: Measured, rates: Vitals, tfr: Floats, e0: Floats) -> Levels:
    """Return the measured factors, but for the areas that assume a TFR or an e0 under the parent's `rates`."""
    has_tfr, has_e0, of_deaths = ~np.isnan(tfr), ~np.isnan(e0), mortality.factors.copy()
    for sex in np.flatnonzero(has_e0.any(axis=0)):
        of_deaths[has_e0[:, sex], sex] = levels_for_life_expectancy(
            rates.survival[sex], rates.newborn_survival[sex], e0[has_e0[:, sex], sex]
        )
    of_births = np.where(has_tfr, divide(tfr, rates.fertility.sum()), fertility.factors)
    return Levels(of_births, of_deaths, has_tfr, has_e0)


def _events(family: Family, censuses: Censuses, measure: str) -> Events | None:
    rows = pd.DataFrame(family.tables.events[family.tables.events["measure"] == measure])
    # One area's events cannot be told from the completeness of their count.
    if len(rows) < 2:
        return None
    *counts, years, years_before = (
        np.nan_to_num(to_array(rows, name, {"area_id": family.areas}))
        for name in ("male_count", "female_count", "event_count", "exposure_years", "years_before")
    )
    # A remainder's events are its parent's less the others', which must all be of the same years.
    is_known = (years > 0) & (~family.is_remainder | np.allclose(years, years.max()))
    person_years = censuses.people_before(years_before) * years[:, None, None]
    return Events(rows["source"].iloc[0], family.less_the_listed(np.stack(counts, axis=-1)), person_years, is_known)


def _with_events(other: Measured, events: Events, observed: Floats, expected: Floats) -> Measured:
    """Return the factors that the events give. Together, the areas that have them keep their level under `other`."""
    known, factors = events.is_known, other.factors.copy()
    observed, expected = observed[known], expected[known]
    level = divide((factors[known] * expected).sum(axis=0), expected.sum(axis=0), otherwise=1)
    factors[known] = relative_levels(observed, expected) * (1 if known.all() else level)
    found_pct = 100 * float(divide(observed.sum(), expected.sum(), otherwise=np.nan))
    return Measured(factors, np.where(known, events.source, other.sources), found_pct, other.factors)
