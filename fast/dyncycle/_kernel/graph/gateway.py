"""The one route of every update: take the latch, convert, change, commit, or else undo."""

from __future__ import annotations

from typing import Any

import cython

from dyncycle_spec import DyncycleError, InputError, InvariantError, NotFoundError

from .host import Host, Rules

if not cython.compiled:
    from ..base.columns import IndexColumn
    from ..base.latch import Latch
    from ..base.scalars import NONE, Count, Flag, Index, check_signals, expect_row
    from ..base.vectors import CountVector, IndexVector
    from .calls import (
        ADD_NODE,
        POP,
        PUT,
        PUT_COLUMNS,
        PUT_ROWS,
        PUT_STAR,
        REMOVE,
        REMOVE_NODE,
        REMOVE_ROWS,
        TRY,
    )
    from .edge_table import EdgeTable
    from .editor import Editor
    from .graph import Adjacency, Graph
    from .query import Query
    from .staging import Staging
    from .store import Store
    from .units import Units


class Gateway(Editor):
    """A subclass adds kinds of update by `change`, and queries too quick to pay for Python."""

    def __init__(self, store: Store, units: Units, latch: Latch, rules: Rules) -> None:
        Editor.__init__(self, store, rules)
        self.units = units
        self.latch = latch
        self.staging = Staging(units)
        self.checks = rules.checks
        # Set by the kernel, where no interrupt can come between the update and this record of it.
        self.has_succeeded = False
        # The most edges whose sum stays clear of `graph.unlimited`.
        self.most_edges = 0
        self.nodes = IndexVector()
        # The tail and the head of each staged edge, in turn.
        self.ends = IndexVector()
        self.doomed = IndexVector()
        # By edge: `epoch`, if the vertex update under way keeps it.
        self.stamps = CountVector()
        self.epoch = 0

    def update(self, host: Host, kind: Index, a: Any, b: Any, c: Any, d: Any) -> Any:
        """All or nothing. Returns None, or else `judge`'s reason for having changed nothing."""
        self.latch.take()
        try:
            if not self.store.is_attached:
                host._ready()
            verdict = self.transact(host, kind, a, b, c, d)
            return host._update_declined(kind, a, b, c, d) if verdict is False else verdict
        finally:
            self.latch.busy = False

    def transact(self, host: Host, kind: Index, a: Any, b: Any, c: Any, d: Any) -> Any:
        """`update`, under the latch and with an engine. False if `change` has declined."""
        start: Count = self.journal.entries.size()
        self.host = host
        self.has_succeeded = False
        try:
            if not self.change(kind, a, b, c, d):
                return False
            self.commit()
            verdict = self.judge(kind)
            if verdict is not None:
                self.roll_back(start)
                return verdict
            if self.checks:
                host._check_update()
        except BaseException as error:
            if isinstance(error, InvariantError) or not isinstance(error, DyncycleError):
                self.store.detach()
            self.roll_back(start)
            raise
        finally:
            self.host = None
        self.has_succeeded = True
        if kind == POP:
            self.journal.truncate(self.journal.marks.back())
            self.journal.marks.pop_back()
        elif not self.journal.is_kept():
            self.journal.truncate(0)
        return None

    def judge(self, kind: Index) -> Any:
        """A reason to undo the update that has just been committed, or None."""
        return None

    def query(self, host: Host) -> Query:
        return Query(host, self.store, self.latch)

    def push(self) -> None:
        self.latch.take()
        try:
            self.journal.marks.push_back(self.journal.entries.size())
        finally:
            self.latch.busy = False

    def change(self, kind: Index, a: Any, b: Any, c: Any, d: Any) -> Flag:
        """Make the update's changes, or none of them and return False.

        That is for want of room, or for a `POP` of a mark that is not in the kernel's journal.
        """
        if kind == PUT or kind == TRY:
            return self.put(a, b, c, d)
        if kind == PUT_ROWS:
            return self.put_rows(a, b)
        if kind == PUT_COLUMNS:
            return self.put_columns(a, b, c, d)
        if kind == PUT_STAR:
            return self.put_star(a, b, c)
        if kind == REMOVE:
            self.drop(self.require_edge(a, b, d))
        elif kind == REMOVE_ROWS:
            self.remove_rows(a)
        elif kind == ADD_NODE:
            self.ensure_node(a)
        elif kind == REMOVE_NODE:
            self.remove_node(a)
        elif kind == POP:
            if self.journal.marks.empty():
                return False
            self.undo_to_mark()
        else:
            a()
        return True

    def has_room(self) -> Flag:
        graph: Graph = self.store.graph
        if graph.unlimited != 0 and graph.edge_count() + self.staging.size > self.most_edges:
            return False
        return len(self.staging.misfits) == 0

    def put(self, source: Any, target: Any, number: Any, key: Any) -> Flag:
        units: Units = self.units
        if not units.convert(number) or units.unlimited != 0:
            self.staging.start(1)
            if not (self.staging.take(number) and self.has_room()):
                return False
        tail: Index = self.ensure_node(source)
        head: Index = self.ensure_node(target)
        if not self.store.arrivals.empty():
            head = self.store.arrival(head)
        self.set_edge(tail, head, key, units.value, units.is_absent)
        return True

    def put_staged(self, tail: Index, head: Index, key: Any, index: Count) -> None:
        head = self.store.arrival(head)
        self.set_edge(tail, head, key, self.staging.values[index], self.staging.absent[index])

    def put_rows(self, rows: list[Any], names: Any) -> Flag:
        """Rows that are not plain are replaced in the list."""
        self.staging.start(len(rows))
        has_keys: Flag = False
        index: Count
        for index in range(len(rows)):
            expect_row(rows, index)
            row = rows[index]
            if type(row) is not tuple and isinstance(row, (tuple, list)):
                rows[index] = row = tuple(row)
            is_plain: Flag = type(row) is tuple and 3 <= len(row) <= 4
            if is_plain and type(row[2]) is not dict and self.units.convert(row[2]):
                self.staging.keep()
            else:
                rows[index] = row = self.host._row_to_add(row)
                if not self.staging.take(row[2]) and self.staging.is_hopeless():
                    break
            has_keys = has_keys or len(row) == 4
        if not self.has_room():
            return False
        self.store.engine.expect(len(rows))
        for name in names:
            self.ensure_node(name)
        self.ends.clear()
        for index in range(len(rows)):
            expect_row(rows, index)
            fields: tuple[Any, ...] = rows[index]
            self.ends.push_back(self.ensure_node(fields[0]))
            self.ends.push_back(self.ensure_node(fields[1]))
        self.put_all(rows if has_keys else None)
        return True

    def put_columns(self, names: Any, tails: IndexColumn, heads: IndexColumn, weights: Any) -> Flag:
        """`tails` and `heads` index `names`."""
        count: Count = len(tails)
        self.staging.start(count)
        self.staging.take_column(weights)
        if not self.has_room():
            return False
        self.store.engine.expect(count)
        self.nodes.clear()
        for name in names:
            self.nodes.push_back(self.ensure_node(name))
        self.ends.clear()
        index: Count
        for index in range(count):
            self.ends.push_back(self.nodes[tails[index]])
            self.ends.push_back(self.nodes[heads[index]])
        self.put_all(None)
        return True

    def put_all(self, keyed_rows: list[Any] | None) -> None:
        """Each staged weight goes on the edge between its two `ends`."""
        table: EdgeTable = self.store.table
        graph: Graph = self.store.graph
        # Most of these edges are new, and the room for them costs no more than they do.
        is_bulk: Flag = self.staging.size > 2 * graph.edge_count() + (graph.node_slots() >> 1) + 16
        if is_bulk:
            graph.reserve(self.ends)
            table.reserve(graph.edge_count() + self.staging.size)
            self.journal.entries.reserve(self.journal.entries.size() + self.staging.size)
        index: Count
        for index in range(self.staging.size):
            if index + 16 < self.staging.size:
                table.expect_ends(self.ends[2 * index + 32], self.ends[2 * index + 33])
                table.expect_record(self.ends[2 * index + 16], self.ends[2 * index + 17])
                if is_bulk:
                    graph.outgoing.expect(self.ends[2 * index + 32], self.ends[2 * index + 16])
                    graph.incoming.expect(self.ends[2 * index + 33], self.ends[2 * index + 17])
            key: Any = 0
            if keyed_rows is not None and len(keyed_rows[index]) == 4:
                key = keyed_rows[index][3]
            self.put_staged(self.ends[2 * index], self.ends[2 * index + 1], key, index)
            if index & 0x3FFF == 0x3FFF:
                check_signals()

    def remove_rows(self, rows: list[Any]) -> None:
        self.doomed.clear()
        index: Count
        for index in range(len(rows)):
            row = rows[index]
            if type(row) is not tuple or not 2 <= len(row) <= 4:
                rows[index] = row = self.host._row_to_remove(row)
            key = row[len(row) - 1] if len(row) > 2 else 0
            self.doomed.push_back(self.require_edge(row[0], row[1], key))
        self.store.engine.expect(len(rows))
        for index in range(len(rows)):
            if not self.store.graph.edges[self.doomed[index]].alive:
                raise NotFoundError(f"the batch removes the edge {rows[index]!r} twice")
            self.drop(self.doomed[index])

    def remove_node(self, name: Any) -> None:
        node: Index = self.find_node(name)
        if node == NONE:
            self.host._node_id(name)
        self.begin_at(node)
        self.drop_unstamped(self.store.graph.outgoing, node)
        self.drop_unstamped(self.store.graph.incoming, self.store.arrival(node))
        self.store.engine.commit()
        self.drop_node(node)

    def put_star(
        self, name: Any, outgoing: dict[Any, Any] | None, incoming: dict[Any, Any] | None
    ) -> Flag:
        """The paper's vertex update. Each side that is not None is replaced whole."""
        store: Store = self.store
        leaving: Count = 0 if outgoing is None else len(outgoing)
        self.staging.start(leaving + (0 if incoming is None else len(incoming)))
        if outgoing is not None:
            self.staging.take_all(outgoing.values())
        if incoming is not None:
            self.staging.take_all(incoming.values())
        if not self.has_room():
            return False
        node: Index = self.ensure_node(name)
        if outgoing is not None and incoming is not None:
            self.require_agreement(name, outgoing, incoming)
        self.ends.clear()
        for other in outgoing or ():
            self.ends.push_back(node)
            self.ends.push_back(self.ensure_node(other))
        for other in incoming or ():
            far: Index = self.ensure_node(other)
            self.ends.push_back(far if store.graph.directed else node)
            self.ends.push_back(node if store.graph.directed else far)
        self.begin_at(node)
        index: Count
        for index in range(self.staging.size):
            head: Index = store.arrival(self.ends[2 * index + 1])
            edge: Index = store.table.find(self.ends[2 * index], head, 0)
            if edge != NONE and not self.staging.absent[index]:
                self.stamps.resize(store.graph.edge_slots())
                self.stamps[edge] = self.epoch
        if outgoing is not None:
            self.drop_unstamped(store.graph.outgoing, node)
        if incoming is not None:
            self.drop_unstamped(store.graph.incoming, store.arrival(node))
        self.put_all(None)
        return True

    def require_agreement(
        self, name: Any, outgoing: dict[Any, Any], incoming: dict[Any, Any]
    ) -> None:
        """A loop is on both sides, as is every undirected edge."""
        for other in (name,) if self.store.graph.directed else incoming:
            if other in outgoing and other in incoming:
                self.units.convert(outgoing[other])
                first = None if self.units.is_absent else self.units.value
                self.units.convert(incoming[other])
                second = None if self.units.is_absent else self.units.value
                if first != second:
                    ends = (name, other)
                    raise InputError(f"outgoing and incoming give the edge {ends!r} two weights")

    def begin_at(self, node: Index) -> None:
        """A zone's edges are at two numbers, so to the engine their update is a batch."""
        self.epoch += 1
        if self.store.arrival(node) == node:
            self.store.engine.begin(node)

    def drop_unstamped(self, side: Adjacency, node: Index) -> None:
        self.doomed.clear()
        position: Count
        for position in range(side.spans[node].size):
            self.doomed.push_back(side.arcs[side.spans[node].start + position].edge)
        edge: Index
        for edge in self.doomed:
            is_kept: Flag = edge < self.stamps.size() and self.stamps[edge] == self.epoch
            # An undirected loop is listed twice.
            if self.store.graph.edges[edge].alive and not is_kept:
                self.drop(edge)

    def undo_to_mark(self) -> None:
        mark: Count = self.journal.marks.back()
        self.store.engine.expect(self.journal.entries.size() - mark)
        index: Count
        for index in range(self.journal.entries.size() - 1, mark - 1, -1):
            self.revert(self.journal.entries[index])
