"""The tree of pieces: cut along simple cycles until each piece has only a few triangles.

The cuts balance triangles, ports and holes in turn, after Klein, Mozes and Sommer. That keeps the
holes of a piece few, and its ports near the square root of its size.

Every dart belongs to the one triangle on its left, so to one leaf, and every piece is strongly
connected by its own darts.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index, ref
    from ...base.vectors import IndexArray, IndexVector
    from .mesh import Mesh, following
    from .records import (
        HOLES,
        PORTS,
        TRIANGLES,
        DartRef,
        DartVector,
        Member,
        MemberVector,
        PieceRef,
        PieceVector,
        SiteRef,
        SiteVector,
    )
    from .separator import Separator
    from .triangulation import Triangulation


class Decomposition:
    """Piece 0 is the whole graph, and parents come before their children.

    The sites of a leaf are all its vertices. Those of another piece are the vertices where its
    children have ports, and these ports are the site's members.
    """

    def __init__(self) -> None:
        self.pieces = PieceVector()
        self.sites = SiteVector()
        self.darts = DartVector()
        # By site: its vertex and, for a port, the number among the parent's sites that it joins.
        self.vertices = IndexVector()
        self.ups = IndexVector()
        self.members = MemberVector()
        self.hole_ends = IndexVector()
        # By vertex: its one site that is not a port.
        self.homes = IndexVector()

    def add_piece(self, parent: Index, triangles: Index) -> Index:
        piece: Index = self.pieces.size()
        self.pieces.resize(piece + 1)
        self.pieces[piece].parent = parent
        self.pieces[piece].triangles = triangles
        return piece

    def add_site(self, piece: Index, vertex: Index, up: Index) -> None:
        site: Index = self.sites.size()
        self.sites.resize(site + 1)
        self.sites[site].piece = piece
        self.vertices.push_back(vertex)
        self.ups.push_back(up)
        self.pieces[piece].site_count += 1
        if up == NONE:
            self.homes[vertex] = site

    def link_members(self) -> None:
        piece: Index
        site: Index
        for piece in range(self.pieces.size()):
            record: PieceRef = ref(self.pieces[piece])
            if record.child_count == 0:
                continue
            child: Index
            ports: IndexVector = IndexVector()
            for child in range(record.children, record.children + record.child_count):
                first: Index = self.pieces[child].sites
                for site in range(first, first + self.pieces[child].port_count):
                    ports.push_back(site)
                    self.sites[record.sites + self.ups[site]].end += 1
            start: Index = self.members.size()
            joint: SiteRef
            for site in range(record.sites, record.sites + record.site_count):
                joint = ref(self.sites[site])
                joint.begin = start
                start += joint.end
                joint.end = joint.begin
            self.members.resize(start)
            for site in ports:
                joint = ref(self.sites[record.sites + self.ups[site]])
                self.members[joint.end] = Member(site, self.sites[site].piece)
                joint.end += 1


class Splitter:
    """Fills a decomposition. It reorders the triangulation so that each piece is one run of it."""

    def __init__(self, tree: Decomposition, whole: Triangulation, counters: Counters) -> None:
        self.tree = tree
        self.whole = whole
        self.counters = counters
        self.mesh = Mesh()
        self.separator = Separator(self.mesh, counters)
        # By dart on a rim: the site of its tail, in the piece that was split last.
        self.corners = IndexVector()
        # A piece, its first triangle and its depth, for each piece still to do.
        self.pending = IndexVector()
        self.site_numbers = IndexVector()
        # The mesh's triangles, child by child, and each one's place in that order.
        self.order = IndexVector()
        self.places = IndexVector()
        self.copied = IndexVector()

    def run(self, leaf_size: Index) -> None:
        self.tree.homes.resize(self.whole.vertex_count)
        self.tree.darts.reserve(self.whole.tails.size())
        self.corners.resize(self.whole.tails.size())
        self.tree.add_piece(NONE, self.whole.tails.size() // 3)
        self.pending.assign(3, 0)
        while not self.pending.empty():
            top: Index = self.pending.size() - 3
            piece: Index = self.pending[top]
            first: Index = self.pending[top + 1]
            depth: Index = self.pending[top + 2]
            self.pending.resize(top)
            self.mesh.load(self.whole, first, self.tree.pieces[piece].triangles)
            self.add_ports(piece, first)
            if self.tree.pieces[piece].triangles <= leaf_size:
                self.make_leaf(piece, first)
            else:
                self.tree.pieces[piece].balanced = self.choose_balance(depth)
                self.separator.find(self.tree.pieces[piece].balanced)
                self.find_children(piece, first, depth)
                self.move_triangles(piece, first)
            self.counters.spend(2 * self.mesh.tails.size())
        self.tree.link_members()

    def add_ports(self, piece: Index, first: Index) -> None:
        tree: Decomposition = self.tree
        record: PieceRef = ref(tree.pieces[piece])
        record.sites = tree.sites.size()
        record.port_count = self.mesh.rims.size()
        record.holes = tree.hole_ends.size()
        record.hole_count = self.mesh.hole_ends.size()
        index: Index
        for index in self.mesh.hole_ends:
            tree.hole_ends.push_back(index)
        for index in self.mesh.rims:
            dart: Index = 3 * first + index
            tree.add_site(piece, self.whole.tails[dart], self.corners[dart])

    def make_leaf(self, piece: Index, first: Index) -> None:
        tree: Decomposition = self.tree
        mesh: Mesh = self.mesh
        vertex: Index
        for vertex in range(mesh.rims.size(), mesh.real_vertices):
            tree.add_site(piece, self.whole.tails[3 * first + mesh.leaving[vertex]], NONE)
        sites: Index = tree.pieces[piece].sites
        filled: Index = tree.darts.size()
        tree.darts.resize(filled + mesh.real_darts)
        for vertex in range(mesh.real_vertices):
            tree.sites[sites + vertex].begin = filled
            dart: Index = mesh.leaving[vertex]
            while True:
                if dart < mesh.real_darts:
                    record: DartRef = ref(tree.darts[filled])
                    record.site = sites + vertex
                    record.head = mesh.tails[mesh.twins[dart]]
                    record.vertex = tree.vertices[sites + record.head]
                    record.arc = NONE
                    filled += 1
                dart = following(mesh.twins[dart])
                if dart == mesh.leaving[vertex]:
                    break
            tree.sites[sites + vertex].end = filled

    def choose_balance(self, depth: Index) -> Index:
        """Ports and holes give up their turn while there are few of them."""
        ports: Count = self.mesh.rims.size()
        if depth % 3 == 1 and ports > 3 and ports * ports // 4 > self.mesh.real_darts:
            return PORTS
        if depth % 3 == 2 and self.mesh.hole_ends.size() > 3:
            return HOLES
        return TRIANGLES

    def find_children(self, piece: Index, first: Index, depth: Index) -> None:
        """A side falls into several children where the cycle runs along a hole."""
        size: Index = self.mesh.real_darts // 3
        self.order.resize(size)
        self.places.assign(size, NONE)
        twins: IndexArray = self.mesh.twins.data()
        places: IndexArray = self.places.data()
        self.tree.pieces[piece].children = self.tree.pieces.size()
        found: Index = 0
        seed: Index
        dart: Index
        for seed in range(size):
            if places[seed] != NONE:
                continue
            side: Flag = self.separator.inside[seed]
            begin: Index = found
            places[seed] = found
            self.order[found] = seed
            found += 1
            position: Index = begin
            while position < found:
                for dart in range(3 * self.order[position], 3 * self.order[position] + 3):
                    other: Index = twins[dart] // 3
                    if other >= size or places[other] != NONE:
                        continue
                    if self.separator.inside[other] == side:
                        places[other] = found
                        self.order[found] = other
                        found += 1
                position += 1
            self.pending.push_back(self.tree.add_piece(piece, found - begin))
            self.pending.push_back(first + begin)
            self.pending.push_back(depth + 1)
            self.tree.pieces[piece].child_count += 1

    def move_triangles(self, piece: Index, first: Index) -> None:
        """Make each child one run, part the twins between children, and add sites there."""
        mesh: Mesh = self.mesh
        whole: Triangulation = self.whole
        self.site_numbers.assign(mesh.real_vertices, NONE)
        index: Index
        for index in range(mesh.rims.size()):
            self.site_numbers[index] = index
        self.copied.resize(mesh.real_darts)
        for index in range(mesh.real_darts):
            self.copied[index] = whole.tails[3 * first + index]
        moved: Index = 3 * first
        triangle: Index
        dart: Index
        for triangle in self.order:
            side: Flag = self.separator.inside[triangle]
            for dart in range(3 * triangle, 3 * triangle + 3):
                whole.tails[moved] = self.copied[dart]
                twin: Index = mesh.twins[dart]
                other: Index = twin // 3
                if twin < mesh.real_darts and self.separator.inside[other] == side:
                    whole.twins[moved] = twin + 3 * (first + self.places[other] - other)
                else:
                    whole.twins[moved] = NONE
                    vertex: Index = mesh.tails[dart]
                    if self.site_numbers[vertex] == NONE:
                        self.site_numbers[vertex] = self.tree.pieces[piece].site_count
                        self.tree.add_site(piece, self.copied[dart], NONE)
                    self.corners[moved] = self.site_numbers[vertex]
                moved += 1
