"""A quick look for a negative cycle through one edge: Bellman–Ford from both ends, with no heap.

A queue scans a node in a fraction of a heap's time, and an edge far too light for the prices closes
a negative cycle with almost any way back. A probe may miss, so it only goes ahead of the exact
search, and only while costly searches keep ending in a cycle.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.records import EdgeArray, LabelArray, LabelRef, LabelVector
    from ..base.scalars import NONE, Count, Flag, Index, Weight, ref
    from ..base.vectors import FlagVector, IndexVector
    from ..graph.graph import Adjacency, Graph
    from .view import View
    from .witness import Witness


class Probe:
    """A node joins one of the two trees at most, so the cycle found is simple.

    The tree from the edge's head marks its labels `epoch`, and that to its tail `epoch + 1`.
    """

    def __init__(self, graph: Graph, counters: Counters, view: View) -> None:
        self.graph = graph
        self.counters = counters
        self.view = view
        self.labels = LabelVector()
        self.epoch = 0
        self.queue = IndexVector()
        self.queued = FlagVector()
        self.cycle = IndexVector()
        # The work that the next probe may do, and what is left of that after a miss.
        self.budget = 0
        self.least_budget = 0
        # How many cycles the exact search has had to find since a probe last found one.
        self.misses = 0

    def note_cycle(self, work: Count) -> None:
        """The exact search found a cycle at this cost. Probes that keep missing grow rare."""
        if work > 256:
            if self.misses < 2 or self.misses & 7 == 0:
                self.budget = work
            self.misses += 1

    def finds(self, edge: Index, witness: Witness) -> Flag:
        """The edge must be held, with a negative reduced weight. Held edges are not followed."""
        tail: Index = self.graph.edges[edge].tail
        head: Index = self.graph.edges[edge].head
        if self.budget == 0 or tail == head:
            return False
        self.counters.searches += 1
        self.labels.resize(self.graph.node_slots())
        self.queued.resize(self.graph.node_slots(), False)
        node: Index
        for node in self.queue:
            self.queued[node] = False
        self.queue.clear()
        self.epoch += 2
        self.label(head, 0, self.epoch, edge)
        self.label(tail, 0, self.epoch + 1, edge)
        gain: Weight = -self.view.reduced(edge)
        deadline: Count = self.counters.work + self.budget
        position: Count = 0
        while position < self.queue.size() and self.counters.work < deadline:
            bridge: Index = self.scan(self.queue[position], gain)
            if bridge != NONE:
                self.report(edge, bridge, witness)
                self.misses = 0
                return True
            position += 1
        self.budget = self.least_budget
        return False

    def label(self, node: Index, distance: Weight, mark: Count, parent: Index) -> None:
        label: LabelRef = ref(self.labels[node])
        label.distance = distance
        label.mark = mark
        label.parent = parent
        if not self.queued[node]:
            self.queued[node] = True
            self.queue.push_back(node)

    def scan(self, node: Index, gain: Weight) -> Index:
        """Returns an edge that joins the trees in a path lighter than `gain`, or NONE."""
        view: View = self.view
        labels: LabelArray = self.labels.data()
        edges: EdgeArray = self.graph.edges.data()
        mark: Count = labels[node].mark
        forward: Flag = mark == self.epoch
        side: Adjacency = self.graph.outgoing if forward else self.graph.incoming
        start: Count = side.spans[node].start
        self.queued[node] = False
        self.counters.spend(side.spans[node].size + 1)
        position: Count
        for position in range(start, start + side.spans[node].size):
            other: Index = side.arcs[position].other
            edge: Index = side.arcs[position].edge
            if view.held[edge] != NONE:
                continue
            distance: Weight = labels[node].distance + edges[edge].weight
            if view.priced:
                distance += view.prices[edges[edge].tail] - view.prices[edges[edge].head]
            if labels[other].mark < self.epoch:
                if distance < gain:
                    self.label(other, distance, mark, edge)
            elif labels[other].mark == mark:
                if distance < labels[other].distance:
                    self.label(other, distance, mark, edge)
            elif distance + labels[other].distance < gain:
                return edge
        return NONE

    def report(self, edge: Index, bridge: Index, witness: Witness) -> None:
        """A label can lag behind its parent's, so the cycle may be lighter than it seemed."""
        self.cycle.assign(1, bridge)
        while self.cycle.back() != edge:
            self.cycle.push_back(self.labels[self.graph.edges[self.cycle.back()].tail].parent)
        self.cycle.reverse()
        node: Index = self.graph.edges[bridge].head
        while self.labels[node].parent != edge:
            self.cycle.push_back(self.labels[node].parent)
            node = self.graph.edges[self.cycle.back()].head
        weight: Weight = 0
        for edge in self.cycle:
            weight += self.graph.edges[edge].weight
        witness.adopt(node, self.cycle, weight)
