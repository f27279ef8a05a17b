"""The invariants of the default pair engine, once it has done the work that it put off."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..._errors import InvariantError
from ..graph import GraphState
from .lengths import NO_NODE


@dataclass(frozen=True)
class RouteTreeState:
    source: int
    labels: Mapping[int, int]
    """A node without a label counts as ∞."""
    parents: Mapping[int, int]
    """The edge that anchors each anchored node but the source."""

    def check_against(self, graph: GraphState) -> None:
        self._check_feasibility(graph)
        above = {node: self._tight_parent(graph, node) for node in self.parents}
        rooted = {self.source}
        for node in above:
            trail: set[int] = set()
            while node not in rooted:
                if node in trail or node not in above:
                    edges = [self.parents[member] for member in trail]
                    raise InvariantError("routes", "one does not lead back to its source", edges)
                trail.add(node)
                node = above[node]
            rooted |= trail

    def _check_feasibility(self, graph: GraphState) -> None:
        if self.labels.get(self.source) != 0:
            raise InvariantError("label feasibility", "the source's label is not 0")
        for tail, label in self.labels.items():
            for edge, head, weight in graph.arcs[tail]:
                if head not in self.labels or label + weight < self.labels[head]:
                    raise InvariantError("label feasibility", "an edge is a shortcut", [edge])

    def _tight_parent(self, graph: GraphState, node: int) -> int:
        edge = self.parents[node]
        if edge in graph.edges:
            tail, head, weight = graph.edges[edge]
            if not graph.directed and tail == node:
                tail, head = head, tail
            if head == node and tail in self.labels:
                if self.labels[tail] + weight == self.labels[head]:
                    return tail
        raise InvariantError("routes", "an edge of one is gone, or is not tight", [edge])


@dataclass(frozen=True)
class RoutesState:
    """Feasible labels are lower bounds, and a tight route meets its bound: a full certificate."""

    graph: GraphState
    trees: Sequence[RouteTreeState]
    pairs: Sequence[tuple[int, int]]
    answers: Sequence[int | None]

    def check(self) -> None:
        trees = {tree.source: tree for tree in self.trees}
        if trees.keys() != {source for source, _ in self.pairs} - {NO_NODE}:
            raise InvariantError("route trees", "there must be one for each source, and no other")
        for tree in self.trees:
            tree.check_against(self.graph)
        for (source, target), answer in zip(self.pairs, self.answers, strict=True):
            if source == NO_NODE:
                continue
            if answer != trees[source].labels.get(target):
                raise InvariantError("pair distances", "an answer is not its target's label")
            if answer is not None and target not in trees[source].parents:
                raise InvariantError("pair distances", "a target has a label but no route")
