"""The fewest nodes that part a graph's first quarter from its last, along some direction.

It is a maximum flow in which each node carries one unit, from its entrance to its exit.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.scalars import NONE, Flag, Index
    from ...base.vectors import FlagVector, IndexVector


class VertexCut:
    """The caller lays out the graph: v's neighbours are from starts[v] up to starts[v + 1]."""

    def __init__(self) -> None:
        self.size = 0
        self.starts = IndexVector()
        self.neighbours = IndexVector()
        # The nodes along the direction, and each one's place in that line.
        self.line = IndexVector()
        self.places = IndexVector()
        self.terminals = 0
        # By node: where its unit of flow comes from. That is NONE, a node, or `size` at a source.
        self.feeders = IndexVector()
        self.flow = 0
        self.is_entered = FlagVector()
        self.is_left = FlagVector()
        # The search's path: the entrances, the exits they led to, and the next neighbours to try.
        self.entrances = IndexVector()
        self.trail = IndexVector()
        self.cursors = IndexVector()
        self.cut = IndexVector()
        self.near_side = 0

    def start(self, coordinates: IndexVector) -> None:
        """Coordinates are within twice the number of nodes of 0."""
        counts: IndexVector = IndexVector()
        counts.assign(4 * self.size + 2, 0)
        node: Index
        slot: Index
        for node in range(self.size):
            counts[coordinates[node] + 2 * self.size + 1] += 1
        for slot in range(4 * self.size):
            counts[slot + 1] += counts[slot]
        self.line.resize(self.size)
        self.places.resize(self.size)
        for node in range(self.size):
            slot = coordinates[node] + 2 * self.size
            self.places[node] = counts[slot]
            self.line[counts[slot]] = node
            counts[slot] += 1
        self.terminals = (self.size + 3) >> 2
        self.feeders.assign(self.size, NONE)
        self.flow = 0

    def augment(self) -> Flag:
        """Add disjoint paths, in one pass over the graph. False if there is none left."""
        self.is_entered.assign(self.size, False)
        self.is_left.assign(self.size, False)
        before: Index = self.flow
        place: Index
        for place in range(self.terminals - 1, -1, -1):
            if not self.is_entered[self.line[place]] and self.extend(self.line[place]):
                self.flow += 1
        return self.flow > before

    def extend(self, source: Index) -> Flag:
        self.enter(source)
        while (
            not self.trail.empty() and self.places[self.trail.back()] < self.size - self.terminals
        ):
            node: Index = self.next_entrance()
            if node != NONE:
                self.enter(node)
            else:
                self.entrances.pop_back()
                self.trail.pop_back()
                self.cursors.pop_back()
        is_through: Flag = not self.trail.empty()
        feeder: Index = self.size
        step: Index
        for step in range(self.trail.size()):
            node = self.entrances[step]
            self.feeders[node] = NONE if node == feeder else feeder
            feeder = self.trail[step]
        self.entrances.clear()
        self.trail.clear()
        self.cursors.clear()
        return is_through

    def enter(self, node: Index) -> None:
        """An entrance leads to its own exit, or if that is taken, back to its feeder's."""
        self.is_entered[node] = True
        outlet: Index = node if self.feeders[node] == NONE else self.feeders[node]
        if outlet != self.size:
            self.is_left[outlet] = True
            self.entrances.push_back(node)
            self.trail.push_back(outlet)
            self.cursors.push_back(0)

    def next_entrance(self) -> Index:
        """Neighbours further along come first, or one winding path would block all others."""
        node: Index = self.trail.back()
        start: Index = self.starts[node]
        degree: Index = self.starts[node + 1] - start
        cursor: Index
        for cursor in range(self.cursors.back(), 2 * degree):
            is_second_round: Flag = cursor >= degree
            other: Index = self.neighbours[start + cursor - (degree if is_second_round else 0)]
            if not self.is_entered[other]:
                if is_second_round or self.places[other] > self.places[node]:
                    self.cursors[self.cursors.size() - 1] = cursor + 1
                    return other
        return NONE if self.is_entered[node] else node

    def find_cut(self) -> None:
        """After `augment` has failed."""
        self.cut.clear()
        self.near_side = 0
        node: Index
        for node in range(self.size):
            if self.is_left[node]:
                self.near_side += 1
            elif self.is_entered[node]:
                self.cut.push_back(node)
