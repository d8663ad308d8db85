"""Logistic regression on weighted records that have been summed into cells."""

import warnings
from typing import NamedTuple

import numpy as np
from scipy.special import chdtrc, expit, ndtr, ndtri, xlogy

from popledger.methods.arrays import Floats, MethodError

# Log odds beyond this (66 million to one) may be on their way to infinity, so separation is then looked for.
SEPARATING_LOGIT = 18
# A separating direction must gain more than this, which is above the solver's rounding.
LEAST_SEPARATION = 1e-6
# A column of length 1 follows from those before it if they leave less than this of it unexplained.
COLLINEAR_WITHIN = 1e-9
# Log odds that agree to this many decimals are a tie.
TIE_DECIMALS = 10


class SeparationError(MethodError):
    """Some combination of the predictors tells the outcome exactly."""


class CollinearityError(MethodError):
    """One column of the design follows from those before it."""

    def __init__(self, column: int) -> None:
        super().__init__("a predictor follows from the others")
        self.column = column


class LogisticFit(NamedTuple):
    coefficients: Floats
    standard_errors: Floats
    p_values: Floats
    odds_ratios: Floats  # three rows: the 95% interval's lower end, the estimate and the upper end
    log_likelihood: float
    pseudo_r_squared: float
    wald_chi_square: float
    wald_p_value: float
    area_under_curve: float


def fit_logistic(
    design: Floats, outcome: Floats, record_counts: Floats, weights: Floats, squared_weights: Floats
) -> LogisticFit:
    """Return the coefficients of a weighted logistic regression, their errors and the measures of fit.

    Each row is the records that share predictors and an outcome of 0 or 1. The first column is the intercept. Standard
    errors are those of the sandwich estimator, which are the same whatever the scale of the weights.
    """
    from statsmodels.genmod.families import Binomial
    from statsmodels.genmod.generalized_linear_model import GLM

    _refuse_collinear(design)
    record_count = record_counts.sum()
    scale = record_count / weights.sum()
    weights, squared_weights = weights * scale, squared_weights * scale**2
    with warnings.catch_warnings(action="ignore"):
        result = GLM(outcome, design, Binomial(), var_weights=weights).fit(
            tol=1e-12, maxiter=60, tol_criterion="params"
        )
    logits = design @ result.params
    if np.abs(logits).max() > SEPARATING_LOGIT and _is_separated(design, outcome):
        raise SeparationError("the predictors together tell exactly who migrated, so the odds are infinite")
    chances = expit(logits)
    bread = np.linalg.inv((design.T * weights * chances * (1 - chances)) @ design)
    meat = (design.T * squared_weights * (outcome - chances) ** 2) @ design
    covariance = record_count / (record_count - 1) * bread @ meat @ bread
    errors, slopes = np.sqrt(np.diag(covariance)), result.params[1:]
    wald = slopes @ np.linalg.pinv(covariance[1:, 1:]) @ slopes
    log_likelihood = _log_likelihood(chances, outcome, weights)
    null_chances = np.full_like(chances, np.average(outcome, weights=weights))
    with np.errstate(over="ignore"):
        odds_ratios = np.exp(result.params + ndtri(0.975) * np.outer([-1, 0, 1], errors))
    return LogisticFit(
        result.params,
        errors,
        2 * ndtr(-np.abs(result.params / errors)),
        np.where(np.isfinite(odds_ratios), odds_ratios, np.nan),
        log_likelihood,
        1 - log_likelihood / _log_likelihood(null_chances, outcome, weights),
        wald,
        chdtrc(len(slopes), wald),
        _area_under_curve(logits, outcome, weights),
    )


def _refuse_collinear(design: Floats) -> None:
    """Raise CollinearityError for the first column that is a combination of those before it."""
    lengths = np.abs(np.diag(np.linalg.qr(design / np.linalg.norm(design, axis=0).clip(1e-300), mode="r")))
    dependent = np.flatnonzero(np.pad(lengths, (0, design.shape[1] - len(lengths))) < COLLINEAR_WITHIN)
    if len(dependent):
        raise CollinearityError(int(dependent[0]))


def _is_separated(design: Floats, outcome: Floats) -> bool:
    """Whether some combination of the predictors is wrong for no record and right for some."""
    from scipy.optimize import linprog

    signed = design / np.abs(design).max(axis=0) * (2 * outcome - 1)[:, None]
    best = linprog(-signed.sum(axis=0), A_ub=-signed, b_ub=np.zeros(len(signed)), bounds=(-1, 1))
    return bool(best.fun is None or best.fun < -LEAST_SEPARATION)


def _log_likelihood(chances: Floats, outcome: Floats, weights: Floats) -> float:
    return float(weights @ (xlogy(outcome, chances) + xlogy(1 - outcome, 1 - chances)))


def _area_under_curve(logits: Floats, outcome: Floats, weights: Floats) -> float:
    """Return the chance that a migrant has higher odds than a stayer, a tie counting as half."""
    _, ranks = np.unique(logits.round(TIE_DECIMALS), return_inverse=True)
    migrants, stayers = np.bincount(ranks, weights * outcome), np.bincount(ranks, weights * (1 - outcome))
    return float(migrants @ (np.cumsum(stayers) - stayers / 2) / migrants.sum() / stayers.sum())
