import numpy as np
import pytest
from pytest import approx
from scipy.optimize import curve_fit

from popledger.methods import rogers_castro
from popledger.methods.rogers_castro import MODELS, PARAMETERS

AGES, SINGLE = np.arange(90), np.ones(90, int)
TRUTH = {"a1": 0.03, "alpha1": 0.12, "a2": 0.09, "alpha2": 0.15, "mu2": 23, "lambda2": 0.35, "c": 0.005}
TRUTH |= {"a3": 0.02, "alpha3": 0.25, "mu3": 63, "lambda3": 0.4, "a4": 0.0002, "lambda4": 0.05}


def truth(count):
    return np.array([TRUTH[name] for name in MODELS[count]])


@pytest.mark.parametrize("count", MODELS)
def test_a_schedule_without_noise_is_recovered_and_its_size_chosen(count):
    observed = rogers_castro.schedule(AGES, truth(count))[None]
    fits = {size: rogers_castro.fit(AGES, SINGLE, observed, size) for size in MODELS}
    assert fits[count].estimates[0] == approx(truth(count), rel=1e-6)
    errors, flags = (
        np.concatenate(each) for each in zip(*((1 - f.r_squared, f.is_adequate) for f in fits.values()), strict=True)
    )
    assert rogers_castro.choose(np.array(list(MODELS)), errors, flags, len(AGES)) == count


def test_the_derivatives_are_the_slopes():
    steps = np.diag(1e-6 * truth(13))
    above, below = (rogers_castro.rates_and_derivatives(AGES, truth(13) + sign * steps)[0] for sign in (1, -1))
    slopes = rogers_castro.rates_and_derivatives(AGES, truth(13)[None])[1][0]
    assert slopes == approx((above - below) / (2e-6 * truth(13))[:, None], rel=1e-5, abs=1e-8)


@pytest.mark.parametrize("count", [7, 11])
def test_estimates_and_standard_errors_are_those_of_scipy(count):
    observed = rogers_castro.schedule(AGES, truth(count)) * np.random.RandomState(3).lognormal(0, 0.05, len(AGES))
    bounds = np.array([PARAMETERS[name][1:] for name in MODELS[count]]).T
    expected, covariance = curve_fit(
        lambda ages, *values: rogers_castro.schedule(ages, np.array(values)),
        AGES,
        observed,
        truth(count),
        bounds=bounds,
        gtol=1e-15,
    )
    fit = rogers_castro.fit(AGES, SINGLE, observed[None], count)
    assert fit.estimates[0] == approx(expected, rel=2e-3)
    assert fit.standard_errors[0] == approx(np.sqrt(np.diag(covariance)), rel=1e-2)
    residuals = rogers_castro.schedule(AGES, expected) - observed
    assert fit.mape_pct[0] == approx(100 * np.mean(np.abs(residuals) / observed), rel=1e-3)
    assert fit.r_squared[0] == approx(1 - residuals @ residuals / observed.var() / len(AGES))


def test_an_adequate_fit_meets_both_thresholds():
    scores = {"r_squared": np.array([0.9, 0.899, 0.99]), "mape_pct": np.array([15, 1, 15.1])}
    fit = rogers_castro.Fit(**dict.fromkeys(rogers_castro.Fit._fields) | scores)
    assert fit.is_adequate.tolist() == [True, False, False]
