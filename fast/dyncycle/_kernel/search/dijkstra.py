"""Dijkstra's algorithm, one node at a time, so that each caller stops it by its own rule."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.heap import Heap
    from ..base.records import ArcArray, EdgeArray, LabelArray, LabelRef, LabelVector, SpanRef
    from ..base.scalars import NONE, Count, Flag, Index, Weight, prefetch, ref
    from ..base.vectors import IndexVector, WeightArray
    from ..graph.graph import Adjacency, Graph
    from .view import View


class Dijkstra:
    """Searches along edges or against them. Distances are in the view's reduced weights.

    Seeds may be negative; visible edges may not, except those scanned before the first `settle`.
    A label counts only if its mark is this search's, so starting a search resets nothing.
    """

    def __init__(self, graph: Graph, counters: Counters, forward: Flag) -> None:
        self.graph = graph
        self.counters = counters
        self.forward = forward
        self.side: Adjacency = graph.outgoing if forward else graph.incoming
        self.view = View(graph)
        self.labels = LabelVector()
        self.heap = Heap()
        # A label is marked `epoch` once reached, and `epoch + 1` once settled.
        self.epoch = 0
        self.work = 0
        self.settled = IndexVector()
        # The nodes whose labels the last scan lowered.
        self.improved = IndexVector()
        # If bounded, a scan gives no label of `bound` or more.
        self.is_bounded = False
        self.bound = 0

    def start(self, view: View) -> None:
        """Forget the last search. The caller counts this one in `counters.searches`."""
        if self.view is not view:
            self.view = view
        if self.labels.size() < self.graph.present.size():
            self.labels.resize(self.graph.present.size())
        self.epoch += 2
        self.work = 0
        self.is_bounded = False
        self.heap.entries.clear()
        self.settled.clear()

    def confine(self, bound: Weight) -> None:
        """Until the next `start`, leave out all that is this far away, or farther."""
        self.is_bounded = True
        self.bound = bound

    def seed(self, node: Index, distance: Weight, parent: Index) -> None:
        label: LabelRef = ref(self.labels[node])
        if label.mark < self.epoch or distance < label.distance:
            label.distance = distance
            label.mark = self.epoch
            label.parent = parent
            self.heap.push(distance, node, 0)
            self.counters.work += 1

    def reached(self, node: Index) -> Flag:
        return self.labels[node].mark >= self.epoch

    def distance(self, node: Index) -> Weight:
        return self.labels[node].distance

    def settle(self) -> Index:
        """Settle and scan the nearest open node. The heap's top is never stale afterwards."""
        node: Index = self.heap.entries[0].item
        self.labels[node].mark = self.epoch + 1
        self.settled.push_back(node)
        while not self.heap.entries.empty():
            if self.labels[self.heap.entries[0].item].mark == self.epoch:
                break
            self.heap.pop()
            self.counters.work += 1
        if self.labels.size() > 1 << 14 and not self.heap.entries.empty():
            self.look_ahead()
        self.scan(node, self.labels[node].distance)
        return node

    def look_ahead(self) -> None:
        """A large graph misses the cache at every step, so fetch what the next scans will read.

        A node's span is fetched as it is queued, its arcs once it is just below the heap's top,
        and their edges and labels once it is the top.
        """
        span: SpanRef = ref(self.side.spans[self.heap.entries[0].item])
        position: Count
        for position in range(span.start, span.start + min(span.size, 16)):
            prefetch(self.labels[self.side.arcs[position].other])
            prefetch(self.graph.edges[self.side.arcs[position].edge])
        for position in range(1, min(self.heap.entries.size(), 5)):
            node: Index = self.heap.entries[position].item
            prefetch(self.labels[node])
            if self.side.spans[node].size > 0:
                prefetch(self.side.arcs[self.side.spans[node].start])

    def scan(self, node: Index, distance: Weight) -> None:
        """Relax the node's arcs as if it lay at `distance`."""
        view: View = self.view
        arcs: ArcArray = self.side.arcs.data()
        edges: EdgeArray = self.graph.edges.data()
        labels: LabelArray = self.labels.data()
        epoch: Count = self.epoch
        start: Count = self.side.spans[node].start
        size: Index = self.side.spans[node].size
        # In locals, or every store to a label makes the compiler read them again.
        ranked: Flag = view.ranked
        layered: Flag = ranked and view.layered
        masked: Flag = view.masked
        priced: Flag = view.priced
        is_bounded: Flag = self.is_bounded
        bound: Weight = self.bound
        forward: Flag = self.forward
        prices: WeightArray = view.prices.data()
        if priced:
            distance += prices[node] if forward else -prices[node]
        self.improved.clear()
        position: Count
        for position in range(start, start + size):
            other: Index = arcs[position].other
            edge: Index = arcs[position].edge
            if ranked and view.ranks[other] > view.ceiling:
                continue
            if layered and view.layers[other] != view.layers[node]:
                continue
            if masked and view.held[edge] != NONE and view.held[edge] != view.centre:
                continue
            label: LabelRef = ref(labels[other])
            # Under a bound most arcs fail the test below, which is the easier one to predict.
            if not is_bounded and label.mark > epoch:
                continue
            candidate: Weight = distance + edges[edge].weight
            if priced:
                candidate -= prices[other] if forward else -prices[other]
            if is_bounded and (candidate >= bound or label.mark > epoch):
                continue
            if label.mark < epoch or candidate < label.distance:
                label.distance = candidate
                label.mark = epoch
                label.parent = edge
                prefetch(self.side.spans[other])
                self.heap.push(candidate, other, 0)
                self.improved.push_back(other)
        self.work += size + self.improved.size() + 1
        self.counters.spend(size + self.improved.size())

    def run(self) -> None:
        while not self.heap.entries.empty():
            self.settle()

    def normalise(self, view: View) -> None:
        """Replace feasible prices by distances from a source joined to every node at no cost.

        They are the greatest feasible prices that are at most 0, so |p| ≤ (n − 1)·max|w|.
        """
        if not view.priced:
            return
        self.counters.searches += 1
        self.start(view)
        node: Index
        for node in range(self.graph.node_slots()):
            self.seed(node, -view.prices[node], NONE)
        self.run()
        for node in range(self.graph.node_slots()):
            view.prices[node] += self.labels[node].distance
        view.drifted = False
