"""Shortest distances for the checkers, found without help from the state under test."""

import heapq
from collections.abc import Iterable, Iterator, Sequence

from .._errors import InvariantError


class PlainDistances:
    """Bellman–Ford once for prices, then Dijkstra. Arcs are `(tail, head, weight)`."""

    def __init__(self, node_count: int, arcs: Sequence[tuple[int, int, int]], invariant: str):
        """Raises `InvariantError`, naming `invariant`, if there is a negative cycle."""
        self._leaving: list[list[tuple[int, int, int]]] = [[] for _ in range(node_count)]
        for index, (tail, head, weight) in enumerate(arcs):
            self._leaving[tail].append((index, head, weight))
        self._prices = [0] * node_count
        changed: Iterable[int] = range(node_count)
        for _ in range(node_count + 1):
            changed = {head for tail in changed for head in self._lower_from(tail)}
        if changed:
            raise InvariantError(invariant, "there is a negative cycle")

    def _lower_from(self, tail: int) -> Iterable[int]:
        for _, head, weight in self._leaving[tail]:
            if self._prices[tail] + weight < self._prices[head]:
                self._prices[head] = self._prices[tail] + weight
                yield head

    def starting_at(self, source: int) -> dict[int, int]:
        return dict(self._settle(source, ()))

    def between(
        self, source: int, target: int, without: Sequence[int], limit: int | None
    ) -> int | None:
        """The distance without the arcs of these numbers, if it is below `limit`. None is ∞."""
        for node, distance in self._settle(source, without):
            if limit is not None and distance - self._prices[node] >= limit - self._prices[target]:
                return None
            if node == target:
                return distance
        return None

    def _settle(self, source: int, without: Sequence[int]) -> Iterator[tuple[int, int]]:
        settled = set()
        heap = [(-self._prices[source], source)]
        while heap:
            key, node = heapq.heappop(heap)
            if node not in settled:
                settled.add(node)
                distance = key + self._prices[node]
                yield node, distance
                for index, head, weight in self._leaving[node]:
                    if head not in settled and index not in without:
                        heapq.heappush(heap, (distance + weight - self._prices[head], head))
