"""Finds all edges between two nodes. The store's own table needs an edge's key too."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.records import EdgeRef
    from ...base.scalars import NONE, Count, Hash, Index, ref
    from ...base.vectors import IndexVector
    from ...graph.graph import Graph


class Bundles:
    """Hashing by ends, with doubly linked chains. Parallel edges share a chain."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.chains = IndexVector()
        self.after = IndexVector()
        self.before = IndexVector()

    def load(self) -> None:
        size: Count = 8
        while size < 2 * self.graph.edge_slots():
            size *= 2
        self.chains.assign(size, NONE)
        self.after.resize(size // 2)
        self.before.resize(size // 2)
        edge: Index
        for edge in range(self.graph.edge_slots()):
            if self.graph.edges[edge].alive:
                self.link(edge)

    def home(self, tail: Index, head: Index) -> Count:
        odd: Hash = 0x2545F4914F6CDD1D
        low: Hash = tail if self.graph.directed else min(tail, head)
        high: Hash = head if self.graph.directed else max(tail, head)
        return ((low * odd + high) * odd >> 32) & (self.chains.size() - 1)

    def add(self, edge: Index) -> None:
        if edge < self.after.size():
            self.link(edge)
        else:
            self.load()

    def link(self, edge: Index) -> None:
        chain: Count = self.home(self.graph.edges[edge].tail, self.graph.edges[edge].head)
        self.before[edge] = NONE
        self.after[edge] = self.chains[chain]
        if self.after[edge] != NONE:
            self.before[self.after[edge]] = edge
        self.chains[chain] = edge

    def remove(self, edge: Index) -> None:
        if self.after[edge] != NONE:
            self.before[self.after[edge]] = self.before[edge]
        if self.before[edge] != NONE:
            self.after[self.before[edge]] = self.after[edge]
        else:
            record: EdgeRef = ref(self.graph.edges[edge])
            self.chains[self.home(record.tail, record.head)] = self.after[edge]

    def find(self, tail: Index, head: Index, previous: Index) -> Index:
        """The next edge between these ends after `previous`, or the first after NONE."""
        edge: Index = (
            self.chains[self.home(tail, head)] if previous == NONE else self.after[previous]
        )
        while edge != NONE:
            record: EdgeRef = ref(self.graph.edges[edge])
            if record.tail == tail and record.head == head:
                break
            if not self.graph.directed and record.tail == head and record.head == tail:
                break
            edge = self.after[edge]
        return edge
