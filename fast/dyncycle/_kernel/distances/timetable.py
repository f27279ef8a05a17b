"""The schedule's engine: the negative cycle engine, with the earliest times for its prices.

Each of the two trees is built when it is first asked for. While there is none of earliest times,
the prices are repaired as in any other graph.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import IndexVector
    from ..graph.graph import Graph
    from ..search.dijkstra import Dijkstra
    from ..search.price_repair import PriceRepair
    from .key_index import KeyIndex
    from .time_repair import TimeRepair
    from .time_tree import TimeTree


class Timetable(PriceRepair):
    """Unless `earliest` is stale, each price is its label, negated."""

    def __init__(self, graph: Graph, counters: Counters, origin: Index) -> None:
        PriceRepair.__init__(self, graph, counters)
        self.earliest = TimeTree(graph, origin, False)
        self.latest = TimeTree(graph, origin, True)
        self.mender = TimeRepair(graph, counters, self.view)
        self.keys = KeyIndex()
        self.queue = IndexVector()
        # Admitting edges one by one gives way once it has cost this many passes over the graph.
        self.passes = 4

    def node_added(self, node: Index) -> None:
        PriceRepair.node_added(self, node)
        if not self.earliest.is_stale:
            self.earliest.add_node(node)
            self.view.prices[node] = -self.earliest.far
        if not self.latest.is_stale:
            self.latest.add_node(node)

    def inserted(self, edge: Index) -> None:
        PriceRepair.inserted(self, edge)
        self.keys.add(edge, self.graph.edges[edge].key)
        self.notice(edge)

    def removed(self, edge: Index) -> None:
        PriceRepair.removed(self, edge)
        self.keys.remove(edge, self.graph.edges[edge].key)
        self.notice(edge)

    def reweighted(self, edge: Index, old: Weight) -> None:
        # The base class ends by calling `inserted`.
        self.keys.remove(edge, self.graph.edges[edge].key)
        PriceRepair.reweighted(self, edge, old)

    def notice(self, edge: Index) -> None:
        if not self.earliest.is_stale:
            self.earliest.notice(edge)
        if not self.latest.is_stale:
            self.latest.notice(edge)

    def admit_pending(self) -> None:
        if self.earliest.is_kept():
            self.admit_by_tree()
        if not (self.pending.empty() or self.witness.intact):
            self.earliest.is_stale = True
            PriceRepair.admit_pending(self)

    def admit_by_tree(self) -> None:
        """Oldest first, so that each link of a growing chain moves only its own end."""
        self.mender.restore(self.earliest)
        budget: Count = self.counters.work + self.passes * (self.graph.edge_slots() + 256)
        self.queue.clear()
        edge: Index
        for edge in self.pending:
            self.queue.push_back(edge)
        for edge in self.queue:
            if self.counters.work > budget:
                return
            if not self.mender.admit(self.earliest, edge, self.witness):
                break
            self.release(edge)
        self.fresh = 0

    def tree(self, forward: Flag) -> TimeTree:
        """Brought up to date. `answer` must have shown no negative cycle."""
        tree: TimeTree = self.latest if forward else self.earliest
        if tree.is_kept():
            self.mender.restore(tree)
        else:
            self.mender.rebuild(tree)
        return tree

    def path(self, source: Index, target: Index) -> list[int] | None:
        """A shortest one, if there is any. `answer` must have shown no negative cycle."""
        if source == target:
            return []
        if source == self.earliest.origin or target == self.earliest.origin:
            tree: TimeTree = self.tree(source == self.earliest.origin)
            node: Index = target if tree.forward else source
            return tree.route(node) if tree.is_bound(node) else None
        search: Dijkstra = self.search.forward
        self.counters.searches += 1
        search.start(self.view)
        search.seed(source, 0, NONE)
        while search.settle() != target:
            if search.heap.entries.empty():
                return None
        edges = []
        while target != source:
            edges.append(search.labels[target].parent)
            target = self.graph.edges[search.labels[target].parent].tail
        return edges[::-1]

    def rescale(self, factor: Weight) -> Flag:
        self.earliest.is_stale = True
        self.latest.is_stale = True
        return PriceRepair.rescale(self, factor)
