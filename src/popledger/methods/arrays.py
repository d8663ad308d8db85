"""Array types and the one error that the methods share. Age, where it occurs, is the last axis."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]


class MethodError(ValueError):
    """The method cannot give a result for these values. The message is written for the user."""


def divide(numerator: Floats, denominator: Floats, otherwise: float = 0.0) -> Floats:
    """Return the quotient, with `otherwise` where the denominator is zero."""
    quotient = np.full(np.broadcast_shapes(np.shape(numerator), np.shape(denominator)), otherwise, dtype=float)
    np.divide(numerator, denominator, out=quotient, where=denominator != 0)
    return quotient


def sum_from(values: Floats) -> Floats:
    """Return, at each age, the sum over that age and all older ones."""
    return np.cumsum(values[..., ::-1], axis=-1)[..., ::-1]
