"""What the planar engines share: an embedding that follows the graph, and sides of cuts."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index
    from ...base.vectors import FlagVector, IndexVector
    from ...graph.graph import Graph
    from ..link_engine import LinkEngine
    from .corners import Corners
    from .plane import Plane


class PlaneEngine(LinkEngine):
    """Finds each new link a place in the plane.

    An edge that fits into no face is left out and counted in `unplaced`. While there is one, the
    engine has no answers: remove the edge, or build another engine on a new embedding.
    """

    def __init__(self, graph: Graph, counters: Counters, plane: Plane) -> None:
        LinkEngine.__init__(self, graph, counters, plane)
        self.plane = plane
        self.corners = Corners(plane, counters)
        self.unplaced = 0
        self.wish(NONE, NONE, NONE, NONE)

    def wish(self, tail: Index, head: Index, at_tail: Index, at_head: Index) -> None:
        """The corners that the next link takes if it can, provided that it has these ends."""
        self.wished_tail = tail
        self.wished_head = head
        self.wish_at_tail = at_tail
        self.wish_at_head = at_head

    def node_added(self, node: Index) -> None:
        LinkEngine.node_added(self, node)
        self.plane.components += 1

    def node_removed(self, node: Index) -> None:
        LinkEngine.node_removed(self, node)
        self.plane.components -= 1

    def inserted(self, edge: Index) -> None:
        LinkEngine.inserted(self, edge)
        self.wished_tail = NONE

    def place(self, tail: Index, head: Index) -> Index:
        corners: Corners = self.corners
        has_wish: Flag = tail == self.wished_tail and head == self.wished_head
        # After one misfit the graph is embedded afresh, so placing more would be wasted.
        if self.unplaced > 0 or not (
            (has_wish and corners.choose(tail, head, self.wish_at_tail, self.wish_at_head))
            or corners.choose(tail, head, NONE, NONE)
        ):
            self.unplaced += 1
            return NONE
        dart: Index = self.plane.link(tail, head, corners.at_tail, corners.at_head)
        self.linked(dart)
        return dart

    def removed(self, edge: Index) -> None:
        if self.plane.dart_of[edge] == NONE:
            self.unplaced -= self.graph.edges[edge].tail != self.graph.edges[edge].head
        LinkEngine.removed(self, edge)

    def enclosed(self, start: Index, crossed: list[int]) -> list[int]:
        """The nodes of a component that are on the same side of a closed curve as `start`.

        The curve crosses the links of the given darts, once each.
        """
        plane: Plane = self.plane
        crosses: FlagVector = FlagVector()
        crosses.assign(plane.uses.size(), False)
        dart: Index
        for dart in crossed:
            crosses[dart >> 1] = True
        sides: IndexVector = IndexVector()
        sides.assign(self.graph.node_slots(), NONE)
        sides[start] = 0
        reached: IndexVector = IndexVector()
        reached.push_back(start)
        index: Count = 0
        node: Index
        while index < reached.size():
            node = reached[index]
            index += 1
            dart = plane.first[node]
            for _ in range(plane.degree(node)):
                if sides[plane.head(dart)] == NONE:
                    sides[plane.head(dart)] = sides[node] ^ crosses[dart >> 1]
                    reached.push_back(plane.head(dart))
                dart = plane.after[dart]
            self.counters.work += plane.degree(node)
        return [node for node in reached if sides[node] == 0]
