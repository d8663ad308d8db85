"""Runs suites with Great Expectations."""

import logging
import os
import sys
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

import duckdb
import pyarrow as pa

from popledger.project import NO_TELEMETRY
from popledger.quality.checks import Check, Result, Suite

EXAMPLE_COUNT = 10


def judge(connection: duckdb.DuckDBPyConnection, suites: Iterable[Suite], stage: str) -> list[Result]:
    """Return a result for each check that has something to judge."""
    if stage == "output":
        connection.execute("set search_path = 'marts,quality,popledger_steps'")
    return [
        result for suite in suites for result in _judged(connection.sql(suite.query).to_arrow_table(), suite, stage)
    ]


def _judged(rows: pa.Table, suite: Suite, stage: str) -> Iterator[Result]:
    checks = {check.column: check for check in suite.checks if rows[check.column].null_count < len(rows)}
    if not checks:
        return
    gx, batches = _great_expectations()
    expectations = [
        gx.expectations.ExpectColumnValuesToBeBetween(column=column, min_value=check.min, max_value=check.max)
        for column, check in checks.items()
    ]
    validation = batches.get_batch({"dataframe": rows.select(list(checks)).to_pandas()}).validate(
        gx.ExpectationSuite(name=stage, expectations=expectations),
        result_format={"result_format": "SUMMARY", "partial_unexpected_count": EXAMPLE_COUNT},
    )
    for outcome in validation.results:
        check = checks[outcome.expectation_config.kwargs["column"]]
        # Great Expectations reports its own crash as a failed expectation, without counts.
        if "unexpected_count" not in outcome.result:
            raise RuntimeError(f"The check {check.name} could not be run: {outcome.exception_info}")
        yield _result(check, stage, rows, outcome.success, outcome.result)


def _result(check: Check, stage: str, rows: pa.Table, success: bool, found: dict[str, Any]) -> Result:
    judged = found["element_count"] - found["missing_count"]
    if success:
        return Result(check.name, stage, check.severity, "passed", check.expected, f"{judged:,} of {judged:,} hold")
    shown = rows.select([name for name in rows.column_names if not name.endswith("_flag")])
    examples = shown.take(found["partial_unexpected_index_list"]).to_pylist()
    observed = f"{found['unexpected_count']:,} of {judged:,} fail"
    return Result(check.name, stage, check.severity, "failed", check.expected, observed, check.advice, examples)


@cache
def _great_expectations() -> tuple[Any, Any]:
    """Import it, which takes seconds, and return it with a definition of batches in memory."""
    os.environ.update(NO_TELEMETRY)
    logging.getLogger("great_expectations").setLevel(logging.ERROR)
    # It would import Spark too, wherever that is installed.
    hidden: Any = {name: None for name in ["pyspark"] if name not in sys.modules}
    sys.modules.update(hidden)
    import great_expectations as gx

    for name in hidden:
        del sys.modules[name]

    context: Any = gx.get_context(mode="ephemeral")
    context.variables.progress_bars = {"globally": False}
    asset = context.data_sources.add_pandas("popledger").add_dataframe_asset("rows")
    return gx, asset.add_batch_definition_whole_dataframe("all")
