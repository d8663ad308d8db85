"""Signs that some areas of a list hold others, where the counts do not show which lies in which."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from popledger.errors import listed
from popledger.intake.areas.nesting import LEAST_CELLS, equal_areas, is_telling, nest, orders
from popledger.intake.areas.siblings import NEARLY, PROOF, SUSPICION, Counts, Siblings
from popledger.intake.values.cells import fold

MOST_LEVELS, LARGEST_TRIED = 4, 8


class Overlap(NamedTuple):
    sign: str
    is_proved: bool = False

    def __str__(self) -> str:
        return f"some areas {'hold' if self.is_proved else 'seem to hold'} others ({self.sign})"


def find_overlap(siblings: Siblings) -> Overlap | None:
    """Return the strongest sign that the sum of these areas would count people twice."""
    for one, other in equal_areas(siblings)[:1] if siblings.has_own_shapes else []:
        return Overlap(f"{siblings.names[other]} has the same counts as {siblings.names[one]}", is_proved=True)
    suspected = None
    for sign, whole, parts, tries in () if siblings.are_multiples else _sums_to_try(siblings):
        chance = siblings.log_chance(whole, siblings.counts[parts].sum(axis=0), len(parts)) if parts else None
        chance = 0 if chance is None else chance + math.log(tries * siblings.list_count)
        if chance < PROOF:
            return Overlap(sign, is_proved=True)
        if chance < SUSPICION:
            suspected = sign
    # Among many lists, some would show a weak sign by chance.
    suspected = (suspected or next(_weak_signs(siblings), None)) if siblings.list_count == 1 else None
    return Overlap(suspected) if suspected else None


def _sums_to_try(siblings: Siblings) -> Iterator[tuple[str, Counts, list[int], int]]:
    """Yield a sign in words, a whole, the areas that may add up to it, and how many sums that was chosen from."""
    names, counts, totals = siblings.names, siblings.counts, siblings.totals
    by_size = _by_size(siblings)
    if len(names) > 2:
        levels = _levels_below(siblings)
        yield _holds_all(names[by_size[0]], levels), levels * counts[by_size[0]], by_size[1:], 1
        half = int(np.abs(totals.cumsum() - totals.sum() / 2).argmin()) + 1
        sign = f"the areas down to {names[half - 1]} have as many people as those after it"
        yield sign, counts[:half].sum(axis=0), list(range(half, len(names))), 1
    for rank, whole in enumerate(by_size[: min(LARGEST_TRIED, len(names) - 1)]):
        smaller = np.array(by_size[rank + 1 :])
        for parts, tries in (_pair(siblings, whole, smaller), (_fitted_parts(siblings, whole, smaller), len(names))):
            sign = f"{names[whole]} has as many people as {listed([names[at] for at in parts], 3)}"
            yield sign, counts[whole], parts, tries * LARGEST_TRIED


def _pair(siblings: Siblings, whole: int, smaller: np.ndarray) -> tuple[list[int], int]:
    """Return two areas that add up to this one exactly, as a union does before and after one more joins it."""
    totals = siblings.totals
    larger = smaller[totals[smaller] > totals[whole] / 2]
    rests = totals[whole] - totals[larger]
    for one in larger[np.isin(rests, totals[smaller]) & (rests > 0)][:1]:
        other = smaller[totals[smaller] == totals[whole] - totals[one]][0]
        return [int(one), int(other)], len(larger) * len(smaller)
    return [], 1


def _fitted_parts(siblings: Siblings, whole: int, smaller: np.ndarray) -> list[int]:
    """Where an area is a sum of others, in any order, a fit of its cells gives those a weight of 1 and the rest 0."""
    if siblings.has_own_shapes and siblings.cell_count >= LEAST_CELLS and siblings.list_count == 1:
        from scipy.optimize import nnls

        with suppress(RuntimeError):  # it did not converge, and so found no such sum
            weights, _ = nnls(siblings.counts[smaller].T, siblings.counts[whole])
            return [int(at) for at in smaller[weights > 0.5]]
    return []


def _weak_signs(siblings: Siblings) -> Iterator[str]:
    names, counts, totals = siblings.names, siblings.counts, siblings.totals
    first, second, *_ = by_size = _by_size(siblings)
    largest, others = counts[first], counts[by_size[1:]].sum(axis=0)
    levels = 1 if siblings.are_multiples else min(_levels_below(siblings), MOST_LEVELS)
    if len(names) > 2 and abs(others[0] - levels * largest[0]) < NEARLY * others[0]:
        yield _holds_all(names[first], levels)
    for order in orders(siblings)[:2]:
        parents = nest(siblings, order, most_chance=0).parents
        wholes = set(parents.values())
        is_all_nested = len(wholes) > 1 and len({*parents, *wholes}) == len(names)
        for whole in sorted(wholes):
            if is_all_nested or (order[0] == 0 and is_telling(totals[whole])):
                yield f"{names[whole]} has as many people as the areas beside it"
    if siblings.are_multiples:
        return
    # A whole with only some of its parts.
    if (len(names) > 4 or (len(names) > 2 and others[0] > 0.97 * largest[0])) and (others < 1.01 * largest + 1).all():
        yield f"{names[first]} has as many people as all the other areas, or more"
    # A country beside its mainland.
    if (counts[second] <= largest).all() and totals[second] > 0.8 * totals[first]:
        shorter, longer = sorted((f" {fold(names[at])} " for at in (first, second)), key=len)
        has_shape = siblings.has_own_shapes and siblings.cell_count >= LEAST_CELLS
        if shorter in longer or (has_shape and totals[second] > 0.95 * totals[first]):
            yield f"{names[second]} looks like the greater part of {names[first]}"


def _by_size(siblings: Siblings) -> list[int]:
    return [int(at) for at in np.argsort(-siblings.totals, kind="stable")]


def _levels_below(siblings: Siblings) -> int:
    """If the largest area is the whole, each level below it has all of its people again."""
    return max(1, round(float(siblings.totals.sum() / max(1, siblings.totals.max()))) - 1)


def _holds_all(name: str, levels: int) -> str:
    return f"the other areas add up to {name}" + (f" {levels} times over" if levels > 1 else "")
