"""Starts dbt's process, and keeps it for the next load of this program, which then need not import or parse."""

import json
import os
import subprocess
import sys
import time
import weakref
from contextlib import suppress
from pathlib import Path
from typing import Any

from popledger.load.dbt_worker import MOST_IDLE_SECONDS

# Well short of the time after which the process ends by itself.
KEPT_SECONDS = 0.9 * MOST_IDLE_SECONDS


class DbtProcess:
    def __init__(self, environment: dict[str, str], log: Path) -> None:
        with log.open("a") as errors:
            self.popen = subprocess.Popen(
                [sys.executable, "-P", "-m", "popledger.load.dbt_worker"],
                env=environment,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=errors,
                text=True,
            )
        self.started_with = _what_matters_of(environment)
        self.kept_at = 0.0
        # This is also called when the program ends.
        self.kill = weakref.finalize(self, _kill, self.popen, os.getpid())

    def send(self, do: str, **arguments: Any) -> None:
        with suppress(BrokenPipeError):
            print(json.dumps({"do": do, **arguments}), file=self.popen.stdin, flush=True)

    def next_answer(self) -> dict[str, Any] | None:
        """Return None if the process has ended."""
        assert self.popen.stdout
        line = self.popen.stdout.readline()
        return json.loads(line) if line else None


_kept: list[DbtProcess] = []


def keep_process(process: DbtProcess) -> None:
    """End the load's use of a process that has answered all it was asked, and keep it in place of any other."""
    process.send("end")
    if process.next_answer():
        process.kept_at = time.monotonic()
        _kept[:] = [process]


def keep_awake() -> None:
    """Tell the kept process that it is still wanted, before it would end by itself."""
    if _kept and time.monotonic() - _kept[0].kept_at > KEPT_SECONDS / 2:
        keep_process(_kept.pop())


def kept_process(environment: dict[str, str]) -> DbtProcess | None:
    """Take the kept process, if a new one would be just like it."""
    with suppress(IndexError):
        process = _kept.pop()
        is_fresh = time.monotonic() - process.kept_at < KEPT_SECONDS
        if is_fresh and process.started_with == _what_matters_of(environment) and process.popen.poll() is None:
            return process
        process.kill()
    return None


def _what_matters_of(environment: dict[str, str]) -> object:
    """Return all that a process depends on. A fork of this program must not share its pipes."""
    read = {name: value for name, value in environment.items() if name.startswith(("POPLEDGER_", "PYTHON", "TZ"))}
    return os.getpid(), read


def _kill(popen: "subprocess.Popen[str]", owner: int) -> None:
    if os.getpid() == owner:
        popen.kill()
        popen.communicate()
