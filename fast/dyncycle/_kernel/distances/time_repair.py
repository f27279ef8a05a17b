"""Restores the invariants of a `TimeTree` by Dijkstra's algorithm on just the labels that move.

The search is ordered by the view's prices. For the backward tree those are its own labels as they
were, so one search both admits an edge and moves the times (Frigioni, Marchetti-Spaccamela and
Nanni). After a removal it covers the nodes that have lost their way (Ramalingam and Reps).
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.heap import Heap
    from ..base.records import ArcArray, EdgeArray
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import CountVector, IndexVector, WeightArray
    from ..graph.graph import Graph
    from ..search.view import View
    from ..search.witness import Witness
    from .time_tree import TimeTree


class TimeRepair:
    """Scratch space for both trees. The view's prices suit every edge that it does not hold."""

    def __init__(self, graph: Graph, counters: Counters, view: View) -> None:
        self.graph = graph
        self.counters = counters
        self.view = view
        self.heap = Heap()
        # Nodes whose key is the search's radius, and which so need no heap.
        self.level = IndexVector()
        self.settled = IndexVector()
        # By node: the edge that gave it its new label. It is the parent once that is accepted.
        self.ways = IndexVector()
        self.cut = IndexVector()
        self.trail = IndexVector()
        # By node: `clock`, if this search has seeded it, or has found a loose node above it.
        self.seeded = CountVector()
        self.doubted = CountVector()
        self.clock = 0

    def start(self) -> None:
        size: Index = self.graph.present.size()
        if self.ways.size() < size:
            self.ways.resize(size)
            self.seeded.resize(size)
            self.doubted.resize(size)
        self.view.held.resize(self.graph.edges.size(), NONE)
        self.counters.searches += 1
        self.clock += 1
        self.settled.clear()

    def rebuild(self, tree: TimeTree) -> None:
        """No edge may be held."""
        self.view.use_prices()
        self.start()
        tree.reset()
        self.counters.spend(tree.labels.size())
        self.seed(tree, tree.origin, 0, NONE)
        self.spread(tree, NONE)
        node: Index
        if not tree.forward:
            for node in range(tree.labels.size()):
                if not tree.is_bound(node):
                    self.seed(tree, node, tree.far, NONE)
            self.spread(tree, NONE)
        self.accept(tree)

    def restore(self, tree: TimeTree) -> None:
        """Mend all that the tree has noted."""
        if tree.loose.empty() and tree.violated.empty():
            return
        self.start()
        self.cut_loose(tree)
        node: Index
        for node in self.cut:
            self.seed_cut(tree, node)
        edge: Index
        for edge in tree.violated:
            if self.graph.edges[edge].alive and self.leads_on(tree, tree.upper_end(edge)):
                label: Weight = tree.labels[tree.upper_end(edge)] + self.graph.edges[edge].weight
                if label < tree.labels[tree.lower_end(edge)]:
                    self.seed(tree, tree.lower_end(edge), label, edge)
        tree.violated.clear()
        self.spread(tree, NONE)
        self.accept(tree)

    def admit(self, tree: TimeTree, edge: Index, witness: Witness) -> Flag:
        """Make the backward tree suit a held edge, or give the witness the cycle that it closes."""
        tail: Index = self.graph.edges[edge].tail
        head: Index = self.graph.edges[edge].head
        label: Weight = tree.labels[head] + self.graph.edges[edge].weight
        if label >= tree.labels[tail]:
            return True
        self.start()
        self.seed(tree, tail, label, edge)
        if tail != head and self.spread(tree, head):
            self.accept(tree)
            return True
        self.report(edge, witness)
        self.retreat(tree)
        return False

    def report(self, edge: Index, witness: Witness) -> None:
        """The edge has lowered the label of its own head."""
        weight: Weight = self.graph.edges[edge].weight
        self.trail.assign(1, edge)
        node: Index = self.graph.edges[edge].head
        while self.ways[node] != edge:
            self.trail.push_back(self.ways[node])
            weight += self.graph.edges[self.ways[node]].weight
            node = self.graph.edges[self.ways[node]].head
        witness.adopt(node, self.trail, weight)

    def retreat(self, tree: TimeTree) -> None:
        """Give up the search. The prices still hold the backward tree's labels."""
        index: Count
        for index in range(self.heap.entries.size()):
            self.settled.push_back(self.heap.entries[index].item)
        node: Index
        for node in self.level:
            self.settled.push_back(node)
        for node in self.settled:
            tree.labels[node] = -self.view.prices[node]
        self.heap.entries.clear()
        self.level.clear()

    def cut_loose(self, tree: TimeTree) -> None:
        """List in `cut`, and put at `far`, the loose nodes and those below that find no parent."""
        arcs: ArcArray = tree.outward.arcs.data()
        floor: Count = self.clock
        node: Index
        for node in tree.loose:
            floor = min(floor, tree.stamps[node])
        self.cut.clear()
        index: Count = 0
        while index < tree.loose.size():
            node = tree.loose[index]
            index += 1
            if self.reattach(tree, node, floor):
                continue
            self.cut.push_back(node)
            start: Count = tree.outward.spans[node].start
            position: Count
            for position in range(start, start + tree.outward.spans[node].size):
                if tree.parents[arcs[position].other] == arcs[position].edge:
                    tree.loosen(arcs[position].other)
            self.counters.spend(tree.outward.spans[node].size + 1)
        tree.loose.clear()
        for node in self.cut:
            tree.labels[node] = tree.far
            tree.is_loose[node] = False
            self.seeded[node] = self.clock

    def reattach(self, tree: TimeTree, node: Index, floor: Count) -> Flag:
        """If another tight edge holds the node in place, nothing below it need be visited."""
        arcs: ArcArray = tree.inward.arcs.data()
        edges: EdgeArray = self.graph.edges.data()
        labels: WeightArray = tree.labels.data()
        start: Count = tree.inward.spans[node].start
        self.counters.spend(tree.inward.spans[node].size)
        position: Count
        for position in range(start, start + tree.inward.spans[node].size):
            other: Index = arcs[position].other
            edge: Index = arcs[position].edge
            if labels[other] + edges[edge].weight == labels[node] and self.view.held[edge] == NONE:
                if self.leads_on(tree, other) and self.is_anchored(tree, other, floor):
                    tree.parents[node] = edge
                    tree.is_loose[node] = False
                    return True
        return False

    def is_anchored(self, tree: TimeTree, node: Index, floor: Count) -> Flag:
        """Whether no loose node lies above this one. None has a stamp below `floor`.

        The way up is marked with the answer, so a repair climbs no edge twice.
        """
        self.trail.clear()
        is_anchored: Flag = True
        while tree.stamps[node] >= floor:
            if tree.is_loose[node] or self.doubted[node] == self.clock:
                is_anchored = False
                break
            self.trail.push_back(node)
            if tree.parents[node] == NONE:
                break
            node = tree.upper_end(tree.parents[node])
        for node in self.trail:
            if is_anchored:
                tree.stamps[node] = floor - 1
            else:
                self.doubted[node] = self.clock
        self.counters.spend(self.trail.size())
        return is_anchored

    def seed_cut(self, tree: TimeTree, node: Index) -> None:
        """Start the node from the best of the neighbours that have kept their labels."""
        arcs: ArcArray = tree.inward.arcs.data()
        edges: EdgeArray = self.graph.edges.data()
        labels: WeightArray = tree.labels.data()
        best: Weight = tree.far
        way: Index = NONE
        start: Count = tree.inward.spans[node].start
        position: Count
        for position in range(start, start + tree.inward.spans[node].size):
            edge: Index = arcs[position].edge
            label: Weight = labels[arcs[position].other] + edges[edge].weight
            if label < best and self.view.held[edge] == NONE:
                if self.leads_on(tree, arcs[position].other):
                    best = label
                    way = edge
        self.counters.spend(tree.inward.spans[node].size)
        if way != NONE or not tree.forward:
            self.seed(tree, node, best, way)

    def leads_on(self, tree: TimeTree, node: Index) -> Flag:
        """Whether a seed may hang on the node. One that is itself a seed is scanned in its turn."""
        return self.seeded[node] != self.clock and (not tree.forward or tree.is_bound(node))

    def key(self, tree: TimeTree, node: Index) -> Weight:
        if tree.forward:
            return tree.labels[node] - self.view.prices[node]
        return tree.labels[node] + self.view.prices[node]

    def seed(self, tree: TimeTree, node: Index, label: Weight, way: Index) -> None:
        tree.labels[node] = label
        self.ways[node] = way
        self.seeded[node] = self.clock
        self.heap.push(self.key(tree, node), node, 0)
        self.counters.work += 1

    def spread(self, tree: TimeTree, forbidden: Index) -> Flag:
        """Lower labels from the seeds on. False, at once, if the forbidden node's would fall."""
        while not self.heap.entries.empty():
            node: Index = self.heap.entries[0].item
            radius: Weight = self.heap.entries[0].key
            self.heap.pop()
            if radius == self.key(tree, node):
                self.level.push_back(node)
            while not self.level.empty():
                node = self.level.back()
                self.level.pop_back()
                self.settled.push_back(node)
                if not self.scan(tree, node, radius, forbidden):
                    return False
        return True

    def scan(self, tree: TimeTree, node: Index, radius: Weight, forbidden: Index) -> Flag:
        arcs: ArcArray = tree.outward.arcs.data()
        edges: EdgeArray = self.graph.edges.data()
        labels: WeightArray = tree.labels.data()
        base: Weight = labels[node]
        start: Count = tree.outward.spans[node].start
        size: Index = tree.outward.spans[node].size
        self.counters.spend(size + 1)
        position: Count
        for position in range(start, start + size):
            other: Index = arcs[position].other
            edge: Index = arcs[position].edge
            label: Weight = base + edges[edge].weight
            if label < labels[other] and self.view.held[edge] == NONE:
                self.ways[other] = edge
                if other == forbidden:
                    return False
                labels[other] = label
                key: Weight = self.key(tree, other)
                if key > radius:
                    self.heap.push(key, other, 0)
                    self.counters.work += 1
                else:
                    self.level.push_back(other)
        return True

    def accept(self, tree: TimeTree) -> None:
        """A node is settled after its parent, so stamps in that order keep invariant (3)."""
        node: Index
        for node in self.settled:
            self.clock += 1
            tree.stamps[node] = self.clock
            tree.parents[node] = self.ways[node]
            if not tree.forward:
                self.view.prices[node] = -tree.labels[node]
