"""Life tables from deaths and exposure in age groups, with the variance of each life expectancy."""

import numpy as np

from popledger.methods import life_table
from popledger.methods.arrays import Floats, Integers, divide, sum_from
from popledger.methods.life_table import AGES, Infants
from popledger.methods.life_table_columns import UNDER_FIVE_SHAPE
from popledger.methods.regrouping import ages_of_groups

# The years lived by infants who die depend on the chance of dying, which depends on them. It settles at once.
INFANT_ROUNDS = 3
# A tiny group may have more deaths than exposure. Its chance of dying stays short of 1.
GREATEST_INFANT_CHANCE = 0.99
# From this age, hazards rise by about a tenth a year. A steeper rise between two groups is chance.
AGEING_FROM, STEEPEST_RISE = 30, 0.15


def hazards_of(starts: Integers, mx: Floats, infants: Infants) -> Floats:
    """Return hazards by single age that give each group its mx. They fall in childhood and rise in old age."""
    groups = ages_of_groups(starts, len(AGES))
    hazards = (mx @ groups) * _rise_within_groups(starts, mx, groups)
    if starts[1] == 5:
        hazards[..., :5] *= UNDER_FIVE_SHAPE / UNDER_FIVE_SHAPE.mean()
    elif starts[1] == 1:
        dying = mx[..., 0]
        for _ in range(INFANT_ROUNDS):
            dying = mx[..., 0] / (1 + (1 - infants.year_lived(dying)) * mx[..., 0])
        hazards[..., 0] = -np.log1p(-np.minimum(dying, GREATEST_INFANT_CHANCE))
    return np.asarray(hazards)


def _rise_within_groups(starts: Integers, mx: Floats, groups: Floats) -> Floats:
    """Return each age's hazard over its group's rate, along the slope from the group before."""
    middles = (starts[:-1] + starts[1:]) / 2
    ratios = divide(mx[..., 1:-1], mx[..., :-2], otherwise=1.0)
    slopes = np.zeros_like(mx)
    slopes[..., 1:-1] = np.log(np.clip(ratios, 1, np.exp(STEEPEST_RISE * np.diff(middles)))) / np.diff(middles)
    slopes[..., starts < AGEING_FROM] = 0
    shape = np.exp((slopes @ groups) * (AGES - starts @ groups))
    # Those at risk in a group thin out at its own rate, and so weigh its later ages less.
    at_risk = np.exp(-np.minimum(mx @ groups, 1) * (AGES - starts @ groups))
    return np.asarray(shape * (((at_risk @ groups.T) / ((at_risk * shape) @ groups.T)) @ groups))


def table_of(starts: Integers, hazards: Floats, infants: Infants) -> dict[str, Floats]:
    return life_table.columns(life_table.survivors(hazards), life_table.person_years(hazards, infants), starts)


def chiang_variance(starts: Integers, table: dict[str, Floats], deaths: Floats) -> Floats:
    """Return the variance of e(x) at each age (Chiang 1984), and in the open group (Silcocks and others 2001)."""
    lx, qx, ex = table["lx"], table["qx"][..., :-1], table["ex"]
    variance_of_q = divide(qx**2 * (1 - qx), deaths[..., :-1])
    years_lost = np.diff(starts) - np.nan_to_num(table["ax"][..., :-1]) + ex[..., 1:]
    closed = lx[..., :-1] ** 2 * years_lost**2 * variance_of_q
    of_open_group = divide(lx[..., -1:] ** 2, deaths[..., -1:] * table["mx"][..., -1:] ** 2)
    return divide(sum_from(np.concatenate([closed, of_open_group], axis=-1)), lx**2)
