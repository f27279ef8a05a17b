"""A maximum flow, kept as a feasible flow and a cut that are repaired until their values meet.

Invariant: the flow is feasible and of value `total`, and every dart that leaves the cut's source
side with room to spare is listed in `loose`. With none listed, the flow equals the cut.

So more capacity off the cut, or less where the flow still fits, costs O(1). Repairs that have cost
half as much as the last flow from nothing give way to another, which bounds the worst case.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.records import EdgeRef
    from ..base.scalars import NONE, Count, Flag, Index, Weight, ref
    from ..base.vectors import IndexVector, WeightVector
    from ..graph.graph import Graph
    from .acyclic import Acyclic
    from .links import Links
    from .residual import Guide, Residual


class Repair:
    """A subclass supplies `reroute` and `from_nothing`, and an engine passes on the links' changes.

    While not `is_solved` there is no flow to repair, and the next query starts from nothing.
    """

    def __init__(self, links: Links, counters: Counters, source: Index, sink: Index) -> None:
        self.links = links
        self.counters = counters
        self.residual = Residual(links.darts, counters)
        # Flow goes back by `source` and `sink`, against itself, where there is room almost
        # everywhere. More comes by `feed` and `outlet`, through a maze of full darts.
        self.source = Guide(source, sink)
        self.sink = Guide(sink, source)
        self.feed = Guide(source, sink)
        self.outlet = Guide(sink, source)
        # Whether `source` and `sink` have been measured since the last flow from nothing.
        self.is_guided = False
        self.total = 0
        self.is_solved = False
        self.loose = IndexVector()
        # The work that repairs may take between two queries, and how much they have taken.
        self.allowance = 0
        self.spent = 0
        self.started = 0
        self.least_allowance = 1024
        self.repairs = True

    def reroute(self, dart: Index) -> None:
        """The dart's room is negative. Raise it as near to 0 as a circulation can."""
        raise NotImplementedError

    def from_nothing(self) -> None:
        """Turn the empty flow of `residual` into a maximum one."""
        raise NotImplementedError

    def expect(self, changes: Index) -> None:
        if changes > self.links.darts.edge_count() // 8 + 64:
            self.is_solved = False

    def grow(self) -> None:
        self.residual.grow()
        guide: Guide
        for guide in (self.source, self.sink, self.feed, self.outlet):
            guide.hops.resize(self.links.darts.node_slots())

    def linked(self, dart: Index) -> None:
        if not self.is_solved:
            return
        self.residual.admit(dart)
        for _ in range(2):
            tail: Index = self.links.tail(dart)
            head: Index = self.links.head(dart)
            if self.links.degree(head) == 1 and head != self.source.goal and head != self.sink.goal:
                self.source.hops[head] = self.source.hops[tail] + 1
                self.sink.hops[head] = self.sink.hops[tail] + 1
                self.residual.inside[head] = self.residual.inside[tail]
            dart ^= 1

    def resized(self, dart: Index, old: Weight) -> None:
        if not self.is_solved:
            return
        change: Weight = self.links.darts.edges[dart].weight - old
        if self.residual.rooms[dart] + change >= 0:
            self.make_room(dart, change)
            return
        if not self.is_guided:
            self.source.measure(self.links.darts, self.counters)
            self.sink.measure(self.links.darts, self.counters)
            self.is_guided = True
        self.started = self.counters.work
        # With no dart loose, a way round keeps to one side of the cut.
        self.tighten_all()
        self.make_room(dart, change)
        if self.is_solved and self.residual.rooms[dart] < 0:
            self.drain(dart)
            self.gives_up()
        self.spent += self.counters.work - self.started

    def crosses(self, dart: Index) -> Flag:
        record: EdgeRef = ref(self.links.darts.edges[dart])
        return self.residual.inside[record.tail] and not self.residual.inside[record.head]

    def gives_up(self) -> Flag:
        if self.spent + self.counters.work - self.started > self.allowance or not self.repairs:
            self.is_solved = False
        return not self.is_solved

    def drain(self, dart: Index) -> None:
        """Send what no longer fits the dart round it, and the rest back to the terminals.

        With no way round, the nodes that the tail reaches are one side of a full cut. Flow leaves
        that side, so it holds the source, and the way back is open.
        """
        if not self.crosses(dart):
            self.reroute(dart)
        excess: Weight = -self.residual.room(dart)
        if excess > 0:
            self.push(dart ^ 1, excess)
            self.total -= excess
            self.send_back(self.source, self.links.tail(dart), excess)
            self.send_back(self.sink, self.links.head(dart), excess)

    def send_back(self, guide: Guide, node: Index, amount: Weight) -> None:
        dart: Index
        while amount > 0 and not self.gives_up():
            self.residual.head_for(guide, node, guide is self.source, False, amount, NONE)
            part: Weight = self.width(guide, amount)
            for dart in guide.path:
                self.push(dart, part)
            amount -= part

    def tighten_all(self) -> None:
        while self.is_solved and not self.loose.empty():
            dart: Index = self.loose.back()
            self.loose.pop_back()
            self.tighten(dart)

    def tighten(self, dart: Index) -> None:
        """Augment through a loose dart until it is full, or until the cut moves past it.

        If its head cannot reach the sink, all that the head reaches changes sides, and likewise
        for the tail. Neither that nor an augmentation makes another dart loose.
        """
        residual: Residual = self.residual
        tail: Index = self.links.tail(dart)
        head: Index = self.links.head(dart)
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
        room: Weight = self.residual.rooms[dart]
        self.residual.rooms[dart] = room + amount
        if room <= 0 and room + amount > 0 and self.crosses(dart):
            self.loose.push_back(dart)
            # Without a query the list would grow for ever.
            if self.loose.size() > self.residual.rooms.size() + 16:
                self.is_solved = False

    def solve(self) -> None:
        darts: Graph = self.links.darts
        residual: Residual = self.residual
        before: Count = self.counters.work
        self.is_guided = False
        self.grow()
        residual.empty()
        self.from_nothing()
        self.total = 0
        item: Index
        start: Count = darts.outgoing.spans[self.sink.goal].start
        position: Count
        for position in range(start, start + darts.outgoing.spans[self.sink.goal].size):
            item = darts.outgoing.arcs[position].edge
            self.total += residual.rooms[item] - darts.edges[item].weight
        residual.spread(self.source.goal, True, False)
        residual.inside.assign(darts.node_slots(), False)
        for item in residual.reached:
            residual.inside[item] = True
            self.feed.hops[item] = residual.depths[item]
        self.loose.clear()
        self.allowance = max((self.counters.work - before) >> 1, self.least_allowance)
        self.is_solved = True

    def value(self) -> Weight:
        self.started = self.counters.work
        self.tighten_all()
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
        """Of a maximum flow with no cycle, so that no dart carries more than the value."""
        self.value()
        rooms: WeightVector = WeightVector()
        room: Weight
        for room in self.residual.rooms:
            rooms.push_back(room)
        acyclic: Acyclic = Acyclic(self.links.darts, self.counters)
        acyclic.cancel_cycles(rooms.data())
        return [self.links.capacity(dart) - rooms[dart] for dart in range(rooms.size())]

    def rescale(self, factor: Weight) -> None:
        self.links.darts.rescale(factor)
        self.counters.work += 2 * self.links.darts.edge_slots()
        if self.is_solved:
            self.total *= factor
            self.residual.rescale(factor)

    def state(self) -> dict[str, Any]:
        """For `FlowRepairState`, while `is_solved`. It changes nothing."""
        inside = [node for node in range(self.residual.inside.size()) if self.residual.inside[node]]
        darts = self.links.darts.edge_ids()
        return {
            "source": self.source.goal,
            "sink": self.sink.goal,
            "flows": {dart: self.links.capacity(dart) - self.residual.room(dart) for dart in darts},
            "value": self.total,
            "inside": inside,
            "loose": [dart for dart in self.loose],
        }
