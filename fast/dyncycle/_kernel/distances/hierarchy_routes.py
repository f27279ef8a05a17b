"""Distances for chosen pairs from a hierarchy, asking again only for those that may have changed.

A change to the edge u→v matters to a pair only if d(s, u) + w + d(v, t) ≤ d(s, t), for the lesser w
of its two weights. Two sweeps give that sum for all pairs. A rise is tested under the old lengths,
since it must have been on a shortest path, and a fall under the new, since it must be on one now.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.records import EdgeArray, EdgeRecord, EdgeRef, EdgeVector
    from ..base.scalars import NONE, Count, Flag, Index, Weight, ref
    from ..base.vectors import FlagVector, IndexArray, IndexVector
    from ..graph.graph import Graph
    from ..search.cycle_engine import CycleEngine
    from .hierarchy.hierarchy import Hierarchy
    from .hierarchy.lengths import is_finite, lesser, plus
    from .hierarchy.sweep import Sweep
    from .pair_engine import PairEngine


class HierarchyRoutes(PairEngine):
    """Its owner tells the hierarchy of changes, and calls `catch_up` before any query."""

    def __init__(
        self, graph: Graph, counters: Counters, pricing: CycleEngine, hierarchy: Hierarchy
    ) -> None:
        PairEngine.__init__(self, graph, counters, pricing)
        self.hierarchy = hierarchy
        self.sweep_toll: Count = hierarchy.tuning.sweep_toll
        # The changes since the hierarchy was last current, unless there were too many to test.
        self.rises = EdgeVector()
        self.falls = EdgeVector()
        self.is_swamped = False
        # Every stale pair is listed in `stale`, once. So may be some that have been answered.
        self.stale = IndexVector()
        self.is_stale = FlagVector()
        self.is_listed = FlagVector()
        self.suspects = IndexVector()
        # The stale pairs that share an end, as linked lists: by that node, then by pair.
        self.firsts = IndexVector()
        self.nexts = IndexVector()
        self.group = IndexVector()

    def bind(self, pair: Index, source: Index, target: Index, centre: Index) -> None:
        PairEngine.bind(self, pair, source, target, centre)
        self.is_stale.resize(self.pairs.size(), False)
        self.is_listed.resize(self.pairs.size(), False)
        self.spoil(pair)

    def unbind(self, pair: Index) -> None:
        PairEngine.unbind(self, pair)
        if pair < self.is_stale.size():
            self.is_stale[pair] = False

    def inserted(self, edge: Index) -> None:
        self.pricing.inserted(edge)
        self.note(edge, self.graph.edges[edge].weight, False)

    def removed(self, edge: Index) -> None:
        self.pricing.removed(edge)
        self.note(edge, self.graph.edges[edge].weight, True)

    def reweighted(self, edge: Index, old: Weight) -> None:
        self.pricing.reweighted(edge, old)
        if not self.is_swamped:
            new: Weight = self.graph.edges[edge].weight
            self.note(edge, lesser(old, new), old < new)

    def rescale(self, factor: Weight) -> Flag:
        self.is_swamped = True
        return PairEngine.rescale(self, factor)

    def note(self, edge: Index, weight: Weight, is_rise: Flag) -> None:
        if self.rises.size() + self.falls.size() > self.pairs.size() + 8:
            self.is_swamped = True
            return
        record: EdgeRef = ref(self.graph.edges[edge])
        change: EdgeRecord = EdgeRecord(weight, record.tail, record.head, 0, True)
        if is_rise:
            self.rises.push_back(change)
        else:
            self.falls.push_back(change)

    def spoil(self, pair: Index) -> None:
        self.is_stale[pair] = True
        if not self.is_listed[pair]:
            self.is_listed[pair] = True
            self.stale.push_back(pair)

    def catch_up(self) -> Flag:
        """Refresh the hierarchy, and find the stale pairs. False if the hierarchy is lost."""
        changes: Count = self.rises.size() + self.falls.size()
        if changes == 0 and not self.is_swamped and self.hierarchy.is_current():
            return True
        # A lone rise may wait for the new lengths: the two halves of a path through it avoid it.
        if changes > 1 or self.is_swamped:
            self.screen(self.rises.data(), self.rises.size(), False)
            self.rises.clear()
        if not self.hierarchy.refresh():
            return False
        self.screen(self.rises.data(), self.rises.size(), True)
        self.screen(self.falls.data(), self.falls.size(), True)
        self.rises.clear()
        self.falls.clear()
        self.is_swamped = False
        return True

    def find_suspects(self, is_narrowed: Flag) -> None:
        """The pairs not yet stale. If narrowed, only those that the last refresh could reach."""
        self.suspects.clear()
        pair: Index
        for pair in range(self.pairs.size()):
            source: Index = self.pairs.sources[pair]
            if source == NONE or self.is_stale[pair]:
                continue
            target: Index = self.pairs.targets[pair]
            if not is_narrowed or self.hierarchy.revision.may_have_changed(source, target):
                self.suspects.push_back(pair)
        self.counters.spend(self.pairs.size() >> 2)

    def screen(self, changes: EdgeArray, count: Count, is_narrowed: Flag) -> None:
        """Make stale each pair to which one of the changes matters, or all if that is cheaper."""
        if count == 0 and not self.is_swamped:
            return
        self.find_suspects(is_narrowed)
        if self.suspects.empty():
            return
        pair: Index
        if self.is_swamped or not self.sweeps_pay(count):
            for pair in self.suspects:
                self.spoil(pair)
            return
        index: Count
        for index in range(count):
            tail: Index = changes[index].tail
            head: Index = changes[index].head
            if max(tail, head) < self.hierarchy.shortcuts.size:
                self.spoil_through(tail, head, changes[index].weight)
                if not self.graph.directed:
                    self.spoil_through(head, tail, changes[index].weight)

    def sweeps_pay(self, changes: Count) -> Flag:
        """If so, the sweeps are left with the suspects' ends."""
        sweeps: Count = self.sweep_toll * changes * (1 if self.graph.directed else 2)
        if 2 * sweeps >= self.suspects.size():
            return False
        inward: Sweep = self.hierarchy.inward
        outward: Sweep = self.hierarchy.outward
        inward.clear()
        outward.clear()
        pair: Index
        for pair in self.suspects:
            inward.add(self.pairs.sources[pair])
            outward.add(self.pairs.targets[pair])
        singly: Count = self.suspects.size() * self.hierarchy.query_cost()
        grouped: Count = min(inward.end_count * outward.cost(), outward.end_count * inward.cost())
        each: Count = inward.cost() + outward.cost() + (self.suspects.size() >> 2)
        return sweeps * each < min(singly, grouped)

    def spoil_through(self, tail: Index, head: Index, weight: Weight) -> None:
        inward: Sweep = self.hierarchy.inward
        outward: Sweep = self.hierarchy.outward
        inward.run(tail)
        outward.run(head)
        pair: Index
        for pair in self.suspects:
            before: Weight = inward.distance(self.pairs.sources[pair])
            rest: Weight = plus(before, outward.distance(self.pairs.targets[pair]))
            if is_finite(rest):
                if not self.pairs.reached[pair] or rest + weight <= self.pairs.distances[pair]:
                    self.spoil(pair)
        self.counters.spend(self.suspects.size() >> 2)

    def update_pair(self, pair: Index) -> None:
        if pair < self.is_stale.size() and self.is_stale[pair]:
            self.settle(pair, self.distance(pair))

    def update_all(self) -> None:
        if self.stale.size() > 2 * self.sweep_toll:
            sources: IndexArray = self.pairs.sources.data()
            targets: IndexArray = self.pairs.targets.data()
            self.answer_groups(self.hierarchy.outward, sources, targets)
            self.answer_groups(self.hierarchy.inward, targets, sources)
        pair: Index
        for pair in self.stale:
            self.update_pair(pair)
            self.is_listed[pair] = False
        self.stale.clear()

    def answer_groups(self, sweep: Sweep, shared: IndexArray, others: IndexArray) -> None:
        """One sweep answers the stale pairs that share an end, if they are more than two."""
        self.firsts.resize(self.graph.node_slots(), NONE)
        self.nexts.resize(self.pairs.size())
        pair: Index
        for pair in self.stale:
            if self.is_stale[pair]:
                self.nexts[pair] = self.firsts[shared[pair]]
                self.firsts[shared[pair]] = pair
        for pair in self.stale:
            if not self.is_stale[pair]:
                continue
            member: Index = self.firsts[shared[pair]]
            self.firsts[shared[pair]] = NONE
            self.group.clear()
            while member != NONE:
                self.group.push_back(member)
                member = self.nexts[member]
            if self.group.size() > 2 * self.sweep_toll:
                sweep.clear()
                for member in self.group:
                    sweep.add(others[member])
                sweep.run(shared[pair])
                for member in self.group:
                    self.settle(member, sweep.distance(others[member]))
        self.counters.spend(self.stale.size())

    def settle(self, pair: Index, distance: Weight) -> None:
        self.is_stale[pair] = False
        is_reached: Flag = is_finite(distance)
        self.pairs.reached[pair] = is_reached
        self.pairs.distances[pair] = distance if is_reached else 0
        self.announce(pair)

    def distance(self, pair: Index) -> Weight:
        source: Index = self.pairs.sources[pair]
        target: Index = self.pairs.targets[pair]
        return self.hierarchy.meeting.distance(source, target, not self.pricing.view.priced)

    def path(self, pair: Index) -> list[int]:
        self.distance(pair)
        return self.hierarchy.unpacker.path(self.hierarchy.meeting)
