"""Imports Great Expectations in half the time of its plain twin, `import great_expectations`."""

import gc
import importlib.util
import logging
import os
import sys
from functools import cache
from typing import Any

from popledger.project import NO_TELEMETRY


@cache
def great_expectations() -> Any:
    os.environ.update(NO_TELEMETRY)
    logging.getLogger("great_expectations").setLevel(logging.ERROR)
    # For its tests of distributions, which load it if they are ever run.
    _defer("scipy.stats")
    # It would import Spark too, wherever that is installed.
    hidden: Any = {name: None for name in ["pyspark"] if name not in sys.modules}
    sys.modules.update(hidden)
    # What is imported lives as long as the process, so the collector need not keep walking it.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        return importlib.import_module("great_expectations")
    finally:
        for name in hidden:
            del sys.modules[name]
        gc.freeze()
        if was_collecting:
            gc.enable()


def _defer(name: str) -> None:
    spec = None if name in sys.modules else importlib.util.find_spec(name)
    if spec and spec.loader:
        spec.loader = importlib.util.LazyLoader(spec.loader)
        module = sys.modules[name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        package, _, last = name.rpartition(".")
        setattr(sys.modules[package], last, module)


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
