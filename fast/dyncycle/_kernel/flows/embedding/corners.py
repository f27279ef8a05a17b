"""Where a new link can go: into two corners of one walk, or anywhere between two components."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index
    from ...base.vectors import CountVector, IndexVector
    from .plane import Plane


class Corners:
    """`choose` leaves its choice in `at_tail` and `at_head`. A node with no link has NONE."""

    def __init__(self, plane: Plane, counters: Counters) -> None:
        self.plane = plane
        self.counters = counters
        self.at_tail = NONE
        self.at_head = NONE
        self.found = IndexVector()
        self.near = IndexVector()
        self.far = IndexVector()
        # Marks of walks, by their first darts, or of nodes. `holders` has a corner per marked walk.
        self.marks = CountVector()
        self.holders = IndexVector()
        self.epoch = 0

    def choose(self, tail: Index, head: Index, at_tail: Index, at_head: Index) -> Flag:
        """Whether a link fits. A corner that is NONE may be any of its node's."""
        plane: Plane = self.plane
        self.at_tail = plane.first[tail] if at_tail == NONE else at_tail
        self.at_head = plane.first[head] if at_head == NONE else at_head
        if self.at_tail == NONE or self.at_head == NONE:
            return True
        if plane.walks.together(self.at_tail, self.at_head):
            return True
        if at_tail == NONE and at_head == NONE:
            if self.share_walk(tail, head):
                return True
        elif at_tail == NONE or at_head == NONE:
            self.list_on_walk(max(at_tail, at_head), tail if at_tail == NONE else head)
            if not self.found.empty():
                self.at_tail = self.found[0] if at_tail == NONE else at_tail
                self.at_head = self.found[0] if at_head == NONE else at_head
                return True
        return plane.components > 1 and not self.are_connected(tail, head)

    def share_walk(self, tail: Index, head: Index) -> Flag:
        """Try the small walks at the end with fewer links, before going round the other end."""
        plane: Plane = self.plane
        is_tail_small: Flag = plane.degree(tail) <= plane.degree(head)
        small: Index = tail if is_tail_small else head
        large: Index = head if is_tail_small else tail
        steps: Count = 4 * plane.degree(large) // plane.degree(small)
        is_open: Flag = False
        self.restart()
        self.found.clear()
        corner: Index = plane.first[small]
        for _ in range(plane.degree(small)):
            if not self.scan_walk(corner, large, steps):
                is_open = True
                self.marks[plane.walks.first(corner)] = self.epoch
                self.holders[plane.walks.first(corner)] = corner
            if not self.found.empty():
                break
            corner = plane.after[corner]
        other: Index = plane.first[large]
        if is_open and self.found.empty():
            self.counters.spend(plane.degree(large))
            for _ in range(plane.degree(large)):
                if self.marks[plane.walks.first(other)] == self.epoch:
                    corner = self.holders[plane.walks.first(other)]
                    self.found.push_back(other)
                    break
                other = plane.after[other]
        if self.found.empty():
            return False
        self.at_tail = corner if is_tail_small else self.found[0]
        self.at_head = self.found[0] if is_tail_small else corner
        return True

    def on_walk(self, corner: Index, node: Index) -> list[int]:
        """The node's corners on the walk of `corner`."""
        self.list_on_walk(corner, node)
        return [dart for dart in self.found]

    def list_on_walk(self, corner: Index, node: Index) -> None:
        plane: Plane = self.plane
        self.found.clear()
        if self.scan_walk(corner, node, 4 * plane.degree(node)):
            return
        self.found.clear()
        dart: Index = plane.first[node]
        for _ in range(plane.degree(node)):
            if plane.walks.together(dart, corner):
                self.found.push_back(dart)
            dart = plane.after[dart]
        self.counters.spend(plane.degree(node))

    def scan_walk(self, corner: Index, node: Index, steps: Count) -> Flag:
        """Add to `found` the node's corners within so many steps. True if that was all the walk."""
        dart: Index = corner
        while steps > 0:
            steps -= 1
            self.counters.work += 1
            if self.plane.tail(dart) == node:
                self.found.push_back(dart)
            dart = self.plane.following(dart)
            if dart == corner:
                return True
        return False

    def around(self, node: Index) -> list[int]:
        """All the node's corners."""
        return self.plane.darts.edges_at(node, True)

    def bounds(self, corner: Index) -> tuple[int, int]:
        """The two neighbours between which a corner lies, clockwise."""
        return self.plane.head(self.plane.before[corner]), self.plane.head(corner)

    def past(self, node: Index, neighbour: Index) -> Index:
        """The corner that comes clockwise after a neighbour, or NONE if it is no neighbour."""
        dart: Index = NONE if neighbour == NONE else self.plane.find(node, neighbour)
        return NONE if dart == NONE else self.plane.after[dart]

    def restart(self) -> None:
        size: Index = max(self.plane.darts.edge_slots(), self.plane.darts.node_slots())
        self.marks.resize(size)
        self.holders.resize(size)
        self.epoch += 2

    def are_connected(self, tail: Index, head: Index) -> Flag:
        """Search from both ends, a dart at a time, so the cost follows the smaller component."""
        plane: Plane = self.plane
        self.restart()
        self.near.assign(1, plane.first[tail])
        self.far.assign(1, plane.first[head])
        self.marks[tail] = self.epoch
        self.marks[head] = self.epoch + 1
        turn: Count = 0
        while not self.near.empty():
            dart: Index = self.near.back()
            self.near.pop_back()
            if plane.after[dart] != plane.first[plane.tail(dart)]:
                self.near.push_back(plane.after[dart])
            node: Index = plane.head(dart)
            if self.marks[node] < self.epoch:
                self.marks[node] = self.epoch + turn
                self.near.push_back(plane.first[node])
            elif self.marks[node] != self.epoch + turn:
                return True
            self.counters.work += 1
            self.near.swap(self.far)
            turn ^= 1
        return False
