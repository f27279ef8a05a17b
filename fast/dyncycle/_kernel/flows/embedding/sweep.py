"""Reads the embedding off a straight-line drawing, or finds where its edges meet, in O(n log n).

A line sweeps the nodes in order of (x, y), and holds the links that it cuts in order of height.
If links cross, two that do are neighbours in that order before the line gets there, as Shamos and
Hoey showed. Every test is exact.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Digits, Flag, Index, printed_digits
    from ...base.vectors import CountVector, IndexVector
    from .plane import Plane
    from .sequences import Sequences


class Sweep:
    """`points[v]` is a pair of integers of any size, or None for a node with no link.

    A link is held as its dart that points along the sweep. `fault` is one of ("same", node, node),
    ("on", node, dart) and ("cross", dart, dart).
    """

    def __init__(self, plane: Plane, counters: Counters, points: list[Any]) -> None:
        self.plane = plane
        self.counters = counters
        self.points = points
        self.fault: tuple[Any, ...] = ()
        # The leading bits of each coordinate, whose products fit a machine word.
        self.xs = CountVector()
        self.ys = CountVector()
        self.is_coarse = False
        self.ranks = IndexVector()
        self.ending = IndexVector()
        self.lines = Sequences(counters)
        # The links under and over the node in hand.
        self.below = NONE
        self.above = NONE

    def run(self) -> bool:
        """Give the plane its order. Call its `close` afterwards."""
        points = self.points
        order = [node for node in range(len(points)) if points[node] is not None]
        order.sort(key=points.__getitem__)
        self.coarsen(order)
        self.plane.clear_order()
        self.ranks.resize(len(points))
        rank: Index
        for rank in range(len(order)):
            self.ranks[order[rank]] = rank
            if rank > 0 and points[order[rank - 1]] == points[order[rank]]:
                self.fault = ("same", order[rank - 1], order[rank])
                return False
        for node in order:
            if not self.visit(node):
                return False
        return True

    def coarsen(self, order: list[int]) -> None:
        self.xs.resize(len(self.points))
        self.ys.resize(len(self.points))
        if not order:
            return
        xs = [self.points[node][0] for node in order]
        ys = [self.points[node][1] for node in order]
        left, bottom = min(xs), min(ys)
        shift = max(max(max(xs) - left, max(ys) - bottom).bit_length() - 30, 0)
        self.is_coarse = shift > 0
        for node, x, y in zip(order, xs, ys, strict=True):
            self.xs[node] = (x - left) >> shift
            self.ys[node] = (y - bottom) >> shift

    def visit(self, node: Index) -> Flag:
        plane: Plane = self.plane
        lines: Sequences = self.lines
        self.part(lines.join(self.below, self.above), node)
        self.ending.clear()
        while self.passes(self.above, node):
            dart: Index = lines.first(self.above)
            if plane.head(dart) != node:
                self.fault = ("on", node, dart)
                return False
            self.ending.push_back(dart)
            self.above = lines.split_after(dart)
        below: Index = self.below
        above: Index = self.above

        fan: Index = NONE
        start: Count = plane.darts.outgoing.spans[node].start
        position: Count
        for position in range(start, start + plane.degree(node)):
            dart = plane.darts.outgoing.arcs[position].edge
            end: Index = plane.head(dart)
            if self.ranks[end] > self.ranks[node]:
                self.part(fan, end)
                if self.passes(self.above, end):
                    other: Index = lines.first(self.above)
                    is_shorter: Flag = self.ranks[end] < self.ranks[plane.head(other)]
                    self.fault = (
                        ("on", end, other) if is_shorter else ("on", plane.head(other), dart)
                    )
                    return False
                lines.reset(dart)
                fan = lines.join(lines.join(self.below, dart), self.above)
        if not (self.keeps_apart(below, fan) and self.keeps_apart(fan, above)):
            return False
        if fan == NONE and not self.keeps_apart(below, above):
            return False

        # Clockwise: the links that start here from the top down, then those that end, bottom up.
        self.above = above
        while fan != NONE:
            dart = lines.last(fan)
            fan = lines.split_before(dart)
            plane.append(dart)
            self.above = lines.join(dart, self.above)
        for dart in self.ending:
            plane.append(dart ^ 1)
        self.below = below
        self.counters.spend(plane.degree(node))
        return True

    def part(self, lines: Index, node: Index) -> None:
        """Split a sequence into `below`, the links strictly under the node, and `above`."""
        self.below = lines
        self.above = NONE
        if lines == NONE:
            return
        self.lines.splay(lines)
        deepest: Index = lines
        while lines != NONE:
            deepest = lines
            if self.side(lines, node) > 0:
                lines = self.lines.cells[lines].right
            else:
                self.above = lines
                lines = self.lines.cells[lines].left
        self.lines.splay(deepest)
        if self.above != NONE:
            self.below = self.lines.split_before(self.above)

    def passes(self, lines: Index, node: Index) -> Flag:
        """Whether the lowest link of a sequence is in line with the node."""
        return lines != NONE and self.side(self.lines.first(lines), node) == 0

    def keeps_apart(self, lower: Index, upper: Index) -> Flag:
        """Test the links where two sequences meet. One that touches another is found at its end."""
        if lower == NONE or upper == NONE:
            return True
        lower = self.lines.last(lower)
        upper = self.lines.first(upper)
        if self.straddles(lower, upper) and self.straddles(upper, lower):
            self.fault = ("cross", lower, upper)
            return False
        return True

    def straddles(self, dart: Index, other: Index) -> Flag:
        return self.side(dart, self.plane.tail(other)) * self.side(dart, self.plane.head(other)) < 0

    def side(self, dart: Index, node: Index) -> Index:
        """1 if the node is to the left of the dart's line, −1 if to its right, and 0 if on it."""
        tail: Index = self.plane.tail(dart)
        head: Index = self.plane.head(dart)
        if node == tail or node == head:
            return 0
        run: Count = self.xs[head] - self.xs[tail]
        rise: Count = self.ys[head] - self.ys[tail]
        across: Count = self.xs[node] - self.xs[tail]
        up: Count = self.ys[node] - self.ys[tail]
        area: Count = run * up - rise * across
        # Each coarse difference is off by less than 1. Within that doubt, use all the bits.
        if self.is_coarse and abs(area) <= abs(run) + abs(rise) + abs(across) + abs(up) + 2:
            return turn(self.points[tail], self.points[head], self.points[node])
        return (area > 0) - (area < 0)


def turn(start: Any, end: Any, point: Any) -> Index:
    """1 if the point is to the left of the line from start to end, −1 if to its right, else 0."""
    area = (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])
    return 1 if area > 0 else -1 if area < 0 else 0


def decimal_of(value: float) -> tuple[int, int]:
    """The digits and the exponent of the decimal that a finite float prints as."""
    printed: Digits = printed_digits(value)
    return printed.digits, printed.exponent
