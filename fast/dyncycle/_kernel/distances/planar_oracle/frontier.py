"""The marks of a search, and a 4-ary heap of its open nodes.

Unlike `Heap`, this one lowers keys in place: the rows of a table improve each node many times.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.records import Entry, EntryArray, EntryVector
    from ...base.scalars import Count, Index, Weight, ref
    from ...base.vectors import IndexVector
    from .records import DONE, UNSEEN, MarkArray, MarkRef, MarkVector


class Frontier:
    """A mark's slot is its node's place in `queue`, or UNSEEN, or DONE."""

    def __init__(self) -> None:
        self.marks = MarkVector()
        self.queue = EntryVector()
        self.touched = IndexVector()

    def clear(self, size: Index) -> None:
        """Forget the last search, and make room for `size` nodes."""
        node: Index
        for node in self.touched:
            self.marks[node].slot = UNSEEN
        self.touched.clear()
        self.queue.clear()
        known: Index = self.marks.size()
        if known < size:
            size += known >> 1
            # With this much room, `lower` never allocates.
            self.queue.reserve(size)
            self.touched.reserve(size)
            self.marks.resize(size)
            for node in range(known, size):
                self.marks[node].slot = UNSEEN

    def lower(self, node: Index, key: Weight) -> None:
        """Queue an unseen node, or lower the key of an open one."""
        entry: Entry = Entry(key, node, 0)
        marks: MarkArray = self.marks.data()
        mark: MarkRef = ref(marks[node])
        slot: Index = mark.slot
        if slot == UNSEEN:
            slot = self.queue.size()
            self.queue.push_back(entry)
            self.touched.push_back(node)
        queue: EntryArray = self.queue.data()
        while slot > 0:
            parent: Index = (slot - 1) >> 2
            if queue[parent].key <= key:
                break
            queue[slot] = queue[parent]
            marks[queue[slot].item].slot = slot
            slot = parent
        queue[slot] = entry
        mark.slot = slot

    def pop(self) -> Index:
        marks: MarkArray = self.marks.data()
        queue: EntryArray = self.queue.data()
        node: Index = queue[0].item
        size: Count = self.queue.size() - 1
        entry: Entry = queue[size]
        slot: Count = 0
        child: Count
        while 4 * slot + 1 < size:
            least: Count = 4 * slot + 1
            for child in range(least + 1, min(least + 4, size)):
                least += (child - least) * (queue[child].key < queue[least].key)
            if entry.key <= queue[least].key:
                break
            queue[slot] = queue[least]
            marks[queue[slot].item].slot = slot
            slot = least
        queue[slot] = entry
        marks[entry.item].slot = slot
        marks[node].slot = DONE
        self.queue.pop_back()
        return node
