"""Where each edge is kept: on a dart between its ends if there is one, or else in the overlay."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Index, Weight
    from ...base.vectors import IndexVector
    from ...graph.graph import Graph
    from .decomposition import Decomposition


class Placement:
    """Arc 2e is edge e, and in an undirected graph arc 2e + 1 is its reverse.

    Arcs are in linked lists, from `arc` of each dart and from `overlay[v]` for each tail v.
    """

    def __init__(self, graph: Graph, counters: Counters, tree: Decomposition) -> None:
        self.graph = graph
        self.counters = counters
        self.tree = tree
        # The darts out of vertex v, by head, are sorted_darts[starts[v] : starts[v + 1]].
        self.starts = IndexVector()
        self.sorted_darts = IndexVector()
        self.overlay = IndexVector()
        self.overlay_size = 0
        # By arc. Its dart is NONE in the overlay.
        self.darts = IndexVector()
        self.later = IndexVector()
        self.earlier = IndexVector()
        self.index_darts()
        self.grow()

    def index_darts(self) -> None:
        """Sort by head and then by tail. As many darts enter a vertex as leave it."""
        size: Index = self.tree.darts.size()
        self.starts.assign(self.tree.homes.size() + 1, 0)
        dart: Index
        vertex: Index
        for dart in range(size):
            self.starts[self.tree.darts[dart].vertex] += 1
        for vertex in range(1, self.starts.size()):
            self.starts[vertex] += self.starts[vertex - 1]
        cursors: IndexVector = IndexVector()
        for vertex in self.starts:
            cursors.push_back(vertex)
        by_falling_head: IndexVector = IndexVector()
        by_falling_head.resize(size)
        for dart in range(size):
            vertex = self.tree.darts[dart].vertex
            by_falling_head[size - cursors[vertex]] = dart
            cursors[vertex] -= 1
        self.sorted_darts.resize(size)
        for dart in by_falling_head:
            vertex = self.tree.vertices[self.tree.darts[dart].site]
            self.starts[vertex] -= 1
            self.sorted_darts[self.starts[vertex]] = dart

    def tail(self, arc: Index) -> Index:
        return self.graph.edges[arc >> 1].head if arc & 1 else self.graph.edges[arc >> 1].tail

    def weight(self, arc: Index) -> Weight:
        return self.graph.edges[arc >> 1].weight

    def find_dart(self, arc: Index) -> Index:
        tail: Index = self.tail(arc)
        head: Index = self.tail(arc ^ 1)
        if tail >= self.tree.homes.size():
            return NONE
        low: Index = self.starts[tail]
        high: Index = self.starts[tail + 1]
        while low < high:
            middle: Index = low + ((high - low) >> 1)
            dart: Index = self.sorted_darts[middle]
            if self.tree.darts[dart].vertex == head:
                return dart
            if self.tree.darts[dart].vertex < head:
                low = middle + 1
            else:
                high = middle
        return NONE

    def grow(self) -> None:
        """Make room for the graph's new nodes and edges."""
        self.overlay.resize(self.graph.present.size(), NONE)
        self.darts.resize(2 * self.graph.edges.size())
        self.later.resize(self.darts.size())
        self.earlier.resize(self.darts.size())

    def link(self, arc: Index) -> Index:
        """Returns the arc's dart."""
        dart: Index = self.find_dart(arc)
        first: Index = self.overlay[self.tail(arc)] if dart == NONE else self.tree.darts[dart].arc
        self.overlay_size += dart == NONE
        self.darts[arc] = dart
        self.later[arc] = first
        self.earlier[arc] = NONE
        if first != NONE:
            self.earlier[first] = arc
        self.set_first(arc, arc)
        return dart

    def unlink(self, arc: Index) -> Index:
        """Returns the dart that the arc was on."""
        self.overlay_size -= self.darts[arc] == NONE
        if self.later[arc] != NONE:
            self.earlier[self.later[arc]] = self.earlier[arc]
        if self.earlier[arc] != NONE:
            self.later[self.earlier[arc]] = self.later[arc]
        else:
            self.set_first(arc, self.later[arc])
        return self.darts[arc]

    def set_first(self, arc: Index, first: Index) -> None:
        """Give the list that `arc` belongs in a new start."""
        if self.darts[arc] == NONE:
            self.overlay[self.tail(arc)] = first
        else:
            self.tree.darts[self.darts[arc]].arc = first

    def lightest(self, dart: Index) -> Index:
        """The lightest of the parallel arcs on a dart that has some."""
        best: Index = self.tree.darts[dart].arc
        arc: Index = self.later[best]
        while arc != NONE:
            if self.weight(arc) < self.weight(best):
                best = arc
            self.counters.work += 1
            arc = self.later[arc]
        return best
