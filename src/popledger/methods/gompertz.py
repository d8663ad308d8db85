"""The relational Gompertz model of fertility (Booth 1984; Zaba 1981). Arrays are mothers' groups from 15-19 to 45-49.

Point j is the ratio of group j to the next: an F point of cumulated recent fertility, and a P point of parities.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Floats, MethodError, divide

# The first age of each group of mothers.
STARTS = np.arange(15, 50, 5)
# The rates that a fit gives begin a group earlier.
BOUNDS = np.arange(10, 55, 5)
# A fit with a larger error, in gompits, is loose. Practice is to judge by eye, so the limit is our choice.
CLOSE_RMSE = 0.05
# Young ages alone can fit closely and still double the rates at 40-44, so a run of F points must reach them.
F_RUNS = [range(first, last + 1) for last in (4, 5) for first in range(last - 1)]
# Older women omit children, so a run of P points must begin by 20-24. Every run has three points or more.
P_RUNS = [range(first, last + 1) for first in (0, 1) for last in range(first + 2, 6)]


class Series(NamedTuple):
    """The standard's gompit in each group, and Zaba's constants: g and e for each point, and c for them all."""

    gompits: Floats
    g: Floats
    e: Floats
    c: float


class Fit(NamedTuple):
    f_points: Sequence[int]
    p_points: Sequence[int]
    alpha: float
    beta: float
    rmse: float


@dataclass(frozen=True)
class Standard:
    """The standard schedule: the gompit of the share of fertility that is reached by each exact age."""

    ages: Floats
    gompits: Floats
    # Years from the birth to the age that is given: 0.5 for last year's births by age at the census.
    shift: float

    def at(self, ages: Floats) -> Floats:
        """Return the standard's gompit at these ages."""
        return np.asarray(np.interp(ages, self.ages, self.gompits, left=-np.inf))

    @cached_property
    def of_births(self) -> Series:
        """The standard's values for the F points."""
        return _standard_series(self.at(np.asarray(STARTS + 5 - self.shift, float)))

    @cached_property
    def of_parities(self) -> Series:
        """The standard's values for the P points."""
        shares = _inverse_gompit(self.at(np.add.outer(STARTS, np.linspace(0, 5, 11))))
        return _standard_series(_gompit(np.asarray(np.trapezoid(shares, dx=0.1))))


def fit(
    standard: Standard, parities: Floats, rates: Floats, f_points: Sequence[int] = (), p_points: Sequence[int] = ()
) -> Fit:
    """Return alpha and beta, from one line through the F points and the P points.

    Where no points are given, it takes the runs with the most points that fit closely, or else those that fit best.
    """
    births, children = standard.of_births, standard.of_parities
    f_values, p_values = _observed_points(rates.cumsum(), births), _observed_points(parities, children)
    fits = []
    for f_run, p_run in product([f_points] if f_points else F_RUNS, [p_points] if p_points else P_RUNS):
        x, y = np.append(births.g[f_run], children.g[p_run]), np.append(f_values[f_run], p_values[p_run])
        if not np.isnan(y).any():
            dx, dy = x - x.mean(), y - y.mean()
            beta = dx @ dy / (dx @ dx)
            alpha = y.mean() - beta * x.mean() - (births.c + children.c) / 2 * (beta - 1) ** 2 / 2
            fits.append(Fit(f_run, p_run, alpha, beta, float(np.sqrt(np.mean((dy - beta * dx) ** 2)))))
    if not fits:
        raise MethodError("too_few_points")
    close = [each for each in fits if each.rmse <= CLOSE_RMSE]
    if close:
        return min(close, key=lambda each: (-len(each.f_points) - len(each.p_points), each.rmse))
    return min(fits, key=lambda each: each.rmse)


def fitted_rates(standard: Standard, found: Fit, parities: Floats) -> Floats:
    """Return yearly rates at true ages 10-14 to 45-49, at the level that the parities give."""
    if found.beta <= 0:
        raise MethodError("no_fit")
    shares_by_group = _inverse_gompit(found.alpha + found.beta * standard.of_parities.gompits)
    shares_by_bound = _inverse_gompit(found.alpha + found.beta * standard.at(BOUNDS.astype(float)))
    tfr = np.mean((parities / shares_by_group)[list(found.p_points)])
    return np.asarray(tfr * np.diff(shares_by_bound) / 5)


def _standard_series(gompits: Floats) -> Series:
    """Return Zaba's g, e and c, from the standard's gompit in each group."""
    younger, older = gompits[:-1], gompits[1:]
    u, w = np.exp(-younger), np.exp(-older)
    g = (younger * u - older * w) / (u - w)
    return Series(gompits, g, -np.log(u - w) - g, float(np.mean(((older - younger) ** 2 * u * w / (u - w) ** 2)[:3])))


def _observed_points(cumulated: Floats, series: Series) -> Floats:
    """Return z - e for each point, where z is the gompit of one group over the next. NaN unless the next is larger."""
    ratios = divide(cumulated[:-1], cumulated[1:])
    return np.asarray(_gompit(np.where((ratios > 0) & (ratios < 1), ratios, np.nan)) - series.e)


def _gompit(share: Floats) -> Floats:
    return np.asarray(-np.log(-np.log(share)))


def _inverse_gompit(gompit: Floats) -> Floats:
    return np.asarray(np.exp(-np.exp(-gompit)))
