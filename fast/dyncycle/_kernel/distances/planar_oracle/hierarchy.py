"""Which pieces are open, their tables, and their prices.

A change inside a piece makes its table stale, and an end of a query or of an overlay edge pins it.
Either opens it, with all its ancestors. A stale piece gets a new table once searches have paid for
one, in work that the table would have spared them.

Prices are feasible on all that a search across the graph sees, and fall lazily. A closed piece
keeps the prices that its ports had when it closed, and with those the prices inside it stay
feasible. What its ports have lost since is pushed down when it opens.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.scalars import NONE, WEIGHT_BITS, Count, Flag, Index, Weight, ref
    from ...base.vectors import IndexVector, WeightVector
    from ...search.view import View
    from .decomposition import Decomposition
    from .records import DONE, DartRef, PieceRef
    from .search import Search
    from .table import Table
    from .tuning import Tuning


class Hierarchy:
    def __init__(self, search: Search, tuning: Tuning) -> None:
        self.search = search
        self.tuning = tuning
        self.view: View = search.view
        self.tree: Decomposition = search.tree
        # The weight of a dart without an arc. It is finite, since ∞ would fail the Monge test.
        self.huge = 0
        # Counts the times that prices have moved. A piece is `synced` with one of them.
        self.version = 1
        self.captured = WeightVector()

    def reset(self, huge: Weight) -> None:
        """Weigh every dart and make every table stale. Prices must have been flushed."""
        self.huge = huge
        index: Index
        for index in range(self.tree.darts.size()):
            self.tree.darts[index].weight = self.dart_weight(index)
        for index in range(self.tree.pieces.size()):
            piece: PieceRef = ref(self.tree.pieces[index])
            piece.fresh = False
            piece.rent = 0
            piece.fee = self.tuning.table_fee(piece, self.tree.homes.size())
            if WEIGHT_BITS:
                # A path may be all huge darts. A piece where that could overflow stays open.
                room: Weight = 1
                if (room << (WEIGHT_BITS - 4)) // huge < piece.triangles + 2:
                    piece.fee = 0
        self.search.due.clear()
        self.search.counters.spend(self.tree.darts.size())

    def reweigh(self, dart: Index) -> None:
        """The dart's arcs have changed. Prices must be feasible for them."""
        weight: Weight = self.dart_weight(dart)
        record: DartRef = ref(self.tree.darts[dart])
        if weight == record.weight:
            return
        piece: Index = self.tree.sites[record.site].piece
        self.open(piece)
        record.weight = weight
        while piece != NONE:
            self.tree.pieces[piece].fresh = False
            self.tree.pieces[piece].rent = 0
            piece = self.tree.pieces[piece].parent
            self.search.counters.work += 1

    def dart_weight(self, dart: Index) -> Weight:
        if self.tree.darts[dart].arc == NONE:
            return self.huge
        return self.search.placement.weight(self.search.placement.lightest(dart))

    def pin(self, vertex: Index) -> None:
        """Open the pieces that hide a vertex, until `unpin`."""
        if vertex >= self.tree.homes.size():
            return
        piece: Index = self.tree.sites[self.tree.homes[vertex]].piece
        self.open(piece)
        while piece != NONE:
            self.tree.pieces[piece].pins += 1
            piece = self.tree.pieces[piece].parent
            self.search.counters.work += 1

    def unpin(self, vertex: Index) -> None:
        if vertex >= self.tree.homes.size():
            return
        piece: Index = self.tree.sites[self.tree.homes[vertex]].piece
        while piece != NONE:
            self.tree.pieces[piece].pins -= 1
            if self.tree.pieces[piece].fresh and self.tree.pieces[piece].pins == 0:
                self.capture(piece)
            piece = self.tree.pieces[piece].parent

    def open(self, piece: Index) -> None:
        """Bring prices down to a piece that is about to open. The root is never closed."""
        if self.tree.pieces[piece].fresh and self.tree.pieces[piece].pins == 0:
            self.open(self.tree.pieces[piece].parent)
            self.push_down(piece)

    def close_due(self) -> None:
        piece: Index
        for piece in self.search.due:
            if self.tree.pieces[piece].rent >= self.tree.pieces[piece].fee:
                self.refresh(piece)
        self.search.due.clear()

    def close_up_to(self, triangles: Count) -> None:
        """Build the tables of all pieces up to a size now, paid for or not."""
        piece: Index
        for piece in range(self.tree.pieces.size()):
            if self.tree.pieces[piece].fee > 0 and self.tree.pieces[piece].triangles <= triangles:
                self.refresh(piece)

    def refresh(self, piece: Index) -> None:
        record: PieceRef = ref(self.tree.pieces[piece])
        if record.fresh:
            return
        child: Index
        for child in range(record.children, record.children + record.child_count):
            self.refresh(child)
        self.build_table(piece)
        record.fresh = True
        self.capture(piece)

    def build_table(self, piece: Index) -> None:
        """One search from each port, over the children's tables."""
        search: Search = self.search
        size: Index = self.tree.pieces[piece].port_count
        if search.tables[piece] is None:
            search.tables[piece] = Table(size)
        table: Table = search.table(piece)
        self.confine(piece, False)
        at: Count = 0
        row: Index
        column: Index
        for row in range(size):
            search.start()
            search.seed(row, 0)
            search.run(NONE, False, 0)
            for column in range(size):
                table.entries[at] = search.frontier.marks[column].distance
                at += 1
        if size > 2 * self.tuning.cutoff:
            self.cut_table(piece, table)
        search.counters.spend(at + table.reads)
        table.reads = 0

    def cut_table(self, piece: Index, table: Table) -> None:
        record: PieceRef = ref(self.tree.pieces[piece])
        bounds: IndexVector = IndexVector()
        bounds.push_back(0)
        rows: Index
        columns: Index
        for rows in range(record.holes, record.holes + record.hole_count):
            bounds.push_back(self.tree.hole_ends[rows])
        table.blocks.clear()
        for rows in range(record.hole_count):
            for columns in range(record.hole_count):
                table.cut(
                    bounds[rows],
                    bounds[rows + 1],
                    bounds[columns],
                    bounds[columns + 1],
                    self.tuning.cutoff,
                )
        table.index_blocks()

    def price(self, site: Index) -> Weight:
        # A graph of fewer than three nodes is padded with vertices that have no price.
        vertex: Index = self.tree.vertices[site]
        return self.view.prices[vertex] if vertex < self.view.prices.size() else 0

    def confine(self, piece: Index, is_closed: Flag) -> None:
        """Confine searches to a piece, under prices that are feasible inside it."""
        self.search.confine(piece)
        if not self.view.priced:
            return
        self.captured.resize(self.tree.sites.size())
        record: PieceRef = ref(self.tree.pieces[piece])
        self.search.local_prices.resize(record.site_count)
        node: Index
        for node in range(record.site_count):
            if is_closed and node < record.port_count:
                self.search.local_prices[node] = self.captured[record.sites + node]
            else:
                self.search.local_prices[node] = self.price(record.sites + node)
        self.search.counters.work += record.site_count

    def capture(self, piece: Index) -> None:
        record: PieceRef = ref(self.tree.pieces[piece])
        if record.synced == self.version or not self.view.priced:
            return
        record.synced = self.version
        self.captured.resize(self.tree.sites.size())
        site: Index
        for site in range(record.sites, record.sites + record.port_count):
            self.captured[site] = self.price(site)
        self.search.counters.work += record.port_count

    def push_down(self, piece: Index) -> None:
        """Lower the prices of a closed piece's own sites to suit those of its ports."""
        record: PieceRef = ref(self.tree.pieces[piece])
        if record.synced == self.version or not self.view.priced:
            return
        search: Search = self.search
        self.confine(piece, True)
        search.start()
        node: Index
        for node in range(record.port_count):
            if self.price(record.sites + node) < search.local_prices[node]:
                search.seed(node, self.price(record.sites + node))
        search.run(NONE, True, 0)
        for node in search.frontier.touched:
            if node >= record.port_count and search.frontier.marks[node].slot == DONE:
                fall: Weight = search.frontier.marks[node].distance - search.local_prices[node]
                self.view.shift(self.tree.vertices[record.sites + node], fall)
        self.capture(piece)

    def lower_prices(self, vertex: Index, price: Weight) -> None:
        """Lower a pinned vertex's price, and the others as far as feasibility then demands."""
        search: Search = self.search
        search.confine(NONE)
        search.counters.searches += 1
        search.start()
        search.seed(vertex, price)
        search.run(NONE, True, 0)
        node: Index
        for node in search.frontier.touched:
            if search.frontier.marks[node].slot == DONE:
                self.view.shift(node, search.frontier.marks[node].distance - self.view.price(node))
        self.version += 1

    def flush(self) -> None:
        """Make the prices feasible on every edge."""
        piece: Index
        for piece in range(self.tree.pieces.size()):
            if self.tree.pieces[piece].fresh and self.tree.pieces[piece].pins == 0:
                self.push_down(piece)

    def recapture(self) -> None:
        """Flushed prices have been replaced by other feasible ones."""
        self.version += 1
        piece: Index
        for piece in range(self.tree.pieces.size()):
            self.capture(piece)
