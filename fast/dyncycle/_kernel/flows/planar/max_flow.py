"""The default planar flow: a `Repair` whose detours and first flow come from the dual.

A flow from nothing takes O(n log n), and so at worst does an update.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...graph.graph import Adjacency, Graph
    from ...search.cycle_search import DirectedSearch
    from ...search.dijkstra import Dijkstra
    from ...search.view import View
    from ..embedding.dual import Dual
    from ..embedding.engine import PlaneEngine
    from ..embedding.plane import Plane
    from ..repair import Repair
    from .leftmost import Leftmost


class DualRepair(Repair):
    """While `is_solved`, each arc of the dual weighs its dart's room."""

    def __init__(self, plane: Plane, counters: Counters, source: Index, sink: Index) -> None:
        Repair.__init__(self, plane, counters, source, sink)
        self.plane = plane
        self.dual = Dual(plane, counters)
        self.search = DirectedSearch(self.dual.graph, counters)
        self.view = View(self.dual.graph)
        # Whether a face that both ends share is used. In small graphs there always is one.
        self.takes_shortcut = True

    def make_room(self, dart: Index, amount: Weight) -> None:
        Repair.make_room(self, dart, amount)
        self.dual.graph.edges[dart].weight = self.residual.rooms[dart]

    def reroute(self, dart: Index) -> None:
        """One search in the dual does it: the most that can go round is a distance between faces.

        The dart's arc is negative. Faces near its head fall in price and those near its tail rise,
        which adds a circulation, until the arc weighs 0 or as much as the lightest cycle it is on.
        """
        search: DirectedSearch = self.search
        search.start_edge(self.view, dart)
        while not search.done and search.lower < 0:
            search.step()
        goal: Weight = search.best if search.found and search.best < 0 else 0
        radius: Weight = goal - self.residual.room(dart)
        if not search.backward.heap.entries.empty():
            radius = min(radius, search.backward.heap.entries[0].key)
        self.shift_ball(search.backward, radius)
        self.shift_ball(search.forward, goal - radius)

    def shift_ball(self, side: Dijkstra, radius: Weight) -> None:
        arcs: Adjacency = self.dual.graph.outgoing
        face: Index
        position: Count
        for face in side.settled:
            depth: Weight = radius - side.distance(face)
            if depth <= 0:
                break
            start: Count = arcs.spans[face].start
            for position in range(start, start + arcs.spans[face].size):
                self.push(arcs.arcs[position].edge, depth if side.forward else -depth)

    def from_nothing(self) -> None:
        solver: Leftmost = Leftmost(self.plane, self.dual, self.counters)
        if self.plane.components > 1:
            self.source.measure(self.plane.darts, self.counters)
        if self.plane.components == 1 or self.source.hops[self.sink.goal] != NONE:
            solver.solve(self.source.goal, self.sink.goal, self.takes_shortcut)
        dart: Index
        for dart in range(self.residual.rooms.size()):
            self.residual.rooms[dart] -= solver.flows[dart]
            self.dual.graph.edges[dart].weight = self.residual.rooms[dart]


class MaxFlow(PlaneEngine):
    def __init__(
        self, graph: Graph, counters: Counters, plane: Plane, source: Index, sink: Index
    ) -> None:
        PlaneEngine.__init__(self, graph, counters, plane)
        self.repair = DualRepair(plane, counters, source, sink)

    def expect(self, changes: Index) -> None:
        self.repair.expect(changes)

    def node_added(self, node: Index) -> None:
        PlaneEngine.node_added(self, node)
        self.repair.grow()

    def linked(self, dart: Index) -> None:
        self.repair.dual.add_link(dart)
        self.repair.linked(dart)

    def unlinking(self, dart: Index) -> None:
        self.repair.dual.note_ways(dart)

    def unlinked(self, dart: Index) -> None:
        self.repair.dual.remove_link(dart)

    def resized(self, dart: Index, old: Weight) -> None:
        self.repair.resized(dart, old)

    def value(self) -> Weight:
        return self.repair.value()

    def rescale(self, factor: Weight) -> Flag:
        self.repair.rescale(factor)
        if self.repair.is_solved:
            self.repair.dual.graph.rescale(factor)
        return True
