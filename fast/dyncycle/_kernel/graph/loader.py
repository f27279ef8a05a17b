"""Fills an empty store in bulk: append every edge, then index them all in `finish`."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.columns import FloatColumn, IndexColumn, IntegerColumn
    from ..base.records import EdgeRef
    from ..base.scalars import NONE, Flag, Index, Weight, check_signals, ref
    from ..base.vectors import IndexVector
    from .edge_table import EdgeTable
    from .store import Store
    from .units import Units


class Loader:
    """The `take_` methods stop at the first edge that needs the caller, and return its index."""

    def __init__(self, store: Store, units: Units, edge_count: Index) -> None:
        self.store = store
        self.units = units
        store.graph.edges.reserve(edge_count)
        # The numbers of nodes named by small ints. An array misses the cache less than a dict.
        self.small_names = IndexVector()
        self.small_names.assign(edge_count + 1, NONE)

    def node(self, name: Any) -> Index:
        if type(name) is not int or name < 0 or name > 0xFFFFFFF:
            return self.named_node(name)
        small: Index = name
        if small >= self.small_names.size():
            return self.named_node(name)
        if self.small_names[small] == NONE:
            self.small_names[small] = self.named_node(name)
        return self.small_names[small]

    def named_node(self, name: Any) -> Index:
        node = self.store.node_ids.get(name)
        return self.store.add_node(name) if node is None else node

    def take_nodes(self, names: Any) -> None:
        for name in names:
            self.node(name)

    def append(self, source: Any, target: Any, weight: Weight, has_key: Flag, key: Any) -> None:
        tail: Index = self.node(source)
        head: Index = self.node(target)
        self.append_numbered(tail, head, weight, self.store.claim_key(key) if has_key else NONE)

    def append_numbered(self, tail: Index, head: Index, weight: Weight, key_id: Index) -> None:
        edge: Index = self.store.graph.append_edge(tail, head, weight)
        self.store.graph.edges[edge].key = key_id
        if edge & 0xFFFF == 0:
            check_signals()

    def skip(self) -> None:
        """Leave an edge number unused."""
        self.append_numbered(0, 0, 0, 0)
        self.store.graph.edges[self.store.graph.edges.size() - 1].alive = False

    def take_rows(self, rows: list[Any], start: Index) -> Index:
        index: Index
        for index in range(start, len(rows)):
            row = rows[index]
            if not isinstance(row, (tuple, list)):
                return index
            fields: tuple[Any, ...] = tuple(row)
            if not (3 <= len(fields) <= 4 and self.units.convert(fields[2])):
                return index
            try:
                has_key: Flag = len(fields) == 4
                key = fields[3] if has_key else None
                self.append(fields[0], fields[1], self.units.value, has_key, key)
            except TypeError:
                return index
        return len(rows)

    def take_integers(
        self, tails: IndexColumn, heads: IndexColumn, weights: IntegerColumn, start: Index
    ) -> Index:
        index: Index
        for index in range(start, len(weights)):
            if not (self.units.takes_ints and self.units.from_digits(weights[index], 0)):
                return index
            self.append_numbered(tails[index], heads[index], self.units.value, NONE)
        return len(weights)

    def take_floats(
        self, tails: IndexColumn, heads: IndexColumn, weights: FloatColumn, start: Index
    ) -> Index:
        index: Index
        for index in range(start, len(weights)):
            if not self.units.from_float(weights[index]):
                return index
            self.append_numbered(tails[index], heads[index], self.units.value, NONE)
        return len(weights)

    def finish(self) -> None:
        """Edges with no key take the lowest unused ones. A repeated key replaces the weight."""
        store: Store = self.store
        table: EdgeTable = store.table
        count: Index = store.graph.edges.size()
        table.reserve(count)
        is_large: Flag = count > 1 << 17
        next_keys: dict[int, int] = {}
        edge: Index
        for edge in range(count):
            if is_large and edge + 16 < count:
                table.expect(edge + 16)
            record: EdgeRef = ref(store.graph.edges[edge])
            earlier: Index = table.claim(edge) if record.alive else edge
            if earlier == edge:
                continue
            if record.key == NONE:
                key = next_keys.get(earlier, 1)
                while self.is_taken(edge, key):
                    key += 1
                next_keys[earlier] = key + 1
                record.key = store.claim_key(key)
                table.add(edge)
            else:
                store.graph.edges[earlier].weight = record.weight
                store.release_key(record.key)
                record.alive = False
        store.graph.link_all()

    def is_taken(self, edge: Index, key: Any) -> Flag:
        key_id = self.store.key_ids.get(key)
        record: EdgeRef = ref(self.store.graph.edges[edge])
        return (
            key_id is not None and self.store.table.find(record.tail, record.head, key_id) != NONE
        )
