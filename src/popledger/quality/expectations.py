"""Each check as Great Expectations' own expectations, in the form in which that library saves them."""

import json
from collections import defaultdict
from importlib.metadata import version
from pathlib import Path
from typing import Any

from popledger.quality.checks import Check, output_queries
from popledger.subjects import SUBJECTS

Expectation = dict[str, Any]


def expectations_of(check: Check) -> list[Expectation]:
    """Return what must all hold for the check to pass."""
    severity = "critical" if check.severity == "error" else "warning"
    about = {"severity": severity, "description": check.expected}
    return [
        {"type": kind, "kwargs": arguments, "meta": {"check_name": check.name}, **about}
        for kind, arguments in (_within_bounds(check) if check.expect == "within" else [_on_one_column(check)])
    ]


def save_suites(folder: Path) -> None:
    """Write a suite for each table that is judged as it stands, so that Great Expectations alone can judge it again."""
    suites: dict[str, list[Expectation]] = defaultdict(list)
    for check in (check for query in output_queries() for check in query.checks if check.expect == "within"):
        schema = SUBJECTS[check.subject].marts_folder.partition("/")[0]
        suites[f"{schema}.{check.table}"] += expectations_of(check)
    folder.mkdir(exist_ok=True)
    meta = {"great_expectations_version": version("great-expectations")}
    for name, expectations in suites.items():
        suite = {"name": name, "expectations": expectations, "meta": meta}
        (folder / f"{name}.json").write_text(json.dumps(suite, indent=2), encoding="utf-8")


def _on_one_column(check: Check) -> tuple[str, dict[str, Any]]:
    column = {"column": check.column}
    match check.expect, check.others:
        case "in_set", _:
            return "expect_column_values_to_be_in_set", {**column, "value_set": check.among or [""]}
        case "null", _:
            return "expect_column_values_to_be_null", column
        case "not_null", _:
            return "expect_column_values_to_not_be_null", column
        case "equal", [other]:
            return "expect_column_pair_values_to_be_equal", {"column_A": check.column, "column_B": other}
        case "unique", [key]:
            return "expect_column_values_to_be_unique", {"column": key}
        case "unique", key_columns:
            return "expect_compound_columns_to_be_unique", {"column_list": key_columns}
    return "expect_column_values_to_be_between", {**column, "min_value": check.min, "max_value": check.max}


def _within_bounds(check: Check) -> list[tuple[str, dict[str, Any]]]:
    lower, upper = check.others
    rows: dict[str, Any] = {}
    if check.may_lack_bounds:
        rows["row_condition"] = {"type": "nullity", "column": {"name": lower}, "is_null": False}
    at_least = "expect_column_pair_values_a_to_be_greater_than_b"
    return [
        *(("expect_column_values_to_not_be_null", {"column": name, **rows}) for name in (check.column, lower, upper)),
        (at_least, {"column_A": check.column, "column_B": lower, "or_equal": True, **rows}),
        (at_least, {"column_A": upper, "column_B": check.column, "or_equal": True, **rows}),
    ]
