"""A multigraph on numbered nodes and edges, with each node's arcs contiguous in memory."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.records import (
        Arc,
        ArcVector,
        EdgeRecord,
        EdgeRef,
        EdgeVector,
        Span,
        SpanRef,
        SpanVector,
    )
    from ..base.scalars import NONE, Count, Flag, Index, Weight, prefetch, ref
    from ..base.vectors import FlagVector, IndexVector


class Adjacency:
    """Node v's arcs are `arcs[spans[v].start :][: spans[v].size]`, in no particular order."""

    def __init__(self) -> None:
        self.spans = SpanVector()
        self.arcs = ArcVector()
        self.used = 0

    def add(self, node: Index, other: Index, edge: Index) -> Index:
        """Append an arc, and return its position among the node's arcs."""
        span: SpanRef = ref(self.spans[node])
        if span.size == span.capacity:
            self.relocate(node)
        self.arcs[span.start + span.size] = Arc(other, edge)
        span.size += 1
        self.used += 1
        return span.size - 1

    def expect(self, later: Index, sooner: Index) -> None:
        """Start fetching what adding arcs at these two nodes will touch."""
        prefetch(self.spans[later])
        if self.spans[sooner].size < self.spans[sooner].capacity:
            prefetch(self.arcs[self.spans[sooner].start + self.spans[sooner].size])

    def relocate(self, node: Index) -> None:
        if self.arcs.size() > 4 * self.used + 2 * self.spans.size():
            self.trim()
            self.repack()
        span: SpanRef = ref(self.spans[node])
        start: Count = self.arcs.size()
        self.arcs.resize(start + 2 * span.size + 1)
        position: Index
        for position in range(span.size):
            self.arcs[start + position] = self.arcs[span.start + position]
        span.start = start
        span.capacity = 2 * span.size + 1

    def trim(self) -> None:
        """Leave each span no spare room, until the next `repack`."""
        node: Index
        for node in range(self.spans.size()):
            self.spans[node].capacity = self.spans[node].size

    def repack(self) -> None:
        """Lay the spans out end to end, with the capacities that they now claim."""
        old: ArcVector = ArcVector()
        old.swap(self.arcs)
        total: Count = 0
        node: Index
        position: Index
        for node in range(self.spans.size()):
            total += self.spans[node].capacity
        self.arcs.resize(total)
        total = 0
        for node in range(self.spans.size()):
            span: SpanRef = ref(self.spans[node])
            for position in range(span.size):
                self.arcs[total + position] = old[span.start + position]
            span.start = total
            total += span.capacity


class Graph:
    """Numbers of removed nodes and edges are reused. A removed edge keeps its record until then.

    The last number freed is the first reused, so undoing changes in reverse restores every number.

    In an undirected graph `incoming` is `outgoing`, and lists each edge at both ends.
    """

    def __init__(self, directed: Flag) -> None:
        self.directed = directed
        self.edges = EdgeVector()
        self.present = FlagVector()
        self.outgoing = Adjacency()
        self.incoming = Adjacency() if directed else self.outgoing
        # positions[2e] and positions[2e + 1] place edge e among its tail's and its head's arcs.
        self.positions = IndexVector()
        self.free_nodes = IndexVector()
        self.free_edges = IndexVector()
        # No weight exceeds this in size. Whoever supplies the weights keeps it so.
        self.largest = 0
        # The weight that stands for an infinite capacity, or 0. No finite sum comes near it.
        self.unlimited = 0

    def node_slots(self) -> Index:
        return self.present.size()

    def edge_slots(self) -> Index:
        return self.edges.size()

    def edge_count(self) -> Index:
        return self.edges.size() - self.free_edges.size()

    def add_node(self) -> Index:
        node: Index = self.present.size()
        if self.free_nodes.empty():
            self.outgoing.spans.push_back(Span(0, 0, 0))
            if self.directed:
                self.incoming.spans.push_back(Span(0, 0, 0))
            self.present.push_back(True)
        else:
            node = self.free_nodes.back()
            self.free_nodes.pop_back()
            self.present[node] = True
        return node

    def remove_node(self, node: Index) -> None:
        """The node must have no edges left."""
        self.present[node] = False
        self.free_nodes.push_back(node)

    def add_edge(self, tail: Index, head: Index, weight: Weight) -> Index:
        edge: Index
        if self.free_edges.empty():
            edge = self.append_edge(tail, head, weight)
            self.positions.resize(2 * edge + 2)
        else:
            edge = self.free_edges.back()
            self.free_edges.pop_back()
            self.edges[edge] = EdgeRecord(weight, tail, head, 0, True)
        self.link(edge)
        return edge

    def append_edge(self, tail: Index, head: Index, weight: Weight) -> Index:
        """Bulk loading of a graph with no edges yet: append them all, then call `link_all`."""
        self.edges.push_back(EdgeRecord(weight, tail, head, 0, True))
        return self.edges.size() - 1

    def link_all(self) -> None:
        edge: Index
        for edge in range(self.edges.size()):
            if self.edges[edge].alive:
                self.outgoing.spans[self.edges[edge].tail].capacity += 1
                self.incoming.spans[self.edges[edge].head].capacity += 1
        self.repack()
        self.positions.resize(2 * self.edges.size())
        for edge in range(self.edges.size()):
            if edge + 16 < self.edges.size() and self.edges.size() > 1 << 15:
                self.outgoing.expect(self.edges[edge + 16].tail, self.edges[edge + 8].tail)
                self.incoming.expect(self.edges[edge + 16].head, self.edges[edge + 8].head)
            if self.edges[edge].alive:
                self.link(edge)
            else:
                self.free_edges.push_back(edge)

    def reserve(self, ends: IndexVector) -> None:
        """Make room at once for edges between these nodes, a tail and a head in turn."""
        self.edges.reserve(self.edges.size() + (ends.size() >> 1))
        self.positions.reserve(self.positions.size() + ends.size())
        self.outgoing.trim()
        self.incoming.trim()
        index: Count
        for index in range(0, ends.size(), 2):
            self.outgoing.spans[ends[index]].capacity += 1
            self.incoming.spans[ends[index + 1]].capacity += 1
        self.repack()

    def repack(self) -> None:
        self.outgoing.repack()
        if self.directed:
            self.incoming.repack()

    def remove_edge(self, edge: Index) -> None:
        self.unlink(edge)
        self.edges[edge].alive = False
        self.free_edges.push_back(edge)

    def move_edge(self, edge: Index, tail: Index, head: Index) -> None:
        """Give an edge new ends. It keeps its number."""
        self.unlink(edge)
        self.edges[edge].tail = tail
        self.edges[edge].head = head
        self.link(edge)

    def link(self, edge: Index) -> None:
        record: EdgeRef = ref(self.edges[edge])
        self.positions[2 * edge] = self.outgoing.add(record.tail, record.head, edge)
        self.positions[2 * edge + 1] = self.incoming.add(record.head, record.tail, edge)

    def unlink(self, edge: Index) -> None:
        self.drop_arc(self.outgoing, self.edges[edge].tail, 2 * edge)
        self.drop_arc(self.incoming, self.edges[edge].head, 2 * edge + 1)

    def drop_arc(self, side: Adjacency, node: Index, end: Index) -> None:
        """Fill the arc's place with the node's last arc."""
        span: SpanRef = ref(side.spans[node])
        span.size -= 1
        side.used -= 1
        last: Arc = side.arcs[span.start + span.size]
        side.arcs[span.start + self.positions[end]] = last
        moved: Index = 2 * last.edge + (end & 1)
        if not self.directed:
            at_tail: Flag = self.edges[last.edge].tail == node
            is_tail_arc: Flag = at_tail and self.positions[2 * last.edge] == span.size
            moved = 2 * last.edge + (0 if is_tail_arc else 1)
        self.positions[moved] = self.positions[end]
        self.positions[end] = NONE

    def opposite(self, edge: Index, node: Index) -> Index:
        """The end of the edge that is not `node`."""
        return self.edges[edge].tail + self.edges[edge].head - node

    def degree(self, node: Index) -> Index:
        return self.outgoing.spans[node].size + self.incoming.spans[node].size

    def rescale(self, factor: Weight) -> None:
        edge: Index
        for edge in range(self.edges.size()):
            if self.edges[edge].alive:
                self.edges[edge].weight *= factor
        self.largest *= factor

    def edge_ids(self) -> list[int]:
        edge: Index
        ids = []
        for edge in range(self.edges.size()):
            if self.edges[edge].alive:
                ids.append(edge)
        return ids

    def edges_at(self, node: Index, forward: Flag) -> list[int]:
        """The edges that leave the node, or enter it. An undirected loop comes twice."""
        side: Adjacency = self.outgoing if forward else self.incoming
        span: SpanRef = ref(side.spans[node])
        position: Index
        ids = []
        for position in range(span.size):
            ids.append(side.arcs[span.start + position].edge)
        return ids

    def edge(self, edge: Index) -> tuple[int, int, int]:
        """The tail, head and weight, for callers outside the kernel."""
        return self.edges[edge].tail, self.edges[edge].head, self.edges[edge].weight
