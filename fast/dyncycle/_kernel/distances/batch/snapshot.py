"""A frozen copy of a graph without its busiest nodes, and the pairs to be answered in it."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.heap import Heap
    from ...base.records import EdgeRef
    from ...base.scalars import NONE, Index, ref
    from ...base.vectors import IndexVector
    from ...graph.graph import Graph
    from ..pairs import Pairs


class Snapshot:
    """G₀ ∖ D*, numbered afresh. `nodes`, `edges` and `numbers` lead back to the old numbers."""

    def __init__(self, origin: Graph, counters: Counters, heavy_count: Index) -> None:
        self.graph = Graph(origin.directed)
        self.graph.largest = origin.largest
        # D*, in the old numbers.
        self.heavy = IndexVector()
        # By old number, the new one or NONE.
        self.places = IndexVector()
        self.nodes = IndexVector()
        self.edges = IndexVector()
        self.pairs = Pairs()
        self.numbers = IndexVector()
        # The paper's graph K. Its edge l leads from the source of pair l to the target.
        self.demands = Graph(True)
        self.copy_nodes(origin, heavy_count)
        self.copy_edges(origin)
        counters.spend(2 * origin.node_slots() + origin.edge_slots())

    def copy_nodes(self, origin: Graph, heavy_count: Index) -> None:
        by_degree: Heap = Heap()
        self.places.assign(origin.node_slots(), NONE)
        node: Index
        for node in range(origin.node_slots()):
            if origin.present[node]:
                self.places[node] = 0
                by_degree.push(-origin.degree(node), node, 0)
        while self.heavy.size() < heavy_count and not by_degree.entries.empty():
            self.heavy.push_back(by_degree.entries[0].item)
            self.places[self.heavy.back()] = NONE
            by_degree.pop()
        for node in range(origin.node_slots()):
            if self.places[node] != NONE:
                self.places[node] = self.graph.add_node()
                self.demands.add_node()
                self.nodes.push_back(node)

    def copy_edges(self, origin: Graph) -> None:
        edge: Index
        for edge in range(origin.edge_slots()):
            record: EdgeRef = ref(origin.edges[edge])
            tail: Index = self.place(record.tail)
            head: Index = self.place(record.head)
            if record.alive and tail != NONE and head != NONE:
                self.graph.append_edge(tail, head, record.weight)
                self.edges.push_back(edge)
        self.graph.link_all()

    def place(self, node: Index) -> Index:
        """The new number of any node, even one that came later, or NONE."""
        return self.places[node] if 0 <= node < self.places.size() else NONE

    def ask_pairs(self, pairs: Pairs) -> None:
        """Take those of the pairs whose ends are both here."""
        pair: Index
        for pair in range(pairs.size()):
            source: Index = self.place(pairs.sources[pair])
            target: Index = self.place(pairs.targets[pair])
            if source != NONE and target != NONE:
                self.ask(pair, source, target)
        self.demands.link_all()

    def ask_edges(self) -> None:
        """Pair l leads from the head of edge l back to its tail."""
        edge: Index
        for edge in range(self.graph.edge_slots()):
            self.ask(self.edges[edge], self.graph.edges[edge].head, self.graph.edges[edge].tail)
        self.demands.link_all()

    def ask(self, number: Index, source: Index, target: Index) -> None:
        self.pairs.put(self.demands.append_edge(source, target, 0), source, target)
        self.numbers.push_back(number)

    def state(self) -> dict[str, Any]:
        return {
            "nodes": [node for node in self.nodes],
            "edges": [edge for edge in self.edges],
            "numbers": [number for number in self.numbers],
            "heavy": [node for node in self.heavy],
        }
