"""Iterative proportional fitting (Deming and Stephan 1940)."""

import numpy as np

from popledger.methods.arrays import Floats, MethodError, divide

# Raking stops when every row is off its total by no more than this share of the whole table.
RELATIVE_TOLERANCE = 1e-11
# In people: enough for raking to scale up, and too few to show in a figure.
TRACE = 1e-6


def rake(seed: Floats, row_totals: Floats, column_totals: Floats, max_rounds: int = 5000) -> Floats:
    """Scale the last two axes of `seed` to both margins. Leading axes hold separate tables."""
    tolerance = RELATIVE_TOLERANCE * np.maximum(column_totals.sum(axis=-1, keepdims=True), 1)
    fitted = with_trace(seed)
    for _ in range(max_rounds):
        fitted = fitted * divide(row_totals, fitted.sum(axis=-1))[..., :, None]
        fitted = fitted * divide(column_totals, fitted.sum(axis=-2))[..., None, :]
        if (np.abs(fitted.sum(axis=-1) - row_totals) <= tolerance).all():
            return fitted
    raise MethodError("the areas cannot be fitted to their totals; look for an area with a share but no people")


def with_trace(seed: Floats) -> Floats:
    """Return `seed` with a tiny amount added to every cell, in proportion to its row's share of the table."""
    # Scaling never fills a zero, yet an empty cell may have to fill, as when a cohort ages into it.
    return seed + TRACE * divide(seed.sum(axis=-1, keepdims=True), seed.sum(axis=(-2, -1), keepdims=True))


def row_factors(seed: Floats, row_totals: Floats, column_totals: Floats) -> Floats:
    """Return what raking multiplies each row of `with_trace(seed)` by, relative to the others. An empty row has 1."""
    factors = divide(rake(seed, row_totals, column_totals), with_trace(seed)).sum(axis=-1)
    return np.where(factors > 0, divide(factors, factors.max(axis=-1, keepdims=True)), 1.0)
