"""Disjoint sequences of numbered items, as splay trees. All operations take O(log n), amortized."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index, ref
    from ...base.vectors import IndexVector
    from ..records import Cell, CellArray, CellRef, CellVector


class Sequences:
    """Any item stands for its whole sequence, and NONE for the empty one."""

    def __init__(self, counters: Counters) -> None:
        self.counters = counters
        self.cells = CellVector()
        self.order = IndexVector()

    def reset(self, item: Index) -> None:
        """Make a new item, or one that is alone already, a sequence of its own with the value 0."""
        if item >= self.cells.size():
            self.cells.resize(item + 1)
        self.cells[item] = Cell(NONE, NONE, NONE, 0, 0)

    def build(self) -> None:
        """Make one sequence of the items in `order`, each of which is alone."""
        self.build_range(0, self.order.size())

    def build_range(self, low: Index, high: Index) -> Index:
        if low == high:
            return NONE
        middle: Index = (low + high) >> 1
        item: Index = self.order[middle]
        self.adopt(item, self.build_range(low, middle), self.build_range(middle + 1, high))
        return item

    def adopt(self, item: Index, left: Index, right: Index) -> None:
        cells: CellArray = self.cells.data()
        cell: CellRef = ref(cells[item])
        cell.left = left
        cell.right = right
        cell.total = cell.value
        if left != NONE:
            cells[left].parent = item
            cell.total += cells[left].total
        if right != NONE:
            cells[right].parent = item
            cell.total += cells[right].total

    def rotate(self, item: Index) -> None:
        cells: CellArray = self.cells.data()
        parent: Index = cells[item].parent
        above: Index = cells[parent].parent
        if cells[parent].left == item:
            self.adopt(parent, cells[item].right, cells[parent].right)
            self.adopt(item, cells[item].left, parent)
        else:
            self.adopt(parent, cells[parent].left, cells[item].left)
            self.adopt(item, parent, cells[item].right)
        cells[item].parent = above
        if above != NONE:
            if cells[above].left == parent:
                cells[above].left = item
            else:
                cells[above].right = item

    def splay(self, item: Index) -> None:
        cells: CellArray = self.cells.data()
        while cells[item].parent != NONE:
            parent: Index = cells[item].parent
            above: Index = cells[parent].parent
            if above != NONE:
                is_straight: Flag = (cells[above].left == parent) == (cells[parent].left == item)
                self.rotate(parent if is_straight else item)
            self.rotate(item)
            self.counters.work += 1

    def first(self, item: Index) -> Index:
        self.splay(item)
        while self.cells[item].left != NONE:
            item = self.cells[item].left
        self.splay(item)
        return item

    def last(self, item: Index) -> Index:
        self.splay(item)
        while self.cells[item].right != NONE:
            item = self.cells[item].right
        self.splay(item)
        return item

    def together(self, item: Index, other: Index) -> Flag:
        self.splay(item)
        self.splay(other)
        return item == other or self.cells[item].parent != NONE

    def split_before(self, item: Index) -> Index:
        """Cut off the items before this one, and return them."""
        self.splay(item)
        front: Index = self.cells[item].left
        if front != NONE:
            self.cells[front].parent = NONE
            self.adopt(item, NONE, self.cells[item].right)
        return front

    def split_after(self, item: Index) -> Index:
        """Cut off the items after this one, and return them."""
        self.splay(item)
        back: Index = self.cells[item].right
        if back != NONE:
            self.cells[back].parent = NONE
            self.adopt(item, self.cells[item].left, NONE)
        return back

    def join(self, front: Index, back: Index) -> Index:
        """Append one sequence to another, and return the whole."""
        if front == NONE or back == NONE:
            return back if front == NONE else front
        front = self.last(front)
        self.splay(back)
        self.adopt(front, self.cells[front].left, back)
        return front

    def set_value(self, item: Index, value: Index) -> None:
        self.splay(item)
        self.cells[item].total += value - self.cells[item].value
        self.cells[item].value = value

    def total(self, item: Index) -> Count:
        """The sum of the values in the item's sequence."""
        self.splay(item)
        return self.cells[item].total
