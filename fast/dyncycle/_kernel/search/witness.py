"""A cycle held as evidence, which knows in O(1) whether a change has touched it."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.scalars import NONE, Flag, Index, Weight
    from ..base.vectors import FlagVector, IndexVector
    from ..graph.graph import Graph


class Witness:
    """While `intact`, `edges` is a simple cycle of the graph that leaves `start` first."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.intact = False
        self.start = NONE
        self.weight = 0
        self.edges = IndexVector()
        self.member = FlagVector()

    def adopt(self, start: Index, edges: IndexVector, weight: Weight) -> None:
        edge: Index
        for edge in self.edges:
            self.member[edge] = False
        self.edges.clear()
        self.member.resize(self.graph.edges.size(), False)
        for edge in edges:
            self.edges.push_back(edge)
            self.member[edge] = True
        self.start = start
        self.weight = weight
        self.intact = True

    def uses(self, edge: Index) -> Flag:
        return self.intact and self.used(edge)

    def used(self, edge: Index) -> Flag:
        """Whether an edge with this number was on the last cycle, intact or not."""
        return edge < self.member.size() and self.member[edge]

    def touch(self, edge: Index) -> None:
        """The edge was removed or reweighted."""
        if self.uses(edge):
            self.intact = False

    def follow(self, edge: Index, old: Weight) -> Flag:
        """Keep the weight current when an edge's has changed, and say whether it did."""
        if not self.uses(edge):
            return False
        self.weight += self.graph.edges[edge].weight - old
        return True

    def rescale(self, factor: Weight) -> None:
        if self.intact:
            self.weight *= factor

    def edge_ids(self) -> list[int]:
        return [edge for edge in self.edges]
