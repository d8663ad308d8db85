"""Tables become arrays without losing a row."""

import numpy as np
import pandas as pd
import pytest

from popledger.methods.arrays import MethodError
from popledger.model_bodies.frames import to_array, to_shared_array

ROWS = pd.DataFrame({"sex": ["female", "male", "male"], "age": [0, 0, 5], "count": [1, 2, 3], "total": [1, 5, 5]})
SEXES = ["male", "female"]


def test_rows_go_to_their_cells():
    assert to_array(ROWS, "count", {"sex": SEXES, "age": [0, 5]}, missing=0).tolist() == [[2, 3], [1, 0]]


def test_two_rows_for_one_cell_are_refused_unless_they_repeat_one_value():
    with pytest.raises(MethodError, match="more than one row for sex male"):
        to_array(ROWS, "total", {"sex": SEXES})
    assert to_shared_array(ROWS, "total", {"sex": SEXES}).tolist() == [5, 1]
    with pytest.raises(MethodError, match="more than one row for sex male"):
        to_shared_array(ROWS, "count", {"sex": SEXES})


def test_a_label_that_is_not_on_its_axis_is_refused_unless_it_may_be_skipped():
    with pytest.raises(MethodError, match="a row for sex male, age 5"):
        to_array(ROWS, "count", {"sex": SEXES, "age": [0]})
    assert np.ravel(to_array(ROWS, "count", {"sex": SEXES, "age": [0]}, skip_other_labels=True)).tolist() == [2, 1]
