"""FR-Dijkstra: Dijkstra's algorithm over darts, overlay edges and the tables of closed pieces.

A piece is closed if its table is fresh and nothing pins it. A search across the graph sees the
darts of open leaves, the tables of closed pieces whose parents are open, and the overlay. Its
nodes are vertices. A search confined to one piece sees that piece's darts or its children's
tables, and its nodes are the piece's sites, counted from 0.

Distances are true ones. Keys are distance − price, for prices that are feasible on all it sees.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index, Weight, prefetch, ref
    from ...base.vectors import IndexArray, IndexVector, WeightArray, WeightVector
    from ...search.view import View
    from .decomposition import Decomposition
    from .frontier import Frontier
    from .monge import MongeHeaps
    from .placement import Placement
    from .records import (
        BY_ARC,
        BY_DART,
        BY_SEED,
        DONE,
        UNSEEN,
        DartRef,
        MarkArray,
        MarkRef,
        PieceRef,
        SiteRef,
        Stretch,
    )
    from .table import Table


class Search:
    def __init__(self, view: View, counters: Counters, placement: Placement, stride: Index) -> None:
        self.view = view
        self.counters = counters
        self.placement = placement
        self.tree: Decomposition = placement.tree
        self.tables: list[Table | None] = [None] * self.tree.pieces.size()
        self.frontier = Frontier()
        self.heaps = MongeHeaps(stride)
        # The piece that searches are confined to, or NONE, and the prices of its sites.
        self.scope = NONE
        self.local_prices = WeightVector()
        self.epoch = 0
        self.work = 0
        # Open pieces whose rent, the work done in them for want of a table, has reached their fee.
        self.due = IndexVector()

    def confine(self, piece: Index) -> None:
        """Confine the next searches to a piece, or with NONE set them free."""
        self.set_passive(False)
        self.scope = piece
        if piece != NONE:
            self.frontier.clear(self.tree.pieces[piece].site_count)
            self.set_passive(True)

    def set_passive(self, passive: Flag) -> None:
        """A site in just one table leads nowhere new, so it needs no place in the queue."""
        if self.scope == NONE or self.tree.pieces[self.scope].child_count == 0:
            return
        piece: PieceRef = ref(self.tree.pieces[self.scope])
        node: Index
        for node in range(piece.port_count):
            site: SiteRef = ref(self.tree.sites[piece.sites + node])
            self.frontier.marks[node].passive = passive and site.end - site.begin == 1

    def start(self) -> None:
        self.frontier.clear(max(self.tree.homes.size(), self.placement.overlay.size()))
        self.heaps.clear()
        self.epoch += 1
        self.work = 0

    def table(self, piece: Index) -> Table:
        return self.tables[piece]  # type: ignore[return-value]

    def price(self, node: Index) -> Weight:
        if not self.view.priced:
            return 0
        if self.scope != NONE:
            return self.local_prices[node]
        return self.view.prices[node] if node < self.view.prices.size() else 0

    def node_of(self, port: Index) -> Index:
        return self.tree.vertices[port] if self.scope == NONE else self.tree.ups[port]

    def relax(self, node: Index, distance: Weight, source: Index, way: Index) -> None:
        mark: MarkRef = ref(self.frontier.marks[node])
        if mark.slot == UNSEEN or distance < mark.distance:
            mark.distance = distance
            mark.source = source
            mark.way = way
            self.frontier.lower(node, distance - self.price(node))
            self.work += 1

    def seed(self, node: Index, distance: Weight) -> None:
        self.relax(node, distance, NONE, BY_SEED)

    def run(self, target: Index, bounded: Flag, limit: Weight) -> Flag:
        """Settle nodes, only those with keys below `limit` if bounded. True on meeting `target`."""
        frontier: Frontier = self.frontier
        heaps: MongeHeaps = self.heaps
        spent: Count = 0
        met: Flag = False
        while not met:
            if not heaps.heap.entries.empty() and (
                frontier.queue.empty() or heaps.heap.entries[0].key < frontier.queue[0].key
            ):
                if bounded and heaps.heap.entries[0].key >= limit:
                    break
                self.expand()
            elif frontier.queue.empty() or (bounded and frontier.queue[0].key >= limit):
                break
            else:
                node: Index = frontier.pop()
                met = node == target
                if not met:
                    self.settle(node)
            self.work += 1
            if self.work - spent > 4096:
                self.counters.spend(self.work - spent)
                spent = self.work
        self.work += heaps.stretches.size()
        self.counters.spend(self.work - spent)
        return met

    def settle(self, node: Index) -> None:
        distance: Weight = self.frontier.marks[node].distance
        way: Index = self.frontier.marks[node].way
        if self.scope != NONE:
            self.spread(self.tree.pieces[self.scope].sites + node, distance, way)
            return
        if node < self.tree.homes.size():
            self.look_ahead()
            self.spread(self.tree.homes[node], distance, way)
        if self.placement.overlay_size == 0 or node >= self.placement.overlay.size():
            return
        arc: Index = self.placement.overlay[node]
        while arc != NONE:
            head: Index = self.placement.tail(arc ^ 1)
            self.relax(head, distance + self.placement.weight(arc), arc, BY_ARC)
            self.work += 1
            arc = self.placement.later[arc]

    def look_ahead(self) -> None:
        """Start loading what the nodes at the top of the queue will need first."""
        slot: Index
        for slot in range(min(5, self.frontier.queue.size())):
            node: Index = self.frontier.queue[slot].item
            if node < self.tree.homes.size():
                if slot == 0:
                    prefetch(self.tree.sites[self.tree.homes[node]])
                else:
                    prefetch(self.tree.homes[node])

    def spread(self, site: Index, distance: Weight, way: Index) -> None:
        """Relax what leaves a site of an open piece.

        The row of the port `way` is passed over: the row that led there did at least as well.
        """
        record: SiteRef = ref(self.tree.sites[site])
        piece: PieceRef = ref(self.tree.pieces[record.piece])
        confined: Flag = self.scope != NONE
        before: Count = self.work
        self.work += record.end - record.begin
        index: Index
        if piece.child_count == 0:
            for index in range(record.begin, record.end):
                dart: DartRef = ref(self.tree.darts[index])
                if confined:
                    self.relax(dart.head, distance + dart.weight, index, BY_DART)
                elif dart.arc != NONE:
                    self.relax(dart.vertex, distance + dart.weight, index, BY_DART)
        else:
            for index in range(record.begin, record.end):
                port: Index = self.tree.members[index].port
                if port == way:
                    continue
                child: Index = self.tree.members[index].piece
                state: PieceRef = ref(self.tree.pieces[child])
                if confined or (state.fresh and state.pins == 0):
                    self.enter(child, port, distance)
                else:
                    before -= self.work
                    self.spread(port, distance, way)
                    before += self.work
        if not confined and piece.pins == 0 and piece.rent < piece.fee:
            piece.rent += self.work - before
            if piece.rent >= piece.fee:
                self.due.push_back(record.piece)

    def enter(self, piece: Index, port: Index, distance: Weight) -> None:
        ports: Index = self.tree.pieces[piece].sites
        table: Table = self.table(piece)
        if self.scope == NONE and table.size <= 256:
            # Rows come from main memory. Asking for all of one at once overlaps the waits.
            row: Count = (port - ports) * table.size
            at: Count
            for at in range(row, row + table.size, 4):
                prefetch(table.entries[at])
        if table.blocks.empty():
            self.scan(table, ports, port, distance, 0, table.size)
            return
        if table.epoch != self.epoch:
            self.prepare(table, ports)
        self.heaps.enter(table, port, port - ports, distance)
        self.scan_spans(table, ports, port, distance)

    def prepare(self, table: Table, ports: Index) -> None:
        """On a search's first visit, empty the table's envelopes and update its prices."""
        table.epoch = self.epoch
        table.seated.assign(4 * table.seats.size(), False)
        if not self.view.priced:
            return
        changed: Flag = False
        column: Index
        for column in range(table.size):
            price: Weight = self.price(self.node_of(ports + column))
            changed = changed or price != table.prices[column]
            table.prices[column] = price
        if changed:
            table.forget_turns()
        self.work += table.size

    def expand(self) -> None:
        stretch: Stretch = self.heaps.stretches[self.heaps.heap.entries[0].item]
        piece: Index = self.tree.sites[stretch.site].piece
        ports: Index = self.tree.pieces[piece].sites
        table: Table = self.table(piece)
        row: Index = stretch.site - ports
        self.heaps.expand(table, row, stretch)
        seat: Index = table.blocks[stretch.block].seats + row
        self.scan_spans(table, ports, stretch.site, table.seats[seat].distance)

    def scan_spans(self, table: Table, ports: Index, port: Index, distance: Weight) -> None:
        spans: IndexArray = self.heaps.spans.data()
        index: Index
        for index in range(0, self.heaps.spans.size(), 2):
            self.scan(table, ports, port, distance, spans[index], spans[index + 1])
        self.work += table.reads
        table.reads = 0

    def scan(
        self, table: Table, ports: Index, port: Index, distance: Weight, low: Index, high: Index
    ) -> None:
        """Relax some columns of a port's row. `ports` is the first port of its piece."""
        entries: WeightArray = table.entries.data()
        marks: MarkArray = self.frontier.marks.data()
        nodes: IndexArray = self.tree.ups.data()
        if self.scope == NONE:
            nodes = self.tree.vertices.data()
        offset: Count = port - ports
        offset = offset * table.size - ports
        way: Index
        for way in range(ports + low, ports + high):
            candidate: Weight = distance + entries[offset + way]
            mark: MarkRef = ref(marks[nodes[way]])
            if mark.slot != UNSEEN and candidate >= mark.distance:
                continue
            mark.distance = candidate
            mark.source = port
            mark.way = way
            if not mark.passive or mark.slot >= 0:
                self.frontier.lower(nodes[way], candidate - self.price(nodes[way]))
                self.work += 1
            elif mark.slot == UNSEEN:
                mark.slot = DONE
                self.frontier.touched.push_back(nodes[way])
        self.work += high - low
