"""Weighted relocations and monthly residents."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.arrays import Floats, Integers
from popledger.methods.residents import Areas, Flows, account, covered_areas, estimate_movers
from popledger.model_bodies.frames import (
    DATE,
    FLAG,
    NUMBER,
    TEXT,
    Axes,
    Columns,
    columns_of,
    concerning,
    numbers,
    setting,
    to_array,
    to_columns,
    to_table,
)

# The calculation is run at each of these exponents, which are settings.
RUNS = ["attenuation", "attenuation_low", "attenuation_high"]


def weigh_flows(panel: pd.DataFrame, flows: pd.DataFrame, settings: pd.DataFrame) -> pa.Table:
    """Turn subscribers who moved between covered areas into people, once for each run."""
    parts = _flow_rows(panel, flows, settings) if len(panel) else ()
    key = {"month": DATE, "origin_id": TEXT, "destination_id": TEXT, "is_pooled": FLAG, "run": TEXT}
    return to_table(parts, **key, subscriber_count=pa.int64(), person_count=NUMBER)


def count_residents(panel: pd.DataFrame, net_flows: pd.DataFrame, settings: pd.DataFrame) -> pa.Table:
    """Carry each area's baseline through the months, once for each run."""
    parts = _resident_rows(panel, net_flows, settings) if len(panel) else ()
    return to_table(parts, month=DATE, area_id=TEXT, run=TEXT, resident_count=NUMBER, is_covered=FLAG)


def _flow_rows(panel: pd.DataFrame, flows: pd.DataFrame, settings: pd.DataFrame) -> Iterator[Columns]:
    axes, areas = _panel_as_arrays(panel)
    covered = axes["area_id"][covered_areas(areas, setting(settings, "mobility.min_coverage_pct") / 100)]
    kept = flows[flows["origin_id"].isin(covered) & flows["destination_id"].isin(covered)]
    positions = Flows(
        _positions(axes["month"], kept["month"]),
        _positions(axes["area_id"], kept["origin_id"]),
        _positions(axes["area_id"], kept["destination_id"]),
        numbers(kept["subscriber_count"]),
    )
    for run in RUNS:
        with concerning("cdr_flows"):
            movers = estimate_movers(areas, positions, setting(settings, f"mobility.{run}"))
        yield columns_of(kept) | {"run": run, "person_count": movers}


def _resident_rows(panel: pd.DataFrame, net_flows: pd.DataFrame, settings: pd.DataFrame) -> Iterator[Columns]:
    axes, areas = _panel_as_arrays(panel)
    is_covered = covered_areas(areas, setting(settings, "mobility.min_coverage_pct") / 100)
    for run in RUNS:
        net = to_array(net_flows[net_flows["run"] == run], "net_count", axes, missing=0)
        yield to_columns(axes, run=run, resident_count=account(areas, net), is_covered=is_covered)


def _panel_as_arrays(panel: pd.DataFrame) -> tuple[Axes, Areas]:
    """Return the months and areas of the panel, and its columns as arrays along them."""
    axes = {"month": np.unique(panel["month"]), "area_id": np.array(sorted(set(panel["area_id"])), dtype=object)}

    def table(column: str) -> Floats:
        return to_array(panel, column, axes)

    return axes, Areas(
        homes=table("subscriber_count"),
        change_rates=table("monthly_change_pct") / 100,
        sims_per_user=table("sims_per_user"),
        baseline=table("baseline_count")[0],
        baseline_month=table("is_baseline_month").argmax(axis=0),
    )


def _positions(labels: Floats, values: "pd.Series[str]") -> Integers:
    """Return the position of each value among the labels."""
    return pd.Index(labels).get_indexer(pd.Index(values)).astype(np.int64)
