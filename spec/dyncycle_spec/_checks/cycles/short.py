"""The invariants of the engine for cycles of at most k edges, and of a market on top of it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal
from fractions import Fraction
from typing import Any

from ..._errors import InvariantError
from ..graph import GraphState, WitnessState, check_witness
from .owners import check_heap


@dataclass(frozen=True)
class ShortState:
    """Every cycle that counts has a pending owner, or weighs at least its owner's bound.

    It belongs to its edge e of highest rank, the owner 2e + 1. If its edges all have rank 0, it
    belongs to its node v of highest rank, the owner 2v. The check lists every short cycle.
    """

    graph: GraphState
    witness: WitnessState | None
    is_settled: bool
    min_edges: int
    max_edges: int
    anchor: int | None
    """A node that every cycle must pass."""
    negative_only: bool
    negatives: int
    """How many edges are negative."""
    node_ranks: Sequence[int]
    edge_ranks: Sequence[int]
    pending: Sequence[int]
    heap: Sequence[tuple[int | None, int]]
    """A 4-ary heap of (owner, bound). A stale entry has no owner."""

    def check(self) -> None:
        if self.negatives != sum(weight < 0 for _, _, weight in self.graph.edges.values()):
            raise InvariantError("negative edges", "they are miscounted")
        check_heap(self.heap)
        if self.witness is not None:
            check_witness(self.graph, self.witness)
            if not self._counts(self.witness.edges, self.witness.weight):
                raise InvariantError("witness", "it is no cycle that counts", self.witness.edges)
        self._check_bounds()
        if self.is_settled:
            self._check_answer()

    def _nodes(self, cycle: Sequence[int]) -> set[int]:
        return {node for edge in cycle for node in self.graph.edges[edge][:2]}

    def _counts(self, cycle: Sequence[int], weight: int) -> bool:
        return (
            self.min_edges <= len(cycle) <= self.max_edges
            and (self.anchor is None or self.anchor in self._nodes(cycle))
            and (not self.negative_only or weight < 0)
        )

    def _check_bounds(self) -> None:
        bounds, pending = dict(self.heap), set(self.pending)
        for cycle, weight in _short_cycles(self.graph, self.max_edges):
            newest = max(cycle, key=self.edge_ranks.__getitem__)
            owner = 2 * newest + 1
            if self.edge_ranks[newest] == 0:
                owner = 2 * max(self._nodes(cycle), key=self.node_ranks.__getitem__)
            if owner not in pending and self._counts(cycle, weight):
                if owner not in bounds or weight < bounds[owner]:
                    raise InvariantError(
                        "lower bounds", "a cycle is below its owner's bound", cycle
                    )

    def _check_answer(self) -> None:
        if self.pending:
            raise InvariantError("answer", "an owner is still pending")
        if self.heap and (self.witness is None or self.witness.weight > self.heap[0][1]):
            edges = self.witness.edges if self.witness else []
            raise InvariantError("answer", "it is missing, or above the least bound", edges)


def _short_cycles(graph: GraphState, most: int) -> Iterator[tuple[list[int], int]]:
    """Each with its weight, and an undirected one both ways round. Hubs go first, and are done."""
    entering: list[list[int]] = [[] for _ in range(graph.node_count)]
    for node, arcs in enumerate(graph.arcs):
        for _, end, _ in arcs:
            entering[end].append(node)
    done: set[int] = set()
    for root in sorted(range(graph.node_count), key=lambda node: -len(graph.arcs[node])):
        hops_home, rim, radius = {root: 0}, {root}, 0
        while rim and radius < most // 2:
            radius += 1
            rim = {u for v in rim for u in entering[v] if u not in hops_home and u not in done}
            hops_home |= dict.fromkeys(rim, radius)
        far = radius + 1 if rim else most
        stack: list[tuple[list[int], list[int], int]] = [([root], [], 0)]
        while stack:
            nodes, path, weight = stack.pop()
            for edge, end, step in graph.arcs[nodes[-1]]:
                if end == root and edge not in path:
                    yield [*path, edge], weight + step
                elif end not in done and len(nodes) + hops_home.get(end, far) <= most:
                    if end not in nodes:
                        stack.append(([*nodes, end], [*path, edge], weight + step))
        done.add(root)


@dataclass(frozen=True)
class QuotesState:
    """Each open side is an edge, whose weight exceeds −ln(net) by one to three steps."""

    weights: Mapping[Any, int]
    """In steps."""
    nets: Mapping[Any, Fraction]
    """The exact rate after the fee."""
    step: Decimal

    def check(self) -> None:
        if self.weights.keys() != self.nets.keys():
            strays = self.weights.keys() ^ self.nets.keys()
            raise InvariantError("quotes", "the open sides are not the edges", strays)
        # Through `exp`, which shares no rounding with a logarithm.
        wide = Context(prec=60, Emin=MIN_EMIN, Emax=MAX_EMAX)
        spread = wide.exp(wide.multiply(2, self.step))
        for name, steps in self.weights.items():
            low = wide.exp(wide.multiply(1 - steps, self.step))
            if not low < self.nets[name] < wide.multiply(low, spread):
                raise InvariantError("quotes", "a weight is not that of its price", [name])
