"""The least cycle ratio, kept by repairs at the present λ, and by raising λ.

When the critical cycle breaks, the prices still prove that no ratio is below λ. So λ rises from
there. As the gap of an edge closes, its head moves under it in the forest, and the prices below the
head fall faster from then on. The first gap to close a cycle gives the new least ratio.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.products import is_product_less
    from ...base.scalars import NONE, Count, Flag, Index, Weight, prefetch
    from ...base.vectors import IndexVector
    from ...graph.engine import Engine
    from ...graph.graph import Adjacency, Graph
    from ...search.witness import Witness
    from ..layers import Layers
    from .events import Events
    from .forest import Forest


class RatioEngine(Engine):
    """Only the `pending` edges may be violated. A node's event is no later than the true one,
    unless it is unsure.

    A new edge takes the time `unit` until `retime`. While `is_stale`, only times are kept.
    """

    def __init__(
        self, graph: Graph, counters: Counters, maximize: Flag, unit: Weight, longest: Weight
    ) -> None:
        Engine.__init__(self, graph, counters)
        self.forest = Forest(graph, counters, maximize)
        self.forest.times.assign(graph.edge_slots(), unit)
        self.forest.longest = longest
        self.unit = unit
        self.layers = Layers(graph, counters, self.forest.view)
        self.events = Events()
        self.pending = IndexVector()
        self.is_stale = True
        self.is_current = False
        # The work of the last fresh start, and of all answers since.
        self.fresh_work = 0
        self.spent = 0
        # A rise gives up after so many passes over the graph, plus `least_work`.
        self.passes = self.most_passes = 16
        self.least_work = 1024

    def expect(self, changes: Index) -> None:
        if changes > self.graph.edge_count() // 8 + 64:
            self.is_stale = True
            self.is_current = False

    def node_added(self, node: Index) -> None:
        self.forest.grow()
        self.events.places.resize(self.graph.node_slots(), NONE)

    def inserted(self, edge: Index) -> None:
        forest: Forest = self.forest
        forest.times.resize(self.graph.edge_slots())
        forest.times[edge] = self.unit
        node: Index
        if not self.is_stale:
            self.layers.flooded.clear()
            self.layers.inserted(edge)
            self.is_stale = not forest.view.layered
            for node in self.layers.flooded:
                self.notice_all(self.graph.outgoing, node)
                self.notice_all(self.graph.incoming, node)
        self.notice(edge)

    def removed(self, edge: Index) -> None:
        self.notice(edge)
        self.forest.witness.touch(edge)

    def reweighted(self, edge: Index, old: Weight) -> None:
        if self.graph.edges[edge].weight != old:
            self.notice(edge)

    def retime(self, edge: Index, time: Weight) -> None:
        self.forest.times[edge] = time
        self.notice(edge)

    def notice(self, edge: Index) -> None:
        """The edge has changed, or has come to lie within a layer. This takes O(1)."""
        forest: Forest = self.forest
        if forest.witness.uses(edge):
            self.is_stale = self.is_stale or forest.is_unbounded()
            self.is_current = forest.is_critical = False
            forest.has_news = True
        if self.is_stale:
            self.is_current = False
        if self.is_stale or forest.is_unbounded():
            return
        head: Index = self.graph.edges[edge].head
        if forest.sites[head].parent == edge:
            forest.sites[head].parent = NONE
        if forest.shows(edge):
            forest.measure(edge)
            if forest.gap_time > 0:
                forest.doubt(head)
            if forest.is_violated():
                self.pending.push_back(edge)
                self.is_current = False
                self.is_stale = self.pending.size() > self.graph.edge_slots() + 8

    def notice_all(self, side: Adjacency, node: Index) -> None:
        position: Count
        for position in range(side.spans[node].size):
            self.notice(side.arcs[side.spans[node].start + position].edge)
        self.counters.work += side.spans[node].size

    def answer(self) -> Witness:
        """The critical cycle. It is not intact if every λ will do."""
        forest: Forest = self.forest
        if not self.is_current:
            started: Count = self.counters.work
            # Repairs only ever lower prices, so with time more edges are tight, and cost more.
            is_worn: Flag = forest.has_strayed or self.spent > 8 * self.fresh_work + self.least_work
            if self.is_stale or is_worn or not self.go_on():
                started = self.counters.work
                self.start_afresh()
                self.fresh_work = self.counters.work - started
                self.spent = 0
            else:
                self.spent += self.counters.work - started
            forest.witness.intact = forest.is_critical
            self.is_current = True
        return forest.witness

    def go_on(self) -> Flag:
        """From the present state. False if that has cost as much as a fresh start."""
        forest: Forest = self.forest
        deadline: Count = self.counters.work + self.fresh_work + self.least_work
        self.counters.searches += 1
        edge: Index
        for edge in self.pending:
            if forest.shows(edge) and not forest.is_unbounded():
                forest.measure(edge)
                if forest.is_violated():
                    forest.admit(edge)
        self.pending.clear()
        if not forest.repair(deadline):
            return False
        if forest.is_critical or self.rise():
            return True
        self.overshoot()
        return forest.repair(self.counters.work + self.fresh_work + self.least_work)

    def start_afresh(self) -> None:
        """At λ = −∞, only edges of time 0 can be violated."""
        forest: Forest = self.forest
        self.counters.searches += 1
        self.layers.sort()
        self.layers.merged = 0
        forest.view.layered = True
        forest.flatten()
        forest.top, forest.bottom, forest.unswept = -1, 0, 0
        forest.is_critical = self.is_stale = False
        forest.has_news = True
        self.pending.clear()
        self.events.clear(self.graph.node_slots())
        self.list_events()
        forest.repair(NONE)
        if not (forest.is_critical or self.rise()):
            self.overshoot()
            forest.repair(NONE)

    def list_events(self) -> None:
        """Under flat prices. The tails of violated edges are queued."""
        forest: Forest = self.forest
        count: Index = self.graph.edge_slots()
        edge: Index
        for edge in range(count):
            if edge + 8 < count:
                prefetch(self.events.places[self.graph.edges[edge + 8].head])
            if forest.shows(edge):
                weight: Weight = self.graph.edges[edge].weight
                if forest.negates:
                    weight = -weight
                if forest.times[edge] > 0:
                    self.events.offer(self.graph.edges[edge].head, weight, forest.times[edge])
                elif weight < 0:
                    forest.sites[self.graph.edges[edge].tail].is_queued = True
                    forest.queue.push_back(self.graph.edges[edge].tail)
        self.counters.spend(count)

    def announce(self, edge: Index) -> None:
        forest: Forest = self.forest
        forest.measure(edge)
        if forest.gap_time > 0:
            self.events.offer(self.graph.edges[edge].head, forest.gap_weight, forest.gap_time)

    def renew_event(self, node: Index) -> Index:
        """Give the node its true event, and return the edge whose gap closes then, or NONE."""
        forest: Forest = self.forest
        side: Adjacency = self.graph.incoming
        start: Count = side.spans[node].start
        first: Index = NONE
        weight: Weight = 0
        time: Weight = 0
        position: Count
        for position in range(start, start + side.spans[node].size):
            if forest.view.layers[side.arcs[position].other] == forest.view.layers[node]:
                forest.measure(side.arcs[position].edge)
                if forest.gap_time > 0 and (
                    first == NONE
                    or is_product_less(forest.gap_weight, time, weight, forest.gap_time)
                ):
                    first = side.arcs[position].edge
                    weight, time = forest.gap_weight, forest.gap_time
        self.counters.spend(side.spans[node].size + 1)
        if first == NONE:
            self.events.remove(node)
        else:
            self.events.put(node, weight, time)
        return first

    def rise(self) -> Flag:
        """Raise λ to the least ratio, or give up. Rises that give up get less time."""
        forest: Forest = self.forest
        node: Index
        for node in forest.unsure:
            forest.sites[node].is_unsure = False
            self.renew_event(node)
        forest.unsure.clear()
        allowance: Count = self.passes * self.layers.one_pass() + self.least_work
        deadline: Count = self.counters.work + allowance
        while not (self.events.entries.empty() or forest.is_critical):
            if self.counters.work > deadline:
                self.passes >>= 2
                return False
            node = self.events.entries[0].node
            edge: Index = self.renew_event(node)
            if edge != NONE and self.events.entries[0].node == node:
                self.pivot(edge)
        if not forest.is_critical:
            forest.top, forest.bottom = 1, 0
        self.passes = min(2 * self.passes + 1, self.most_passes)
        return True

    def pivot(self, edge: Index) -> None:
        """The edge's gap is the next to close."""
        forest: Forest = self.forest
        side: Adjacency = self.graph.outgoing
        forest.measure(edge)
        if forest.closes(edge):
            return
        node: Index
        for node in forest.subtree:
            forest.shift(node)
        forest.sites[forest.subtree[0]].parent = edge
        position: Count
        for node in forest.subtree:
            start: Count = side.spans[node].start
            for position in range(start, start + side.spans[node].size):
                other: Index = side.arcs[position].other
                if forest.sites[other].parent != side.arcs[position].edge:
                    if forest.view.layers[other] == forest.view.layers[node]:
                        self.announce(side.arcs[position].edge)
            self.counters.work += side.spans[node].size

    def overshoot(self) -> None:
        """Long paths make pivots dear. Jump to the ratio of a known cycle, or ∞, and come down."""
        forest: Forest = self.forest
        weight: Weight = 0
        time: Weight = 0
        edge: Index
        if forest.witness.intact:
            for edge in forest.witness.edges:
                weight += self.graph.edges[edge].weight
                time += forest.times[edge]
        forest.is_critical = time > 0
        forest.witness.weight = weight
        forest.top = 1 if time == 0 else -weight if forest.negates else weight
        forest.bottom = time
        forest.unswept = forest.sites.size()

    def ratio(self) -> tuple[int, int]:
        """λ as a numerator and a denominator, once answered. It is ±1 over 0 if infinite."""
        return -self.forest.top if self.forest.negates else self.forest.top, self.forest.bottom

    def prices(self) -> list[int]:
        """Prices for all edges, times the denominator of a finite λ. They may outgrow a weight."""
        forest: Forest = self.forest
        side: Adjacency = self.graph.incoming
        top: Any = forest.top
        bottom: Any = forest.bottom
        sign: Any = -1 if forest.negates else 1
        node: Index
        position: Count
        prices = []
        members: dict[int, list[int]] = {}
        for node in range(self.graph.node_slots()):
            prices.append(bottom * forest.sites[node].weight - top * forest.sites[node].time)
            members.setdefault(forest.view.layers[node], []).append(node)
        # Each layer sinks until the edges from earlier ones are feasible too.
        for layer in sorted(members):
            depth: Any = 0
            for node in members[layer]:
                for position in range(
                    side.spans[node].start, side.spans[node].start + side.spans[node].size
                ):
                    edge: Index = side.arcs[position].edge
                    if not forest.shows(edge):
                        cost = (
                            sign * bottom * self.graph.edges[edge].weight - top * forest.times[edge]
                        )
                        depth = min(depth, cost + prices[side.arcs[position].other] - prices[node])
            for node in members[layer]:
                prices[node] += depth
        self.counters.spend(self.layers.one_pass())
        return [sign * price for price in prices]

    def state(self) -> dict[str, Any]:
        """Once answered."""
        forest: Forest = self.forest
        index: Count
        prices, parents, events = [], [], []
        for index in range(forest.sites.size()):
            prices.append((forest.sites[index].weight, forest.sites[index].time))
            parents.append(forest.sites[index].parent)
        for index in range(self.events.entries.size()):
            event = self.events.entries[index].weight, self.events.entries[index].time
            events.append((self.events.entries[index].node, event))
        return {
            "sign": -1 if forest.negates else 1,
            "ratio": (forest.top, forest.bottom),
            "times": [time for time in forest.times],
            "layers": [layer for layer in forest.view.layers],
            "prices": prices,
            "parents": parents,
            "events": events,
            "unsure": {node for node in forest.unsure},
        }
