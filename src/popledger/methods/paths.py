"""Paths of an assumption through given points in time."""

import numpy as np
from scipy.interpolate import make_interp_spline
from scipy.special import expit, logit

from popledger.methods.arrays import Floats, MethodError


def linear(times: Floats, values: Floats, at: Floats) -> Floats:
    """Join the points by straight lines and hold the end values. `values` has one row for each time."""
    if len(times) == 1:
        return np.repeat(values, len(at), axis=0)
    line = make_interp_spline(times, values, k=1)
    return np.asarray(line(np.clip(at, times[0], times[-1])), dtype=np.float64)


def stepped(times: Floats, values: Floats, at: Floats) -> Floats:
    """Hold each value until the next point."""
    return values[np.maximum(np.searchsorted(times, at, side="right") - 1, 0)]


def logistic(times: Floats, values: Floats, at: Floats, lower: float, upper: float) -> Floats:
    """Join the points by logistic curves between two asymptotes, and continue the end curves outwards."""
    if len(times) < 2:
        raise MethodError("a logistic path needs at least two years")
    outside = values[(values <= lower) | (values >= upper)]
    if outside.size:
        raise MethodError(f"the value {outside[0]:g} is not between the asymptotes {lower:g} and {upper:g}")
    line = make_interp_spline(times, logit((values - lower) / (upper - lower)), k=1)
    return np.asarray(lower + (upper - lower) * expit(line(at)), dtype=np.float64)
