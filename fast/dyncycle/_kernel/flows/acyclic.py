"""Takes the cycles out of a flow or a preflow, by one depth-first search."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Count, Index, Weight
    from ..base.vectors import FlagVector, IndexVector, WeightArray
    from ..graph.graph import Adjacency, Graph


class Acyclic:
    """The search goes upstream. Each node that it meets comes in `order` after all that feed it.

    It costs a pass over their darts, and the length of each cycle, which empties one of them.
    """

    def __init__(self, darts: Graph, counters: Counters) -> None:
        self.darts = darts
        self.counters = counters
        self.order = IndexVector()
        # The darts from the search's root to its present node. Flow runs against each.
        self.path = IndexVector()
        # By node: how many darts of the path lead up to it, or NONE if it is not on the path.
        self.depths = IndexVector()
        self.depths.assign(darts.node_slots(), NONE)
        # By node: how many of its darts are known to be on no cycle.
        self.cleared = IndexVector()
        self.cleared.assign(darts.node_slots(), 0)
        self.is_done = FlagVector()
        self.is_done.assign(darts.node_slots(), False)

    def cancel_cycles(self, rooms: WeightArray) -> None:
        node: Index
        for node in range(self.darts.node_slots()):
            self.search(node, rooms)

    def search(self, root: Index, rooms: WeightArray) -> None:
        if self.is_done[root]:
            return
        side: Adjacency = self.darts.outgoing
        node: Index = root
        self.depths[root] = 0
        while True:
            if self.cleared[node] == side.spans[node].size:
                self.is_done[node] = True
                self.order.push_back(node)
                self.counters.spend(side.spans[node].size)
                if node == root:
                    return
                node = self.retreat()
                continue
            position: Count = side.spans[node].start + self.cleared[node]
            other: Index = side.arcs[position].other
            dart: Index = side.arcs[position].edge
            if self.is_done[other] or rooms[dart] <= self.darts.edges[dart].weight:
                self.cleared[node] += 1
            elif self.depths[other] == NONE:
                self.path.push_back(dart)
                self.depths[other] = self.path.size()
                node = other
            else:
                node = self.cancel(dart, rooms)

    def retreat(self) -> Index:
        dart: Index = self.path.back()
        self.path.pop_back()
        self.depths[self.darts.edges[dart].head] = NONE
        return self.darts.edges[dart].tail

    def cancel(self, closing: Index, rooms: WeightArray) -> Index:
        """The dart closes a cycle with the path. Returns the tail of the first that is emptied."""
        first: Index = self.depths[self.darts.edges[closing].head]
        self.path.push_back(closing)
        narrowest: Count = NONE
        least: Weight = 0
        index: Count
        for index in range(first, self.path.size()):
            flow: Weight = rooms[self.path[index]] - self.darts.edges[self.path[index]].weight
            if narrowest == NONE or flow < least:
                narrowest = index
                least = flow
        for index in range(first, self.path.size()):
            rooms[self.path[index]] -= least
            rooms[self.path[index] ^ 1] += least
        self.counters.spend(self.path.size() - first)
        self.path.pop_back()
        node: Index = self.darts.edges[closing].tail
        while self.path.size() > narrowest:
            node = self.retreat()
        return node
