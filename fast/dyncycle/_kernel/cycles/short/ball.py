"""The least weights of walks from or to one node, for each number of edges."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.records import Entry, EntryVector
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import IndexVector
    from ...graph.graph import Adjacency, Graph


class Ball:
    """The rounds of Bellman–Ford, all kept. A node gets a label in each round that improves it.

    A label's `key` is its weight, its `item` its round, and its `tag` the node's label before it.
    """

    def __init__(self, graph: Graph, forward: Flag) -> None:
        self.forward = forward
        self.side: Adjacency = graph.outgoing if forward else graph.incoming
        self.labels = EntryVector()
        # The node of each label, and the last label of each node.
        self.labelled = IndexVector()
        self.latest = IndexVector()
        # The nodes in the order reached, and how many there were after each finished round.
        self.nodes = IndexVector()
        self.sizes = IndexVector()
        self.depth = 0
        # The first label of the last round, and how many arcs that round's nodes have.
        self.rim = 0
        self.cost = 0
        # The arcs of all rounds before it.
        self.spent = 0

    def start(self, centre: Index, distance: Weight) -> None:
        node: Index
        for node in self.nodes:
            self.latest[node] = NONE
        if self.latest.size() < self.side.spans.size():
            self.latest.resize(self.side.spans.size(), NONE)
        self.labels.clear()
        self.labelled.clear()
        self.nodes.clear()
        self.sizes.clear()
        self.depth = 0
        self.rim = 0
        self.cost = self.spent = 0
        self.offer(centre, distance)

    def is_open(self) -> Flag:
        """Whether another round could change anything."""
        return self.cost > 0

    def deepen(self) -> None:
        self.sizes.push_back(self.nodes.size())
        self.depth += 1
        self.rim = self.labels.size()
        self.spent += self.cost
        self.cost = 0

    def offer(self, node: Index, distance: Weight) -> None:
        last: Index = self.latest[node]
        if last == NONE:
            self.nodes.push_back(node)
        elif self.labels[last].key <= distance:
            return
        elif last >= self.rim:
            self.labels[last].key = distance
            return
        self.latest[node] = self.labels.size()
        self.labels.push_back(Entry(distance, self.depth, last))
        self.labelled.push_back(node)
        arcs: Count = self.side.spans[node].size
        self.cost += arcs

    def label(self, node: Index, hops: Index) -> Index:
        """That of the node's lightest walk of at most so many edges, or NONE."""
        found: Index = self.latest[node]
        while found != NONE and self.labels[found].item > hops:
            found = self.labels[found].tag
        return found

    def size(self, hops: Index) -> Index:
        """The first so many of `nodes` are those within `hops` edges."""
        return self.sizes[hops] if hops < self.depth else self.nodes.size()
