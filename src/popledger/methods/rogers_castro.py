"""The model schedule of migration by age (Rogers and Castro 1981), and its fit to observed rates."""

from itertools import product
from typing import NamedTuple

import numpy as np
from scipy.special import fdtrc

from popledger.methods.arrays import Flags, Floats, Integers
from popledger.methods.least_squares import minimise, standard_errors

# Each parameter's start and bounds, for rates that add to one. The first seven starts are Rogers and Castro's
# fundamental values; the other starts and all the bounds are ours.
PARAMETERS = {
    "a1": (0.02, 0, 1),
    "alpha1": (0.1, 0, 1),
    "a2": (0.06, 0, 1),
    "alpha2": (0.1, 0, 1),
    "mu2": (20, 10, 45),
    "lambda2": (0.4, 0.01, 2),
    "c": (0.003, 0, 1),
    "a3": (0.01, 0, 1),
    "alpha3": (0.3, 0, 2),
    "mu3": (65, 50, 90),
    "lambda3": (0.3, 0.01, 2),
    "a4": (0.0001, 0, 1),
    "lambda4": (0.04, 0, 0.3),
}
_NAMES = list(PARAMETERS)
STANDARD, RETIREMENT_PEAK, LATE_RISE = _NAMES[:7], _NAMES[7:11], _NAMES[11:]
MODELS = {7: STANDARD, 9: STANDARD + LATE_RISE, 11: STANDARD + RETIREMENT_PEAK, 13: _NAMES}
# A fit can stop at a local best, so it is started with each peak at several ages.
RESTARTS = {"mu2": (15, 20, 25, 30), "mu3": (58, 65, 72)}
# The parameters that scale with the rates. The others give the shape.
LEVELS = ("a1", "a2", "a3", "a4", "c")
FUNDAMENTAL = np.array([PARAMETERS[name][0] for name in STANDARD])

# A fit is adequate within both of these; see docs/migration.md. MAPE is the mean absolute percentage error.
LEAST_R_SQUARED, MOST_MAPE_PCT = 0.9, 15
# A larger model overrules an adequate one if it leaves at most this share of the squared error, and not by chance.
CLEAR_GAIN, SIGNIFICANCE = 0.25, 0.01
# A smaller squared error is an exact fit, which cannot be bettered whatever its last digits say.
EXACT_FIT_ERROR = 1e-12
# Beyond these exponents a peak is zero to every digit, and underflow is slow.
HIGHEST_INNER_EXPONENT, LOWEST_EXPONENT = 6, -200


class Fit(NamedTuple):
    """The fits of one model to many schedules, which are the first axis of every field."""

    estimates: Floats
    standard_errors: Floats
    is_on_bound: Flags
    fitted: Floats
    squared_error: Floats
    r_squared: Floats
    mape_pct: Floats

    @property
    def is_adequate(self) -> Flags:
        return (self.r_squared >= LEAST_R_SQUARED) & (self.mape_pct <= MOST_MAPE_PCT)


def schedule(ages: Floats, parameters: Floats = FUNDAMENTAL) -> Floats:
    """Return the rate of migration at each age, from 7, 9, 11 or 13 parameters in the order of MODELS."""
    return np.asarray(rates_and_derivatives(ages, parameters[None])[0][0])


def rates_and_derivatives(ages: Floats, parameters: Floats) -> tuple[Floats, Floats]:
    """From (case, parameter), return the rates (case, age) and their derivatives (case, parameter, age)."""
    names = MODELS[parameters.shape[1]]
    given = {name: parameters[:, at, None] for at, name in enumerate(names)}
    slopes = {"c": np.ones_like(given["c"] * ages), "a1": np.exp(-given["alpha1"] * ages)}
    slopes["alpha1"] = -ages * given["a1"] * slopes["a1"]
    for peak in ("2", "3") if "a3" in given else ("2",):
        height, descent, centre, ascent = (given[name + peak] for name in ("a", "alpha", "mu", "lambda"))
        from_centre = ages - centre
        inner = np.exp(np.minimum(-ascent * from_centre, HIGHEST_INNER_EXPONENT))
        shape = np.exp(np.maximum(-descent * from_centre - inner, LOWEST_EXPONENT))
        rates = height * shape
        slopes |= {
            f"a{peak}": shape,
            f"alpha{peak}": -from_centre * rates,
            f"lambda{peak}": from_centre * inner * rates,
        }
        slopes[f"mu{peak}"] = (descent - ascent * inner) * rates
    if "a4" in given:
        slopes["a4"] = np.exp(given["lambda4"] * ages)
        slopes["lambda4"] = ages * given["a4"] * slopes["a4"]
    total = np.sum([given[name] * slopes[name] for name in LEVELS if name in given], axis=0)
    return total, np.stack([slopes[name] for name in names], axis=1)


def fit(starts: Integers, widths: Integers, observed: Floats, parameter_count: int) -> Fit:
    """Return the best fit, over all starts, to each row of `observed` (schedule, age group; NaN is no observation).

    The rate of a group is the mean of the model over its single ages, so groups need no interpolation.
    """
    ages = np.concatenate([np.arange(start, start + width) for start, width in zip(starts, widths, strict=True)])
    means = np.repeat(np.diag(1 / widths), widths, axis=0)

    def model(parameters: Floats) -> tuple[Floats, Floats]:
        rates, slopes = rates_and_derivatives(ages.astype(float), parameters)
        return (rates, slopes) if len(ages) == len(starts) else (rates @ means, slopes @ means)

    names = MODELS[parameter_count]
    _, lower, upper = np.array([PARAMETERS[name] for name in names], float).T
    guesses = np.array(list(product(*(RESTARTS.get(name, PARAMETERS[name][:1]) for name in names))), float)
    totals = np.nansum(observed * widths, axis=1, keepdims=True)
    targets = np.repeat(observed / totals, len(guesses), axis=0)
    found, errors = minimise(model, np.tile(guesses, (len(observed), 1)), targets, lower, upper)
    best_guess = errors.reshape(len(observed), -1).argmin(axis=1)
    best = found.reshape(len(observed), len(guesses), -1)[np.arange(len(observed)), best_guess]
    estimates = best * np.where(np.isin(names, LEVELS), totals, 1)
    fitted, slopes = model(estimates)
    residuals = fitted - observed
    squared_error = np.nansum(residuals**2, axis=1)
    spread = np.nansum((observed - np.nanmean(observed, axis=1, keepdims=True)) ** 2, axis=1)
    return Fit(
        estimates,
        standard_errors(slopes, residuals),
        (best <= lower) | (best >= upper),
        np.where(np.isnan(observed), np.nan, fitted),
        squared_error,
        1 - squared_error / spread,
        100 * np.nanmean(np.abs(residuals) / np.where(observed > 0, observed, np.nan), axis=1),
    )


def choose(counts: Integers, squared_errors: Floats, is_adequate: Flags, observation_count: int) -> int:
    """Return the smallest adequate number of parameters that no larger one clearly beats; else that of least BIC."""
    errors = np.maximum(squared_errors, EXACT_FIT_ERROR)
    for count, error in zip(counts[is_adequate], errors[is_adequate], strict=True):
        larger_counts, larger_errors = counts[counts > count], errors[counts > count]
        f_statistic = (
            np.maximum(error - larger_errors, 0)
            / (larger_counts - count)
            / (larger_errors / (observation_count - larger_counts))
        )
        is_significant = fdtrc(larger_counts - count, observation_count - larger_counts, f_statistic) < SIGNIFICANCE
        if not (is_significant & (larger_errors <= CLEAR_GAIN * error)).any():
            return int(count)
    return int(counts[np.argmin(observation_count * np.log(errors) + counts * np.log(observation_count))])
