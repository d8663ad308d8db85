"""What only programs written against a release need. The product does not use it.

`suppress` is imported from `methods.disclosure`. It stops subtraction, but not an attack with weights or bounds, so
loads protect small counts with `perturbation`.

Three options are also for such programs alone, but stay in the formulas that they are part of: `max_rounds` of
`raking.rake`, `k` of `log_quadratic.q5_for`, and `migrants` of `death_completeness.Counts`.
"""

from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from popledger.methods.arrays import Flags, Floats, Integers

# What hiding a figure costs the reader. A corridor costs between 1 and 2, rising with its size.
TOTAL_COST = 1e3
RESIDENTS_COST = 1e6


class Hidden(NamedTuple):
    """Which figures to hide."""

    corridors: Flags
    outflows: Flags  # by area, like the next two
    inflows: Flags
    net_flows: Flags


def suppress(origin: Integers, destination: Integers, counts: Floats, area_count: int, minimum: float) -> Hidden:
    """Return which of a month's flows to hide, so that none between zero and `minimum` shows or can be worked out.

    This is complementary suppression. Corridors add to outflows and to inflows, whose difference shows in the change of
    residents. Draw each of those figures as an edge and each sum as a node. Subtraction then gives away a hidden figure
    exactly when it lies on no cycle of hidden figures, so more are hidden until every small count lies on one.
    """
    area = np.arange(area_count)
    leaving, arriving, balance = area, area + area_count, area + 2 * area_count
    outside = np.full(area_count, 3 * area_count)
    tails = np.concatenate([leaving[origin], leaving, arriving, balance])
    heads = np.concatenate([arriving[destination], balance, balance, outside])
    outflows, inflows = (np.bincount(end, counts, area_count) for end in (origin, destination))
    sizes = np.concatenate([counts, outflows, inflows, np.full(area_count, np.inf)])
    costs = np.concatenate(
        [1 + counts / counts.max(initial=1), np.full(2 * area_count, TOTAL_COST), np.full(area_count, RESIDENTS_COST)]
    )
    is_hidden = (sizes > 0) & (sizes < minimum)

    def graph_of(is_included: Flags) -> "nx.Graph[int]":
        return nx.Graph([(int(tails[i]), int(heads[i]), {"figure": i}) for i in np.flatnonzero(is_included)])

    def cost(_tail: int, _head: int, edge: dict[str, Any]) -> float:
        return 0.0 if is_hidden[edge["figure"]] else float(costs[edge["figure"]])

    hidden_graph = graph_of(is_hidden)
    bridges: Any = nx.bridges(hidden_graph)
    exposed = sorted(hidden_graph[tail][head]["figure"] for tail, head in bridges)
    # A zero is no cover: a reader knows that flows are not negative.
    graph = graph_of(sizes > 0) if exposed else hidden_graph
    for figure in exposed:
        tail, head = int(tails[figure]), int(heads[figure])
        graph.remove_edge(tail, head)
        _, path = nx.bidirectional_dijkstra(graph, tail, head, weight=cost)
        is_hidden[[graph.edges[edge]["figure"] for edge in nx.utils.pairwise(path)]] = True
        graph.add_edge(tail, head, figure=figure)
    return Hidden(*np.split(is_hidden, len(counts) + area_count * np.arange(3)))
