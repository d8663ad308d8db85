"""What `regional_assumptions` says of a family's areas in each year."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from popledger.methods.area_levels import life_expectancy
from popledger.methods.area_year import AreaYear
from popledger.methods.arrays import Floats, MethodError
from popledger.model_bodies.frames import SEXES, records
from popledger.model_bodies.paths import Period, by_year
from popledger.model_bodies.regions.family import Family


class Assumed(NamedTuple):
    """By year and area. An area has a measure in every year, or else NaN in every year."""

    tfr: Floats
    e0: Floats  # also by sex
    net_migrants: Floats


def assumed_of(family: Family, parent_years: list[AreaYear]) -> Assumed:
    """Return the paths. An e0 of both sexes is their mean, and they differ by as much as the parent's."""
    given: dict[tuple[str, str], dict[Period, Floats]] = defaultdict(dict)
    for row in records(family.tables.assumptions):
        given[row.area_id, row.measure][row.year_from, row.year_to] = np.array(row.value)
    years, position_of = family.layout.years, {area: at for at, area in enumerate(family.areas)}
    paths: dict[str, Floats] = defaultdict(lambda: np.full((len(years), len(family.areas)), np.nan))
    for (area, measure), values in given.items():
        try:
            paths[measure][:, position_of[area]] = by_year(values, years)
        except MethodError as error:
            raise MethodError(f"in regional_assumptions, for the {measure} of {area}, {error}") from None
    by_sex, together = np.stack([paths[f"e0_{sex}"] for sex in SEXES], axis=-1), paths["e0"][..., None]
    if (is_twice := ~np.isnan(by_sex + together).all(axis=(0, 2))).any():
        area = family.areas[is_twice.argmax()]
        raise MethodError(f"regional_assumptions gives the e0 of {area} both by sex and for the two together; keep one")
    # The base year has no step of its own.
    rates = [year.rates for year in [parent_years[0], *parent_years]]
    of_parent = np.array([life_expectancy(each.survival, each.newborn_survival) for each in rates])[:, None]
    split = together + of_parent - of_parent.mean(axis=-1, keepdims=True)
    return Assumed(paths["tfr"], np.where(np.isnan(split), by_sex, split), paths["net_migrant_count"])
