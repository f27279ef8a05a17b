"""t:batch-deletion for a graph that never changes, with the circulation for negative weights."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.records import EdgeRef
    from ...base.scalars import Flag, Index, ref
    from ...base.vectors import IndexVector
    from ...graph.engine import Engine
    from ...graph.graph import Graph
    from ...search.circulation import Circulation
    from ...search.view import View
    from ...search.witness import Witness
    from ..pairs import Pairs
    from .deletion import Deletion
    from .snapshot import Snapshot


def copy_of(graph: Graph) -> Graph:
    """With the same numbers. A key that is loaded twice leaves an edge's number unused."""
    copy: Graph = Graph(graph.directed)
    copy.largest = graph.largest
    for _ in range(graph.node_slots()):
        copy.add_node()
    edge: Index
    for edge in range(graph.edge_slots()):
        record: EdgeRef = ref(graph.edges[edge])
        copy.append_edge(record.tail, record.head, record.weight)
        copy.edges[edge].alive = record.alive
    copy.link_all()
    return copy


class FixedDeletion(Engine):
    """No node was ever removed from the graph, so its snapshot shares its nodes' numbers."""

    def __init__(self, graph: Graph, counters: Counters, plan: Any) -> None:
        Engine.__init__(self, graph, counters)
        self.plan = plan
        self.pairs = Pairs()
        # The circulation watches a copy, from which each query takes edges and puts them back.
        self.circulation = Circulation(copy_of(graph), counters)
        self.taken = IndexVector()
        self.has_negative_edge = False
        self.witness = Witness(graph)

    def load(self) -> None:
        self.plan.require_room(self.graph.node_slots(), self.graph.edge_count(), self.pairs.size())
        snapshot: Snapshot = Snapshot(self.graph, self.counters, 0)
        snapshot.ask_pairs(self.pairs)
        self.deletion = Deletion(self.counters, self.plan)
        self.deletion.start(snapshot, self.plan.hop_limits(0, self.graph.node_slots()))
        self.deletion.advance(1, 1)
        edge: Index
        for edge in range(snapshot.graph.edge_slots()):
            if snapshot.graph.edges[edge].weight < 0:
                self.has_negative_edge = True
                self.circulation.load()
                break

    def solve(self, removed: list[int]) -> Flag:
        """Leave the distances in `pairs`. Or return False, with a negative cycle in `witness`."""
        deletion: Deletion = self.deletion
        deletion.clear()
        for node in removed:
            deletion.remove(node)
        prices: View = self.circulation.view
        if self.has_negative_edge and not self.find_prices():
            return False
        depth: Index = self.plan.depth(self.graph.node_slots(), deletion.removed.size())
        deletion.solve(prices, depth, True)
        found: Pairs = deletion.snapshot.pairs
        self.pairs.forget()
        pair: Index
        for pair in range(found.size()):
            if found.reached[pair]:
                self.pairs.offer(deletion.snapshot.numbers[pair], found.distances[pair])
        return True

    def find_prices(self) -> Flag:
        """2d vertex updates. The prices stay in the circulation's view when they are undone."""
        # By removed node, the number of edges taken before its own.
        starts: IndexVector = IndexVector()
        node: Index
        for node in self.deletion.removed:
            starts.push_back(self.taken.size())
            self.take_edges(node)
        negative: Witness = self.circulation.answer()
        is_feasible: Flag = not negative.intact
        if is_feasible:
            self.circulation.feasible_view()
        else:
            self.witness.adopt(negative.start, negative.edges, negative.weight)
        index: Index
        for index in range(starts.size() - 1, -1, -1):
            self.put_back(self.deletion.removed[index], starts[index])
        return is_feasible

    def take_edges(self, node: Index) -> None:
        copy: Graph = self.circulation.graph
        self.circulation.begin(node)
        edge: Index
        for edge in copy.edges_at(node, True) + copy.edges_at(node, False):
            if copy.edges[edge].alive:
                copy.remove_edge(edge)
                self.circulation.removed(edge)
                self.taken.push_back(edge)
        self.circulation.commit()

    def put_back(self, node: Index, start: Index) -> None:
        """Last out, first in: so each edge gets its own number again."""
        copy: Graph = self.circulation.graph
        self.circulation.begin(node)
        while self.taken.size() > start:
            record: EdgeRef = ref(self.graph.edges[self.taken.back()])
            self.circulation.inserted(copy.add_edge(record.tail, record.head, record.weight))
            self.taken.pop_back()
        self.circulation.commit()
