"""A quick look for a negative cycle through one edge: breadth first from both ends, with no heap.

An edge far too light for the prices closes a negative cycle with almost any short way back, and
Dijkstra's algorithm would waste its time on the best one. A probe may miss, so it only goes ahead
of the exact search, and only while costly searches keep ending in a cycle.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from .counters import Counters
    from .graph import Adjacency, Graph
    from .records import LabelRef, LabelVector
    from .scalars import NONE, Count, Flag, Index, Weight, ref
    from .vectors import IndexVector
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
        """The view must hide the edge, whose reduced weight is negative."""
        tail: Index = self.graph.edges[edge].tail
        head: Index = self.graph.edges[edge].head
        if self.budget == 0 or tail == head:
            return False
        self.labels.resize(self.graph.node_slots())
        self.epoch += 2
        self.queue.clear()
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
        self.queue.push_back(node)

    def scan(self, node: Index, gain: Weight) -> Index:
        """Returns an edge that joins the trees in a path lighter than `gain`, or NONE."""
        mark: Count = self.labels[node].mark
        side: Adjacency = self.graph.outgoing if mark == self.epoch else self.graph.incoming
        self.counters.spend(side.spans[node].size + 1)
        start: Count = side.spans[node].start
        position: Count
        for position in range(start, start + side.spans[node].size):
            other: Index = side.arcs[position].other
            edge: Index = side.arcs[position].edge
            if self.labels[other].mark == mark or not self.view.shows(edge):
                continue
            distance: Weight = self.labels[node].distance + self.view.reduced(edge)
            if self.labels[other].mark < self.epoch:
                if distance < gain:
                    self.label(other, distance, mark, edge)
            elif distance + self.labels[other].distance < gain:
                return edge
        return NONE

    def report(self, edge: Index, bridge: Index, witness: Witness) -> None:
        tail: Index = self.graph.edges[bridge].tail
        head: Index = self.graph.edges[bridge].head
        weight: Weight = self.labels[tail].distance + self.labels[head].distance
        weight += self.view.reduced(edge) + self.view.reduced(bridge)
        self.cycle.assign(1, bridge)
        while self.cycle.back() != edge:
            self.cycle.push_back(self.labels[self.graph.edges[self.cycle.back()].tail].parent)
        self.cycle.reverse()
        while self.labels[head].parent != edge:
            self.cycle.push_back(self.labels[head].parent)
            head = self.graph.edges[self.cycle.back()].head
        witness.adopt(head, self.cycle, weight)
