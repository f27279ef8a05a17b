"""Single changes to a store, and their undoing. Every update is made of these."""

from __future__ import annotations

from typing import Any

import cython

from dyncycle_spec import InputError

from .host import Rules

if not cython.compiled:
    from ..base.records import Undo
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from .calls import EDGE_ABSENT, EDGE_PRESENT, NODE_ABSENT, NODE_PRESENT, REMARK
    from .journal import Journal
    from .store import Store


MOST_ELEMENTS = 2**28
"""The limit on nodes and on edges. The kernel's room for sums counts on it."""


def require_room(count: int) -> None:
    if count > MOST_ELEMENTS:
        raise InputError(f"a graph may have at most {MOST_ELEMENTS:,} nodes and as many edges")


class Editor:
    """`host` is the public class, during an update, and else None.

    An engine or a subclass may refuse a change by raising a `DyncycleError` while the engine is
    sound. Earlier changes are then undone through the engine.
    """

    def __init__(self, store: Store, rules: Rules) -> None:
        self.store = store
        self.journal: Journal = store.journal
        self.host: Any = None
        self.vets = rules.vets
        self.watched = rules.watched

    def find_node(self, name: Any) -> Index:
        try:
            return self.store.node_named(name)
        except TypeError:
            self.host._require_hashable(name)
            raise

    def find_edge(self, tail: Index, head: Index, key: Any) -> Index:
        if key is self.store.key_names[0]:
            return self.store.table.find(tail, head, 0)
        try:
            return self.store.find_between(tail, head, key)
        except TypeError:
            self.host._require_hashable(key)
            raise

    def require_edge(self, source: Any, target: Any, key: Any) -> Index:
        tail: Index = self.find_node(source)
        head: Index = self.find_node(target)
        edge: Index = NONE
        if tail != NONE and head != NONE:
            edge = self.find_edge(tail, self.store.arrival(head), key)
        if edge == NONE:
            self.host._edge_id(source, target, key)
        return edge

    def ensure_node(self, name: Any) -> Index:
        node: Index = self.find_node(name)
        if node == NONE:
            if self.store.graph.present.size() >= 1 << 28:
                require_room(len(self.store.node_ids) + 1)
            node = self.store.add_node(name)
            if len(self.watched) > 0 and self.store.is_attached and name in self.watched:
                self.host._node_came(name)
        return node

    def drop_node(self, node: Index) -> None:
        name = self.store.node_names[node]
        if len(self.watched) > 0 and self.store.is_attached and name in self.watched:
            self.host._node_goes(name)
        self.store.remove_node(node)

    def set_edge(self, tail: Index, head: Index, key: Any, weight: Weight, is_absent: Flag) -> None:
        """Insert, reweight or remove, as need be. `head` is an arrival."""
        edge: Index = self.find_edge(tail, head, key)
        if is_absent:
            if edge != NONE:
                self.drop(edge)
            return
        if self.vets:
            self.host._vet(self.store.node_names[tail], self.store.node_names[head], weight)
        if edge != NONE:
            self.store.reweight(edge, weight)
            return
        if self.store.graph.edges.size() >= 1 << 28:
            require_room(self.store.graph.edge_count() + 1)
        self.insert(tail, head, weight, key)

    def insert(self, tail: Index, head: Index, weight: Weight, key: Any) -> None:
        self.store.insert(tail, head, weight, key)

    def drop(self, edge: Index) -> None:
        self.store.remove(edge)

    def commit(self) -> None:
        self.store.engine.commit()

    def revert(self, entry: Undo) -> None:
        """Undoing is a change like any other, and has its own entries."""
        item: Any = 0 if entry.item == NONE else self.journal.items[entry.item]
        if entry.kind == EDGE_ABSENT or entry.kind == EDGE_PRESENT:
            self.set_edge(entry.first, entry.second, item, entry.weight, entry.kind == EDGE_ABSENT)
        elif entry.kind == NODE_PRESENT:
            self.ensure_node(item)
        elif entry.kind == NODE_ABSENT and self.store.graph.present[entry.first]:
            self.drop_node(entry.first)
        elif entry.kind == REMARK:
            self.host._revert(item)

    def roll_back(self, start: Count) -> None:
        """Undo the entries from `start` on, even through a second interrupt."""
        try:
            if self.journal.entries.size() == start:
                self.store.engine.begin(NONE)
            else:
                self.unwind(start)
                self.commit()
        except BaseException:
            self.store.detach()
            self.unwind(start)
            raise
        finally:
            self.journal.truncate(start)

    def unwind(self, start: Count) -> None:
        while self.journal.entries.size() > start:
            last: Count = self.journal.entries.size() - 1
            self.revert(self.journal.entries[last])
            self.journal.truncate(last)
