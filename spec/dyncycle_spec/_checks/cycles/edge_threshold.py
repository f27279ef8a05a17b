"""The invariants of the edge-at-a-time threshold structure (t:threshold-planar)."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..._errors import InvariantError
from ..graph import GraphState, WitnessState, check_witness
from ..shortest import PlainDistances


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
        cycles = _Cycles(self)
        for edge in self.admitted.edges:
            if cycles.lightest_through(edge) is not None:
                raise InvariantError("invariant (1)", "E0 has a cycle below the threshold", [edge])
        if self.witness is not None:
            self._check_witness(self.witness, cycles)
        elif self.queue and self.is_settled:
            raise InvariantError("invariant (2)", "edges wait, with no witness", self.queue)

    @cached_property
    def admitted(self) -> GraphState:
        return self.graph.without(set(self.held))

    def _check_witness(self, witness: WitnessState, cycles: "_Cycles") -> None:
        if self.untraced is None:
            check_witness(self.graph, witness)
        elif self.untraced not in self.held:
            raise InvariantError(
                "witness", "the edge that closes it does not wait", [self.untraced]
            )
        elif cycles.lightest_through(self.untraced) != witness.weight:
            raise InvariantError("witness", "its edge closes no such cycle", [self.untraced])
        if any(self.twins.get(edge) in witness.edges for edge in witness.edges):
            raise InvariantError("witness", "it uses an edge and its twin", witness.edges)
        if self.threshold is not None and witness.weight >= self.threshold:
            raise InvariantError("invariant (2)", "the witness is too heavy", witness.edges)


class _Cycles:
    """Finds the cycles that edges close in E0."""

    def __init__(self, state: EdgeThresholdState) -> None:
        self._state = state
        self._arc_numbers: dict[int, list[int]] = {}
        arcs: list[tuple[int, int, int]] = []
        for tail, leaving in enumerate(state.admitted.arcs):
            for edge, head, weight in leaving:
                self._arc_numbers.setdefault(edge, []).append(len(arcs))
                arcs.append((tail, head, weight))
        self._distances = PlainDistances(state.graph.node_count, arcs, "invariant (1)")

    def lightest_through(self, edge: int) -> int | None:
        """The least weight below μ of a cycle that has the edge and not its twin."""
        state, numbers = self._state, self._arc_numbers
        tail, head, weight = state.graph.edges[edge]
        banned = numbers.get(edge, []) + numbers.get(state.twins.get(edge, edge), [])
        limit = None if state.threshold is None else state.threshold - weight
        back = self._distances.between(head, tail, banned, limit)
        return None if back is None else weight + back
