"""A load of about 50 million simulated events, against one read of them and against other engines."""

import argparse
import json
import os
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import product
from pathlib import Path
from statistics import median, median_low

import duckdb
from harness import ROUNDS, Cost, first_load, load, popledger, python, scratch, show
from other_engines import homes_in_postgres

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--rounds", type=int, default=ROUNDS, help="of the loads from Parquet and CSV")
parser.add_argument("--pandas", action="store_true")
parser.add_argument("--postgres", metavar="URL", help="a database in which to make temporary tables")
parser.add_argument("--csv", action="store_true")
parser.add_argument("--spark", action="store_true")
parser.add_argument("--tenfold", action="store_true", help="also 500 million events, which need 20 GB of disk")
options = parser.parse_args()

TENFOLD = {
    "subscribers": "select events.* replace (range || subscriber_id[2:] as subscriber_id) from {} as events, range(10)",
    "days": "select * replace (event_time + to_days(92 * {copy}) as event_time) from {}",
}


@contextmanager
def rewritten(data: Path, query: str, suffix: str, copy_count: int = 1) -> Iterator[Path]:
    """Yield a copy of a data folder, with each file of events passed through a query."""
    with scratch() as folder:
        other = shutil.copytree(data, folder / "data", ignore=shutil.ignore_patterns("*.parquet"))
        with duckdb.connect() as connection:
            for day, copy in product((data / "cdr_events").iterdir(), range(copy_count)):
                rows = query.format(f"'{day}'", copy=copy)
                connection.execute(f"copy ({rows}) to '{other}/cdr_events/{day.stem}_{copy}.{suffix}'")
        os.sync()  # or the writing would go on during the load
        yield other


def read_once(data: Path) -> tuple[float, int]:
    query = "select count(*), bit_xor(hash(subscriber_id, event_time, cell_id)) from read_parquet($1)"
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")
        started = time.perf_counter()
        [(row_count, _)] = connection.execute(query, [f"{data}/cdr_events/*.parquet"]).fetchall()
        return time.perf_counter() - started, row_count


def show_load_in_reads(what: str, events: Path, as_parquet: Path, small: Path) -> tuple[float, Cost, Cost]:
    """Each round has a unit and a fixed cost of its own, as a machine's speed drifts. Return their medians."""
    units, smalls, wholes, ratios = [], [], [], []
    for _ in range(options.rounds):
        readings = [read_once(as_parquet)[0] for _ in range(2)]
        smalls.append(first_load(small))
        wholes.append(first_load(events))
        units.append(median(readings + [read_once(as_parquet)[0] for _ in range(2)]))
        ratios.append((wholes[-1].seconds - smalls[-1].seconds) / units[-1])
    unit, fixed, whole = median(units), median_low(smalls), median_low(wholes)
    show(what, median(ratios) * unit, unit, max(cost.peak_mb for cost in wholes))
    print(f"  in each round: {', '.join(f'{ratio:.1f}' for ratio in ratios)} reads of about {unit:.1f} s", flush=True)
    return unit, fixed, whole


def home_count(data: Path) -> int:
    with duckdb.connect(f"{data} warehouse/popledger.duckdb", read_only=True) as connection:
        return connection.execute("select sum(subscriber_count) from marts.fct_cdr_homes").fetchall()[0][0]


def shuffled_bytes(folder: Path) -> int:
    events = (json.loads(line) for log in folder.rglob("*") if log.name.startswith("events_") for line in log.open())
    tasks = (event["Task Metrics"] for event in events if event["Event"] == "SparkListenerTaskEnd")
    return sum(task["Shuffle Write Metrics"]["Shuffle Bytes Written"] for task in tasks)


with scratch() as folder:
    small, data, areas = folder / "small", folder / "data", folder / "areas.csv"
    areas.write_text("area_id,person_count\n" + "".join(f"District {at},100000\n" for at in range(261)))
    for place, subscribers in ((small, 100), (data, 100_000)):
        popledger(
            "simulate", place, "--population", areas, "--months", 3, "--daily-events", 6, "--subscribers", subscribers
        )
    _, row_count = read_once(data)
    first_load(small)  # dbt's first parse would pass for a fixed cost, and flatter the first round
    unit, fixed, whole = show_load_in_reads("Our load, over the fixed cost", data, data, small)
    show(f"Reading {row_count:,} events once", unit, unit)
    show("The fixed cost: a load of a thousandth of them", fixed.seconds, unit, fixed.peak_mb)
    homes = home_count(data)

    day = max((data / "cdr_events").iterdir())
    day.rename(folder / "day")
    load(data)
    (folder / "day").rename(day)
    added = load(data)
    show("A whole load that adds one day", added.seconds, unit, added.peak_mb)
    show("A whole load of everything", whole.seconds, unit)

    if options.pandas:
        cost = python(Path(__file__).with_name("other_engines.py"), data, homes)
        show("The homes alone in pandas", cost.seconds, unit, cost.peak_mb)
    if options.postgres:
        seconds, share = homes_in_postgres(data, options.postgres)
        show(f"The homes alone in PostgreSQL, scaled up from {share:.0%}", seconds / share, unit)
    if options.csv:
        with rewritten(data, "select * from {}", "csv") as text:
            show_load_in_reads("Our load from CSV, over the fixed cost", text, data, small)
            assert home_count(text) == homes
    for what, query in TENFOLD.items() if options.tenfold else ():
        with rewritten(data, query, "parquet", copy_count=10 if what == "days" else 1) as large:
            seconds, large_count = min(read_once(large) for _ in range(2))
            show(f"Ten times the {what}: reading {large_count:,} events once", seconds, unit)
            cost = load(large)
            assert home_count(large) == 10 * homes or what == "days"
            show(
                f"Ten times the {what}: our load, over the fixed cost", cost.seconds - fixed.seconds, unit, cost.peak_mb
            )
    if options.spark:
        logs = folder / "logs"
        logs.mkdir()
        spark_fixed = load(small, "--engine", "spark", "--full-refresh")
        show("The fixed cost on Spark", spark_fixed.seconds, unit)
        config = {"spark.eventLog.enabled": "true", "spark.eventLog.compress": "false", "spark.eventLog.dir": str(logs)}
        with (data / "popledger.yml").open("a") as settings:
            settings.write(f"spark: {json.dumps({'config': config | {'spark.driver.memory': '6g'}})}\n")
        cost = load(data, "--engine", "spark", "--full-refresh")
        assert home_count(data) == homes
        show("Spark in local mode, over that", cost.seconds - spark_fixed.seconds, unit)
        stored = max(
            Path(f"{data} warehouse/private/call_records/stored").glob("last_events-*"),
            key=lambda path: path.stat().st_mtime,
        )
        stored_bytes = sum(path.stat().st_size for path in stored.rglob("*.parquet"))
        print(f"Bytes an event: {shuffled_bytes(logs) / row_count:.1f} shuffled, {stored_bytes / row_count:.1f} stored")
