"""Feasible prices or a negative cycle, from scratch: Bellman–Ford with subtree disassembly.

When a node's price falls, the prices below it in the tree of parents are out of date, so that
subtree is taken apart unscanned (Tarjan). An edge into an ancestor shows a negative cycle at once.
The worst case is O(nm).
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.records import ArcArray, EdgeArray
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import FlagVector, IndexVector, WeightVector
    from ..graph.graph import Graph
    from .view import View
    from .witness import Witness


class BellmanFord:
    """The tree is a ring in preorder through a virtual root. A node outside it has depth NONE."""

    def __init__(self, graph: Graph, counters: Counters) -> None:
        self.graph = graph
        self.counters = counters
        self.prices = WeightVector()
        self.parents = IndexVector()
        self.depths = IndexVector()
        self.before = IndexVector()
        self.after = IndexVector()
        self.queued = FlagVector()
        self.upcoming = IndexVector()

    def solve(self, view: View, witness: Witness) -> Flag:
        """Lower the view's prices until they are feasible for the whole graph, and return True.

        If there is a negative cycle, give it to the witness and leave the prices alone.
        """
        self.plant(view)
        current: IndexVector = IndexVector()
        node: Index
        while not self.upcoming.empty():
            current.swap(self.upcoming)
            self.upcoming.clear()
            for node in current:
                self.queued[node] = False
                if self.depths[node] != NONE and not self.scan(node, witness):
                    return False
        for node in range(self.graph.node_slots()):
            if self.parents[node] != NONE:
                view.shift(node, self.prices[node] - view.price(node))
        return True

    def plant(self, view: View) -> None:
        """Hang every node on the root, and queue the tails of infeasible edges."""
        size: Index = self.graph.node_slots()
        self.prices.resize(size)
        self.parents.assign(size, NONE)
        self.depths.assign(size + 1, 1)
        self.depths[size] = 0
        self.before.resize(size + 1)
        self.after.resize(size + 1)
        self.queued.assign(size, False)
        self.upcoming.clear()
        node: Index
        for node in range(size):
            self.prices[node] = view.price(node)
            self.join(node, node + 1)
        self.join(size, 0)
        edge: Index
        for edge in range(self.graph.edge_slots()):
            if self.graph.edges[edge].alive and view.reduced(edge) < 0:
                self.enqueue(self.graph.edges[edge].tail)
        self.counters.searches += 1
        self.counters.spend(self.graph.edge_slots())

    def scan(self, node: Index, witness: Witness) -> Flag:
        arcs: ArcArray = self.graph.outgoing.arcs.data()
        edges: EdgeArray = self.graph.edges.data()
        price: Weight = self.prices[node]
        start: Count = self.graph.outgoing.spans[node].start
        position: Count
        for position in range(start, start + self.graph.outgoing.spans[node].size):
            head: Index = arcs[position].other
            edge: Index = arcs[position].edge
            candidate: Weight = price + edges[edge].weight
            if candidate < self.prices[head]:
                if self.cut_subtree(head, node):
                    self.report(edge, candidate - self.prices[head], witness)
                    return False
                self.prices[head] = candidate
                self.parents[head] = edge
                self.depths[head] = self.depths[node] + 1
                self.join(head, self.after[node])
                self.join(node, head)
                self.enqueue(head)
        self.counters.spend(self.graph.outgoing.spans[node].size)
        return True

    def cut_subtree(self, top: Index, sought: Index) -> Flag:
        """Take the subtree out of the tree, and say whether `sought` was in it."""
        if self.depths[top] == NONE:
            return False
        contains: Flag = top == sought
        node: Index = self.after[top]
        while self.depths[node] > self.depths[top]:
            contains = contains or node == sought
            self.depths[node] = NONE
            node = self.after[node]
        self.join(self.before[top], node)
        return contains

    def report(self, closing: Index, weight: Weight, witness: Witness) -> None:
        cycle: IndexVector = IndexVector()
        top: Index = self.graph.edges[closing].head
        cycle.push_back(closing)
        while self.graph.edges[cycle.back()].tail != top:
            cycle.push_back(self.parents[self.graph.edges[cycle.back()].tail])
        cycle.reverse()
        witness.adopt(top, cycle, weight)

    def join(self, first: Index, second: Index) -> None:
        self.after[first] = second
        self.before[second] = first

    def enqueue(self, node: Index) -> None:
        if not self.queued[node]:
            self.queued[node] = True
            self.upcoming.push_back(node)
