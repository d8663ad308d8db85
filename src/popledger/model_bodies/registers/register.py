"""A register of births, deaths or net moves, as one array."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from popledger.methods.arrays import Flags, Floats, Integers
from popledger.methods.life_table import AGES
from popledger.model_bodies.frames import SEXES
from popledger.model_bodies.registers.calendar import LONGEST_GAP, Calendar, Stretch

NAMES = ["births", "deaths", "moves"]
ALL_SEXES = [*SEXES, "both"]
# A label comes as one number, whose digits in this base are its sex, its first age and the age after its last.
LABEL_BASE = 1000
END_OF_LIFE = len(AGES)
# With more labels than this, all of them single ages such as 0, 1, 5 and 10, each stands for the group that it begins.
FEWEST_FIRST_AGES = 3


@dataclass(frozen=True)
class Register:
    """A label is a sex and an age group, as the register gives them. Labels may overlap, from one area to another."""

    years: list[int]
    is_known: Flags  # area, year
    counts: Floats  # area, year, label
    sexes: Integers  # of each label, as a position in ALL_SEXES
    starts: Integers
    ends: Integers

    def cells(self, sexes: Sequence[str], age_count: int) -> Floats:
        return cells_of(self.sexes, self.starts, self.ends, sexes, age_count)

    def stand_ins(self, area: int, span: Stretch, calendar: Calendar) -> dict[int, int] | None:
        """Return, for each year that a span touches, the position of the year that serves it. None if any lacks one."""
        known = self.known_years(area)
        needed = list(calendar.register_shares(span))
        inside = [year for year in needed if year in known]
        if not inside or len(inside) <= inside[-1] - inside[0]:
            return None
        gaps = calendar.register_year(inside[0]).start - span.start, span.end - calendar.register_year(inside[-1]).end
        if max(gaps) > LONGEST_GAP:
            return None
        return {year: self.years.index(min(max(year, inside[0]), inside[-1])) for year in needed}

    def end_after(self, area: int, day: date, calendar: Calendar) -> date | None:
        """Return the day to which the register runs unbroken, if it has begun within a year of this day."""
        known = self.known_years(area)
        year = next(iter(sorted(known & set(calendar.register_shares(Stretch(day, day + LONGEST_GAP))))), None)
        while year is not None and year + 1 in known:
            year += 1
        return None if year is None else calendar.register_year(year).end

    def known_years(self, area: int) -> set[int]:
        return {year for year, is_known in zip(self.years, self.is_known[area], strict=True) if is_known}


def cells_of(label_sexes: Integers, starts: Integers, ends: Integers, sexes: Sequence[str], age_count: int) -> Floats:
    """Return a matrix of label, sex and single age, with 1 where the label covers it. The last age is open."""
    ages = np.arange(age_count)
    has_age = (np.minimum(starts, ages[-1])[:, None] <= ages) & (ages < ends[:, None])
    has_sex = np.array([["both" in (own, sex) or own == sex for sex in sexes] for own in ALL_SEXES])[label_sexes]
    return np.asarray(has_sex[:, :, None] & has_age[:, None, :], dtype=float)


def registers_of(events: pa.Table, area_count: int) -> dict[str, Register]:
    """Return each register of int_registers__events, which has a row for every year that is known."""
    return {name: _register(events.filter(pc.equal(events["register"], name)), area_count) for name in NAMES}


def _register(rows: pa.Table, area_count: int) -> Register:
    areas = rows["area_number"].to_numpy()
    years, year_of_row = np.unique(rows["year"].to_numpy(), return_inverse=True)
    is_known = np.zeros((area_count, len(years)), bool)
    is_known[areas, year_of_row] = True
    # Lists that are null, in a year without events, have no items.
    row_of_item = pc.list_parent_indices(rows["labels"]).to_numpy()
    label_of_item, labels = pd.factorize(pc.list_flatten(rows["labels"]).to_numpy(), sort=True)
    counts = np.zeros((*is_known.shape, len(labels)))
    counts[areas[row_of_item], year_of_row[row_of_item], label_of_item] = pc.list_flatten(
        rows["event_counts"]
    ).to_numpy()
    sexes, starts, ends = np.array(np.unravel_index(labels, (len(ALL_SEXES), LABEL_BASE, LABEL_BASE)))
    starts, ends = np.minimum(starts, END_OF_LIFE - 1), np.minimum(ends, END_OF_LIFE)
    return Register(years.tolist(), is_known, counts, sexes, starts, true_ends(starts, ends))


def true_ends(starts: Integers, ends: Integers) -> Integers:
    """Return the age after each label, where a table may label its groups by their first age alone."""
    firsts = np.unique(starts)
    are_single = ((ends == starts + 1) | (ends == END_OF_LIFE)).all()
    if len(firsts) > FEWEST_FIRST_AGES and are_single and ((firsts % 5 == 0) | (firsts == 1)).all():
        return np.asarray(np.maximum(ends, np.append(firsts[1:], END_OF_LIFE)[np.searchsorted(firsts, starts)]))
    return ends
