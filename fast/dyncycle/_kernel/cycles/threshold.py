"""Is there a cycle lighter than μ? Algorithm 1 of the paper (t:threshold), with l:price.

The edges are split into E0 and the sets E1(v), and Q lists the nodes v with E1(v) ≠ ∅ in the order
of their last insertions. After each update:

(1) no cycle within E0 weighs less than μ, and the prices are feasible on E0;
(2) if Q is not empty, the witness is a cycle that weighs less than μ.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.linked_queue import LinkedQueue
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import CountVector, IndexVector
    from ..graph.graph import Adjacency, Graph
    from ..search.bellman_ford import BellmanFord
    from ..search.cycle_engine import ThresholdEngine
    from ..search.cycle_search import CycleSearch
    from ..search.ordering import Ordering


class Threshold(ThresholdEngine):
    """`view.held[e]` is v for an edge of E1(v), and NONE for an edge of E0."""

    def __init__(self, graph: Graph, counters: Counters, search: CycleSearch | None = None) -> None:
        ThresholdEngine.__init__(self, graph, counters, search)
        self.view.masked = True
        self.sizes = IndexVector()
        self.queue = LinkedQueue()
        # When each node last had an insertion. Only the checker of Q's order reads it.
        self.clock = 0
        self.times = CountVector()

    def load(self) -> None:
        """Insert the nodes one by one, each with its edges to earlier ones."""
        self.node_added(NONE)
        self.view.held.assign(self.graph.edge_slots(), NONE)
        # Prices that suit the whole graph suit every E0, and spare the updates their repairs.
        BellmanFord(self.graph, self.counters).solve(self.view, self.witness)
        self.witness.intact = False
        order: Ordering = Ordering(self.graph, self.counters)
        arrivals: IndexVector = IndexVector()
        arrivals.resize(self.graph.node_slots())
        index: Index
        for index in range(self.graph.node_slots()):
            arrivals[order.nodes[index]] = index
        for index in range(self.graph.edge_slots()):
            if self.graph.edges[index].alive:
                tail: Index = self.graph.edges[index].tail
                head: Index = self.graph.edges[index].head
                self.view.held[index] = tail if arrivals[tail] > arrivals[head] else head
                self.sizes[self.view.held[index]] += 1
        for index in order.nodes:
            if self.sizes[index] > 0:
                self.note_insertion(index)
                self.queue.append(index)
        self.commit()

    def node_added(self, node: Index) -> None:
        self.view.grow()
        self.sizes.resize(self.graph.node_slots())
        self.times.resize(self.graph.node_slots())

    def inserted(self, edge: Index) -> None:
        # The edge must be filed under the update's centre, or `update` would not see it.
        centre: Index = self.graph.edges[edge].tail if self.centre == NONE else self.centre
        self.view.held.resize(self.graph.edge_slots(), NONE)
        self.view.held[edge] = centre
        self.note_insertion(centre)
        if self.sizes[centre] > 0:
            self.queue.remove(centre)
        self.queue.append(centre)
        self.sizes[centre] += 1

    def removed(self, edge: Index) -> None:
        self.witness.touch(edge)
        centre: Index = self.view.held[edge]
        if centre != NONE:
            self.view.held[edge] = NONE
            self.sizes[centre] -= 1
            if self.sizes[centre] == 0:
                self.queue.remove(centre)

    def reweighted(self, edge: Index, old: Weight) -> None:
        self.removed(edge)
        self.inserted(edge)

    def commit(self) -> None:
        """An intact witness proves invariant (2), so it spares the paper's failing `update`."""
        self.centre = NONE
        while self.queue.front != NONE and not self.witness.intact:
            self.update(self.queue.front)

    def update(self, node: Index) -> None:
        """Move E1(node) into E0, unless it closes a light cycle there."""
        search: CycleSearch = self.search
        self.view.centre = node
        search.start(self.view, node)
        while not (search.found and self.is_below(search.best)):
            if search.done or not self.is_below(search.lower):
                search.reprice()
                self.admit(node, self.graph.outgoing)
                self.admit(node, self.graph.incoming)
                self.sizes[node] = 0
                self.queue.remove(node)
                self.rein_in_prices()
                return
            search.step()
        self.keep(self.witness)

    def admit(self, node: Index, side: Adjacency) -> None:
        start: Count = side.spans[node].start
        position: Count
        for position in range(start, start + side.spans[node].size):
            if self.view.held[side.arcs[position].edge] == node:
                self.view.held[side.arcs[position].edge] = NONE

    def note_insertion(self, centre: Index) -> None:
        self.clock += 1
        self.times[centre] = self.clock

    def rescale(self, factor: Weight) -> Flag:
        self.view.rescale(factor)
        self.witness.rescale(factor)
        self.counters.work += self.view.prices.size()
        return True

    def state(self) -> dict[str, Any]:
        return {
            "threshold": self.threshold if self.bounded else None,
            "centres": {
                edge: self.view.held[edge]
                for edge in self.graph.edge_ids()
                if self.view.held[edge] != NONE
            },
            "queue": [(node, self.sizes[node], self.times[node]) for node in self.queue.members()],
            "prices": self.view.price_list(),
        }
