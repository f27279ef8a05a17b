"""Distances from the definition: Bellman–Ford for each pair, at each query."""

import math
from collections.abc import Iterable
from typing import Any

from dyncycle_spec import Edge, InputError, Node, NotFoundError, Number

from .._cycles.lightest import Walk
from .._inputs import read_pairs
from .._structure import Exact
from .zones import ZonedStructure


class PairDistances(ZonedStructure[Node]):
    """Always exact, so it samples nothing and needs no limit on memory."""

    def __init__(
        self,
        graph: Any = None,
        *,
        pairs: Iterable[tuple[Node, Node]] = (),
        method: str = "auto",
        seed: Any = None,
        failure_probability: Any = None,
        memory_limit: Any = None,
        **options: Any,
    ) -> None:
        self._method = method
        self._pairs: dict[tuple[Node, Node], None] = {}
        self.add_pairs_from(pairs)
        super().__init__(graph, **options)

    def distance(self, s: Node, t: Node) -> Number:
        walk = self._route(s, t)
        return math.inf if walk is None else self._number(self._length(walk))

    def distances(self) -> dict[tuple[Node, Node], Number]:
        self._refuse_negative_cycle()
        return {pair: self.distance(*pair) for pair in self._pairs}

    def path(self, s: Node, t: Node) -> list[Edge[Node]] | None:
        walk = self._route(s, t)
        return None if walk is None else self._edges_of(walk)

    def pairs(self) -> list[tuple[Node, Node]]:
        return list(self._pairs)

    def add_pair(self, s: Node, t: Node) -> None:
        self.add_pairs_from([(s, t)])

    def remove_pair(self, s: Node, t: Node) -> None:
        self.remove_pairs_from([(s, t)])

    def add_pairs_from(self, pairs: Iterable[tuple[Node, Node]]) -> None:
        self._pairs |= dict.fromkeys(read_pairs(pairs))

    def remove_pairs_from(self, pairs: Iterable[tuple[Node, Node]]) -> None:
        doomed = set(read_pairs(pairs))
        if not doomed <= self._pairs.keys():
            raise NotFoundError("not all of those are among the pairs")
        self._pairs = {pair: None for pair in self._pairs if pair not in doomed}

    def _route(self, source: Node, target: Node) -> Walk | None:
        if (source, target) not in self._pairs:
            raise NotFoundError(f"{(source, target)!r} is not one of the pairs")
        self._refuse_negative_cycle()
        graph = self._simple_graph(self._edges)
        graph.add_nodes_from([(source, {}), (target, {})])
        return self._shortest(graph, source, target)

    def _take(self, weight: Any) -> Exact:
        value = super()._take(weight)
        if self._method == "unweighted" and value != 1:
            raise InputError("an unweighted graph has only the weight 1")
        return value


class BatchDeletion(PairDistances[Node]):
    """Removes the nodes, asks, and puts them back."""

    def distances(self, removed: Iterable[Node] = ()) -> dict[tuple[Node, Node], Number]:
        absent_ends = {end for pair in self._pairs for end in pair} - set(self._nodes)
        self.push()
        try:
            for node in set(removed) - absent_ends:
                self.remove_node(node)
            return super().distances()
        finally:
            self.pop()
