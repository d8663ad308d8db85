"""One year of an area's projection, with all that moves it."""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Floats, divide
from popledger.methods.cohort_component import FEMALE, step
from popledger.methods.fertility import births_by_age


class Vitals(NamedTuple):
    """The rates of one step. An axis of areas may come first."""

    survival: Floats  # sex, age at the start
    newborn_survival: Floats  # sex
    fertility: Floats  # age


class AreaYear(NamedTuple):
    """One step, by sex and age at its end; births are by sex. An axis of areas may come first.

    The people of the year before, plus births, less deaths, plus the next three, are `people`.
    """

    rates: Vitals
    births: Floats
    deaths: Floats
    net_internal: Floats
    net_international: Floats
    control: Floats
    people: Floats

    def of_area(self, position: int) -> "AreaYear":
        """Return one area's year, as a copy that does not keep the other areas in memory."""
        rates = Vitals(*(each[position].copy() for each in self.rates))
        return AreaYear(rates, *(each[position].copy() for each in self[1:]))


def implied_year(before: Floats, after: Floats, rates: Vitals) -> AreaYear:
    """Return the year that leads from one count to the next: births from age 0, deaths by the rates, migrants the rest.

    The fertility rates give only the pattern, and are scaled to those births.
    """
    births = divide(after[:, 0], rates.newborn_survival)
    moved = step(before, rates.survival, rates.newborn_survival, lambda _: births)
    by_pattern = births_by_age(before[FEMALE], moved.survivors[FEMALE], rates.fertility).sum()
    scaled = rates._replace(fertility=rates.fertility * divide(births.sum(), by_pattern, otherwise=1))
    none = np.zeros_like(after)
    return AreaYear(scaled, births, moved.deaths, none, after - moved.survivors, none, after)
