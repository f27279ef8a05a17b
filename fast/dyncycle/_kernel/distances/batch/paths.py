"""The two ways in which a level finds its paths, and finds those that a node lies on."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Index, Weight
    from ...base.vectors import CountVector, IndexVector, WeightVector
    from ...graph.graph import Adjacency, Graph
    from .level import Level


class HopLevel(Level):
    """Any weights: Bellman–Ford in synchronous rounds, and the lists Π.

    Hop-limited paths do not form a tree, so each is a chain of steps, one per node and round.
    With negative cycles they are walks. None returns to the centre, as no simple path would.
    """

    def __init__(self, counters: Counters) -> None:
        Level.__init__(self, counters)
        # Π(v) is a linked list that begins at entry `firsts[v]`.
        self.firsts = CountVector()
        self.entry_paths = CountVector()
        self.entry_nexts = CountVector()
        # The steps of the row being filled, and the last step of each node's best path.
        self.step_nodes = IndexVector()
        self.step_parents = CountVector()
        self.step_lengths = WeightVector()
        self.lasts = CountVector()

    def clear_tables(self) -> None:
        Level.clear_tables(self)
        self.firsts.assign(self.size, NONE)
        self.entry_paths.clear()
        self.entry_nexts.clear()
        most_paths: Count = self.most_centres * (2 * self.size - self.most_centres + 1)
        self.entry_paths.reserve(most_paths * (self.hops + 1))
        self.entry_nexts.reserve(most_paths * (self.hops + 1))

    def row_cost(self) -> Count:
        return self.hops * (self.size + self.snapshot.graph.outgoing.used)

    def fill_row(self, row: Count, side: Adjacency) -> None:
        self.step_nodes.clear()
        self.step_parents.clear()
        self.step_lengths.clear()
        self.lasts.assign(self.size, NONE)
        self.add_step(self.centres.back(), NONE, 0)
        first: Count = 0
        step: Count
        for _ in range(self.hops):
            end: Count = self.step_nodes.size()
            for step in range(first, end):
                self.extend(step, side, end)
            first = end
        node: Index
        for node in range(self.size):
            if self.lasts[node] != NONE:
                self.store(row * self.size + node, node)

    def add_step(self, node: Index, parent: Count, length: Weight) -> None:
        self.lasts[node] = self.step_nodes.size()
        self.step_nodes.push_back(node)
        self.step_parents.push_back(parent)
        self.step_lengths.push_back(length)

    def extend(self, step: Count, side: Adjacency, round_start: Count) -> None:
        """Only steps of this round may be overwritten: longer paths may run through the others."""
        graph: Graph = self.snapshot.graph
        start: Count = side.spans[self.step_nodes[step]].start
        size: Index = side.spans[self.step_nodes[step]].size
        position: Count
        for position in range(start, start + size):
            other: Index = side.arcs[position].other
            if self.picked[other]:
                continue
            length: Weight = self.step_lengths[step] + graph.edges[side.arcs[position].edge].weight
            last: Count = self.lasts[other]
            if last == NONE or length < self.step_lengths[last]:
                if last < round_start:
                    self.add_step(other, step, length)
                else:
                    self.step_parents[last] = step
                    self.step_lengths[last] = length
        self.counters.spend(size)

    def store(self, path: Count, end: Index) -> None:
        step: Count = self.lasts[end]
        self.stored[path] = True
        self.lengths[path] = self.step_lengths[step]
        while step != NONE:
            node: Index = self.step_nodes[step]
            first: Count = self.firsts[node]
            if first == NONE or self.entry_paths[first] != path:
                self.firsts[node] = self.entry_paths.size()
                self.entry_paths.push_back(path)
                self.entry_nexts.push_back(first)
                self.congestion[node] += self.tolls[end]
            self.counters.work += 1
            step = self.step_parents[step]

    def destroy(self, node: Index) -> None:
        entry: Count = self.firsts[node]
        while entry != NONE:
            self.strike(self.entry_paths[entry])
            self.counters.work += 1
            entry = self.entry_nexts[entry]

    def members(self) -> dict[int, list[int]]:
        members: dict[int, list[int]] = {}
        node: Index
        for node in range(self.size):
            entry: Count = self.firsts[node]
            while entry != NONE:
                members.setdefault(self.entry_paths[entry], []).append(node)
                entry = self.entry_nexts[entry]
        return members


class TreeLevel(Level):
    """Equal weights: a row is a breadth-first tree, which costs O(m) however many hops it has.

    A node's congestion is a sum over its subtree, and removing it destroys that subtree.
    """

    def __init__(self, counters: Counters) -> None:
        Level.__init__(self, counters)
        # By path, the node before its far end.
        self.parents = IndexVector()
        self.queue = IndexVector()
        self.loads = CountVector()

    def clear_tables(self) -> None:
        Level.clear_tables(self)
        self.parents.clear()
        self.parents.reserve(2 * self.most_centres * self.size)
        self.loads.assign(self.size, 0)

    def row_cost(self) -> Count:
        return self.size + self.snapshot.graph.outgoing.used

    def fill_row(self, row: Count, side: Adjacency) -> None:
        base: Count = row * self.size
        self.parents.resize(base + self.size, NONE)
        self.stored[base + self.centres.back()] = True
        self.queue.assign(1, self.centres.back())
        first: Count = 0
        index: Count
        for _ in range(self.hops):
            end: Count = self.queue.size()
            for index in range(first, end):
                self.extend(base, self.queue[index], side)
            first = end
        for index in range(self.queue.size() - 1, -1, -1):
            node: Index = self.queue[index]
            load: Count = self.loads[node] + self.tolls[node]
            self.loads[node] = 0
            self.congestion[node] += load
            if index > 0:
                self.loads[self.parents[base + node]] += load
        self.counters.spend(self.queue.size())

    def extend(self, base: Count, node: Index, side: Adjacency) -> None:
        start: Count = side.spans[node].start
        position: Count
        for position in range(start, start + side.spans[node].size):
            other: Index = side.arcs[position].other
            if not self.picked[other] and not self.stored[base + other]:
                weight: Weight = self.snapshot.graph.edges[side.arcs[position].edge].weight
                self.stored[base + other] = True
                self.lengths[base + other] = self.lengths[base + node] + weight
                self.parents[base + other] = node
                self.queue.push_back(other)
        self.counters.spend(side.spans[node].size)

    def destroy(self, node: Index) -> None:
        row: Count
        for row in range(self.factors.size()):
            if self.is_intact(row, node):
                self.destroy_subtree(row, node)
        self.counters.spend(self.factors.size())

    def destroy_subtree(self, row: Count, top: Index) -> None:
        side: Adjacency = self.snapshot.graph.incoming if row & 1 else self.snapshot.graph.outgoing
        base: Count = row * self.size
        index: Count = self.casualties.size()
        self.strike(base + top)
        while index < self.casualties.size():
            node: Index = self.casualties[index] - base
            start: Count = side.spans[node].start
            position: Count
            for position in range(start, start + side.spans[node].size):
                if self.parents[base + side.arcs[position].other] == node:
                    self.strike(base + side.arcs[position].other)
            self.counters.work += side.spans[node].size
            index += 1

    def members(self) -> dict[int, list[int]]:
        members: dict[int, list[int]] = {}
        path: Count
        for path in range(self.stored.size()):
            node: Index = path % self.size if self.stored[path] else NONE
            while node != NONE:
                members.setdefault(path, []).append(node)
                node = self.parents[path - path % self.size + node]
        return members
