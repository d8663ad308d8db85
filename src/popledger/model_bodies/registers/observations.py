"""Registered events beside the people who were exposed to them, by area, year and age group."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from popledger.methods.arrays import Flags, Floats, Integers
from popledger.methods.regrouping import ByAge
from popledger.model_bodies.frames import SEXES
from popledger.model_bodies.registers.anchors import SINGLE_AGES
from popledger.model_bodies.registers.register import ALL_SEXES, Register


@dataclass(frozen=True)
class Exposure:
    """The people at the middle of each year of the registers."""

    keys: pd.DataFrame  # area_number and year of each row
    people: Floats  # row, sex, single age; both sexes together stand in the place of the males
    open_ages: Integers
    has_sexes: Flags


class Pooling(NamedTuple):
    """An area with fewer people than `below_count` takes so many years together, centred on each."""

    years: int
    below_count: float

    @classmethod
    def of(cls, settings: Mapping[str, str]) -> "Pooling":
        return cls(int(settings["vital_rates.pooled_years"]), float(settings["vital_rates.pooled_below_count"]))


@dataclass(frozen=True)
class Observations:
    """A row for each area and year that has both a register and an estimate."""

    keys: pd.DataFrame  # area_number, year, year_from, year_to
    register: Register
    events: Floats  # row, label
    people: Floats  # row, sex, single age
    open_ages: Integers
    has_sexes: Flags
    # The years that each row pools, with -1 in the place of any that it lacks.
    pooled_years: Integers


class Grouped(NamedTuple):
    """Observations that allow the same age groups."""

    positions: Integers
    starts: Integers
    events: dict[str, Floats]  # by sex, with `both`: row, group
    people: dict[str, ByAge]  # by sex, with `both`: row, single age


def exposure_of(table: pa.Table) -> Exposure:
    """Read int_registers__exposure."""
    labels = table.drop_columns(["person_counts"]).to_pandas()
    lengths = pc.list_value_length(table["person_counts"]).to_numpy()
    by_row = labels.assign(open_age=lengths - 1, has_sexes=labels["sex"] != "both").groupby(["area_number", "year"])
    single = np.zeros((len(labels), len(SINGLE_AGES)))
    single[lengths[:, None] > SINGLE_AGES] = pc.list_flatten(table["person_counts"]).to_numpy()
    people = np.zeros((by_row.ngroups, len(SEXES), len(SINGLE_AGES)))
    people[by_row.ngroup().to_numpy(), (labels["sex"] == "female").to_numpy(int)] = single
    rows = by_row[["open_age", "has_sexes"]].min().reset_index()
    return Exposure(
        rows[["area_number", "year"]], people, rows["open_age"].to_numpy(int), rows["has_sexes"].to_numpy(bool)
    )


def observations_of(register: Register, exposure: Exposure, pooling: Pooling) -> Observations:
    areas, years = (exposure.keys[name].to_numpy(int) for name in ("area_number", "year"))
    positions = pd.Index(register.years).get_indexer(pd.Index(years))
    usable = np.flatnonzero(positions >= 0)
    usable = usable[register.is_known[areas[usable], positions[usable]]]
    areas, years, positions = areas[usable], years[usable], positions[usable]
    is_small = exposure.people.sum(axis=(1, 2))[usable] < pooling.below_count
    index = pd.MultiIndex.from_arrays([areas, years])
    events, people = np.zeros((len(usable), len(register.starts))), np.zeros_like(exposure.people[usable])
    year_from, year_to, pooled = years.copy(), years.copy(), []
    for shift in range(-(pooling.years // 2), pooling.years // 2 + 1):
        others = index.get_indexer(pd.MultiIndex.from_arrays([areas, years + shift]))
        takes = (others >= 0) & (is_small | (shift == 0))
        events[takes] += register.counts[areas[takes], positions[others[takes]]]
        people[takes] += exposure.people[usable[others[takes]]]
        year_from = np.where(takes, np.minimum(year_from, years + shift), year_from)
        year_to = np.where(takes, np.maximum(year_to, years + shift), year_to)
        pooled.append(np.where(takes, years + shift, -1))
    keys = pd.DataFrame({"area_number": areas, "year": years, "year_from": year_from, "year_to": year_to})
    return Observations(
        keys,
        register,
        events,
        people,
        exposure.open_ages[usable],
        exposure.has_sexes[usable],
        np.stack(pooled, axis=-1),
    )


def in_groups(observed: Observations, wanted: Integers, by_sex: bool) -> Iterator[Grouped]:
    """Yield the observations in as many of the `wanted` groups as both their events and their people allow.

    Events before the first group join it. `by_sex` says that their sex is that of the people exposed.
    """
    register, is_used = observed.register, observed.events > 0
    straddles = (register.starts[:, None] < wanted) & (wanted < register.ends[:, None])
    can_cut = (is_used @ straddles.astype(np.float32) == 0) & (wanted <= observed.open_ages[:, None])
    can_cut[:, 0] = True
    has_sexes = observed.has_sexes & ~(by_sex & is_used[:, register.sexes == ALL_SEXES.index("both")].any(axis=-1))
    patterns = pd.DataFrame(np.column_stack([can_cut, has_sexes]))
    for positions in patterns.groupby(list(patterns.columns)).indices.values():
        starts = wanted[can_cut[positions[0]]]
        groups = np.maximum(np.searchsorted(starts, register.starts, side="right") - 1, 0)[:, None] == np.arange(
            len(starts)
        )
        events, people = observed.events[positions], observed.people[positions]
        grouped = Grouped(
            np.asarray(positions), starts, {"both": events @ groups}, {"both": ByAge(SINGLE_AGES, people.sum(axis=1))}
        )
        for at, sex in enumerate(SEXES if has_sexes[positions[0]] else []):
            grouped.people[sex] = ByAge(SINGLE_AGES, people[:, at])
            if by_sex:
                grouped.events[sex] = events @ (groups & (register.sexes == at)[:, None])
        yield grouped
