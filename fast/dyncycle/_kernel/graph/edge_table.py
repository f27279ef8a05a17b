"""Finds an edge by its ends and key: open addressing over the graph's own records."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.records import EdgeRef
    from ..base.scalars import NONE, Count, Hash, Index, prefetch, ref
    from ..base.vectors import IndexVector
    from .graph import Graph


class EdgeTable:
    """Linear probing in a table whose size is a power of two, at most two thirds full."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.slots = IndexVector()
        self.slots.assign(8, NONE)
        self.count = 0

    def home(self, tail: Index, head: Index, key: Index) -> Count:
        # Cython would take these literals for Python objects unless they had typed names.
        odd: Hash = 0x2545F4914F6CDD1D
        # Masking makes Python's integers wrap round as C's do.
        word: Hash = 0x7FFFFFFFFFFFFFFF
        first: Hash = tail
        second: Hash = head
        if not self.graph.directed and tail > head:
            first, second = second, first
        mixed: Hash = ((first << 32 | second) * odd + key) & word
        mixed = (mixed ^ mixed >> 29) * odd & word
        return (mixed ^ mixed >> 32) & (self.slots.size() - 1)

    def home_of(self, edge: Index) -> Count:
        record: EdgeRef = ref(self.graph.edges[edge])
        return self.home(record.tail, record.head, record.key)

    def find(self, tail: Index, head: Index, key: Index) -> Index:
        return self.slots[self.probe(tail, head, key)]

    def probe(self, tail: Index, head: Index, key: Index) -> Count:
        """The slot of this edge, or the empty one where it would go."""
        slot: Count = self.home(tail, head, key)
        while self.slots[slot] != NONE:
            record: EdgeRef = ref(self.graph.edges[self.slots[slot]])
            if record.key == key:
                if record.tail == tail and record.head == head:
                    break
                if not self.graph.directed and record.tail == head and record.head == tail:
                    break
            slot = (slot + 1) & (self.slots.size() - 1)
        return slot

    def claim(self, edge: Index) -> Index:
        """Add a loaded edge, under key 0 if it has none, or return the edge that is in its way.

        Room must have been reserved.
        """
        record: EdgeRef = ref(self.graph.edges[edge])
        slot: Count = self.probe(record.tail, record.head, max(record.key, 0))
        if self.slots[slot] == NONE:
            record.key = max(record.key, 0)
            self.slots[slot] = edge
            self.count += 1
        return self.slots[slot]

    def expect(self, edge: Index) -> None:
        """Start fetching the slot where an edge that is being loaded will be looked for."""
        record: EdgeRef = ref(self.graph.edges[edge])
        prefetch(self.slots[self.home(record.tail, record.head, max(record.key, 0))])

    def expect_ends(self, tail: Index, head: Index) -> None:
        prefetch(self.slots[self.home(tail, head, 0)])

    def expect_record(self, tail: Index, head: Index) -> None:
        """A while after `expect_ends`, start fetching the record that the slot leads to."""
        edge: Index = self.slots[self.home(tail, head, 0)]
        if edge != NONE:
            prefetch(self.graph.edges[edge])

    def reserve(self, count: Count) -> None:
        size: Count = self.slots.size()
        while 2 * size < 3 * count:
            size *= 2
        if size > self.slots.size():
            old: IndexVector = IndexVector()
            old.assign(size, NONE)
            old.swap(self.slots)
            edge: Index
            for edge in old:
                if edge != NONE:
                    self.place(edge)

    def add(self, edge: Index) -> None:
        self.count += 1
        if 2 * self.slots.size() < 3 * self.count:
            self.reserve(self.count)
        self.place(edge)

    def place(self, edge: Index) -> None:
        slot: Count = self.home_of(edge)
        while self.slots[slot] != NONE:
            slot = (slot + 1) & (self.slots.size() - 1)
        self.slots[slot] = edge

    def remove(self, edge: Index) -> None:
        """Close the gap by moving later entries back, so that no tombstones pile up."""
        mask: Count = self.slots.size() - 1
        gap: Count = self.home_of(edge)
        while self.slots[gap] != edge:
            gap = (gap + 1) & mask
        slot: Count = (gap + 1) & mask
        while self.slots[slot] != NONE:
            if (slot - self.home_of(self.slots[slot])) & mask >= (slot - gap) & mask:
                self.slots[gap] = self.slots[slot]
                gap = slot
            slot = (slot + 1) & mask
        self.slots[gap] = NONE
        self.count -= 1
