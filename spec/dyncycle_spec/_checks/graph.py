"""Snapshots of a graph, and the checks that many structures share."""

import heapq
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

from .._errors import InvariantError


class State(Protocol):
    """A snapshot of a structure, in plain data."""

    def check(self) -> None:
        """Raise `InvariantError` unless every invariant holds."""


@dataclass(frozen=True)
class GraphState:
    """Nodes are 0 … node_count − 1. `edges` maps an edge's number to its tail, head and weight."""

    directed: bool
    node_count: int
    edges: Mapping[int, tuple[int, int, int]]
    largest: int | None = None
    """A bound on the size of every weight, if one is known."""

    @cached_property
    def arcs(self) -> list[list[tuple[int, int, int]]]:
        """For each node, the (edge, far end, weight) of every way to leave it."""
        arcs: list[list[tuple[int, int, int]]] = [[] for _ in range(self.node_count)]
        for edge, (tail, head, weight) in self.edges.items():
            arcs[tail].append((edge, head, weight))
            if not self.directed and tail != head:
                arcs[head].append((edge, tail, weight))
        return arcs

    def without(self, edges: Collection[int]) -> "GraphState":
        kept = {edge: ends for edge, ends in self.edges.items() if edge not in edges}
        return type(self)(self.directed, self.node_count, kept, self.largest)

    def way_back(self, edge: int) -> int:
        """The edge that makes no cycle with this one."""
        return edge

    def owned_cycle_below(
        self, owner: int, bound: int | None, ranks: Sequence[int], prices: Sequence[int]
    ) -> list[int] | None:
        """A cycle lighter than `bound` (None is ∞) on which `owner` has the highest rank.

        The prices must be feasible.
        """
        return self.search_below(owner, bound, ranks, prices, min_edges=1)

    def search_below(
        self,
        owner: int,
        bound: int | None,
        ranks: Sequence[int],
        prices: Sequence[int],
        min_edges: int,
    ) -> list[int] | None:
        """The same, by one search for each first edge. 2 edges rule out loops, and 3 U-turns."""
        for first, start, weight in self.arcs[owner]:
            if start == owner and min_edges > 1:
                continue
            heap = [(weight + prices[owner] - prices[start], start, first, owner)]
            parents: dict[int, tuple[int, int]] = {}
            while heap and (bound is None or heap[0][0] < bound):
                distance, node, edge, previous = heapq.heappop(heap)
                if node in parents or ranks[node] > ranks[owner]:
                    continue
                parents[node] = edge, previous
                if node == owner:
                    return list(_edges_back_to(owner, parents))[::-1]
                for edge, end, weight in self.arcs[node]:
                    is_u_turn = node == start and end == owner
                    if edge != self.way_back(first) and not (is_u_turn and min_edges == 3):
                        reduced = weight + prices[node] - prices[end]
                        heapq.heappush(heap, (distance + reduced, end, edge, node))
        return None


def _edges_back_to(owner: int, parents: Mapping[int, tuple[int, int]]) -> Iterator[int]:
    edge, node = parents[owner]
    yield edge
    while node != owner:
        edge, node = parents[node]
        yield edge


@dataclass(frozen=True)
class WitnessState:
    """A claimed simple cycle, whose first edge leaves `start`."""

    start: int
    edges: Sequence[int]
    weight: int


def check_witness(graph: GraphState, witness: WitnessState) -> None:
    """The witness is a simple cycle of the graph, and weighs what it claims."""

    def fail(detail: str) -> InvariantError:
        return InvariantError("witness", detail, witness.edges)

    if not witness.edges or len(set(witness.edges)) < len(witness.edges):
        raise fail("it has no edge, or uses one twice")
    node, visited, total = witness.start, set(), 0
    for edge in witness.edges:
        if edge not in graph.edges:
            raise fail("it uses an edge that is not in the graph")
        tail, head, weight = graph.edges[edge]
        if node != tail and (graph.directed or node != head):
            raise fail("its edges do not join up")
        node = head if node == tail else tail
        visited.add(node)
        total += weight
    if node != witness.start or len(visited) < len(witness.edges):
        raise fail("it is not a simple cycle")
    if total != witness.weight:
        raise fail(f"it weighs {total}, not {witness.weight}")


def check_prices(graph: GraphState, prices: Sequence[int]) -> None:
    """w(u, v) + p(u) − p(v) ≥ 0 on every edge, which proves that no cycle is negative."""
    for tail, arcs in enumerate(graph.arcs):
        for edge, head, weight in arcs:
            if weight + prices[tail] - prices[head] < 0:
                raise InvariantError("price feasibility", "a reduced weight is negative", [edge])


def check_drift(graph: GraphState, prices: Sequence[int]) -> None:
    """Prices stay within 2n times the largest weight. The kernel's room for sums counts on it."""
    if graph.largest is not None and any(abs(p) > 2 * len(prices) * graph.largest for p in prices):
        raise InvariantError("price bound", "a price has drifted too far")


def check_negative_witness(graph: GraphState, witness: WitnessState) -> None:
    check_witness(graph, witness)
    if witness.weight >= 0:
        raise InvariantError("witness", "it is not negative", witness.edges)
