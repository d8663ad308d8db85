"""Urban people by area, sex and age, from the odds of living in a town (United Nations 1974)."""

import numpy as np
from scipy.special import expit, logit

from popledger.methods.arrays import Floats, Integers, MethodError, divide

# The search ends when every total is met within this share of the people.
RELATIVE_TOLERANCE = 1e-12
# A longer step in the logarithm of the odds could overshoot, where some cells are nearly all urban and others rural.
LONGEST_STEP, MOST_ROUNDS = 1, 200


def grown_shares(shares: Floats, growth_differences: Floats, years_ahead: Integers) -> Floats:
    """Return urban shares by year and area, where the log of urban over rural people grows by so much a year."""
    return np.asarray(expit(logit(shares) + np.multiply.outer(years_ahead, growth_differences)))


def is_within_reach(people: Floats, shares: Floats, urban_totals: Floats) -> bool:
    """Return whether `urban_people` can meet the totals. Cells that are wholly urban or wholly rural stay so."""
    slack = RELATIVE_TOLERANCE * people.sum(axis=-1)
    least, most = (people * (shares == 1)).sum(axis=-1), (people * (shares > 0)).sum(axis=-1)
    return bool(((urban_totals >= least - slack) & (urban_totals <= most + slack)).all())


def urban_people(people: Floats, shares: Floats, urban_totals: Floats) -> Floats:
    """Return the urban people by year and cell, with each year's odds multiplied by the factor that meets its total."""
    log_odds, shift = logit(shares), np.zeros(len(people))
    tolerance = 2 * RELATIVE_TOLERANCE * people.sum(axis=-1)
    for _ in range(MOST_ROUNDS):
        fitted = expit(log_odds + shift[:, None])
        urban = people * fitted
        gaps = urban_totals - urban.sum(axis=-1)
        if (np.abs(gaps) <= tolerance).all():
            return np.asarray(urban)
        shift += np.clip(divide(gaps, (urban * (1 - fitted)).sum(axis=-1)), -LONGEST_STEP, LONGEST_STEP)
    raise MethodError("the urban people cannot be fitted to their total")
