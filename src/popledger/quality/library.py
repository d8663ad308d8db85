"""Great Expectations, imported when it is first needed."""

import gc
import importlib.util
import sys
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from typing import Any

_is_own_process = False


def allow_quick_import() -> None:
    """Say that this process is the command's own, so that its collector and its modules may be changed."""
    global _is_own_process
    _is_own_process = True


@cache
def great_expectations() -> Any:
    with ExitStack() as meanwhile:
        # It imports Spark wherever that is installed, which warns of versions that do not concern us.
        meanwhile.enter_context(warnings.catch_warnings(action="ignore"))
        if _would_spark_exit():
            meanwhile.enter_context(_hidden("pyspark.sql.connect"))
        if _is_own_process:
            # With these, the import takes half the time. Only its tests of distributions need scipy.stats.
            meanwhile.enter_context(_hidden("pyspark"))
            _defer("scipy.stats")
            meanwhile.enter_context(_kept_from_the_collector())
        return importlib.import_module("great_expectations")


def _would_spark_exit() -> bool:
    """Whether the program has no file, like `python -c`. Spark 4.1 takes that for a doctest, and exits with 0."""
    main = sys.modules["__main__"]
    return main.__spec__ is None and not hasattr(main, "__file__") and not hasattr(sys, "ps1")


@contextmanager
def _hidden(package: str) -> Iterator[None]:
    """Make a package that is not yet imported seem to be missing."""
    hidden: Any = {} if package in sys.modules else {package: None}
    sys.modules.update(hidden)
    try:
        yield
    finally:
        for name in hidden:
            del sys.modules[name]


@contextmanager
def _kept_from_the_collector() -> Iterator[None]:
    """What is imported lives as long as the process, so the collector need not keep walking it."""
    gc.disable()
    try:
        yield
    finally:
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
