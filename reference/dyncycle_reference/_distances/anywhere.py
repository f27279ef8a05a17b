"""Distances between any nodes from the definition: Bellman–Ford for each one."""

import math
from collections.abc import Iterable

from dyncycle_spec import Edge, InputTypeError, Node, Number

from .._cycles.lightest import Walk
from .zones import ZonedStructure


class AnyPair(ZonedStructure[Node]):
    def distance(self, s: Node, t: Node) -> Number:
        walk = self._walk(s, t)
        return math.inf if walk is None else self._number(self._length(walk))

    def path(self, s: Node, t: Node) -> list[Edge[Node]] | None:
        walk = self._walk(s, t)
        return None if walk is None else self._edges_of(walk)

    def _walk(self, s: Node, t: Node) -> Walk | None:
        self._require_node(s)
        self._require_node(t)
        self._refuse_negative_cycle()
        return self._shortest(self._simple_graph(self._edges), s, t)


class Distances(AnyPair[Node]):
    def table(self, sources: Iterable[Node], targets: Iterable[Node]) -> list[list[Number]]:
        for side in (sources, targets):
            if isinstance(side, str | bytes) or not isinstance(side, Iterable):
                raise InputTypeError(f"{side!r} is not a collection of nodes")
        sources, targets = list(sources), list(targets)
        for node in sources + targets:
            self._require_node(node)
        self._refuse_negative_cycle()
        return [[self.distance(s, t) for t in targets] for s in sources]
