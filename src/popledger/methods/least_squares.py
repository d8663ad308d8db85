"""Least squares for many small problems at once. SciPy solves one at a time, which is too slow for thousands."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from popledger.methods.arrays import Floats, Integers, divide

# From parameters (case, parameter) to values (case, observation) and derivatives (case, parameter, observation).
Model = Callable[[Floats], tuple[Floats, Floats]]

# Cases are solved this many at a time, to keep the arrays of derivatives small.
BATCH = 256
# A case that has not converged by then keeps its best parameters so far.
MOST_STEPS = 400
# A case has converged when a lightly damped step lowers its error by less than this share.
TOLERANCE, LIGHT_DAMPING = 1e-8, 0.1
# Damping grows with each step that fails. Beyond this, the steps are too short to matter.
HOPELESS_DAMPING = 1e7
# Keeps a scale or a damping from zero, where the step could not be solved.
FLOOR = 1e-12
# The error does not change along a direction whose singular value is below this.
FLAT_BELOW = 1e-9
# The data settle a parameter if less than this share of it lies along such directions.
MOST_FLAT_SHARE = 1e-6


def minimise(model: Model, starts: Floats, targets: Floats, lower: Floats, upper: Floats) -> tuple[Floats, Floats]:
    """Return each case's parameters within the bounds, and its squared error. A target of NaN is left out."""
    batches = [slice(at, at + BATCH) for at in range(0, len(starts), BATCH)]
    found = [_levenberg_marquardt(model, starts[batch].copy(), targets[batch], lower, upper) for batch in batches]
    return np.concatenate([each[0] for each in found]), np.concatenate([each[1] for each in found])


def standard_errors(slopes: Floats, residuals: Floats) -> Floats:
    """Return each case's standard errors, from the covariance SSE / (n - p) inverse(J'J).

    `slopes` is J: the derivatives by case, parameter and observation. A parameter that the data cannot settle gets NaN.
    """
    is_seen = ~np.isnan(residuals)
    lengths = np.linalg.norm(slopes * is_seen[:, None], axis=2)
    directions, singular_values, _ = np.linalg.svd(
        divide(slopes * is_seen[:, None], lengths[..., None]), full_matrices=False
    )
    is_flat = singular_values < FLAT_BELOW
    inverse = np.sum(
        directions**2 * divide(np.ones_like(singular_values), np.where(is_flat, 0, singular_values**2))[:, None], axis=2
    )
    variance = np.nansum(residuals**2, axis=1) / (is_seen.sum(axis=1) - slopes.shape[1])
    is_settled = np.sum(directions**2 * is_flat[:, None], axis=2) < MOST_FLAT_SHARE
    return np.where(is_settled, divide(np.sqrt(inverse * variance[:, None]), lengths, np.nan), np.nan)


class LinearFit(NamedTuple):
    coefficients: Floats
    standard_errors: Floats
    without_each: Floats  # the coefficients (columns) when each observation (rows) is left out


def fit_linear(design: Floats, outcome: Floats) -> LinearFit | None:
    """Return the ordinary least-squares fit, or None with too few observations or collinear columns."""
    if len(design) <= design.shape[1] or np.linalg.matrix_rank(design) < design.shape[1]:
        return None
    # Importing statsmodels takes a second, which most loads can spare.
    from statsmodels.regression.linear_model import OLS

    fit = OLS(outcome, design).fit()
    without_each = np.full(design.shape, np.nan)
    for left_out in range(len(design)):
        others = np.arange(len(design)) != left_out
        if np.linalg.matrix_rank(design[others]) == design.shape[1]:
            without_each[left_out] = OLS(outcome[others], design[others]).fit().params
    return LinearFit(fit.params, fit.bse, without_each)


def _levenberg_marquardt(
    model: Model, parameters: Floats, targets: Floats, lower: Floats, upper: Floats
) -> tuple[Floats, Floats]:
    """Return the parameters and squared errors of one batch of cases. `parameters` is overwritten."""
    is_seen, goals = ~np.isnan(targets), np.nan_to_num(targets)
    identity = np.eye(parameters.shape[1])

    def error_gradient_curvature(trial: Floats, cases: Integers) -> tuple[Floats, Floats, Floats]:
        values, slopes = model(trial)
        slopes *= is_seen[cases][:, None]
        residuals = (values - goals[cases]) * is_seen[cases]
        return np.sum(residuals**2, axis=1), (slopes @ residuals[..., None])[..., 0], slopes @ slopes.mT

    active = np.arange(len(parameters))
    errors, gradients, curvatures = error_gradient_curvature(parameters, active)
    dampings, scales = np.ones(len(active)), np.zeros_like(parameters)
    for _ in range(MOST_STEPS):
        here, gradient, curvature = parameters[active], gradients[active], curvatures[active]
        # A parameter stays on a bound for as long as the error falls beyond it.
        is_free = ~(((here <= lower) & (gradient > 0)) | ((here >= upper) & (gradient < 0)))
        scales[active] = np.maximum(0.5 * scales[active], np.sqrt(np.diagonal(curvature, axis1=1, axis2=2)) + FLOOR)
        weights = is_free / scales[active]
        system = curvature * weights[:, :, None] * weights[:, None] + identity * dampings[active, None, None]
        step = -weights * np.linalg.solve(system, (gradient * weights)[..., None])[..., 0]
        trial = np.clip(here + step, lower, upper)
        error, gradient, curvature = error_gradient_curvature(trial, active)
        gain = errors[active] - error
        is_better = gain > 0
        better = active[is_better]
        parameters[better], errors[better] = trial[is_better], error[is_better]
        gradients[better], curvatures[better] = gradient[is_better], curvature[is_better]
        has_converged = is_better & (gain < TOLERANCE * error) & (dampings[active] < LIGHT_DAMPING)
        is_done = has_converged | (dampings[active] > HOPELESS_DAMPING)
        dampings[active] = np.maximum(dampings[active] * np.where(is_better, 1 / 3, 4), FLOOR)
        active = active[~is_done]
        if not len(active):
            break
    return parameters, errors
