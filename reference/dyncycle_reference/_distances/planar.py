"""Distances from the definition, by Bellman–Ford on the whole graph."""

import math
from typing import Any

from dyncycle_spec import Edge, Node, Number

from .._cycles.lightest import CycleStructure, Walk


class PlanarDistances(CycleStructure[Node]):
    """Planarity is asked only of the graph as first given."""

    def __init__(self, graph: Any = None, **options: Any) -> None:
        super().__init__(graph, **options)
        self._require_planar()

    def distance(self, s: Node, t: Node) -> Number:
        walk = self._walk(s, t)
        return math.inf if walk is None else self._number(self._length(walk))

    def path(self, s: Node, t: Node) -> list[Edge[Node]] | None:
        walk = self._walk(s, t)
        return None if walk is None else self._edges_of(walk)

    def _walk(self, s: Node, t: Node) -> Walk | None:
        self._require_node(s)
        self._require_node(t)
        return self._shortest(self._simple_graph(self._edges), s, t)

    def _validate(self) -> None:
        if any(weight < 0 for weight in self._edges.values()):
            self._refuse_negative_cycle()
