"""The structure of t:batch-deletion: the levels of one snapshot, and a set D to leave out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.records import EdgeRef
    from ...base.scalars import NONE, Count, Flag, Index, Weight, ref
    from ...base.vectors import FlagVector, IndexVector
    from ...graph.graph import Graph
    from ...search.view import View
    from .level import Level
    from .paths import HopLevel, TreeLevel
    from .query import Query
    from .snapshot import Snapshot


class Deletion:
    """`start` it, `advance` it to the end, then `remove` nodes and `solve`."""

    def __init__(self, counters: Counters, plan: Any) -> None:
        self.counters = counters
        self.plan = plan
        self.levels: list[Level] = []
        # D, in the numbers of the graph that the snapshot was taken of.
        self.removed = IndexVector()
        self.is_removed = FlagVector()
        # How many levels the last `solve` used, and whether it looked for long paths.
        self.depth = 0
        self.has_long_paths = False

    def start(self, snapshot: Snapshot, hop_limits: Sequence[int]) -> None:
        self.snapshot = snapshot
        self.query = Query(snapshot, self.counters)
        self.clear()
        del self.levels[len(hop_limits) :]
        while len(self.levels) < len(hop_limits):
            kind: Any = TreeLevel if self.plan.is_unweighted else HopLevel
            self.levels.append(kind(self.counters))
        level: Level
        for level, hops in zip(self.levels, hop_limits, strict=True):
            sample = self.plan.sample(snapshot.nodes.size(), hops, snapshot.pairs.size())
            level.start(snapshot, hops, sample)

    def advance(self, step: Count, steps: Count) -> None:
        level: Level
        for level in self.levels:
            level.advance(step, steps)

    def remove(self, node: Index) -> None:
        if node >= self.is_removed.size():
            self.is_removed.resize(node + 1, False)
        if not self.is_removed[node]:
            self.is_removed[node] = True
            self.removed.push_back(node)

    def clear(self) -> None:
        self.removed.clear()
        self.is_removed.clear()

    def solve(self, prices: View, depth: Index, has_long_paths: Flag) -> None:
        """l:split, with the first `depth` levels. The answers are left in the snapshot's pairs."""
        self.depth = depth
        self.has_long_paths = has_long_paths
        self.query.pose(self.removed, prices)
        level: Level
        for level in self.levels[:depth]:
            self.query.offer_short_paths(level)
        if has_long_paths:
            self.query.offer_long_paths(self.levels[depth - 1])

    def rescale(self, factor: Weight) -> None:
        self.snapshot.graph.rescale(factor)
        self.snapshot.pairs.rescale(factor)
        self.query.view.rescale(factor)
        level: Level
        for level in self.levels:
            level.rescale(factor)
        self.count_pass()

    def shrink(self, divisor: Weight, largest: Weight) -> None:
        """Only what avoids D is sure to be divisible. No answer uses the rest, so it becomes 0.

        The caller divides the answers, and gives the query new prices.
        """
        snapshot: Snapshot = self.snapshot
        level: Level
        index: Index
        for level in self.levels:
            for index in self.removed:
                if snapshot.place(index) != NONE:
                    level.destroy(snapshot.place(index))
            level.shrink(divisor, largest)
        for index in range(snapshot.graph.edge_slots()):
            record: EdgeRef = ref(snapshot.graph.edges[index])
            if self.holds(snapshot.nodes[record.tail]) or self.holds(snapshot.nodes[record.head]):
                record.weight = 0
            record.weight //= divisor
        snapshot.graph.largest = largest
        self.query.view.prices.clear()
        self.count_pass()

    def holds(self, node: Index) -> Flag:
        """Whether the node is in D."""
        return node < self.is_removed.size() and self.is_removed[node]

    def count_pass(self) -> None:
        graph: Graph = self.snapshot.graph
        self.counters.work += graph.edge_slots() + graph.node_slots() + self.snapshot.pairs.size()

    def state(self) -> dict[str, Any]:
        """The last `solve`, with each level's estimates worked out again on their own."""
        answers = self.snapshot.pairs.distance_list()
        levels = []
        level: Level
        for level in self.levels[: self.depth]:
            self.snapshot.pairs.forget()
            self.query.offer_short_paths(level)
            levels.append({**level.state(), "estimates": self.snapshot.pairs.distance_list()})
        for pair, distance in enumerate(answers):
            self.snapshot.pairs.reached[pair] = distance is not None
            self.snapshot.pairs.distances[pair] = 0 if distance is None else distance
        return {
            "pairs": self.snapshot.pairs.end_list(),
            "removed": [node for node in self.query.removed],
            "levels": levels,
            "has_long_paths": self.has_long_paths,
            "answers": answers,
        }
