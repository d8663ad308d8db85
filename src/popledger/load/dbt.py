"""Runs the dbt project. dbt starts at once in another process, and parses while this one reads and checks the input."""

import json
import os
import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from popledger import progress
from popledger.errors import InputError
from popledger.extension.folder import Extension
from popledger.load.dbt_process import DbtProcess, keep_process, kept_process
from popledger.load.graph import Graph, Node
from popledger.load.parse_cache import keep_parse, restore_parse
from popledger.project import DBT_PROJECT, NO_TELEMETRY
from popledger.warehouse.folder import DATABASE, PRIVATE_DATABASE

VARIABLES: dict[str, Any] = {"inputs": "files"}


class BuildError(InputError):
    """A model could not be built."""


@dataclass
class Dbt:
    process: DbtProcess
    log: Path
    extension: Extension | None = None
    # Until then it may still be writing its parse.
    has_parsed: bool = False
    is_running_a_command: bool = False

    def create_event_views(self) -> None:
        self.run("run", "--select", "tag:events", "--no-write-json", is_counted=False)

    def build(self, names: set[str], is_large: bool, empty_marts: set[str] | None = None) -> None:
        """Build these models and seeds. dbt_project.yml describes the variables."""
        variables = VARIABLES | {"is_large": is_large}
        if empty_marts is not None:
            variables |= {"empty_marts": sorted(empty_marts)}
        if names:
            self._build(names, "--vars", json.dumps(variables))

    def build_extension(self) -> None:
        if self.extension_nodes:
            self._build({node.name for node in self.extension_nodes})

    def _build(self, names: set[str], *flags: str) -> None:
        words = ["build", "--resource-types", "model", "seed", "--no-write-json", *flags]
        self._ask("command", words=words, chosen=sorted(names))

    @cached_property
    def graph(self) -> Graph:
        return Graph(Node(**fields) for fields in self._described["ours"])

    @property
    def extension_nodes(self) -> list[Node]:
        return [Node(**fields) for fields in self._described["extension"]]

    @property
    def extension_tests(self) -> list[str]:
        """Return dbt's selector of the extension's tests, if it has any."""
        return sorted({fields["name"] for fields in self._described["test"]})

    @cached_property
    def _described(self) -> dict[str, list[dict[str, Any]]]:
        by_kind = defaultdict(list)
        for fields in self._ask("graph"):
            by_kind[fields.pop("kind")].append(fields)
        return by_kind

    def stop(self) -> None:
        """End its process, which gives its memory back."""
        self.process.kill()

    def run(self, *command: str, is_counted: bool = True) -> list[dict[str, Any]]:
        """Run one dbt command, and return the name, status and message of each node."""
        return self._ask("command", is_counted, words=command)

    def _ask(self, request: str, is_counted: bool = True, **arguments: Any) -> list[dict[str, Any]]:
        self.is_running_a_command = True
        self.process.send(request, **arguments)
        while answer := self.process.next_answer():
            if "nodes" in answer:
                self.is_running_a_command = False
                self._raise_any_error(answer["nodes"], answer["crash"])
                self.has_parsed = True
                return list(answer["nodes"])
            if is_counted:
                progress.count("models", answer["done"], answer["total"])
        status = self.process.popen.wait()
        cause = ", as when memory runs out" if status < 0 else ""
        raise BuildError(f"dbt stopped with status {status}{cause}. See {self.log}.")

    def _raise_any_error(self, nodes: list[dict[str, Any]], crash: str | None) -> None:
        errors = [node for node in nodes if node.get("status") == "error"]
        if self.extension and errors and not errors[0]["is_ours"]:
            raise BuildError(f"{self.extension.folder / errors[0]['path']}: {_cause(errors[0]['message'])}")
        if self.extension and crash and not errors:
            raise BuildError(f"In {self.extension.folder}: {' '.join(crash.split())}")
        if errors or crash:
            raise _explained([*(node["message"] for node in errors), crash or ""])


@contextmanager
def start_dbt(
    databases: Path, target: Path, may_share_parse: bool = True, extension: Extension | None = None
) -> Iterator[Dbt]:
    """Start dbt on the two files in the folder `databases`. Its own files go to `target`."""
    target.mkdir(exist_ok=True)
    # A user's own dbt settings are for their own projects. Bare file names keep odd paths out of SQL and Jinja.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    environment |= NO_TELEMETRY | {"POPLEDGER_DATABASE": DATABASE, "POPLEDGER_PRIVATE_DATABASE": PRIVATE_DATABASE}
    if extension:
        extension.install(target / "packages")
        environment["POPLEDGER_PACKAGES"] = str((target / "packages").resolve())
        # A process serves another load only if it parsed the same extension, whose models may read any variable.
        environment["POPLEDGER_EXTENSION"] = extension.digest_with(environment)
    warm = kept_process(environment) if may_share_parse else None
    is_parse_kept = bool(warm) or restore_parse(target, may_share_parse, is_extended=bool(extension))
    log = (target / "errors.log").resolve()
    log.write_text("")
    dbt = Dbt(warm or DbtProcess(environment, log), log, extension, has_parsed=bool(warm))
    dbt.process.send("begin", folder=str(databases.resolve()), log=str(log), arguments=_shared_arguments(target))
    try:
        yield dbt
    finally:
        if dbt.has_parsed and not warm and (extension or not is_parse_kept):
            keep_parse(target, is_extended=bool(extension))
        # An extension's Python may have done anything to the process.
        is_untouched = not (extension and extension.has_python())
        if dbt.has_parsed and dbt.process.kill.alive and not dbt.is_running_a_command and is_untouched:
            keep_process(dbt.process)
        else:
            dbt.stop()


def _shared_arguments(target: Path) -> list[str]:
    arguments = {
        "--project-dir": DBT_PROJECT,
        "--profiles-dir": DBT_PROJECT / "profiles",
        "--target-path": target.resolve(),
        "--log-path": target.resolve(),
        "--log-level": "none",
        "--log-level-file": "none",
        "--vars": json.dumps(VARIABLES),
    }
    return [str(part) for pair in arguments.items() for part in pair]


def _explained(messages: list[str]) -> InputError:
    """Prefer what a model said to the user, by InputError or the macro `refuse`, over dbt's account of it."""
    for message in messages:
        if match := re.search(r"(?:popledger\.errors\.InputError|Input Error: Refused): (.*)", message):
            return InputError(match[1])
    return BuildError(f"The build stopped. {messages[0].strip().splitlines()[0]}: {_cause(messages[0])}")


def _cause(message: str) -> str:
    first, *rest = filter(None, map(str.strip, message.splitlines()))
    return rest[-1] if "Python model failed" in message else " ".join(rest[:2]) or first
