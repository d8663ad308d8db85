"""Runs the dbt project. dbt starts at once in another process, and parses while this one reads and checks the input."""

import json
import os
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from popledger import progress
from popledger.errors import InputError
from popledger.extension.folder import Extension
from popledger.load.graph import Graph, Node
from popledger.load.parse_cache import keep_parse, restore_parse
from popledger.project import DBT_PROJECT, NO_TELEMETRY
from popledger.warehouse.folder import DATABASE, PRIVATE_DATABASE

VARIABLES: dict[str, Any] = {"inputs": "files"}


class BuildError(InputError):
    """A model could not be built."""


@dataclass
class Dbt:
    process: "subprocess.Popen[str]"
    log: Path
    extension: Extension | None = None
    # Until then it may still be writing its parse.
    has_answered: bool = False

    def create_event_views(self) -> None:
        self.run("run", "--select", "tag:events", "--no-write-json", is_counted=False)

    def build(self, names: set[str], is_large: bool, empty_marts: set[str] | None = None) -> None:
        """Build these models and seeds. dbt_project.yml describes the variables."""
        variables = VARIABLES | {"is_large": is_large}
        if empty_marts is not None:
            variables |= {"empty_marts": sorted(empty_marts)}
        if names:
            # dbt takes longer over each name that it is given.
            others = {*self.graph.nodes, *(node.name for node in self.extension_nodes)} - names
            selection = ["--select", *sorted(names)] if len(names) <= len(others) else ["--exclude", *sorted(others)]
            no_tests = ["--resource-types", "model", "seed"]
            self.run("build", *selection, *no_tests, "--vars", json.dumps(variables), "--no-write-json")

    def build_extension(self) -> None:
        names = sorted(node.name for node in self.extension_nodes)
        self.run("build", "--select", *names, "--resource-types", "model", "seed", "--no-write-json")

    @cached_property
    def graph(self) -> Graph:
        return Graph(Node(**fields) for fields in self._described["ours"])

    @property
    def extension_nodes(self) -> list[Node]:
        return [Node(**fields) for fields in self._described["extension"]]

    @property
    def extension_tests(self) -> list[str]:
        """Return dbt's selector of them, if there are any."""
        return sorted({fields["name"] for fields in self._described["test"]})

    @cached_property
    def _described(self) -> dict[str, list[dict[str, Any]]]:
        by_kind = defaultdict(list)
        for fields in self.run("graph"):
            by_kind[fields.pop("kind")].append(fields)
        return by_kind

    def stop(self) -> None:
        """Give its memory back, and any file that it holds."""
        self.process.kill()
        self.process.wait()

    def run(self, *command: str, is_counted: bool = True) -> list[dict[str, Any]]:
        """Run one dbt command, and return the name, status and message of each node."""
        assert self.process.stdin
        assert self.process.stdout
        with suppress(BrokenPipeError):
            print(json.dumps(command), file=self.process.stdin, flush=True)
        for line in self.process.stdout:
            answer = json.loads(line)
            if "done" in answer:
                if is_counted:
                    progress.count("models", answer["done"], answer["total"])
                continue
            errors = [node for node in answer["nodes"] if node.get("status") == "error"]
            if self.extension and errors and not errors[0]["is_ours"]:
                raise BuildError(f"{self.extension.folder / errors[0]['path']}: {_cause(errors[0]['message'])}")
            if self.extension and answer["crash"] and not errors:
                raise BuildError(f"In {self.extension.folder}: {' '.join(answer['crash'].split())}")
            if errors or answer["crash"]:
                raise _explained([*(node["message"] for node in errors), answer["crash"] or ""])
            self.has_answered = True
            return list(answer["nodes"])
        status = self.process.wait()
        cause = ", as when memory runs out" if status < 0 else ""
        raise BuildError(f"dbt stopped with status {status}{cause}. See {self.log}.")


@contextmanager
def start_dbt(
    databases: Path, target: Path, may_share_parse: bool = True, extension: Extension | None = None
) -> Iterator[Dbt]:
    """Start dbt on the two files in the folder `databases`. Its own files go to `target`."""
    target.mkdir(exist_ok=True)
    is_parsed = restore_parse(target, may_share_parse, is_extended=bool(extension))
    arguments = {
        "--project-dir": DBT_PROJECT,
        "--profiles-dir": DBT_PROJECT / "profiles",
        "--target-path": target.resolve(),
        "--log-path": target.resolve(),
        "--log-level": "none",
        "--log-level-file": "none",
        "--vars": json.dumps(VARIABLES),
    }
    # A user's own dbt settings are for their own projects. Bare file names keep odd paths out of SQL and Jinja.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    environment |= NO_TELEMETRY | {"POPLEDGER_DATABASE": DATABASE, "POPLEDGER_PRIVATE_DATABASE": PRIVATE_DATABASE}
    if extension:
        extension.install(target / "packages")
        environment["POPLEDGER_PACKAGES"] = str((target / "packages").resolve())
    command = [sys.executable, "-P", "-m", "popledger.load.dbt_worker"]
    log = target / "errors.log"
    with log.open("w") as errors:
        process = subprocess.Popen(
            [*command, *(str(part) for pair in arguments.items() for part in pair)],
            cwd=databases,
            env=environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=errors,
            text=True,
        )
    dbt = Dbt(process, log, extension)
    try:
        yield dbt
    finally:
        if dbt.has_answered and (extension or not is_parsed):
            keep_parse(target, is_extended=bool(extension))
        process.kill()
        process.communicate()


def _explained(messages: list[str]) -> InputError:
    """Prefer what a model said to the user, by InputError or the macro `refuse`, over dbt's account of it."""
    for message in messages:
        if match := re.search(r"(?:popledger\.errors\.InputError|Input Error: Refused): (.*)", message):
            return InputError(match[1])
    return BuildError(f"The build stopped. {messages[0].strip().splitlines()[0]}: {_cause(messages[0])}")


def _cause(message: str) -> str:
    first, *rest = filter(None, map(str.strip, message.splitlines()))
    return rest[-1] if "Python model failed" in message else " ".join(rest[:2]) or first
