"""The engine of `Distances`: the hierarchy where it has been paid for, and else a search.

Each node and edge brings a grant. Each query adds what a search costs, whether it searched or was
spared that. All work on the hierarchy comes out of this credit. So a stream costs its grants, plus
about twice what searching for every answer would.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import Count, Flag, Index, Weight
    from ..graph.graph import Graph
    from ..search.price_repair import PriceRepair
    from .hierarchy.hierarchy import Hierarchy
    from .hierarchy.lengths import is_finite
    from .hierarchy.sweep import Sweep
    from .pair_engine import PairEngine
    from .pair_search import PairSearch


class AnyPair(PairEngine):
    """It keeps no pairs. Ask it only after `answer` has shown no negative cycle."""

    def __init__(self, graph: Graph, counters: Counters) -> None:
        PairEngine.__init__(self, graph, counters, PriceRepair(graph, counters))
        self.hierarchy = Hierarchy(graph, counters)
        self.plain = PairSearch(graph, counters, self.pricing.view)
        self.grant = 64
        self.credit = 0
        # A running mean of a search's work, or 0 before the first.
        self.search_cost = 0
        # The work of the hierarchy's queries since then.
        self.unsampled = 0
        self.used_hierarchy = False

    def load(self) -> None:
        PairEngine.load(self)
        self.earn(self.grant * self.graph.edge_count() + self.grant * self.graph.node_slots())
        if not self.answer().intact:
            self.affords_hierarchy(0)

    def node_added(self, node: Index) -> None:
        self.pricing.node_added(node)
        self.hierarchy.node_added(node)
        self.earn(self.grant)

    def inserted(self, edge: Index) -> None:
        self.pricing.inserted(edge)
        self.hierarchy.inserted(edge)
        self.earn(self.grant)

    def removed(self, edge: Index) -> None:
        self.pricing.removed(edge)
        self.hierarchy.removed(edge)

    def reweighted(self, edge: Index, old: Weight) -> None:
        if self.graph.edges[edge].weight != old:
            self.pricing.reweighted(edge, old)
            self.hierarchy.touch(edge)

    def rescale(self, factor: Weight) -> Flag:
        self.hierarchy.rescale()
        return self.pricing.rescale(factor)

    def distance(self, source: Index, target: Index) -> Weight:
        """Between distinct nodes. It may be ∞."""
        self.used_hierarchy = self.prefers_hierarchy()
        start: Count = self.counters.work
        distance: Weight
        if self.used_hierarchy:
            distance = self.hierarchy.meeting.distance(source, target, not self.pricing.view.priced)
            self.unsampled += self.counters.work - start
            self.earn(self.expected_search() - (self.counters.work - start))
            return distance
        distance = self.plain.distance(source, target)
        work: Count = self.counters.work - start
        self.search_cost = max(1, (7 * self.expected_search() + work) >> 3)
        self.unsampled = 0
        self.earn(work)
        return distance

    def last_path(self) -> list[int]:
        """The edges for the finite distance that was last found."""
        if self.used_hierarchy:
            return self.hierarchy.unpacker.path(self.hierarchy.meeting)
        return self.plain.path()

    def table(self, origins: list[Any], ends: list[Any], forward: Flag) -> list[Any]:
        """For each origin, the distances to the ends, or if not `forward`, back. None is ∞."""
        rows: list[Any] = []
        origin: Index
        work: Count = 0
        while len(rows) < len(origins):
            # The rows that are left would each cost about what the last one did.
            if self.affords_hierarchy(work * (len(origins) - len(rows))):
                break
            start: Count = self.counters.work
            rows.append(self.plain.row(origins[len(rows)], ends, forward))
            work = self.counters.work - start
            self.earn(work)
        if len(rows) < len(origins):
            sweep: Sweep = self.hierarchy.outward if forward else self.hierarchy.inward
            sweep.clear()
            for end in ends:
                sweep.add(end)
            for origin in origins[len(rows) :]:
                rows.append(self.swept_row(sweep, origin, ends))
                self.earn(max(work, self.expected_search()))
        return rows

    def swept_row(self, sweep: Sweep, origin: Index, ends: list[Any]) -> list[Any]:
        sweep.run(origin)
        row: list[Any] = []
        for end in ends:
            distance: Weight = sweep.distance(end)
            row.append(distance if is_finite(distance) else None)
        return row

    def expected_search(self) -> Count:
        return self.search_cost if self.search_cost > 0 else self.graph.edge_count() // 4 + 16

    def prefers_hierarchy(self) -> Flag:
        """A sixty-fourth of the work goes to searches all the same, to learn what they cost."""
        if self.hierarchy.exists and not self.hierarchy.tuning.is_scripted():
            search: Count = self.expected_search()
            if self.hierarchy.query_cost() > search or self.unsampled > 64 * search:
                return False
        return self.affords_hierarchy(0)

    def affords_hierarchy(self, loan: Count) -> Flag:
        """Bring it as near to current as the credit and the loan allow, and say if it is."""
        hierarchy: Hierarchy = self.hierarchy
        if hierarchy.tuning.is_scripted():
            return hierarchy.tuning.next_in_script() and hierarchy.insist()
        if hierarchy.is_current():
            return True
        start: Count = self.counters.work
        funds: Count = self.credit + loan
        if not hierarchy.exists:
            funds -= hierarchy.plan(funds)
        if hierarchy.exists and hierarchy.price() <= funds:
            hierarchy.refresh()
        self.credit -= self.counters.work - start
        return hierarchy.is_current()

    def earn(self, work: Count) -> None:
        """Old savings must not hide that the hierarchy has stopped paying, so they are capped."""
        size: Count = self.graph.edge_slots() + self.graph.node_slots()
        most: Count = max(self.grant, 4) * size + 2 * self.hierarchy.upkeep(0, True)
        self.credit = min(self.credit + work, most + self.hierarchy.ordering.shortcut_count)
