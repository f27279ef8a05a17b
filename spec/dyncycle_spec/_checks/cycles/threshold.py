"""The invariants of the paper's Algorithm 1 (t:threshold)."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..._errors import InvariantError
from ..graph import GraphState, WitnessState, check_drift, check_prices, check_witness


@dataclass(frozen=True)
class ThresholdState:
    graph: GraphState
    witness: WitnessState | None
    threshold: int | None
    """μ, or None for ∞."""
    centres: Mapping[int, int]
    """For each edge of E1, the v whose E1(v) holds it. All other edges are in E0."""
    queue: Sequence[tuple[int, int, int]]
    """Q from front to back: each node, the size of its E1(v), and its last insertion's time."""
    prices: Sequence[int]

    def check(self) -> None:
        self._check_partition()
        self._check_order()
        admitted = self.graph.without(self.centres)
        check_prices(admitted, self.prices)
        check_drift(self.graph, self.prices)
        self._check_first_invariant(admitted)
        self._check_second_invariant()

    def _check_partition(self) -> None:
        for edge, centre in self.centres.items():
            if edge not in self.graph.edges or centre not in self.graph.edges[edge][:2]:
                raise InvariantError("partition", "E1(v) holds an edge that is not at v", [edge])
        sizes = Counter(self.centres.values())
        if sorted(sizes.items()) != sorted((node, size) for node, size, _ in self.queue):
            raise InvariantError(
                "partition",
                "Q does not list each non-empty E1(v) once, with its size",
                self.centres,
            )

    def _check_order(self) -> None:
        for (_, _, earlier), (node, _, later) in pairwise(self.queue):
            if earlier >= later:
                edges = [edge for edge, centre in self.centres.items() if centre == node]
                raise InvariantError("order of Q", "it is not that of the last insertions", edges)

    def _check_first_invariant(self, admitted: GraphState) -> None:
        nodes = range(admitted.node_count)
        for node in nodes:
            cycle = admitted.owned_cycle_below(node, self.threshold, nodes, self.prices)
            if cycle is not None:
                raise InvariantError("invariant (1)", "E0 has a cycle below the threshold", cycle)

    def _check_second_invariant(self) -> None:
        if self.witness is None:
            if self.centres:
                raise InvariantError(
                    "invariant (2)", "E1 is not empty, with no witness", self.centres
                )
            return
        check_witness(self.graph, self.witness)
        if self.threshold is not None and self.witness.weight >= self.threshold:
            raise InvariantError(
                "invariant (2)", "the witness is not below the threshold", self.witness.edges
            )
