"""Residual capacities, and the searches for paths along which a flow is repaired."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.heap import Heap
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import CountVector, FlagVector, IndexVector, WeightVector
    from ..graph.graph import Adjacency, Graph

ARRIVED, WALLED_IN, STRAYED = 0, 1, 2


class Guide:
    """The way to a terminal: each node's distance in links, and the last path found.

    The distances only steer searches, so they may be out of date. No way leads through
    `shunned`, the other terminal, which is never needed and may have very many links.
    """

    def __init__(self, goal: Index, shunned: Index = NONE) -> None:
        self.goal = goal
        self.shunned = shunned
        # How many more nodes than usual a search may visit before it has strayed.
        self.patience = 0
        self.hops = IndexVector()
        self.path = IndexVector()

    def measure(self, darts: Graph, counters: Counters) -> None:
        """Along all links, with room or not. Nodes with no way get NONE."""
        self.hops.assign(darts.node_slots(), NONE)
        self.hops[self.goal] = 0
        queue: IndexVector = IndexVector()
        queue.push_back(self.goal)
        index: Count = 0
        position: Count
        while index < queue.size():
            node: Index = queue[index]
            index += 1
            start: Count = darts.outgoing.spans[node].start
            for position in range(start, start + darts.outgoing.spans[node].size):
                other: Index = darts.outgoing.arcs[position].other
                if self.hops[other] == NONE:
                    self.hops[other] = self.hops[node] + 1
                    if other != self.shunned:
                        queue.push_back(other)
        counters.spend(darts.edge_slots())


class Residual:
    """A dart's *room* is its capacity less its net flow. `inside` is a cut's source side."""

    def __init__(self, darts: Graph, counters: Counters) -> None:
        self.darts = darts
        self.counters = counters
        self.rooms = WeightVector()
        self.inside = FlagVector()
        # How many degrees of narrowness a guided search tells apart.
        self.grades = 8
        # The number of nodes that any search may visit.
        self.least_patience = 64
        self.marks = CountVector()
        self.epoch = 0
        self.parents = IndexVector()
        self.depths = IndexVector()
        self.reached = IndexVector()
        self.heap = Heap()

    def grow(self) -> None:
        self.inside.resize(self.darts.node_slots(), False)
        self.marks.resize(self.darts.node_slots())
        self.parents.resize(self.darts.node_slots())
        self.depths.resize(self.darts.node_slots())

    def empty(self) -> None:
        """Take away all flow."""
        self.grow()
        self.rooms.resize(self.darts.edge_slots())
        dart: Index
        for dart in range(self.darts.edge_slots()):
            self.rooms[dart] = self.darts.edges[dart].weight

    def admit(self, dart: Index) -> None:
        """A link has come, as yet with no capacity."""
        self.rooms.resize(self.darts.edge_slots())
        self.rooms[dart] = 0
        self.rooms[dart ^ 1] = 0

    def rescale(self, factor: Weight) -> None:
        dart: Index
        for dart in range(self.rooms.size()):
            self.rooms[dart] *= factor

    def room(self, dart: Index) -> Weight:
        return self.rooms[dart]

    def restart(self) -> None:
        self.counters.searches += 1
        self.epoch += 1
        self.reached.clear()

    def spread(self, start: Index, forward: Flag, confined: Flag) -> None:
        """Put into `reached` all that the node can send to, or receive from, nearest first.

        If `confined`, it keeps to one side of the cut. `depths` is left with the distances.
        """
        side: Adjacency = self.darts.outgoing
        against: Index = 0 if forward else 1
        self.restart()
        self.marks[start] = self.epoch
        self.depths[start] = 0
        self.reached.push_back(start)
        index: Count = 0
        work: Count = 0
        position: Count
        while index < self.reached.size():
            node: Index = self.reached[index]
            index += 1
            first: Count = side.spans[node].start
            work += side.spans[node].size
            for position in range(first, first + side.spans[node].size):
                other: Index = side.arcs[position].other
                if self.marks[other] == self.epoch:
                    continue
                if confined and self.inside[other] != self.inside[start]:
                    continue
                if self.room(side.arcs[position].edge ^ against) > 0:
                    self.marks[other] = self.epoch
                    self.depths[other] = self.depths[node] + 1
                    self.reached.push_back(other)
        self.counters.spend(work)

    def find_way(self, guide: Guide, start: Index, forward: Flag, need: Weight) -> Flag:
        """A path within one side of the cut. Failing that, the cut moves past `start`.

        A search that strays far gives way to new distances, which count only darts with room.
        """
        side: Flag = self.inside[start]
        node: Index
        patience: Count = guide.patience + self.least_patience
        outcome: Index = self.head_for(guide, start, forward, True, need, patience)
        if outcome == STRAYED:
            self.spread(guide.goal, not forward, True)
            guide.patience = self.reached.size() // 32
            for node in range(self.inside.size()):
                if self.marks[node] == self.epoch:
                    guide.hops[node] = self.depths[node]
                elif self.inside[node] == side:
                    self.inside[node] = not side
                    guide.hops[node] = self.inside.size()
            if self.inside[start] != side:
                return False
            outcome = self.head_for(guide, start, forward, True, need, NONE)
        if outcome == WALLED_IN:
            for node in self.reached:
                self.inside[node] = not side
        return outcome == ARRIVED

    def head_for(
        self,
        guide: Guide,
        start: Index,
        forward: Flag,
        confined: Flag,
        need: Weight,
        patience: Count,
    ) -> Index:
        """Find the guide a path from `start` to its goal, or else the other way round.

        The search is greedy: it makes for the goal, and takes a detour of two links for each
        halving of the path's width below `need`. If `confined` it keeps to one side of the cut.
        If walled in, it leaves all that it could reach in `reached`. `patience` may be NONE.
        """
        side: Adjacency = self.darts.outgoing
        against: Index = 0 if forward else 1
        if self.is_at_hand(guide, start, against):
            return ARRIVED
        self.restart()
        self.heap.entries.clear()
        self.heap.push(0, NONE, 0)
        position: Count
        while not self.heap.entries.empty():
            dart: Index = self.heap.entries[0].item
            narrowness: Index = self.heap.entries[0].tag
            self.heap.pop()
            node: Index = start if dart == NONE else self.darts.edges[dart ^ against].head
            if self.marks[node] == self.epoch:
                continue
            self.marks[node] = self.epoch
            self.parents[node] = dart
            self.reached.push_back(node)
            if node == guide.goal:
                while node != start:
                    guide.path.push_back(self.parents[node])
                    node = self.darts.opposite(self.parents[node], node)
                return ARRIVED
            if self.reached.size() == patience:
                return STRAYED
            first: Count = side.spans[node].start
            self.counters.spend(3 * side.spans[node].size)
            for position in range(first, first + side.spans[node].size):
                other: Index = side.arcs[position].other
                dart = side.arcs[position].edge ^ against
                if (
                    self.marks[other] == self.epoch
                    or other == guide.shunned
                    or self.room(dart) <= 0
                ):
                    continue
                if not confined or self.inside[other] == self.inside[start]:
                    grade: Index = self.grade(self.room(dart), need, narrowness)
                    self.heap.push(guide.hops[other] + 2 * grade, dart, grade)
        return WALLED_IN

    def is_at_hand(self, guide: Guide, start: Index, against: Index) -> Flag:
        """Whether a path of at most one dart will do, as it mostly does in an image's graph."""
        side: Adjacency = self.darts.outgoing
        guide.path.clear()
        if start == guide.goal:
            return True
        first: Count = side.spans[start].start
        position: Count
        for position in range(first, first + side.spans[start].size):
            dart: Index = side.arcs[position].edge ^ against
            if side.arcs[position].other == guide.goal and self.room(dart) > 0:
                guide.path.push_back(dart)
                self.counters.work += position - first
                return True
        return False

    def grade(self, room: Weight, need: Weight, least: Index) -> Index:
        """How often the room must be doubled to meet the need."""
        grade: Index = least
        room *= 1 << least
        while grade < self.grades and room < need:
            room += room
            grade += 1
        return grade
