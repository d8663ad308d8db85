"""Finds a hierarchy in one column of areas from their counts, as in a list of a country, its regions and districts."""

import math
from bisect import bisect_left
from dataclasses import dataclass, field

import numpy as np

from popledger.intake.areas.gazetteer import is_within_name
from popledger.intake.areas.siblings import NEARLY, PROOF, SUSPICION, Siblings

# Smaller totals, and round ones, are too often equal by chance.
LEAST_TELLING_TOTAL, ROUND_TOTAL = 10_000, 1000
# Sums of fractional counts that differ by less than this many people are equal.
EXACT_WITHIN = 0.01
# As listed, reversed and by code. Each gives chance another try.
ORDER_COUNT = 3
# About one sex by five-year groups. Fewer cells may agree by chance.
LEAST_CELLS = 16


@dataclass
class Nesting:
    parents: dict[int, int] = field(default_factory=dict)  # by position among the siblings
    log_chance: float = 0


def infer_parents(siblings: Siblings) -> dict[int, int]:
    """Return the parent of each area whose parent the counts prove."""
    as_listed, *other_orders = orders(siblings)
    if siblings.are_multiples:
        tried = [nest(siblings, as_listed)]
    else:
        tried = [
            nest(siblings, order, is_rounded, has_only_children)
            for order in (as_listed, *other_orders)
            # Where the most lenient search finds nothing, neither do the others.
            if nest(siblings, order, is_rounded=True, has_only_children=True).parents
            for is_rounded in (False, True)
            for has_only_children in (False, True)
        ]
    best = min(tried, key=lambda nesting: (nesting.log_chance, -len(nesting.parents)), default=Nesting())
    parents = best.parents if best.log_chance < PROOF else {}
    parents |= _named_only_children(siblings, parents)
    return parents if siblings.list_count > 1 else parents | _inside_the_largest(siblings, parents)


def _inside_the_largest(siblings: Siblings, parents: dict[int, int]) -> dict[int, int]:
    """Return the largest area as the parent of the other loose ones, wherever it stands, if it is nearly their sum."""
    totals = siblings.totals
    whole, *others = sorted(set(range(len(totals))) - set(parents), key=lambda at: -totals[at])
    is_sum = abs(totals[others].sum() - totals[whole]) <= NEARLY * totals[whole]
    # Of three areas, one is too easily the sum of the others, unless it heads the list or more is nested.
    is_likely = len(others) > 2 or (len(others) == 2 and (whole == 0 or bool(parents)))
    is_whole = is_sum and is_likely and is_telling(totals[whole]) and whole not in parents.values()
    return dict.fromkeys(others, whole) if is_whole else {}


def _named_only_children(siblings: Siblings, parents: dict[int, int]) -> dict[int, int]:
    """Return the parents of areas like `New City District`, which has the name and every count of `New City`."""
    found = {}
    for pair in equal_areas(siblings):
        shorter, longer = sorted(pair, key=lambda at: len(siblings.names[at]))
        if is_within_name(siblings.names[shorter], siblings.names[longer]) and parents.keys().isdisjoint(pair):
            found[longer] = shorter
    return found


def equal_areas(siblings: Siblings) -> list[tuple[int, int]]:
    """Return the pairs of large areas that agree in every one of many different cells."""
    firsts: dict[bytes, int] = {}
    large = np.flatnonzero(siblings.totals >= LEAST_TELLING_TOTAL)
    pairs = [(firsts.setdefault(siblings.counts[at].tobytes(), int(at)), int(at)) for at in large]
    return [(one, other) for one, other in pairs if one != other and len(set(siblings.counts[one])) >= LEAST_CELLS]


def orders(siblings: Siblings) -> list[list[int]]:
    """Return the orders in which a whole may come before its parts: as listed, reversed, and by code."""
    as_listed = list(range(len(siblings.names)))
    by_code = sorted(as_listed, key=siblings.codes.__getitem__)
    return [as_listed, as_listed[::-1], *([by_code] if by_code != as_listed else [])]


def nest(
    siblings: Siblings,
    order: list[int],
    is_rounded: bool = False,
    has_only_children: bool = False,
    most_chance: float = SUSPICION,
) -> Nesting:
    """Give each area those that follow it and have no parent yet, as far as they add up to it."""
    found, counts = Nesting(), siblings.counts
    tries = math.log(ORDER_COUNT * len(order) * siblings.list_count)
    loose: list[int] = []  # the nearest last
    totals = siblings.totals.tolist()
    running_totals = [0.0]  # the sums of loose[:0], loose[:1] and so on
    for at in reversed(order):
        wanted = running_totals[-1] - totals[at]
        start = min(bisect_left(running_totals, wanted), len(loose))
        if start and wanted - running_totals[start - 1] < running_totals[start] - wanted:
            start = bisect_left(running_totals, running_totals[start - 1], hi=start - 1)
        part_count = len(loose) - start
        is_exact = abs(running_totals[start] - wanted) < EXACT_WITHIN
        is_tried = (part_count > 1 and (is_exact or is_rounded)) or (part_count == 1 and is_exact and has_only_children)
        if is_tried and abs(running_totals[start] - wanted) <= siblings.leeway_of_total(part_count):
            chance = siblings.log_chance(counts[at], counts[loose[start:]].sum(axis=0), part_count)
            if chance is not None and chance <= most_chance:
                found.parents |= dict.fromkeys(loose[start:], at)
                # Two equal areas prove nothing, unless they let a larger sum be met.
                found.log_chance += min(0, chance + tries) if part_count > 1 else 0
                del loose[start:], running_totals[start + 1 :]
        loose.append(at)
        running_totals.append(running_totals[-1] + totals[at])
    return found


def is_telling(total: float) -> bool:
    """Whether a sum that meets this total is evidence by itself: it is large, and not round."""
    return total >= LEAST_TELLING_TOTAL and total % ROUND_TOTAL != 0
