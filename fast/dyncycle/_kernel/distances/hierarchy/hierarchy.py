"""A hierarchy for a changing graph. It does no work unasked, and quotes a price for each step."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import Count, Flag, Index
    from ...base.vectors import IndexVector
    from ...graph.graph import Graph
    from .climb import Meeting
    from .metric import Metric
    from .ordering import Ordering
    from .revision import Revision
    from .shortcuts import Shortcuts
    from .sweep import Sweep
    from .tuning import Tuning
    from .unpacking import Unpacker


class Hierarchy:
    """`plan` until it `exists`, then `refresh` after changes. It may be asked while `is_current`.

    A removed edge leaves its shortcut. A new node, or an edge with no shortcut, has the graph
    contracted again in the same order. Once that doubles the shortcuts, the order is dropped.
    """

    def __init__(self, graph: Graph, counters: Counters) -> None:
        self.graph = graph
        self.counters = counters
        self.tuning = Tuning()
        self.ordering = Ordering(counters, self.tuning)
        self.is_ordering = False
        self.exists = False
        self.most_shortcuts = 0
        # After too much fill-in: how many edges must come or go before the next try.
        self.awaited = 0
        # How many nodes and edges have come for which the shortcuts had no place.
        self.novelties = 0
        # A running mean of the work that one touched row leads to.
        self.row_cost = 0
        self.adopt(Shortcuts(graph, counters))

    def adopt(self, shortcuts: Shortcuts) -> None:
        self.shortcuts = shortcuts
        self.metric = Metric(shortcuts)
        self.revision = Revision(self.metric, self.tuning.thrift)
        self.meeting = Meeting(self.metric)
        self.unpacker = Unpacker(self.metric)
        self.outward = Sweep(self.metric, True)
        self.inward = Sweep(self.metric, False)
        self.is_outgrown = False

    def node_added(self, node: Index) -> None:
        if node >= self.shortcuts.size:
            self.is_outgrown = True
            self.novelties += 1

    def inserted(self, edge: Index) -> None:
        self.awaited -= 1
        if not self.shortcuts.seat(edge):
            self.is_outgrown = True
            self.novelties += 1
        self.touch(edge)

    def removed(self, edge: Index) -> None:
        self.awaited -= 1
        self.touch(edge)

    def touch(self, edge: Index) -> None:
        if not self.is_outgrown:
            self.revision.touch(edge)

    def rescale(self) -> None:
        self.revision.is_total = True

    def is_given_up(self) -> Flag:
        return self.awaited > 0

    def plan(self, funds: Count) -> Count:
        """Spend up to about this much on an order and its shortcuts, and return the work."""
        start: Count = self.counters.work
        size: Count = self.graph.edge_slots() + self.graph.node_slots()
        if not self.is_ordering:
            if self.is_given_up() or funds < 2 * size:
                return 0
            self.ordering.start(self.graph)
            self.is_ordering = True
        ordering: Ordering = self.ordering
        ordering.advance(start + funds)
        left: Count = start + funds - self.counters.work
        if ordering.is_hopeless():
            self.awaited = (self.graph.edge_count() >> 2) + 1
        elif not ordering.is_complete() or size + ordering.shortcut_count > left:
            return self.counters.work - start
        else:
            self.most_shortcuts = 2 * ordering.shortcut_count + self.tuning.slack
            self.contract(ordering.order)
            self.row_cost = 1 + (self.shortcuts.chain_triangles >> 6)
        self.ordering = Ordering(self.counters, self.tuning)
        self.is_ordering = False
        return self.counters.work - start

    def insist(self) -> Flag:
        """Be current at any price, unless the fill-in forbids."""
        while not (self.exists and self.refresh()) and not self.is_given_up():
            self.plan(1 << 30)
        return self.exists

    def contract(self, order: IndexVector) -> None:
        # The old shortcuts go first, so that memory never holds both.
        self.adopt(Shortcuts(self.graph, self.counters))
        shortcuts: Shortcuts = Shortcuts(self.graph, self.counters)
        self.exists = shortcuts.contract(order, self.most_shortcuts)
        if self.exists:
            self.adopt(shortcuts)

    def is_current(self) -> Flag:
        is_customised: Flag = not self.revision.is_total and self.revision.queue.entries.empty()
        return is_customised and not self.is_outgrown

    def refresh(self) -> Flag:
        """No cycle may be negative. False if the order had to be dropped."""
        if self.is_outgrown:
            self.contract(self.shortcuts.nodes)
            if not self.exists:
                return False
        start: Count = self.counters.work
        rows: Count = 0 if self.revision.is_total else self.revision.queue.entries.size()
        if rows > 4 and rows * self.row_cost > self.full_cost():
            self.revision.is_total = True
        self.revision.run()
        if 0 < rows <= 4:
            self.row_cost += ((self.counters.work - start) // rows - self.row_cost) >> 4
        return True

    def price(self) -> Count:
        """The expected work of `refresh`."""
        if self.revision.is_total and not self.is_outgrown:
            return self.full_cost()
        return self.upkeep(self.revision.queue.entries.size(), self.is_outgrown)

    def upkeep(self, changes: Count, is_outgrown: Flag) -> Count:
        """What `price` would be after such changes to a current hierarchy."""
        whole: Count = self.full_cost()
        if is_outgrown:
            size: Count = self.graph.node_slots() + 2 * self.graph.edge_count()
            return whole + size + self.shortcuts.heads.size()
        each: Count = max(self.row_cost, 1)
        return whole if changes > whole // each else changes * each

    def full_cost(self) -> Count:
        lengths: Count = self.graph.edge_slots() + self.shortcuts.heads.size()
        return (lengths >> 1) + (self.shortcuts.triangles >> 2)

    def query_cost(self) -> Count:
        return 1 + (self.shortcuts.climb_entries >> 2)

    def sweep_cost(self, ends: Count) -> Count:
        """An estimate from above, for ends that have not been chosen yet."""
        whole: Count = self.shortcuts.heads.size() + 4 * self.shortcuts.size
        return 1 + (min(whole, (ends + 1) * self.shortcuts.climb_entries) >> 3)

    def state(self) -> dict[str, Any]:
        return {**self.shortcuts.state(), "rows": self.metric.state()}
