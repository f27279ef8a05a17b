"""Cuts and flows as evidence, and the invariant of the default flow engines."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from fractions import Fraction

from ..._errors import InvariantError
from ..graph import GraphState


@dataclass(frozen=True)
class CutState:
    """`side` has some of the nodes but not all, and the edges that leave it add up to `value`."""

    graph: GraphState
    nodes: Collection[int]
    side: Collection[int]
    value: int

    def check(self) -> None:
        side = set(self.side)
        if not side or not side < set(self.nodes):
            raise InvariantError("cut", "it needs a node on each side")
        leaving = [arc for node in side for arc in self.graph.arcs[node] if arc[1] not in side]
        total = sum(capacity for _, _, capacity in leaving)
        if total != self.value:
            edges = [edge for edge, _, _ in leaving]
            raise InvariantError("cut", f"its value is {total}, not {self.value}", edges)


@dataclass(frozen=True)
class FlowState:
    """A feasible flow within 1 + ε of a cut, which proves it within 1 + ε of the greatest."""

    cut: CutState
    sources: Collection[int]
    sinks: Collection[int]
    flows: Mapping[int, int]
    """By edge. Against the stored direction of an undirected edge, it is negative."""
    value: int
    epsilon: Fraction

    def check(self) -> None:
        graph = self.cut.graph
        for edge, (_, _, capacity) in graph.edges.items():
            if not (0 if graph.directed else -capacity) <= self.flows[edge] <= capacity:
                raise InvariantError("capacities", "an edge's flow does not fit it", [edge])
        _check_conservation(graph, self.flows, self.sources, self.sinks, self.value)
        self.cut.check()
        _check_parts(self.cut.side, self.sources, self.sinks)
        if not _is_within(self.cut.value, self.value, self.epsilon):
            detail = f"a flow of {self.value} falls short of its cut of {self.cut.value}"
            raise InvariantError("flow equals cut", detail)


@dataclass(frozen=True)
class FlowRepairState:
    """Between queries: the flow is feasible, and fills all darts out of `inside` but the loose."""

    darts: GraphState
    source: int
    sink: int
    flows: Mapping[int, int]
    """The net flow along each dart."""
    value: int
    inside: Collection[int]
    loose: Collection[int]

    def check(self) -> None:
        inside, loose = set(self.inside), set(self.loose)
        _check_parts(inside, [self.source], [self.sink])
        for dart, (tail, head, capacity) in self.darts.edges.items():
            if self.flows[dart] > capacity or self.flows[dart] != -self.flows[dart ^ 1]:
                raise InvariantError("capacities", "a link's flow does not fit it")
            if tail in inside and head not in inside and dart not in loose:
                if self.flows[dart] != capacity:
                    raise InvariantError("loose darts", "one with room leaves the cut unlisted")
        # Each link is counted once for each of its darts.
        _check_conservation(self.darts, self.flows, [self.source], [self.sink], 2 * self.value)


@dataclass(frozen=True)
class BracketState:
    """A ladder's answer: no cut is below `floor`, and one of `ceiling` is within 1 + ε of that."""

    floor: int
    ceiling: int
    epsilon: Fraction
    silent: Collection[int]
    """The heights of the rungs that have admitted all their arcs."""

    def check(self) -> None:
        if self.floor != 0 and self.floor not in self.silent:
            raise InvariantError("bracket", f"no rung vouches for the height {self.floor}")
        if not _is_within(self.ceiling, self.floor, self.epsilon):
            raise InvariantError("bracket", f"{self.ceiling} is too far above {self.floor}")


def _is_within(high: int, low: int, epsilon: Fraction) -> bool:
    return (high - low) * epsilon.denominator <= low * epsilon.numerator


def _check_parts(side: Collection[int], sources: Collection[int], sinks: Collection[int]) -> None:
    if not set(side).issuperset(sources) or not set(side).isdisjoint(sinks):
        raise InvariantError("cut", "it does not part the source from the sink")


def _check_conservation(
    graph: GraphState,
    flows: Mapping[int, int],
    sources: Collection[int],
    sinks: Collection[int],
    value: int,
) -> None:
    surplus = dict.fromkeys(range(graph.node_count), 0)
    for edge, (tail, head, _) in graph.edges.items():
        surplus[tail] -= flows[edge]
        surplus[head] += flows[edge]
    sent, received = -sum(map(surplus.pop, sources)), sum(map(surplus.pop, sinks))
    if sent != value or received != value or any(amount != 0 for amount in surplus.values()):
        raise InvariantError("conservation", "a node's inflow and outflow differ")
