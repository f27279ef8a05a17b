"""Distances from the definition, for the checkers of pair distances."""

from collections.abc import Collection, Mapping
from typing import TypeAlias

from ..graph import GraphState

Lengths: TypeAlias = Mapping[int, int]
"""By node. A missing node is at distance ∞."""

NO_NODE = -1
"""Both ends of a pair that is not in use."""


def lengths_from(
    graph: GraphState, source: int, avoided: Collection[int] = (), hops: int | None = None
) -> Lengths:
    """The shortest walks of at most `hops` edges. With no limit, no cycle may be negative."""
    lengths = {} if source in avoided else {source: 0}
    latest = dict(lengths)
    for _ in range(graph.node_count if hops is None else hops):
        if not latest:
            break
        earlier, latest = latest, {}
        for node, length in earlier.items():
            for _, end, weight in graph.arcs[node]:
                if end not in avoided and (end not in lengths or length + weight < lengths[end]):
                    lengths[end] = latest[end] = length + weight
    return lengths


class Detours:
    """Shortest walks through single nodes."""

    def __init__(self, graph: GraphState) -> None:
        turned = {edge: (head, tail, weight) for edge, (tail, head, weight) in graph.edges.items()}
        self._graph = graph
        self._reverse = GraphState(graph.directed, graph.node_count, turned)

    def through(
        self,
        hub: int,
        pairs: Collection[tuple[int, int]],
        avoided: Collection[int] = (),
        hops: int | None = None,
    ) -> list[int | None]:
        """For each pair, the least length with at most `hops` edges on either side of the hub."""
        inward = lengths_from(self._reverse, hub, avoided, hops)
        outward = lengths_from(self._graph, hub, avoided, hops)
        return [inward[s] + outward[t] if s in inward and t in outward else None for s, t in pairs]


def true_distances(
    graph: GraphState, pairs: Collection[tuple[int, int]], avoided: Collection[int] = ()
) -> list[int | None]:
    sources = {source for source, _ in pairs} - {NO_NODE}
    lengths = {source: lengths_from(graph, source, avoided) for source in sources}
    return [None if s == NO_NODE else 0 if s == t else lengths[s].get(t) for s, t in pairs]


def exceeds(length: int | None, bound: int | None) -> bool:
    """None is ∞."""
    return bound is not None and (length is None or length > bound)
