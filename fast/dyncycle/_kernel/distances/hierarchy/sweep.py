"""The distances between one node and many: a climb, then a pass down over their ancestors."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.scalars import Count, Flag, Index, Weight
    from ...base.vectors import FlagVector, IndexArray, IndexVector, WeightArray, WeightVector
    from .climb import Climb
    from .lengths import NO_PATH, lesser, plus
    from .metric import Metric
    from .shortcuts import Shortcuts


class Sweep:
    """From one node to the ends that were added, or if not `forward`, from them to it."""

    def __init__(self, metric: Metric, forward: Flag) -> None:
        self.metric = metric
        self.shortcuts: Shortcuts = metric.shortcuts
        self.climb = Climb(metric, forward)
        # The ranks of the ends and their ancestors, each after its parent.
        self.chosen = IndexVector()
        self.trail = IndexVector()
        self.is_chosen = FlagVector()
        self.is_end = FlagVector()
        self.labels = WeightVector()
        self.entries = 0
        self.end_count = 0

    def clear(self) -> None:
        """Call before the first `add`, too."""
        self.is_chosen.resize(self.shortcuts.size, False)
        self.is_end.resize(self.shortcuts.size, False)
        self.labels.resize(self.shortcuts.size)
        rank: Index
        for rank in self.chosen:
            self.is_chosen[rank] = self.is_end[rank] = False
        self.shortcuts.counters.spend(self.chosen.size() >> 2)
        self.chosen.clear()
        self.entries = 0
        self.end_count = 0

    def add(self, node: Index) -> None:
        rank: Index = self.shortcuts.ranks[node]
        self.end_count += not self.is_end[rank]
        self.is_end[rank] = True
        while rank != self.shortcuts.size and not self.is_chosen[rank]:
            self.is_chosen[rank] = True
            self.trail.push_back(rank)
            self.entries += self.shortcuts.rows[rank + 1] - self.shortcuts.rows[rank] + 4
            rank = self.shortcuts.parents[rank]
        while not self.trail.empty():
            self.chosen.push_back(self.trail.back())
            self.trail.pop_back()

    def cost(self) -> Count:
        """Of one `run`."""
        return 1 + ((self.shortcuts.climb_entries + self.entries) >> 3)

    def run(self, node: Index) -> None:
        shortcuts: Shortcuts = self.shortcuts
        origin: Index = shortcuts.ranks[node]
        self.climb.run(origin)
        labels: WeightArray = self.labels.data()
        heads: IndexArray = shortcuts.heads.data()
        forward: Flag = self.climb.forward
        lengths: WeightArray = self.metric.downs.data() if forward else self.metric.ups.data()
        rank: Index
        shortcut: Count
        for rank in self.chosen:
            best: Weight = NO_PATH
            if shortcuts.lowest[rank] <= origin <= rank:
                best = self.climb.label(rank)
            for shortcut in range(shortcuts.rows[rank], shortcuts.rows[rank + 1]):
                best = lesser(best, plus(labels[heads[shortcut]], lengths[shortcut]))
            labels[rank] = best
        shortcuts.counters.spend(self.cost())

    def distance(self, node: Index) -> Weight:
        """For one of the ends."""
        return self.labels[self.shortcuts.ranks[node]]
