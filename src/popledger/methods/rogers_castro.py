"""The model schedule of migration by age (Rogers and Castro 1981)."""

from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Floats


class Parameters(NamedTuple):
    """A childhood slope, a labour-force peak and a constant."""

    a1: float
    alpha1: float
    a2: float
    alpha2: float
    mu2: float
    lambda2: float
    c: float


FUNDAMENTAL = Parameters(a1=0.02, alpha1=0.1, a2=0.06, alpha2=0.1, mu2=20, lambda2=0.4, c=0.003)


def schedule(ages: Floats, parameters: Parameters = FUNDAMENTAL) -> Floats:
    """Return the rate of migration at each age."""
    a1, alpha1, a2, alpha2, mu2, lambda2, c = parameters
    childhood = a1 * np.exp(-alpha1 * ages)
    labour = a2 * np.exp(-alpha2 * (ages - mu2) - np.exp(-lambda2 * (ages - mu2)))
    return np.asarray(childhood + labour + c)
