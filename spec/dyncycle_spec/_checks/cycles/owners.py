"""The invariants of the default minimum weight cycle engine."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..._errors import InvariantError
from ..graph import WitnessState, check_witness
from .negative import RepairState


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
        self._check_heap()
        self._check_layers()
        self._check_bounds()
        if self.witness is not None:
            check_witness(self.pricing.graph, self.witness)
        if self.pricing.is_settled and self.pricing.witness is None:
            self._check_answer()

    def _check_heap(self) -> None:
        owners = [owner for owner, _ in self.heap if owner is not None]
        if len(set(owners)) < len(owners):
            raise InvariantError("heap", "an owner has two bounds")
        for slot in range(1, len(self.heap)):
            if self.heap[slot][1] < self.heap[(slot - 1) // 4][1]:
                raise InvariantError("heap", "a bound is less than its parent's")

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
            cycle = graph.owned_cycle_below(node, bounds.get(node), self.ranks, self.pricing.prices)
            if cycle is not None:
                raise InvariantError("lower bounds", "a cycle is below its owner's bound", cycle)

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
