"""A graph under the user's names, which notes each change and tells its engine of it."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.records import EdgeRef
    from ..base.scalars import NONE, Count, Flag, Index, Weight, ref, small_int
    from ..base.vectors import IndexVector
    from .calls import EDGE_ABSENT, EDGE_PRESENT, NODE_ABSENT, NODE_PRESENT
    from .edge_table import EdgeTable
    from .engine import Engine
    from .graph import Graph
    from .journal import Journal


class Store:
    """Nodes cost a dict entry each. Edges cost no Python object, but for their distinct keys.

    A zone has two numbers under one name. Edges leave the first and enter the second, its
    *arrival*, so no path passes through it. Any other node is its own arrival.
    """

    def __init__(self, directed: Flag, counters: Counters, journal: Journal) -> None:
        self.graph = Graph(directed)
        self.table = EdgeTable(self.graph)
        self.counters = counters
        self.journal = journal
        self.node_ids: dict[Any, int] = {}
        self.node_names: list[Any] = []
        # A cache of `node_ids` for small ints, which an array finds with fewer misses of the
        # processor's cache than a dict, and its inverse.
        self.by_small_name = IndexVector()
        self.small_names = IndexVector()
        self.zones: frozenset[Any] = frozenset()
        # Empty while no zone has been split.
        self.arrivals = IndexVector()
        # Key 0 has number 0 for good. Other keys give up their numbers with their last edges.
        self.key_ids: dict[Any, int] = {0: 0}
        self.key_names: list[Any] = [0]
        self.key_uses: list[int] = [0]
        self.free_keys: list[int] = []
        self.detach()

    def attach(self, engine: Engine) -> None:
        self.engine = engine
        self.is_attached = True

    def detach(self) -> None:
        """Discard the engine. Changes go unheard until the next one is attached."""
        self.engine = Engine(self.graph, self.counters)
        self.is_attached = False

    def node_named(self, name: Any) -> Index:
        """Or NONE."""
        small: Index = small_int(name)
        if NONE < small < self.by_small_name.size() and self.by_small_name[small] != NONE:
            return self.by_small_name[small]
        found = self.node_ids.get(name)
        if found is None:
            return NONE
        node: Index = found
        self.cache(small, node)
        return node

    def cache(self, small: Index, node: Index) -> None:
        """Note the node's name, if it is an int that is small for a graph of this size."""
        most: Count = self.graph.edges.capacity() + 4 * self.graph.present.size()
        if NONE < small < most:
            if small >= self.by_small_name.size():
                self.by_small_name.resize(small + 1, NONE)
            if node >= self.small_names.size():
                self.small_names.resize(self.graph.node_slots(), NONE)
            self.small_names[node] = small
            self.by_small_name[small] = node

    def arrival(self, node: Index) -> Index:
        if node >= self.arrivals.size() or self.arrivals[node] == NONE:
            return node
        return self.arrivals[node]

    def add_node(self, name: Any) -> Index:
        node: Index = self.place_node(name)
        self.journal.note(NODE_ABSENT, node, node, 0)
        self.split_if_zone(node)
        self.engine.node_added(node)
        if self.arrival(node) != node:
            self.engine.node_added(self.arrival(node))
        return node

    def place_node(self, name: Any) -> Index:
        """For loading: the journal and the engine are not told."""
        node: Index = self.new_slot(name)
        self.node_ids[name] = node
        return node

    def new_slot(self, name: Any) -> Index:
        node: Index = self.graph.add_node()
        if node == len(self.node_names):
            self.node_names.append(name)
        else:
            self.node_names[node] = name
        return node

    def split_if_zone(self, node: Index) -> None:
        if len(self.zones) > 0 and self.node_names[node] in self.zones:
            arrival: Index = self.new_slot(self.node_names[node])
            self.arrivals.resize(self.graph.node_slots(), NONE)
            self.arrivals[node] = arrival

    def remove_node(self, node: Index) -> None:
        """It must have no edges left."""
        arrival: Index = self.arrival(node)
        self.journal.note(NODE_PRESENT, node, arrival, 0)
        self.journal.attach(self.node_names[node])
        if node < self.small_names.size() and self.small_names[node] != NONE:
            self.by_small_name[self.small_names[node]] = NONE
            self.small_names[node] = NONE
        del self.node_ids[self.node_names[node]]
        self.node_names[node] = self.node_names[arrival] = None
        if arrival != node:
            self.arrivals[node] = NONE
            self.graph.remove_node(arrival)
        self.graph.remove_node(node)
        if arrival != node:
            self.engine.node_removed(arrival)
        self.engine.node_removed(node)

    def find(self, source: Any, target: Any, key: Any) -> Index:
        tail: Index = self.node_named(source)
        head: Index = self.node_named(target)
        if tail == NONE or head == NONE:
            return NONE
        return self.find_between(tail, self.arrival(head), key)

    def find_between(self, tail: Index, head: Index, key: Any) -> Index:
        key_id = self.key_ids.get(key)
        return NONE if key_id is None else self.table.find(tail, head, key_id)

    def insert(self, tail: Index, head: Index, weight: Weight, key: Any) -> Index:
        key_id: Index = self.claim_key(key)
        self.journal.note(EDGE_ABSENT, tail, head, 0)
        if key_id != 0:
            self.journal.attach(key)
        edge: Index = self.graph.add_edge(tail, head, weight)
        self.graph.edges[edge].key = key_id
        self.table.add(edge)
        self.engine.inserted(edge)
        return edge

    def reweight(self, edge: Index, weight: Weight) -> None:
        self.note_edge(edge)
        old: Weight = self.graph.edges[edge].weight
        self.graph.edges[edge].weight = weight
        self.engine.reweighted(edge, old)

    def remove(self, edge: Index) -> None:
        self.note_edge(edge)
        self.table.remove(edge)
        self.graph.remove_edge(edge)
        self.release_key(self.graph.edges[edge].key)
        self.engine.removed(edge)

    def note_edge(self, edge: Index) -> None:
        record: EdgeRef = ref(self.graph.edges[edge])
        self.journal.note(EDGE_PRESENT, record.tail, record.head, record.weight)
        if record.key != 0:
            self.journal.attach(self.key_names[record.key])

    def claim_key(self, key: Any) -> Index:
        if key is self.key_names[0]:
            return 0
        key_id = self.key_ids.get(key)
        if key_id is None:
            if not self.free_keys:
                self.free_keys.append(len(self.key_names))
                self.key_names.append(None)
                self.key_uses.append(0)
            key_id = self.free_keys.pop()
            self.key_ids[key] = key_id
            self.key_names[key_id] = key
        number: Index = key_id
        if number != 0:
            self.key_uses[number] += 1
        return number

    def release_key(self, key_id: Index) -> None:
        if key_id != 0:
            self.key_uses[key_id] -= 1
            if self.key_uses[key_id] == 0:
                del self.key_ids[self.key_names[key_id]]
                self.key_names[key_id] = None
                self.free_keys.append(key_id)

    def row(self, edge: Index) -> tuple[Any, Any, int, Any]:
        """The edge's source, target, integer weight and key."""
        return (
            self.node_names[self.graph.edges[edge].tail],
            self.node_names[self.graph.edges[edge].head],
            self.graph.edges[edge].weight,
            self.key_names[self.graph.edges[edge].key],
        )
