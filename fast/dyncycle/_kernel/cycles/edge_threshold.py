"""Is there a cycle lighter than μ? Algorithm 1 an edge at a time (t:threshold-planar).

The edges of E0 are in a distance oracle, and the others wait in a queue, first in, first out. The
front edge u→v joins E0 unless w + δ(v, u) < μ. After each `answer`:

(1) no cycle within E0 weighs less than μ;
(2) if the queue is not empty, the witness is a cycle that weighs less than μ.

An edge is admitted once for each time that it is inserted or reweighted, and an answer adds one
query that fails. So an update costs O(1) operations of the oracle, amortized.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.linked_queue import LinkedQueue
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import IndexVector
    from ..distances.distance_oracle import DistanceOracle, SearchOracle
    from ..graph.graph import Adjacency, Graph
    from ..search.bellman_ford import BellmanFord
    from ..search.cycle_engine import ThresholdEngine
    from ..search.cycle_search import CycleSearch
    from ..search.ordering import Ordering
    from ..search.view import View
    from ..search.witness import Witness


class Twins:
    """Pairs of opposite edges, whose cycle of two does not count. It must not be negative.

    Whoever owns the graph pairs two edges after inserting them and before the next `answer`, and
    pairs an edge with NONE when its twin goes. Engines on one graph may share this.
    """

    def __init__(self) -> None:
        self.others = IndexVector()

    def pair(self, edge: Index, other: Index) -> None:
        if max(edge, other) >= self.others.size():
            self.others.resize(max(edge, other) + 1, NONE)
        self.others[edge] = other
        if other != NONE:
            self.others[other] = edge

    def of(self, edge: Index) -> Index:
        other: Index = self.others[edge] if edge < self.others.size() else NONE
        return other if other != NONE and self.others[other] == edge else NONE


def load_rungs(rungs: list[EdgeThreshold]) -> None:
    """Load engines with one graph and rising thresholds, testing each edge once among them all.

    What a rung admits, every lower one would. Their own `load` then has nothing left to do.
    """
    index: Index
    for index in range(len(rungs) - 1, -1, -1):
        rung: EdgeThreshold = rungs[index]
        rung.load_after(rungs[index + 1] if index + 1 < len(rungs) else None)


class EdgeThreshold(ThresholdEngine):
    """`view.held[e]` is NONE exactly for the edges of E0. Work is put off until `answer`.

    Listing a cycle's edges can cost more than the oracle's bound. With `defers_tracing`, a witness
    may come with its weight alone, and `trace` lists its edges for whoever wants them.
    """

    def __init__(
        self,
        graph: Graph,
        counters: Counters,
        oracle: DistanceOracle,
        search: CycleSearch | None = None,
        twins: Twins | None = None,
    ) -> None:
        ThresholdEngine.__init__(self, graph, counters, search)
        self.oracle = oracle
        self.twins: Twins = Twins() if twins is None else twins
        self.view.masked = True
        self.defers_tracing = False
        # The edge that closes the witness, while the witness's edges are not listed.
        self.untraced = NONE
        self.is_loaded = False
        self.queue = LinkedQueue()

    def load(self) -> None:
        if not self.is_loaded:
            self.load_after(None)

    def load_after(self, higher: EdgeThreshold | None) -> None:
        """Admit by plain search, and hand the oracle the result in one piece.

        Searches that average more than √m leave the rest of the queue to the oracle.
        """
        if higher is None:
            self.queue_all()
        else:
            self.copy_state(higher)
        plain: SearchOracle = SearchOracle(self.graph, self.counters, self.search)
        plain.load(self.view)
        edges: Count = self.graph.edge_slots()
        each: Count = 64
        while each * each < edges:
            each *= 2
        budget: Count = self.counters.work + edges * each
        while self.queue.front != NONE and not self.witness.intact and self.counters.work < budget:
            self.update(plain)
        self.oracle.load(self.view)
        self.is_loaded = True

    def queue_all(self) -> None:
        """In an order in which the edges of an acyclic part lead to nodes with no way out yet."""
        graph: Graph = self.graph
        self.view.held.assign(graph.edge_slots(), NONE)
        # Prices that suit the whole graph suit every E0, and spare the admissions their repairs.
        BellmanFord(graph, self.counters).solve(self.view, self.witness)
        self.witness.intact = False
        order: Ordering = Ordering(graph, self.counters)
        arrived: IndexVector = IndexVector()
        arrived.resize(graph.node_slots())
        node: Index
        end: Index
        position: Count
        for node in order.nodes:
            arrived[node] = 1
            for end in range(2):
                side: Adjacency = graph.outgoing if end else graph.incoming
                start: Count = side.spans[node].start
                for position in range(start, start + side.spans[node].size):
                    edge: Index = side.arcs[position].edge
                    if arrived[side.arcs[position].other] and self.view.held[edge] == NONE:
                        self.enqueue(edge)

    def copy_state(self, higher: EdgeThreshold) -> None:
        self.view.held.assign(self.graph.edge_slots(), NONE)
        index: Index = higher.queue.front
        while index != NONE:
            self.enqueue(index)
            index = higher.queue.later[index]
        for index in range(higher.view.prices.size()):
            self.view.shift(index, higher.view.prices[index])
        self.counters.spend(self.graph.edge_slots())

    def node_added(self, node: Index) -> None:
        self.view.grow()

    def inserted(self, edge: Index) -> None:
        self.enqueue(edge)

    def removed(self, edge: Index) -> None:
        self.witness.touch(edge)
        is_admitted: Flag = self.view.held[edge] == NONE
        if self.untraced != NONE and (is_admitted or edge == self.untraced):
            self.witness.intact = False
            self.untraced = NONE
        if is_admitted:
            self.oracle.withdraw(edge)
        else:
            self.dequeue(edge)

    def reweighted(self, edge: Index, old: Weight) -> None:
        self.removed(edge)
        self.enqueue(edge)

    def answer(self) -> Witness:
        while self.queue.front != NONE and not self.witness.intact:
            self.update(self.oracle)
        return self.witness

    def update(self, oracle: DistanceOracle) -> None:
        """Admit the front edge with its twin, unless either alone closes a light cycle."""
        edge: Index = self.queue.front
        twin: Index = self.twins.of(edge)
        if twin != NONE and not self.graph.edges[twin].alive:
            twin = NONE
        if twin != NONE and self.view.held[twin] == NONE:
            self.enqueue(twin)
            oracle.withdraw(twin)
        if self.blocks(oracle, edge) or (twin != NONE and self.blocks(oracle, twin)):
            return
        oracle.admit(edge)
        self.dequeue(edge)
        if twin != NONE:
            oracle.admit(twin)
            self.dequeue(twin)

    def blocks(self, oracle: DistanceOracle, edge: Index) -> Flag:
        """Whether the edge closes a light cycle, which then is the witness."""
        self.counters.work += 1
        if not oracle.closes_below(edge, self.bounded, self.threshold):
            return False
        if not oracle.trace(not self.defers_tracing):
            oracle.cycle.clear()
            self.untraced = edge
        self.witness.adopt(self.graph.edges[edge].tail, oracle.cycle, oracle.weight)
        return True

    def trace(self) -> None:
        """List the witness's edges, if that was put off. E0 has not changed since."""
        if self.untraced != NONE:
            self.oracle.closes_below(self.untraced, self.bounded, self.threshold)
            self.oracle.trace(True)
            self.witness.adopt(self.witness.start, self.oracle.cycle, self.oracle.weight)
            self.untraced = NONE

    def feasible_view(self) -> View:
        """E0 under feasible prices. It is the whole graph if `answer` has found no cycle."""
        self.oracle.normalise()
        return self.view

    def enqueue(self, edge: Index) -> None:
        if edge >= self.view.held.size():
            self.view.held.resize(self.graph.edge_slots(), NONE)
        self.view.held[edge] = 0
        self.queue.append(edge)

    def dequeue(self, edge: Index) -> None:
        self.view.held[edge] = NONE
        self.queue.remove(edge)

    def state(self) -> dict[str, Any]:
        """For `EdgeThresholdState`. It changes nothing: an untraced witness has no edges."""
        edges = self.graph.edge_ids()
        return {
            "threshold": self.threshold if self.bounded else None,
            "queue": self.queue.members(),
            "held": [edge for edge in edges if self.view.held[edge] != NONE],
            "twins": {edge: self.twins.of(edge) for edge in edges if self.twins.of(edge) != NONE},
            "untraced": self.untraced if self.untraced != NONE else None,
        }
