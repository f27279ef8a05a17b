"""Prices that are linear in λ, and their repair at a fixed λ.

The repair is Bellman–Ford with subtree disassembly, as in `BellmanFord`, but it starts only where
something is amiss, and keeps its forest. A cycle that it meets has a lower ratio, which becomes λ.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.products import is_product_less
    from ...base.records import EdgeRef
    from ...base.scalars import NONE, Count, Flag, Index, Weight, prefetch, ref
    from ...base.vectors import IndexVector, WeightVector
    from ...graph.graph import Adjacency, Graph
    from ...search.view import View
    from ...search.witness import Witness
    from .records import Site, SiteRef, SiteVector


class Forest:
    """λ is `top` / `bottom`, and infinite if `bottom` is 0. Edges between layers do not count.

    While `is_critical`, the witness has the ratio λ, or else time 0 and a negative weight.
    With `negates`, every weight counts with its sign turned.
    """

    def __init__(self, graph: Graph, counters: Counters, negates: Flag) -> None:
        self.graph = graph
        self.counters = counters
        self.negates = negates
        self.view = View(graph)
        self.witness = Witness(graph)
        self.is_critical = False
        self.times = WeightVector()
        # No time exceeds this.
        self.longest = 0
        self.top = -1
        self.bottom = 0
        # Whether λ may have changed since the caller cleared this.
        self.has_news = True
        self.sites = SiteVector()
        self.has_strayed = False
        # The gap of the edge that was measured last.
        self.gap_weight = 0
        self.gap_time = 0
        self.unsure = IndexVector()
        self.subtree = IndexVector()
        self.queue = IndexVector()
        # After λ has fallen, a sweep goes round all the nodes once, from where it stands.
        self.cursor = 0
        self.unswept = 0

    def grow(self) -> None:
        self.view.grow()
        while self.sites.size() < self.graph.node_slots():
            self.sites.push_back(Site(0, 0, NONE, False, False, False))

    def flatten(self) -> None:
        """Make every price 0."""
        self.sites.clear()
        self.sites.reserve(self.graph.node_slots())
        self.grow()
        self.unsure.clear()
        self.queue.clear()
        self.has_strayed = False

    def shows(self, edge: Index) -> Flag:
        record: EdgeRef = ref(self.graph.edges[edge])
        return record.alive and self.view.layers[record.tail] == self.view.layers[record.head]

    def measure(self, edge: Index) -> None:
        record: EdgeRef = ref(self.graph.edges[edge])
        tail: SiteRef = ref(self.sites[record.tail])
        head: SiteRef = ref(self.sites[record.head])
        weight: Weight = -record.weight if self.negates else record.weight
        self.gap_weight = weight + tail.weight - head.weight
        self.gap_time = self.times[edge] + tail.time - head.time

    def is_violated(self) -> Flag:
        """Whether the measured gap is negative at λ."""
        if self.gap_time == 0:
            return self.gap_weight < 0
        if self.bottom == 0:
            return (self.gap_time > 0) == (self.top > 0)
        return is_product_less(self.gap_weight, self.bottom, self.top, self.gap_time)

    def doubt(self, node: Index) -> None:
        if not self.sites[node].is_unsure:
            self.sites[node].is_unsure = True
            self.unsure.push_back(node)

    def closes(self, edge: Index) -> Flag:
        """If the measured edge closes a cycle in the forest, make that the critical one.

        Otherwise `subtree` lists its head and all that hang below it.
        """
        side: Adjacency = self.graph.outgoing
        tail: Index = self.graph.edges[edge].tail
        head: Index = self.graph.edges[edge].head
        self.subtree.clear()
        self.subtree.push_back(head)
        index: Count = 0
        work: Count = 0
        position: Count
        while index < self.subtree.size() and self.subtree[index] != tail:
            node: Index = self.subtree[index]
            start: Count = side.spans[node].start
            for position in range(start, start + side.spans[node].size):
                other: Index = side.arcs[position].other
                if self.sites[other].parent == side.arcs[position].edge:
                    prefetch(side.spans[other])
                    self.subtree.push_back(other)
            work += side.spans[node].size + 1
            index += 1
        self.counters.spend(work)
        if index == self.subtree.size():
            return False
        self.subtree.assign(1, edge)
        while tail != head:
            self.subtree.push_back(self.sites[tail].parent)
            tail = self.graph.edges[self.sites[tail].parent].tail
        self.subtree.reverse()
        # The other edges have no gap, so this one's is the cycle's weight and time.
        self.witness.adopt(
            head, self.subtree, -self.gap_weight if self.negates else self.gap_weight
        )
        self.top = -1 if self.gap_time == 0 else self.gap_weight
        self.bottom = self.gap_time
        self.is_critical = self.has_news = True
        return True

    def shift(self, node: Index) -> None:
        """Add the measured gap to the node's price."""
        site: SiteRef = ref(self.sites[node])
        site.weight += self.gap_weight
        site.time += self.gap_time
        if self.view.is_stray(site.weight) or site.time > self.longest * (2 * self.sites.size()):
            self.has_strayed = True

    def admit(self, edge: Index) -> Flag:
        """Close the gap of a measured edge that is violated, or lower λ and return False."""
        node: Index
        if self.closes(edge):
            self.unswept = self.sites.size()
            if self.has_strayed:
                self.flatten()
                for node in range(self.sites.size()):
                    self.doubt(node)
            return False
        # The prices below the head are out of date, and will be lowered in their turn.
        for node in self.subtree:
            self.sites[node].parent = NONE
            self.sites[node].is_queued = False
        node = self.subtree[0]
        self.shift(node)
        self.doubt(node)
        site: SiteRef = ref(self.sites[node])
        site.parent = edge
        site.is_queued = True
        site.has_moved = True
        self.queue.push_back(node)
        return True

    def scan(self, node: Index) -> None:
        side: Adjacency = self.graph.outgoing
        start: Count = side.spans[node].start
        self.sites[node].is_queued = False
        self.counters.spend(side.spans[node].size + 1)
        position: Count
        for position in range(start, start + side.spans[node].size):
            other: Index = side.arcs[position].other
            if self.view.layers[other] == self.view.layers[node]:
                if self.sites[node].has_moved:
                    self.doubt(other)
                self.measure(side.arcs[position].edge)
                if self.is_violated() and not self.admit(side.arcs[position].edge):
                    return
        self.sites[node].has_moved = False

    def is_unbounded(self) -> Flag:
        return self.is_critical and self.bottom == 0

    def repair(self, deadline: Count) -> Flag:
        """Scan until the prices are feasible or no λ will do. False if the work passed `deadline`.

        NONE is no deadline.
        """
        current: IndexVector = IndexVector()
        index: Count = 0
        while not self.is_unbounded():
            if NONE < deadline < self.counters.work:
                return False
            if self.unswept > 0:
                self.unswept -= 1
                self.cursor = self.cursor + 1 if self.cursor + 1 < self.sites.size() else 0
                self.scan(self.cursor)
            elif index < current.size():
                index += 1
                if self.sites[current[index - 1]].is_queued:
                    self.scan(current[index - 1])
            elif self.queue.empty():
                break
            else:
                current.clear()
                current.swap(self.queue)
                index = 0
        return True
