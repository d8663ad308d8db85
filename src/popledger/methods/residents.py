"""Monthly residents from relocations of subscribers (Flowminder 2025, sections 2.2 and 3.2)."""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Flags, Floats, Integers, MethodError, divide

# A corridor's coverage is its median over this many months (Flowminder 2025).
WINDOW_MONTHS = 6
# Weights and residents have settled when a round moves no area by this many people.
TOLERANCE_PEOPLE = 1e-6
MAX_ROUNDS = 1000


class Areas(NamedTuple):
    """Tables are month by area over consecutive months, with NaN where there are no homes."""

    homes: Floats
    change_rates: Floats  # a fraction a month
    sims_per_user: Floats
    baseline: Floats  # by area
    baseline_month: Integers  # by area


class Flows(NamedTuple):
    """One entry for each corridor and month, as positions in the tables. The month is the later of the two."""

    month: Integers
    origin: Integers
    destination: Integers
    subscribers: Floats


def covered_areas(areas: Areas, min_coverage: float) -> Flags:
    """Return whether each area's homes exceed `min_coverage` of its residents, before any flows, in some month."""
    coverage = divide(areas.homes, account(areas, np.zeros_like(areas.homes)))
    return np.asarray((coverage > min_coverage).any(axis=0))


def estimate_movers(areas: Areas, flows: Flows, attenuation: float) -> Floats:
    """Return the people behind each flow, or NaN where it has no weight.

    Weights and residents each need the other, so they are iterated from no flows to a fixed point.
    """
    residents = account(areas, np.zeros_like(areas.homes))
    for _ in range(MAX_ROUNDS):
        movers = _people_behind_flows(areas, flows, residents, attenuation)
        net = np.zeros_like(residents)
        np.add.at(net, (flows.month, flows.destination), np.nan_to_num(movers))
        np.subtract.at(net, (flows.month, flows.origin), np.nan_to_num(movers))
        previous, residents = residents, account(areas, net)
        if np.abs(residents - previous).max(initial=0) < TOLERANCE_PEOPLE:
            return movers
    raise MethodError(
        f"weights and residents did not settle in {MAX_ROUNDS} rounds at an attenuation of {attenuation:g}; "
        "look for flows that are too large for their areas' baselines"
    )


def _people_behind_flows(areas: Areas, flows: Flows, residents: Floats, attenuation: float) -> Floats:
    """Return each flow's subscribers as people, given the residents. NaN where its areas have no coverage."""
    coverage = np.where((areas.homes > 0) & (residents > 0), divide(areas.homes, residents), np.nan)
    padded = np.vstack([np.full((WINDOW_MONTHS, coverage.shape[1]), np.nan), coverage])
    # Moves across a gap set out from the last month with homes.
    has_homes = ~np.isnan(padded).all(axis=1)
    latest = np.maximum.accumulate(np.where(has_homes, np.arange(len(padded)), WINDOW_MONTHS - 1))
    window = latest[flows.month + WINDOW_MONTHS - 1, None] - np.arange(WINDOW_MONTHS)
    corridor_coverage = _row_medians(
        np.sqrt(padded[window, flows.origin[:, None]] * padded[window, flows.destination[:, None]])
    )
    sims = np.sqrt(areas.sims_per_user[flows.month, flows.origin] * areas.sims_per_user[flows.month, flows.destination])
    return np.where(np.isnan(corridor_coverage), np.nan, flows.subscribers / sims * corridor_coverage**-attenuation)


def _row_medians(rows: Floats) -> Floats:
    """Return each row's median without its NaNs."""
    # np.nanmedian is far slower on many short rows.
    ordered = np.sort(rows, axis=1)
    count = (~np.isnan(rows)).sum(axis=1)
    row = np.arange(len(rows))
    return np.asarray((ordered[row, (count - 1) // 2] + ordered[row, count // 2]) / 2)


def account(areas: Areas, net: Floats) -> Floats:
    """Return residents by month and area: the baseline, carried forwards and backwards by net flows and growth."""
    growth = 1 + areas.change_rates
    residents = np.tile(areas.baseline, (len(net), 1))
    for month in range(1, len(net)):
        forward = (residents[month - 1] + net[month]) * growth[month]
        residents[month] = np.where(month > areas.baseline_month, forward, residents[month])
    for month in range(len(net) - 1, 0, -1):
        # As published. It is not the exact inverse of the forward step.
        backward = (residents[month] - net[month]) / growth[month]
        residents[month - 1] = np.where(month <= areas.baseline_month, backward, residents[month - 1])
    return residents
