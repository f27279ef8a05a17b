"""What all cut and flow engines share: links that follow the graph, and the edges of answers."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.records import EdgeRef
    from ..base.scalars import NONE, Count, Flag, Index, Weight, ref
    from ..base.vectors import FlagVector
    from ..graph.engine import Engine
    from ..graph.graph import Graph
    from .links import Links


class LinkEngine(Engine):
    """Turns changes of edges into changes of links, of which it tells its subclass."""

    def __init__(self, graph: Graph, counters: Counters, links: Links) -> None:
        Engine.__init__(self, graph, counters)
        self.links = links

    def value(self) -> Weight:
        """That of the cut or the flow, for an engine that finds it unaided."""
        raise NotImplementedError

    def node_added(self, node: Index) -> None:
        self.links.grow(self.graph.node_slots())
        self.links.roles.admit(node)
        self.links.nodes += 1

    def node_removed(self, node: Index) -> None:
        self.links.nodes -= 1

    def inserted(self, edge: Index) -> None:
        links: Links = self.links
        record: EdgeRef = ref(self.graph.edges[edge])
        tail: Index = links.roles.stand_in(record.tail)
        head: Index = links.roles.stand_in(record.head)
        links.dart_of.resize(self.graph.edge_slots(), NONE)
        dart: Index = links.find(tail, head)
        if dart == NONE and tail != head:
            dart = self.place(tail, head)
        links.dart_of[edge] = dart
        if dart != NONE:
            links.uses[dart >> 1] += 1
            self.add_capacity(edge, record.weight)

    def place(self, tail: Index, head: Index) -> Index:
        """Make a link, and return its dart. A subclass may decline with NONE."""
        dart: Index = self.links.join(tail, head)
        self.linked(dart)
        return dart

    def removed(self, edge: Index) -> None:
        links: Links = self.links
        dart: Index = links.dart_of[edge]
        if dart == NONE:
            return
        self.add_capacity(edge, -self.graph.edges[edge].weight)
        links.uses[dart >> 1] -= 1
        if links.uses[dart >> 1] == 0:
            self.unlinking(dart)
            links.unlink(dart)
            self.unlinked(dart)

    def reweighted(self, edge: Index, old: Weight) -> None:
        self.add_capacity(edge, self.graph.edges[edge].weight - old)

    def is_barred(self, edge: Index) -> Flag:
        return self.links.roles.bars(self.graph.edges[edge].tail, self.graph.edges[edge].head)

    def add_capacity(self, edge: Index, amount: Weight) -> None:
        """An edge at a closed node adds 0, so that no link comes or goes without a `resized`."""
        dart: Index = self.links.dart_of[edge]
        if dart == NONE:
            return
        if self.is_barred(edge):
            amount = 0
        for _ in range(1 if self.graph.directed else 2):
            old: Weight = self.links.darts.edges[dart].weight
            self.links.darts.edges[dart].weight = old + amount
            self.resized(dart, old)
            dart ^= 1

    def linked(self, dart: Index) -> None:
        """A link has come, as yet with no capacity."""

    def unlinking(self, dart: Index) -> None:
        """A link with no capacity left is about to go."""

    def unlinked(self, dart: Index) -> None:
        """It has gone."""

    def resized(self, dart: Index, old: Weight) -> None:
        """The dart holds its new capacity, which may equal the old."""

    def edges_leaving(self, side: list[int]) -> list[tuple[int, int]]:
        """Each edge out of a set of nodes, with its end in the set. Closed nodes have none."""
        graph: Graph = self.graph
        inside: FlagVector = FlagVector()
        inside.assign(graph.node_slots(), False)
        node: Index
        for node in side:
            inside[node] = True
        edges = []
        position: Count
        for node in side:
            start: Count = graph.outgoing.spans[node].start
            for position in range(start, start + graph.outgoing.spans[node].size):
                other: Index = graph.outgoing.arcs[position].other
                if not inside[other] and not self.links.roles.bars(node, other):
                    edges.append((graph.outgoing.arcs[position].edge, node))
        return sorted(edges)

    def share_out(self, dart_flows: list[int]) -> dict[int, int]:
        """Deal the flow on each link to its edges. Against an undirected edge it is negative."""
        flows = {}
        edge: Index
        for edge in self.graph.edge_ids():
            dart: Index = self.links.dart_of[edge]
            flow: Weight = 0
            if dart != NONE and not self.is_barred(edge):
                capacity: Weight = self.graph.edges[edge].weight
                flow = dart_flows[dart]
                flow = max(min(flow, capacity), 0 if self.graph.directed else -capacity)
                dart_flows[dart] -= flow
                dart_flows[dart ^ 1] += flow
            flows[edge] = flow
        return flows
