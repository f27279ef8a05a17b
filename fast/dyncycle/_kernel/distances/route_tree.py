"""What the default pair engine keeps for one source: lower bounds, and routes that meet them.

(1) The labels are feasible: label(v) ≤ label(u) + w on every edge u→v, and the source's is 0.
    A node with no label counts as ∞. So no label exceeds its node's distance.
(2) The anchored nodes form a tree at the source whose edges are tight. Their labels are exact.
(3) Each target is anchored, or has no label.

An update only notes what it breaks: (1) in `violated`, (2) in `loose`, and (3) in `waiting`.
A heavier or removed edge off the routes breaks nothing.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.records import EdgeRef
    from ..base.scalars import NONE, Flag, Index, Weight, ref
    from ..base.vectors import FlagVector, IndexVector, WeightVector
    from ..graph.graph import Graph


class RouteTree:
    def __init__(self, graph: Graph, source: Index) -> None:
        self.graph = graph
        self.source = source
        self.labels = WeightVector()
        self.labelled = FlagVector()
        # The edge that anchors each node, or NONE.
        self.parents = IndexVector()
        # `pairs[i]` ends at `targets[i]`, and `slots` gives i by node.
        self.targets = IndexVector()
        self.pairs = IndexVector()
        self.slots = IndexVector()
        self.violated = IndexVector()
        self.loose = IndexVector()
        self.waiting = IndexVector()
        # A stale tree notes nothing, and is built afresh when it is next needed.
        self.is_stale = True
        self.is_queued = False
        # The work of the last fresh build, and the work that repairs have saved since.
        self.cost = 0
        self.credit = 0
        # How many repairs in a row have given up.
        self.failures = 0
        self.grow()

    def grow(self) -> None:
        size: Index = self.graph.node_slots()
        self.labels.resize(size)
        self.labelled.resize(size, False)
        self.parents.resize(size, NONE)
        self.slots.resize(size, NONE)

    def add_target(self, node: Index, pair: Index) -> None:
        self.slots[node] = self.targets.size()
        self.targets.push_back(node)
        self.pairs.push_back(pair)
        if not self.is_stale:
            self.waiting.push_back(node)
            self.limit_notes()

    def remove_target(self, node: Index) -> None:
        slot: Index = self.slots[node]
        self.targets[slot] = self.targets.back()
        self.pairs[slot] = self.pairs.back()
        self.slots[self.targets.back()] = slot
        self.slots[node] = NONE
        self.targets.pop_back()
        self.pairs.pop_back()

    def notice(self, edge: Index) -> Flag:
        """Note what a change to the edge has broken, and say whether it broke anything."""
        if self.is_stale:
            return False
        record: EdgeRef = ref(self.graph.edges[edge])
        is_broken: Flag = self.notice_arc(edge, record.tail, record.head)
        if not self.graph.directed and self.notice_arc(edge, record.head, record.tail):
            is_broken = True
        if is_broken:
            self.limit_notes()
        return is_broken

    def notice_arc(self, edge: Index, tail: Index, head: Index) -> Flag:
        is_broken: Flag = self.parents[head] == edge
        if is_broken:
            self.parents[head] = NONE
            self.loose.push_back(head)
        if self.violates(edge, tail, head):
            self.violated.push_back(edge)
            return True
        return is_broken

    def violates(self, edge: Index, tail: Index, head: Index) -> Flag:
        if not (self.graph.edges[edge].alive and self.labelled[tail]):
            return False
        if not self.labelled[head]:
            return True
        return self.labels[tail] + self.graph.edges[edge].weight < self.labels[head]

    def note_count(self) -> Index:
        return self.violated.size() + self.loose.size() + self.waiting.size()

    def limit_notes(self) -> None:
        """Updates with no query between them must not fill memory."""
        if self.note_count() > self.labels.size() + 8:
            self.is_stale = True

    def is_anchored(self, node: Index) -> Flag:
        return self.parents[node] != NONE or node == self.source

    def rescale(self, factor: Weight) -> None:
        node: Index
        for node in range(self.labels.size()):
            if self.labelled[node]:
                self.labels[node] *= factor

    def route(self, node: Index) -> list[int]:
        edges = []
        while node != self.source:
            edges.append(self.parents[node])
            node = self.graph.opposite(self.parents[node], node)
        return edges[::-1]

    def state(self) -> dict[str, Any]:
        nodes = range(self.labels.size())
        return {
            "source": self.source,
            "labels": {node: self.labels[node] for node in nodes if self.labelled[node]},
            "parents": {node: self.parents[node] for node in nodes if self.parents[node] != NONE},
        }
