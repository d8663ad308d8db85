"""Rounds a table to whole numbers that still add up, across its columns and up a tree of its rows.

The sums of a tree and those of the rows make a network, so the linear programme has a whole solution
(Cox and Ernst 1982).
"""

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from popledger.methods.arrays import Floats, Integers, MethodError

NO_PARENT = -1
# The cost of a cell is its squared error, and these more. It leaves the two nearest whole numbers only if it must,
# goes further still more reluctantly, and a cell that is whole already, or is nobody, is the last to change.
COST_BEYOND_NEAREST, COST_OF_EACH_FURTHER = 10.0, 1000.0
WEIGHT_OF_WHOLE, WEIGHT_OF_ZERO = 5.0, 50.0
# Nearer than this to a whole number, a count is that number.
WHOLE_WITHIN = 1e-4


def round_table(values: Floats, parents: Integers, row_totals: Integers | None = None) -> Integers:
    """Return the whole numbers nearest to `values` (row, column) such that each parent row is the sum of its children.

    `parents` has the position of each row's parent, or NO_PARENT. With `row_totals`, which must add up the tree too,
    each row adds to its total. A cell that is not negative stays so, unless the totals leave no other way.
    """
    nearest = np.round(values)
    sums, wanted = _sums(parents, values.shape[1], row_totals)
    if np.array_equal(sums @ nearest.ravel(), wanted):
        return nearest.astype(np.int64)
    is_whole = np.abs(values - nearest) < WHOLE_WITHIN
    below = np.where(is_whole, nearest, np.floor(values)).ravel()
    fraction = np.where(is_whole, 0, values - np.floor(values)).ravel()
    weights = np.where(is_whole, np.where(nearest == 0, WEIGHT_OF_ZERO, WEIGHT_OF_WHOLE), 1).ravel()
    ones, room_below = np.ones_like(below), np.where(below >= 0, below, np.inf)
    # A cell is the whole number below it, plus some steps up and less some steps down: their signs, costs and limits.
    steps = [
        (1, 1 - 2 * fraction + COST_BEYOND_NEAREST * is_whole.ravel(), ones),
        (1, 3 - 2 * fraction + COST_BEYOND_NEAREST, ones),
        (1, COST_OF_EACH_FURTHER * ones, np.inf * ones),
        (-1, 1 + 2 * fraction + COST_BEYOND_NEAREST, np.minimum(room_below, 1)),
        (-1, COST_OF_EACH_FURTHER * ones, np.maximum(room_below - 1, 0)),
        (-1, COST_OF_EACH_FURTHER**2 * ones, np.inf * ones),
    ]
    gaps = wanted - sums @ below
    solved = milp(
        np.concatenate([weights * cost for _, cost, _ in steps]),
        constraints=LinearConstraint(sparse.hstack([sign * sums for sign, _, _ in steps]).tocsr(), gaps, gaps),
        bounds=Bounds(0, np.concatenate([limit for _, _, limit in steps])),
    )
    if solved.x is None:
        raise MethodError("its totals do not add up, so it cannot be rounded")
    rounded = below + np.array([sign for sign, _, _ in steps]) @ np.round(solved.x).reshape(len(steps), -1)
    if not np.array_equal(sums @ rounded, wanted):
        raise MethodError("it cannot be rounded so that it adds up")
    return np.asarray(rounded.reshape(values.shape), np.int64)


def _sums(parents: Integers, column_count: int, row_totals: Integers | None) -> tuple[sparse.csr_array, Floats]:
    """Return the equations that the cells, read by rows, must meet: a matrix, and what it must give."""
    row_count, children = len(parents), np.flatnonzero(parents != NO_PARENT)
    heads, family_of_child = np.unique(parents[children], return_inverse=True)
    signs = np.concatenate([np.ones(len(children)), -np.ones(len(heads))])
    places = (np.concatenate([family_of_child, np.arange(len(heads))]), np.concatenate([children, heads]))
    up_the_tree = sparse.kron(
        sparse.coo_array((signs, places), (len(heads), row_count)), sparse.eye_array(column_count)
    )
    if row_totals is None:
        return sparse.csr_array(up_the_tree), np.zeros(up_the_tree.shape[0])
    across = sparse.kron(sparse.eye_array(row_count), np.ones((1, column_count)))
    return sparse.csr_array(sparse.vstack([up_the_tree, across])), np.append(np.zeros(up_the_tree.shape[0]), row_totals)
