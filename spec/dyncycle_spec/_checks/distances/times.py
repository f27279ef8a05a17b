"""The invariants of a schedule's trees, once the engine has done the work that it put off."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..._errors import InvariantError
from ..graph import GraphState
from .routes import RouteTreeState


@dataclass(frozen=True)
class TimeTreeState:
    """Feasible labels with a tight tree under them are the distances: a full certificate.

    They run from the origin if `forward`, and else to it. `far` stands for ∞.
    """

    graph: GraphState
    prices: Sequence[int]
    origin: int
    forward: bool
    far: int
    labels: Sequence[int]
    parents: Mapping[int, int]
    stamps: Sequence[int]

    def check(self) -> None:
        count = self.graph.node_count
        if len(self.labels) != count or self.origin in self.parents:
            raise InvariantError("time tree", "a node has no label, or the origin has a parent")
        if self.graph.largest is not None and self.far < 2 * count * self.graph.largest:
            raise InvariantError("time tree", "a path could weigh enough to pass for ∞")
        roots = [node for node in range(count) if node != self.origin and node not in self.parents]
        if any(self.labels[node] != self.far for node in roots):
            raise InvariantError("time tree", "an event has a time that no rule forces")
        if self.forward:
            bound = {node: self.labels[node] for node in [self.origin, *self.parents]}
            RouteTreeState(self.origin, bound, self.parents).check_against(self.graph)
        else:
            self._check_backward(roots)
        for node, edge in self.parents.items():
            if self.stamps[self.graph.edges[edge][0 if self.forward else 1]] > self.stamps[node]:
                raise InvariantError("stamps", "a node's is less than its parent's", [edge])

    def _check_backward(self, roots: Sequence[int]) -> None:
        """It is a forward tree of the reversed graph, with an edge of weight `far` to each node."""
        count = self.graph.node_count
        edges = {edge: (head, tail, w) for edge, (tail, head, w) in self.graph.edges.items()}
        edges |= {~node: (self.origin, node, self.far) for node in range(count)}
        parents = {**self.parents, **{node: ~node for node in roots}}
        tree = RouteTreeState(self.origin, dict(enumerate(self.labels)), parents)
        tree.check_against(GraphState(True, count, edges))
        if any(price != -label for price, label in zip(self.prices, self.labels, strict=True)):
            raise InvariantError("time tree", "the prices are not the earliest times")
