"""The proof of a least cycle ratio, and the invariants of the engine that keeps it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from ..._errors import InvariantError
from ..graph import GraphState, WitnessState, check_witness

Linear: TypeAlias = tuple[int, int]
"""(a, b) is the function a − λ·b, or the fraction a / b at which that is 0."""


@dataclass(frozen=True)
class RatioState:
    """Every weight counts `sign` times, and the least ratio of those is claimed."""

    graph: GraphState
    witness: WitnessState | None
    sign: int
    ratio: Linear
    """±1 over 0 if it is infinite."""
    times: Sequence[int]
    layers: Sequence[int]
    prices: Sequence[Linear]
    parents: Sequence[int]
    events: Sequence[tuple[int, Linear]]
    """A 4-ary heap of nodes, each with a λ up to which the edges into it stay feasible."""
    unsure: Collection[int]
    """The nodes whose events may be wrong."""

    def check(self) -> None:
        self._check_cycle()
        if self.witness is None or self.ratio[1] > 0:
            self._check_edges()
            self._check_heap()

    def _check_cycle(self) -> None:
        top, bottom = self.ratio
        if self.witness is None:
            if bottom != 0 or top <= 0:
                raise InvariantError("critical cycle", "there is none, yet the ratio is not ∞")
            return
        check_witness(self.graph, self.witness)
        weight = self.sign * self.witness.weight
        time = sum(self.times[edge] for edge in self.witness.edges)
        if bottom == 0:
            is_right = top < 0 and time == 0 and weight < 0
        else:
            is_right = bottom > 0 and time > 0 and weight * bottom == top * time
        if not is_right:
            raise InvariantError("critical cycle", "it has another ratio", self.witness.edges)

    def _gaps(self) -> Iterator[tuple[int, int, Linear]]:
        """Each edge that may be on a cycle, with its head and its reduced cost."""
        for edge, (tail, head, weight) in self.graph.edges.items():
            if self.layers[tail] > self.layers[head]:
                raise InvariantError("layers", "an edge leads to a lower layer", [edge])
            if self.layers[tail] == self.layers[head]:
                (a, b), (c, d) = self.prices[tail], self.prices[head]
                yield edge, head, (self.sign * weight + a - c, self.times[edge] + b - d)
            elif self.parents[head] == edge:
                raise InvariantError("forest", "an edge of the forest leaves its layer", [edge])

    def _check_edges(self) -> None:
        (top, bottom), events = self.ratio, dict(self.events)
        for edge, head, (weight, time) in self._gaps():
            if weight < 0 if time == 0 else weight * bottom < top * time:
                raise InvariantError("price feasibility", "a reduced cost is negative", [edge])
            if self.parents[head] == edge and (time != 0 or weight != 0):
                raise InvariantError("forest", "an edge of the forest is not tight", [edge])
            if time > 0 and head not in self.unsure:
                if head not in events or _is_less((weight, time), events[head]):
                    raise InvariantError("events", "an edge's comes before its head's", [edge])

    def _check_heap(self) -> None:
        for place in range(1, len(self.events)):
            if _is_less(self.events[place][1], self.events[(place - 1) // 4][1]):
                raise InvariantError("events", "they are not in the order of a heap")


def _is_less(first: Linear, second: Linear) -> bool:
    return first[0] * second[1] < second[0] * first[1]
