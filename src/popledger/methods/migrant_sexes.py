"""How migrants divide between the sexes. Children move with their families, so half of them are boys.

Results have the axes year, sex (male, female) and single age.
"""

import numpy as np

from popledger.methods.arrays import Floats, MethodError, divide

ADULT_AGE = 15
# In people. A share that needs every adult to be of one sex must not be refused for its rounding.
ROUNDING = 1e-9


def spread_total(totals: Floats, male_shares: Floats, profile: Floats) -> Floats:
    """Return migrants by sex and age, from each year's total and its share of males.

    As many of each sex as the rarer one has follow `profile`. The other sex's excess follows only its adult ages.
    """
    shares = np.stack([male_shares, 1 - male_shares], axis=-1)[..., None]
    matched = shares.min(axis=1, keepdims=True)
    adults = np.where(np.arange(len(profile)) >= ADULT_AGE, profile, 0)
    return np.asarray(totals[:, None, None] * (matched * profile + (shares - matched) * adults / adults.sum()))


def split_ages(by_age: Floats, male_shares: Floats) -> Floats:
    """Return migrants by sex and age, from those of both sexes by year and age.

    Adults take the share of males that brings all ages together to `male_shares`.
    """
    is_adult = np.arange(by_age.shape[-1]) >= ADULT_AGE
    excess, adults = (male_shares - 0.5) * by_age.sum(axis=-1), by_age[:, is_adult].sum(axis=-1)
    is_beyond = np.abs(excess) > np.abs(adults) / 2 + ROUNDING
    if is_beyond.any():
        raise MethodError(
            f"too few of its migrants are adults for {100 * male_shares[is_beyond][0]:g}% to be male while half of "
            "the children are. Give it for each sex"
        )
    males = by_age * (0.5 + np.multiply.outer(divide(excess, adults), is_adult))
    return np.stack([males, by_age - males], axis=1)
