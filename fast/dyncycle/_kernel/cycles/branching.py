"""Cycles of any length in order, each in polynomial time: Lawler's partition, as in Yen's paths.

A *branch* is the set of a root's cycles that begin with a fixed path and avoid some banned edges.
Once its lightest cycle is listed, the rest falls into one branch for each further edge of that
cycle: the cycles that agree with it up to that edge, and then do not take it. An undirected cycle
lies in the branch of the first of its root's two edges to be fixed, so it comes once.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import IndexVector
    from ..graph.graph import Graph
    from ..search.cycle_engine import CycleEngine
    from ..search.cycle_search import CycleSearch, DirectedSearch
    from ..search.ordering import Ordering
    from ..search.view import View
    from .listing import Listing
    from .long_search import search_for_at_least
    from .owners import Owners


class Branching(Listing):
    """A parcel is (root, edges, fixed, bans). Bans are a chain: None, or (edge, bans).

    The first `fixed` edges are the branch's path, and its cycle is searched for again when due.
    With no path, `edges` is that cycle. Such a branch waits, as its root, until it is needed.
    """

    def __init__(self, engine: CycleEngine, below: Any, min_edges: Index) -> None:
        """The engine must have shown that no cycle is negative. Then call one `take_` method."""
        graph: Graph = engine.graph
        counters: Counters = engine.counters
        Listing.__init__(self, graph, counters, below)
        self.min_edges = min_edges
        self.search: CycleSearch = search_for_at_least(graph, counters, min_edges)
        self.detour = DirectedSearch(graph, counters)
        self.view = View(graph)
        self.view.ranked = self.view.masked = True
        self.view.ranks.resize(graph.node_slots())
        self.view.held.assign(graph.edge_slots(), NONE)
        feasible: View = engine.feasible_view()
        node: Index
        if feasible.priced:
            self.view.use_prices()
            for node in range(graph.node_slots()):
                self.view.prices[node] = feasible.prices[node]
        self.bans: dict[int, Any] = {}
        # The parcel of the cycle listed last, until its branch has been split.
        self.last: tuple[Any, ...] = ()
        # The path from `root` to `node` has `length` edges, of reduced weight `distance`.
        self.root = self.node = NONE
        self.length = 0
        self.distance = 0
        self.hidden_edges = IndexVector()
        self.hidden_nodes = IndexVector()
        self.lift = 1 << 61

    def take_owners(self, owners: Owners) -> None:
        """All cycles, from the bounds that the default engine has already."""
        node: Index
        self.view.layered = owners.view.layered
        for node in range(self.graph.node_slots()):
            self.view.ranks[node] = owners.view.ranks[node]
            if self.view.layered:
                self.view.layers.push_back(owners.view.layers[node])
        slot: Count
        for slot in range(owners.heap.entries.size()):
            if owners.is_live(slot):
                self.waiting.push(owners.heap.entries[slot].key, owners.heap.entries[slot].item, 0)

    def take_all(self) -> None:
        order: Ordering = Ordering(self.graph, self.counters)
        rank: Index
        for rank in range(order.nodes.size()):
            self.view.ranks[order.nodes[rank]] = rank
            if order.closes[order.nodes[rank]]:
                self.waiting.push(0, order.nodes[rank], 0)

    def take_through(self, root: Index, first: Index) -> None:
        """The cycles that leave the root, by `first` unless that is NONE."""
        if first == NONE:
            self.waiting.push(0, root, 0)
            return
        self.begin(root, None)
        self.extend(first)
        if self.node == root:
            if self.min_edges == 1:
                self.hold(self.distance, (root, (first,), 1, None))
        elif self.finds_way_home():
            self.hold(self.detour.best, (root, (first,), 1, None))
        self.restore()

    def begin(self, root: Index, bans: Any) -> None:
        self.root = self.node = root
        self.length = 0
        self.distance = 0
        self.view.ceiling = self.view.ranks[root]
        while bans is not None:
            self.hide(bans[0])
            bans = bans[1]

    def hide(self, edge: Index) -> None:
        self.view.held[edge] = 0
        self.hidden_edges.push_back(edge)

    def extend(self, edge: Index) -> None:
        if self.node != self.root:
            self.view.ranks[self.node] += self.lift
            self.hidden_nodes.push_back(self.node)
        self.hide(edge)
        self.node = self.graph.opposite(edge, self.node)
        self.distance += self.view.reduced(edge)
        self.length += 1
        if self.length == 1 and self.min_edges == 3:
            start: Count = self.graph.outgoing.spans[self.node].start
            position: Count
            for position in range(start, start + self.graph.outgoing.spans[self.node].size):
                if self.graph.outgoing.arcs[position].other == self.root:
                    self.hide(self.graph.outgoing.arcs[position].edge)

    def restore(self) -> None:
        item: Index
        for item in self.hidden_edges:
            self.view.held[item] = NONE
        for item in self.hidden_nodes:
            self.view.ranks[item] -= self.lift
        self.hidden_edges.clear()
        self.hidden_nodes.clear()

    def open(self, owner: Index, bound: Weight, effort: Index) -> None:
        """As in `Owners.examine`, each unfinished search does twice the work of the one before."""
        search: CycleSearch = self.search
        bans = self.bans.get(owner)
        self.begin(owner, bans)
        search.start(self.view, owner)
        while not search.done and self.admits(search.lower):
            if search.work >= 2 * effort and search.lower > bound and self.may_rest(search.lower):
                break
            search.step()
        if not search.done:
            self.waiting.push(search.lower, owner, min(search.work, 0x3FFFFFFF))
        elif search.found:
            search.trace()
            self.hold(search.best, (owner, tuple([edge for edge in search.cycle]), 0, bans))
        self.restore()

    def may_rest(self, lower: Weight) -> Flag:
        if not self.ready.entries.empty() and self.ready.entries[0].key <= lower:
            return True
        return not self.waiting.entries.empty() and self.waiting.entries[0].key < lower

    def unpack(self, parcel: tuple[Any, ...]) -> None:
        root, edges, fixed, bans = parcel
        if fixed > 0:
            edges = edges[:fixed]
            self.begin(root, bans)
            for edge in edges:
                self.extend(edge)
            if self.node != self.root and self.finds_way_home():
                edges += self.way_home()
            self.restore()
        self.start = root
        self.edges = edges
        self.last = root, edges, fixed, bans

    def catch_up(self) -> None:
        if len(self.last) == 0:
            return
        root, edges, fixed, bans = self.last
        self.last = ()
        self.begin(root, bans)
        if fixed == 0:
            self.bans[root] = edges[0], bans
            self.waiting.push(self.weight, root, 0)
        edge: Index
        for edge in edges:
            if self.length > 0 and self.length >= fixed:
                self.hide(edge)
                if self.finds_way_home():
                    self.hold(self.detour.best, (root, edges, self.length, (edge, bans)))
            self.extend(edge)
        self.restore()

    def finds_way_home(self) -> Flag:
        """Search from both ends for the lightest way to close the path."""
        detour: DirectedSearch = self.detour
        detour.begin(self.view, self.root)
        detour.backward.start(self.view)
        detour.backward.seed(self.root, 0, NONE)
        detour.forward.seed(self.node, self.distance, NONE)
        detour.assess()
        while not detour.done and self.admits(detour.lower):
            detour.step()
        return detour.done and detour.found

    def way_home(self) -> tuple[int, ...]:
        detour: DirectedSearch = self.detour
        detour.cycle.clear()
        node: Index = detour.meeting
        while node != self.node:
            detour.cycle.push_back(detour.forward.labels[node].parent)
            node = self.graph.opposite(detour.cycle.back(), node)
        detour.cycle.reverse()
        detour.climb(detour.backward, detour.meeting)
        return tuple([edge for edge in detour.cycle])
