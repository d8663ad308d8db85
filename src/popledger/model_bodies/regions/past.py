"""A family's people at its last two censuses, or what stands in for the earlier one."""

import numpy as np

from popledger.methods.arrays import Floats, Integers, divide
from popledger.methods.residual_moves import Censuses
from popledger.model_bodies.frames import SEXES
from popledger.model_bodies.regions.family import Family

# With one census, its age structure is taken to have lasted this long.
USUAL_INTERVAL_YEARS = 10


def censuses_of(family: Family, base: Floats) -> Censuses:
    """Return the two by area, sex and single age. An earlier one that lacks ages has those of the base."""
    past, last_age = family.tables.members["past"].iloc[0], base.shape[-1] - 1
    if past == "ages":
        open_age = min(int(family.column("open_age").min()), last_age)
        return _counted_twice(family, base, np.arange(0, open_age + 1, 5))
    groups = np.arange(0, last_age + 1, 5)
    if past == "nothing":
        return Censuses(base, base, USUAL_INTERVAL_YEARS, groups)
    interval = float(np.median(family.column("interval_years")))
    first = base * (family.column("past_factor") * np.exp(-family.column("growth_pct") / 100 * interval))[:, None, None]
    return Censuses(first * divide(base.sum(), first.sum()), base, interval, groups)


def _counted_twice(family: Family, base: Floats, groups: Integers) -> Censuses:
    """Carry each group of the base back by the change between the censuses.

    So an adjustment of the base holds for both, and an area whose boundaries changed has the past of its common area.
    """
    own = family.grouped(family.tables.bases, "person_count", SEXES, groups)
    first, second = (
        family.grouped(family.tables.cohorts, name, SEXES, groups) for name in ("first_count", "second_count")
    )
    of_everybody = divide(own.sum(axis=(1, 2), keepdims=True), second.sum(axis=(1, 2), keepdims=True), otherwise=1)
    earlier = (
        family.column("past_factor")[:, None, None] * first * np.where(second > 0, divide(own, second), of_everybody)
    )
    return Censuses(
        _split_as(base, family.less_the_listed(earlier), groups),
        _split_as(base, family.less_the_listed(own), groups),
        float(family.column("interval_years")[0]),
        groups,
    )


def _split_as(base: Floats, counts: Floats, groups: Integers) -> Floats:
    """Return grouped counts by single age, each group split as it is in `base`, or evenly if it is empty there."""
    widths = np.diff(groups, append=base.shape[-1])
    sums = np.repeat(np.add.reduceat(base, groups, axis=-1), widths, axis=-1)
    shares = np.where(sums > 0, divide(base, sums), 1 / np.repeat(widths, widths))
    return np.asarray(np.repeat(counts, widths, axis=-1) * shares)
