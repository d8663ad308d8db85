"""Call records of people whose homes and moves are known.

Phones are unevenly owned, some owners have two SIMs, SIMs come and go, and people commute, travel and fall silent.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.arrays import Floats, Integers

FIRST_MONTH, MIDDLE_DAY = "2020-07", 16
MONTHLY_GROWTH_PCT = 0.1
# The share who move in a month, on average, of those without a phone and of those with one.
OTHERS_MOVING, OWNERS_MOVING = 0.008, 0.016
SECOND_SIM_SHARE, LATE_SIM_SHARE, ABANDONED_SIM_SHARE = 0.25, 0.1, 0.1
TRIP_STARTS, TRIP_ENDS, COMMUTER_SHARE = 0.01, 0.3, 0.2
CELLS_IN_AREA, ACTIVE_DAY_SHARE = 8, 0.8
DUPLICATE_SHARE, UNKNOWN_CELL_SHARE = 0.001, 0.002
# Counted from the first day: one with no records, and one whose records stop at 11:00.
OUTAGE_DAY, SHORT_DAY = 40, 41
HOURLY_WEIGHTS = np.array([2, 1, 1, 1, 1, 2, 4, 7, 8, 8, 8, 8, 8, 8, 8, 8, 8, 9, 10, 11, 11, 9, 6, 3])


@dataclass(frozen=True)
class Lives:
    months: pd.PeriodIndex
    homes: Integers  # month, owner: the area in the middle of the month
    residents: Floats  # month, area


def cell_ids(area_count: int) -> list[str]:
    """Each area's cells follow one another."""
    return [f"C{number:05}" for number in range(area_count * CELLS_IN_AREA)]


def simulate_lives(people: Floats, subscriber_count: int, month_count: int, random: np.random.RandomState) -> Lives:
    """Move owners one by one, and everybody else in the mass, towards a few large or attractive areas."""
    ownership = people * random.lognormal(0, 0.4, len(people))
    owner_count = round(subscriber_count / (1 + SECOND_SIM_SHARE))
    homes = [random.choice(len(people), owner_count, p=ownership / ownership.sum())]
    others = np.maximum(people - np.bincount(homes[0], minlength=len(people)), 0)
    pull = people * random.lognormal(0, 0.7, len(people)) * random.lognormal(0, 1.5, (len(people), len(people)))
    np.fill_diagonal(pull, 0)
    chances = pull / pull.sum(axis=1, keepdims=True)
    push = random.lognormal(-0.1, 0.45, len(people))
    residents = [others + np.bincount(homes[0], minlength=len(people))]
    for _ in range(1, month_count):
        home = homes[-1].copy()
        movers = np.flatnonzero(random.rand(owner_count) < OWNERS_MOVING * push[home])
        home[movers] = (chances.cumsum(axis=1)[home[movers], :-1] < random.rand(len(movers), 1)).sum(axis=1)
        leaving = others * OTHERS_MOVING * push
        owners = np.bincount(home, minlength=len(people))
        residents.append((others - leaving + leaving @ chances + owners) * (1 + MONTHLY_GROWTH_PCT / 100))
        others = residents[-1] - owners
        homes.append(home)
    return Lives(pd.period_range(FIRST_MONTH, periods=month_count, freq="M"), np.array(homes), np.array(residents))


def simulate_events(
    lives: Lives, daily_events: float, random: np.random.RandomState
) -> Iterator[tuple[date, pa.Table]]:
    """Yield each day and its events, in the order of their times."""
    (month_count, owner_count), area_count = lives.homes.shape, lives.residents.shape[1]
    days = pd.date_range(lives.months[0].start_time, lives.months[-1].end_time)
    owners = np.concatenate([np.arange(owner_count), np.flatnonzero(random.rand(owner_count) < SECOND_SIM_SHARE)])
    names = pa.array([random.bytes(16).hex() for _ in owners])
    cells = pa.array([*cell_ids(area_count), "unlisted"])
    # The operator wins and loses customers faster in some areas than in others.
    gain, loss = random.uniform(0, 2, (2, area_count))[:, lives.homes[0][owners]]
    first_days = np.where(random.rand(len(owners)) < gain * LATE_SIM_SHARE, random.randint(365, size=len(owners)), 0)
    last_days = np.where(
        random.rand(len(owners)) < loss * ABANDONED_SIM_SHARE, random.randint(365, size=len(owners)), len(days)
    )
    activity = random.beta(2, 2 / ACTIVE_DAY_SHARE - 2, len(owners))
    moving_days, commutes = random.randint(28, size=owner_count), random.rand(owner_count) < COMMUTER_SHARE
    trips = np.full(owner_count, -1)
    for number, day in enumerate(days):
        # A move between the middles of two months falls on a day of the owner's own.
        month, since_middle = divmod((day.to_period("M") - lives.months[0]).n * 31 + day.day - MIDDLE_DAY, 31)
        home = lives.homes[np.clip(month + (since_middle > moving_days), 0, month_count - 1), np.arange(owner_count)]
        draws = random.rand(owner_count)
        trips = np.where(
            trips < 0,
            np.where(draws < TRIP_STARTS, random.randint(area_count, size=owner_count), -1),
            np.where(draws < TRIP_ENDS, -1, trips),
        )
        is_active = (random.rand(len(owners)) < activity) & (first_days <= number) & (number < last_days)
        counts = is_active * (1 + random.poisson(max(daily_events / ACTIVE_DAY_SHARE - 1, 0), len(owners)))
        sims = random.permutation(np.repeat(np.arange(len(owners)), counts))
        hours = np.repeat(np.arange(24), random.multinomial(len(sims), HOURLY_WEIGHTS / HOURLY_WEIGHTS.sum()))
        seconds, who = np.sort(3600 * hours + random.randint(3600, size=len(sims))), owners[sims]
        is_at_work = commutes[who] & (hours >= 8) & (hours < 17) & (day.dayofweek < 5)
        areas = np.where(trips[who] < 0, (home[who] + is_at_work) % area_count, trips[who])
        draws = random.rand(len(sims))
        cell = np.where(
            draws < UNKNOWN_CELL_SHARE, len(cells) - 1, areas * CELLS_IN_AREA + (who + (draws > 0.7)) % CELLS_IN_AREA
        )
        copies = (1 + (draws > 1 - DUPLICATE_SHARE)) * ((hours < 11) | (number != SHORT_DAY))
        rows = np.repeat(np.arange(len(sims)), copies)
        times = np.datetime64(day, "us") + seconds[rows].astype("timedelta64[s]")
        if number != OUTAGE_DAY:
            columns = {"subscriber_id": names.take(sims[rows]), "event_time": times, "cell_id": cells.take(cell[rows])}
            yield day.date(), pa.table(columns)
