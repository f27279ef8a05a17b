"""The graph of a proof, with all its simple cycles and paths listed. Nothing here compares."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeAlias

from dyncycle_reference._structure import Structure
from dyncycle_spec import Edge
from dyncycle_spec._checks import GraphState

from .._expect import expect

_Links: TypeAlias = tuple[tuple[Any, Any, Hashable], ...]
"""The tail, head and name of each edge."""


def _trails(links: _Links, directed: bool, start: Any, end: Any) -> Iterator[tuple[Hashable, ...]]:
    """The names along each simple path, or each simple cycle if the ends are equal."""

    def extend(node: Any, visited: set[Any], used: tuple[Hashable, ...]) -> Iterator[Any]:
        for tail, head, name in links:
            if name not in used and (node == tail or (node == head and not directed)):
                other = head if node == tail else tail
                if other == end:
                    yield (*used, name)
                elif other not in visited:
                    yield from extend(other, visited | {other}, (*used, name))

    return extend(start, {start}, ())


@cache
def _cycles(links: _Links, directed: bool) -> list[tuple[Hashable, ...]]:
    nodes = dict.fromkeys(link[0] for link in links)
    found = (cycle for node in nodes for cycle in _trails(links, directed, node, node))
    return list({frozenset(cycle): cycle for cycle in found}.values())


class Definition(Structure[Any]):
    """The reference's bookkeeping, on weights that are symbols."""

    def _take(self, weight: Any) -> Any:
        return weight

    def _number(self, value: Any, exact: bool = False) -> Any:
        return value

    def _links(self) -> _Links:
        return tuple((name[0], name[1], name) for name in self._edges)

    def _total(self, names: Sequence[Any]) -> Any:
        return sum(self._edges[name] for name in names)

    def cycle_weights(self) -> list[Any]:
        return [weight for _, weight in self.cycles()]

    def cycles(self) -> list[tuple[Sequence[Any], Any]]:
        """The names along each simple cycle, with its weight."""
        return [(cycle, self._total(cycle)) for cycle in _cycles(self._links(), self._directed)]

    def path_weights(self, source: Hashable, target: Hashable) -> list[Any]:
        if source == target:
            return [0]
        return [
            self._total(path) for path in _trails(self._links(), self._directed, source, target)
        ]

    def expect_walk(self, edges: Sequence[Edge[Any]], start: Hashable, end: Hashable) -> Any:
        """The weight of what must be a walk in the graph."""
        names = [self._name(edge.source, edge.target, edge.key) for edge in edges]
        for edge, name in zip(edges, names, strict=True):
            expect(edge.source == start and name in self._edges, "{} is no walk", edges)
            expect(edge.weight == self._edges[name], "{} has the wrong weight", edge)
            start = edge.target
        expect(start == end, "{} does not end at {!r}", edges, end)
        return self._total(names)

    def expect_cycle(self, cycle: Any) -> Any:
        """The weight of what must be a simple cycle that weighs what it claims."""
        expect(cycle is not None and cycle.edges, "a cycle is missing")
        names = {self._name(edge.source, edge.target, edge.key) for edge in cycle.edges}
        expect(len(set(cycle.nodes)) == len(names) == len(cycle.edges), "{} is not simple", cycle)
        weight = self.expect_walk(cycle.edges, cycle.nodes[0], cycle.nodes[0])
        expect(cycle.weight == weight, "{} does not weigh what it claims", cycle)
        return weight


@dataclass(frozen=True)
class ListedGraph(GraphState):
    """For the checkers: every cycle is tried, where a search would fork at each comparison."""

    def owned_cycle_below(
        self, owner: int, bound: int | None, ranks: Sequence[int], prices: Sequence[int]
    ) -> list[int] | None:
        links = tuple((tail, head, edge) for edge, (tail, head, _) in self.edges.items())
        cycles: list[Any] = _cycles(links, self.directed)
        for cycle in cycles:
            nodes = {node for edge in cycle for node in self.edges[edge][:2]}
            if owner in nodes and all(ranks[node] <= ranks[owner] for node in nodes):
                if bound is None or sum(self.edges[edge][2] for edge in cycle) < bound:
                    return list(cycle)
        return None
