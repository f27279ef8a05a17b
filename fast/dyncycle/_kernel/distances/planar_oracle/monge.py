"""Monge heaps, after Fakcharoenphol and Rao: relax a block's entries without reading them all.

Each settled row of a Monge block is the best way to one interval of its columns, which it owns.
A short interval is relaxed at once. A long one waits in a heap under its least key, and is halved
when it surfaces, by when later rows have mostly taken it over. A block with k rows and columns
thus costs a search O(k log² k) rather than k².
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.heap import Heap
    from ...base.scalars import NONE, Count, Flag, Index, Weight, ref
    from ...base.vectors import IndexVector
    from .records import BlockRef, SeatRef, Stretch, StretchVector
    from .table import Table


class MongeHeaps:
    """One heap for all blocks. Each call leaves in `spans` the columns to relax now, in pairs."""

    def __init__(self, stride: Index) -> None:
        # The longest interval that is relaxed at once.
        self.stride = stride
        self.heap = Heap()
        self.stretches = StretchVector()
        self.spans = IndexVector()

    def clear(self) -> None:
        self.heap.entries.clear()
        self.stretches.clear()

    def enter(self, table: Table, site: Index, row: Index, distance: Weight) -> None:
        """The row's port has been settled at `distance`."""
        self.spans.clear()
        position: Index
        for position in range(table.row_starts[row], table.row_starts[row + 1]):
            index: Index = table.row_blocks[position]
            block: BlockRef = ref(table.blocks[index])
            if not block.monge:
                self.spans.push_back(block.left)
                self.spans.push_back(block.right)
            elif claim(table, block, row, distance):
                self.offer(table, row, Stretch(site, index, block.left, block.right))

    def expand(self, table: Table, row: Index, stretch: Stretch) -> None:
        """Replace the stretch on top of the heap by its halves."""
        self.heap.pop()
        self.spans.clear()
        middle: Index = (stretch.low + stretch.high) >> 1
        self.offer(table, row, Stretch(stretch.site, stretch.block, stretch.low, middle))
        self.offer(table, row, Stretch(stretch.site, stretch.block, middle, stretch.high))

    def offer(self, table: Table, row: Index, stretch: Stretch) -> None:
        """Deal with those columns of a node of the block's tree that the row still owns."""
        block: BlockRef = ref(table.blocks[stretch.block])
        seat: SeatRef = ref(table.seats[block.seats + row])
        low: Index = stretch.low
        high: Index = stretch.high
        first: Index = max(low, seat.low)
        last: Index = min(high, seat.high)
        if last - first <= self.stride:
            if first < last:
                self.spans.push_back(first)
                self.spans.push_back(last)
            return
        while True:
            middle: Index = (low + high) >> 1
            if last <= middle:
                high = middle
            elif first >= middle:
                low = middle
            else:
                break
        if not block.turned:
            table.find_turns(block, block.left, block.right)
            block.turned = True
        self.heap.push(seat.distance + table.least(block, row, low, high), self.stretches.size(), 0)
        self.stretches.push_back(Stretch(stretch.site, stretch.block, low, high))


def claim(table: Table, block: BlockRef, row: Index, distance: Weight) -> Flag:
    """Give a row the columns where it beats the lower envelope. False if there are none.

    Later rows lie to the left. Prices play no part, as rivals for a column pay the same one.
    """
    seat: SeatRef = ref(table.seats[block.seats + row])
    seat.distance = distance
    right: Index = seated_before(table, block, row)
    left: Index
    if right == NONE:
        left = first_seated(table, block)
        seat.low = block.left if left == NONE else block.right
    else:
        left = table.seats[block.seats + right].leftward
        seat.low = table.seats[block.seats + right].low
    seat.high = block.right if right == NONE else seat.low

    rival: SeatRef
    while left != NONE and beats(table, block, row, left, seat.low - 1):
        rival = ref(table.seats[block.seats + left])
        seat.low = rival.low
        if not beats(table, block, row, left, rival.low):
            seat.low = crossing(table, block, row, left, rival.high - 1, rival.low)
            rival.high = seat.low
            break
        rival.high = rival.low
        set_seated(table, block, left, False)
        left = rival.leftward
    while right != NONE and beats(table, block, row, right, seat.high):
        rival = ref(table.seats[block.seats + right])
        seat.high = rival.high
        if not beats(table, block, row, right, rival.high - 1):
            seat.high = crossing(table, block, row, right, rival.low, rival.high - 1) + 1
            rival.low = seat.high
            break
        rival.high = rival.low
        set_seated(table, block, right, False)
        right = rival.rightward
    if seat.low == seat.high:
        return False

    seat.leftward = left
    seat.rightward = right
    if left != NONE:
        table.seats[block.seats + left].rightward = row
    if right != NONE:
        table.seats[block.seats + right].leftward = row
    set_seated(table, block, row, True)
    return True


def beats(table: Table, block: BlockRef, row: Index, rival: Index, column: Index) -> Flag:
    size: Count = table.size
    table.reads += 2
    return (
        table.seats[block.seats + row].distance + table.entries[row * size + column]
        < table.seats[block.seats + rival].distance + table.entries[rival * size + column]
    )


def crossing(
    table: Table, block: BlockRef, row: Index, rival: Index, won: Index, lost: Index
) -> Index:
    """The last column that the row wins, on the way from one that it wins to one that it loses."""
    while won - lost > 1 or lost - won > 1:
        middle: Index = (won + lost) >> 1
        if beats(table, block, row, rival, middle):
            won = middle
        else:
            lost = middle
    return won


def set_seated(table: Table, block: BlockRef, row: Index, seated: Flag) -> None:
    """Keep a binary tree of flags over the block's rows: is any row below on the envelope?"""
    base: Index = 4 * (block.seats + block.top)
    node: Index = block.leaves + row - block.top
    while node > 0 and table.seated[base + node] != seated:
        table.seated[base + node] = seated
        if table.seated[base + (node ^ 1)]:
            break
        node >>= 1


def first_seated(table: Table, block: BlockRef) -> Index:
    base: Index = 4 * (block.seats + block.top)
    if not table.seated[base + 1]:
        return NONE
    node: Index = 1
    while node < block.leaves:
        node = 2 * node + (not table.seated[base + 2 * node])
    return block.top + node - block.leaves


def seated_before(table: Table, block: BlockRef, row: Index) -> Index:
    base: Index = 4 * (block.seats + block.top)
    node: Index = block.leaves + row - block.top
    while not (node & 1 and table.seated[base + node - 1]):
        node >>= 1
        if node == 0:
            return NONE
    node -= 1
    while node < block.leaves:
        node = 2 * node + table.seated[base + 2 * node + 1]
    return block.top + node - block.leaves
