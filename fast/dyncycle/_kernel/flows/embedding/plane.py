"""A combinatorial embedding that follows insertions and deletions in O(log n), amortized.

A *walk* goes once around a face of one component. The *corner* of a dart is the angle at its tail
between it and the dart before. So each corner belongs to one node and to one walk, its dart's.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index
    from ...base.vectors import FlagVector, IndexVector
    from ...graph.graph import Graph
    from ...search.planarity_test import Planarity
    from ..links import Links, Roles
    from .sequences import Sequences


class Plane(Links):
    """The links of a graph. Give them an order, by `embed`, `arrange` or a sweep, before use.

    `after[d]` and `before[d]` are dart d's neighbours clockwise around its tail, and `first[v]` is
    a dart that leaves v, or NONE. `walks` holds each walk as a sequence, cut open at one corner.
    """

    def __init__(self, graph: Graph, counters: Counters, roles: Roles) -> None:
        self.after = IndexVector()
        self.before = IndexVector()
        self.first = IndexVector()
        Links.__init__(self, graph, counters, roles)
        self.walks = Sequences(counters)
        self.components = self.nodes
        # Of the last link to come or go: whether it is a bridge, and the darts whose predecessors
        # in `walks` it may have changed.
        self.was_bridge = False
        self.disturbed = IndexVector()

    def grow(self, node_slots: Index) -> None:
        Links.grow(self, node_slots)
        self.first.resize(node_slots, NONE)

    def following(self, dart: Index) -> Index:
        """The next dart of the walk."""
        return self.after[dart ^ 1]

    def preceding(self, dart: Index) -> Index:
        return self.before[dart] ^ 1

    def insert_before(self, dart: Index, corner: Index) -> None:
        """Put a dart into the order at its tail. `corner` is NONE if it is the only one there."""
        if corner == NONE:
            self.first[self.tail(dart)] = dart
            self.before[dart] = dart
            corner = dart
        previous: Index = self.before[corner]
        self.after[previous] = dart
        self.before[dart] = previous
        self.after[dart] = corner
        self.before[corner] = dart

    def append(self, dart: Index) -> None:
        self.insert_before(dart, self.first[self.tail(dart)])

    def clear_order(self) -> None:
        self.after.assign(self.darts.edge_slots(), NONE)
        self.before.assign(self.darts.edge_slots(), NONE)
        self.first.assign(self.darts.node_slots(), NONE)

    def embed(self) -> bool:
        """Take the order from a planarity test. False if there is none."""
        test: Planarity = Planarity(self.counters)
        dart: Index
        for dart in range(0, self.darts.edge_slots(), 2):
            test.tails.push_back(self.tail(dart))
            test.heads.push_back(self.head(dart))
        if not test.embed(self.darts.node_slots()):
            return False
        self.after.swap(test.after)
        self.before.swap(test.before)
        self.first.swap(test.first)
        return self.close()

    def arrange(self, rotation: dict[int, list[int]]) -> tuple[int, int] | None:
        """Take the order from each node's neighbours, passing over those that it has no link to.

        Returns the ends of a dart that is not listed. If there is none, call `close`.
        """
        self.clear_order()
        dart: Index
        for node, neighbours in rotation.items():
            for neighbour in neighbours:
                dart = self.find(node, neighbour)
                if dart != NONE and self.after[dart] == NONE:
                    self.append(dart)
        for dart in range(self.darts.edge_slots()):
            if self.after[dart] == NONE:
                return self.tail(dart), self.head(dart)
        return None

    def rotation(self) -> dict[int, list[int]]:
        """Each node's neighbours, clockwise. It ends even if an interrupt has spoilt the order."""
        rotation = {}
        node: Index
        for node in range(self.first.size()):
            dart: Index = self.first[node]
            neighbours: list[int] = []
            while dart != NONE and len(neighbours) < self.degree(node):
                neighbours.append(self.head(dart))
                dart = self.after[dart]
            if neighbours:
                rotation[node] = neighbours
        return rotation

    def close(self) -> Flag:
        """Trace the walks and count the components. False unless Euler's formula holds."""
        darts: Index = self.darts.edge_slots()
        seen: FlagVector = FlagVector()
        seen.assign(darts, False)
        self.walks.cells.resize(darts)
        characteristic: Count = -(darts >> 1)
        start: Index
        dart: Index
        for start in range(darts):
            self.walks.order.clear()
            dart = start
            while not seen[dart]:
                seen[dart] = True
                self.walks.reset(dart)
                self.walks.order.push_back(dart)
                dart = self.following(dart)
            self.walks.build()
            characteristic += not self.walks.order.empty()

        self.components = self.nodes
        seen.assign(self.darts.node_slots(), False)
        stack: IndexVector = IndexVector()
        for start in range(self.darts.node_slots()):
            if seen[start] or self.first[start] == NONE:
                continue
            seen[start] = True
            stack.push_back(start)
            characteristic -= 1
            while not stack.empty():
                dart = self.first[stack.back()]
                stack.pop_back()
                for _ in range(self.degree(self.tail(dart))):
                    if not seen[self.head(dart)]:
                        seen[self.head(dart)] = True
                        stack.push_back(self.head(dart))
                        self.components -= 1
                        characteristic += 1
                    dart = self.after[dart]
        self.counters.spend(2 * darts)
        # Each component adds nodes − links + walks − 2, which is at most 0, and 0 if it is plane.
        return characteristic == 0

    def link(self, tail: Index, head: Index, at_tail: Index, at_head: Index) -> Index:
        """Add a link of no capacity, in two corners of one walk or of two components."""
        dart: Index = self.join(tail, head)
        self.after.resize(self.darts.edge_slots(), NONE)
        self.before.resize(self.darts.edge_slots(), NONE)
        self.walks.reset(dart)
        self.walks.reset(dart ^ 1)
        self.walks.join(dart, dart ^ 1)
        self.disturbed.clear()
        self.attach(dart, at_tail)
        self.attach(dart ^ 1, at_head)
        self.was_bridge = self.walks.together(dart, dart ^ 1)
        self.components -= self.was_bridge
        return dart

    def attach(self, dart: Index, corner: Index) -> None:
        self.insert_before(dart, corner)
        self.disturbed.push_back(dart)
        if corner != NONE:
            self.splice(dart, corner)

    def unlink(self, dart: Index) -> None:
        self.was_bridge = self.walks.together(dart, dart ^ 1)
        self.components += self.was_bridge
        self.disturbed.clear()
        self.detach(dart | 1)
        self.detach(dart & ~1)
        Links.unlink(self, dart)

    def detach(self, dart: Index) -> None:
        corner: Index = self.after[dart]
        self.first[self.tail(dart)] = NONE if corner == dart else corner
        self.disturbed.push_back(dart)
        if corner != dart:
            self.splice(dart, corner)
        self.after[self.before[dart]] = corner
        self.before[corner] = self.before[dart]

    def splice(self, dart: Index, other: Index) -> None:
        """Let two darts swap predecessors. That splits their one walk, or joins their two."""
        self.disturbed.push_back(other)
        self.start_walk_at(dart)
        if self.walks.together(dart, other):
            self.walks.split_before(other)
        else:
            self.start_walk_at(other)
            self.walks.join(dart, other)

    def start_walk_at(self, dart: Index) -> None:
        self.disturbed.push_back(self.walks.first(dart))
        self.walks.join(dart, self.walks.split_before(dart))

    def state(self) -> dict[str, Any]:
        """For `PlaneState`."""
        darts = self.darts.edge_ids()
        return {
            "darts": {dart: self.darts.edge(dart) for dart in darts},
            "dart_of": [dart for dart in self.dart_of],
            "after": {dart: self.after[dart] for dart in darts},
            "leaders": {dart: self.walks.first(dart) for dart in darts},
            "components": self.components,
        }
