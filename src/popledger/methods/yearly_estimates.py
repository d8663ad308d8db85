"""Estimates by cohort between two censuses, and after one.

Time runs in years from one reference day to the next, and a cohort is those born in one such year. Within a year it is
known by the age that it will have at the year's end. Arrays end in sex and single age, or in one group of all ages.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Floats, divide
from popledger.methods.cohort_component import grow_older, step, survival_ratios
from popledger.methods.regrouping import scaled_to

# Of the infants who die in a year, this share were born in it (Human Mortality Database, Methods Protocol).
INFANT_DEATHS_OF_NEWBORN = 0.85


class Period(NamedTuple):
    """A year between reference days, or the part of one that a census cuts off. Its ends are shares of that year."""

    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


def in_cohorts(people: Floats, elapsed: float) -> Floats:
    """Return people by their age at the year's end, from a count by age when this share of the year has gone."""
    return elapsed * people + (1 - elapsed) * grow_older(people)


def deaths_in_cohorts(deaths: Floats, period: Period) -> Floats:
    """Return a period's deaths by cohort. Infants die so young that most are of the cohort that is being born."""
    by_cohort = in_cohorts(deaths, period.middle)
    if deaths.shape[-1] > 1:
        # A curve from 0 at the year's start to 1 at its end, through the known share at its middle.
        of_newborn = 1 - (1 - period.middle) ** np.log2(1 / (1 - INFANT_DEATHS_OF_NEWBORN))
        moved = (of_newborn - period.middle) * deaths[..., 0]
        by_cohort[..., 0] += moved
        by_cohort[..., 1] -= moved
    return by_cohort


def survivors_of(people: Floats, births: Floats, lived: Floats, period: Period) -> Floats:
    """Return the cohorts at a period's end under a life table, from the people by age at its start and its births."""
    survival = survival_ratios(lived, open_age=people.shape[-1] - 1) ** period.length
    a_year_older = step(people, survival, lived[..., 0] ** period.length, lambda _: births).survivors
    # Those who have had this year's birthday when the period begins keep their age.
    kept = period.start * people * survival
    return a_year_older - grow_older(kept) + kept


def with_births(people: Floats, births: Floats, period: Period) -> Floats:
    """Return the cohorts at a period's end if nobody died."""
    cohorts = in_cohorts(people, period.start)
    cohorts[..., 0] += births
    return cohorts


def births_behind(first: Floats, second: Floats, periods: Sequence[Period], lived: Sequence[Floats]) -> Floats:
    """Return the births of each period that would survive to be the second census's children.

    `first` and `second` are the censuses in cohorts, and `lived` has L(x) for each period.
    """
    births = np.zeros((len(periods), *second.shape[:-1]))
    for born_in in range(max(0, len(periods) - second.shape[-1] + 1), len(periods)):
        surviving = lived[born_in][..., 0] ** periods[born_in].length
        for age, later in enumerate(range(born_in + 1, len(periods))):
            surviving = surviving * (lived[later][..., age + 1] / lived[later][..., age]) ** periods[later].length
        births[born_in] = second[..., len(periods) - 1 - born_in] / surviving
    births[0] = np.maximum(births[0] - first[..., 0], 0)
    return births


def share_of_error(error: Floats, forward: Floats, periods: Sequence[Period], position: int) -> Floats:
    """Return the part of the error of closure that has arisen by the end of the period at `position`, by cohort.

    A cohort's error arises evenly over the time that it lives between the censuses. The cohorts that end in the open
    group share its error by their size in `forward`.
    """
    years_left, age_count = len(periods) - 1 - position, error.shape[-1]
    apart_count = max(age_count - 1 - years_left, 0)
    of_open_group = scaled_to(np.maximum(forward[..., apart_count:], 0), error[..., -1])
    whole = np.concatenate([error[..., years_left : years_left + apart_count], of_open_group], axis=-1)
    # Times count from the reference day on or before the first census.
    first, now, last = periods[0].start, position + periods[position].end, len(periods) - 1 + periods[-1].end
    born = position - np.arange(age_count) + 0.5
    begun = np.maximum(born, first) if age_count > 1 else np.array([first])
    return whole * (divide(now - begun, last - begun) if years_left else 1)


def without_negatives(people: Floats) -> Floats:
    """Return the people with no cohort below zero. The other ages give up what that adds."""
    kept = np.maximum(people, 0)
    return kept * divide(np.maximum(people.sum(axis=-1), 0), kept.sum(axis=-1))[..., None]
