"""From the shortcuts of a shortest path to its edges.

Every tie goes to the lowest node, so the path is simple even among cycles of weight 0: if its two
halves met again, it would have a shortest way round below the node between them.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.records import ArcArray
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import IndexVector
    from ...graph.graph import Adjacency, Graph
    from .climb import Meeting
    from .lengths import plus
    from .metric import Metric
    from .shortcuts import Shortcuts


class Unpacker:
    def __init__(self, metric: Metric) -> None:
        self.graph: Graph = metric.graph
        self.metric = metric
        self.shortcuts: Shortcuts = metric.shortcuts

    def path(self, meeting: Meeting) -> list[int]:
        """The edges for the finite distance that was last found."""
        # The ranks still to pass, the next one on top.
        stops: IndexVector = IndexVector()
        stops.push_back(meeting.top)
        while stops.back() != meeting.backward.origin:
            stops.push_back(meeting.backward.previous(stops.back()))
        stops.reverse()
        while stops.back() != meeting.forward.origin:
            stops.push_back(meeting.forward.previous(stops.back()))
        tail: Index = stops.back()
        stops.pop_back()
        edges = []
        while not stops.empty():
            head: Index = stops.back()
            length: Weight = self.length(tail, head)
            edge: Index = self.edge_of(tail, head, length)
            if edge == NONE:
                stops.push_back(self.middle_of(tail, head, length))
            else:
                edges.append(edge)
                tail = head
                stops.pop_back()
            self.metric.counters.spend(1)
        return edges

    def length(self, tail: Index, head: Index) -> Weight:
        if tail < head:
            return self.metric.ups[self.shortcuts.find(tail, head)]
        return self.metric.downs[self.shortcuts.find(head, tail)]

    def edge_of(self, tail: Index, head: Index, length: Weight) -> Index:
        """An edge of this length between two ranks, or NONE. The lower end is seldom a hub."""
        is_rising: Flag = tail < head
        side: Adjacency = self.graph.outgoing if is_rising else self.graph.incoming
        node: Index = self.shortcuts.nodes[min(tail, head)]
        other: Index = self.shortcuts.nodes[max(tail, head)]
        start: Count = side.spans[node].start
        position: Count
        for position in range(start, start + side.spans[node].size):
            edge: Index = side.arcs[position].edge
            if side.arcs[position].other == other and self.graph.edges[edge].weight == length:
                return edge
        return NONE

    def middle_of(self, tail: Index, head: Index, length: Weight) -> Index:
        """The lowest node of a triangle of this length. It is in the columns of both ends."""
        shortcuts: Shortcuts = self.shortcuts
        lowers: ArcArray = shortcuts.lowers.data()
        low: Index = min(tail, head)
        index: Index
        for index in range(shortcuts.columns[low], shortcuts.columns[low + 1]):
            near: Index = lowers[index].edge
            far: Index = shortcuts.find(lowers[index].other, max(tail, head))
            if far != NONE:
                descent: Weight = self.metric.downs[near if tail == low else far]
                if plus(descent, self.metric.ups[far if tail == low else near]) == length:
                    return lowers[index].other
        return NONE
