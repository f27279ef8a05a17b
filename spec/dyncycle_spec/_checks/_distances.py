"""Shortest distances for the checkers, found without help from the state under test."""

import heapq
from collections.abc import Iterable, Sequence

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

    def starting_at(
        self, source: int, without: Sequence[int] = (), until: int | None = None
    ) -> dict[int, int]:
        """Distances that avoid the arcs numbered in `without`, up to those of the node `until`."""
        distances: dict[int, int] = {}
        heap = [(-self._prices[source], source)]
        while heap and until not in distances:
            key, node = heapq.heappop(heap)
            if node not in distances:
                distance = distances[node] = key + self._prices[node]
                for index, head, weight in self._leaving[node]:
                    if head not in distances and index not in without:
                        heapq.heappush(heap, (distance + weight - self._prices[head], head))
        return distances
