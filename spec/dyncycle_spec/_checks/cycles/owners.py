"""The invariants of the default minimum weight cycle engine."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..._errors import InvariantError
from ..graph import GraphState, WitnessState, check_witness
from .negative import RepairState


def check_heap(heap: Sequence[tuple[int | None, int]]) -> None:
    owners = [owner for owner, _ in heap if owner is not None]
    if len(set(owners)) < len(owners):
        raise InvariantError("heap", "an owner has two bounds")
    for slot in range(1, len(heap)):
        if heap[slot][1] < heap[(slot - 1) // 4][1]:
            raise InvariantError("heap", "a bound is less than its parent's")


@dataclass(frozen=True)
class OwnersState:
    """A cycle is owned by its node of highest rank, and weighs at least that node's bound."""

    pricing: RepairState
    witness: WitnessState | None
    slack: int
    """k, where the answer may exceed φ by a factor 1 + 1/k; or 0 for an exact answer."""
    ranks: Sequence[int]
    heap: Sequence[tuple[int | None, int]]
    """A 4-ary heap of (owner, bound). A stale entry has no owner. A node with none has bound ∞."""
    layers: Sequence[int] | None
    """If kept, they never fall along an edge, so every cycle lies within one layer."""

    def check(self) -> None:
        self.pricing.check()
        check_heap(self.heap)
        self._check_layers()
        self._check_bounds()
        if self.witness is not None:
            check_witness(self.pricing.graph, self.witness)
        if self.pricing.is_settled and self.pricing.witness is None:
            self._check_answer()

    def _check_layers(self) -> None:
        if self.layers is not None:
            for edge, (tail, head, _) in self.pricing.graph.edges.items():
                if self.layers[tail] > self.layers[head]:
                    raise InvariantError("layers", "an edge leads to a lower layer", [edge])

    def _check_bounds(self) -> None:
        # Cycles through pending edges are checked once those are admitted.
        graph = self.pricing.graph.without(set(self.pricing.pending))
        bounds = dict(self.heap)
        for node in range(graph.node_count):
            cycle = self._cycle_below(graph, node, bounds.get(node))
            if cycle is not None:
                raise InvariantError("lower bounds", "a cycle is below its owner's bound", cycle)

    def _cycle_below(self, graph: GraphState, owner: int, bound: int | None) -> list[int] | None:
        return graph.owned_cycle_below(owner, bound, self.ranks, self.pricing.prices)

    def _check_answer(self) -> None:
        if not self.heap:
            return
        if self.witness is None:
            raise InvariantError("answer", "bounds remain, yet no cycle is given")
        top = self.heap[0][1]
        excess = self.witness.weight - top
        if excess * self.slack > top if self.slack else excess > 0:
            raise InvariantError(
                "answer", "it is too far above the least bound", self.witness.edges
            )


@dataclass(frozen=True)
class LongOwnersState(OwnersState):
    """The same where only cycles of at least 2 or 3 edges count. Any may be the negative one."""

    min_edges: int

    def check(self) -> None:
        super().check()
        if self.witness is not None and len(self.witness.edges) < self.min_edges:
            raise InvariantError("witness", "it has too few edges", self.witness.edges)

    def _cycle_below(self, graph: GraphState, owner: int, bound: int | None) -> list[int] | None:
        return graph.search_below(owner, bound, self.ranks, self.pricing.prices, self.min_edges)
