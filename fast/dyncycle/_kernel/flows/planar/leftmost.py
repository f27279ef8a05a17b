"""A maximum flow from nothing, in O(n log n): Borradaile and Klein's method, in Erickson's form.

Distances from one face are prices, and their differences across the darts are a circulation that
fills the darts of the shortest-path tree. The other links make a spanning tree of the graph. Push
along its path from source to sink; the dart that fills up enters the dual tree, and the one that
it displaces there mends the spanning tree. When none does, the full darts contain a cut.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Flag, Index, Weight
    from ...base.vectors import FlagVector, IndexVector, WeightVector
    from ...graph.graph import Graph
    from ...search.dijkstra import Dijkstra
    from ...search.view import View
    from ..embedding.corners import Corners
    from ..embedding.dual import Dual
    from ..embedding.plane import Plane
    from .link_cut import Forest


class Leftmost:
    """`flows[d]` is the net flow along dart d, and so `-flows[d ^ 1]`.

    The weights of `dual` are its to overwrite.
    """

    def __init__(self, plane: Plane, dual: Dual, counters: Counters) -> None:
        self.plane = plane
        self.counters = counters
        self.dual = dual
        self.search = Dijkstra(self.dual.graph, counters, True)
        self.flows = WeightVector()
        self.flows.resize(plane.darts.edge_slots())
        self.in_forest = FlagVector()

    def solve(self, source: Index, sink: Index, takes_shortcut: Flag) -> None:
        """The two must be in one component. The flow has no cycles."""
        dart: Index
        for dart in range(self.flows.size()):
            self.dual.graph.edges[dart].weight = self.plane.capacity(dart)
        corners: Corners = Corners(self.plane, self.counters)
        outer: Index
        if takes_shortcut and corners.share_walk(source, sink):
            outer = self.across_face(corners.at_tail, corners.at_head)
        else:
            outer = self.dual.face(self.plane.first[sink])
            self.pivot(source, sink, outer)
        # A tree of full darts crosses every cycle from the outside, so flow turns one way only.
        self.cancel_cycles(Dijkstra(self.dual.graph, self.counters, False), outer)

    def untangle(self, sink: Index) -> None:
        """Cancel all cycles of flow in the sink's component."""
        face: Index = self.dual.face(self.plane.first[sink])
        self.cancel_cycles(self.search, face)
        self.cancel_cycles(Dijkstra(self.dual.graph, self.counters, False), face)

    def circulate(self, search: Dijkstra, face: Index) -> None:
        """Add the circulation whose prices are the distances from the face, or to it."""
        dual: Graph = self.dual.graph
        self.counters.searches += 1
        search.start(View(dual))
        search.seed(face, 0, NONE)
        search.run()
        dart: Index
        for dart in range(dual.edge_slots()):
            if dual.edges[dart].alive and search.reached(dual.edges[dart].tail):
                rise: Weight = search.distance(dual.edges[dart].head)
                rise -= search.distance(dual.edges[dart].tail)
                self.flows[dart] += rise if search.forward else -rise

    def across_face(self, at_source: Index, at_sink: Index) -> Index:
        """Hassin's shortcut: search from one half of a face that both ends share. Returns it."""
        whole: Index = self.dual.face(at_source)
        half: Index = self.dual.graph.add_node()
        dart: Index = at_source
        while dart != at_sink:
            self.dual.move(dart, half)
            dart = self.plane.following(dart)
        self.circulate(self.search, half)
        return self.dual.merge(whole, half)

    def pivot(self, source: Index, sink: Index, outer: Index) -> None:
        plane: Plane = self.plane
        self.circulate(self.search, outer)
        forest: Forest = self.plant(sink)
        while True:
            link: Index = forest.saturate(source)
            forest.cut(link)
            full: Index = 2 * link + (forest.root(plane.tail(2 * link)) == sink)
            self.in_forest[link] = False
            self.fill(full, 0)
            face: Index = self.dual.face(full ^ 1)
            if face == outer:
                break
            freed: Index = self.search.labels[face].parent
            if forest.root(plane.tail(freed)) != sink or forest.root(plane.head(freed)) == sink:
                break
            self.search.labels[face].parent = full
            forest.make_root(plane.head(freed))
            self.hang(forest, freed ^ 1)
            self.counters.spend(1)
        self.harvest(forest, source, sink)

    def plant(self, sink: Index) -> Forest:
        """The links that are not in the dual tree, hung from the sink."""
        plane: Plane = self.plane
        forest: Forest = Forest(plane.darts.node_slots(), plane.uses.size(), self.counters)
        self.in_forest.assign(plane.uses.size(), False)
        stack: IndexVector = IndexVector()
        stack.push_back(sink)
        while not stack.empty():
            dart: Index = plane.first[stack.back()]
            stack.pop_back()
            for _ in range(plane.degree(plane.tail(dart))):
                if not (
                    self.in_forest[dart >> 1] or self.is_parent(dart) or self.is_parent(dart ^ 1)
                ):
                    self.hang(forest, dart ^ 1)
                    stack.push_back(plane.head(dart))
                dart = plane.after[dart]
        self.counters.spend(plane.darts.edge_slots())
        return forest

    def is_parent(self, dart: Index) -> Flag:
        return self.search.labels[self.dual.face(dart ^ 1)].parent == dart

    def hang(self, forest: Forest, dart: Index) -> None:
        """Hang the dart's tail from its head."""
        plane: Plane = self.plane
        up: Weight = plane.capacity(dart) - self.flows[dart]
        down: Weight = plane.capacity(dart ^ 1) + self.flows[dart]
        forest.hang(plane.tail(dart), dart >> 1, plane.head(dart), up, down)
        self.in_forest[dart >> 1] = True

    def fill(self, dart: Index, residual: Weight) -> None:
        self.flows[dart] = self.plane.capacity(dart) - residual
        self.flows[dart ^ 1] = -self.flows[dart]

    def harvest(self, forest: Forest, source: Index, sink: Index) -> None:
        """Read the flows off both trees, the sink's and the source's, each from its root down."""
        plane: Plane = self.plane
        stack: IndexVector = IndexVector()
        stack.push_back(sink)
        stack.push_back(forest.root(source))
        forest.settle()
        while not stack.empty():
            dart: Index = plane.first[stack.back()]
            stack.pop_back()
            for _ in range(plane.degree(plane.tail(dart))):
                if self.in_forest[dart >> 1]:
                    self.in_forest[dart >> 1] = False
                    self.fill(dart, forest.knots[forest.nodes + (dart >> 1)].down)
                    stack.push_back(plane.head(dart))
                dart = plane.after[dart]

    def cancel_cycles(self, search: Dijkstra, face: Index) -> None:
        """Take out the cycles of one orientation, after Kaplan and Nussbaum.

        A dart may gain only what runs against it, so no flow grows. Any cycle of flow would have
        to be crossed by the shortest-path tree, whose darts end up empty.
        """
        dart: Index
        for dart in range(self.flows.size()):
            against: Weight = self.flows[dart ^ 1]
            self.dual.graph.edges[dart].weight = against if against > 0 else 0
        self.circulate(search, face)
