"""Cuts and flows by networkx's maximum flow, on exact numbers.

No embedding is kept: an update is refused exactly if the graph would not be planar. So drawings,
corners and the options that choose an algorithm are accepted and ignored, and answers are exact.
"""

import math
from collections.abc import Hashable
from typing import Any

import networkx as nx

from dyncycle_spec import Cut, Edge, InputError, Node, NotPlanarError, Number

from .._structure import Exact, Structure, exact


class _Network(Structure[Node]):
    _KEEPS_INFINITY = True

    def __init__(
        self,
        graph: Any = None,
        *,
        positions: Any = None,
        embedding: Any = None,
        epsilon: Any = 0,
        method: str = "auto",
        capacity_range: Any = None,
        oracle: str = "planar",
        weight: str | None = "capacity",
        resolution: Any = None,
        check: bool = False,
    ) -> None:
        self._range = capacity_range
        super().__init__(graph, weight=weight, resolution=resolution, check=check)

    def add_edge(
        self, u: Node, v: Node, weight: Any, *, key: Hashable = 0, corners: Any = None
    ) -> None:
        super().add_edge(u, v, weight, key=key)

    def add_node(self, v: Node, *, position: Any = None) -> None:
        super().add_node(v)

    def _take(self, weight: Any) -> Exact:
        if exact(weight) < 0:
            raise InputError("a capacity cannot be negative")
        value = super()._take(weight)
        if self._range and value and not exact(self._range[0]) <= value <= exact(self._range[1]):
            raise InputError("the capacity lies outside capacity_range")
        return value

    def _validate(self) -> None:
        if not nx.is_planar(nx.Graph([name[:2] for name in self._edges])):
            raise NotPlanarError("the graph is not planar")

    def _arcs(self) -> list[tuple[Node, Node, Hashable, Exact]]:
        """An undirected edge is an arc each way."""
        arcs = [(u, v, key, capacity) for (u, v, key), capacity in self._edges.items()]
        return arcs + [(v, u, key, c) for u, v, key, c in arcs if not self._directed and u != v]

    def _merged(self) -> Any:
        graph: Any = nx.DiGraph()
        graph.add_nodes_from((node, {}) for node in self._nodes)
        for u, v, _, capacity in self._arcs():
            if u != v:
                earlier = graph[u][v]["capacity"] if graph.has_edge(u, v) else 0
                graph.add_edge(u, v, capacity=earlier + capacity)
        return graph

    def _cut(self, side: set[Node]) -> Cut[Node]:
        arcs = [arc for arc in self._arcs() if arc[0] in side and arc[1] not in side]
        edges = [Edge(u, v, self._number(capacity), key) for u, v, key, capacity in arcs]
        return Cut(side, edges, self._number(sum(arc[3] for arc in arcs)))


class PlanarMinCut(_Network[Node]):
    def value(self) -> Number:
        cut = self.cut()
        return math.inf if cut is None else cut.value

    def cut(self) -> Cut[Node] | None:
        """Going round all the nodes, some step leaves the best cut's side."""
        graph, nodes = self._merged(), list(self._nodes)
        if len(nodes) < 2:
            return None
        steps = zip(nodes, nodes[1:] + nodes[:1], strict=True)
        cuts = [nx.minimum_cut(graph, u, v) for u, v in steps]
        return self._cut(min(cuts, key=lambda cut: cut[0])[1][0])


class PlanarMaxFlow(_Network[Node]):
    def __init__(
        self, graph: Any = None, *, source: Any = None, sink: Any = None, **options: Any
    ) -> None:
        self._source = getattr(graph, "source", None) if source is None else source
        self._sink = getattr(graph, "sink", None) if sink is None else sink
        if self._source is None or self._sink is None or self._source == self._sink:
            raise InputError("a flow needs a source and a sink, and they must differ")
        super().__init__(graph, **options)
        self._nodes.update({self._source: None, self._sink: None})

    def remove_node(self, v: Node) -> None:
        if v in (self._source, self._sink):
            raise InputError("the source and the sink cannot be removed")
        super().remove_node(v)

    def value(self) -> Number:
        value: Any = nx.maximum_flow_value(self._merged(), self._source, self._sink)
        return self._number(value)

    def flow(self, *, exact: bool = False) -> dict[tuple[Node, Node, Hashable], Number]:
        left = nx.maximum_flow(self._merged(), self._source, self._sink)[1]
        flows = {}
        for u, v, key, capacity in self._arcs():
            share = min(capacity, left[u].get(v, 0))
            left[u][v] = left[u].get(v, 0) - share
            flows[u, v, key] = self._number(share, exact)
        return flows

    def cut(self) -> Cut[Node]:
        """networkx gives the smallest sink side, so ask it about the graph turned round."""
        return self._cut(nx.minimum_cut(self._merged().reverse(), self._sink, self._source)[1][1])
