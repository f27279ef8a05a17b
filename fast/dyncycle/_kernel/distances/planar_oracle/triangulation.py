"""A triangulated sphere with an edge wherever the graph has one, in either direction."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index
    from ...base.vectors import IndexVector
    from ...graph.graph import Adjacency, Graph
    from ...search.planarity_test import Planarity
    from .partition import Partition


class Triangulation:
    """Triangle t has the darts 3t, 3t + 1 and 3t + 2, in order around it.

    Dart d leaves `tails[d]`, and `twins[d]` is its reverse. Edges may be parallel but not loops.
    """

    def __init__(self, counters: Counters) -> None:
        self.counters = counters
        self.vertex_count = 0
        self.tails = IndexVector()
        self.twins = IndexVector()
        # By dart of the embedding: its tail, the next dart on its face, and its final number.
        self.origins = IndexVector()
        self.successors = IndexVector()
        self.places = IndexVector()

    def build(self, graph: Graph) -> Flag:
        """False if the graph is not planar."""
        test: Planarity = Planarity(self.counters)
        self.list_pairs(graph, test)
        if not test.embed(self.vertex_count):
            return False
        dart: Index
        for dart in range(test.after.size()):
            self.origins.push_back(test.origin(dart))
            self.successors.push_back(test.after[dart ^ 1])
        self.places.assign(6 * self.vertex_count - 12, NONE)
        for dart in range(test.after.size()):
            if self.places[dart] == NONE:
                self.fill(dart)
        self.twins.resize(self.places.size())
        for dart in range(self.places.size()):
            self.twins[self.places[dart]] = self.places[dart ^ 1]
        self.counters.spend(self.places.size())
        return True

    def list_pairs(self, graph: Graph, test: Planarity) -> None:
        """Give the test each adjacent pair once, and a chain of bridges between components."""
        self.vertex_count = max(graph.node_slots(), 3)
        components: Partition = Partition()
        components.reset(self.vertex_count)
        met: IndexVector = IndexVector()
        met.assign(self.vertex_count, NONE)
        node: Index
        end: Index
        position: Count
        for node in range(graph.node_slots()):
            for end in range(2):
                side: Adjacency = graph.incoming if end else graph.outgoing
                start: Count = side.spans[node].start
                for position in range(start, start + side.spans[node].size):
                    other: Index = side.arcs[position].other
                    if other > node and met[other] != node:
                        met[other] = node
                        test.tails.push_back(node)
                        test.heads.push_back(other)
                        components.join(node, other)
        for node in range(1, self.vertex_count):
            if components.join(node - 1, node):
                test.tails.push_back(node - 1)
                test.heads.push_back(node)
        self.counters.spend(2 * graph.edges.size())

    def fill(self, dart: Index) -> None:
        """Go round the dart's face cutting off every other corner, until a triangle is left.

        A corner a, b, a would give a loop and is passed over. No two of those are adjacent.
        """
        while True:
            first: Index = self.successors[dart]
            second: Index = self.successors[first]
            rest: Index = self.successors[second]
            if rest == dart:
                self.emit(dart)
                return
            if self.origins[first] == self.origins[rest]:
                dart = first
                continue
            chord: Index = self.origins.size()
            start: Index = self.origins[first]
            end: Index = self.origins[rest]
            self.origins.push_back(start)
            self.successors.push_back(rest)
            self.origins.push_back(end)
            self.successors.push_back(first)
            self.successors[second] = chord + 1
            self.emit(first)
            self.successors[dart] = chord
            dart = chord

    def emit(self, dart: Index) -> None:
        for _ in range(3):
            self.places[dart] = self.tails.size()
            self.tails.push_back(self.origins[dart])
            dart = self.successors[dart]
