"""One level of t:batch-deletion: paths of at most h hops from and to an ordered set of centres.

The paths of centre j avoid all earlier centres. Row 2j holds those that leave it, row 2j + 1 those
that lead to it, and the path between the centre and node v has the number row · n + v.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import gcd
from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.heap import Heap
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import CountVector, FlagVector, IndexVector, WeightVector
    from ...graph.graph import Adjacency
    from .snapshot import Snapshot


class Level:
    """Subclasses find and store the paths. A level is reused, so no update frees its tables."""

    def __init__(self, counters: Counters) -> None:
        self.counters = counters
        self.heap = Heap()
        self.sample = IndexVector()
        self.centres = IndexVector()
        self.picked = FlagVector()
        # By node: the paper's α, and what a path that ends there adds to α along its way.
        self.congestion = CountVector()
        self.tolls = CountVector()
        # By path. `destroyed` is set only during a query, for the paths in `casualties`.
        self.lengths = WeightVector()
        self.stored = FlagVector()
        self.destroyed = FlagVector()
        self.casualties = CountVector()
        # By row, the changes of scale since it was stored. Its divisor divides all its lengths.
        self.factors = WeightVector()
        self.divisors = WeightVector()
        # A bound on the size of the `lengths` that were stored before the last `shrink`.
        self.longest = 0
        # The sorted array S of pair l is ranking[starts[l] : starts[l + 1]], as values of j.
        self.ranking = IndexVector()
        self.starts = CountVector()

    def start(self, snapshot: Snapshot, hops: Index, sample: Sequence[int]) -> None:
        """Forget everything, and get ready for `advance`."""
        self.snapshot = snapshot
        self.hops = hops
        self.size = snapshot.graph.node_slots()
        self.sample.clear()
        node: Index
        for node in sample:
            self.sample.push_back(node)
        self.cursor = 0
        self.progress = 0
        self.most_centres = min(self.size, 2 * self.sample.size())
        self.logarithm = 1
        while self.size >> self.logarithm:
            self.logarithm += 1
        self.picked.assign(self.size, False)
        self.congestion.assign(self.size, 0)
        self.tolls.clear()
        for node in range(self.size):
            degree: Count = snapshot.graph.degree(node) + snapshot.demands.degree(node)
            self.tolls.push_back(degree + self.logarithm)
        self.counters.spend(self.size)
        self.clear_tables()

    def clear_tables(self) -> None:
        """Room is reserved, since a vector that grows would copy itself within one update."""
        self.centres.clear()
        self.factors.clear()
        self.divisors.clear()
        self.lengths.clear()
        self.stored.clear()
        self.destroyed.clear()
        self.ranking.clear()
        self.starts.assign(1, 0)
        self.lengths.reserve(2 * self.most_centres * self.size)
        self.stored.reserve(2 * self.most_centres * self.size)
        self.destroyed.reserve(2 * self.most_centres * self.size)
        self.ranking.reserve(self.most_centres * self.snapshot.pairs.size())

    def row_cost(self) -> Count:
        """A bound on the work of `fill_row`, up to a constant."""
        raise NotImplementedError

    def fill_row(self, row: Count, side: Adjacency) -> None:
        """Store the paths of the newest centre along one side, and add their congestion."""
        raise NotImplementedError

    def destroy(self, node: Index) -> None:
        """Call `strike` for every path that contains the node."""
        raise NotImplementedError

    def members(self) -> dict[int, list[int]]:
        """The nodes on each stored path, for the checkers."""
        raise NotImplementedError

    def advance(self, step: Count, steps: Count) -> None:
        """Bring the preprocessing to the share step / steps of a bound on its work."""
        pair_count: Count = self.snapshot.pairs.size()
        centre_cost: Count = 2 * self.row_cost() + 1
        pair_cost: Count = self.most_centres * self.logarithm + 1
        total: Count = self.most_centres * centre_cost + pair_count * pair_cost
        while self.progress * steps < total * step:
            centre: Index = self.choose_centre()
            if centre != NONE:
                self.add_centre(centre)
                self.progress += centre_cost
            elif self.starts.size() <= pair_count:
                self.rank_centres(self.starts.size() - 1)
                self.progress += pair_cost
            else:
                break

    def choose_centre(self) -> Index:
        """A sampled node and the most congested of all nodes, strictly in turn.

        The paper leaves sampled nodes out of the second choice. A sampled hub can then come last,
        and l:congestion fails.
        """
        while self.cursor < self.sample.size() and self.picked[self.sample[self.cursor]]:
            self.cursor += 1
        if self.cursor == self.sample.size():
            return NONE
        best: Index = self.sample[self.cursor]
        if self.centres.size() & 1:
            node: Index
            for node in range(self.size):
                if not self.picked[node] and self.congestion[node] > self.congestion[best]:
                    best = node
            self.counters.spend(self.size)
        return best

    def add_centre(self, centre: Index) -> None:
        row: Count = 2 * self.centres.size()
        self.centres.push_back(centre)
        self.picked[centre] = True
        self.factors.resize(row + 2, 1)
        self.divisors.resize(row + 2, 1)
        self.lengths.resize((row + 2) * self.size)
        self.stored.resize((row + 2) * self.size, False)
        self.destroyed.resize((row + 2) * self.size, False)
        self.counters.searches += 2
        self.counters.spend(2 * self.size)
        self.fill_row(row, self.snapshot.graph.outgoing)
        self.fill_row(row + 1, self.snapshot.graph.incoming)

    def rank_centres(self, pair: Index) -> None:
        index: Index
        for index in range(self.centres.size()):
            if self.joins(index, pair):
                self.heap.push(self.length_through(index, pair), index, 0)
        self.counters.spend(self.centres.size() + 2 * self.heap.entries.size())
        while not self.heap.entries.empty():
            self.ranking.push_back(self.heap.entries[0].item)
            self.heap.pop()
        self.starts.push_back(self.ranking.size())

    def is_intact(self, row: Count, node: Index) -> Flag:
        return self.stored[row * self.size + node] and not self.destroyed[row * self.size + node]

    def length(self, row: Count, node: Index) -> Weight:
        length: Weight = self.lengths[row * self.size + node]
        if self.divisors[row] != 1:
            length //= self.divisors[row]
        return length * self.factors[row]

    def joins(self, index: Index, pair: Index) -> Flag:
        """Whether intact paths lead from the pair's source to the centre, and on to its target."""
        if not self.is_intact(2 * index + 1, self.snapshot.pairs.sources[pair]):
            return False
        return self.is_intact(2 * index, self.snapshot.pairs.targets[pair])

    def length_through(self, index: Index, pair: Index) -> Weight:
        inward: Weight = self.length(2 * index + 1, self.snapshot.pairs.sources[pair])
        return inward + self.length(2 * index, self.snapshot.pairs.targets[pair])

    def strike(self, path: Count) -> None:
        if not self.destroyed[path]:
            self.destroyed[path] = True
            self.casualties.push_back(path)

    def revive(self) -> None:
        path: Count
        for path in self.casualties:
            self.destroyed[path] = False
        self.casualties.clear()

    def rescale(self, factor: Weight) -> None:
        row: Count
        for row in range(self.factors.size()):
            self.factors[row] *= factor
        self.counters.work += self.factors.size()

    def shrink(self, divisor: Weight, largest: Weight) -> None:
        """Give the destroyed paths the length 0, and divide the others, in O(1) for each row."""
        index: Count
        for index in self.casualties:
            self.lengths[index] = 0
        self.revive()
        self.longest = max(self.longest, self.snapshot.graph.largest * self.hops)
        for index in range(self.factors.size()):
            common: Weight = gcd(self.factors[index], divisor)
            factor: Weight = self.factors[index] // common
            rest: Weight = divisor // common
            # Only a row with no length but 0 can pass these bounds, and it might overflow.
            if factor > largest * self.hops or self.divisors[index] > self.longest // rest:
                self.factors[index] = 0
            else:
                self.factors[index] = factor
                self.divisors[index] *= rest
        self.counters.work += self.factors.size()

    def state(self) -> dict[str, Any]:
        paths: list[dict[int, list[int]]] = [{} for _ in range(self.factors.size())]
        for path, nodes in self.members().items():
            paths[path // self.size][path % self.size] = nodes
        return {
            "hops": self.hops,
            "sample": [node for node in self.sample],
            "centres": [node for node in self.centres],
            "congestion": [amount for amount in self.congestion],
            "paths": paths,
        }
