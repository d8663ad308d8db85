"""Starts Spark, has dbt-spark define the models in it, and turns its failures into messages."""

import importlib.util
import json
import os
import re
import shutil
import signal
import socket
import subprocess
import threading
import time
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from popledger.call_records.engine import SOURCES
from popledger.errors import InputError
from popledger.intake.spec.settings import Settings, SparkSettings
from popledger.progress import say
from popledger.project import DBT_PROJECT, NO_TELEMETRY, event_models
from popledger.warehouse.folder import Warehouse

if TYPE_CHECKING:
    from popledger.call_records.spark_engine import Spark

# The results depend on these, so popledger.yml cannot change them.
FIXED = {
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.ansi.enabled": "false",
    "spark.sql.legacy.parquet.nanosAsLong": "true",
    "spark.sql.legacy.timeParserPolicy": "CORRECTED",
    "spark.sql.files.ignoreCorruptFiles": "false",
    "spark.sql.files.ignoreMissingFiles": "false",
    "spark.sql.catalogImplementation": "in-memory",
}
DEFAULTS = {"spark.app.name": "popledger", "spark.ui.enabled": "false", "spark.ui.showConsoleProgress": "false"}
LOCAL = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.memory": "2g",
    "spark.sql.shuffle.partitions": "16",
}
# A master that takes longer to accept a connection counts as not answering.
CONNECT_SECONDS = 2


@contextmanager
def start_spark(warehouse: Warehouse, settings: Settings) -> Iterator["Spark"]:
    """Yield an engine that holds the models in a new Spark, and leave the process as it was found."""
    _require_spark()
    spark, folder = settings.spark, (warehouse.private / "spark").resolve()
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    if not _master_answers(spark.master):
        raise InputError(f"The Spark master {spark.master} does not answer. Start it, or mend spark.master.")
    say(f"Starting Spark on {spark.master}")
    with warnings.catch_warnings(action="ignore"), _restore_what_pyspark_sets(), _run_session(spark, folder) as session:
        from popledger.call_records.spark_engine import Spark

        engine = Spark(session, (spark.storage or str(warehouse.stored_events.resolve())).rstrip("/"), settings)
        for source, schema in SOURCES.items():
            engine.give(source, schema.empty_table())
        _define_models(folder / "dbt")
        yield engine


def _require_spark() -> None:
    if not all(map(importlib.util.find_spec, ["pyspark", "dbt.adapters.spark"])):
        raise InputError('`--engine spark` needs the extra popledger[spark]. In a clone, run: pip install ".[spark]"')
    home = os.environ.get("JAVA_HOME")
    if not shutil.which("java", path=str(Path(home) / "bin") if home else None):
        where = f"in JAVA_HOME, {home}" if home else "on the PATH"
        raise InputError(f"Spark needs Java, and there is none {where}. Install Java 17 or 21, such as OpenJDK.")


@contextmanager
def _restore_environment() -> Iterator[None]:
    """Undo the changes to os.environ that are made inside."""
    before = dict(os.environ)
    try:
        yield
    finally:
        for name in os.environ.keys() - before.keys():
            del os.environ[name]
        os.environ.update(before)


@contextmanager
def _restore_what_pyspark_sets() -> Iterator[None]:
    """Put back the environment, the handler of Ctrl-C, and PySpark's record of which Spark is running."""
    from pyspark import SparkContext
    from pyspark.sql import SparkSession

    # Left as they are, these would send the next Spark of this process to a Java that has ended.
    records = {
        SparkContext: ("_gateway", "_jvm", "_active_spark_context"),
        SparkSession: ("_instantiatedSession", "_activeSession"),
    }
    with _restore_environment(), ExitStack() as stack:
        for owner, names in records.items():
            for name in names:
                stack.callback(setattr, owner, name, getattr(owner, name))
        # Only the main thread can set a handler, and one that was not set from Python is given as None.
        handler = signal.getsignal(signal.SIGINT)
        if threading.current_thread() is threading.main_thread() and handler is not None:
            stack.callback(signal.signal, signal.SIGINT, handler)
        yield


@contextmanager
def _run_session(spark: SparkSettings, folder: Path) -> Iterator[Any]:
    """Yield a Spark session, and turn the failures of Spark and its cluster into messages."""
    from py4j.protocol import Py4JError
    from pyspark import SparkConf, SparkContext
    from pyspark.errors import PySparkException
    from pyspark.java_gateway import launch_gateway
    from pyspark.sql import SparkSession

    own = {"spark.master": spark.master, "spark.sql.warehouse.dir": (folder / "tables").as_uri()}
    if spark.master.startswith("local"):
        own |= LOCAL | {"spark.local.dir": str(folder / "scratch")}
    conf = SparkConf(loadDefaults=False).setAll(list((DEFAULTS | own | spark.config | FIXED).items()))
    log, trouble = folder / "spark.log", list[str]()
    with ExitStack() as stack:
        try:
            # Java runs in `folder` and logs there, so that it leaves nothing in the working directory.
            options = {"cwd": folder, "stdout": stack.enter_context(log.open("w")), "stderr": subprocess.STDOUT}
            gateway = launch_gateway(conf, popen_kwargs=options)  # type: ignore[no-untyped-call]
            # Java ends when its standard input does.
            stack.callback(gateway.proc.stdin.close)
            context = SparkContext(conf=conf, gateway=gateway)
            with _stop_if_cluster_is_lost(context, spark, trouble):
                yield SparkSession(context)
            context.stop()
        except Exception as error:
            # Without its cluster, whatever was under way fails in a manner of its own.
            if not trouble and not _master_answers(spark.master):
                trouble.append(f"The Spark master {spark.master} was lost. Run the load again when it is back.")
            if not trouble and not isinstance(error, Py4JError | PySparkException | ConnectionError):
                raise
            cause = trouble[0] if trouble else _describe_without_rows(error)
            raise InputError(f"{cause} Spark's log is {log}.") from None


def _describe_without_rows(error: Exception) -> str:
    """Return a sentence with the kind of the error and its file, and none of Spark's words, which may quote a row."""
    text = ""
    with suppress(Exception):
        text = str(error)
    kinds = re.findall(r"\[([A-Z_.]{8,})\]|\.(\w+(?:Exception|Error))\b", text)
    distinct_kinds = list(dict.fromkeys(code or java_class for code, java_class in kinds))
    cause = ", ".join(distinct_kinds[:3]) or type(error).__name__
    file = re.search(r"while reading file (\S+?)\.?\s", text)
    return f"Spark stopped{f' at {file[1]}' if file else ''} ({cause})."


@contextmanager
def _stop_if_cluster_is_lost(context: Any, spark: SparkSettings, trouble: list[str]) -> Iterator[None]:
    """Stop Spark, and add the cause to `trouble`, once a standalone cluster has been of no use for too long."""
    # Spark itself would wait for ever.
    finished = threading.Event()

    def watch() -> None:
        last_well = time.monotonic()
        while not finished.wait(1):
            if not _master_answers(spark.master):
                fault = f"The Spark master {spark.master} was lost"
            elif _has_jobs_and_no_worker(context):
                fault = f"The Spark cluster {spark.master} gave the load no worker"
            else:
                last_well = time.monotonic()
                continue
            if time.monotonic() - last_well > spark.timeout_seconds:
                trouble.append(f"{fault} for {spark.timeout_seconds:g} seconds. Run the load again when it is back.")
                context._jsc.sc().stop(0)
                return

    def watch_quietly() -> None:
        with suppress(Exception):
            watch()

    if spark.master.startswith("spark://"):
        threading.Thread(target=watch_quietly, daemon=True).start()
    try:
        yield
    finally:
        finished.set()


def _has_jobs_and_no_worker(context: Any) -> bool:
    # The driver is listed among the executors.
    worker_count = context._jsc.sc().getExecutorMemoryStatus().size() - 1
    return worker_count < 1 and bool(context.statusTracker().getActiveJobsIds())


def _master_answers(master: str) -> bool:
    """Whether any of the standalone masters named answers. Other kinds cannot be asked, and are taken to."""
    if not master.startswith("spark://"):
        return True
    for address in master.removeprefix("spark://").split(","):
        host, _, port = address.rpartition(":")
        with (
            suppress(OSError, ValueError, OverflowError),
            socket.create_connection((host.strip("[]"), int(port)), CONNECT_SECONDS),
        ):
            return True
    return False


def _define_models(project: Path) -> None:
    """Run the models of events as a dbt project of their own, since the other models are for DuckDB."""
    for path in event_models():
        copy = project / path.relative_to(DBT_PROJECT)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)
    target = {"type": "spark", "method": "session", "host": "unused", "schema": "global_temp"}
    files = {
        "dbt_project.yml": {"name": "popledger", "profile": "popledger", "vars": {"inputs": "files"}},
        "profiles.yml": {"popledger": {"target": "spark", "outputs": {"spark": target}}},
    }
    for name, content in files.items():
        (project / name).write_text(json.dumps(content), encoding="utf-8")
    folders = ["--project-dir", str(project), "--profiles-dir", str(project)]
    # dbt must run in this process to share its Spark, and takes options from the environment.
    with _restore_environment():
        for name in [name for name in os.environ if name.startswith("DBT_")]:
            del os.environ[name]
        os.environ.update(NO_TELEMETRY)
        from dbt.cli.main import dbtRunner

        outcome: Any = dbtRunner().invoke(["run", *folders, "--log-level", "none", "--no-populate-cache"])
    if not outcome.success:
        raise InputError(f"dbt could not define the models on Spark. See {project / 'logs' / 'dbt.log'}.")
