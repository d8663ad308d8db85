"""The migration of a family's areas, from the best source that it has."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from popledger.methods import residual_moves
from popledger.methods.area_moves import Abroad, Moves, NetTotals, by_age_at_move, shrunk_rates
from popledger.methods.area_step import Levels
from popledger.methods.area_year import Vitals
from popledger.methods.arrays import Floats, divide
from popledger.methods.life_table import AGES
from popledger.methods.migrant_ages import relative_mobility
from popledger.methods.raking import TRACE
from popledger.methods.residual_moves import Censuses
from popledger.model_bodies.frames import SEXES, numbers, to_shared_array
from popledger.model_bodies.regions.family import Family
from popledger.model_bodies.registers.register import ALL_SEXES, cells_of, true_ends

SOURCE_OF_PAST = {"ages": "residual", "totals": "stand_in_with_trend", "nothing": "stand_in"}
# Children, adults and the old, at the least. Fewer groups only give totals.
FEWEST_AGE_GROUPS = 3
# A larger remainder, whose moves nobody counted, cannot be given the mean rates of the others.
LARGEST_REMAINDER_SHARE = 0.01


class Migration(NamedTuple):
    moves_in: Callable[[int], Moves]  # by the years ahead
    totals: NetTotals
    # Of each area's net migrants, and of all their ages.
    sources: Any
    ages_source: str


def migration_of(family: Family, censuses: Censuses, rates: Vitals, levels: Levels) -> Migration:
    """Use counted moves by age. Otherwise take ages from the censuses, and only the totals from any counted moves."""
    rows, counts = family.tables.moves, family.column("person_count")
    free = NetTotals(np.full(len(counts), np.nan), np.zeros(len(counts), bool))
    has_ages = rows.loc[rows["kind"] != "international", "age_start"].nunique() >= FEWEST_AGE_GROUPS
    if has_ages and counts[family.is_remainder].sum() <= LARGEST_REMAINDER_SHARE * counts.sum():
        moves, source = _counted_moves(family, censuses), rows["source"].iloc[0]
        return Migration(lambda _: moves, free, np.full(len(counts), source, object), source)

    past = family.tables.members["past"].iloc[0]
    # An area that has emptied draws nobody.
    shares = censuses.shares * (counts > 0)[:, None, None]
    net = residual_moves.residual_rates(censuses, rates, levels)
    if past != "ages":
        net = residual_moves.stand_in_rates(net, censuses.second, has_trend=past == "totals")

    def moves_in(years_ahead: int) -> Moves:
        return residual_moves.moves_of(residual_moves.faded(net, censuses.second, years_ahead), shares)

    totals, sources = _yearly_totals(family) if len(rows) else free, np.full(len(counts), SOURCE_OF_PAST[past], object)
    if len(rows):
        sources[~np.isnan(totals.counts)] = rows["source"].iloc[0]
    return Migration(moves_in, totals, sources, SOURCE_OF_PAST[past])


def _yearly_totals(family: Family) -> NetTotals:
    rows = family.tables.moves
    yearly = np.where(rows["direction"] == "in", 1, -1) * rows["mover_count"] / rows["year_count"]
    counts = numbers(yearly.groupby(rows["area_id"]).sum().reindex(family.areas))
    return NetTotals(counts, np.full(len(counts), (rows["kind"] == "internal").all()))


def _counted_moves(family: Family, censuses: Censuses) -> Moves:
    rows = family.tables.moves
    # An area with no rows has no exposure either, and so takes the mean rates.
    years = np.nan_to_num(to_shared_array(rows, "year_count", {"area_id": family.areas}))[:, None, None]
    years_before = numbers(rows.groupby("area_id")["years_before"].mean().reindex(family.areas).fillna(0))
    people, is_international = censuses.people_before(years_before), rows["kind"] == "international"

    def movers(direction: str, is_abroad: bool) -> Floats:
        stream = pd.DataFrame(rows[(rows["direction"] == direction) & (is_international == is_abroad)])
        if rows["source"].iloc[0] == "census_moves":
            return by_age_at_move(_by_single_age(stream, family.areas, censuses.second), int(years.max()))
        return _by_single_age(stream, family.areas, people)

    arrivals, departures = movers("in", is_abroad=False), movers("out", is_abroad=False)
    # A step moves the people of an age before they have gained or lost by that year's moves.
    at_risk = np.maximum(years * people + departures - arrivals, departures)
    abroad = None
    if is_international.any():
        immigrants, emigrants = movers("in", is_abroad=True), movers("out", is_abroad=True)
        abroad = Abroad(divide(immigrants, years), shrunk_rates(emigrants, years * people))
    return Moves(
        out_rates=shrunk_rates(departures, at_risk),
        # An empty cell must still be able to take arrivals.
        pull=shrunk_rates(arrivals, years * people, highest=np.inf) * (people + TRACE),
        reach_the_country=True,
        reach_abroad=bool((rows["kind"] == "").any()) and abroad is None,
        abroad=abroad,
    )


def _by_single_age(rows: pd.DataFrame, areas: list[str], people: Floats) -> Floats:
    """Return movers by area, sex and single age. Each group is split by its people and the model schedule."""
    if rows.empty:
        return np.zeros_like(people)
    ends = (rows["age_start"] + rows["age_width"]).fillna(len(AGES))
    keys = np.column_stack([pd.Index(ALL_SEXES).get_indexer(pd.Index(rows["sex"])), rows["age_start"], ends])
    labels, label_of_row = np.unique(keys.astype(np.int64), axis=0, return_inverse=True)
    counts = np.zeros((len(areas), len(labels)))
    np.add.at(counts, (pd.Index(areas).get_indexer(pd.Index(rows["area_id"])), label_of_row), rows["mover_count"])
    sexes, starts, ends_given = labels.T
    cells = cells_of(sexes, starts, true_ends(starts, ends_given), SEXES, people.shape[-1]).reshape(len(labels), -1)
    weights = ((people + TRACE) * relative_mobility(people.shape[-1])).reshape(len(areas), -1)
    return np.asarray(weights * (divide(counts, weights @ cells.T) @ cells)).reshape(people.shape)
