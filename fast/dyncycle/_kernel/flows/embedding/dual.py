"""The dual: a node for each walk, and for dart d the arc d, from its own walk to its twin's.

The arc weighs the dart's capacity. The arcs of a simple cycle are the darts that leave one side of
a cut, unless the cycle is *trivial*: an arc and its twin.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index
    from ...base.vectors import IndexVector
    from ...graph.graph import Graph
    from .plane import Plane


class Dual:
    """To follow a plane, it must be built before the plane's first change, and hear of them all.

    A split or a merger costs the size of the smaller face, whose darts it leaves in `moved`.
    """

    def __init__(self, plane: Plane, counters: Counters) -> None:
        self.plane = plane
        self.counters = counters
        self.graph = Graph(True)
        self.moved = IndexVector()
        # The darts that follow the two darts of a link, or NONE where it ends blindly.
        self.one_way = NONE
        self.other_way = NONE
        self.build()

    def build(self) -> None:
        darts: Graph = self.plane.darts
        faces: IndexVector = IndexVector()
        faces.assign(darts.edge_slots(), NONE)
        start: Index
        dart: Index
        for start in range(darts.edge_slots()):
            if darts.edges[start].alive and faces[start] == NONE:
                face: Index = self.graph.add_node()
                dart = start
                while faces[dart] == NONE:
                    faces[dart] = face
                    dart = self.plane.following(dart)
        self.graph.edges.reserve(darts.edge_slots())
        for dart in range(darts.edge_slots()):
            # An unused number is on no face, but `link_all` looks up its ends all the same.
            tail: Index = max(faces[dart], 0)
            self.graph.append_edge(tail, max(faces[dart ^ 1], 0), darts.edges[dart].weight)
            self.graph.edges[dart].alive = darts.edges[dart].alive
        self.graph.link_all()
        self.counters.spend(2 * darts.edge_slots())

    def face(self, dart: Index) -> Index:
        return self.graph.edges[dart].tail

    def add_link(self, dart: Index) -> Index:
        """Call after the plane has gained the link. Returns a face on every cycle that is new."""
        self.note_ways(dart)
        self.moved.clear()
        face: Index
        if self.one_way != NONE and self.other_way != NONE and self.plane.was_bridge:
            face = self.merge(self.face(self.one_way), self.face(self.other_way))
        elif self.one_way != NONE or self.other_way != NONE:
            face = self.face(max(self.one_way, self.other_way))
        else:
            face = self.graph.add_node()
        self.graph.add_edge(face, face, 0)
        self.graph.add_edge(face, face, 0)
        return face if self.plane.was_bridge else self.split(dart, dart ^ 1)

    def note_ways(self, dart: Index) -> None:
        """Call before the plane loses the link."""
        one: Index = self.plane.following(dart)
        other: Index = self.plane.following(dart ^ 1)
        self.one_way = NONE if one == dart ^ 1 else one
        self.other_way = NONE if other == dart else other

    def remove_link(self, dart: Index) -> Index:
        """Call after the plane has lost the link. Returns a face on every new cycle, or NONE."""
        face: Index = self.face(dart)
        other: Index = self.face(dart ^ 1)
        self.moved.clear()
        self.graph.remove_edge(dart | 1)
        self.graph.remove_edge(dart & ~1)
        if face != other:
            return self.merge(face, other)
        if self.one_way != NONE and self.other_way != NONE:
            return self.split(self.one_way, self.other_way)
        if self.one_way == NONE and self.other_way == NONE:
            self.graph.remove_node(face)
        return NONE

    def split(self, dart: Index, other: Index) -> Index:
        """Give the shorter of two walks, which were one, a face of its own."""
        one: Index = self.plane.following(dart)
        two: Index = self.plane.following(other)
        while one != dart and two != other:
            one = self.plane.following(one)
            two = self.plane.following(two)
        if one != dart:
            dart = other
        face: Index = self.graph.add_node()
        while self.face(dart) != face:
            self.move(dart, face)
            dart = self.plane.following(dart)
        return face

    def merge(self, face: Index, other: Index) -> Index:
        is_smaller: Flag = self.graph.degree(face) < self.graph.degree(other)
        if is_smaller:
            face, other = other, face
        while self.graph.outgoing.spans[other].size > 0:
            start: Count = self.graph.outgoing.spans[other].start
            self.move(self.graph.outgoing.arcs[start].edge, face)
        self.graph.remove_node(other)
        return face

    def move(self, dart: Index, face: Index) -> None:
        opposite: Index = self.face(dart ^ 1)
        self.graph.move_edge(dart, face, opposite)
        self.graph.move_edge(dart ^ 1, opposite, face)
        self.moved.push_back(dart)
        self.counters.work += 2
