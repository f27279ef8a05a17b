"""Layers that never fall along an edge, so that every cycle lies within one layer.

An edge that leads to a higher layer is on no cycle, and a search need not leave its root's layer.
The layers start as the strong components in topological order. Insertions merge them, and they are
sorted afresh once searches have cost several times what that does.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Count, Flag, Index
    from ..base.vectors import IndexVector
    from ..graph.graph import Adjacency, Graph
    from ..search.ordering import Ordering
    from ..search.view import View


class Layers:
    """Keeps `view.layers` while `view.layered` is set."""

    def __init__(self, graph: Graph, counters: Counters, view: View) -> None:
        self.graph = graph
        self.counters = counters
        self.view = view
        # Clear this if edges will arrive or move with no call of `inserted`.
        self.is_allowed = graph.directed
        # The nodes that the last flood reached.
        self.flooded = IndexVector()
        # The work of searches and of merges since the last sort.
        self.searched = 0
        self.merged = 0
        # A sort waits until that is so many passes over the graph, plus `patience`.
        self.passes = 4
        self.patience = 1024

    def inserted(self, edge: Index) -> None:
        """If the edge leads down, lift what it reaches to the layer of its tail."""
        if not self.view.layered:
            return
        layer: Index = self.view.layers[self.graph.edges[edge].tail]
        head: Index = self.graph.edges[edge].head
        if self.view.layers[head] < layer:
            self.merged += self.flood(self.graph.outgoing, head, layer, layer)
            # Otherwise a batch of insertions could cost a pass each.
            self.view.layered = self.merged <= self.one_pass()

    def separates(self, edge: Index) -> Flag:
        if not self.view.layered:
            return False
        layer: Index = self.view.layers[self.graph.edges[edge].tail]
        return layer < self.view.layers[self.graph.edges[edge].head]

    def one_pass(self) -> Count:
        return self.graph.outgoing.used + self.graph.node_slots()

    def sort_if_due(self) -> None:
        """Sorts that do not halve the widest layer grow rare."""
        wait: Count = self.passes * self.one_pass() + self.patience
        if not self.is_allowed or self.searched + self.merged < wait:
            return
        before: Index = self.widest() if self.view.layered else self.graph.node_slots()
        self.sort()
        after: Index = self.widest()
        self.passes = 4 if 2 * after <= before else min(2 * self.passes, 64)
        self.view.layered = 2 * after <= self.graph.node_slots() + 1
        self.searched = 0
        self.merged = 0

    def sort(self) -> None:
        """Kosaraju's algorithm. A component's layer is the position of its first node."""
        order: Ordering = Ordering(self.graph, self.counters)
        self.view.layers.assign(self.graph.node_slots(), NONE)
        position: Index
        for position in range(self.graph.node_slots()):
            if self.view.layers[order.nodes[position]] == NONE:
                self.flood(self.graph.incoming, order.nodes[position], position, 0)

    def flood(self, side: Adjacency, node: Index, layer: Index, limit: Index) -> Count:
        """Give `layer` to all that the node reaches on layers below `limit`; return the work."""
        work: Count = 0
        self.view.layers[node] = layer
        self.flooded.assign(1, node)
        index: Count = 0
        while index < self.flooded.size():
            node = self.flooded[index]
            index += 1
            start: Count = side.spans[node].start
            position: Count
            for position in range(start, start + side.spans[node].size):
                other: Index = side.arcs[position].other
                if self.view.layers[other] < limit:
                    self.view.layers[other] = layer
                    self.flooded.push_back(other)
            work += side.spans[node].size + 1
        self.counters.spend(work)
        return work

    def widest(self) -> Index:
        """The most nodes on one layer."""
        widths: IndexVector = IndexVector()
        widths.resize(self.graph.node_slots())
        most: Index = 0
        layer: Index
        for layer in self.view.layers:
            widths[layer] += 1
            most = max(most, widths[layer])
        return most
