"""The dbt project as a graph, and which of its nodes a load needs."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Node:
    """A model or a seed. Among its parents, a source is `source:` and its table's name."""

    name: str
    parents: list[str]
    # Under `models/`, as `marts/census`.
    folder: str
    is_mart: bool
    # Of an extension's nodes: the file, and the table that it builds.
    path: str = ""
    relation: str = ""


class Graph:
    def __init__(self, nodes: Iterable[Node]) -> None:
        self.nodes = {node.name: node for node in nodes}
        self._parents = {name: node.parents for name, node in self.nodes.items()}
        self._children: dict[str, list[str]] = defaultdict(list)
        for name, parents in self._parents.items():
            for parent in parents:
                self._children[parent].append(name)

    def marts_in(self, folders: set[str]) -> set[str]:
        return {name for name, node in self.nodes.items() if node.is_mart and node.folder in folders}

    def needed_without(self, empty_marts: set[str]) -> set[str]:
        """Return the other marts, and all that they rest on."""
        marts = {name for name, node in self.nodes.items() if node.is_mart}
        return self.above(marts - empty_marts, avoided=empty_marts) & set(self.nodes)

    def above(self, starts: Iterable[str], avoided: Iterable[str] = ()) -> set[str]:
        return _reached(self._parents, starts, avoided)

    def below(self, starts: Iterable[str], avoided: Iterable[str] = ()) -> set[str]:
        return _reached(self._children, starts, avoided)


def _reached(links: Mapping[str, list[str]], starts: Iterable[str], avoided: Iterable[str]) -> set[str]:
    """Return the starts and what they lead to, never by way of the avoided nodes."""
    barred = set(avoided)
    reached: set[str] = set()
    waiting = set(starts) - barred
    while waiting:
        reached |= waiting
        waiting = {each for name in waiting for each in links.get(name, [])} - reached - barred
    return reached
