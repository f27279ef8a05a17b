"""The invariants of the two negative cycle engines."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..._errors import InvariantError
from ..graph import GraphState, WitnessState, check_drift, check_negative_witness, check_prices


@dataclass(frozen=True)
class RepairState:
    """The default engine: prices that are feasible on all but the pending edges."""

    graph: GraphState
    witness: WitnessState | None
    is_settled: bool
    """Whether a query has been answered since the last update."""
    pending: Sequence[int]
    prices: Sequence[int]

    def check(self) -> None:
        pending = set(self.pending)
        if len(pending) < len(self.pending) or not pending <= self.graph.edges.keys():
            raise InvariantError("pending edges", "one is listed twice, or is gone", self.pending)
        check_prices(self.graph.without(pending), self.prices)
        check_drift(self.graph, self.prices)
        if self.witness is not None:
            check_negative_witness(self.graph, self.witness)
        elif pending and self.is_settled:
            raise InvariantError("pending edges", "some remain, with no witness", self.pending)


@dataclass(frozen=True)
class CirculationState:
    """t:worst-case-cycle. Node v is split into 2v and 2v + 1, and its gate joins them."""

    graph: GraphState
    witness: WitnessState | None
    edge_flows: Mapping[int, int]
    gate_flows: Sequence[int]
    potentials: Sequence[int]
    """q, the paper's −π, by split node."""
    cost: int

    def check(self) -> None:
        self._check_flow()
        if self.witness is not None:
            check_negative_witness(self.graph, self.witness)
        if (self.cost < 0) != (self.witness is not None):
            raise InvariantError("witness", "there must be one exactly when the cost is negative")
        if self.witness is None and self.graph.directed:
            check_prices(self.graph, self.potentials[::2])
        self._check_optimality()
        check_drift(self.graph, self.potentials)

    def _check_flow(self) -> None:
        if any(flow not in (0, 1) for flow in [*self.edge_flows.values(), *self.gate_flows]):
            edges = [edge for edge, flow in self.edge_flows.items() if flow not in (0, 1)]
            raise InvariantError("capacities", "a flow is neither 0 nor 1", edges)
        used = [edge for edge, flow in self.edge_flows.items() if flow]
        through = [node for node, flow in enumerate(self.gate_flows) if flow]
        for end in (0, 1):
            if sorted(self.graph.edges[edge][end] for edge in used) != through:
                raise InvariantError("conservation", "inflow and outflow differ at a node", used)
        if sum(self.graph.edges[edge][2] for edge in used) != self.cost:
            raise InvariantError("cost", "it is not that of the flow", used)

    def _check_optimality(self) -> None:
        """Fact f:flow. An arc with flow is reversed in the residual graph."""
        arcs: list[tuple[list[int], int, int, int, int]]
        arcs = [([], 2 * node, 2 * node + 1, 0, flow) for node, flow in enumerate(self.gate_flows)]
        arcs += [
            ([edge], 2 * tail + 1, 2 * head, weight, self.edge_flows[edge])
            for edge, (tail, head, weight) in self.graph.edges.items()
        ]
        for edges, tail, head, cost, flow in arcs:
            reduced = cost + self.potentials[tail] - self.potentials[head]
            if reduced > 0 if flow else reduced < 0:
                raise InvariantError(
                    "Fact f:flow", "a residual arc has negative reduced cost", edges
                )
