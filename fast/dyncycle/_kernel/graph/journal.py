"""The undo journal, behind both all-or-nothing updates and marks."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.records import Undo, UndoVector
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import CountVector
    from .calls import CORNERS, EDGE_PRESENT, NODE_ABSENT, NODE_PRESENT, REMARK


class Journal:
    """Its entries hold the store's numbers, so they last only as long as the scale does.

    Before that changes they are spilled into `stored`, in the plain form that pickles hold:

    ("edge", source, target, key, (numerator, denominator) or None): the edge was so, or absent.
    ("node", name, present)

    An unlimited capacity is (1, 0). `marks` are places in `entries`, and `stored_marks`, which are
    older, places in `stored`.
    """

    def __init__(self, stored: list[Any], stored_marks: list[int]) -> None:
        self.entries = UndoVector()
        self.marks = CountVector()
        self.items: list[Any] = []
        self.stored = stored
        self.stored_marks = stored_marks

    def is_kept(self) -> Flag:
        """Whether the entries outlast their update."""
        return not self.marks.empty() or len(self.stored_marks) > 0

    def note(self, kind: Index, first: Index, second: Index, weight: Weight) -> None:
        self.entries.push_back(Undo(weight, kind, first, second, NONE))

    def attach(self, item: Any) -> None:
        """Give the last entry its item."""
        self.items.append(item)
        self.entries[self.entries.size() - 1].item = len(self.items) - 1

    def remark(self, entry: tuple[Any, ...]) -> None:
        self.note(REMARK, NONE, NONE, 0)
        self.attach(entry)

    def move_last_to(self, place: Count) -> None:
        last: Undo = self.entries.back()
        index: Count
        for index in range(self.entries.size() - 1, place, -1):
            self.entries[index] = self.entries[index - 1]
        self.entries[place] = last

    def truncate(self, size: Count) -> None:
        index: Count
        if len(self.items) > 0:
            kept: Count = len(self.items)
            for index in range(size, self.entries.size()):
                if NONE < self.entries[index].item < kept:
                    kept = self.entries[index].item
            del self.items[kept:]
        if size == 0:
            self.entries.clear()
        else:
            self.entries.resize(size)

    def plain(
        self, node_names: list[Any], denominator: int, unlimited: Weight
    ) -> tuple[list[Any], list[int]]:
        """The entries in the plain form, and the marks as places in `stored` followed by them."""
        earlier_names: dict[int, Any] = {}
        plain: list[Any] = []
        # From the end, since a node's number may have been another's before.
        tails: CountVector = CountVector()
        tails.resize(self.entries.size() + 1)
        corners: tuple[Any, ...] = ()
        index: Count
        for index in range(self.entries.size() - 1, -1, -1):
            entry: Undo = self.entries[index]
            item = 0 if entry.item == NONE else self.items[entry.item]
            if entry.kind == REMARK:
                plain.append(item)
            elif entry.kind == NODE_PRESENT:
                earlier_names[entry.first] = earlier_names[entry.second] = item
                plain.append(("node", item, True))
            else:
                first = earlier_names.get(entry.first, node_names[entry.first])
                second = earlier_names.get(entry.second, node_names[entry.second])
                if entry.kind == NODE_ABSENT:
                    plain.append(("node", first, False))
                elif entry.kind == CORNERS:
                    corners = ((first, second),)
                else:
                    is_unlimited: Flag = unlimited != 0 and entry.weight == unlimited
                    ratio = (1, 0) if is_unlimited else (entry.weight, denominator)
                    was = ratio if entry.kind == EDGE_PRESENT else None
                    plain.append(("edge", first, second, item, was, *corners))
                    corners = ()
            tails[index] = len(plain)
        plain.reverse()
        end: Count = len(self.stored) + len(plain)
        return plain, [end - tails[index] for index in self.marks]

    def spill(self, node_names: list[Any], denominator: int, unlimited: Weight) -> None:
        if self.is_kept():
            entries, marks = self.plain(node_names, denominator, unlimited)
            self.stored.extend(entries)
            self.stored_marks.extend(marks)
            self.marks.clear()
            self.truncate(0)
