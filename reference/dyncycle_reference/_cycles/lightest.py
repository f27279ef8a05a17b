"""Cycles from the definition: φ is the least w(u, v) + δ(v, u) over the edges."""

import math
import numbers
from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from itertools import pairwise
from typing import Any, TypeAlias

import networkx as nx

from dyncycle_spec import (
    ConcurrentUseError,
    Cycle,
    Edge,
    InputError,
    InputTypeError,
    NegativeCycleError,
    Node,
    NotFoundError,
    Number,
)

from .._planarity import require_planar
from .._structure import Exact, Name, Structure, exact, is_infinite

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
        require_planar(self.edges())


def whole_number(count: Any, least: int) -> int:
    if isinstance(count, bool) or not isinstance(count, numbers.Integral):
        raise InputTypeError(f"{count!r} is not a whole number")
    if int(count) < least:
        raise InputError(f"{count} is below {least}")
    return int(count)


class MinCycle(CycleStructure[Node]):
    """Always exact, which is within any ε and the same for every method."""

    _updates = 0
    # Pickles from before the options on lengths lack these.
    _least, _most, _is_short, _is_plain = 1, math.inf, False, True

    def __init__(
        self,
        graph: Any = None,
        *,
        max_edges: int | None = None,
        min_edges: int | None = 1,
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
        self._least = 1 if min_edges is None else whole_number(min_edges, 1)
        self._most = math.inf if max_edges is None else whole_number(max_edges, self._least)
        self._is_short = max_edges is not None
        self._is_plain = self._least == 1 and not self._is_short
        if self._least > 3 and not self._is_short:
            raise InputError("min_edges above 3 needs max_edges")
        if method != "auto" and not self._is_plain:
            raise InputError("the paper's methods take neither min_edges nor max_edges")
        super().__init__(graph, **options)
        if method == "planar":
            self._require_planar()

    def weight(self) -> Number:
        walk = self._answer()
        if walk is None:
            return math.inf
        length = self._length(walk)
        return -math.inf if length < 0 and not self._is_short else self._number(length)

    def cycle(self) -> Cycle[Node] | None:
        walk = self._answer()
        return None if walk is None else self._cycle(walk)

    def cycle_through(self, v: Node) -> Cycle[Node] | None:
        self._require_node(v)
        if not self._is_short:
            self._refuse_negative_cycle()
        walks = self._through(v) if self._is_plain else self._walks([v])
        walk = min(walks, key=self._length, default=None)
        return None if walk is None else self._cycle(walk)

    def cycles(
        self, *, below: Any = math.inf, through: Node | None = None, through_edge: Any = None
    ) -> Iterator[Cycle[Node]]:
        """All are found at once, and sorted."""
        bound = math.inf if is_infinite(below) else below if below == -math.inf else exact(below)
        if through is not None:
            self._require_node(through)
        walks = list(self._walks(self.nodes() if through is None else [through]))
        if through_edge is not None:
            u, v, *rest = through_edge
            edge = self._name(u, v, rest[-1] if rest else 0)
            if edge not in self._edges:
                raise NotFoundError(f"there is no edge {edge!r}")
            walks = [walk for walk in walks if edge in {self._name(*name) for name in walk}]
        if not self._is_short:
            self._refuse_negative_cycle()
        light = sorted((walk for walk in walks if self._length(walk) < bound), key=self._length)
        return self._until_updated([self._cycle(walk) for walk in light], self._updates)

    def _until_updated(self, items: list[Any], updates: int) -> Iterator[Any]:
        for item in [*items, None]:
            if self._updates != updates:
                raise ConcurrentUseError("the graph changed during iteration")
            if item is not None:
                yield item

    @contextmanager
    def _all_or_nothing(self) -> Iterator[None]:
        with super()._all_or_nothing():
            yield
        self._updates += 1

    def pop(self) -> None:
        super().pop()
        self._updates += 1

    def _answer(self) -> Walk | None:
        if self._is_plain or (not self._is_short and self._phi() < 0):
            return self._lightest()
        return min(self._walks(self.nodes()), key=self._length, default=None)

    def _walks(self, starts: list[Node]) -> Iterator[Walk]:
        """Every cycle that counts and passes one of the nodes, from the first that it passes."""
        leaving: dict[Node, list[Name]] = {node: [] for node in self._nodes}
        for u, v, key in self._edges:
            leaving[u].append((u, v, key))
            if not self._directed and u != v:
                leaving[v].append((v, u, key))
        seen: set[frozenset[Name]] = set()
        for index, start in enumerate(starts):
            paths = [[name] for name in leaving[start]]
            while paths:
                walk = paths.pop()
                end = walk[-1][1]
                if end == start:
                    edges = frozenset(self._name(*name) for name in walk)
                    if len(edges) == len(walk) >= self._least and edges not in seen:
                        seen.add(edges)
                        yield walk
                elif len(walk) < self._most and end not in starts[:index]:
                    if all(end != name[0] for name in walk):
                        paths += ([*walk, name] for name in leaving[end])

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
