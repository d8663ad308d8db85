"""Timing of whole commands. Figures are compared within one run, as ratios."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

ROUNDS = 3  # of a measurement whose median is taken
CENSUS = """
    select 'C2020' as census_id, 'A' || area as area_id, sex, if(age = 100, '100+', age::varchar) as age,
        round(400 * exp(-age / 35) * (1 + (age % 5 = 0)::int / 3) * (0.8 + hash(area, sex, age) % 400 / 1000))
            as person_count
    from range({count}) as areas (area), range(101) as ages (age), (values ('male'), ('female')) as sexes (sex)
    order by area, sex, ages.age"""


class Cost(NamedTuple):
    seconds: float
    peak_mb: float  # of the largest process


def python(*arguments: object, installed: Path | None = None) -> Cost:
    """`installed` is a folder with another version of popledger."""
    environment = os.environ | ({"PYTHONPATH": str(installed)} if installed else {})
    with tempfile.TemporaryFile("w+") as output:
        started = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, *map(str, arguments)], stdout=output, stderr=output, env=environment
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        if status:
            output.seek(0)
            raise SystemExit(output.read())
    return Cost(seconds, usage.ru_maxrss / 1024)


def popledger(*arguments: object, installed: Path | None = None) -> Cost:
    return python("-m", "popledger", *arguments, installed=installed)


def load(data: Path, *flags: str, installed: Path | None = None) -> Cost:
    """Load a data folder into a warehouse beside it, which a later call finds again."""
    return popledger("build", "--data", data, "--warehouse", _warehouse(data, installed), *flags, installed=installed)


def first_load(data: Path, installed: Path | None = None) -> Cost:
    shutil.rmtree(_warehouse(data, installed), ignore_errors=True)
    return load(data, installed=installed)


def _warehouse(data: Path, installed: Path | None) -> str:
    return f"{data} {'other warehouse' if installed else 'warehouse'}"


def show(what: str, seconds: float, unit: float, peak_mb: float | None = None) -> None:
    print(f"{what:<58}{seconds:8.1f} s{seconds / unit:8.2f} x" + (f"{peak_mb:8.0f} MB" if peak_mb else ""), flush=True)


@contextmanager
def scratch() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="popledger-benchmark-") as folder:
        yield Path(folder)


def simulate_census(folder: Path, area_count: int) -> Path:
    folder.mkdir()
    write_parquet(folder / "population.parquet", CENSUS.format(count=area_count))
    return folder


def write_parquet(path: Path, query: str) -> None:
    # In another process: a load would inherit this one's peak of memory.
    python("-c", f"import duckdb; duckdb.sql({query!r}).write_parquet({str(path)!r})")
