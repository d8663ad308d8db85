"""dbt in a process of its own. It parses the project once, and then serves one load after another.

Requests and answers are lines of JSON. A load sends `begin`, any number of `graph` and `command`, and `end`. The
process ends with its standard input or its parent, or when no load has begun for a while.
"""

import gc
import json
import os
import pickle
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import takewhile
from pathlib import Path
from typing import Any

from popledger.load.dbt_compile_once import compile_each_model_once
from popledger.load.manifest import describe_nodes, describe_result, is_of_a_node

# It holds some 200 MB, which a notebook that loads once should get back.
MOST_IDLE_SECONDS = 600
# dbt takes 30 ms over each name that it is given to select, and no time over a tag.
CHOSEN_TAG = "popledger_chosen"
Answer = dict[str, Any]


class Worker:
    def __init__(self, answer: Callable[[Answer], None]) -> None:
        self.answer = answer
        self.idle_since: float | None = None
        self.shared_arguments: list[str] = []
        self.parsed: Any = None
        # dbt writes what it compiles into the nodes of its manifest, so each command gets a copy of them.
        self.pickled_nodes = b""

    def begin(self, folder: str, log: str, arguments: list[str]) -> None:
        """Turn to a load's folder. This gives no answer, so that the load can read its files meanwhile."""
        self.idle_since, self.shared_arguments = None, arguments
        os.chdir(folder)
        _print_to(log)
        if self.parsed is None:
            self._parse()

    def end(self) -> None:
        """Let go of the load's folder, which Windows could not otherwise delete."""
        os.chdir(Path(sys.executable).anchor)
        _print_to(os.devnull)
        self.idle_since = time.monotonic()
        self.answer({"crash": None, "nodes": []})
        gc.collect()

    def graph(self) -> None:
        if self.parsed.success:
            self.answer({"crash": None, "nodes": describe_nodes(self.parsed.result)})
        else:
            self._answer_with(self.parsed)

    def command(self, words: list[str], chosen: list[str] | None = None) -> None:
        """Run one dbt command, on the `chosen` models and seeds if there are any."""
        from dbt.adapters.duckdb.connections import DuckDBConnectionManager
        from dbt.cli.main import dbtRunner

        if not self.parsed.success:
            self._answer_with(self.parsed)
            return
        manifest = self.parsed.result
        manifest.nodes = pickle.loads(self.pickled_nodes)
        if chosen:
            # dbt would link every test into its graph, though none is run.
            manifest.nodes = {key: node for key, node in manifest.nodes.items() if node.resource_type != "test"}
            for node in manifest.nodes.values():
                if node.name in chosen and node.resource_type in ("model", "seed"):
                    node.tags = [*node.tags, CHOSEN_TAG]
            words = [*words, "--select", f"tag:{CHOSEN_TAG}", "--indirect-selection", "empty"]
        # A command's own flags come last, and so win.
        verbs = list(takewhile(lambda word: not word.startswith("-"), words))
        arguments = [*verbs, *self.shared_arguments, *words[len(verbs) :]]
        with _behaviour_flags_put_back():
            outcome = dbtRunner(None if verbs == ["parse"] else manifest, [self._count]).invoke(arguments)
        # dbt leaves its connection open, which would keep the load from opening the files.
        DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
        self._answer_with(outcome)

    def _parse(self) -> None:
        # What is imported and parsed lives as long as the process, so the collector need not keep walking it.
        gc.disable()
        from dbt.cli.main import dbtRunner

        compile_each_model_once()
        self.parsed = dbtRunner().invoke(["parse", "--no-write-json", *self.shared_arguments])
        self.pickled_nodes = pickle.dumps(self.parsed.result.nodes if self.parsed.success else {})
        # The Python models need these, and the load is still checking its input.
        import popledger.model_bodies.frames  # noqa: F401

        gc.freeze()
        gc.set_threshold(100_000)
        gc.enable()

    def _count(self, event: Any) -> None:
        if event.info.name in ("LogModelResult", "LogSeedResult"):
            self.answer({"done": event.data.index, "total": event.data.total})

    def _answer_with(self, outcome: Any) -> None:
        results = [describe_result(each) for each in getattr(outcome.result, "results", []) if is_of_a_node(each)]
        self.answer({"crash": str(outcome.exception) if outcome.exception else None, "nodes": results})


def main() -> None:
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "w", buffering=1)
    worker = Worker(lambda answer: print(json.dumps(answer), file=answers))
    threading.Thread(target=_end_when_unwanted, args=[worker, os.getppid()], daemon=True).start()
    # On Windows, a thread that waits for a pipe keeps another from importing numpy (numpy issue 24290).
    for request in map(json.loads, sys.stdin):
        getattr(worker, request.pop("do"))(**request)


@contextmanager
def _behaviour_flags_put_back() -> Iterator[None]:
    """Each command adds the adapter's flags to a list that all share, and takes 10 ms over every entry of it."""
    from dbt.adapters.base import impl

    flags = getattr(impl, "DEFAULT_BASE_BEHAVIOR_FLAGS", [])
    count = len(flags)
    yield
    del flags[count:]


def _print_to(path: str) -> None:
    with Path(path).open("a") as file:
        for stream in (sys.stdout, sys.stderr):
            stream.flush()
            os.dup2(file.fileno(), stream.fileno())


def _end_when_unwanted(worker: Worker, parent: int) -> None:
    """Do not finish a long command for a load that was killed. Windows gives no such sign, and does finish it."""
    while os.getppid() == parent:
        idle_since = worker.idle_since
        if idle_since and time.monotonic() - idle_since > MOST_IDLE_SECONDS:
            break
        time.sleep(0.1)
    os._exit(0)


if __name__ == "__main__":
    main()
