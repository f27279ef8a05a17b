"""The invariant of the minimum cut on any graph: lower bounds that between them cover all cuts."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from ..._errors import InvariantError
from ..graph import GraphState

EARLIER = -1
"""As an end of a claim, it stands for all the nodes that rank before the other end."""

_Capacities: TypeAlias = defaultdict[int, dict[int, int]]


@dataclass(frozen=True)
class ClaimsState:
    """Each cut has a claim whose tail is inside, whose head is outside, and whose bound it meets.

    A cut that parts some claimed pairs of nodes must meet the least of their bounds. So the pairs
    are taken from the least up, and each is then made too wide to cut. The cuts that remain must
    meet the bounds of the steps, which cover them all if every node but the first has its own.
    """

    graph: GraphState
    answer: int | None
    """The value of a cut that the claims are to prove least, or None between queries."""
    ranks: Mapping[int, int]
    claims: Sequence[tuple[int, int, int]]
    """The tail, the head and the bound."""
    least: int
    """The bound that the engine takes for the least."""

    def check(self) -> None:
        self._check_steps_are_whole()
        bounds = [bound for _, _, bound in self.claims]
        if any(bound < self.least for bound in bounds):
            raise InvariantError("least claim", f"there is a bound below {self.least}")
        if self.answer is not None and self.least < self.answer:
            raise InvariantError("least claim", f"a cut of {self.least} has not been ruled out")
        forward: _Capacities = defaultdict(dict)
        backward: _Capacities = defaultdict(dict)

        def widen(tail: int, head: int, amount: int) -> None:
            for u, v in [(tail, head)] if self.graph.directed else [(tail, head), (head, tail)]:
                forward[u][v] = backward[v][u] = forward[u].get(v, 0) + amount
                forward[v].setdefault(u, 0)
                backward[u].setdefault(v, 0)

        for tail, head, capacity in self.graph.edges.values():
            widen(tail, head, capacity)
        too_wide = sum(bounds)
        pairs = [claim for claim in self.claims if EARLIER not in claim[:2]]
        for tail, head, bound in sorted(pairs, key=lambda claim: claim[2]):
            _require_flow(forward, tail, head.__eq__, bound)
            widen(tail, head, too_wide)
        for tail, head, bound in self.claims:
            if EARLIER in (tail, head):
                node = max(tail, head)
                _require_flow(
                    forward if node == tail else backward, node, self._before(node), bound
                )

    def _before(self, node: int) -> Callable[[int], bool]:
        return lambda other: self.ranks[other] < self.ranks[node]

    def _check_steps_are_whole(self) -> None:
        ends = {claim[:2] for claim in self.claims}
        first = min(self.ranks.values())
        roots = [node for node, rank in self.ranks.items() if rank == first]
        for node in self.ranks.keys() - roots[:1]:
            has_way_out = (node, EARLIER) in ends or not self.graph.directed
            if node in roots or (EARLIER, node) not in ends or not has_way_out:
                raise InvariantError(
                    "steps", "a node other than the first lacks a claim of its own"
                )


def _require_flow(
    capacities: _Capacities, start: int, is_goal: Callable[[int], bool], bound: int
) -> None:
    """By shortest augmenting paths."""
    flows: defaultdict[tuple[int, int], int] = defaultdict(int)
    sent = 0
    while sent < bound:
        parents, queue = {start: start}, [start]
        for node in queue:
            if is_goal(node):
                break
            for other, capacity in capacities[node].items():
                if other not in parents and flows[node, other] < capacity:
                    parents[other] = node
                    queue.append(other)
        else:
            raise InvariantError("lower bounds", f"a claim of {bound} has a cut of {sent}")
        path = []
        while node != start:
            path.append((parents[node], node))
            node = parents[node]
        amount = min(capacities[u][v] - flows[u, v] for u, v in path)
        for u, v in path:
            flows[u, v] += amount
            flows[v, u] -= amount
        sent += amount
