"""Cycles from the definition: φ is the least w(u, v) + δ(v, u) over the edges."""

import math
from collections.abc import Hashable, Iterable, Iterator
from itertools import pairwise
from typing import Any, TypeAlias

import networkx as nx

from dyncycle_spec import Cycle, Edge, InputError, NegativeCycleError, Node, NotPlanarError, Number

from .._structure import Exact, Name, Structure, exact

Walk: TypeAlias = list[Name]


class CycleStructure(Structure[Node]):
    _memo: tuple[dict[Name, Exact], Walk | None] | None = None

    def _lightest(self) -> Walk | None:
        """A lightest cycle, or a negative one if there is any."""
        if self._memo is None or self._memo[0] != self._edges:
            self._memo = dict(self._edges), min(self._closed(), key=self._length, default=None)
        return self._memo[1]

    def _closed(self) -> Iterator[Walk]:
        """For each edge in turn, the lightest cycle that it closes with the edges before it.

        Every cycle has a last edge. Stopping at the first negative cycle keeps distances defined.
        """
        graph = self._simple_graph([])
        for name in self._edges:
            path = self._shortest(graph, name[1], name[0])
            if path is not None:
                yield [name, *path]
                if self._length([name, *path]) < 0:
                    return
            self._include(graph, name)

    def _simple_graph(self, names: Iterable[Name]) -> Any:
        graph: Any = nx.DiGraph() if self._directed else nx.Graph()
        graph.add_nodes_from((node, {}) for node in self._nodes)
        for name in names:
            self._include(graph, name)
        return graph

    def _include(self, graph: Any, name: Name) -> None:
        """Of parallel edges, a shortest path needs only the lightest."""
        u, v, key = name
        if not graph.has_edge(u, v) or self._edges[name] < graph[u][v]["weight"]:
            graph.add_edge(u, v, weight=self._edges[name], key=key)

    def _shortest(self, graph: Any, source: Node, target: Node) -> Walk | None:
        if source == target:
            return []
        try:
            nodes = nx.bellman_ford_path(graph, source, target)
        except nx.NetworkXNoPath:
            return None
        return [(u, v, graph[u][v]["key"]) for u, v in pairwise(nodes)]

    def _length(self, walk: Walk) -> Exact:
        return sum(self._edges[self._name(*name)] for name in walk)

    def _phi(self) -> Exact | float:
        walk = self._lightest()
        if walk is None:
            return math.inf
        return -math.inf if self._length(walk) < 0 else self._length(walk)

    def _edges_of(self, walk: Walk) -> list[Edge[Node]]:
        return [Edge(u, v, self._number(self._length([(u, v, key)])), key) for u, v, key in walk]

    def _cycle(self, walk: Walk) -> Cycle[Node]:
        weight = self._number(self._length(walk))
        return Cycle([name[0] for name in walk], self._edges_of(walk), weight)

    def _cycle_below(self, bound: Exact | float) -> Cycle[Node] | None:
        walk = self._lightest()
        return self._cycle(walk) if walk is not None and self._length(walk) < bound else None

    def _refuse_negative_cycle(self) -> None:
        cycle = self._cycle_below(0)
        if cycle is not None:
            raise NegativeCycleError("the graph has a negative cycle", cycle)

    def _require_planar(self) -> None:
        if not nx.is_planar(self._simple_graph(self._edges)):
            raise NotPlanarError("the graph is not planar")


class MinCycle(CycleStructure[Node]):
    """Always exact, which is within any ε and the same for every method."""

    def __init__(
        self,
        graph: Any = None,
        *,
        epsilon: Any = 0,
        method: str = "auto",
        cycle_range: Any = None,
        seed: Any = None,
        failure_probability: Any = None,
        memory_limit: Any = None,
        **options: Any,
    ) -> None:
        if exact(epsilon) < 0:
            raise InputError("epsilon must be at least 0")
        super().__init__(graph, **options)
        if method == "planar":
            self._require_planar()

    def weight(self) -> Number:
        phi = self._phi()
        return phi if isinstance(phi, float) else self._number(phi)

    def cycle(self) -> Cycle[Node] | None:
        return self._cycle_below(math.inf)

    def cycle_through(self, v: Node) -> Cycle[Node] | None:
        self._require_node(v)
        self._refuse_negative_cycle()
        walk = min(self._through(v), key=self._length, default=None)
        return None if walk is None else self._cycle(walk)

    def _through(self, v: Node) -> Iterator[Walk]:
        for name in self._edges:
            source, target, key = name
            if source == v or (target == v and not self._directed):
                other = target if source == v else source
                rest = self._simple_graph(edge for edge in self._edges if edge != name)
                path = self._shortest(rest, other, v)
                if path is not None:
                    yield [(v, other, key), *path]


class ThresholdCycle(CycleStructure[Node]):
    def __init__(
        self, graph: Any = None, *, threshold: Any, method: str = "auto", **options: Any
    ) -> None:
        self._threshold = math.inf if threshold == math.inf else exact(threshold)
        if self._threshold < 0:
            raise InputError("the threshold must be at least 0")
        super().__init__(graph, **options)
        if method == "planar":
            self._require_planar()

    def below(self) -> bool:
        return self._phi() < self._threshold

    def cycle(self) -> Cycle[Node] | None:
        return self._cycle_below(self._threshold)


class NegativeCycle(CycleStructure[Node]):
    def __init__(self, graph: Any = None, *, method: str = "auto", **options: Any) -> None:
        super().__init__(graph, **options)

    def exists(self) -> bool:
        return self._phi() < 0

    def cycle(self) -> Cycle[Node] | None:
        return self._cycle_below(0)

    def prices(self, *, exact: bool = False) -> dict[Node, Number]:
        """Distances from a new node that has an edge of weight 0 to every other."""
        self._refuse_negative_cycle()
        graph, origin = self._simple_graph(self._edges).to_directed(), object()
        graph.add_node(origin)
        graph.add_weighted_edges_from((origin, node, 0) for node in self._nodes)
        distances: Any = nx.single_source_bellman_ford_path_length(graph, origin)
        return {node: self._number(distances[node], exact) for node in self._nodes}

    def try_add_edge(
        self, u: Node, v: Node, weight: Any, *, key: Hashable = 0
    ) -> Cycle[Node] | None:
        try:
            with self._all_or_nothing():
                self.add_edge(u, v, weight, key=key)
                self._refuse_negative_cycle()
        except NegativeCycleError as refusal:
            return refusal.cycle
        return None


def minimum_weight_cycle(graph: Any, **options: Any) -> Cycle[Any] | None:
    return MinCycle[Any](graph, **options).cycle()


def find_negative_cycle(graph: Any, **options: Any) -> Cycle[Any] | None:
    return NegativeCycle[Any](graph, **options).cycle()
