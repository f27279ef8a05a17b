"""Nested dissection with no coordinates, a pass over one part at a time.

Hops from far-apart nodes stand in for a map. A part is cut across four directions of that map, and
the cut with the fewest nodes for its balance is taken out. What is left falls into smaller parts.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index
    from ...base.vectors import IndexVector
    from ...graph.graph import Graph
    from .vertex_cut import VertexCut


class Dissection:
    """`links` is undirected, and must not change until this is complete."""

    def __init__(self, links: Graph, counters: Counters, leaf_size: Index) -> None:
        self.links = links
        self.counters = counters
        self.leaf_size = leaf_size
        self.search = VertexCut()
        # By node: the size of the part that it cuts, or 0 in a part left whole. At first NONE.
        self.tiers = IndexVector()
        self.tiers.assign(links.node_slots(), NONE)
        # All nodes before this one have their tiers.
        self.cursor = 0
        # The size of the largest part that had no small cut.
        self.largest_block = 0
        # The open part's nodes. The search and the vectors below number them by their places here.
        self.members = IndexVector()
        self.numbers = IndexVector()
        self.numbers.assign(links.node_slots(), NONE)
        self.hops = IndexVector()
        self.queue = IndexVector()
        self.along = IndexVector()
        self.across = IndexVector()
        self.direction = 0
        # The best cut so far, and the size of its smaller side.
        self.best = IndexVector()
        self.best_side = 0

    def is_complete(self) -> Flag:
        return self.cursor == self.tiers.size()

    def step(self) -> None:
        search: VertexCut = self.search
        if self.members.empty():
            self.open_part()
            return
        self.counters.spend((search.size + search.neighbours.size()) >> 2)
        if not search.augment():
            search.find_cut()
            side: Count = min(search.near_side, search.size - search.near_side - search.flow) + 1
            if self.best.empty() or search.cut.size() * self.best_side < self.best.size() * side:
                self.best.swap(search.cut)
                self.best_side = side
        elif search.flow <= self.most_flow():
            return
        self.direction += 1
        if self.direction < 4:
            self.turn()
        else:
            self.close_part()

    def most_flow(self) -> Count:
        """No larger cut could be the best, or would count as small: 4√n, and a few."""
        size: Count = self.search.size
        if not self.best.empty():
            return self.best.size() * size // (2 * self.best_side)
        root: Count = 1
        while root * root < size:
            root += 1
        return 4 * root + 16

    def open_part(self) -> None:
        while not self.is_complete() and self.tiers[self.cursor] != NONE:
            self.cursor += 1
        if self.is_complete():
            return
        self.collect(self.cursor)
        self.best.clear()
        if self.members.size() <= self.leaf_size:
            self.close_part()
        else:
            self.find_axes()
            self.direction = 0
            self.turn()

    def collect(self, seed: Index) -> None:
        """Lay out the seed's part for the search."""
        search: VertexCut = self.search
        search.starts.assign(1, 0)
        search.neighbours.clear()
        self.numbers[seed] = 0
        self.members.push_back(seed)
        position: Count
        while search.starts.size() <= self.members.size():
            node: Index = self.members[search.starts.size() - 1]
            start: Count = self.links.outgoing.spans[node].start
            for position in range(start, start + self.links.outgoing.spans[node].size):
                other: Index = self.links.outgoing.arcs[position].other
                if self.tiers[other] == NONE:
                    if self.numbers[other] == NONE:
                        self.numbers[other] = self.members.size()
                        self.members.push_back(other)
                    search.neighbours.push_back(self.numbers[other])
            search.starts.push_back(search.neighbours.size())
        search.size = self.members.size()
        self.counters.spend((search.size + search.neighbours.size()) >> 1)

    def find_hops(self, origin: Index) -> Index:
        """Returns a node that is furthest away."""
        search: VertexCut = self.search
        self.hops.assign(search.size, NONE)
        self.hops[origin] = 0
        self.queue.assign(1, origin)
        index: Index
        position: Index
        for index in range(search.size):
            node: Index = self.queue[index]
            for position in range(search.starts[node], search.starts[node + 1]):
                other: Index = search.neighbours[position]
                if self.hops[other] == NONE:
                    self.hops[other] = self.hops[node] + 1
                    self.queue.push_back(other)
        self.counters.spend((search.size + search.neighbours.size()) >> 2)
        return self.queue.back()

    def find_axes(self) -> None:
        """Each is the hops from one node less those from its opposite."""
        size: Index = self.search.size
        opposite: Index = self.find_hops(size - 1)
        self.along.swap(self.hops)
        self.find_hops(opposite)
        remote: Index = 0
        remoteness: Index = 0
        node: Index
        for node in range(size):
            if min(self.along[node], self.hops[node]) > remoteness:
                remote, remoteness = node, min(self.along[node], self.hops[node])
            self.along[node] -= self.hops[node]
        opposite = self.find_hops(remote)
        self.across.swap(self.hops)
        self.find_hops(opposite)
        for node in range(size):
            self.across[node] -= self.hops[node]

    def turn(self) -> None:
        """The directions are the two axes, and the two diagonals."""
        ahead: Index = self.direction != 1
        aside: Index = -1 if self.direction == 3 else self.direction != 0
        node: Index
        for node in range(self.search.size):
            self.hops[node] = ahead * self.along[node] + aside * self.across[node]
        self.search.start(self.hops)
        self.counters.spend(self.search.size >> 1)

    def close_part(self) -> None:
        node: Index
        for node in self.best:
            self.tiers[self.members[node]] = self.members.size()
        for node in self.members:
            self.numbers[node] = NONE
            if self.best.empty():
                self.tiers[node] = 0
        if self.best.empty():
            self.largest_block = max(self.largest_block, self.members.size())
        self.members.clear()
