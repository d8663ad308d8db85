"""Great Expectations' own pages for a load: a suite for each table, and its results."""

import shutil
from collections import defaultdict
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from popledger.quality.checks import Result
from popledger.quality.library import great_expectations
from popledger.warehouse.history import Load

REDUCED = (
    "But for the ledger, control totals and published values, SQL first reduces the rows to their extremes or their "
    "distinct values, and the counts here are of those."
)


def write_data_docs(load: Load, folder: Path) -> Path:
    gx = great_expectations()
    from great_expectations.core import ExpectationSuiteValidationResult, RunIdentifier
    from great_expectations.core.expectation_validation_result import expectationValidationResultSchema
    from great_expectations.data_context.types.resource_identifiers import (
        ExpectationSuiteIdentifier,
        ValidationResultIdentifier,
    )

    shutil.rmtree(folder, ignore_errors=True)
    context = gx.get_context(mode="ephemeral")
    for name in context.get_site_names():
        context.delete_data_docs_site(name)
    context.add_data_docs_site("popledger", _site(folder))
    run = RunIdentifier(f"load {load.status}", datetime.fromisoformat(load.started_at).replace(tzinfo=UTC))
    suites: dict[str, list[Result]] = defaultdict(list)
    for result in load.results:
        if result.validation:
            suites[result.table].append(result)
    for table, results in suites.items():
        outcomes: list[Any] = [expectationValidationResultSchema.load(_annotated(result)) for result in results]
        expectations = [outcome.expectation_config.to_domain_obj() for outcome in outcomes]
        context.suites.add(gx.ExpectationSuite(table, expectations))
        passed = sum(outcome.success for outcome in outcomes)
        statistics = {
            "evaluated_expectations": len(outcomes),
            "successful_expectations": passed,
            "unsuccessful_expectations": len(outcomes) - passed,
            "success_percent": 100 * passed / len(outcomes),
        }
        meta: Any = {
            "great_expectations_version": gx.__version__,
            "expectation_suite_name": table,
            "run_id": run,
            "active_batch_definition": {"data_asset_name": table},
        }
        whole = ExpectationSuiteValidationResult(
            passed == len(outcomes), outcomes, table, statistics=statistics, meta=meta
        )
        context.validation_results_store.set(
            ValidationResultIdentifier(ExpectationSuiteIdentifier(table), run, table), whole
        )
    context.build_data_docs()
    return folder / "index.html"


def _annotated(result: Result) -> dict[str, Any]:
    configuration = {key: value for key, value in result.validation["expectation_config"].items() if key != "id"}
    if "check_name" in configuration["meta"]:
        configuration["notes"] = f"{result.check_name}: {result.observed}. {REDUCED}"
    return result.validation | {"expectation_config": configuration}


def _site(folder: Path) -> dict[str, Any]:
    return {
        "class_name": "SiteBuilder",
        "show_how_to_buttons": False,
        "store_backend": {"class_name": "TupleFilesystemStoreBackend", "base_directory": str(folder.resolve())},
        "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
    }
