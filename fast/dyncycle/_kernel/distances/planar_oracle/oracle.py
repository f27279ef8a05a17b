"""The planar distance oracle: updates, queries, and when to decompose afresh.

An edge between vertices that the triangulation joins goes on that dart, and costs the tables above
one leaf. Any other goes into the overlay, whatever the embedding, and pins its ends. With k such
edges a search sees Õ(√(kn) + n^(2/3)) ports. A rebuild, at Õ(n), waits until k > n^(1/3).
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.records import EdgeRef
    from ...base.scalars import NONE, Count, Flag, Index, Weight, ref
    from ...graph.graph import Graph
    from ...search.dijkstra import Dijkstra
    from ...search.planarity_test import Planarity
    from ...search.view import View
    from ..distance_oracle import DistanceOracle
    from .decomposition import Decomposition, Splitter
    from .hierarchy import Hierarchy
    from .paths import Unpacker
    from .placement import Placement
    from .search import Search
    from .triangulation import Triangulation
    from .tuning import Tuning, cube_root

HEADROOM = 1 << 13
"""The `headroom` that a structure must ask for, on behalf of the darts without an arc."""


def is_planar(graph: Graph, counters: Counters) -> bool:
    test: Planarity = Planarity(counters)
    whole: Triangulation = Triangulation(counters)
    whole.list_pairs(graph, test)
    return test.embed(whole.vertex_count)


class PlanarOracle(DistanceOracle):
    """It starts with every edge in the overlay, and decomposes once queries have paid for that.

    While the graph is not planar no rebuild succeeds, so the overlay grows and answers stay right.
    `graph.largest` must bound the weights.
    """

    def __init__(self, graph: Graph, counters: Counters, tuning: Tuning | None = None) -> None:
        DistanceOracle.__init__(self, graph, counters)
        self.tuning: Tuning = Tuning() if tuning is None else tuning
        # The ends of the last query, and its answer.
        self.source = NONE
        self.target = NONE
        self.distance = 0
        # The work of queries since the last rebuild, and the falls in price since prices strayed.
        self.searched = 0
        self.lowerings = 0
        self.rebuilds = 0

    def load(self, view: View) -> None:
        self.view = view
        Dijkstra(self.graph, self.counters, True).normalise(view)
        self.adopt(Decomposition())

    def rebuild(self) -> Flag:
        """Decompose afresh and build the tables. False if the graph is not planar."""
        self.searched = 0
        whole: Triangulation = Triangulation(self.counters)
        if not whole.build(self.graph):
            return False
        self.hierarchy.flush()
        self.search.tables.clear()
        tree: Decomposition = Decomposition()
        splitter: Splitter = Splitter(tree, whole, self.counters)
        splitter.run(self.tuning.leaf_size)
        self.adopt(tree)
        self.hierarchy.close_up_to(self.tuning.region_size(self.graph.node_slots()))
        self.rebuilds += 1
        return True

    def adopt(self, tree: Decomposition) -> None:
        """Place the visible edges in a decomposition whose pieces are all open."""
        self.placement = Placement(self.graph, self.counters, tree)
        self.search = Search(self.view, self.counters, self.placement, self.tuning.stride)
        self.hierarchy = Hierarchy(self.search, self.tuning)
        self.unpacker = Unpacker(self.hierarchy)
        edge: Index
        for edge in range(self.graph.edge_slots()):
            record: EdgeRef = ref(self.graph.edges[edge])
            if record.alive and record.tail != record.head and self.view.shows(edge):
                self.link(2 * edge)
                if not self.graph.directed:
                    self.link(2 * edge + 1)
        self.counters.spend(self.graph.edge_slots())
        self.hierarchy.reset(self.needed_huge() * 4)

    def link(self, arc: Index) -> Index:
        dart: Index = self.placement.link(arc)
        if dart == NONE:
            self.hierarchy.pin(self.placement.tail(arc))
            self.hierarchy.pin(self.placement.tail(arc ^ 1))
        return dart

    def needed_huge(self) -> Weight:
        """More than any two prices differ, and than twice the size of any distance."""
        nodes: Count = self.graph.node_slots()
        return self.graph.largest * (nodes * (cube_root(nodes) + 5)) + 2

    def keep_in_range(self) -> None:
        """Prices stray beyond 2nW, and each lowering takes them at most nW further."""
        self.placement.grow()
        if self.lowerings >= cube_root(self.graph.node_slots()):
            self.normalise()
        if self.hierarchy.huge < self.needed_huge():
            self.hierarchy.flush()
            self.hierarchy.reset(self.needed_huge() * 4)

    def invest(self) -> None:
        """Make the rebuild and the tables that earlier queries have paid for."""
        nodes: Count = self.graph.node_slots()
        if self.searched >= self.tuning.rebuild_fee(nodes):
            if self.placement.overlay_size > self.tuning.overlay * cube_root(nodes):
                self.rebuild()
        if self.tuning.patience == 0:
            self.hierarchy.close_up_to(2 * nodes)
        self.hierarchy.close_due()

    def normalise(self) -> None:
        self.lowerings = 0
        if self.view.priced:
            self.hierarchy.flush()
            Dijkstra(self.graph, self.counters, True).normalise(self.view)
            self.hierarchy.recapture()

    def admit(self, edge: Index) -> None:
        tail: Index = self.graph.edges[edge].tail
        head: Index = self.graph.edges[edge].head
        if tail == head:
            return
        self.keep_in_range()
        self.hierarchy.pin(tail)
        self.hierarchy.pin(head)
        if self.view.reduced(edge) < 0:
            price: Weight = self.view.price(tail) + self.graph.edges[edge].weight
            self.hierarchy.lower_prices(head, price)
            self.lowerings += self.view.drifted
        arc: Index
        for arc in range(2 * edge, 2 * edge + (1 if self.graph.directed else 2)):
            dart: Index = self.link(arc)
            if dart != NONE:
                self.hierarchy.reweigh(dart)
        self.hierarchy.unpin(tail)
        self.hierarchy.unpin(head)

    def withdraw(self, edge: Index) -> None:
        tail: Index = self.graph.edges[edge].tail
        head: Index = self.graph.edges[edge].head
        if tail == head:
            return
        arc: Index
        for arc in range(2 * edge, 2 * edge + (1 if self.graph.directed else 2)):
            dart: Index = self.placement.unlink(arc)
            if dart == NONE:
                self.hierarchy.unpin(tail)
                self.hierarchy.unpin(head)
            else:
                self.hierarchy.reweigh(dart)

    def closes_below(self, edge: Index, bounded: Flag, threshold: Weight) -> Flag:
        record: EdgeRef = ref(self.graph.edges[edge])
        self.closing = edge
        if bounded and not self.view.priced and record.weight >= threshold:
            return False
        if not self.reaches(record.head, record.tail, bounded, threshold - record.weight):
            return False
        self.weight = self.distance + record.weight
        return True

    def trace(self, at_any_cost: Flag) -> Flag:
        self.unpacker.hops.clear()
        if self.unpacker.collect(self.target) and not at_any_cost:
            return False
        self.unpacker.unpack(self.source)
        self.cycle.clear()
        self.cycle.push_back(self.closing)
        arc: Index
        for arc in self.unpacker.arcs:
            self.cycle.push_back(arc >> 1)
        return True

    def reaches(self, source: Index, target: Index, bounded: Flag, limit: Weight) -> Flag:
        """Whether there is a path, lighter than `limit` if bounded. `distance` is the least."""
        self.keep_in_range()
        self.invest()
        self.source = source
        self.target = target
        # A path lighter than this has no huge dart, and every path without one is lighter.
        horizon: Weight = self.graph.largest * self.graph.node_slots() + 1
        if not bounded or limit > horizon:
            limit = horizon
        before: Count = self.counters.work
        self.counters.searches += 1
        self.hierarchy.pin(source)
        self.hierarchy.pin(target)
        self.search.confine(NONE)
        self.search.start()
        self.search.seed(source, 0)
        found: Flag = self.search.run(target, True, limit - self.view.price(target))
        if found:
            self.distance = self.search.frontier.marks[target].distance
        self.hierarchy.unpin(source)
        self.hierarchy.unpin(target)
        # A node takes about as long as 48 entries of a table.
        self.searched += self.counters.work - before + 48 * self.search.frontier.touched.size()
        return found

    def path(self) -> list[int]:
        """The edges of a simple shortest path. Call it straight after `reaches` has found one."""
        self.unpacker.hops.clear()
        self.unpacker.collect(self.target)
        self.unpacker.unpack(self.source)
        return [arc >> 1 for arc in self.unpacker.arcs]
