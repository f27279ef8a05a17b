"""One end of every event's window: the distances from the origin, or to it, and their tree.

(1) The labels are feasible: none exceeds the label at the upper end of an edge plus its weight.
(2) The edge to a node's parent is tight. A node with no parent is the origin, at 0, or is at `far`.
(3) No node's stamp is less than its parent's.

`far` is beyond the weight of any path. The backward tree reaches every node, as if each had an edge
of that weight to the origin. So its labels, negated, are feasible prices for the whole graph. The
forward tree leaves at `far` the nodes that the origin does not reach.

An update only notes what it breaks: (2) in `loose`, and (1) in `violated`. For the backward tree
the second list is the engine's own, of the edges that the prices do not suit.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.records import EdgeRef
    from ..base.scalars import NONE, Flag, Index, Weight, ref
    from ..base.vectors import CountVector, FlagVector, IndexVector, WeightVector
    from ..graph.graph import Adjacency, Graph


class TimeTree:
    """Forward, the labels are the latest times. Backward, they are the earliest, negated."""

    def __init__(self, graph: Graph, origin: Index, forward: Flag) -> None:
        self.graph = graph
        self.origin = origin
        self.forward = forward
        self.outward: Adjacency = graph.outgoing if forward else graph.incoming
        self.inward: Adjacency = graph.incoming if forward else graph.outgoing
        # A stale tree notes nothing, and is built afresh when it is next needed.
        self.is_stale = True
        self.far = 0
        # Labels below this are distances. The rest stand for ∞.
        self.horizon = 0
        self.labels = WeightVector()
        self.parents = IndexVector()
        self.stamps = CountVector()
        self.is_loose = FlagVector()
        self.loose = IndexVector()
        self.violated = IndexVector()

    def reset(self) -> None:
        """Put every node at `far`. A path has at most 2^28 edges."""
        size: Index = self.graph.node_slots()
        self.horizon = self.graph.largest * (1 << 29)
        self.far = self.horizon * 2
        self.labels.assign(size, self.far)
        self.parents.assign(size, NONE)
        self.stamps.assign(size, 0)
        self.is_loose.assign(size, False)
        self.loose.clear()
        self.violated.clear()
        self.is_stale = False

    def add_node(self, node: Index) -> None:
        if node == self.labels.size():
            self.labels.push_back(self.far)
            self.parents.push_back(NONE)
            self.stamps.push_back(0)
            self.is_loose.push_back(False)
        else:
            self.labels[node] = self.far

    def is_kept(self) -> Flag:
        """Whether the tree can be repaired. Not once a path could reach the horizon."""
        if not self.is_stale and self.graph.largest * self.labels.size() > self.horizon:
            self.is_stale = True
        return not self.is_stale

    def is_bound(self, node: Index) -> Flag:
        return self.labels[node] < self.horizon

    def upper_end(self, edge: Index) -> Index:
        return self.graph.edges[edge].tail if self.forward else self.graph.edges[edge].head

    def lower_end(self, edge: Index) -> Index:
        return self.graph.edges[edge].head if self.forward else self.graph.edges[edge].tail

    def notice(self, edge: Index) -> None:
        """The edge was inserted or removed, or its weight has changed."""
        record: EdgeRef = ref(self.graph.edges[edge])
        lower: Index = self.lower_end(edge)
        if self.parents[lower] == edge:
            self.loosen(lower)
        if self.forward and record.alive and self.is_bound(record.tail):
            if self.labels[record.tail] + record.weight < self.labels[lower]:
                self.violated.push_back(edge)
                # Updates with no query between them must not fill memory.
                if self.violated.size() > self.labels.size() + 8:
                    self.is_stale = True

    def loosen(self, node: Index) -> None:
        self.parents[node] = NONE
        self.is_loose[node] = True
        self.loose.push_back(node)

    def route(self, node: Index) -> list[int]:
        """The edges between a bound node and the origin, in the order in which they are walked."""
        edges = []
        while node != self.origin:
            edges.append(self.parents[node])
            node = self.upper_end(self.parents[node])
        return edges[::-1] if self.forward else edges

    def times(self) -> list[int | None]:
        """By node. None is an open end."""
        node: Index
        times: list[int | None] = []
        for node in range(self.labels.size()):
            label: Weight = self.labels[node] if self.forward else -self.labels[node]
            times.append(label if self.is_bound(node) else None)
        return times

    def state(self) -> dict[str, Any]:
        nodes = range(self.labels.size())
        return {
            "origin": self.origin,
            "forward": self.forward,
            "far": self.far,
            "labels": [label for label in self.labels],
            "parents": {node: self.parents[node] for node in nodes if self.parents[node] != NONE},
            "stamps": [stamp for stamp in self.stamps],
        }
