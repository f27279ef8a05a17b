"""Nested dissection by breadth-first rings.

An owner searches only among nodes of lower rank. If separators rank above the parts that they
separate, each search stays in one part, whatever the weights. With separators of O(√n) nodes, as
in grids and meshes, all searches together then cost O(n^1.5 log n), where they could cost n².
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Index
    from ...base.vectors import IndexVector
    from ...graph.graph import Graph


class Dissection:
    """`order` lists the nodes of a graph whose every arc has a reverse, separators first."""

    def __init__(self, graph: Graph, counters: Counters) -> None:
        self.graph = graph
        self.counters = counters
        self.order = IndexVector()
        # The last search's nodes, in order. A node's stamp is NONE once it is in `order`.
        self.queue = IndexVector()
        self.depths = IndexVector()
        self.stamps = IndexVector()
        self.stamp = 0
        self.seeds = IndexVector()
        self.depths.resize(graph.node_slots())
        self.stamps.resize(graph.node_slots())
        node: Index
        for node in range(graph.node_slots()):
            self.seeds.push_back(node)
            while not self.seeds.empty():
                seed: Index = self.seeds.back()
                if self.stamps[seed] == NONE:
                    self.seeds.pop_back()
                else:
                    self.cut(seed)

    def cut(self, seed: Index) -> None:
        """Take a separator out of the seed's part: its hubs if it has any, or else a ring."""
        self.explore(seed)
        size: Count = self.queue.size()
        taken: Count = self.order.size()
        node: Index
        for node in self.queue:
            degree: Count = self.graph.outgoing.spans[node].size
            if size <= 8 or degree * degree > 4 * size + 64:
                self.take(node)
        if self.order.size() == taken:
            self.explore(self.queue.back())
            ring: Index = self.thinnest_ring()
            for node in self.queue:
                if self.depths[node] == ring:
                    self.take(node)

    def explore(self, seed: Index) -> None:
        self.stamp += 1
        self.stamps[seed] = self.stamp
        self.depths[seed] = 0
        self.queue.assign(1, seed)
        index: Count = 0
        work: Count = 0
        position: Count
        while index < self.queue.size():
            node: Index = self.queue[index]
            index += 1
            start: Count = self.graph.outgoing.spans[node].start
            work += self.graph.outgoing.spans[node].size
            for position in range(start, start + self.graph.outgoing.spans[node].size):
                other: Index = self.graph.outgoing.arcs[position].other
                if self.stamps[other] != NONE and self.stamps[other] != self.stamp:
                    self.stamps[other] = self.stamp
                    self.depths[other] = self.depths[node] + 1
                    self.queue.push_back(other)
        self.counters.spend(work)

    def thinnest_ring(self) -> Index:
        """Of those that reach into the middle third of the search."""
        size: Count = self.queue.size()
        ring: Index = NONE
        least: Count = size + 1
        begin: Count = 0
        end: Count
        for end in range(1, size + 1):
            if end == size or self.depths[self.queue[end]] != self.depths[self.queue[begin]]:
                if 3 * end > size and 3 * begin < 2 * size and end - begin < least:
                    least = end - begin
                    ring = self.depths[self.queue[begin]]
                begin = end
        return ring

    def take(self, node: Index) -> None:
        """Every part that is left has a neighbour of the separator, which becomes its seed."""
        self.order.push_back(node)
        self.stamps[node] = NONE
        start: Count = self.graph.outgoing.spans[node].start
        position: Count
        for position in range(start, start + self.graph.outgoing.spans[node].size):
            self.seeds.push_back(self.graph.outgoing.arcs[position].other)
