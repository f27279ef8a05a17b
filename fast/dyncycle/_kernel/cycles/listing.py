"""Cycles in order of weight, found as they are asked for."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.heap import Heap
    from ..base.scalars import NONE, Flag, Index, Weight
    from ..base.vectors import IndexVector
    from ..graph.graph import Graph


class Listing:
    """Merges the cycles of many owners. Each cycle not yet listed lies in one of two heaps:

    waiting: (bound, owner, effort), for cycles that have not been searched for.
    ready: (weight, place in `parcels`), for a cycle whose weight is known.
    """

    def __init__(self, graph: Graph, counters: Counters, below: Any) -> None:
        """`below` is a weight, or None for ∞."""
        self.graph = graph
        self.counters = counters
        self.is_bounded = below is not None
        self.below = 0 if below is None else below
        # A node that every cycle must pass, and at which it is shown to start, or NONE.
        self.anchor = NONE
        self.waiting = Heap()
        self.ready = Heap()
        self.parcels: list[Any] = []
        self.free = IndexVector()
        # The cycle that `advance` has reached.
        self.start = NONE
        self.edges: tuple[int, ...] = ()
        self.weight = 0

    def admits(self, weight: Weight) -> Flag:
        return not self.is_bounded or weight < self.below

    def hold(self, weight: Weight, parcel: tuple[Any, ...]) -> None:
        if self.free.empty():
            self.free.push_back(len(self.parcels))
            self.parcels.append(None)
        self.parcels[self.free.back()] = parcel
        self.ready.push(weight, self.free.back(), 0)
        self.free.pop_back()

    def advance(self) -> Flag:
        """Move to the next cycle, or return False."""
        while True:
            self.catch_up()
            while not self.waiting.entries.empty():
                bound: Weight = self.waiting.entries[0].key
                if not self.ready.entries.empty() and self.ready.entries[0].key <= bound:
                    break
                if not self.admits(bound):
                    break
                owner: Index = self.waiting.entries[0].item
                effort: Index = self.waiting.entries[0].tag
                self.waiting.pop()
                self.open(owner, bound, effort)
            if self.ready.entries.empty() or not self.admits(self.ready.entries[0].key):
                return False
            self.weight = self.ready.entries[0].key
            place: Index = self.ready.entries[0].item
            self.ready.pop()
            self.unpack(self.parcels[place])
            self.parcels[place] = None
            self.free.push_back(place)
            self.counters.spend(len(self.edges))
            if self.anchor == NONE or self.passes_anchor():
                return True

    def passes_anchor(self) -> Flag:
        """If so, the cycle is turned to start there."""
        node: Index = self.start
        index: Index
        for index in range(len(self.edges)):
            if node == self.anchor:
                self.start = node
                self.edges = self.edges[index:] + self.edges[:index]
                return True
            node = self.graph.opposite(self.edges[index], node)
        return False

    def catch_up(self) -> None:
        """Do the work that was put off until another cycle was asked for."""

    def open(self, owner: Index, bound: Weight, effort: Index) -> None:
        """Search an owner that has left `waiting`, and put what remains of it back."""
        raise NotImplementedError

    def unpack(self, parcel: tuple[Any, ...]) -> None:
        """Set `start` and `edges`."""
        raise NotImplementedError
