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
        digest = hashlib.sha256("\x1f".join(map(str, (self.salt, self.month, *cell))).encode()).digest()
        return int.from_bytes(digest[:6]) / 2**48

    def perturbed(self, table: str, counts: "pd.Series[Any]") -> "pd.Series[Any]":
        keys = np.array([self.key_of(table, cell, int(count)) for cell, count in counts.items()])
        return pd.Series(perturb(np.asarray(counts, np.int64), keys), counts.index)


def protect_homes(homes: pd.DataFrame, salts: pd.DataFrame, settings: pd.DataFrame) -> pa.Table:
    minimum = setting(settings, "mobility.min_subscriber_count")
    parts = []
    for (month,), rows in groups_of(homes, "month"):
        counts = rows.set_index("area_id")[COUNT].astype(np.int64)
        if minimum > 1:
            counts = counts.where(counts >= minimum, _chance(salts, month).perturbed("homes", counts))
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
    """Large corridors stay as they are. The movers of small ones are replaced by pooled movers."""
    minimum = setting(settings, "mobility.min_subscriber_count")
    pool_of = pools.set_index("area_id")["pool_id"]
    is_small = (flows[COUNT] < minimum) & (minimum > 1)

    def parts() -> Iterator[Columns]:
        yield columns_of(flows[~is_small]) | {"is_pooled": False}
        for (month,), rows in groups_of(flows[is_small & (flows[COUNT] > 0)], "month"):
            open_areas = set(homes["area_id"]) - set(outages.loc[outages["month"] == month, "area_id"])
            pooled = pool_movers(rows, pool_of, sorted(open_areas), _chance(salts, month))
            yield columns_of(pooled) | {"month": month.date(), "is_pooled": True}

    return to_table(
        parts(), month=DATE, origin_id=TEXT, destination_id=TEXT, is_pooled=FLAG, subscriber_count=pa.int64()
    )


def pool_movers(small: pd.DataFrame, pool_of: "pd.Series[Any]", open_areas: list[str], chance: Chance) -> pd.DataFrame:
    """Return corridors that rest on three perturbed tables alone: movers between pools, and those who leave and enter.

    The first gives the movers, and the others share each pool's movers among its areas. Origins and destinations are
    then paired by chance, so that one may be paired with itself; that keeps its inflow and outflow, and moves nobody.
    """
    between = chance.perturbed("pools", small.groupby([small[end].map(pool_of) for end in ENDS])[COUNT].sum())
    movers = between.index.repeat(between.to_numpy()).to_frame(index=False)
    for end in ENDS:
        margins = chance.perturbed(end, small.groupby(end)[COUNT].sum())
        pools = pool_of.reindex(margins.index)
        areas = np.full(len(movers), None, dtype=object)
        for pool, at in movers.groupby(end).indices.items():
            weights = margins[(pools == pool) & (margins > 0)]
            if weights.empty:
                weights = pd.Series(1.0, [area for area in open_areas if pool_of[area] == pool])
            if len(weights):
                shares = apportion(len(at), np.asarray(weights, float), chance.key_of("start", end, pool))
                random = np.random.RandomState(int(2**32 * chance.key_of("pairs", end, pool)))
                areas[at] = random.permutation(weights.index.to_numpy(object).repeat(shares))
        movers[end] = areas
    return movers.groupby(ENDS).size().rename(COUNT).reset_index()


def _chance(salts: pd.DataFrame, month: pd.Timestamp) -> Chance:
    return Chance(salts.loc[salts["month"] == month, "salt"].iloc[0], f"{month:%Y-%m}")
