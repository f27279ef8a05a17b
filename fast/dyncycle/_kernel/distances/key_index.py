"""Finds the edges that have a key, whatever their ends."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.scalars import NONE, Index
    from ..base.vectors import IndexVector


class KeyIndex:
    """A linked list for each key's number. `later` leads from each edge to the next, or to NONE."""

    def __init__(self) -> None:
        self.firsts = IndexVector()
        self.earlier = IndexVector()
        self.later = IndexVector()

    def add(self, edge: Index, key: Index) -> None:
        if key >= self.firsts.size():
            self.firsts.resize(key + 1, NONE)
        if edge >= self.later.size():
            self.earlier.resize(edge + 1)
            self.later.resize(edge + 1)
        self.earlier[edge] = NONE
        self.later[edge] = self.firsts[key]
        if self.firsts[key] != NONE:
            self.earlier[self.firsts[key]] = edge
        self.firsts[key] = edge

    def remove(self, edge: Index, key: Index) -> None:
        if self.earlier[edge] == NONE:
            self.firsts[key] = self.later[edge]
        else:
            self.later[self.earlier[edge]] = self.later[edge]
        if self.later[edge] != NONE:
            self.earlier[self.later[edge]] = self.earlier[edge]

    def first(self, key: Index) -> Index:
        return self.firsts[key] if key < self.firsts.size() else NONE
