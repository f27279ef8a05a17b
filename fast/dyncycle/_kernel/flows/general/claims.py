"""Lower bounds on classes of cuts, with the least always at hand.

A *claim* is about cuts that have its tail on the source side and its head on the other. One of the
two may be NONE, which stands for all the nodes that rank before the other.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.heap import Heap
    from ...base.records import EdgeRef, Entry
    from ...base.scalars import NONE, Index, Weight, ref
    from ...base.vectors import IndexVector
    from ...graph.edge_table import EdgeTable
    from ...graph.graph import Graph


class Claims:
    """Each is an edge of `graph` that weighs its bound. There node v is v + 1, and NONE is 0."""

    def __init__(self) -> None:
        self.graph = Graph(True)
        self.table = EdgeTable(self.graph)
        # An entry stands if its tag is its claim's version. Each claim has one that does.
        self.heap = Heap()
        self.versions = IndexVector()

    def grow(self, node_slots: Index) -> None:
        while self.graph.node_slots() <= node_slots:
            self.graph.add_node()

    def tail(self, claim: Index) -> Index:
        return self.graph.edges[claim].tail - 1

    def head(self, claim: Index) -> Index:
        return self.graph.edges[claim].head - 1

    def find(self, tail: Index, head: Index) -> Index:
        return self.table.find(tail + 1, head + 1, 0)

    def put(self, tail: Index, head: Index, bound: Weight) -> Index:
        """Make the claim, or replace its bound."""
        claim: Index = self.find(tail, head)
        if claim == NONE:
            claim = self.graph.add_edge(tail + 1, head + 1, 0)
            self.table.add(claim)
            self.versions.resize(self.graph.edge_slots())
        self.set_bound(claim, bound)
        return claim

    def set_bound(self, claim: Index, bound: Weight) -> None:
        self.graph.edges[claim].weight = bound
        self.versions[claim] += 1
        self.heap.push(bound, claim, self.versions[claim])
        if self.heap.entries.size() > 2 * self.graph.edge_slots() + 16:
            self.gather()

    def drop(self, claim: Index) -> None:
        self.versions[claim] += 1
        self.table.remove(claim)
        self.graph.remove_edge(claim)

    def gather(self) -> None:
        """Make the heap anew, of the entries that stand."""
        self.heap.entries.clear()
        claim: Index
        for claim in range(self.graph.edge_slots()):
            record: EdgeRef = ref(self.graph.edges[claim])
            self.versions[claim] = 0
            if record.alive:
                self.heap.entries.push_back(Entry(record.weight, claim, 0))
        self.heap.restore()

    def least(self) -> Index:
        """The claim with the least bound. There must be one."""
        while self.heap.entries[0].tag != self.versions[self.heap.entries[0].item]:
            self.heap.pop()
        return self.heap.entries[0].item

    def bound(self, claim: Index) -> Weight:
        return self.graph.edges[claim].weight

    def at(self, node: Index) -> list[int]:
        return self.graph.edges_at(node + 1, True) + self.graph.edges_at(node + 1, False)

    def rescale(self, factor: Weight) -> None:
        self.graph.rescale(factor)
        self.gather()
