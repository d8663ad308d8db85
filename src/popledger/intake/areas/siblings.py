"""The counts of areas that a table lists side by side, and how much it proves when some add up to another."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Counts = NDArray[np.float64]

# Logarithms of the chance of a coincidence: below the first it is ruled out, and below the second it is unlikely.
PROOF, SUSPICION = math.log(0.001), math.log(0.01)
# A whole may also count a few people who are in none of its parts.
NEARLY = 0.001
# Offices round to these; to 3 where they round at random, for privacy.
ROUNDING_UNITS = (1000, 100, 50, 10, 5, 3)
# Cells that were shared out pro rata miss their exact share by no more than this, besides two units of rounding.
PRO_RATA_WITHIN = 0.002
# Made-up sizes are multiples of the smallest, or of a half, a third and so on down to this fraction of it.
FINEST_FRACTION = 10


@dataclass(frozen=True)
class Siblings:
    """`counts` has a row for each area, in the order of the file: its total, then the cells that all of them have."""

    names: list[str]
    codes: list[str]
    counts: Counts
    # The lists that are searched with this one, each of which gives chance another try.
    list_count: int = 1

    @property
    def totals(self) -> Counts:
        return self.counts[:, 0]

    @property
    def cell_count(self) -> int:
        return max(1, int(self.counts.shape[1]) - 1)

    @cached_property
    def unit(self) -> int:
        """What the counts are rounded to."""
        divisor = int(np.gcd.reduce(self.counts.round().astype(np.int64), axis=None))
        return next((unit for unit in ROUNDING_UNITS if divisor % unit == 0), 1)

    @cached_property
    def has_own_shapes(self) -> bool:
        """Whether the areas differ in their structure of ages and sexes. If not, cells prove no more than totals."""
        cells = self.counts[:, 1:]
        pro_rata = np.outer(cells.sum(axis=1), cells.sum(axis=0)) / max(1, cells.sum())
        return bool((np.abs(cells - pro_rata) > 2 * self.unit + PRO_RATA_WITHIN * pro_rata).any())

    @cached_property
    def are_multiples(self) -> bool:
        """Whether the sizes are like 1, 2 and 3 times one number, which add up in many ways that mean nothing."""
        if self.has_own_shapes or self.totals.min() <= 0:
            return False
        ratios = self.totals / self.totals.min()
        slack = (1 + ratios) * math.sqrt(self.cell_count) / self.totals.min()
        fractions = range(1, FINEST_FRACTION + 1)
        return any((np.abs(ratios - (ratios * each).round() / each) <= slack).all() for each in fractions)

    def leeway(self, part_count: int) -> float:
        """How far rounding can put a cell from the sum of its parts: at worst, or seven standard deviations."""
        return self.unit * min((part_count + 1) / 2, 2 * math.sqrt(part_count + 1))

    def leeway_of_total(self, part_count: int) -> float:
        return self.leeway(part_count) * math.sqrt(self.cell_count)

    def log_chance(self, whole: Counts, summed: Counts, part_count: int) -> float | None:
        """Return the log of how likely unrelated areas are to add up this well, or None if these do not add up."""
        gaps, leeway = np.abs(whole - summed), self.leeway(part_count)
        if whole[0] <= 0 or gaps[0] > self.leeway_of_total(part_count):
            return None
        if gaps[1:].sum() > leeway * self.cell_count + NEARLY * whole[0]:
            return None
        windows = 2 * gaps + self.unit
        chance = math.log(windows[0] * part_count / whole[0])
        if self.has_own_shapes:
            # Unrelated cells differ by at least the square root of their count.
            closeness = windows[1:].sum() / max(1, np.sqrt(np.abs(whole[1:])).sum())
            chance += (self.cell_count - 1) * math.log(min(1, closeness))
        return min(0, chance)
