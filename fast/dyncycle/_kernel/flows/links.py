"""The graph as cuts and flows see it.

All edges between two nodes, whichever way they point, share one *link*. Link k has the *darts* 2k
and 2k + 1, one in each direction, and a dart's capacity is the sum of the edges that run along it.
Loops have no link: they are in no cut and carry no flow.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.records import EdgeRef
    from ..base.scalars import NONE, Count, Flag, Index, Weight, ref
    from ..base.vectors import FlagVector, IndexVector
    from ..graph.edge_table import EdgeTable
    from ..graph.graph import Adjacency, Graph


class Roles:
    """The nodes of each group count as its first, and the edges at a closed node as empty.

    Groups must outlast this object. Closed nodes are known by name, so they may come and go.
    """

    def __init__(
        self, names: list[Any], closed_names: frozenset[Any], groups: list[list[int]]
    ) -> None:
        self.names = names
        self.closed_names = closed_names
        # Each is empty if no node has that role.
        self.closed = FlagVector()
        self.stand_ins = IndexVector()
        node: Index
        for node in range(len(names) if closed_names else 0):
            self.admit(node)
        for group in groups:
            for node in group[1:]:
                self.stand_ins.resize(len(names), NONE)
                self.stand_ins[node] = group[0]

    def admit(self, node: Index) -> None:
        if len(self.closed_names) > 0:
            self.closed.resize(len(self.names), False)
            self.closed[node] = self.names[node] in self.closed_names

    def stand_in(self, node: Index) -> Index:
        if node >= self.stand_ins.size() or self.stand_ins[node] == NONE:
            return node
        return self.stand_ins[node]

    def bars(self, tail: Index, head: Index) -> Flag:
        return not self.closed.empty() and (self.closed[tail] or self.closed[head])


class Links:
    def __init__(self, graph: Graph, counters: Counters, roles: Roles) -> None:
        self.counters = counters
        self.roles = roles
        self.darts = Graph(True)
        # Each link's dart from its lower node. It is made when one is first sought between hubs.
        self.table: EdgeTable | None = None
        self.most_scanned = 16
        # By edge of the graph: its dart, or NONE. By link: how many edges share it.
        self.dart_of = IndexVector()
        self.uses = IndexVector()
        self.nodes = graph.node_slots() - graph.free_nodes.size()
        self.grow(graph.node_slots())
        self.gather(graph)

    def gather(self, graph: Graph) -> None:
        darts: Graph = self.darts
        roles: Roles = self.roles
        darts.edges.reserve(2 * self.find_leaders(graph))
        edge: Index
        for edge in range(graph.edge_slots()):
            leader: Index = self.dart_of[edge]
            if leader == NONE:
                continue
            record: EdgeRef = ref(graph.edges[edge])
            tail: Index = roles.stand_in(record.tail)
            dart: Index
            if leader == edge:
                dart = darts.append_edge(tail, roles.stand_in(record.head), 0)
                darts.append_edge(roles.stand_in(record.head), tail, 0)
                self.uses.push_back(0)
            else:
                dart = self.dart_of[leader] ^ (darts.edges[self.dart_of[leader]].tail != tail)
            self.dart_of[edge] = dart
            self.uses[dart >> 1] += 1
            if not roles.bars(record.tail, record.head):
                darts.edges[dart].weight += record.weight
                if not graph.directed:
                    darts.edges[dart ^ 1].weight += record.weight
        darts.link_all()
        self.counters.spend(graph.edge_slots())

    def find_leaders(self, graph: Graph) -> Count:
        """Put into `dart_of` the first edge between the same two nodes, and count those."""
        # Each edge is listed at its lower end, and holds its higher for now.
        first: IndexVector = IndexVector()
        first.assign(graph.node_slots(), NONE)
        after: IndexVector = IndexVector()
        after.resize(graph.edge_slots())
        self.dart_of.assign(graph.edge_slots(), NONE)
        edge: Index
        for edge in range(graph.edge_slots() - 1, -1, -1):
            tail: Index = self.roles.stand_in(graph.edges[edge].tail)
            head: Index = self.roles.stand_in(graph.edges[edge].head)
            if graph.edges[edge].alive and tail != head:
                self.dart_of[edge] = max(tail, head)
                after[edge] = first[min(tail, head)]
                first[min(tail, head)] = edge
        # By higher end: the last lower one from which it was met, and by which edge.
        met_from: IndexVector = IndexVector()
        met_from.assign(graph.node_slots(), NONE)
        leaders: IndexVector = IndexVector()
        leaders.resize(graph.node_slots())
        count: Count = 0
        low: Index
        for low in range(graph.node_slots()):
            edge = first[low]
            while edge != NONE:
                high: Index = self.dart_of[edge]
                if met_from[high] != low:
                    met_from[high] = low
                    leaders[high] = edge
                    count += 1
                self.dart_of[edge] = leaders[high]
                edge = after[edge]
        return count

    def grow(self, node_slots: Index) -> None:
        while self.darts.node_slots() < node_slots:
            self.darts.add_node()

    def find(self, tail: Index, head: Index) -> Index:
        """The dart, or NONE."""
        side: Adjacency = self.darts.outgoing
        is_turned: Flag = side.spans[head].size < side.spans[tail].size
        near: Index = head if is_turned else tail
        if side.spans[near].size > self.most_scanned:
            dart: Index = self.indexed().find(min(tail, head), max(tail, head), 0)
            return dart if dart == NONE or tail < head else dart ^ 1
        start: Count = side.spans[near].start
        position: Count
        for position in range(start, start + side.spans[near].size):
            if side.arcs[position].other == tail + head - near:
                return side.arcs[position].edge ^ is_turned
        return NONE

    def indexed(self) -> EdgeTable:
        dart: Index
        if self.table is None:
            table: EdgeTable = EdgeTable(self.darts)
            table.reserve(self.uses.size())
            for dart in range(self.darts.edge_slots()):
                if self.darts.edges[dart].alive and self.tail(dart) < self.head(dart):
                    table.add(dart)
            self.table = table
        return self.table

    def tail(self, dart: Index) -> Index:
        return self.darts.edges[dart].tail

    def head(self, dart: Index) -> Index:
        return self.darts.edges[dart].head

    def degree(self, node: Index) -> Index:
        return self.darts.outgoing.spans[node].size

    def capacity(self, dart: Index) -> Weight:
        return self.darts.edges[dart].weight

    def join(self, tail: Index, head: Index) -> Index:
        """Add a link of no capacity."""
        dart: Index = self.darts.add_edge(tail, head, 0)
        self.darts.add_edge(head, tail, 0)
        if self.table is not None:
            self.table.add(dart + (tail > head))
        self.uses.resize(self.darts.edge_slots() >> 1)
        return dart

    def unlink(self, dart: Index) -> None:
        if self.table is not None:
            self.table.remove(dart ^ (self.tail(dart) > self.head(dart)))
        # The odd dart goes first, so that the next link gets the two numbers in order.
        self.darts.remove_edge(dart | 1)
        self.darts.remove_edge(dart & ~1)
