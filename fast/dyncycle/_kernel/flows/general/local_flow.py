"""A flow of a wanted size, by breadth-first searches that stop as soon as they have it."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.records import ArcArray
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import CountArray, IndexVector, WeightArray, WeightVector
    from ...graph.graph import Adjacency
    from ..residual import Residual


class Wave:
    """The nodes that `root` can send to or, if `against` is 1, receive from, nearest first."""

    def __init__(self, against: Index) -> None:
        self.against = against
        self.root = NONE
        self.nodes = IndexVector()
        self.scanned = 0
        self.work = 0
        self.mark = 0


class LocalFlow:
    """Flow goes from a tail to a head. Where one of them is NONE, it stands for all the nodes whose
    entry in `ranks` is below the other's.

    The searches keep to one side of the residual's cut, which may be the whole graph.
    """

    def __init__(self, residual: Residual, counters: Counters) -> None:
        self.residual = residual
        self.side: Adjacency = residual.darts.outgoing
        self.counters = counters
        self.ranks = IndexVector()
        self.rank = NONE
        self.ahead = Wave(0)
        self.behind = Wave(1)
        # After a flow that fell short: the wave whose nodes are one side of a full cut.
        self.walled_in = self.ahead
        self.need = 0
        # A search takes only darts with more room than the last of `floors`, the first being 0.
        self.floors = WeightVector()
        self.last_amount = 0
        # After so many rounds that took any path, wide ones are sought first.
        self.plain_rounds = 6
        # The work of the present round, and what that was at its last path, or NONE before one.
        self.work = 0
        self.work_to_path = NONE
        # The darts that have carried the flow, until there are as many as there are darts.
        self.used = IndexVector()

    def send(self, tail: Index, head: Index, need: Weight, most_work: Count) -> Weight:
        """Returns what could not be sent. It stops early past `most_work`, unless that is NONE."""
        self.ahead.root = tail
        self.behind.root = head
        self.rank = self.ranks[max(tail, head)] if min(tail, head) == NONE else NONE
        self.need = need
        self.used.clear()
        before: Count = self.counters.work
        self.floors.assign(1, 0)
        rounds: Count = 0
        while self.need > 0 and (most_work == NONE or self.counters.work - before <= most_work):
            # In the end each round takes one shortest path, which bounds their number.
            is_early: Flag = rounds < self.side.spans.size()
            self.search(is_early)
            self.counters.spend(self.work)
            if self.work_to_path == NONE:
                self.floors.pop_back()
                if self.floors.empty():
                    break
            elif self.floors.size() == 1:
                rounds += 1
                if is_early and rounds % self.plain_rounds == 0:
                    self.raise_floors()
        return self.need

    def raise_floors(self) -> None:
        """Capacity scaling. Long shortest paths are thin, and would be needed by the thousand."""
        floor: Weight = self.last_amount
        while 2 * floor < self.need:
            floor += floor
            self.floors.push_back(floor)

    def take_back(self) -> None:
        """The last flow, which must be the only one."""
        residual: Residual = self.residual
        if self.used.size() >= residual.rooms.size():
            residual.empty()
            return
        dart: Index
        for dart in self.used:
            residual.rooms[dart] = residual.darts.edges[dart].weight
            residual.rooms[dart ^ 1] = residual.darts.edges[dart ^ 1].weight

    def search(self, goes_on: Flag) -> None:
        """One round. It goes on while further paths cost no more than starting again would."""
        self.counters.searches += 1
        self.start(self.ahead)
        self.start(self.behind)
        self.work = 0
        self.work_to_path = NONE
        patience: Count = NONE
        while True:
            is_ahead: Flag = self.behind.root == NONE or (
                self.ahead.root != NONE and self.price(self.ahead) <= self.price(self.behind)
            )
            wave: Wave = self.ahead if is_ahead else self.behind
            if wave.scanned == wave.nodes.size():
                self.walled_in = wave
                return
            node: Index = wave.nodes[wave.scanned]
            wave.scanned += 1
            if self.work_to_path == NONE or self.is_wide(wave, node):
                self.scan(wave, self.behind if is_ahead else self.ahead, node, goes_on)
            if self.work_to_path != NONE:
                patience = self.work if patience == NONE else patience
                if not goes_on or self.need <= 0 or self.work > self.work_to_path + patience:
                    return

    def is_wide(self, wave: Wave, node: Index) -> Flag:
        return self.width(wave, node, self.need) > self.floors.back()

    def start(self, wave: Wave) -> None:
        self.residual.epoch += 1
        wave.mark = self.residual.epoch
        wave.nodes.clear()
        wave.scanned = 0
        wave.work = 0
        if wave.root != NONE:
            self.residual.marks[wave.root] = wave.mark
            wave.nodes.push_back(wave.root)

    def price(self, wave: Wave) -> Count:
        """The wave's work once it has scanned another node. One that has ended goes first."""
        if wave.scanned == wave.nodes.size():
            return NONE
        return wave.work + self.side.spans[wave.nodes[wave.scanned]].size

    def scan(self, wave: Wave, opposite: Wave, node: Index, goes_on: Flag) -> None:
        residual: Residual = self.residual
        rooms: WeightArray = residual.rooms.data()
        marks: CountArray = residual.marks.data()
        arcs: ArcArray = self.side.arcs.data()
        start: Count = self.side.spans[node].start
        floor: Weight = self.floors.back()
        wave.work += self.side.spans[node].size
        position: Count
        for position in range(start, start + self.side.spans[node].size):
            self.work += 1
            other: Index = arcs[position].other
            dart: Index = arcs[position].edge ^ wave.against
            if marks[other] == wave.mark or residual.inside[other] != residual.inside[node]:
                continue
            if rooms[dart] <= floor:
                continue
            if marks[other] == opposite.mark or (
                self.rank != NONE and self.ranks[other] < self.rank
            ):
                if not (self.augment(wave, node, dart, opposite, other) and goes_on):
                    return
            else:
                marks[other] = wave.mark
                residual.parents[other] = dart
                wave.nodes.push_back(other)

    def augment(self, wave: Wave, node: Index, dart: Index, opposite: Wave, other: Index) -> Flag:
        """Along the dart that joins the waves. Returns whether more could pass through `node`."""
        width: Weight = self.width(wave, node, self.need)
        amount: Weight = self.width(opposite, other, min(width, self.residual.rooms[dart]))
        if amount > 0:
            self.push(dart, amount)
            self.push_path(wave, node, amount)
            self.push_path(opposite, other, amount)
            self.need -= amount
            self.last_amount = amount
            self.work_to_path = self.work
        return amount < width

    def width(self, wave: Wave, node: Index, most: Weight) -> Weight:
        while node != wave.root and wave.root != NONE:
            dart: Index = self.residual.parents[node]
            most = min(most, self.residual.rooms[dart])
            node = self.residual.darts.edges[dart ^ wave.against].tail
            self.work += 1
        return most

    def push_path(self, wave: Wave, node: Index, amount: Weight) -> None:
        while node != wave.root and wave.root != NONE:
            dart: Index = self.residual.parents[node]
            self.push(dart, amount)
            node = self.residual.darts.edges[dart ^ wave.against].tail

    def push(self, dart: Index, amount: Weight) -> None:
        self.residual.rooms[dart] -= amount
        self.residual.rooms[dart ^ 1] += amount
        if self.used.size() < self.residual.rooms.size():
            self.used.push_back(dart)
