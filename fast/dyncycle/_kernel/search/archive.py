"""Cycles put aside in case they become the lightest, within O(n + m) memory."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.records import EdgeRef
    from ..base.scalars import NONE, Count, Flag, Index, ref
    from ..base.vectors import IndexVector
    from ..graph.graph import Graph


class Archive:
    """Nobody tells the archive of changes: a cycle is checked against the graph when recalled.

    A cycle is stored as its length, then each edge with the node that it leads to.
    """

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.pool = IndexVector()
        self.cycle = IndexVector()
        self.weight = 0

    def is_full(self) -> Flag:
        return self.pool.size() > 2 * self.graph.edges.size()

    def store(self, start: Index, cycle: IndexVector) -> Index:
        place: Index = self.pool.size()
        self.pool.push_back(cycle.size())
        edge: Index
        for edge in cycle:
            start = self.graph.opposite(edge, start)
            self.pool.push_back(edge)
            self.pool.push_back(start)
        return place

    def recall(self, place: Index, start: Index) -> Flag:
        """If the stored cycle still exists, put it into `cycle` and its weight into `weight`."""
        if place == NONE:
            return False
        self.cycle.clear()
        self.weight = 0
        position: Count
        for position in range(place + 1, place + 1 + 2 * self.pool[place], 2):
            record: EdgeRef = ref(self.graph.edges[self.pool[position]])
            end: Index = self.pool[position + 1]
            joins: Flag = record.tail == start and record.head == end
            if not self.graph.directed and record.tail == end and record.head == start:
                joins = True
            if not (record.alive and joins):
                return False
            self.weight += record.weight
            self.cycle.push_back(self.pool[position])
            start = end
        return True
