"""The log-quadratic model of mortality (Wilmoth and others 2012). `coefficients` has a, b, c and v by age group."""

from collections.abc import Callable

import numpy as np
from scipy.optimize import brentq

from popledger.methods import abridged
from popledger.methods.arrays import Floats, MethodError

STARTS = np.array([0, 1, *range(5, 115, 5)])
# A solution is sought within these, and a life expectancy beyond them is refused.
Q5_RANGE, K_RANGE = (0.0001, 0.8), (-10.0, 10.0)


def death_rates(coefficients: Floats, sex: str, q5: float, k: float = 0.0) -> Floats:
    """Return mx by age group, at an under-five mortality of `q5`. A higher `k` raises adult mortality."""
    mx = np.exp(coefficients @ np.array([1, np.log(q5), np.log(q5) ** 2, k]))
    # Ages 1-4 take what infancy leaves of q(5).
    q_1_to_4 = 1 - (1 - q5) / (1 - abridged.probabilities(mx, sex)[0])
    mx[1] = q_1_to_4 / (4 - (4 - abridged.years_lived(mx[0], sex)[1]) * q_1_to_4)
    return np.asarray(mx)


def q5_for(coefficients: Floats, sex: str, e0: float, k: float = 0.0) -> float:
    """Return the q(5) at which the model has this life expectancy at birth."""
    return _solve_for_e0(lambda q5: abridged.life_expectancy(death_rates(coefficients, sex, q5, k), sex), e0, Q5_RANGE)


def k_for(coefficients: Floats, sex: str, q5: float, e0: float) -> float:
    """Return the k at which the model has both this q(5) and this life expectancy at birth."""
    return _solve_for_e0(lambda k: abridged.life_expectancy(death_rates(coefficients, sex, q5, k), sex), e0, K_RANGE)


def _solve_for_e0(life_expectancy: Callable[[float], float], e0: float, bounds: tuple[float, float]) -> float:
    """Return the value within `bounds` at which `life_expectancy`, a falling function, equals `e0`."""
    longest, shortest = map(life_expectancy, bounds)
    if not shortest <= e0 <= longest:
        raise MethodError(
            f"a life expectancy of {e0:g} is outside the log-quadratic model, "
            f"which gives {shortest:.1f} to {longest:.1f}"
        )
    return float(brentq(lambda value: life_expectancy(value) - e0, *bounds))
