"""The invariants of the edge-at-a-time threshold structure (t:threshold-planar)."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from .._errors import InvariantError
from ._distances import PlainDistances
from ._graph import GraphState, WitnessState, check_witness


@dataclass(frozen=True)
class EdgeThresholdState:
    graph: GraphState
    witness: WitnessState | None
    is_settled: bool
    """Whether a query has been answered since the last update."""
    threshold: int | None
    """μ, or None for ∞."""
    queue: Sequence[int]
    held: Collection[int]
    """The edges hidden from the oracle. All others are in E0."""
    twins: Mapping[int, int]
    """Opposite edges whose cycle of two does not count."""
    untraced: int | None
    """The edge that closes the witness, if the witness does not list its edges."""

    def check(self) -> None:
        if sorted(self.queue) != sorted(self.held) or not set(self.held) <= set(self.graph.edges):
            raise InvariantError("partition", "the queue is not the edges outside E0", self.queue)
        for edge in self.admitted.edges:
            if self._is_below(self._lightest_through(edge)):
                raise InvariantError("invariant (1)", "E0 has a cycle below the threshold", [edge])
        if self.witness is not None:
            self._check_witness(self.witness)
        elif self.queue and self.is_settled:
            raise InvariantError("invariant (2)", "edges wait, with no witness", self.queue)

    @cached_property
    def admitted(self) -> GraphState:
        return self.graph.without(set(self.held))

    @cached_property
    def _search(self) -> tuple[PlainDistances, dict[int, list[int]]]:
        """Distances in E0, and the numbers of each edge's arcs."""
        arcs: list[tuple[int, int, int]] = []
        numbers: dict[int, list[int]] = {}
        for tail, leaving in enumerate(self.admitted.arcs):
            for edge, head, weight in leaving:
                numbers.setdefault(edge, []).append(len(arcs))
                arcs.append((tail, head, weight))
        return PlainDistances(self.graph.node_count, arcs, "invariant (1)"), numbers

    def _lightest_through(self, edge: int) -> int | None:
        """The least weight of a cycle that the edge closes in E0, other than with its twin."""
        distances, numbers = self._search
        tail, head, weight = self.graph.edges[edge]
        banned = numbers.get(edge, []) + numbers.get(self.twins.get(edge, edge), [])
        back = distances.starting_at(head, banned, tail).get(tail)
        return None if back is None else weight + back

    def _is_below(self, weight: int | None) -> bool:
        return weight is not None and (self.threshold is None or weight < self.threshold)

    def _check_witness(self, witness: WitnessState) -> None:
        if self.untraced is None:
            check_witness(self.graph, witness)
        elif self.untraced not in self.held:
            raise InvariantError(
                "witness", "the edge that closes it does not wait", [self.untraced]
            )
        elif self._lightest_through(self.untraced) != witness.weight:
            raise InvariantError("witness", "its edge closes no such cycle", [self.untraced])
        if any(self.twins.get(edge) in witness.edges for edge in witness.edges):
            raise InvariantError("witness", "it uses an edge and its twin", witness.edges)
        if not self._is_below(witness.weight):
            raise InvariantError("invariant (2)", "the witness is too heavy", witness.edges)
