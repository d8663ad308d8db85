"""A closed projection of five-year groups from one census to the next, for the residual method of migration.

Arrays are case, sex (male, female) and age group, the last group open. NaN marks what was not given, and
spreads only to the cohorts that depend on it.
"""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Flags, Floats
from popledger.methods.cohort_component import FEMALE, step
from popledger.methods.fertility import births_by_age, sex_shares


class Step(NamedTuple):
    population: Floats  # case, sex, age group
    births_by_mother: Floats  # case, age group
    newborns: Floats  # case, sex


def five_year_step(
    population: Floats,
    ratios: Floats,
    fertility: Floats,
    sex_ratio_at_birth: Floats,
    given_survivors: Floats,
    reads_ratio_of_origin: Flags,
) -> Step:
    """Advance five years with ratios of survival into each group, the first being from birth.

    Where `reads_ratio_of_origin`, each group is multiplied by the ratio on its own row, as Lattof and others
    (2018, Table A1.4) do. `given_survivors` (case, sex) replaces the youngest group where it is not NaN.
    """
    of_destination = np.concatenate([ratios[..., 1:], ratios[..., -1:]], axis=-1)
    survival = np.where(reads_ratio_of_origin[:, None, None], ratios, of_destination)

    def by_mother(survivors: Floats) -> Floats:
        births = births_by_age(population[:, FEMALE], survivors[:, FEMALE], fertility, years=5)
        return np.where(fertility == 0, 0, births)

    def by_sex(survivors: Floats) -> Floats:
        return np.asarray(by_mother(survivors).sum(axis=-1, keepdims=True) * sex_shares(sex_ratio_at_birth))

    moved = step(population, survival, ratios[..., 0], by_sex)
    is_given = ~np.isnan(given_survivors)
    moved.survivors[..., 0] = np.where(is_given, given_survivors, moved.survivors[..., 0])
    return Step(moved.survivors, by_mother(moved.survivors), np.where(is_given, np.nan, moved.births[..., 0]))
