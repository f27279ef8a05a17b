"""The default minimum weight cycle engine: one lower bound per node, raised only on demand.

Nodes are ranked by the time of their last renewal, and a cycle is *owned* by its newest node.
A change that can make a cycle lighter renews one end of its edge, so between renewals the cycles
that a node owns only get heavier or vanish.

Invariant: a node that owns a cycle has an entry in the heap, and the entry's key is at most the
weight of each such cycle, a negative weight counting as 0. So a cycle as light as the top is
the lightest.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.heap import Heap
    from ..base.records import OwnerRef, OwnerVector
    from ..base.scalars import NONE, Count, Flag, Index, Weight, ref
    from ..base.vectors import IndexVector
    from ..graph.graph import Graph
    from ..search.archive import Archive
    from ..search.cycle_engine import CycleEngine
    from ..search.cycle_search import CycleSearch
    from ..search.ordering import Ordering
    from ..search.price_repair import PriceRepair
    from ..search.witness import Witness
    from .bridges import Bridges
    from .layers import Layers


class Owners(CycleEngine):
    """With `slack` k > 0 the answer may exceed φ by a factor 1 + 1/k. With 0 it is exact.

    An owner's record holds the `version` that its live heap entry carries, the `effort` of its
    last search, where its last cycle is `kept` in the archive, and its `blame`.
    """

    def __init__(
        self, graph: Graph, counters: Counters, slack: Count, search: CycleSearch | None = None
    ) -> None:
        CycleEngine.__init__(self, graph, counters, search)
        self.slack = slack
        # Prices need the plain search, which sees every cycle.
        self.pricing = PriceRepair(graph, counters, self.search if search is None else None)
        self.view = self.pricing.view
        self.layers = Layers(graph, counters, self.view)
        self.bridges = Bridges(graph, counters)
        self.owners = OwnerVector()
        self.heap = Heap()
        self.archive = Archive(graph)
        self.clock = 0
        self.is_current = False
        self.is_first = True
        self.has_risen = False
        # The nodes with blame, the cycles found in this query, and the promotions it may make.
        self.blamed = IndexVector()
        self.finds = 0
        self.promotions = 0
        # A node is promoted after every so many cycles found.
        self.tolerance = 4
        # Whether a batch is under way that is too large to follow, and so ends in a new ranking.
        self.is_swamped = False
        # The work of the last ranking with its first answer, and what the answer after a batch may
        # spend before it gives up and ranks afresh. That is NONE if there has been no batch.
        self.fresh_work = 0
        self.allowance = NONE
        self.least_batch = 64

    def load(self) -> None:
        self.pricing.load()
        self.node_added(NONE)
        self.rank()

    def rank(self) -> None:
        """Forget all bounds, and rank the nodes so that few own any cycle."""
        self.heap.entries.clear()
        self.witness.intact = False
        self.view.layered = False
        self.is_current = False
        self.is_first = True
        self.allowance = NONE
        order: Ordering = Ordering(self.graph, self.counters)
        node: Index
        for node in order.nodes:
            if order.closes[node]:
                self.renew(node, 0)
            else:
                self.clock += 1
                self.view.ranks[node] = self.clock

    def expect(self, changes: Index) -> None:
        if changes >= self.least_batch:
            self.is_swamped = changes > self.graph.edge_count() // 6
            self.allowance = self.fresh_work // 2

    def commit(self) -> None:
        self.centre = NONE
        if self.is_swamped:
            self.is_swamped = False
            self.rank()

    def node_added(self, node: Index) -> None:
        self.pricing.node_added(node)
        self.owners.resize(self.graph.node_slots())
        self.view.ranks.resize(self.graph.node_slots())

    def inserted(self, edge: Index) -> None:
        self.pricing.inserted(edge)
        if self.is_swamped:
            return
        self.layers.inserted(edge)
        self.is_current = False
        if self.layers.separates(edge):
            return
        bound: Weight = self.floor_through(edge)
        if not self.heap.entries.empty() and self.heap.entries[0].key < bound:
            bound = self.heap.entries[0].key
        if not self.is_bridge(edge):
            self.renew(self.end_to_renew(edge), bound)

    def removed(self, edge: Index) -> None:
        self.pricing.removed(edge)
        self.witness.touch(edge)
        self.is_current = False

    def reweighted(self, edge: Index, old: Weight) -> None:
        drop: Weight = old - self.graph.edges[edge].weight
        if drop == 0:
            return
        self.pricing.reweighted(edge, old)
        if self.is_swamped:
            return
        if self.witness.follow(edge, old) and drop < 0:
            self.has_risen = True
        self.is_current = False
        if drop > 0 and not (self.heap.entries.empty() or self.layers.separates(edge)):
            top: Weight = self.heap.entries[0].key
            bound: Weight = self.floor_through(edge)
            if bound > top:
                bound = top
            elif bound < top - drop:
                bound = top - drop
            if not self.is_bridge(edge):
                self.renew(self.end_to_renew(edge), bound)

    def floor_through(self, edge: Index) -> Weight:
        """Under feasible prices, a cycle weighs at least the reduced weight of any of its edges.

        A vertex update has already paid for the first step of a search, so it takes no such care.
        """
        if self.centre != NONE or not self.pricing.pending.empty():
            return 0
        return self.view.reduced(edge)

    def is_bridge(self, edge: Index) -> Flag:
        """Where a search has no cycle to stop at, it would cover both sides of a bridge.

        So look first, between two queries for at most the work of the last search, or in a forest
        of one pass. An edge that weighs as much as the answer starts no search anyway.
        """
        if self.graph.directed:
            return False
        if self.witness.intact and self.witness.weight <= self.graph.edges[edge].weight:
            return False
        allowance: Count = self.layers.one_pass() if self.heap.entries.empty() else self.search.work
        return self.bridges.shows_bridge(edge, allowance)

    def end_to_renew(self, edge: Index) -> Index:
        """Searches scan all of their root's edges, so avoid hubs."""
        if self.centre != NONE:
            return self.centre
        tail: Index = self.graph.edges[edge].tail
        head: Index = self.graph.edges[edge].head
        return tail if self.graph.degree(tail) <= self.graph.degree(head) else head

    def renew(self, node: Index, bound: Weight) -> None:
        """Make the node the newest. `bound` must hold for every cycle through it."""
        self.clock += 1
        self.view.ranks[node] = self.clock
        owner: OwnerRef = ref(self.owners[node])
        owner.version = (owner.version + 1) & 0x3FFFFFFF
        owner.effort = 0
        owner.kept = NONE
        if self.heap.entries.size() > 2 * self.owners.size():
            self.drop_stale_entries()
        self.heap.push(bound, node, owner.version)
        self.counters.work += 1
        self.is_current = False

    def is_live(self, slot: Count) -> Flag:
        return self.heap.entries[slot].tag == self.owners[self.heap.entries[slot].item].version

    def drop_stale_entries(self) -> None:
        live: Count = 0
        slot: Count
        for slot in range(self.heap.entries.size()):
            if self.is_live(slot):
                self.heap.entries[live] = self.heap.entries[slot]
                live += 1
        self.counters.work += self.heap.entries.size()
        self.heap.entries.resize(live)
        self.heap.restore()

    def answer(self) -> Witness:
        if self.is_current:
            return self.witness
        if self.pricing.answer().intact:
            return self.pricing.witness
        # While the last answer stands, φ cannot have risen, so searches may aim straight at it.
        aims: Flag = self.is_first or (self.witness.intact and not self.has_risen)
        self.finds = 0
        self.promotions = 3
        self.view.ranked = True
        started: Count = self.counters.work
        while not self.heap.entries.empty():
            if not self.is_first and NONE < self.allowance < self.counters.work - started:
                self.rank()
                aims = True
                started = self.counters.work
                continue
            node: Index = self.heap.entries[0].item
            bound: Weight = self.heap.entries[0].key
            if self.witness.intact and self.is_close(self.witness.weight, bound):
                break
            self.counters.work += 1
            if not self.is_live(0):
                self.heap.pop()
            elif self.archive.recall(self.owners[node].kept, node) and self.archive.weight <= bound:
                self.witness.adopt(node, self.archive.cycle, self.archive.weight)
            else:
                self.examine(node, bound, aims)
        self.view.ranked = False
        self.allowance = NONE
        if self.is_first:
            self.fresh_work = self.counters.work - started + 2 * self.graph.edge_count()
            # A single answer, or a stream of cheap ones, should not pay for a sort.
            self.layers.searched = 0
        self.layers.sort_if_due()
        self.bridges.spent = 0
        while not self.blamed.empty():
            self.owners[self.blamed.back()].blame = 0
            self.blamed.pop_back()
        self.is_current = True
        self.is_first = False
        self.has_risen = False
        return self.witness

    def is_close(self, weight: Weight, bound: Weight) -> Flag:
        if self.slack == 0:
            return weight <= bound
        return (weight - bound) * self.slack <= bound

    def examine(self, node: Index, bound: Weight, aims: Flag) -> None:
        """Search the top owner until its lightest cycle is known or its bound has clearly risen.

        Each unfinished search does twice the work of the one before, or a slowly rising φ would
        wake every owner at every update.
        """
        search: CycleSearch = self.search
        owner: OwnerRef = ref(self.owners[node])
        effort: Count = owner.effort
        self.heap.pop()
        self.view.ceiling = self.view.ranks[node]
        search.start(self.view, node)
        while not search.done:
            if search.work >= 2 * effort and self.may_rest(search.lower, aims):
                if not self.is_close(search.lower, bound):
                    break
            search.step()
        self.layers.searched += search.work
        owner.effort = min(search.work, 0x3FFFFFFF)
        owner.kept = NONE
        if not search.done:
            self.heap.push(search.lower, node, owner.version)
        elif search.found:
            self.heap.push(search.best, node, owner.version)
            self.record_find(node)
        self.counters.work += 1

    def may_rest(self, lower: Weight, aims: Flag) -> Flag:
        """Whether an owner with this bound would not be searched again straight away."""
        if self.witness.intact and self.is_close(self.witness.weight, lower):
            return True
        return not aims and not self.heap.entries.empty() and self.heap.entries[0].key < lower

    def record_find(self, node: Index) -> None:
        search: CycleSearch = self.search
        search.trace()
        if not self.witness.intact or search.best < self.witness.weight:
            self.witness.adopt(node, search.cycle, search.best)
        if self.archive.is_full():
            self.archive.pool.clear()
            other: Index
            for other in range(self.owners.size()):
                self.owners[other].kept = NONE
        self.owners[node].kept = self.archive.store(node, search.cycle)
        if self.promotions > 0 and not self.is_first:
            self.promote_bottleneck(node)

    def promote_bottleneck(self, node: Index) -> None:
        """Renew the node that the cycles found in this query have most in common.

        Otherwise many owners that share a bottleneck would each be searched whenever it changes.
        Once it is the newest it owns all those cycles, and one search serves.
        """
        culprit: Index = node
        edge: Index
        for edge in self.search.cycle:
            node = self.graph.opposite(edge, node)
            if self.owners[node].blame == 0:
                self.blamed.push_back(node)
            self.owners[node].blame += 1
            if self.owners[node].blame > self.owners[culprit].blame:
                culprit = node
        self.finds += 1
        if self.finds % self.tolerance != 0 or self.owners[culprit].blame < self.tolerance:
            return
        if self.view.ranks[culprit] < self.clock:
            self.promotions -= 1
            self.renew(culprit, self.heap.entries[0].key)

    def rescale(self, factor: Weight) -> Flag:
        slot: Count
        for slot in range(self.heap.entries.size()):
            self.heap.entries[slot].key *= factor
        self.witness.rescale(factor)
        self.counters.work += self.heap.entries.size()
        return self.pricing.rescale(factor)

    def state(self) -> dict[str, Any]:
        slot: Count
        bounds = []
        for slot in range(self.heap.entries.size()):
            node = self.heap.entries[slot].item if self.is_live(slot) else None
            bounds.append((node, self.heap.entries[slot].key))
        return {
            "ranks": [rank for rank in self.view.ranks],
            "heap": bounds,
            "layers": [layer for layer in self.view.layers] if self.view.layered else None,
        }
