"""What `regional_assumptions` says of a family's areas in each year."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Floats, MethodError
from popledger.model_bodies.frames import SEXES, records
from popledger.model_bodies.paths import Period, by_year
from popledger.model_bodies.regions.family import Family


class Assumed(NamedTuple):
    """By year and area. An area has a measure in every year, or else NaN in every year."""

    tfr: Floats
    e0: Floats  # also by sex
    net_migrants: Floats


def assumed_of(family: Family) -> Assumed:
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
    return Assumed(paths["tfr"], np.stack([paths[f"e0_{sex}"] for sex in SEXES], axis=-1), paths["net_migrant_count"])
