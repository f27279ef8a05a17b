"""The distances between the ports of one piece, inside that piece, cut into blocks.

Take ports i < i' and j < j' from two disjoint runs of one hole. The paths i → j and i' → j' must
cross, so T[i][j] + T[i'][j'] ≥ T[i][j'] + T[i'][j]. A block where that holds throughout is called
Monge: the later a row, the more it favours early columns. Between two holes it holds only in
parts, so every block is tested and none is taken on trust.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.scalars import Count, Flag, Index, Weight, ref
    from ...base.vectors import FlagVector, IndexVector, WeightArray, WeightVector
    from .records import BlockRef, BlockVector, SeatVector


class Table:
    """A table without blocks is small, and is scanned a whole row at a time."""

    def __init__(self, size: Index) -> None:
        self.size = size
        self.entries = WeightVector()
        area: Count = size
        self.entries.resize(area * size)
        # Entries read, and not yet counted as work.
        self.reads = 0
        self.blocks = BlockVector()
        # Row r crosses the blocks row_blocks[row_starts[r] : row_starts[r + 1]].
        self.row_starts = IndexVector()
        self.row_blocks = IndexVector()
        # Halving a block's columns again and again gives a tree, whose nodes are named by their
        # middles. For the rows before a node's turn, the least of entry − price is on its right.
        self.prices = WeightVector()
        self.turns = IndexVector()
        # The lower envelopes of the search numbered `epoch`.
        self.epoch = 0
        self.seats = SeatVector()
        self.seated = FlagVector()

    def cut(self, top: Index, bottom: Index, left: Index, right: Index, cutoff: Index) -> None:
        """Quarter a rectangle until each part is Monge, or has a side of at most `cutoff`."""
        large: Flag = bottom - top > cutoff and right - left > cutoff
        if large and not self.is_monge(top, bottom, left, right):
            row: Index = (top + bottom) >> 1
            column: Index = (left + right) >> 1
            self.cut(top, row, left, column, cutoff)
            self.cut(top, row, column, right, cutoff)
            self.cut(row, bottom, left, column, cutoff)
            self.cut(row, bottom, column, right, cutoff)
            return
        self.blocks.resize(self.blocks.size() + 1)
        block: BlockRef = ref(self.blocks[self.blocks.size() - 1])
        block.top = top
        block.bottom = bottom
        block.left = left
        block.right = right
        block.monge = large

    def is_monge(self, top: Index, bottom: Index, left: Index, right: Index) -> Flag:
        entries: WeightArray = self.entries.data()
        row: Count
        at: Count
        for row in range(top, bottom - 1):
            self.reads += right - left
            for at in range(row * self.size + left, row * self.size + right - 1):
                below: Count = at + self.size
                if entries[at] + entries[below + 1] < entries[at + 1] + entries[below]:
                    return False
        return True

    def index_blocks(self) -> None:
        """Call once the blocks cover the table."""
        self.row_starts.assign(self.size + 1, 0)
        seats: Index = 0
        turns: Index = 0
        index: Index
        row: Index
        for index in range(self.blocks.size()):
            block: BlockRef = ref(self.blocks[index])
            for row in range(block.top, block.bottom):
                self.row_starts[row] += 1
            if block.monge:
                block.seats = seats - block.top
                block.turns = turns - block.left
                block.leaves = 1
                while block.leaves < block.bottom - block.top:
                    block.leaves *= 2
                seats += block.bottom - block.top
                turns += block.right - block.left
        for row in range(self.size):
            self.row_starts[row + 1] += self.row_starts[row]
        self.row_blocks.resize(self.row_starts[self.size])
        for index in range(self.blocks.size()):
            for row in range(self.blocks[index].top, self.blocks[index].bottom):
                self.row_starts[row] -= 1
                self.row_blocks[self.row_starts[row]] = index
        self.seats.resize(seats)
        self.turns.resize(turns)
        self.prices.resize(self.size)

    def forget_turns(self) -> None:
        """Call after changing `prices`."""
        index: Index
        for index in range(self.blocks.size()):
            self.blocks[index].turned = False

    def find_turns(self, block: BlockRef, low: Index, high: Index) -> None:
        if high - low < 2:
            return
        middle: Index = (low + high) >> 1
        self.find_turns(block, low, middle)
        self.find_turns(block, middle, high)
        first: Index = block.top
        last: Index = block.bottom
        while first < last:
            row: Index = (first + last) >> 1
            if self.least(block, row, middle, high) < self.least(block, row, low, middle):
                first = row + 1
            else:
                last = row
        self.turns[block.turns + middle] = first

    def least(self, block: BlockRef, row: Index, low: Index, high: Index) -> Weight:
        """The least of entry − price in a row, over the columns of one node of the tree."""
        while high - low > 1:
            middle: Index = (low + high) >> 1
            if row < self.turns[block.turns + middle]:
                low = middle
            else:
                high = middle
        self.reads += 1
        start: Count = row
        return self.entries[start * self.size + low] - self.prices[low]
