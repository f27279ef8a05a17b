"""A 4-ary min-heap. It has no decrease-key: push again, and skip stale entries as they surface."""

from __future__ import annotations

import cython

if not cython.compiled:
    from .records import Entry, EntryArray, EntryVector
    from .scalars import Count, Index, Weight


class Heap:
    """`entries[0]` has the least key. `tag` is the caller's, to tell stale entries by."""

    def __init__(self) -> None:
        self.entries = EntryVector()

    def push(self, key: Weight, item: Index, tag: Index) -> None:
        entry: Entry = Entry(key, item, tag)
        slot: Count = self.entries.size()
        self.entries.push_back(entry)
        entries: EntryArray = self.entries.data()
        while slot > 0:
            parent: Count = (slot - 1) >> 2
            if entries[parent].key <= key:
                break
            entries[slot] = entries[parent]
            slot = parent
        entries[slot] = entry

    def pop(self) -> None:
        self.entries[0] = self.entries.back()
        self.entries.pop_back()
        if not self.entries.empty():
            self.sink(0)

    def restore(self) -> None:
        """Make a heap of entries that the caller has changed or filtered."""
        slot: Count
        for slot in range(((self.entries.size() + 2) >> 2) - 1, -1, -1):
            self.sink(slot)

    def sink(self, slot: Count) -> None:
        entries: EntryArray = self.entries.data()
        size: Count = self.entries.size()
        entry: Entry = entries[slot]
        child: Count
        while 4 * slot + 1 < size:
            least: Count = 4 * slot + 1
            if least + 3 < size:
                # Indices computed from comparisons leave the processor no branch to mispredict.
                left: Count = least + (entries[least + 1].key < entries[least].key)
                right: Count = least + 2 + (entries[least + 3].key < entries[least + 2].key)
                least = left + (right - left) * (entries[right].key < entries[left].key)
            else:
                for child in range(least + 1, size):
                    if entries[child].key < entries[least].key:
                        least = child
            if entry.key <= entries[least].key:
                break
            entries[slot] = entries[least]
            slot = least
        entries[slot] = entry
