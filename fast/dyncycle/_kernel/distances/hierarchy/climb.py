"""Distances along the elimination tree, with no heap.

Some shortest path takes shortcuts up to its highest node and then down. That node is an ancestor of
both ends, as is every node on the way up of the one, and on the way down of the other.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import IndexArray, WeightArray, WeightVector
    from .lengths import NO_PATH, is_finite, lesser, plus
    from .metric import Metric
    from .shortcuts import Shortcuts


class Climb:
    """The shortest ways up from `origin` to its ancestors, or if not `forward`, down to it."""

    def __init__(self, metric: Metric, forward: Flag) -> None:
        self.metric = metric
        self.shortcuts: Shortcuts = metric.shortcuts
        self.forward = forward
        # By depth, so that they fit the processor's first cache.
        self.labels = WeightVector()
        self.labels.resize(self.shortcuts.height)
        self.origin = NONE
        self.entries = 0

    def start(self, rank: Index) -> None:
        labels: WeightArray = self.labels.data()
        depth: Index
        for depth in range(self.shortcuts.depths[rank]):
            labels[depth] = NO_PATH
        labels[self.shortcuts.depths[rank]] = 0
        self.origin = rank
        self.entries = self.shortcuts.depths[rank]

    def label(self, rank: Index) -> Weight:
        return self.labels[self.shortcuts.depths[rank]]

    def length(self, shortcut: Index) -> Weight:
        return self.metric.ups[shortcut] if self.forward else self.metric.downs[shortcut]

    def relax(self, rank: Index) -> None:
        label: Weight = self.label(rank)
        if not is_finite(label):
            return
        labels: WeightArray = self.labels.data()
        depths: IndexArray = self.shortcuts.head_depths.data()
        lengths: WeightArray = self.metric.ups.data() if self.forward else self.metric.downs.data()
        start: Count = self.shortcuts.rows[rank]
        end: Count = self.shortcuts.rows[rank + 1]
        shortcut: Count
        for shortcut in range(start, end):
            depth: Index = depths[shortcut]
            labels[depth] = lesser(labels[depth], plus(label, lengths[shortcut]))
        self.entries += end - start

    def run(self, rank: Index) -> None:
        self.start(rank)
        while rank != self.shortcuts.size:
            self.relax(rank)
            rank = self.shortcuts.parents[rank]

    def previous(self, rank: Index) -> Index:
        """The lowest node from which a shortcut gives this reached ancestor its label."""
        lower: Index = self.origin
        while lower < rank:
            shortcut: Index = self.shortcuts.find(lower, rank)
            if shortcut != NONE:
                if plus(self.label(lower), self.length(shortcut)) == self.label(rank):
                    break
            lower = self.shortcuts.parents[lower]
        return lower


class Meeting:
    """A climb from each end. `top` is the lowest rank at which a shortest path can turn."""

    def __init__(self, metric: Metric) -> None:
        self.shortcuts: Shortcuts = metric.shortcuts
        self.forward = Climb(metric, True)
        self.backward = Climb(metric, False)
        self.top = NONE

    def distance(self, source: Index, target: Index, is_nonnegative: Flag) -> Weight:
        """Between two nodes. Where no weight is negative, labels past the best lead nowhere."""
        forward: Climb = self.forward
        backward: Climb = self.backward
        parents: IndexArray = self.shortcuts.parents.data()
        rank: Index = self.shortcuts.ranks[source]
        other: Index = self.shortcuts.ranks[target]
        forward.start(rank)
        backward.start(other)
        while rank != other:
            if rank < other:
                forward.relax(rank)
                rank = parents[rank]
            else:
                backward.relax(other)
                other = parents[other]
        best: Weight = NO_PATH
        while rank != self.shortcuts.size:
            through: Weight = plus(forward.label(rank), backward.label(rank))
            if through < best:
                best = through
                self.top = rank
            if not is_nonnegative or forward.label(rank) < best:
                forward.relax(rank)
            if not is_nonnegative or backward.label(rank) < best:
                backward.relax(rank)
            rank = parents[rank]
        self.shortcuts.counters.spend(1 + ((forward.entries + backward.entries) >> 3))
        return best
