"""Great Expectations, imported when it is first needed."""

import gc
import importlib.util
import sys
import warnings
from functools import cache
from typing import Any

_is_own_process = False


def allow_quick_import() -> None:
    """Say that this process is the command's own, so that its collector and its modules may be changed."""
    global _is_own_process
    _is_own_process = True


@cache
def great_expectations() -> Any:
    # It imports Spark wherever that is installed, which warns of versions that do not concern us.
    with warnings.catch_warnings(action="ignore"):
        return _import_quickly() if _is_own_process else importlib.import_module("great_expectations")


def _import_quickly() -> Any:
    """Import it in half the time of the plain `import great_expectations`."""
    # For its tests of distributions, which load it if they are ever run.
    _defer("scipy.stats")
    hidden: Any = {name: None for name in ["pyspark"] if name not in sys.modules}
    sys.modules.update(hidden)
    # What is imported lives as long as the process, so the collector need not keep walking it.
    gc.disable()
    try:
        return importlib.import_module("great_expectations")
    finally:
        for name in hidden:
            del sys.modules[name]
        gc.freeze()
        gc.enable()


def _defer(name: str) -> None:
    spec = None if name in sys.modules else importlib.util.find_spec(name)
    if spec and spec.loader:
        spec.loader = importlib.util.LazyLoader(spec.loader)
        module = sys.modules[name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        package, _, last = name.rpartition(".")
        setattr(sys.modules[package], last, module)


def as_suite(name: str, expectations: list[dict[str, Any]]) -> Any:
    """Return a suite of expectations that are given in the form in which they are saved."""
    library = great_expectations()
    from great_expectations.expectations.expectation_configuration import ExpectationConfiguration

    configurations = (ExpectationConfiguration(**each | {"id": None}) for each in expectations)
    return library.ExpectationSuite(name, [each.to_domain_obj() for each in configurations])


def validate(rows: Any, suite: Any) -> list[Any]:
    """Return the outcome of each expectation on a data frame."""
    batch = _batches_in_memory().get_batch({"dataframe": rows})
    return list(batch.validate(suite, result_format={"result_format": "BASIC"}).results)


def crashes_of(outcome: Any) -> list[str]:
    """Return the messages of Great Expectations' own crashes, which it reports as a failed expectation."""
    infos = [outcome.exception_info, *outcome.exception_info.values()]
    crashed = (info for info in infos if hasattr(info, "get") and info.get("raised_exception"))
    return [str(info.get("exception_message") or "") for info in crashed]


@cache
def _batches_in_memory() -> Any:
    context = great_expectations().get_context(mode="ephemeral")
    context.variables.progress_bars = {"globally": False}
    asset = context.data_sources.add_pandas("popledger").add_dataframe_asset("rows")
    return asset.add_batch_definition_whole_dataframe("all")
