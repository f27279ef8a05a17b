"""Disjoint sets, with path halving."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.scalars import Flag, Index
    from ...base.vectors import IndexVector


class Partition:
    def __init__(self) -> None:
        self.parents = IndexVector()

    def reset(self, size: Index) -> None:
        self.parents.resize(size)
        member: Index
        for member in range(size):
            self.parents[member] = member

    def find(self, member: Index) -> Index:
        while self.parents[member] != member:
            self.parents[member] = self.parents[self.parents[member]]
            member = self.parents[member]
        return member

    def join(self, one: Index, other: Index) -> Flag:
        """Whether they were apart. The set keeps the name of `one`'s."""
        one = self.find(one)
        other = self.find(other)
        self.parents[other] = one
        return one != other
