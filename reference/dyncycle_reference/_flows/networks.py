"""Cuts and flows by networkx's maximum flow, on exact numbers.

No embedding is kept: an update is refused exactly if the graph would not be planar. So drawings,
corners and the options that choose an algorithm are accepted and ignored, and answers are exact.
"""

import math
from collections.abc import Hashable, Iterable
from itertools import pairwise
from typing import Any, TypeAlias

import networkx as nx

from dyncycle_spec import Cut, Edge, InputError, InputTypeError, Node, Number

from .._planarity import require_planar
from .._structure import Exact, Structure, exact, is_infinite

_Arc: TypeAlias = tuple[Any, Any, Hashable, Exact]
_SOURCE, _SINK = object(), object()


class _Network(Structure[Node]):
    _KEEPS_INFINITY = True

    def __init__(
        self,
        graph: Any = None,
        *,
        capacity_range: Any = None,
        weight: str | None = "capacity",
        resolution: Any = None,
        check: bool = False,
    ) -> None:
        # A row of the first graph that a later one replaces is no capacity.
        self._range: Any = None
        super().__init__(graph, weight=weight, resolution=resolution, check=check)
        self._range = capacity_range
        for capacity in self._edges.values():
            self._require_in_range(capacity)

    def _take(self, weight: Any) -> Exact:
        if not is_infinite(weight) and exact(weight) < 0:
            raise InputError("a capacity cannot be negative")
        value: Any = math.inf if is_infinite(weight) else super()._take(weight)
        self._require_in_range(value)
        return value  # type: ignore[no-any-return]

    def _require_in_range(self, value: Exact) -> None:
        if self._range and value and not exact(self._range[0]) <= value <= exact(self._range[1]):
            raise InputError("the capacity lies outside capacity_range")

    def _arcs(self) -> list[_Arc]:
        """An undirected edge is an arc each way."""
        arcs = [(u, v, key, capacity) for (u, v, key), capacity in self._edges.items()]
        return arcs + [(v, u, key, c) for u, v, key, c in arcs if not self._directed and u != v]

    def _open_arcs(self) -> list[_Arc]:
        return self._arcs()

    def _plenty(self) -> Exact:
        """More than any finite cut."""
        return 1 + sum(arc[3] for arc in self._arcs() if arc[3] != math.inf)

    def _merged(self, arcs: list[_Arc], nodes: Iterable[Any]) -> Any:
        graph: Any = nx.DiGraph()
        graph.add_nodes_from((node, {}) for node in nodes)
        plenty = self._plenty()
        for u, v, _, capacity in arcs:
            if u != v:
                earlier = graph[u][v]["capacity"] if graph.has_edge(u, v) else 0
                graph.add_edge(u, v, capacity=earlier + min(capacity, plenty))
        return graph

    def _cut(self, side: set[Node]) -> Cut[Node]:
        arcs = [arc for arc in self._open_arcs() if arc[0] in side and arc[1] not in side]
        edges = [Edge(u, v, self._number(capacity), key) for u, v, key, capacity in arcs]
        capacities = [arc[3] for arc in arcs]
        value = math.inf if math.inf in capacities else self._number(sum(capacities))
        return Cut(side, edges, value)


class MinCut(_Network[Node]):
    def value(self) -> Number:
        cut = self.cut()
        return math.inf if cut is None else cut.value

    def cut(self) -> Cut[Node] | None:
        """Going round all the nodes, some step leaves the best cut's side."""
        graph, nodes = self._merged(self._arcs(), self._nodes), list(self._nodes)
        if len(nodes) < 2:
            return None
        cuts = [nx.minimum_cut(graph, u, v) for u, v in pairwise([*nodes, nodes[0]])]
        return self._cut(min(cuts, key=lambda cut: cut[0])[1][0])


class MaxFlow(_Network[Node]):
    def __init__(
        self,
        graph: Any = None,
        *,
        source: Any = None,
        sink: Any = None,
        sources: Any = None,
        sinks: Any = None,
        **options: Any,
    ) -> None:
        self._sources = _ends(source, sources, getattr(graph, "source", None))
        self._sinks = _ends(sink, sinks, getattr(graph, "sink", None))
        if self._sources & self._sinks:
            raise InputError("a source cannot be a sink")
        super().__init__(graph, **options)
        self._nodes.update(dict.fromkeys(self._sources | self._sinks))
        zones = set(getattr(graph, "zones", ()) if self._directed else ())
        self._closed = zones - self._sources - self._sinks

    def remove_node(self, v: Node) -> None:
        if v in self._sources | self._sinks:
            raise InputError("sources and sinks cannot be removed")
        super().remove_node(v)

    def value(self) -> Number:
        return self.cut().value

    def flow(self, *, exact: bool = False) -> dict[tuple[Node, Node, Hashable], Number]:
        flows: dict[Any, Any] = {arc[:3]: 0 for arc in self._arcs()}
        arcs = self._useful_arcs()
        if self.value() == math.inf:
            arcs = [arc for arc in arcs if arc[3] == math.inf]
            path = nx.shortest_path(self._network(arcs), _SOURCE, _SINK)[1:-1]
            for ends in pairwise(path):
                flows[next(arc[:3] for arc in arcs if arc[:2] == ends)] = math.inf
        else:
            left = _without_cycles(nx.maximum_flow(self._network(arcs), _SOURCE, _SINK)[1])
            for u, v, key, capacity in arcs:
                flows[u, v, key] = min(capacity, left[u].get(v, 0))
                left[u][v] = left[u].get(v, 0) - flows[u, v, key]
        return {name: self._number(flow, exact) for name, flow in flows.items()}

    def cut(self) -> Cut[Node]:
        """networkx gives the smallest sink side, so ask it about the graph turned round."""
        turned = self._network(self._useful_arcs()).reverse()
        value, (_, side) = nx.minimum_cut(turned, _SINK, _SOURCE)
        return self._cut(set(self._sources) if value >= self._plenty() else side - {_SOURCE})

    def _open_arcs(self) -> list[_Arc]:
        """A flow may start or end in a zone, and not pass through one."""
        return [arc for arc in self._arcs() if self._closed.isdisjoint(arc[:2])]

    def _useful_arcs(self) -> list[_Arc]:
        return [
            a for a in self._open_arcs() if a[0] not in self._sinks and a[1] not in self._sources
        ]

    def _network(self, arcs: list[_Arc]) -> Any:
        """To networkx, an edge with no capacity is unlimited."""
        graph = self._merged(arcs, self._nodes)
        graph.add_edges_from((_SOURCE, node) for node in self._sources)
        graph.add_edges_from((node, _SINK) for node in self._sinks)
        return graph


class _Planar(_Network[Node]):
    def __init__(
        self,
        graph: Any = None,
        *,
        positions: Any = None,
        embedding: Any = None,
        epsilon: Any = 0,
        method: str = "auto",
        oracle: str = "planar",
        **options: Any,
    ) -> None:
        super().__init__(graph, **options)

    def add_edge(
        self, u: Node, v: Node, weight: Any, *, key: Hashable = 0, corners: Any = None
    ) -> None:
        super().add_edge(u, v, weight, key=key)

    def add_node(self, v: Node, *, position: Any = None) -> None:
        super().add_node(v)

    def _validate(self) -> None:
        require_planar(self.edges())


class PlanarMinCut(_Planar[Node], MinCut[Node]):
    pass


class PlanarMaxFlow(_Planar[Node], MaxFlow[Node]):
    def __init__(
        self, graph: Any = None, *, source: Any = None, sink: Any = None, **options: Any
    ) -> None:
        super().__init__(graph, source=source, sink=sink, sources=None, sinks=None, **options)

    def __setstate__(self, state: dict[str, Any]) -> None:
        if "_source" in state:  # From before there could be several.
            self._sources, self._sinks, self._closed = {state["_source"]}, {state["_sink"]}, set()
        vars(self).update(state)


def _ends(one: Any, several: Any, in_file: Any) -> set[Any]:
    if isinstance(several, str | bytes) or not isinstance(several, Iterable | None):
        raise InputTypeError("sources and sinks must be collections of nodes")
    ends = {in_file if one is None else one} - {None} if several is None else set(several)
    if not ends or (one is not None and several is not None):
        raise InputError("a flow needs a source or sources, and a sink or sinks")
    return ends


def _without_cycles(flows: dict[Any, dict[Any, Any]]) -> dict[Any, dict[Any, Any]]:
    while True:
        used: Any = nx.DiGraph([(u, v) for u in flows for v in flows[u] if flows[u][v] > 0])
        if nx.is_directed_acyclic_graph(used):
            return flows
        cycle = nx.find_cycle(used)
        amount = min(flows[edge[0]][edge[1]] for edge in cycle)
        for edge in cycle:
            flows[edge[0]][edge[1]] -= amount
