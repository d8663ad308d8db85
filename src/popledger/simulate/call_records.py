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
# Of owners, those with a second SIM. Of SIMs, on average, those that start late and those that stop early in a year.
SECOND_SIM_SHARE, LATE_SIM_SHARE, ABANDONED_SIM_SHARE = 0.25, 0.1, 0.1
# The daily chance that somebody at home starts a trip, and that a traveller comes back.
TRIP_STARTS, TRIP_ENDS = 0.01, 0.3
AT_HOME = -1  # in place of the area of a trip
# Commuters spend these hours of Monday to Friday in the next area.
COMMUTER_SHARE, WORK_STARTS, WORK_ENDS = 0.2, 8, 17
# In each area a person has a usual cell, which takes this share of their events. The next cell takes the rest.
CELLS_IN_AREA, USUAL_CELL_SHARE = 8, 0.7
# The share of days on which a SIM is used, on average.
ACTIVE_DAY_SHARE = 0.8
# Of events: those that are recorded twice, and those at a cell that is not in cdr_cells.
DUPLICATE_SHARE, UNKNOWN_CELL_SHARE = 0.001, 0.002
# Counted from the first day: one with no records, and one whose records stop at 11:00.
OUTAGE_DAY, SHORT_DAY, SHORT_DAY_HOURS = 40, 41, 11
# The relative number of events in each hour, from midnight.
HOURLY_WEIGHTS = np.array([2, 1, 1, 1, 1, 2, 4, 7, 8, 8, 8, 8, 8, 8, 8, 8, 8, 9, 10, 11, 11, 9, 6, 3])


@dataclass(frozen=True)
class Lives:
    """The truth: where each owner of a phone lives, and how many people each area has."""

    months: pd.PeriodIndex
    homes: Integers  # month, owner: the area in the middle of the month
    residents: Floats  # month, area


@dataclass(frozen=True)
class Sims:
    """Each array has an entry for each SIM. Days are counted from the first."""

    owners: Integers
    names: pa.Array
    first_days: Integers
    end_days: Integers
    activity: Floats  # the chance that it is used on a day


def cell_ids(area_count: int) -> list[str]:
    """Return the names of all cells: those of the first area, then those of the second, and so on."""
    return [f"C{number:05}" for number in range(area_count * CELLS_IN_AREA)]


def simulate_lives(people: Floats, subscriber_count: int, month_count: int, random: np.random.RandomState) -> Lives:
    """Return each month's homes and residents. Owners move one by one, and the others as expected numbers."""
    ownership = people * random.lognormal(0, 0.4, len(people))
    owner_count = round(subscriber_count / (1 + SECOND_SIM_SHARE))
    homes = [random.choice(len(people), owner_count, p=ownership / ownership.sum())]
    others = np.maximum(people - np.bincount(homes[0], minlength=len(people)), 0)
    # By origin and destination: large areas draw more movers, some are attractive, and some pairs have close ties.
    pull = people * random.lognormal(0, 0.7, len(people)) * random.lognormal(0, 1.5, (len(people), len(people)))
    np.fill_diagonal(pull, 0)
    chances = pull / pull.sum(axis=1, keepdims=True)
    # People leave some areas more readily than others.
    push = random.lognormal(-0.1, 0.45, len(people))
    residents = [others + np.bincount(homes[0], minlength=len(people))]
    for _ in range(1, month_count):
        home = homes[-1].copy()
        movers = np.flatnonzero(random.rand(owner_count) < OWNERS_MOVING * push[home])
        # Each destination is drawn from the cumulative chances of the mover's origin.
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
    owner_count, area_count = len(lives.homes[0]), len(lives.residents[0])
    days = pd.date_range(lives.months[0].start_time, lives.months[-1].end_time)
    cell_names = pa.array([*cell_ids(area_count), "unlisted"])
    sims = _issue_sims(lives, len(days), random)
    moving_days = random.randint(28, size=owner_count)
    is_commuter = random.rand(owner_count) < COMMUTER_SHARE
    trips = np.full(owner_count, AT_HOME)
    for day_number, day in enumerate(days):
        homes = _homes_on(day, lives, moving_days)
        trips = _next_trips(trips, area_count, random)

        # From here on, each array has an entry for each of the day's events.
        sim = _draw_sims_of_events(sims, day_number, daily_events, random)
        owner = sims.owners[sim]
        hours = np.repeat(np.arange(24), random.multinomial(len(sim), HOURLY_WEIGHTS / HOURLY_WEIGHTS.sum()))
        seconds = np.sort(3600 * hours + random.randint(3600, size=len(sim)))
        is_at_work = is_commuter[owner] & (hours >= WORK_STARTS) & (hours < WORK_ENDS) & (day.dayofweek < 5)
        usual_area = np.where(is_at_work, (homes[owner] + 1) % area_count, homes[owner])
        area = np.where(trips[owner] == AT_HOME, usual_area, trips[owner])

        # One draw decides an event's cell, and whether it is recorded twice.
        draws = random.rand(len(sim))
        cell_in_area = np.where(draws > USUAL_CELL_SHARE, owner + 1, owner) % CELLS_IN_AREA
        cell = np.where(draws < UNKNOWN_CELL_SHARE, len(cell_names) - 1, area * CELLS_IN_AREA + cell_in_area)
        copies = np.where(draws > 1 - DUPLICATE_SHARE, 2, 1)
        if day_number == SHORT_DAY:
            copies[hours >= SHORT_DAY_HOURS] = 0
        if day_number == OUTAGE_DAY:
            continue
        rows = np.repeat(np.arange(len(sim)), copies)
        columns = {
            "subscriber_id": sims.names.take(sim[rows]),
            "event_time": np.datetime64(day, "us") + seconds[rows].astype("timedelta64[s]"),
            "cell_id": cell_names.take(cell[rows]),
        }
        yield day.date(), pa.table(columns)


def _issue_sims(lives: Lives, day_count: int, random: np.random.RandomState) -> Sims:
    """Return a SIM for every owner, and a second for some."""
    owner_count, area_count = len(lives.homes[0]), len(lives.residents[0])
    owners = np.concatenate([np.arange(owner_count), np.flatnonzero(random.rand(owner_count) < SECOND_SIM_SHARE)])
    sim_count = len(owners)
    names = pa.array([random.bytes(16).hex() for _ in owners])
    # The operator wins and loses customers faster in some areas than in others.
    gain, loss = random.uniform(0, 2, (2, area_count))[:, lives.homes[0][owners]]
    starts_late = random.rand(sim_count) < gain * LATE_SIM_SHARE
    first_days = np.where(starts_late, random.randint(365, size=sim_count), 0)
    is_abandoned = random.rand(sim_count) < loss * ABANDONED_SIM_SHARE
    end_days = np.where(is_abandoned, random.randint(365, size=sim_count), day_count)
    # A beta distribution whose mean is ACTIVE_DAY_SHARE.
    activity = random.beta(2, 2 / ACTIVE_DAY_SHARE - 2, sim_count)
    return Sims(owners, names, first_days, end_days, activity)


def _homes_on(day: pd.Timestamp, lives: Lives, moving_days: Integers) -> Integers:
    """Return each owner's home on a day. Each moves `moving_days` after the middle of a month, if at all."""
    month_count, owner_count = lives.homes.shape
    month = (day.to_period("M") - lives.months[0]).n
    # Every month is taken to have 31 days here.
    month_of_last_middle, days_since_middle = divmod(month * 31 + day.day - MIDDLE_DAY, 31)
    month_of_home = np.where(days_since_middle > moving_days, month_of_last_middle + 1, month_of_last_middle)
    return np.asarray(lives.homes[np.clip(month_of_home, 0, month_count - 1), np.arange(owner_count)])


def _next_trips(trips: Integers, area_count: int, random: np.random.RandomState) -> Integers:
    """Return the area that each owner is visiting a day later, or AT_HOME."""
    draws = random.rand(len(trips))
    if_at_home = np.where(draws < TRIP_STARTS, random.randint(area_count, size=len(trips)), AT_HOME)
    if_away = np.where(draws < TRIP_ENDS, AT_HOME, trips)
    return np.where(trips == AT_HOME, if_at_home, if_away)


def _draw_sims_of_events(sims: Sims, day_number: int, daily_events: float, random: np.random.RandomState) -> Integers:
    """Return the SIM of each of a day's events, in a random order."""
    sim_count = len(sims.owners)
    is_in_service = (sims.first_days <= day_number) & (day_number < sims.end_days)
    is_active = is_in_service & (random.rand(sim_count) < sims.activity)
    # An active SIM has one event at least, and enough more that the mean over all days is `daily_events`.
    counts_if_active = 1 + random.poisson(max(daily_events / ACTIVE_DAY_SHARE - 1, 0), sim_count)
    return random.permutation(np.repeat(np.arange(sim_count), np.where(is_active, counts_if_active, 0)))
