import numpy as np
from pytest import approx

from popledger.methods.totals import totals_around


def test_a_total_is_carried_back_and_on_by_growth_and_migrants():
    doubling = np.full(3, np.log(2))
    assert totals_around(100, 1, doubling, np.array([0.0, 20, 40])) == approx([45, 100, 230])
