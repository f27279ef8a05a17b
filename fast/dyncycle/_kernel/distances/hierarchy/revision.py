"""Partial customisation: compute again only the shortcuts that changed edges put in doubt.

Rows are taken from the lowest up. A changed shortcut puts in doubt the top of each triangle that it
is a side of, if that triangle gave the top its length, or now beats it.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.heap import Heap
    from ...base.records import ArcArray, EdgeArray
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import FlagVector, IndexVector, WeightArray
    from ...graph.graph import Adjacency, Graph
    from .lengths import NO_PATH, is_finite, lesser, plain, plus
    from .metric import Metric
    from .shortcuts import Shortcuts


class Revision:
    def __init__(self, metric: Metric, thrift: Count) -> None:
        """Single shortcuts are thought `thrift` times as dear as their share of a whole row."""
        self.graph: Graph = metric.graph
        self.counters: Counters = metric.counters
        self.metric = metric
        self.shortcuts: Shortcuts = metric.shortcuts
        self.thrift = thrift
        # Whether everything is in doubt. If not, `queue` has the rows with `doubts`.
        self.is_total = True
        self.queue = Heap()
        # By rank: how many shortcuts are doubtful. More than the row has means all.
        self.doubts = IndexVector()
        self.is_doubtful = FlagVector()
        self.changed = IndexVector()
        # The ranks whose climbs, up or down, meet a length that the last run changed.
        self.first_source = self.first_target = 0
        self.last_source = self.last_target = NONE

    def touch(self, edge: Index) -> None:
        """An edge that has its seat has come, gone or been reweighted."""
        if not self.is_total and self.shortcuts.seats[edge] != NONE:
            tail: Index = self.shortcuts.ranks[self.graph.edges[edge].tail]
            head: Index = self.shortcuts.ranks[self.graph.edges[edge].head]
            self.doubt(min(tail, head), self.shortcuts.seats[edge] >> 1)
            self.is_total = self.queue.entries.size() > (self.shortcuts.size >> 4) + 8

    def doubt(self, rank: Index, shortcut: Index) -> None:
        if not self.is_doubtful[shortcut]:
            self.is_doubtful[shortcut] = True
            if self.doubts[rank] == 0:
                self.queue.push(rank, rank, 0)
            self.doubts[rank] += 1

    def doubt_row(self, rank: Index) -> None:
        if self.doubts[rank] == 0:
            self.queue.push(rank, rank, 0)
        self.doubts[rank] = self.shortcuts.height

    def run(self) -> None:
        size: Index = self.shortcuts.size
        self.first_source = self.first_target = 0 if self.is_total else size
        self.last_source = self.last_target = size if self.is_total else NONE
        if self.is_total:
            self.metric.customise()
            self.queue.entries.clear()
            self.doubts.assign(size, 0)
            self.is_doubtful.assign(self.shortcuts.heads.size(), False)
            self.is_total = False
        shortcut: Index
        while not self.queue.entries.empty():
            rank: Index = self.queue.entries[0].item
            self.queue.pop()
            self.compute(rank)
            self.find_changes(rank)
            self.spread(rank)
            for shortcut in self.changed:
                depth: Index = self.shortcuts.head_depths[shortcut]
                self.metric.ups[shortcut] = self.metric.leaving[depth]
                self.metric.downs[shortcut] = self.metric.entering[depth]

    def compute(self, rank: Index) -> None:
        """Put the row's new lengths into the metric's `leaving` and `entering`."""
        shortcuts: Shortcuts = self.shortcuts
        metric: Metric = self.metric
        start: Index = shortcuts.rows[rank]
        end: Index = shortcuts.rows[rank + 1]
        shortcut: Index
        for shortcut in range(start, end):
            depth: Index = shortcuts.head_depths[shortcut]
            metric.leaving[depth] = metric.entering[depth] = NO_PATH
        self.take_edges(self.graph.outgoing, rank, metric.leaving.data())
        self.take_edges(self.graph.incoming, rank, metric.entering.data())
        column: Count = shortcuts.columns[rank + 1] - shortcuts.columns[rank]
        work: Count = self.thrift * self.doubts[rank] * column
        if self.doubts[rank] > end - start or work > shortcuts.row_triangles[rank]:
            metric.take_triangles(rank)
            work = shortcuts.row_triangles[rank] + column
        else:
            for shortcut in range(start, end):
                if self.is_doubtful[shortcut]:
                    self.take_triangles(rank, shortcuts.heads[shortcut])
                else:
                    metric.leaving[shortcuts.head_depths[shortcut]] = metric.ups[shortcut]
                    metric.entering[shortcuts.head_depths[shortcut]] = metric.downs[shortcut]
        self.doubts[rank] = 0
        self.counters.spend(8 + ((work + end - start) >> 2))

    def take_edges(self, side: Adjacency, rank: Index, lengths: WeightArray) -> None:
        arcs: ArcArray = side.arcs.data()
        edges: EdgeArray = self.graph.edges.data()
        node: Index = self.shortcuts.nodes[rank]
        start: Count = side.spans[node].start
        position: Count
        for position in range(start, start + side.spans[node].size):
            other: Index = self.shortcuts.ranks[arcs[position].other]
            if other > rank:
                depth: Index = self.shortcuts.depths[other]
                lengths[depth] = lesser(lengths[depth], edges[arcs[position].edge].weight)
        self.counters.work += side.spans[node].size >> 2

    def take_triangles(self, rank: Index, head: Index) -> None:
        """Those of one shortcut. Their lowest nodes are in the columns of both its ends."""
        shortcuts: Shortcuts = self.shortcuts
        metric: Metric = self.metric
        lowers: ArcArray = shortcuts.lowers.data()
        depth: Index = shortcuts.depths[head]
        far: Index = shortcuts.find_in_column(head, shortcuts.lowest[rank])
        near: Index
        for near in range(shortcuts.columns[rank], shortcuts.columns[rank + 1]):
            # The head's column has `rank` itself, which ends this loop at the latest.
            while lowers[far].other < lowers[near].other:
                far += 1
            if lowers[far].other == lowers[near].other:
                up: Weight = plus(metric.downs[lowers[near].edge], metric.ups[lowers[far].edge])
                down: Weight = plus(metric.downs[lowers[far].edge], metric.ups[lowers[near].edge])
                metric.leaving[depth] = lesser(metric.leaving[depth], up)
                metric.entering[depth] = lesser(metric.entering[depth], down)

    def find_changes(self, rank: Index) -> None:
        shortcuts: Shortcuts = self.shortcuts
        metric: Metric = self.metric
        self.changed.clear()
        shortcut: Index
        for shortcut in range(shortcuts.rows[rank], shortcuts.rows[rank + 1]):
            self.is_doubtful[shortcut] = False
            depth: Index = shortcuts.head_depths[shortcut]
            metric.leaving[depth] = plain(metric.leaving[depth])
            metric.entering[depth] = plain(metric.entering[depth])
            has_new_up: Flag = metric.leaving[depth] != metric.ups[shortcut]
            has_new_down: Flag = metric.entering[depth] != metric.downs[shortcut]
            if has_new_up:
                self.first_source = min(self.first_source, shortcuts.lowest[rank])
                self.last_source = rank
            if has_new_down:
                self.first_target = min(self.first_target, shortcuts.lowest[rank])
                self.last_target = rank
            if has_new_up or has_new_down:
                self.changed.push_back(shortcut)

    def spread(self, rank: Index) -> None:
        start: Index = self.shortcuts.rows[rank]
        end: Index = self.shortcuts.rows[rank + 1]
        shortcut: Index
        other: Index
        if self.thrift * self.changed.size() > end - start + 8 * self.thrift:
            for other in range(start, min(self.changed.back() + 1, end - 1)):
                self.doubt_row(self.shortcuts.heads[other])
            return
        for shortcut in self.changed:
            for other in range(start, end):
                if other != shortcut:
                    self.test_triangle(min(shortcut, other), max(shortcut, other))
        self.counters.spend(self.changed.size() * (end - start))

    def test_triangle(self, near: Index, far: Index) -> None:
        """Two shortcuts of the row just computed, whose old lengths are still stored."""
        shortcuts: Shortcuts = self.shortcuts
        metric: Metric = self.metric
        low: Index = shortcuts.heads[near]
        if self.doubts[low] >= shortcuts.height:
            return
        # The row of `low` has all heads between these two, so the top cannot come sooner.
        top: Index = shortcuts.find_from(
            shortcuts.rows[low] + far - near - 1, low, shortcuts.heads[far]
        )
        if self.is_doubtful[top]:
            return
        first: Index = shortcuts.head_depths[near]
        second: Index = shortcuts.head_depths[far]
        old: Weight = plus(metric.downs[near], metric.ups[far])
        if self.upsets(metric.ups[top], old, plus(metric.entering[first], metric.leaving[second])):
            self.doubt(low, top)
            return
        old = plus(metric.downs[far], metric.ups[near])
        if self.upsets(
            metric.downs[top], old, plus(metric.entering[second], metric.leaving[first])
        ):
            self.doubt(low, top)

    def upsets(self, length: Weight, old: Weight, new: Weight) -> Flag:
        """Whether a triangle's going from old to new may change the length of its top."""
        if new < length:
            return is_finite(new)
        return old == length and length < new and is_finite(length)

    def may_have_changed(self, source: Index, target: Index) -> Flag:
        """False only if the last run left the distance between these nodes as it was."""
        if self.first_source <= self.shortcuts.ranks[source] <= self.last_source:
            return True
        return self.first_target <= self.shortcuts.ranks[target] <= self.last_target
