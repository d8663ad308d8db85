"""El-Badry's (1961) correction for childless women whose parity was left blank. Arrays are mothers' groups from 15."""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Flags, Floats

# The highest plausible parity of each group: one birth in 18 months from age 12.
MOST_CHILDREN = np.array([5, 8, 12, 15, 18, 22, 25])
# With fewer blanks than this in every group, a correction would hardly move the parities.
NEGLIGIBLE_SHARE = 0.02
# The correction assumes a straight line. How straight is our choice.
LEAST_R_SQUARED = 0.9
# Shares that differ by no more than this are equal but for rounding, and have no line through them.
EQUAL_WITHIN = 1e-12


class Correction(NamedTuple):
    treatment: str  # not_needed, corrected or not_linear
    women: Floats  # those whose parity is taken as known
    childless: Floats


def correct(women: Floats, childless: Floats, not_stated: Floats, is_fitted: Flags) -> Correction:
    """Return the women of known parity and the childless, once blanks that mean no children are counted as such.

    The share of blanks is regressed on the share childless, over the groups in `is_fitted`. The intercept is the share
    whose parity is truly unknown. Without a good line, every blank counts as childless.
    """
    childless_shares, blank_shares = childless / women, not_stated / women
    if (blank_shares < NEGLIGIBLE_SHARE).all():
        return Correction("not_needed", women - not_stated, childless)
    treatment, unknown_share = "not_linear", 0.0
    x, y = childless_shares[is_fitted], blank_shares[is_fitted]
    if np.ptp(x) > EQUAL_WITHIN and np.ptp(y) > EQUAL_WITHIN:
        slope, intercept = np.polyfit(x, y, 1)
        if slope > 0 and np.corrcoef(x, y)[0, 1] ** 2 >= LEAST_R_SQUARED:
            treatment, unknown_share = "corrected", float(np.clip(intercept, 0, blank_shares.min()))
    return Correction(treatment, women * (1 - unknown_share), women * (childless_shares + blank_shares - unknown_share))
