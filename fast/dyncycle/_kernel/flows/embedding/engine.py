"""What all cut and flow engines share: an embedding that follows the graph, and sides of cuts."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.records import EdgeRef
    from ...base.scalars import NONE, Count, Flag, Index, Weight, ref
    from ...base.vectors import FlagVector, IndexVector
    from ...graph.engine import Engine
    from ...graph.graph import Graph
    from .corners import Corners
    from .plane import Plane


class PlaneEngine(Engine):
    """Turns changes of edges into changes of links, of which it tells its subclass.

    An edge that fits into no face is left out and counted in `unplaced`. While there is one, the
    engine has no answers: remove the edge, or build another engine on a new embedding.
    """

    def __init__(self, graph: Graph, counters: Counters, plane: Plane) -> None:
        Engine.__init__(self, graph, counters)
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
        self.plane.grow(self.graph.node_slots())
        self.plane.nodes += 1
        self.plane.components += 1

    def node_removed(self, node: Index) -> None:
        self.plane.nodes -= 1
        self.plane.components -= 1

    def inserted(self, edge: Index) -> None:
        plane: Plane = self.plane
        record: EdgeRef = ref(self.graph.edges[edge])
        plane.dart_of.resize(self.graph.edge_slots(), NONE)
        dart: Index = plane.find(record.tail, record.head)
        if dart == NONE and record.tail != record.head:
            dart = self.place(record.tail, record.head)
        self.wished_tail = NONE
        plane.dart_of[edge] = dart
        if dart != NONE:
            plane.uses[dart >> 1] += 1
            self.add_capacity(dart, record.weight)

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
        plane: Plane = self.plane
        record: EdgeRef = ref(self.graph.edges[edge])
        dart: Index = plane.dart_of[edge]
        if dart == NONE:
            self.unplaced -= record.tail != record.head
            return
        self.add_capacity(dart, -record.weight)
        plane.uses[dart >> 1] -= 1
        if plane.uses[dart >> 1] == 0:
            self.unlinking(dart)
            plane.unlink(dart)
            self.unlinked(dart)

    def reweighted(self, edge: Index, old: Weight) -> None:
        if self.plane.dart_of[edge] != NONE:
            self.add_capacity(self.plane.dart_of[edge], self.graph.edges[edge].weight - old)

    def add_capacity(self, dart: Index, amount: Weight) -> None:
        for _ in range(1 if self.graph.directed else 2):
            old: Weight = self.plane.capacity(dart)
            self.plane.darts.edges[dart].weight = old + amount
            self.resized(dart, old)
            dart ^= 1

    def linked(self, dart: Index) -> None:
        """A link has come, as yet with no capacity."""

    def unlinking(self, dart: Index) -> None:
        """A link with no capacity left is about to go."""

    def unlinked(self, dart: Index) -> None:
        """It has gone."""

    def resized(self, dart: Index, old: Weight) -> None:
        """The dart holds its new capacity, which may equal the old."""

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

    def edges_leaving(self, side: list[int]) -> list[tuple[int, int]]:
        """Each edge out of a set of nodes, with its end that is in the set."""
        graph: Graph = self.graph
        inside: FlagVector = FlagVector()
        inside.assign(graph.node_slots(), False)
        node: Index
        for node in side:
            inside[node] = True
        edges = []
        position: Count
        for node in side:
            start: Count = graph.outgoing.spans[node].start
            for position in range(start, start + graph.outgoing.spans[node].size):
                if not inside[graph.outgoing.arcs[position].other]:
                    edges.append((graph.outgoing.arcs[position].edge, node))
        return sorted(edges)

    def share_out(self, dart_flows: list[int]) -> dict[int, int]:
        """Deal the flow on each link to its edges. Against an undirected edge it is negative."""
        flows = {}
        edge: Index
        for edge in self.graph.edge_ids():
            dart: Index = self.plane.dart_of[edge]
            flow: Weight = 0
            if dart != NONE:
                capacity: Weight = self.graph.edges[edge].weight
                flow = dart_flows[dart]
                flow = max(min(flow, capacity), 0 if self.graph.directed else -capacity)
                dart_flows[dart] -= flow
                dart_flows[dart ^ 1] += flow
            flows[edge] = flow
        return flows
