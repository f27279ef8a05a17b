"""A maximum flow from nothing, by Goldberg and Tarjan's push–relabel method, in O(n²√m).

The highest label goes first, with Cherkassky and Goldberg's gaps and global relabelling. That gives
a greatest preflow. Its cycles are then cancelled, and what is left over goes back the way it came.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.records import ArcArray, EdgeRef
    from ...base.scalars import NONE, Count, Index, Weight, ref
    from ...base.vectors import CountVector, IndexArray, IndexVector, WeightArray, WeightVector
    from ...graph.graph import Adjacency
    from ..acyclic import Acyclic
    from ..residual import Residual


class PushRelabel:
    """A node's label is at most its distance to the sink, or `cut_off` if it has no way there."""

    def __init__(self, residual: Residual, counters: Counters, source: Index, sink: Index) -> None:
        self.residual = residual
        self.side: Adjacency = residual.darts.outgoing
        self.counters = counters
        self.source = source
        self.sink = sink
        self.cut_off = residual.darts.node_slots()
        # No excess is above the sum of all capacities, for which the kernel has room.
        self.excesses = WeightVector()
        self.excesses.resize(self.cut_off)
        self.labels = IndexVector()
        # By node: the first of its arcs that may still lead one label down.
        self.cursors = CountVector()
        self.cursors.resize(self.cut_off)
        # By label: a two-way list of its nodes, and a stack of those with excess.
        self.first = IndexVector()
        self.after = IndexVector()
        self.after.resize(self.cut_off)
        self.before = IndexVector()
        self.before.resize(self.cut_off)
        self.first_active = IndexVector()
        self.next_active = IndexVector()
        self.next_active.resize(self.cut_off)
        self.highest_active = 0
        self.queue = IndexVector()
        self.queue.resize(self.cut_off)
        # The work of single relabellings since the last global one.
        self.relabelled = 0
        # By node: how often its label has leapt since then. Excess that leaps again and again is
        # most likely trapped, so it waits for a global relabelling, while any of those are spare.
        self.leaps = IndexVector()
        self.is_waiting = False
        self.spare_rounds = 64

    def solve(self) -> None:
        rooms: WeightArray = self.residual.rooms.data()
        start: Count = self.side.spans[self.source].start
        position: Count
        for position in range(start, start + self.side.spans[self.source].size):
            dart: Index = self.side.arcs[position].edge
            self.excesses[self.side.arcs[position].other] = rooms[dart]
            rooms[dart ^ 1] += rooms[dart]
            rooms[dart] = 0
        self.is_waiting = True
        while self.is_waiting:
            self.relabel_all()
            self.discharge_all()
            self.spare_rounds -= 1
        self.return_excesses()

    def discharge_all(self) -> None:
        """Or until it is time to relabel all, with `is_waiting` set."""
        self.is_waiting = False
        while self.highest_active > 0:
            node: Index = self.first_active[self.highest_active]
            if node == NONE:
                self.highest_active -= 1
                continue
            self.first_active[self.highest_active] = self.next_active[node]
            if self.leaps[node] >= 4 and self.spare_rounds > 0:
                self.is_waiting = True
                continue
            label: Index = self.labels[node]
            self.discharge(node)
            self.leaps[node] += self.labels[node] > label + 1
            if self.relabelled > 6 * self.side.spans.size() + self.side.used:
                self.is_waiting = True
                return

    def relabel_all(self) -> None:
        rooms: WeightArray = self.residual.rooms.data()
        arcs: ArcArray = self.side.arcs.data()
        self.labels.assign(self.cut_off, self.cut_off)
        labels: IndexArray = self.labels.data()
        self.first.assign(self.cut_off + 1, NONE)
        self.first_active.assign(self.cut_off, NONE)
        self.highest_active = 0
        self.relabelled = 0
        self.leaps.assign(self.cut_off, 0)
        labels[self.sink] = 0
        self.queue[0] = self.sink
        queue: IndexArray = self.queue.data()
        size: Count = 1
        index: Count = 0
        work: Count = 0
        position: Count
        while index < size:
            node: Index = queue[index]
            index += 1
            start: Count = self.side.spans[node].start
            self.cursors[node] = start
            work += self.side.spans[node].size
            # The source's darts are all full, so it is never reached.
            for position in range(start, start + self.side.spans[node].size):
                other: Index = arcs[position].other
                if labels[other] == self.cut_off and rooms[arcs[position].edge ^ 1] > 0:
                    labels[other] = labels[node] + 1
                    queue[size] = other
                    size += 1
        for index in range(size):
            self.enlist(queue[index])
            if self.excesses[queue[index]] > 0:
                self.activate(queue[index])
        self.counters.spend(work)

    def enlist(self, node: Index) -> None:
        other: Index = self.first[self.labels[node]]
        self.first[self.labels[node]] = node
        self.before[node] = NONE
        self.after[node] = other
        if other != NONE:
            self.before[other] = node

    def delist(self, node: Index) -> None:
        if self.before[node] == NONE:
            self.first[self.labels[node]] = self.after[node]
        else:
            self.after[self.before[node]] = self.after[node]
        if self.after[node] != NONE:
            self.before[self.after[node]] = self.before[node]

    def activate(self, node: Index) -> None:
        label: Index = self.labels[node]
        self.next_active[node] = self.first_active[label]
        self.first_active[label] = node
        self.highest_active = max(self.highest_active, label)

    def discharge(self, node: Index) -> None:
        """Push all the node's excess downhill, unless it is cut off first."""
        rooms: WeightArray = self.residual.rooms.data()
        arcs: ArcArray = self.side.arcs.data()
        labels: IndexArray = self.labels.data()
        end: Count = self.side.spans[node].start + self.side.spans[node].size
        excess: Weight = self.excesses[node]
        position: Count
        while labels[node] != self.cut_off:
            below: Index = labels[node] - 1
            for position in range(self.cursors[node], end):
                other: Index = arcs[position].other
                dart: Index = arcs[position].edge
                if labels[other] != below or rooms[dart] <= 0:
                    continue
                amount: Weight = min(excess, rooms[dart])
                rooms[dart] -= amount
                rooms[dart ^ 1] += amount
                if self.excesses[other] <= 0:
                    self.activate(other)
                self.excesses[other] += amount
                excess -= amount
                if excess <= 0:
                    self.counters.work += position + 1 - self.cursors[node]
                    self.cursors[node] = position
                    self.excesses[node] = 0
                    return
            self.relabel(node)
        self.excesses[node] = excess

    def relabel(self, node: Index) -> None:
        label: Index = self.labels[node]
        self.delist(node)
        self.labels[node] = self.cut_off
        if self.first[label] == NONE:
            self.cut_off_above(label)
            return
        rooms: WeightArray = self.residual.rooms.data()
        arcs: ArcArray = self.side.arcs.data()
        start: Count = self.side.spans[node].start
        size: Count = self.side.spans[node].size
        least: Index = self.cut_off - 1
        position: Count
        for position in range(start, start + size):
            if self.labels[arcs[position].other] < least and rooms[arcs[position].edge] > 0:
                least = self.labels[arcs[position].other]
                self.cursors[node] = position
        self.labels[node] = least + 1
        if least + 1 < self.cut_off:
            self.enlist(node)
        self.relabelled += size + 12
        self.counters.spend(2 * size)

    def cut_off_above(self, gap: Index) -> None:
        """No node is left with this label, so none above it reaches the sink. None is active."""
        label: Index = gap + 1
        while self.first[label] != NONE:
            node: Index = self.first[label]
            self.first[label] = NONE
            while node != NONE:
                self.labels[node] = self.cut_off
                node = self.after[node]
            label += 1

    def return_excesses(self) -> None:
        """Straight to the source where that is possible, which spares most of the search."""
        rooms: WeightArray = self.residual.rooms.data()
        acyclic: Acyclic = Acyclic(self.residual.darts, self.counters)
        start: Count = self.side.spans[self.source].start
        position: Count
        self.excesses[self.sink] = 0
        for position in range(start, start + self.side.spans[self.source].size):
            if self.excesses[self.side.arcs[position].other] > 0:
                self.give_back(self.side.arcs[position].edge ^ 1)
        node: Index
        for node in range(self.cut_off):
            if node != self.source and self.excesses[node] > 0:
                acyclic.search(node, rooms)
        acyclic.order.reverse()
        for node in acyclic.order:
            position = self.side.spans[node].start
            while node != self.source and self.excesses[node] > 0:
                self.give_back(self.side.arcs[position].edge)
                position += 1

    def give_back(self, dart: Index) -> None:
        """As much of its tail's excess as flows against the dart."""
        rooms: WeightArray = self.residual.rooms.data()
        record: EdgeRef = ref(self.residual.darts.edges[dart])
        if rooms[dart] > record.weight:
            amount: Weight = min(rooms[dart] - record.weight, self.excesses[record.tail])
            rooms[dart] -= amount
            rooms[dart ^ 1] += amount
            self.excesses[record.tail] -= amount
            self.excesses[record.head] += amount
