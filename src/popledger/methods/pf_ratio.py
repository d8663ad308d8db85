"""Brass's P/F ratio (United Nations 1983, chapter II). Arrays are mothers' groups from 15-19 to 45-49."""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Flags, Floats, MethodError, divide


class Adjusted(NamedTuple):
    ratios: Floats
    factor: float
    rates: Floats


def adjust(parities: Floats, rates: Floats, is_chosen: Flags, coefficients: Floats) -> Adjusted:
    """Return each group's P/F ratio, their mean over the chosen groups, and the rates times that mean.

    P is the mean parity, and F the parity that the recent rates would give. So recent births give the shape of
    fertility, and the parities its level.
    """
    total = 5 * rates.sum()
    neighbours = np.append(rates[1:], rates[-2])
    terms = np.column_stack([rates, neighbours, np.full(len(rates), total)])
    parity_equivalents = 5 * (rates.cumsum() - rates) + (coefficients * terms).sum(axis=1)
    if not ((parity_equivalents > 0) & (parities > 0))[is_chosen].all():
        raise MethodError("no_births")
    ratios = divide(parities, parity_equivalents, np.nan)
    factor = float(ratios[is_chosen].mean())
    return Adjusted(ratios, factor, factor * rates)


def at_true_ages(rates: Floats, weights: Floats) -> Floats:
    """Return rates by the mother's age at the birth, from rates by her age at the census.

    At a birth of the last year she was on average half a year younger, so part of each rate moves to the group before.
    """
    x, y, z = weights.T
    moved = (x + (y * rates[:-1] + z * rates[1:]) / (5 * rates.sum())) * rates[1:]
    return np.asarray(rates + np.append(moved, 0) - np.append(0, moved))
