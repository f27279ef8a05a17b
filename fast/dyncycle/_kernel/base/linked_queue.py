"""A first-in, first-out queue of numbers, from which any member can be taken in O(1)."""

from __future__ import annotations

import cython

if not cython.compiled:
    from .scalars import NONE, Index
    from .vectors import IndexVector


class LinkedQueue:
    """`front` is NONE when the queue is empty. `later` leads from each member to the next."""

    def __init__(self) -> None:
        self.front = NONE
        self.back = NONE
        self.earlier = IndexVector()
        self.later = IndexVector()

    def append(self, item: Index) -> None:
        if item >= self.later.size():
            self.earlier.resize(item + 1)
            self.later.resize(item + 1)
        self.earlier[item] = self.back
        self.later[item] = NONE
        if self.back == NONE:
            self.front = item
        else:
            self.later[self.back] = item
        self.back = item

    def remove(self, item: Index) -> None:
        if item == self.front:
            self.front = self.later[item]
        else:
            self.later[self.earlier[item]] = self.later[item]
        if item == self.back:
            self.back = self.earlier[item]
        else:
            self.earlier[self.later[item]] = self.earlier[item]

    def members(self) -> list[int]:
        """For checkers, so it ends even if the links have been tied into a ring."""
        members: list[int] = []
        item: Index = self.front
        while item != NONE and len(members) <= self.later.size():
            members.append(item)
            item = self.later[item]
        return members
