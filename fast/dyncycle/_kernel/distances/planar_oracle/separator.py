"""A simple cycle of at most √(8n) + 4 edges with about a quarter of the weight or more each side.

The edges outside a spanning tree form a tree on the triangles, and cutting that tree at its
centroid gives a balanced cycle. A breadth-first tree usually makes it short. If not, the tree is
rebuilt to run along two small rings that enclose the centroid, which bounds the length. The
rings of a breadth-first search are those of Lipton and Tarjan; using their cycles is due to Miller.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index
    from ...base.vectors import FlagVector, IndexArray, IndexVector
    from .mesh import Mesh, following
    from .partition import Partition
    from .records import PORTS, TRIANGLES


class Separator:
    """After `find`, `inside` tells each triangle's side."""

    def __init__(self, mesh: Mesh, counters: Counters) -> None:
        self.mesh = mesh
        self.counters = counters
        self.sets = Partition()
        self.weights = IndexVector()
        self.total = 0
        # The best cycle so far: how many inner edges it cuts, and the weight of its lighter side.
        self.cut = 0
        self.lighter = 0
        self.inside = FlagVector()
        # The spanning tree. A ring counts all edges from the root, a depth only the inner ones.
        self.in_tree = FlagVector()
        self.order = IndexVector()
        self.parents = IndexVector()
        self.rings = IndexVector()
        self.depths = IndexVector()
        # The tree of triangles: the dart by which each is entered, parents first. By triangle:
        # the weight of its subtree, and the least depth there.
        self.entries = IndexVector()
        self.enclosed = IndexVector()
        self.shallowest = IndexVector()

    def find(self, balanced: Index) -> None:
        """At least two triangles must bear weight."""
        self.weigh(balanced)
        self.cut = 1
        self.lighter = 0
        root: Index = self.mesh.widest_hole()
        self.grow_tree(root, False)
        self.try_cycles(root)
        if self.cut * self.cut > 2 * self.order.size():
            self.add_ring_cycles()
            self.grow_tree(root, True)
            self.try_cycles(root)

    def weigh(self, balanced: Index) -> None:
        """A port or a hole weighs on a real triangle beside it, so neither side can be empty."""
        mesh: Mesh = self.mesh
        self.weights.assign(mesh.real_darts // 3, balanced == TRIANGLES)
        self.weights.resize(mesh.tails.size() // 3)
        index: Index
        if balanced == TRIANGLES:
            self.total = mesh.real_darts // 3
        elif balanced == PORTS:
            self.total = mesh.rims.size()
            for index in mesh.rims:
                self.weights[index // 3] += 1
        else:
            self.total = mesh.hole_ends.size()
            for index in mesh.hole_ends:
                self.weights[mesh.rims[index - 1] // 3] += 1

    def is_inner(self, dart: Index) -> Flag:
        """Whether both sides are real triangles. Only such edges make new ports when cut."""
        return dart < self.mesh.real_darts and self.mesh.twins[dart] < self.mesh.real_darts

    def grow_tree(self, root: Index, given: Flag) -> None:
        """Search breadth first: through the edges `in_tree` if given, or else to choose them."""
        mesh: Mesh = self.mesh
        size: Index = mesh.leaving.size()
        if not given:
            self.in_tree.assign(mesh.tails.size(), False)
        self.rings.assign(size, NONE)
        self.depths.resize(size)
        self.parents.resize(size)
        self.order.resize(size)
        tails: IndexArray = mesh.tails.data()
        twins: IndexArray = mesh.twins.data()
        rings: IndexArray = self.rings.data()
        rings[root] = 0
        self.depths[root] = 0
        self.order[0] = root
        found: Index = 1
        position: Index
        for position in range(size):
            vertex: Index = self.order[position]
            start: Index = self.parents[vertex] if position else mesh.leaving[root]
            dart: Index = start
            while True:
                twin: Index = twins[dart]
                other: Index = tails[twin]
                if rings[other] == NONE and (not given or self.in_tree[dart]):
                    rings[other] = rings[vertex] + 1
                    self.depths[other] = self.depths[vertex] + self.is_inner(dart)
                    self.parents[other] = twin
                    self.in_tree[dart] = True
                    self.in_tree[twin] = True
                    self.order[found] = other
                    found += 1
                dart = twin - 2 if twin % 3 == 2 else twin + 1
                if dart == start:
                    break
        self.counters.spend(mesh.tails.size())

    def try_cycles(self, root: Index) -> None:
        """Among the balanced cycles of the tree, keep the one that cuts least for its weight.

        The triangles hang from one at the root, so the shallowest vertex within a cycle is where
        its two tree paths meet.
        """
        mesh: Mesh = self.mesh
        size: Index = self.weights.size()
        self.entries.resize(size + 1)
        self.enclosed.resize(size)
        self.shallowest.resize(size)
        tails: IndexArray = mesh.tails.data()
        twins: IndexArray = mesh.twins.data()
        depths: IndexArray = self.depths.data()
        entries: IndexArray = self.entries.data()
        entries[0] = mesh.leaving[root]
        found: Index = 1
        position: Index
        dart: Index
        triangle: Index
        for position in range(size):
            triangle = entries[position] // 3
            entry: Index = entries[position] if position else NONE
            least: Index = depths[tails[3 * triangle]]
            for dart in range(3 * triangle, 3 * triangle + 3):
                least = min(least, depths[tails[dart]])
                entries[found] = twins[dart]
                found += (dart != entry) & (not self.in_tree[dart])
            self.shallowest[triangle] = least
            self.enclosed[triangle] = self.weights[triangle]

        best: Index = NONE
        for position in range(size - 1, 0, -1):
            dart = entries[position]
            triangle = dart // 3
            parent: Index = twins[dart] // 3
            self.enclosed[parent] += self.enclosed[triangle]
            self.shallowest[parent] = min(self.shallowest[parent], self.shallowest[triangle])
            lighter: Count = min(self.enclosed[triangle], self.total - self.enclosed[triangle])
            if lighter == 0 or 4 * lighter + 3 < self.total:
                continue
            cut: Count = depths[tails[dart]] + depths[tails[twins[dart]]] + self.is_inner(dart)
            cut -= 2 * self.shallowest[triangle]
            if self.is_better(cut, lighter):
                self.cut = cut
                self.lighter = lighter
                best = position
        if best != NONE:
            self.inside.assign(size, False)
            self.inside[entries[best] // 3] = True
            for position in range(best + 1, size):
                dart = entries[position]
                self.inside[dart // 3] = self.inside[twins[dart] // 3]
        self.counters.spend(mesh.tails.size())

    def is_better(self, cut: Count, lighter: Count) -> Flag:
        if self.lighter == 0:
            return True
        if self.is_short(cut) != self.is_short(self.cut):
            return cut < self.cut
        return cut * self.lighter < self.cut * lighter

    def is_short(self, cut: Count) -> Flag:
        return cut <= 4 or (cut - 4) * (cut - 4) <= 8 * self.order.size()

    def face_ring(self, dart: Index) -> Index:
        """The least ring among the corners of the dart's triangle."""
        first: Index = dart - dart % 3
        return min(
            self.rings[self.mesh.tails[first]],
            self.rings[self.mesh.tails[first + 1]],
            self.rings[self.mesh.tails[first + 2]],
        )

    def heavy_ring(self) -> Index:
        """The last ring from which on some connected triangles bear over half the weight."""
        mesh: Mesh = self.mesh
        self.sets.reset(self.weights.size())
        self.enclosed.assign(self.weights.size(), NONE)
        position: Index
        side: Index
        for position in range(self.order.size() - 1, 0, -1):
            vertex: Index = self.order[position]
            dart: Index = mesh.leaving[vertex]
            while True:
                triangle: Index = dart // 3
                if self.enclosed[triangle] == NONE and self.face_ring(dart) == self.rings[vertex]:
                    self.enclosed[triangle] = self.weights[triangle]
                    for side in range(3 * triangle, 3 * triangle + 3):
                        other: Index = self.sets.find(mesh.twins[side] // 3)
                        if self.enclosed[other] != NONE and self.sets.join(triangle, other):
                            self.enclosed[triangle] += self.enclosed[other]
                    if self.enclosed[triangle] > self.total // 2:
                        return self.rings[vertex]
                dart = following(mesh.twins[dart])
                if dart == mesh.leaving[vertex]:
                    break
        return 0

    def add_ring_cycles(self) -> None:
        """Choose a tree that holds all but one edge of each cycle on two small rings.

        What lies beyond either ring then hangs by a single edge and is too light to hold the
        centroid, whose cycles run only along the two rings and straight between them.
        """
        mesh: Mesh = self.mesh
        heavy: Index = self.heavy_ring()
        sizes: IndexVector = IndexVector()
        sizes.assign(self.rings[self.order.back()] + 2, 0)
        ring: Index
        for ring in self.rings:
            sizes[ring] += 1
        upper: Index = 0
        lower: Index = heavy + 1
        for ring in range(sizes.size()):
            if ring <= heavy and sizes[ring] - 2 * ring < sizes[upper] - 2 * upper:
                upper = ring
            if ring > heavy and sizes[ring] + 2 * ring < sizes[lower] + 2 * lower:
                lower = ring
        self.sets.reset(self.order.size())
        self.in_tree.assign(mesh.tails.size(), False)
        dart: Index
        for dart in range(mesh.tails.size()):
            ring = self.rings[mesh.tails[dart]]
            if ring != upper and ring != lower:
                continue
            if self.face_ring(dart) == ring and self.face_ring(mesh.twins[dart]) < ring:
                self.offer_edge(dart)
        position: Index
        for position in range(1, self.order.size()):
            self.offer_edge(self.parents[self.order[position]])
        self.counters.spend(2 * mesh.tails.size())

    def offer_edge(self, dart: Index) -> None:
        twin: Index = self.mesh.twins[dart]
        if self.sets.join(self.mesh.tails[twin], self.mesh.tails[dart]):
            self.in_tree[dart] = True
            self.in_tree[twin] = True
