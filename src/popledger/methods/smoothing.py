"""Smoothers of five-year age groups (Tekpli 2013, chapter 5).

Each takes whole decades of groups from age 0, one population to a row, and returns the groups that it reaches.
A value that a formula cannot give, or gives as negative, is NaN. So is one that depends on a NaN.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Floats, divide

# A decade is split by the one before it and the one after.
MIN_DECADES = 3


def carrier_farrag(groups: Floats) -> Floats:
    """Split each inner decade by the fourth root of the ratio of its neighbours."""
    before, decade, after = _with_neighbours(_decade_totals(groups))
    ratio = np.where((before > 0) & (after > 0), divide(before, after), np.nan)
    older = np.where(decade == 0, 0.0, decade / (1 + ratio**0.25))
    return _groups_from_older_halves(decade, older)


def karup_king_newton(groups: Floats) -> Floats:
    """Split each inner decade along a quadratic through it and its neighbours."""
    before, decade, after = _with_neighbours(_decade_totals(groups))
    return _groups_from_older_halves(decade, decade / 2 - (before - after) / 16)


def arriaga(groups: Floats) -> Floats:
    """Split every decade, the first and the last by one-sided formulas."""
    return _arriaga_split(_decade_totals(groups))


def united_nations(groups: Floats) -> Floats:
    """Take a weighted mean of five successive groups. The total is not preserved."""
    windows = np.lib.stride_tricks.sliding_window_view(groups, 5, axis=-1)
    smoothed = windows @ np.array([-1.0, 4.0, 10.0, 4.0, -1.0]) / 16
    return np.where(smoothed < 0, np.nan, smoothed)


def strong(groups: Floats) -> Floats:
    """Average each inner decade with its neighbours, restore their total, then split as Arriaga does."""
    decades = _decade_totals(groups)
    before, inner, after = _with_neighbours(decades)
    averaged = (before + 2 * inner + after) / 4
    rescaled = averaged * divide(inner.sum(axis=-1, keepdims=True), averaged.sum(axis=-1, keepdims=True))
    return _arriaga_split(np.concatenate([decades[..., :1], rescaled, decades[..., -1:]], axis=-1))


class Smoother(NamedTuple):
    smooth: Callable[[Floats], Floats]
    first_age: int


SMOOTHERS = {
    "carrier_farrag": Smoother(carrier_farrag, first_age=10),
    "karup_king_newton": Smoother(karup_king_newton, first_age=10),
    "arriaga": Smoother(arriaga, first_age=0),
    "united_nations": Smoother(united_nations, first_age=10),
    "strong": Smoother(strong, first_age=0),
}


def _decade_totals(groups: Floats) -> Floats:
    return groups[..., 0::2] + groups[..., 1::2]


def _with_neighbours(decades: Floats) -> tuple[Floats, Floats, Floats]:
    """Return, for the inner decades, the decade before, the decade itself and the decade after."""
    return decades[..., :-2], decades[..., 1:-1], decades[..., 2:]


def _arriaga_split(decades: Floats) -> Floats:
    """Return five-year groups from the totals of decades, by Arriaga's formulas."""
    before, inner, after = _with_neighbours(decades)
    one_sided = np.array([8.0, 5.0, -1.0]) / 24
    older = np.empty_like(decades)
    older[..., 1:-1] = (-before + 11 * inner + 2 * after) / 24
    older[..., 0] = decades[..., :3] @ one_sided
    older[..., -1] = decades[..., -1] - decades[..., :-4:-1] @ one_sided
    return _groups_from_older_halves(decades, older)


def _groups_from_older_halves(decades: Floats, older: Floats) -> Floats:
    """Return five-year groups in order of age, from each decade's total and its older half."""
    halves = np.stack([decades - older, older], axis=-1)
    # If one half is negative, neither can be trusted.
    halves[(halves < 0).any(axis=-1)] = np.nan
    return halves.reshape(*decades.shape[:-1], -1)
