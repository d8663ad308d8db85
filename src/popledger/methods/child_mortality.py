"""Brass's method with Trussell's coefficients (United Nations 1983, chapter III). Arrays are by mothers' group."""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Flags, Floats, MethodError

# The children of each group of mothers tell the chance of dying before this age.
EXACT_AGES = np.array([1, 2, 3, 5, 10, 15, 20])
# The Ghana Statistical Service (2014) trusts the estimates for this many years before a census.
TRUSTED_YEARS = (3, 10)
# The children of mothers aged 15-19 and 20-24 die more than others.
YOUNG_MOTHER_GROUPS = 2
# The positions of q(1) and q(5) among the exact ages.
Q1_AT, Q5_AT = 0, 3


class ChildMortality(NamedTuple):
    multipliers: Floats
    qx: Floats
    years_ago: Floats
    # Those of the model level that has this qx, and NaN beyond the levels.
    q1: Floats
    q5: Floats

    @property
    def is_trusted(self) -> Flags:
        """Whether each group has mothers of 25 or more, a date within `TRUSTED_YEARS` and a q(5)."""
        in_span = (self.years_ago >= TRUSTED_YEARS[0]) & (self.years_ago <= TRUSTED_YEARS[1])
        return np.asarray(in_span & (np.arange(len(self.qx)) >= YOUNG_MOTHER_GROUPS) & ~np.isnan(self.q5))


def brass(parities: Floats, dead_shares: Floats, coefficients: Floats, levels: Floats) -> ChildMortality:
    """Return each group's chance of dying by its exact age, the time that it refers to, and its q(1) and q(5).

    `levels` has q at each of the exact ages for each level of the family, from the highest mortality.
    """
    if not (parities[:3] > 0).all():
        raise MethodError("no_children_under_30")
    ratios = np.array([1, parities[0] / parities[1], parities[1] / parities[2]])
    multipliers = coefficients[:, :3] @ ratios
    qx, rising = multipliers * dead_shares, levels[::-1]
    q1, q5 = (
        np.array([np.interp(q, rising[:, at], rising[:, wanted], np.nan, np.nan) for at, q in enumerate(qx)])
        for wanted in (Q1_AT, Q5_AT)
    )
    return ChildMortality(multipliers, qx, coefficients[:, 3:] @ ratios, q1, q5)
