"""Numbered source–target pairs, and the best distance found for each."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.scalars import NONE, Flag, Index, Weight
    from ..base.vectors import FlagVector, IndexVector, WeightVector


class Pairs:
    """A number that is not in use has NONE for both ends."""

    def __init__(self) -> None:
        self.sources = IndexVector()
        self.targets = IndexVector()
        self.reached = FlagVector()
        self.distances = WeightVector()

    def size(self) -> Index:
        return self.sources.size()

    def put(self, pair: Index, source: Index, target: Index) -> None:
        if pair >= self.size():
            self.sources.resize(pair + 1, NONE)
            self.targets.resize(pair + 1, NONE)
            self.reached.resize(pair + 1, False)
            self.distances.resize(pair + 1)
        self.sources[pair] = source
        self.targets[pair] = target
        self.reached[pair] = False

    def forget(self) -> None:
        """Keep only the paths of no edges."""
        pair: Index
        for pair in range(self.size()):
            is_trivial: Flag = self.sources[pair] == self.targets[pair]
            self.reached[pair] = is_trivial and self.sources[pair] != NONE
            self.distances[pair] = 0

    def offer(self, pair: Index, distance: Weight) -> None:
        if not self.reached[pair] or distance < self.distances[pair]:
            self.reached[pair] = True
            self.distances[pair] = distance

    def rescale(self, factor: Weight) -> None:
        pair: Index
        for pair in range(self.size()):
            if self.reached[pair]:
                self.distances[pair] *= factor

    def distance(self, pair: Index) -> int | None:
        if self.reached[pair]:
            return self.distances[pair]
        return None

    def end_list(self) -> list[tuple[int, int]]:
        return [(self.sources[pair], self.targets[pair]) for pair in range(self.size())]

    def distance_list(self) -> list[int | None]:
        return [self.distance(pair) for pair in range(self.size())]
