"""Carries a batch of areas forward from a census by their births, deaths and moves."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from popledger.methods import yearly_estimates as cohorts
from popledger.methods.arrays import Flags, Floats, Integers
from popledger.methods.fertility import sex_shares
from popledger.methods.migrant_ages import age_profile
from popledger.methods.regrouping import spread
from popledger.methods.yearly_estimates import Period
from popledger.model_bodies.rates.background import BackgroundMortality
from popledger.model_bodies.registers.anchors import Ladder
from popledger.model_bodies.registers.calendar import Calendar, Stretch
from popledger.model_bodies.registers.register import Register

# Movers whose ages are not given follow the usual rates of moving, which are held beyond their last age.
_PROFILE = age_profile()
MOVING_RATES = np.where(_PROFILE > 0, _PROFILE, _PROFILE[_PROFILE > 0][-1])


class EstimateInputs(NamedTuple):
    """What the estimates work with."""

    calendar: Calendar
    registers: Mapping[str, Register]
    mortality: BackgroundMortality
    sex_ratio_at_birth: float


class Account(NamedTuple):
    """One period's events by area and sex, and the cohorts that they leave at its end."""

    births: Floats
    deaths: Floats
    net_moves: Floats
    forward: Floats


@dataclass(frozen=True)
class Batch:
    """Areas that have the same span and the same ladder."""

    areas: Integers
    span: Stretch
    ladder: Ladder
    first: Floats
    second: Floats | None
    inputs: EstimateInputs

    @cached_property
    def pieces(self) -> list[Stretch]:
        return self.inputs.calendar.cut(self.span)

    @cached_property
    def periods(self) -> list[Period]:
        return [self.inputs.calendar.period_of(piece) for piece in self.pieces]

    @cached_property
    def stand_ins(self) -> dict[str, list[dict[int, int] | None]]:
        """By register and area, the years that serve the span. Areas mostly have the same years, and share the work."""
        found: dict[str, list[dict[int, int] | None]] = {}
        for name, register in self.inputs.registers.items():
            alike = {register.is_known[area].tobytes(): area for area in self.areas}
            of_years = {key: register.stand_ins(area, self.span, self.inputs.calendar) for key, area in alike.items()}
            found[name] = [of_years[register.is_known[area].tobytes()] for area in self.areas]
        return found

    def is_registered(self, name: str) -> Flags:
        return np.array([years is not None for years in self.stand_ins[name]])

    def accounts(self) -> Iterator[Account]:
        lived = [self.inputs.mortality.lived(piece.end.year, self.ladder.sexes) for piece in self.pieces]
        unregistered_births = self._births_from_second_census(lived)
        people = self.first
        for at, (piece, period) in enumerate(zip(self.pieces, self.periods, strict=True)):
            births = np.where(self.is_registered("births")[:, None], self._births(piece), unregistered_births[at])
            alive = cohorts.with_births(people, births, period)
            hazards = self.inputs.mortality.hazards(piece.end.year, self.ladder.sexes)
            deaths = cohorts.deaths_in_cohorts(self._by_age("deaths", piece, people, hazards), period)
            if self.ladder.open_age:
                by_table = alive - cohorts.survivors_of(people, births, lived[at], period)
                deaths = np.where(self.is_registered("deaths")[:, None, None], deaths, by_table)
            moves = cohorts.in_cohorts(self._by_age("moves", piece, people, MOVING_RATES), period.middle)
            people = alive - deaths + moves
            yield Account(births, deaths.sum(axis=-1), moves.sum(axis=-1), people)

    def _births_from_second_census(self, lived: list[Floats]) -> Floats:
        if self.second is None or not self.ladder.open_age:
            return np.zeros((len(self.pieces), *self.first.shape[:-1]))
        first = cohorts.in_cohorts(self.first, self.periods[0].start)
        return cohorts.births_behind(first, cohorts.in_cohorts(self.second, self.periods[-1].end), self.periods, lived)

    def _births(self, piece: Stretch) -> Floats:
        shares = sex_shares(np.asarray(self.inputs.sex_ratio_at_birth)) if self.ladder.has_sexes else np.ones(1)
        sexes_of_labels = self.inputs.registers["births"].cells(self.ladder.sexes, 1)[..., 0]
        return spread(self._events("births", piece), sexes_of_labels, shares)

    def _by_age(self, name: str, piece: Stretch, people: Floats, rates: Floats) -> Floats:
        """Return a register's events by sex and single age. Within a label they follow the rates times the people."""
        area_count, sex_count, age_count = people.shape
        cells = self.inputs.registers[name].cells(self.ladder.sexes, age_count).reshape(-1, sex_count * age_count)
        weights = (np.maximum(people, 0) * rates[..., :age_count]).reshape(area_count, -1)
        return spread(self._events(name, piece), cells, weights).reshape(people.shape)

    def _events(self, name: str, piece: Stretch) -> Floats:
        """Return a piece's events by area and label, taking them as even over their year. With no register, none."""
        register, is_registered = self.inputs.registers[name], self.is_registered(name)
        events = np.zeros((len(self.areas), len(register.starts)))
        for year, share in self.inputs.calendar.register_shares(piece).items():
            positions = [years[year] for years in self.stand_ins[name] if years]
            events[is_registered] += share * register.counts[self.areas[is_registered], positions]
        return events
