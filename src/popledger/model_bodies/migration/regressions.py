"""Logistic regressions of having migrated.

A cell is the person records that share an outcome and the values of all predictors. A term is one line of the result:
the intercept, a predictor that is a number, or one category of another predictor.
"""

import json
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.errors import listed
from popledger.methods.logistic import CollinearityError, LogisticFit, SeparationError, fit_logistic
from popledger.model_bodies.frames import FLAG, NUMBER, TEXT, from_rows, groups_of, numbers

# A predictor with more is most likely a number or an identifier, read as categories by mistake.
MOST_CATEGORIES = 100
_ESTIMATES = ["coefficient", "standard_error", "p_value", "odds_ratio_lower", "odds_ratio", "odds_ratio_upper"]
_STATISTICS = ["log_likelihood", "pseudo_r_squared", "wald_chi_square", "wald_p_value", "area_under_curve"]
_TERM = {"predictor": TEXT, "category": TEXT, "is_reference": FLAG, "record_count": pa.int64(), "null_reason": TEXT}
COLUMNS = {
    **dict.fromkeys(["census_id", "regression_id", "question", "null_reason", "message"], TEXT),
    **dict.fromkeys(["record_count", "left_out_count"], pa.int64()),
    **dict.fromkeys(["person_count", "migrant_pct", *_STATISTICS], NUMBER),
    "terms": pa.list_(pa.struct(_TERM | dict.fromkeys(_ESTIMATES, NUMBER))),
}


@dataclass
class CannotFitError(Exception):
    """A regression cannot be fitted."""

    reason: str  # the code for `null_reason`
    message: str  # what the user can do about it


def fit_regressions(cells: pd.DataFrame) -> pa.Table:
    """Return a row for each census and regression, with its terms and its fit or the reason that it has none."""
    rows = [
        {"census_id": census_id, "regression_id": regression_id} | _regression_columns(its_cells)
        for (census_id, regression_id), its_cells in groups_of(cells, "census_id", "regression_id")
    ]
    return from_rows(rows, COLUMNS)


def _regression_columns(given: pd.DataFrame) -> dict[str, Any]:
    """Return the columns of one regression, from all its cells."""
    predictors = json.loads(given["predictors"].iloc[0])
    cells = given[given["outcome"] != "left_out"].reset_index(drop=True)
    values = pd.DataFrame(map(json.loads, cells["profile"]), columns=[each["name"] for each in predictors])
    result: dict[str, Any] = {"question": given["question"].iloc[0]}
    terms: list[dict[str, Any]] = []
    try:
        _require_both_outcomes(cells)
        terms = [term for predictor in predictors for term in _terms(predictor, values[predictor["name"]], cells)]
        cells, values = _without_separating_categories(cells, values, terms)
        fit = _fit_terms(cells, values, terms)
        result |= {name: getattr(fit, name) for name in _STATISTICS}
        result["message"] = _note_of_terms_without_estimates(terms)
    except CannotFitError as error:
        result |= {"null_reason": error.reason, "message": error.message}
        terms = [term | {"null_reason": term["null_reason"] or error.reason} for term in terms]
    record_count, person_count = int(cells["record_count"].sum()), float(cells["weight_sum"].sum())
    migrant_count = cells.loc[cells["outcome"] == "migrant", "weight_sum"].sum()
    return result | {
        "terms": terms,
        "record_count": record_count,
        "left_out_count": int(given["record_count"].sum()) - record_count,
        "person_count": person_count,
        "migrant_pct": 100 * migrant_count / person_count if person_count else None,
    }


def _note_of_terms_without_estimates(terms: list[dict[str, Any]]) -> str | None:
    labels = [f"{_label(term)} ({term['null_reason'].replace('_', ' ')})" for term in terms if term["null_reason"]]
    return f"No odds ratio for {listed(labels)}. Merge each with a neighbour under `codes`." if labels else None


def _require_both_outcomes(cells: pd.DataFrame) -> None:
    if cells["outcome"].nunique() < 2:
        found = f"Every record that is left is a {cells['outcome'].iloc[0]}" if len(cells) else "No record is left"
        raise CannotFitError("one_outcome", f"{found}. Check the `codes` of the outcome and the predictors.")


def _terms(predictor: dict[str, Any], values: "pd.Series[str]", cells: pd.DataFrame) -> list[dict[str, Any]]:
    """Return a predictor's terms: one if it is a number, and else one for each category.

    The reference is the category that the user named, in any case of letters, or else that with the most people.
    """
    name = predictor["name"]
    term = {"predictor": name, "category": None, "is_reference": False, "null_reason": None}
    if predictor["is_number"]:
        return [term | {"record_count": int(cells["record_count"].sum())}]
    counts = cells.groupby(values)[["record_count", "weight_sum"]].sum()
    if len(counts) > MOST_CATEGORIES:
        raise CannotFitError(
            "too_many_categories", f"{name} has {len(counts):,} categories. Give it `number` or bands."
        )
    spellings = {category.casefold(): category for category in counts.index}
    reference = spellings.get((predictor["reference"] or str(counts["weight_sum"].idxmax())).casefold())
    if reference is None:
        raise CannotFitError(
            "empty_category",
            f"No record has {predictor['reference']!r}, the reference of {name}. It has {listed(list(counts.index))}.",
        )
    return [
        term
        | {
            "category": each,
            "is_reference": each == reference,
            "record_count": int(counts["record_count"].get(each, 0)),
        }
        for each in predictor["categories"] or counts.index
    ]


def _without_separating_categories(
    cells: pd.DataFrame, values: pd.DataFrame, terms: list[dict[str, Any]]
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return the cells and their values, less those of any category in which all or none migrated.

    The odds of such a category would be infinite or zero, so its term is given a `null_reason`.
    """
    # Leaving out one category's records can leave another with one outcome, so repeat until none is left out.
    while True:
        count = len(cells)
        for term in (term for term in terms if term["category"] is not None and not term["null_reason"]):
            is_in = values[term["predictor"]] == term["category"]
            outcomes = cells.loc[is_in, "outcome"].unique()
            if len(outcomes) < 2:
                term["null_reason"] = "separation" if len(outcomes) else "empty_category"
                if term["is_reference"]:
                    raise _unusable_reference(term, list(outcomes))
                cells, values = cells[~is_in], values[~is_in]
        if len(cells) == count:
            return cells, values


def _unusable_reference(term: dict[str, Any], outcomes: list[str]) -> CannotFitError:
    """Return the error for a reference category that has one outcome or none."""
    if outcomes:
        found = f"Every record with {_label(term)} is a {outcomes[0]}"
    else:
        found = f"No record is left with {_label(term)}"
    return CannotFitError(term["null_reason"], f"{found}. Choose another reference, or merge it.")


def _fit_terms(cells: pd.DataFrame, values: pd.DataFrame, terms: list[dict[str, Any]]) -> LogisticFit:
    """Return the fit. Its estimates are written into `terms`, which gain the intercept in front."""
    _require_both_outcomes(cells)
    to_estimate = [term for term in terms if not term["is_reference"] and not term["null_reason"]]
    columns = [
        values[term["predictor"]] if term["category"] is None else values[term["predictor"]] == term["category"]
        for term in to_estimate
    ]
    try:
        fit = fit_logistic(
            np.column_stack([np.ones(len(cells)), *(column.astype(float) for column in columns)]),
            numbers(cells["outcome"] == "migrant"),
            *(numbers(cells[name]) for name in ("record_count", "weight_sum", "squared_weight_sum")),
        )
    except CollinearityError as error:
        message = f"{_label(to_estimate[error.column - 1])} follows from the predictors before it. Drop one of them."
        raise CannotFitError("collinear", message) from None
    except SeparationError as error:
        raise CannotFitError(
            "separation", f"{str(error).capitalize()}. Drop a predictor, or merge categories."
        ) from None
    intercept = {"predictor": "intercept", "is_reference": False, "record_count": int(cells["record_count"].sum())}
    terms.insert(0, intercept | {"null_reason": None})
    estimates = zip(fit.coefficients, fit.standard_errors, fit.p_values, *fit.odds_ratios, strict=True)
    for term, figures in zip([terms[0], *to_estimate], estimates, strict=True):
        term.update(zip(_ESTIMATES, figures, strict=True))
    for term in terms:
        if term["is_reference"]:
            term.update(coefficient=0.0, odds_ratio=1.0)
    return fit


def _label(term: dict[str, Any]) -> str:
    """Return a term as messages name it, such as `age` or `education primary`."""
    return " ".join(filter(None, [term["predictor"], term["category"]]))
