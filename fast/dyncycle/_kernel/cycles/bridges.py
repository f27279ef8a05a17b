"""Shows that an undirected edge is on no cycle, at the cost of the smaller side of it."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Count, Flag, Index
    from ..base.vectors import CountVector, IndexVector
    from ..graph.graph import Adjacency, Graph


class Bridges:
    """Breadth-first search from both ends, with even work, until they meet or one runs out."""

    def __init__(self, graph: Graph, counters: Counters) -> None:
        self.graph = graph
        self.counters = counters
        # A node is marked `epoch` by one end and `epoch + 1` by the other.
        self.marks = CountVector()
        self.epoch = 0
        # The next node in its end's queue.
        self.following = IndexVector()
        self.spent = 0

    def shows_bridge(self, edge: Index, allowance: Count) -> Flag:
        """False if the edge is on a cycle, or once `spent` would pass the allowance."""
        side: Adjacency = self.graph.outgoing
        node: Index = self.graph.edges[edge].tail
        rival: Index = self.graph.edges[edge].head
        if node == rival:
            return False
        self.marks.resize(self.graph.node_slots())
        self.following.resize(self.graph.node_slots())
        self.epoch += 2
        self.marks[node] = self.epoch
        self.marks[rival] = self.epoch + 1
        self.following[node] = self.following[rival] = NONE
        last: Index = node
        rival_last: Index = rival
        # How much more this end has done than its rival.
        lead: Count = 0
        position: Count
        while node != NONE:
            if lead + side.spans[node].size > side.spans[rival].size:
                node, rival = rival, node
                last, rival_last = rival_last, last
                lead = -lead
            work: Count = side.spans[node].size + 1
            if self.spent + work > allowance:
                return False
            self.spent += work
            self.counters.spend(work)
            lead += work
            for position in range(side.spans[node].start, side.spans[node].start + work - 1):
                other: Index = side.arcs[position].other
                if self.marks[other] < self.epoch:
                    self.marks[other] = self.marks[node]
                    self.following[last] = other
                    self.following[other] = NONE
                    last = other
                elif self.marks[other] != self.marks[node] and side.arcs[position].edge != edge:
                    return False
            node = self.following[node]
        return True
