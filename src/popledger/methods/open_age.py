"""Spreads an open age group along a stable population, as the UN's OPAG does."""

import numpy as np

from popledger.methods.arrays import Floats, divide
from popledger.methods.life_table import AGES
from popledger.methods.regrouping import OLDEST_OPEN_AGE, ByAge, ages_of_groups, spread

# The yearly growth of the stable population is sought among these. Beyond them the twenty years are chance or migrants.
GROWTH_RATES = np.linspace(-0.05, 0.08, 1301)


def extended(people: ByAge, open_age: int, lived: Floats) -> ByAge:
    """Return the people with single ages from `open_age` to 100. Every group that they came in keeps its count.

    `people` has sex before age, and `lived` is L(x) by sex. The ages follow L(x) exp(-r x), with the r at which the
    two decades below `open_age` stand to each other as they were counted.
    """
    counted_ratio = _ratio_of_decades(people, open_age)
    growth = np.empty_like(counted_ratio)
    for sex, of_sex in enumerate(lived):
        ratios = _ratio_of_decades(ByAge(AGES, _stable(of_sex, GROWTH_RATES)), open_age)
        growth[..., sex] = np.interp(counted_ratio[..., sex], ratios, GROWTH_RATES)
    is_old = people.starts >= open_age
    groups = ages_of_groups(people.starts, len(AGES))[is_old]
    single = ByAge(AGES, spread(people.counts[..., is_old], groups, _stable(lived, growth)))
    old = single.gathered(np.arange(open_age, OLDEST_OPEN_AGE + 1))
    return ByAge(
        np.append(people.starts[~is_old], old.starts),
        np.concatenate([people.counts[..., ~is_old], old.counts], axis=-1),
    )


def _stable(lived: Floats, growth: Floats) -> Floats:
    return np.asarray(lived * np.exp(-growth[..., None] * (AGES + 0.5)))


def _ratio_of_decades(people: ByAge, open_age: int) -> Floats:
    """Return the younger of the two decades below `open_age` over the older. It rises with growth."""
    younger, older = people.between(open_age - 20, open_age - 10), people.between(open_age - 10, open_age)
    return divide(younger, older, otherwise=1.0)
