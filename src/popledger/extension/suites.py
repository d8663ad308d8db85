"""An extension's own suites of Great Expectations, each named after the table that it judges."""

import json
from collections import Counter
from pathlib import Path
from typing import Any

import duckdb

from popledger.errors import InputError, did_you_mean
from popledger.extension.folder import SCHEMA, Extension
from popledger.intake.spec.tables import TABLES
from popledger.quality.checks import Result
from popledger.quality.evidence import EXAMPLE_COUNT
from popledger.quality.library import as_suite, crashes_of, great_expectations, validate
from popledger.warehouse.folder import identifier

COLUMN_ARGUMENTS = ("column", "column_A", "column_B", "column_list")
LISTING = f"""select table_name, table_schema from information_schema.tables where table_catalog = current_database()
    and (table_schema in ('marts', '{SCHEMA}') or table_name = 'published_values')"""


def judge_suites(extension: Extension, build: duckdb.DuckDBPyConnection) -> list[Result]:
    inputs = {name: "popledger_inputs" for name, table in TABLES.items() if not table.is_private}
    schemas = inputs | dict(build.execute(LISTING).fetchall())
    results: list[Result] = []
    names: Counter[str] = Counter()
    for path in extension.suite_files():
        if (table := path.stem) not in schemas:
            why = "is private" if table in TABLES else "is no input table, mart or model"
            raise InputError(
                f"{path}: a suite is named after its table, and {table} {why}.{did_you_mean(table, schemas)}"
            )
        rows = build.sql(f"from {identifier(schemas[table], table)}").df()
        for outcome in validate(rows, _read_suite(path)):
            if crashes := crashes_of(outcome):
                raise InputError(f"{path}: {outcome.expectation_config.type} cannot be judged. {crashes[0]}")
            name = "_".join([f"{SCHEMA}.{table}", *_columns(outcome), outcome.expectation_config.type])
            names[name] += 1
            if names[name] > 1:
                name += f"_{names[name]}"
            results.append(_result(name, "input" if schemas[table] == "popledger_inputs" else "output", path, outcome))
    return results


def _read_suite(path: Path) -> Any:
    try:
        return as_suite(path.stem, json.loads(path.read_text(encoding="utf-8-sig"))["expectations"])
    except (ValueError, KeyError, TypeError, great_expectations().exceptions.GreatExpectationsError) as error:
        raise InputError(f"{path} is not a suite as Great Expectations 1 saves it: {error}") from None


def _columns(outcome: Any) -> list[str]:
    given = (outcome.expectation_config.kwargs.get(name) or [] for name in COLUMN_ARGUMENTS)
    return [column for each in given for column in ([each] if isinstance(each, str) else each)]


def _result(name: str, stage: str, path: Path, outcome: Any) -> Result:
    validation = outcome.to_json_dict()
    configuration, found, columns = validation["expectation_config"], validation["result"], _columns(outcome)
    given = {key: value for key, value in configuration["kwargs"].items() if key not in ("batch_id", "result_format")}
    arguments = ", ".join(f"{key} {value}" for key, value in given.items())
    if "unexpected_count" in found:
        faulty, judged = found["unexpected_count"], found["element_count"]
        observed = f"{judged - faulty:,} of {judged:,} hold" if outcome.success else f"{faulty:,} of {judged:,} fail"
    else:
        observed = f"found {found.get('observed_value', outcome.success)}"[:300]
    values = [] if outcome.success else found.get("partial_unexpected_list", [])[:EXAMPLE_COUNT]
    return Result(
        name,
        stage,
        "error" if configuration["severity"] == "critical" else "warning",
        "passed" if outcome.success else "failed",
        configuration.get("description") or f"In {path.stem}, {configuration['type'].replace('_', ' ')}: {arguments}.",
        observed,
        "" if outcome.success else f"It is in {path}.",
        [each if isinstance(each, dict) else {", ".join(columns): each} for each in values],
        path.stem,
        validation,
    )
