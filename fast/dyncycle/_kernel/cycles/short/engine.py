"""The lightest cycle of at most k edges: one lower bound per owner, raised only on demand.

As in owners.py, the cycles of an owner only get heavier or vanish. But here an edge that arrives
or falls takes over the cycles through itself, since with few edges to spend, fixing the first
saves a factor of the degree. Nodes own only the cycles that no such edge is on.

Invariant: an owner of a cycle is pending, or has a key in the heap of at most the cycle's weight.
"""

from __future__ import annotations

from math import inf
from typing import Any

import cython

from ...graph.host import Host

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.heap import Heap
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import FlagVector, IndexVector
    from ...graph.graph import Graph
    from ...search.cycle_engine import CycleEngine
    from ...search.cycle_gateway import CycleGateway
    from ...search.witness import Witness
    from ..layers import Layers
    from .path_search import PathSearch
    from .scope import Scope


class ShortCycles(CycleEngine):
    """A cycle counts if it has `min_edges` to `max_edges` edges, passes `anchor` unless that is
    NONE, and is negative if `negative_only`. Owners are numbered as in `Scope`."""

    def __init__(
        self,
        graph: Graph,
        counters: Counters,
        min_edges: Index,
        max_edges: Index,
        anchor: Index,
        negative_only: Flag,
    ) -> None:
        CycleEngine.__init__(self, graph, counters)
        self.paths = PathSearch(graph, counters, min_edges, max_edges, anchor)
        self.scope: Scope = self.paths.scope
        self.negative_only = negative_only
        self.heap = Heap()
        # By owner: the tag of its live entry in the heap.
        self.versions = IndexVector()
        self.sweep_at = 0
        self.pending = IndexVector()
        self.is_pending = FlagVector()
        self.clock = 0
        self.is_current = False
        self.cycle = IndexVector()
        # The gateway's own form of the witness. It is dropped when any of its edges is touched.
        self.shown: Any = None
        # The work of the first answer after the last ranking, or NONE before that answer. With
        # `least_batch` owners pending, an answer may spend a third of it, then ranks afresh.
        self.fresh_work = NONE
        self.least_batch = 4
        # How many cycles a listing takes from an owner at first.
        self.first_batch = 32

    def load(self) -> None:
        self.scope.bundles.load()
        self.make_room()
        edge: Index
        for edge in range(self.graph.edge_slots()):
            if self.graph.edges[edge].alive and self.graph.edges[edge].weight < 0:
                self.paths.negatives += 1
        self.rank()

    def rank(self) -> None:
        """Give all cycles back to the nodes, ranked by degree.

        Hubs rank highest, so that no other node's search crosses one. But look-ups make a triangle
        cheap from any corner, and then it is better that no hub is ever searched again.
        """
        self.heap.entries.clear()
        self.pending.clear()
        self.is_pending.assign(self.is_pending.size(), False)
        self.scope.edge_ranks.assign(self.scope.edge_ranks.size(), 0)
        self.fresh_work = NONE
        # Only a deep search is worth keeping out of the graph's acyclic parts.
        is_layered: Flag = self.graph.directed and self.paths.max_edges > 6
        if is_layered:
            layers: Layers = Layers(self.graph, self.counters, self.view)
            layers.sort()
        node: Index
        for node in range(self.graph.node_slots()):
            degree: Count = self.graph.degree(node)
            standing: Count = degree if self.paths.max_edges > 3 else (1 << 30) - degree
            if node == self.paths.anchor:
                standing = (1 << 30) + 1
            # Ties are shuffled, or along a road each node would search all the way back.
            shuffled: Count = node
            self.scope.node_ranks[node] = standing << 28 | (shuffled * 0x9E3779B & 0xFFFFFFF)
            if degree > 0 and (self.paths.anchor == NONE or node == self.paths.anchor):
                if not is_layered or self.stays_in_layer(node):
                    self.postpone(2 * node)
        self.counters.spend(self.graph.node_slots())

    def stays_in_layer(self, node: Index) -> Flag:
        start: Count = self.graph.outgoing.spans[node].start
        position: Count
        for position in range(start, start + self.graph.outgoing.spans[node].size):
            if self.view.layers[self.graph.outgoing.arcs[position].other] == self.view.layers[node]:
                return True
        return False

    def make_room(self) -> None:
        owners: Count = 2 * max(self.graph.node_slots(), self.graph.edge_slots())
        self.versions.resize(owners)
        self.is_pending.resize(owners, False)
        self.scope.node_ranks.resize(self.graph.node_slots())
        self.scope.edge_ranks.resize(self.graph.edge_slots())

    def node_added(self, node: Index) -> None:
        self.make_room()

    def inserted(self, edge: Index) -> None:
        self.make_room()
        self.scope.bundles.add(edge)
        self.paths.negatives += self.graph.edges[edge].weight < 0
        self.renew(edge)

    def removed(self, edge: Index) -> None:
        self.scope.bundles.remove(edge)
        self.paths.negatives -= self.graph.edges[edge].weight < 0
        self.disown(2 * edge + 1)
        self.witness.touch(edge)
        self.is_current = False

    def reweighted(self, edge: Index, old: Weight) -> None:
        weight: Weight = self.graph.edges[edge].weight
        self.paths.negatives += weight < 0
        self.paths.negatives -= old < 0
        if self.witness.follow(edge, old):
            self.witness.intact = not self.negative_only or self.witness.weight < 0
            self.shown = None
            self.is_current = False
        if weight < old:
            self.renew(edge)

    def renew(self, edge: Index) -> None:
        self.clock += 1
        self.scope.edge_ranks[edge] = self.clock
        self.disown(2 * edge + 1)
        self.postpone(2 * edge + 1)
        self.counters.work += 1

    def postpone(self, owner: Index) -> None:
        if not self.is_pending[owner]:
            self.is_pending[owner] = True
            self.pending.push_back(owner)
        self.is_current = False

    def disown(self, owner: Index) -> None:
        self.versions[owner] = (self.versions[owner] + 1) & 0x3FFFFFFF

    def is_live(self, slot: Count) -> Flag:
        return self.heap.entries[slot].tag == self.versions[self.heap.entries[slot].item]

    def sweep(self) -> None:
        """Drop the heap's stale entries. The next sweep waits until it has doubled."""
        slot: Count = 0
        self.counters.work += self.heap.entries.size()
        while slot < self.heap.entries.size():
            if self.is_live(slot):
                slot += 1
            else:
                self.heap.entries[slot] = self.heap.entries.back()
                self.heap.entries.pop_back()
        self.heap.restore()
        self.sweep_at = 2 * slot + 8

    def answer(self) -> Witness:
        if self.is_current:
            return self.witness
        is_batch: Flag = self.pending.size() >= self.least_batch
        # The first answer has no `fresh_work` to go by, so it ranks afresh if edges have changed.
        if is_batch and self.pending.back() & 1:
            if self.fresh_work == NONE or self.pending.size() > self.graph.edge_count() // 6:
                self.rank()
        started: Count = self.counters.work
        while True:
            if is_batch and NONE < self.fresh_work < 3 * (self.counters.work - started):
                self.rank()
                started = self.counters.work
            owner: Index
            if not self.pending.empty():
                owner = self.pending.back()
                self.pending.pop_back()
                self.is_pending[owner] = False
                if owner & 1 == 0 or self.graph.edges[owner >> 1].alive:
                    self.examine(owner)
            elif self.heap.entries.empty():
                break
            elif self.witness.intact and self.witness.weight <= self.heap.entries[0].key:
                break
            elif self.is_live(0):
                self.examine(self.heap.entries[0].item)
            else:
                self.heap.pop()
        if self.fresh_work == NONE:
            self.fresh_work = self.counters.work - started + self.graph.edge_count()
        self.is_current = True
        return self.witness

    def examine(self, owner: Index) -> None:
        """Give the owner a new bound: its lightest cycle's weight, or one well above the answer."""
        paths: PathSearch = self.paths
        if self.negative_only:
            paths.set_limit(0)
        elif self.witness.intact:
            paths.set_limit(2 * self.witness.weight if self.witness.weight > 0 else 0)
        else:
            paths.aim_above(0 if self.heap.entries.empty() else self.heap.entries[0].key, 8)
        self.search_owned(owner, 1)
        self.disown(owner)
        bound: Weight = paths.least_cut if paths.kept.entries.empty() else paths.limit
        if not paths.kept.entries.empty():
            if not self.witness.intact or bound < self.witness.weight:
                self.hand_over(self.witness)
                self.shown = None
        elif self.negative_only or not paths.is_cut:
            return
        if self.heap.entries.size() >= self.sweep_at:
            self.sweep()
        self.heap.push(bound, owner, self.versions[owner])

    def root_of(self, owner: Index) -> Index:
        return self.graph.edges[owner >> 1].tail if owner & 1 else owner >> 1

    def search_owned(self, owner: Index, wanted: Count) -> None:
        self.scope.show_owned(owner)
        self.paths.run(self.root_of(owner), owner >> 1 if owner & 1 else NONE, wanted)

    def hand_over(self, witness: Witness) -> None:
        """Give the witness the one cycle that the search has kept."""
        self.cycle.clear()
        edge: Index
        for edge in self.paths.cycles[0]:
            self.cycle.push_back(edge)
        witness.adopt(self.paths.root, self.cycle, self.paths.limit)

    def through(self, node: Index) -> Witness:
        self.scope.show_all()
        self.paths.is_limited = False
        self.paths.run(node, NONE, 1)
        witness: Witness = Witness(self.graph)
        if not self.paths.kept.entries.empty():
            self.hand_over(witness)
        return witness

    def rescale(self, factor: Weight) -> Flag:
        self.sweep()
        slot: Count
        for slot in range(self.heap.entries.size()):
            self.heap.entries[slot].key *= factor
        self.witness.rescale(factor)
        return True

    def state(self) -> dict[str, Any]:
        slot: Count
        heap = []
        for slot in range(self.heap.entries.size()):
            owner = self.heap.entries[slot].item if self.is_live(slot) else None
            heap.append((owner, self.heap.entries[slot].key))
        return {
            "min_edges": self.paths.min_edges,
            "max_edges": self.paths.max_edges,
            "anchor": None if self.paths.anchor == NONE else self.paths.anchor,
            "negative_only": self.negative_only,
            "negatives": self.paths.negatives,
            "node_ranks": [rank for rank in self.scope.node_ranks],
            "edge_ranks": [rank for rank in self.scope.edge_ranks],
            "pending": [waiting for waiting in self.pending],
            "heap": heap,
        }


class ShortGateway(CycleGateway):
    def weight(self, host: Host) -> Any:
        """A short cycle has a least weight even if it is negative."""
        witness: Witness = self.answer(host)
        return self.units.number(witness.weight) if witness.intact else inf
