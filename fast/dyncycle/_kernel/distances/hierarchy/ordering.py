"""An elimination order, found in instalments. It needs no coordinates.

Nodes of low degree go first, which on roads is nearly all. The core that is left is dissected, and
then goes by least degree too, but each separator only after the parts that it separates.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.heap import Heap
    from ...base.records import EdgeRef
    from ...base.scalars import NONE, Count, Flag, Index, ref
    from ...base.vectors import CountVector, IndexVector
    from ...graph.edge_table import EdgeTable
    from ...graph.graph import Graph
    from .dissection import Dissection
    from .tuning import Tuning


class Ordering:
    """Works on its own copy of the graph, so updates may come between instalments.

    Eliminating a node links all its neighbours to each other. Where separators are small, the
    links among the nodes left hardly outnumber the graph's own. Elsewhere they soon do.
    """

    def __init__(self, counters: Counters, tuning: Tuning) -> None:
        self.tuning = tuning
        self.counters = counters
        self.links = Graph(False)
        self.table = EdgeTable(self.links)
        self.heap = Heap()
        # By node: the key of its one entry in the heap that counts, or NONE once eliminated.
        self.keys = CountVector()
        # By node: the height of the elimination tree below it so far.
        self.heights = IndexVector()
        self.clique = IndexVector()
        self.order = IndexVector()
        self.shortcut_count = 0
        self.most_links = 0
        self.most_shortcuts = 0
        self.has_core = False
        self.dissection = Dissection(self.links, counters, 0)

    def start(self, graph: Graph) -> None:
        links: Graph = self.links
        node: Index
        edge: Index
        while links.node_slots() < graph.node_slots():
            links.add_node()
        self.table.reserve(2 * graph.edge_count())
        for edge in range(graph.edge_slots()):
            record: EdgeRef = ref(graph.edges[edge])
            if record.alive and record.tail != record.head:
                link: Index = links.append_edge(record.tail, record.head, 0)
                if self.table.claim(link) != link:
                    links.edges.pop_back()
        links.link_all()
        size: Count = links.edge_count()
        self.most_links = self.tuning.link_growth * size + self.tuning.slack
        # Shortcuts are numbered in 32 bits, and updates may double them.
        self.most_shortcuts = min(24 * size + self.tuning.slack, 1 << 28)
        self.heights.assign(graph.node_slots(), 0)
        self.keys.resize(graph.node_slots())
        for node in range(graph.node_slots()):
            self.enqueue(node)
        self.counters.spend(2 * (graph.edge_slots() + graph.node_slots()))

    def is_complete(self) -> Flag:
        return self.order.size() == self.keys.size()

    def is_hopeless(self) -> Flag:
        """A part with no small cut will end as a clique of a good share of its nodes."""
        left: Count = self.links.edge_count()
        block: Count = self.dissection.largest_block
        foreseen: Count = self.shortcut_count + max(left, block * block >> 3)
        return left > self.most_links or foreseen > self.most_shortcuts

    def advance(self, deadline: Count) -> None:
        while self.counters.work < deadline and not (self.is_complete() or self.is_hopeless()):
            if self.dissection.is_complete():
                self.step()
            else:
                self.dissection.step()

    def step(self) -> None:
        node: Index = self.heap.entries[0].item
        is_current: Flag = self.heap.entries[0].key == self.keys[node]
        self.heap.pop()
        self.counters.spend(4)
        if not is_current:
            return
        if self.key(node) > self.keys[node]:
            self.enqueue(node)
        elif self.has_core or self.links.outgoing.spans[node].size < self.tuning.core_degree:
            self.eliminate(node)
        else:
            self.enqueue(node)
            self.dissection = Dissection(self.links, self.counters, self.tuning.leaf_size)
            self.has_core = True
            for node in self.order:
                self.dissection.tiers[node] = 0

    def key(self, node: Index) -> Count:
        """Degree alone would peel a path from its ends, and leave a tree as tall as the path."""
        degree: Count = self.links.outgoing.spans[node].size
        tier: Count = self.dissection.tiers[node] if self.has_core else 0
        return (tier << 33) + 16 * max(degree, 2) + self.heights[node]

    def enqueue(self, node: Index) -> None:
        self.keys[node] = self.key(node)
        self.heap.push(self.keys[node], node, 0)

    def eliminate(self, node: Index) -> None:
        start: Count = self.links.outgoing.spans[node].start
        position: Count
        self.clique.clear()
        for position in range(start, start + self.links.outgoing.spans[node].size):
            self.clique.push_back(self.links.outgoing.arcs[position].other)
        self.retire(node)
        self.fill_in()
        if self.is_hopeless():
            return
        # A neighbour with no link out of the clique can follow at once, and adds none. Along a
        # path that would save nothing, and undo what the heights are for.
        left: Index = self.clique.size()
        for node in self.clique:
            if self.clique.size() > 2 and self.links.outgoing.spans[node].size == left - 1:
                self.retire(node)
                left -= 1
        for node in self.clique:
            if self.keys[node] != NONE and self.key(node) < self.keys[node]:
                self.enqueue(node)

    def fill_in(self) -> None:
        first: Index
        second: Index
        for first in range(self.clique.size()):
            node: Index = self.clique[first]
            for second in range(first):
                if self.table.find(node, self.clique[second], 0) == NONE:
                    self.table.add(self.links.add_edge(node, self.clique[second], 0))
                    self.counters.work += 2
            self.counters.spend(first)
            if self.is_hopeless():
                return

    def retire(self, node: Index) -> None:
        degree: Index = self.links.outgoing.spans[node].size
        start: Count = self.links.outgoing.spans[node].start
        position: Count
        for position in range(start + degree - 1, start - 1, -1):
            other: Index = self.links.outgoing.arcs[position].other
            link: Index = self.links.outgoing.arcs[position].edge
            self.heights[other] = max(self.heights[other], self.heights[node] + 1)
            self.table.remove(link)
            self.links.remove_edge(link)
        self.keys[node] = NONE
        self.order.push_back(node)
        self.shortcut_count += degree
        self.counters.spend(2 * degree)
