"""Protects the small counts of subscribers, once. Everything that is shown is computed from what this gives."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.perturbation import MOST_NOISE, apportion, perturb
from popledger.model_bodies.frames import DATE, FLAG, TEXT, Columns, columns_of, groups_of, setting, to_table

COUNT = "subscriber_count"
ENDS = ["origin_id", "destination_id"]


@dataclass(frozen=True)
class Chance:
    """Numbers that look random to anyone without the month's salt."""

    salt: str
    month: str

    def key_of(self, *cell: object) -> float:
        """Return a number from 0 to 1 that is always the same for these labels."""
        digest = hashlib.sha256("\x1f".join(map(str, (self.salt, self.month, *cell))).encode()).digest()
        return int.from_bytes(digest[:6]) / 2**48

    def add_noise(self, table: str, counts: "pd.Series[Any]") -> "pd.Series[Any]":
        """Return the counts with noise, which follows from the table's name, the cell's label and its count."""
        keys = np.array([self.key_of(table, cell, int(count)) for cell, count in counts.items()])
        return pd.Series(perturb(np.asarray(counts, np.int64), keys), counts.index)


def protect_homes(homes: pd.DataFrame, salts: pd.DataFrame, settings: pd.DataFrame) -> pa.Table:
    """Return the subscribers who live in each area in each month, with noise on the counts below the minimum."""
    minimum = setting(settings, "mobility.min_subscriber_count")
    parts = []
    for (month,), rows in groups_of(homes, "month"):
        counts = rows.set_index("area_id")[COUNT].astype(np.int64)
        if minimum > 1:
            counts = counts.where(counts >= minimum, _chance_of_month(salts, month).add_noise("homes", counts))
            # A row of zero would tell an area that was perturbed to nothing from one that had nobody.
            counts = counts[counts > 0]
        # Told from the result alone, so that it says nothing more of the true count.
        may_be_perturbed = (counts < minimum + MOST_NOISE) & (minimum > 1)
        protected = {COUNT: counts.to_numpy(), "may_be_perturbed": may_be_perturbed.to_numpy()}
        parts.append({"month": month.date(), "area_id": counts.index.to_numpy()} | protected)
    return to_table(parts, month=DATE, area_id=TEXT, subscriber_count=pa.int64(), may_be_perturbed=FLAG)


def protect_flows(
    flows: pd.DataFrame,
    pools: pd.DataFrame,
    homes: pd.DataFrame,
    outages: pd.DataFrame,
    salts: pd.DataFrame,
    settings: pd.DataFrame,
) -> pa.Table:
    """Return the subscribers who moved along each corridor (from one area to another) in each month.

    Large corridors stay as they are. Those below the minimum are replaced by what `pool_movers` gives.
    """
    minimum = setting(settings, "mobility.min_subscriber_count")
    pool_of = pools.set_index("area_id")["pool_id"]
    is_small = (flows[COUNT] < minimum) & (minimum > 1)

    def parts() -> Iterator[Columns]:
        yield columns_of(flows[~is_small]) | {"is_pooled": False}
        for (month,), rows in groups_of(flows[is_small & (flows[COUNT] > 0)], "month"):
            open_areas = set(homes["area_id"]) - set(outages.loc[outages["month"] == month, "area_id"])
            pooled = pool_movers(rows, pool_of, sorted(open_areas), _chance_of_month(salts, month))
            yield columns_of(pooled) | {"month": month.date(), "is_pooled": True}

    return to_table(
        parts(), month=DATE, origin_id=TEXT, destination_id=TEXT, is_pooled=FLAG, subscriber_count=pa.int64()
    )


def pool_movers(small: pd.DataFrame, pool_of: "pd.Series[Any]", open_areas: list[str], chance: Chance) -> pd.DataFrame:
    """Return corridors to stand for the small ones, drawn from three noisy tables alone. A pool is a group of areas.

    The movers between pools give the number of movers. Those who leave each area, and those who enter it, share each
    pool's movers among its areas. Origins and destinations are then paired by chance, so an area may be paired with
    itself; that keeps its inflow and outflow, and moves nobody.
    """
    between_pools = chance.add_noise("pools", small.groupby([small[end].map(pool_of) for end in ENDS])[COUNT].sum())
    # One row for each mover. Its two ends begin as pools, and become areas.
    movers = between_pools.index.repeat(between_pools.to_numpy()).to_frame(index=False)
    for end in ENDS:
        by_area = chance.add_noise(end, small.groupby(end)[COUNT].sum())
        pools = pool_of.reindex(by_area.index)
        areas = np.full(len(movers), None, dtype=object)
        for pool, at in movers.groupby(end).indices.items():
            weights = by_area[(pools == pool) & (by_area > 0)]
            if weights.empty:
                # The noise left none of the pool's areas a mover, so those with no outage share alike.
                weights = pd.Series(1.0, [area for area in open_areas if pool_of[area] == pool])
            if len(weights):
                mover_counts = apportion(len(at), np.asarray(weights, float), chance.key_of("start", end, pool))
                random = np.random.RandomState(int(2**32 * chance.key_of("pairs", end, pool)))
                areas[at] = random.permutation(weights.index.to_numpy(object).repeat(mover_counts))
        movers[end] = areas
    return movers.groupby(ENDS).size().rename(COUNT).reset_index()


def _chance_of_month(salts: pd.DataFrame, month: pd.Timestamp) -> Chance:
    return Chance(salts.loc[salts["month"] == month, "salt"].iloc[0], f"{month:%Y-%m}")
