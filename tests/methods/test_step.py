"""One step of the cohort-component method, worked by hand."""

import numpy as np
from pytest import approx

from popledger.methods.cohort_component import FEMALE, step


def test_each_area_moves_on_by_its_own_rates():
    people = np.array([[[100, 50, 20], [100, 60, 40]], [[10, 10, 10], [10, 10, 10]]], float)
    survival = np.array([[[0.9, 0.8, 0.5]], [[1, 1, 0]]])
    # Each woman who reaches the second age has half a boy and a quarter of a girl.
    moved = step(people, survival, np.array([0.8, 1]), lambda alive: alive[:, FEMALE, 1, None] * [0.5, 0.25])
    assert moved.survivors == approx(np.array([[[36, 90, 50], [22.5, 90, 68]], [[4, 10, 10], [2.5, 10, 10]]]))
    assert moved.births.sum(axis=-1) == approx(np.array([[45, 22.5], [5, 2.5]]))
    assert moved.deaths == approx(np.array([[[9, 10, 20], [0, 10, 32]], [[1, 0, 10], [0, 0, 10]]]))
