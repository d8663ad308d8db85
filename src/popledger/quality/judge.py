"""Great Expectations gives each check its verdict."""

from collections.abc import Iterable, Iterator
from typing import Any

import duckdb

from popledger.quality.checks import Check, Query, Result
from popledger.quality.evidence import Evidence, gather_evidence
from popledger.quality.library import crashes_of, great_expectations, validate


def judge(connection: duckdb.DuckDBPyConnection, queries: Iterable[Query], stage: str) -> list[Result]:
    """Return a result for each check that has something to judge."""
    return verdicts(gather_evidence(connection, queries, stage), stage)


def verdicts(evidence: list[Evidence], stage: str) -> list[Result]:
    """This needs no connection, so dbt can have the files meanwhile."""
    return [result for each in evidence for result in _verdicts(each, stage)]


def _expectation(check: Check) -> Any:
    kinds = great_expectations().expectations
    column: dict[str, Any] = {"column": check.column}
    kind, arguments = kinds.ExpectColumnValuesToBeBetween, column | {"min_value": check.min, "max_value": check.max}
    match check.expect, check.others:
        case "in_set", _:
            kind, arguments = kinds.ExpectColumnValuesToBeInSet, column | {"value_set": check.among or [""]}
        case "null", _:
            kind, arguments = kinds.ExpectColumnValuesToBeNull, column
        case "not_null", _:
            kind, arguments = kinds.ExpectColumnValuesToNotBeNull, column
        case "equal", [other]:
            kind, arguments = kinds.ExpectColumnPairValuesToBeEqual, {"column_A": check.column, "column_B": other}
        case "unique", [key]:
            kind, arguments = kinds.ExpectColumnValuesToBeUnique, {"column": key}
        case "unique", key_columns:
            kind, arguments = kinds.ExpectCompoundColumnsToBeUnique, {"column_list": key_columns}
    severity = "critical" if check.severity == "error" else "warning"
    return kind(**arguments, severity=severity, description=check.expected, meta={"check_name": check.name})


def _verdicts(evidence: Evidence, stage: str) -> Iterator[Result]:
    checks = {check.name: check for check in evidence.tallies}
    suite = great_expectations().ExpectationSuite(
        name=next(iter(checks.values())).table, expectations=list(map(_expectation, checks.values()))
    )
    for outcome in validate(evidence.values, suite):
        check = checks[outcome.expectation_config.meta["check_name"]]
        judged, faulty, rows = evidence.tallies[check]
        if crashes_of(outcome) or outcome.success != (faulty == 0):
            raise RuntimeError(f"The check {check.name} could not be judged: {outcome.exception_info}")
        of_all = "" if check.is_row_count_private else f" of {judged:,}"
        held = "all hold" if check.is_row_count_private else f"{judged:,}{of_all} hold"
        yield Result(
            check.name,
            stage,
            check.severity,
            "passed" if outcome.success else "failed",
            check.expected,
            held if outcome.success else f"{faulty:,}{of_all} fail",
            "" if outcome.success else check.advice,
            rows,
            check.table,
            outcome.to_json_dict(),
        )
