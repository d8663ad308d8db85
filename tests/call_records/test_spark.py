"""The same models on a standalone master with two workers, all on loopback."""

import importlib.util
import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from collections import Counter
from contextlib import ExitStack, suppress
from pathlib import Path

import pytest
from plain_homes import awkward_events, plain_homes, write_events
from support import Built, popledger

pytestmark = pytest.mark.slow

EVENTS, CELLS = awkward_events()
LOOPBACK = "127.0.0.1"


def wait_for(condition, seconds=180):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


class Cluster:
    def __init__(self, folder, stack):
        self.folder, self.stack = folder, stack
        with socket.create_server((LOOPBACK, 0)) as free:
            port = free.getsockname()[1]
        self.url = f"spark://{LOOPBACK}:{port}"
        self.master = self.start("master", "master.Master", "--port", port)
        wait_for(lambda: "ALIVE" in (folder / "master.log").read_text())
        options = ["--cores", 1, "--memory", "1g", self.url]
        self.workers = [self.start(name, "worker.Worker", "--work-dir", folder / name, *options) for name in "ab"]
        wait_for(lambda: (folder / "master.log").read_text().count("Registering worker") == 2)

    def start(self, name, program, *arguments):
        home = Path(importlib.util.find_spec("pyspark").origin).parent
        command = [
            home / "bin" / "spark-class",
            f"org.apache.spark.deploy.{program}",
            "--host",
            LOOPBACK,
            "--webui-port",
            0,
        ]
        environment = {"SPARK_HOME": str(home), "SPARK_LOCAL_IP": LOOPBACK, "SPARK_LOCAL_DIRS": str(self.folder)}
        environment["SPARK_DAEMON_JAVA_OPTS"] = "-Dspark.master.rest.enabled=false"
        log = self.stack.enter_context((self.folder / f"{name}.log").open("w"))
        process = subprocess.Popen(
            list(map(str, [*command, *arguments])),
            env=os.environ | environment,
            stdout=log,
            stderr=log,
            cwd=self.folder,
            start_new_session=True,
        )
        self.stack.callback(self.kill, process)
        return process

    def kill(self, process):
        """End a process that was started here, with the executors that it started."""
        if process.returncode is None:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()

    def settings(self, **more):
        config = {
            "spark.driver.host": LOOPBACK,
            "spark.driver.bindAddress": LOOPBACK,
            "spark.sql.shuffle.partitions": 4,
            "spark.scheduler.minRegisteredResourcesRatio": 1,
            "spark.cores.max": 2,
            "spark.hadoop.secret": "hunter2",
        }
        return f"spark: {json.dumps({'master': self.url, 'config': config} | more)}\n"

    def task_counts(self):
        return [
            sum(log.read_text().count("Finished task") for log in (self.folder / name).rglob("stderr")) for name in "ab"
        ]


@pytest.fixture
def spark(monkeypatch):
    if not importlib.util.find_spec("pyspark") or not shutil.which("java"):
        pytest.skip("Spark needs the extra `spark`, and Java")
    monkeypatch.setenv("SPARK_LOCAL_IP", LOOPBACK)
    # Java's defaults suit long jobs. With these, jobs as short as ours take half the time.
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")


@pytest.fixture
def cluster(spark, tmp_path_factory):
    with ExitStack() as stack:
        yield Cluster(tmp_path_factory.mktemp("cluster"), stack)


def aggregates(built):
    flows = "select month_number, origin_id, destination_id, subscriber_count from popledger_inputs.event_flows"
    marts = [built.select("*", mart) for mart in ("fct_cdr_homes", "fct_cdr_days", "fct_cdr_months")]
    return [*marts, built.private_rows(f"{flows} order by all")]


def load_until(words, *flags, cwd):
    command = [sys.executable, "-m", "popledger", "build", "--data", "data", "--engine", "spark", *flags]
    process = subprocess.Popen(command, cwd=cwd, stderr=subprocess.PIPE, stdout=subprocess.DEVNULL, text=True)
    said = ""
    while words not in said and (line := process.stderr.readline()):
        said += line
    assert words in said, said
    return process


def test_a_cluster_gives_the_aggregates_of_duckdb_and_survives_a_worker_but_not_its_master(cluster, tmp_path):
    data = write_events(tmp_path / "data", EVENTS, CELLS)
    with (data / "cdr_events" / "offsets.csv").open("a") as file:
        file.write("1,not a time,1/9\n,2021-01-05 10:00:00,1/9\n")
    assert popledger("build", "--data", data, "--warehouse", tmp_path / "duckdb").returncode == 0
    expected, built = aggregates(Built(tmp_path / "duckdb")), Built(tmp_path / "warehouse")
    homes = {(f"{month:%Y-%m}", area): count for month, area, count, *_ in expected[0]}
    assert Counter(homes) == plain_homes(EVENTS, CELLS)[0]

    # The events now lie outside the data folder, as on a cluster.
    lake = Path(shutil.move(data / "cdr_events", tmp_path / "lake"))
    settings = (data / "popledger.yml").read_text()
    places = {
        "events": [f"{lake.as_uri()}/{name}" for name in ("*.csv*", "unix*", "instant*", "naive*")],
        "storage": (tmp_path / "storage").as_uri(),
    }
    (data / "popledger.yml").write_text(settings + cluster.settings(timeout_seconds=40, **places))
    load = load_until("Finding the stay days", cwd=tmp_path)
    assert min(cluster.task_counts()) > 0
    cluster.kill(cluster.workers[0])
    said = load.communicate()[1]
    assert load.returncode == 0, said
    assert aggregates(built) == expected
    assert {path.name for path in tmp_path.iterdir()} == {"data", "duckdb", "lake", "storage", "warehouse"}
    assert not built.rows("from popledger_inputs.settings where value like '%hunter2%'")

    before = (built.folder / "popledger.duckdb").read_bytes()
    (data / "popledger.yml").write_text(settings + cluster.settings(timeout_seconds=1, **places))
    load = load_until("Starting Spark", "--full-refresh", cwd=tmp_path)
    wait_for(lambda: (cluster.folder / "master.log").read_text().count("Registered app") == 2)
    cluster.kill(cluster.master)
    said = load.communicate()[1]
    assert load.returncode == 2
    assert f"The Spark master {cluster.url} was lost" in said
    assert (built.folder / "popledger.duckdb").read_bytes() == before
    assert "does not answer" in popledger("build", "--data", data, "--engine", "spark", cwd=tmp_path).stderr


def test_local_mode_carries_on_from_duckdb_with_one_new_day(spark, simulated, tmp_path):
    data = shutil.copytree(simulated.data, tmp_path / "it's {data}")
    built = Built(shutil.copytree(simulated.folder, tmp_path / "warehouse"))
    (data / "cdr_events" / "simulated_2020-12-15.parquet").rename(data / "cdr_events" / "renamed [1].parquet")
    done = popledger("build", "--data", data, "--engine", "spark", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert "Processing 1 of 183 days" in done.stderr
    assert aggregates(built) == aggregates(simulated)


def test_operators_layouts_are_read_alike(spark, tmp_path):
    cases = Path(__file__).with_name("cases")
    data = shutil.copytree(cases / "skipped_files", tmp_path / "data")
    for name in ("pm", "date_and_time", "zone_names", "unread_times", "header_record", "parquet_keys"):
        [path] = (cases / name / "cdr_events").iterdir()
        shutil.copy(path, data / "cdr_events" / f"{name}{path.suffix}")
    (data / "popledger.yml").write_text("""
mobility: {min_subscriber_count: 0, max_unreadable_pct: 5}
files:
  date_and_time.csv: {columns: {event_time: [call_date, call_time]}, where: {cell_id: [C1, "it's $1"]}}
  header_record.csv: {header_row: 0, columns: {subscriber_id: 1, event_time: 2, cell_id: 3}}""")
    for engine in ("duckdb", "spark"):
        done = popledger("build", "--data", data, "--engine", engine, "--warehouse", tmp_path / engine)
        assert done.returncode == 0, done.stderr
    assert aggregates(Built(tmp_path / "spark")) == aggregates(Built(tmp_path / "duckdb"))


def test_spark_leaves_the_process_as_it_was_and_starts_again_after_a_failure(spark, monkeypatch, tmp_path):
    from popledger.call_records.spark_session import start_spark
    from popledger.intake.data_folder import read_folder
    from popledger.warehouse.folder import Warehouse

    def process_state():
        return dict(os.environ), Path.cwd(), signal.getsignal(signal.SIGINT)

    monkeypatch.setenv("DBT_TARGET", "the_callers_own")
    monkeypatch.setenv("DO_NOT_TRACK", "0")
    settings = read_folder(write_events(tmp_path / "data", EVENTS, CELLS)).settings
    warehouse = Warehouse(tmp_path / "warehouse")
    warehouse.create()
    before = process_state()

    with pytest.raises(ZeroDivisionError), start_spark(warehouse, settings):
        raise ZeroDivisionError
    assert process_state() == before

    with start_spark(warehouse, settings) as engine:
        assert (os.environ["DBT_TARGET"], os.environ["DO_NOT_TRACK"]) == ("the_callers_own", "0")
        assert len(engine.fetch("int_events__home_counts")) == 0
    assert process_state() == before


def test_what_is_missing_is_named(monkeypatch, tmp_path):
    from popledger.call_records.spark_session import start_spark
    from popledger.errors import InputError

    for found, message in [(None, r"popledger\[spark\]"), (True, "Install Java 17")]:
        monkeypatch.setattr(importlib.util, "find_spec", lambda _, found=found: found)
        monkeypatch.setenv("JAVA_HOME", str(tmp_path))
        with pytest.raises(InputError, match=message), start_spark(None, None):
            pass
