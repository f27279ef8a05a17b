"""The default maximum flow: a feasible flow and a cut, repaired until their values meet.

Invariant: the flow is feasible and of value `total`, and every dart that leaves the cut's source
side with room to spare is listed in `loose`. With none listed, the flow equals the cut.

So more capacity off the cut, or less where the flow still fits, costs O(1). Repairs that have cost
half as much as the last flow from nothing give way to another, so the worst case is O(n log n).
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import IndexVector
    from ...graph.graph import Adjacency, Graph
    from ...search.cycle_search import DirectedSearch
    from ...search.dijkstra import Dijkstra
    from ...search.view import View
    from ..embedding.dual import Dual
    from ..embedding.engine import PlaneEngine
    from ..embedding.plane import Plane
    from ..residual import Guide, Residual
    from .leftmost import Leftmost


class MaxFlow(PlaneEngine):
    """While not `is_solved` there is no flow to repair, and the next query starts from nothing."""

    def __init__(
        self, graph: Graph, counters: Counters, plane: Plane, source: Index, sink: Index
    ) -> None:
        PlaneEngine.__init__(self, graph, counters, plane)
        self.dual = Dual(plane, counters)
        self.residual = Residual(plane.darts, self.dual.graph, counters)
        self.search = DirectedSearch(self.dual.graph, counters)
        self.view = View(self.dual.graph)
        # Flow goes back by `source` and `sink`, against itself, where there is room almost
        # everywhere. More comes by `feed` and `outlet`, through a maze of full darts.
        self.source = Guide(source)
        self.sink = Guide(sink)
        self.feed = Guide(source)
        self.outlet = Guide(sink)
        self.total = 0
        self.is_solved = False
        self.loose = IndexVector()
        # The work that repairs may take between two queries, and how much they have taken.
        self.allowance = 0
        self.spent = 0
        self.started = 0
        self.least_allowance = 1024
        self.repairs = True
        # Whether a face that both ends share is used. In small graphs there always is one.
        self.takes_shortcut = True

    def node_added(self, node: Index) -> None:
        PlaneEngine.node_added(self, node)
        if self.is_solved:
            self.grow()

    def grow(self) -> None:
        self.residual.grow()
        guide: Guide
        for guide in (self.source, self.sink, self.feed, self.outlet):
            guide.hops.resize(self.graph.node_slots())

    def linked(self, dart: Index) -> None:
        self.dual.add_link(dart)
        if not self.is_solved:
            return
        for _ in range(2):
            tail: Index = self.plane.tail(dart)
            head: Index = self.plane.head(dart)
            if self.plane.degree(head) == 1 and head != self.source.goal and head != self.sink.goal:
                self.source.hops[head] = self.source.hops[tail] + 1
                self.sink.hops[head] = self.sink.hops[tail] + 1
                self.residual.inside[head] = self.residual.inside[tail]
            dart ^= 1

    def unlinking(self, dart: Index) -> None:
        self.dual.note_ways(dart)

    def unlinked(self, dart: Index) -> None:
        self.dual.remove_link(dart)

    def resized(self, dart: Index, old: Weight) -> None:
        if not self.is_solved:
            return
        self.make_room(dart, self.plane.capacity(dart) - old)
        if self.residual.room(dart) < 0:
            self.started = self.counters.work
            self.drain(dart)
            self.gives_up()
            self.spent += self.counters.work - self.started

    def crosses(self, dart: Index) -> Flag:
        tail: Index = self.plane.tail(dart)
        return self.residual.inside[tail] and not self.residual.inside[self.plane.head(dart)]

    def gives_up(self) -> Flag:
        if self.spent + self.counters.work - self.started > self.allowance or not self.repairs:
            self.is_solved = False
        return not self.is_solved

    def drain(self, dart: Index) -> None:
        """Send what no longer fits the dart round it, and the rest back to the terminals.

        With no way round, the nodes that the tail reaches are one side of a full cut. Flow leaves
        that side, so it holds the source, and the way back is open.
        """
        if not (self.loose.empty() and self.crosses(dart)):
            self.reroute(dart)
        excess: Weight = -self.residual.room(dart)
        if excess > 0:
            self.push(dart ^ 1, excess)
            self.total -= excess
            self.send_back(self.source, self.plane.tail(dart), excess)
            self.send_back(self.sink, self.plane.head(dart), excess)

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

    def send_back(self, guide: Guide, node: Index, amount: Weight) -> None:
        dart: Index
        while amount > 0 and not self.gives_up():
            self.residual.head_for(guide, node, guide is self.source, False, amount, NONE)
            part: Weight = self.width(guide, amount)
            for dart in guide.path:
                self.push(dart, part)
            amount -= part

    def tighten(self, dart: Index) -> None:
        """Augment through a loose dart until it is full, or until the cut moves past it.

        If its head cannot reach the sink, all that the head reaches changes sides, and likewise
        for the tail. Neither that nor an augmentation makes another dart loose.
        """
        residual: Residual = self.residual
        tail: Index = self.plane.tail(dart)
        head: Index = self.plane.head(dart)
        inflow: Weight = 0
        outflow: Weight = 0
        item: Index
        while residual.room(dart) > 0 and self.crosses(dart) and not self.gives_up():
            need: Weight = residual.room(dart)
            if inflow == 0 and not residual.find_way(self.feed, tail, False, need):
                return
            if outflow == 0 and not residual.find_way(self.outlet, head, True, need):
                return
            inflow = self.width(self.feed, need)
            outflow = self.width(self.outlet, need)
            amount: Weight = min(inflow, outflow)
            inflow -= amount
            outflow -= amount
            self.total += amount
            self.push(dart, amount)
            for item in self.feed.path:
                self.push(item, amount)
            for item in self.outlet.path:
                self.push(item, amount)

    def width(self, guide: Guide, most: Weight) -> Weight:
        dart: Index
        for dart in guide.path:
            most = min(most, self.residual.room(dart))
        self.counters.work += guide.path.size()
        return most

    def push(self, dart: Index, amount: Weight) -> None:
        self.make_room(dart, -amount)
        self.make_room(dart ^ 1, amount)

    def make_room(self, dart: Index, amount: Weight) -> None:
        room: Weight = self.residual.room(dart)
        self.dual.graph.edges[dart].weight = room + amount
        if self.crosses(dart) and room <= 0 and room + amount > 0:
            self.loose.push_back(dart)
            # Without a query the list would grow for ever.
            if self.loose.size() > self.dual.graph.edge_slots() + 16:
                self.is_solved = False

    def solve(self) -> None:
        darts: Graph = self.plane.darts
        residual: Residual = self.residual
        before: Count = self.counters.work
        self.source.measure(darts, self.counters)
        self.sink.measure(darts, self.counters)
        solver: Leftmost = Leftmost(self.plane, self.dual, self.counters)
        if self.source.hops[self.sink.goal] != NONE:
            solver.solve(self.source.goal, self.sink.goal, self.takes_shortcut)
        self.grow()
        self.total = 0
        item: Index
        for item in range(darts.edge_slots()):
            if darts.edges[item].alive:
                self.dual.graph.edges[item].weight = darts.edges[item].weight - solver.flows[item]
                if darts.edges[item].tail == self.source.goal:
                    self.total += solver.flows[item]
        residual.spread(self.source.goal, True, False)
        residual.inside.assign(darts.node_slots(), False)
        for item in residual.reached:
            residual.inside[item] = True
        self.loose.clear()
        self.allowance = max((self.counters.work - before) >> 1, self.least_allowance)
        self.is_solved = True

    def value(self) -> Weight:
        self.started = self.counters.work
        while self.is_solved and not self.loose.empty():
            dart: Index = self.loose.back()
            self.loose.pop_back()
            self.tighten(dart)
        if not self.is_solved:
            self.solve()
        self.spent = 0
        return self.total

    def source_side(self) -> list[int]:
        """The smallest source side of a minimum cut, which no earlier update affects."""
        self.value()
        self.residual.spread(self.source.goal, True, False)
        return [node for node in self.residual.reached]

    def dart_flows(self) -> list[int]:
        """Of the flow as it stands."""
        room: Count = self.dual.graph.edge_slots()
        return [self.plane.capacity(dart) - self.residual.room(dart) for dart in range(room)]

    def rescale(self, factor: Weight) -> Flag:
        self.plane.darts.rescale(factor)
        if self.is_solved:
            self.total *= factor
            self.dual.graph.rescale(factor)
        return True

    def state(self) -> dict[str, Any]:
        """For `FlowRepairState`, while `is_solved`. It changes nothing."""
        inside = [node for node in range(self.residual.inside.size()) if self.residual.inside[node]]
        return {"value": self.total, "inside": inside, "loose": [dart for dart in self.loose]}
