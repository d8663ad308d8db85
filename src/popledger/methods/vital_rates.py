"""Rates from counts of events, with 95% intervals that take the events as Poisson."""

from typing import NamedTuple

import numpy as np
from scipy.special import gammaincinv, ndtri

from popledger.methods.arrays import Floats, divide

TAIL = 0.025
STANDARD_ERRORS = float(ndtri(1 - TAIL))


class Estimate(NamedTuple):
    value: Floats
    lower: Floats
    upper: Floats


def poisson_limits(events: Floats) -> tuple[Floats, Floats]:
    """Return the exact limits of an expected count (Garwood 1936)."""
    # The quantile is slow, and counts repeat.
    distinct, positions = np.unique(events, return_inverse=True)
    lower, upper = np.where(distinct > 0, gammaincinv(distinct, TAIL), 0), gammaincinv(distinct + 1, 1 - TAIL)
    positions = positions.reshape(events.shape)
    return np.asarray(lower, float)[positions], np.asarray(upper, float)[positions]


def rate(events: Floats, exposure: Floats) -> Estimate:
    """Return events per unit of exposure, which is NaN where there is none."""
    return Estimate(*(divide(count, exposure, np.nan) for count in (events, *poisson_limits(events))))


def weighted_sum(events: Floats, exposure: Floats, weights: Floats) -> Estimate:
    """Return the weighted sum of the rates along the last axis, such as a TFR (Dobson and others 1991)."""
    per_event = divide(weights, exposure, np.nan)
    value, total = (events * per_event).sum(axis=-1), events.sum(axis=-1)
    # With no event, the limit rests on what one would have added on average.
    scale = np.where(total > 0, np.sqrt(divide((events * per_event**2).sum(axis=-1), total)), per_event.mean(axis=-1))
    lower, upper = poisson_limits(total)
    return Estimate(value, np.maximum(value + scale * (lower - total), 0), value + scale * (upper - total))
