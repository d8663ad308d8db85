"""Signs that some areas of a list hold others, where the counts do not show which lies in which."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from popledger.errors import listed
from popledger.intake.areas.gazetteer import is_within_name
from popledger.intake.areas.nesting import LEAST_CELLS, equal_areas, is_telling, nest, orders
from popledger.intake.areas.siblings import NEARLY, PROOF, SUSPICION, Counts, Siblings

# A table has no more levels than this below its whole.
MOST_LEVELS = 4
# Only so many of the largest areas are tried as sums of others: each try costs time, and gives chance another.
LARGEST_TRIED = 8
# Among fewer areas, a capital may well outnumber all the rest.
TOO_MANY_TO_OUTNUMBER = 5
# Areas that add up to between these shares of another may be its parts, of which some are missing.
NEARLY_ALL, A_LITTLE_OVER = 0.97, 1.01
# A mainland has at least this share of its country: the first if it bears the country's name, and else the second.
NAMED_MAINLAND_SHARE, MAINLAND_SHARE = 0.8, 0.95


class Overlap(NamedTuple):
    sign: str
    is_proved: bool = False

    def __str__(self) -> str:
        return (
            f"some areas hold others ({self.sign})"
            if self.is_proved
            else f"some areas seem to hold others ({self.sign})"
        )


def find_overlap(siblings: Siblings) -> Overlap | None:
    """Return the strongest sign that the sum of these areas would count people twice."""
    if siblings.has_own_shapes and (pairs := equal_areas(siblings)):
        one, other = pairs[0]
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
    suspected = (suspected or _weak_sign(siblings)) if siblings.list_count == 1 else None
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
    counts_by_size = counts[by_size]
    for rank, whole in enumerate(by_size[: min(LARGEST_TRIED, len(names) - 1)]):
        smaller = np.array(by_size[rank + 1 :])
        for parts, tries in (
            _two_parts(siblings, whole, smaller),
            (_fitted_parts(siblings, whole, smaller, counts_by_size[rank + 1 :]), len(names)),
        ):
            sign = f"{names[whole]} has as many people as {listed([names[at] for at in parts], 3)}"
            yield sign, counts[whole], parts, tries * LARGEST_TRIED


def _two_parts(siblings: Siblings, whole: int, smaller: np.ndarray) -> tuple[list[int], int]:
    """Return two areas that add up to this one exactly, as a union does before and after one more joins it."""
    totals = siblings.totals
    larger = smaller[totals[smaller] > totals[whole] / 2]
    rests = totals[whole] - totals[larger]
    for one in larger[np.isin(rests, totals[smaller]) & (rests > 0)][:1]:
        other = smaller[totals[smaller] == totals[whole] - totals[one]][0]
        return [int(one), int(other)], len(larger) * len(smaller)
    return [], 1


def _fitted_parts(siblings: Siblings, whole: int, smaller: np.ndarray, their_counts: Counts) -> list[int]:
    """Return the areas that may add up to this one, in any order: those with a weight near 1 in a fit of its cells."""
    if siblings.has_own_shapes and siblings.cell_count >= LEAST_CELLS and siblings.list_count == 1:
        from popledger.methods.nonnegative_fit import nonnegative_weights

        with suppress(RuntimeError):  # it did not converge, and so found no such sum
            weights = nonnegative_weights(their_counts, siblings.counts[whole])
            return [int(at) for at in smaller[weights.round() >= 1]]
    return []


def _weak_sign(siblings: Siblings) -> str | None:
    """Return the first of the signs that are suspect, but that chance gives too often for them to prove anything."""
    rules = [_others_add_up_to_largest, _neighbours_add_up]
    if not siblings.are_multiples:
        rules += [_largest_holds_some_parts, _country_beside_mainland]
    return next(filter(None, (rule(siblings) for rule in rules)), None)


def _others_add_up_to_largest(siblings: Siblings) -> str | None:
    largest, *others = _by_size(siblings)
    levels = 1 if siblings.are_multiples else min(_levels_below(siblings), MOST_LEVELS)
    summed = siblings.totals[others].sum()
    is_sum = len(others) > 1 and abs(summed - levels * siblings.totals[largest]) < NEARLY * summed
    return _holds_all(siblings.names[largest], levels) if is_sum else None


def _neighbours_add_up(siblings: Siblings) -> str | None:
    as_listed, backwards, *_ = orders(siblings)
    for order in (as_listed, backwards):
        parents = nest(siblings, order, most_chance=0).parents
        wholes = set(parents.values())
        is_all_nested = len(wholes) > 1 and len({*parents, *wholes}) == len(order)
        for whole in sorted(wholes):
            if is_all_nested or (order is as_listed and is_telling(siblings.totals[whole])):
                return f"{siblings.names[whole]} has as many people as the areas beside it"
    return None


def _largest_holds_some_parts(siblings: Siblings) -> str | None:
    largest, *others = _by_size(siblings)
    whole, summed = siblings.counts[largest], siblings.counts[others].sum(axis=0)
    is_nearly_all = len(others) > 1 and summed[0] > NEARLY_ALL * whole[0]
    if (len(siblings.names) >= TOO_MANY_TO_OUTNUMBER or is_nearly_all) and (summed < A_LITTLE_OVER * whole + 1).all():
        return f"{siblings.names[largest]} has as many people as all the other areas, or more"
    return None


def _country_beside_mainland(siblings: Siblings) -> str | None:
    first, second, *_ = _by_size(siblings)
    names, counts, totals = siblings.names, siblings.counts, siblings.totals
    if is_within_name(names[first], names[second]) or is_within_name(names[second], names[first]):
        least_share = NAMED_MAINLAND_SHARE
    elif siblings.has_own_shapes and siblings.cell_count >= LEAST_CELLS:
        least_share = MAINLAND_SHARE
    else:
        return None
    is_mainland = (counts[second] <= counts[first]).all() and totals[second] > least_share * totals[first]
    return f"{names[second]} looks like the greater part of {names[first]}" if is_mainland else None


def _by_size(siblings: Siblings) -> list[int]:
    return [int(at) for at in np.argsort(-siblings.totals, kind="stable")]


def _levels_below(siblings: Siblings) -> int:
    """Return how many levels lie below the largest area if it is the whole, as each has all of its people again."""
    return max(1, round(float(siblings.totals.sum() / max(1, siblings.totals.max()))) - 1)


def _holds_all(name: str, levels: int) -> str:
    return f"the other areas add up to {name}" + (f" {levels} times over" if levels > 1 else "")
