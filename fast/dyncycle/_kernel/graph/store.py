"""The kernel's door: a graph under the user's names, which tells its engine of each change."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Flag, Index, Weight
    from .edge_table import EdgeTable
    from .engine import Engine
    from .graph import Graph


class Store:
    """Nodes cost a dict entry each. Edges cost no Python object, but for their distinct keys."""

    def __init__(self, directed: Flag, counters: Counters) -> None:
        self.graph = Graph(directed)
        self.table = EdgeTable(self.graph)
        self.counters = counters
        self.node_ids: dict[Any, int] = {}
        self.node_names: list[Any] = []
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

    def add_node(self, name: Any) -> Index:
        node: Index = self.graph.add_node()
        if node == len(self.node_names):
            self.node_names.append(name)
        else:
            self.node_names[node] = name
        self.node_ids[name] = node
        self.engine.node_added(node)
        return node

    def remove_node(self, node: Index) -> None:
        del self.node_ids[self.node_names[node]]
        self.node_names[node] = None
        self.graph.remove_node(node)
        self.engine.node_removed(node)

    def find(self, source: Any, target: Any, key: Any) -> Index:
        tail = self.node_ids.get(source)
        head = self.node_ids.get(target)
        key_id = self.key_ids.get(key)
        if tail is None or head is None or key_id is None:
            return NONE
        return self.table.find(tail, head, key_id)

    def insert(self, tail: Index, head: Index, weight: Weight, key: Any) -> Index:
        key_id: Index = self.claim_key(key)
        edge: Index = self.graph.add_edge(tail, head, weight)
        self.graph.edges[edge].key = key_id
        self.table.add(edge)
        self.engine.inserted(edge)
        return edge

    def reweight(self, edge: Index, weight: Weight) -> None:
        old: Weight = self.graph.edges[edge].weight
        self.graph.edges[edge].weight = weight
        self.engine.reweighted(edge, old)

    def remove(self, edge: Index) -> None:
        self.table.remove(edge)
        self.graph.remove_edge(edge)
        self.release_key(self.graph.edges[edge].key)
        self.engine.removed(edge)

    def rescale(self, factor: Weight) -> None:
        self.graph.rescale(factor)
        if not self.engine.rescale(factor):
            self.detach()

    def claim_key(self, key: Any) -> Index:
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
