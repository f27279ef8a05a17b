"""Fills an empty store in bulk: append every edge, then index them all in `finish`."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.columns import FloatColumn, IndexColumn, IntegerColumn
    from ..base.records import EdgeRef
    from ..base.scalars import NONE, Flag, Index, Weight, check_signals, expect_row, ref, small_int
    from ..base.vectors import FlagVector
    from .edge_table import EdgeTable
    from .store import Store
    from .units import Units


class Loader:
    """The `take_` methods stop at the first edge that needs the caller, and return its index."""

    def __init__(self, store: Store, units: Units, edge_count: Index) -> None:
        self.store = store
        self.units = units
        store.graph.edges.reserve(edge_count)
        # By edge, as far as it goes: whether it has a key and an infinite weight.
        self.closed = FlagVector()
        self.has_unlimited = False

    def node(self, name: Any) -> Index:
        node: Index = self.store.node_named(name)
        if node == NONE:
            node = self.store.place_node(name)
            self.store.cache(small_int(name), node)
        return node

    def take_nodes(self, names: Any) -> None:
        for name in names:
            self.node(name)

    def copy_nodes(self, names: list[Any], arrivals: dict[int, int], zones: Any) -> None:
        """Give nodes the numbers that they have in another store. `arrivals` lists all of them."""
        store: Store = self.store
        store.zones = frozenset(zones)
        node: Index
        for name in names:
            store.new_slot(name)
        for node, arrival in arrivals.items():
            store.node_ids[names[node]] = node
            if arrival != node:
                store.arrivals.resize(len(names), NONE)
                store.arrivals[node] = arrival
        used = {*arrivals, *arrivals.values()}
        for node in range(len(names)):
            if node not in used:
                store.graph.remove_node(node)

    def split_zones(self, zones: Any) -> None:
        """Call after the last edge has been taken."""
        store: Store = self.store
        store.zones = frozenset(zones)
        index: Index
        for index in range(len(store.node_names)):
            store.split_if_zone(index)
        for index in range(store.graph.edge_slots()):
            store.graph.edges[index].head = store.arrival(store.graph.edges[index].head)

    def take_row(self, row: tuple[Any, ...]) -> Flag:
        """Three or four fields. False if the weight does not fit."""
        if not self.units.convert(row[2]):
            return False
        self.append(row[0], row[1], len(row) == 4, row[len(row) - 1])
        return True

    def append(self, source: Any, target: Any, has_key: Flag, key: Any) -> None:
        tail: Index = self.node(source)
        head: Index = self.node(target)
        self.append_converted(tail, head, self.store.claim_key(key) if has_key else NONE)

    def append_converted(self, tail: Index, head: Index, key_id: Index) -> None:
        """An infinite weight gives no edge, but with a key it replaces any earlier one."""
        if self.units.is_absent:
            if key_id == NONE:
                return
            self.closed.resize(self.store.graph.edge_slots(), False)
            self.closed.push_back(True)
        elif self.units.unlimited != 0 and self.units.value == self.units.unlimited:
            self.has_unlimited = True
        self.append_numbered(tail, head, self.units.value, key_id)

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
            expect_row(rows, index)
            row = rows[index]
            if not isinstance(row, (tuple, list)):
                return index
            fields: tuple[Any, ...] = tuple(row)
            if not (3 <= len(fields) <= 4 and self.units.convert(fields[2])):
                return index
            try:
                has_key: Flag = len(fields) == 4
                key = fields[3] if has_key else None
                self.append(fields[0], fields[1], has_key, key)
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
            self.append_converted(tails[index], heads[index], NONE)
        return len(weights)

    def take_floats(
        self, tails: IndexColumn, heads: IndexColumn, weights: FloatColumn, start: Index
    ) -> Index:
        index: Index
        for index in range(start, len(weights)):
            if not self.units.from_float(weights[index]):
                return index
            self.append_converted(tails[index], heads[index], NONE)
        return len(weights)

    def finish(self) -> None:
        """Edges with no key take the lowest unused ones. A repeated key replaces the weight."""
        store: Store = self.store
        table: EdgeTable = store.table
        count: Index = store.graph.edges.size()
        table.reserve(count)
        if not self.closed.empty():
            self.closed.resize(count, False)
        is_large: Flag = count > 1 << 17
        next_keys: dict[int, int] = {}
        edge: Index
        for edge in range(count):
            if is_large and edge + 16 < count:
                table.expect(edge + 16)
            record: EdgeRef = ref(store.graph.edges[edge])
            earlier: Index = table.claim(edge) if record.alive else edge
            if not self.closed.empty() and self.closed[edge]:
                self.discard(edge, earlier)
                next_keys.clear()
            elif earlier == edge:
                continue
            elif record.key == NONE:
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

    def discard(self, edge: Index, earlier: Index) -> None:
        """A closed edge goes, with the one that holds its key, which later rows may then take."""
        store: Store = self.store
        store.table.remove(earlier)
        store.release_key(store.graph.edges[edge].key)
        if earlier != edge:
            store.release_key(store.graph.edges[earlier].key)
        store.graph.edges[edge].alive = store.graph.edges[earlier].alive = False

    def is_taken(self, edge: Index, key: Any) -> Flag:
        key_id = self.store.key_ids.get(key)
        record: EdgeRef = ref(self.store.graph.edges[edge])
        return (
            key_id is not None and self.store.table.find(record.tail, record.head, key_id) != NONE
        )
