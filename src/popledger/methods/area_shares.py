"""How the parts of an area share its future people, from two censuses."""

import numpy as np

from popledger.methods import paths
from popledger.methods.arrays import Floats, Integers, divide
from popledger.methods.cohort_component import FEMALE

# The mothers of a group of children: women of 15 to 44 when it was born, in five-year groups.
MOTHERS = slice(3, 9)
# These three were fitted on census panels of seven countries; see docs/projections.md.
SOFT_CAP = 0.03  # the yearly growth of a share approaches this, and never passes it
PART_KEPT = 0.8  # the part of that growth which goes on
YEARLY_DAMPING = 0.96  # the part of one year's growth that is left in the next


def trend_shares(counts: Floats, growth: Floats, damping: float, years_ahead: Integers) -> Floats:
    """Return shares by year and area. Each area's past growth goes on, shrinking by `damping` every year."""
    effective_years = np.array([(damping ** np.arange(1, ahead + 1)).sum() for ahead in years_ahead])
    weights = counts * np.exp(np.multiply.outer(effective_years, growth))
    return divide(weights, weights.sum(axis=-1, keepdims=True))


def cohort_change(base: Floats, first: Floats, second: Floats, interval: int, years_ahead: Integers) -> Floats:
    """Project by the cohort-change ratios of two censuses `interval` years apart (Hamilton and Perry 1962).

    Tables are area, sex and five-year group, the last open; the result has years in front. Children keep their
    ratio to women in `base`. An area with nobody to take a ratio from has that of all the areas together.
    """
    lag = interval // 5

    def cohorts(people: Floats) -> Floats:
        """Return the people who will make up each older group after one interval. The oldest join the open group."""
        return np.concatenate([people[..., : -1 - lag], people[..., -1 - lag :].sum(axis=-1, keepdims=True)], axis=-1)

    def mothers(people: Floats) -> Floats:
        """Return the women who could be the mothers of each group born within one interval."""
        women = people[:, [FEMALE]]
        return np.stack([women[..., group:][..., MOTHERS].sum(axis=-1) for group in range(lag)], axis=-1)

    def ratios_or_pooled(numerator: Floats, denominator: Floats) -> Floats:
        pooled = divide(numerator.sum(axis=0), denominator.sum(axis=0))
        return np.where(denominator > 0, divide(numerator, denominator), pooled)

    change_ratios = ratios_or_pooled(second[..., lag:], cohorts(first))
    child_woman_ratios = ratios_or_pooled(base[..., :lag], mothers(base))
    steps = [base]
    while interval * (len(steps) - 1) < years_ahead.max():
        later = np.zeros_like(base)
        later[..., lag:] = change_ratios * cohorts(steps[-1])
        for group in range(lag):
            later[..., group] = child_woman_ratios[..., group] * mothers(later)[..., group]
        steps.append(later)
    return paths.linear(interval * np.arange(len(steps), dtype=float), np.array(steps), years_ahead.astype(float))


def capped_trend_shares(counts: Floats, growth: Floats, interval_years: Floats, years_ahead: Integers) -> Floats:
    """Return shares by year and area. Most of the growth of each share goes on, softly capped, and fades."""
    parent_growth = np.log(counts.sum() / np.sum(counts * np.exp(-growth * interval_years))) / interval_years
    return trend_shares(counts, PART_KEPT * softly_capped(growth - parent_growth), YEARLY_DAMPING, years_ahead)


def softly_capped(growth: Floats) -> Floats:
    """Return slow growth nearly as it is, and the fastest as SOFT_CAP."""
    return np.asarray(SOFT_CAP * np.tanh(growth / SOFT_CAP))


def half_cohort(base: Floats, years_ahead: Integers) -> Floats:
    """Return a seed by year, area, sex and five-year group, from a base by the last three.

    An area's share of a group is the geometric mean of its share of that age, and of that cohort, at the base.
    """
    totals = base.sum(axis=0)
    shares, groups = divide(base, totals), np.arange(base.shape[-1], dtype=float)
    by_group = np.moveaxis(shares, -1, 0)
    cohort_shares = np.array(
        [np.moveaxis(paths.linear(groups, by_group, groups - ahead / 5), 0, -1) for ahead in years_ahead]
    )
    return np.asarray(np.sqrt(shares * cohort_shares) * totals)
