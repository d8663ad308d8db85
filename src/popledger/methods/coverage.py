"""The correction of a census by a post-enumeration survey."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from popledger.methods.arrays import Floats

# Raking ends when a round moves no cell by more than this share. Rounded margins are never all met.
SETTLED_WITHIN, MOST_ROUNDS = 1e-10, 200


class Margin(NamedTuple):
    """One published figure of the survey."""

    cells: Any  # an index into the counts
    undercount_share: float  # of the true population; an overcount is negative


def corrected(counts: Floats, margins: Sequence[Margin]) -> Floats:
    """Rake the cells to count / (1 - u) of every margin. The largest margin comes last, and so is met exactly."""
    targets = [(margin.cells, counts[margin.cells].sum(), margin.undercount_share) for margin in margins]
    targets = sorted((target for target in targets if target[1] > 0), key=lambda target: target[1])
    raked = counts.copy()
    for _ in range(MOST_ROUNDS):
        before = raked.copy()
        for cells, counted, undercount_share in targets:
            raked[cells] *= counted / (1 - undercount_share) / raked[cells].sum()
        if np.allclose(raked, before, rtol=SETTLED_WITHIN, atol=0):
            break
    return raked
