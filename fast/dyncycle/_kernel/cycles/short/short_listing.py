"""The cycles of at most k edges, in order: each owner gives its lightest in growing batches."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.heap import Heap
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ..listing import Listing
    from .engine import ShortCycles
    from .path_search import PathSearch


class ShortListing(Listing):
    """An owner's effort is the size of its next batch. Its cycles below its bound have been held,
    and so have its `ties`, which weigh just that much."""

    def __init__(self, engine: ShortCycles, below: Any, root: Index, first: Index) -> None:
        """All cycles if `root` is NONE, else those that leave it: by `first`, unless NONE."""
        Listing.__init__(self, engine.graph, engine.counters, below)
        self.engine = engine
        self.paths: PathSearch = engine.paths
        self.root = root
        self.first = first
        self.is_due = True
        self.listed = 0
        self.ties: dict[int, set[tuple[int, ...]]] = {}

    def catch_up(self) -> None:
        if not self.is_due:
            return
        self.is_due = False
        if self.root != NONE:
            self.paths.is_limited = False
            self.search(0, 1)
            if not self.paths.kept.entries.empty():
                self.waiting.push(self.paths.limit, 0, self.engine.first_batch)
            return
        self.engine.answer()
        heap: Heap = self.engine.heap
        slot: Count
        for slot in range(heap.entries.size()):
            if self.engine.is_live(slot) and self.admits(heap.entries[slot].key):
                owner: Index = heap.entries[slot].item
                self.waiting.push(heap.entries[slot].key, owner, self.engine.first_batch)
        self.counters.spend(heap.entries.size())

    def search(self, owner: Index, wanted: Index) -> None:
        if self.is_bounded and not (self.paths.is_limited and self.paths.limit < self.below):
            self.paths.set_limit(self.below)
        if self.root == NONE:
            self.engine.search_owned(owner, wanted)
        else:
            self.paths.scope.show_all()
            self.paths.run(self.root, self.first, wanted)

    def open(self, owner: Index, bound: Weight, effort: Index) -> None:
        paths: PathSearch = self.paths
        # The more cycles have been asked for, the further it pays to look ahead.
        paths.aim_above(bound, min(2 + (self.listed >> 6), 64))
        self.search(owner, effort)
        is_full: Flag = paths.kept.entries.size() == effort
        earlier: Any = self.ties.pop(owner, None)
        ties = set()
        slot: Count
        for slot in range(paths.kept.entries.size()):
            weight: Weight = -paths.kept.entries[slot].key
            cycle = paths.cycles[paths.kept.entries[slot].item]
            if weight > bound or (weight == bound and not (earlier and cycle in earlier)):
                self.hold(weight, (paths.root, cycle))
            if is_full and weight == paths.limit:
                ties.add(cycle)
        if is_full:
            self.ties[owner] = ties | earlier if earlier and paths.limit == bound else ties
            self.waiting.push(paths.limit, owner, 8 * min(effort, 1 << 27))
        elif paths.is_cut:
            self.waiting.push(paths.least_cut, owner, effort)

    def unpack(self, parcel: tuple[Any, ...]) -> None:
        self.start, self.edges = parcel
        self.listed += 1
