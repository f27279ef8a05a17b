"""Where the nodes lie, in exact coordinates, and what that says about the embedding."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, TypeAlias

from dyncycle_spec import InputError, InputTypeError, NotPlanarError

from .._kernel.base.scalars import NONE
from .._kernel.flows.embedding.corners import Corners
from .._kernel.flows.embedding.plane import Plane
from .._kernel.flows.embedding.sweep import Sweep, decimal_of, turn
from .._numbers import exact

Point: TypeAlias = tuple[int | Fraction, int | Fraction]


class Drawing:
    """`points` holds positions times `denominator`, which makes integers of the first ones."""

    def __init__(self, positions: Any) -> None:
        """A list or an array gives the positions of the nodes 0, 1, 2, …."""
        if isinstance(positions, str | bytes) or not isinstance(positions, Iterable):
            raise InputTypeError(f"positions must map nodes to (x, y), not be {positions!r:.80}")
        rows = positions.items() if isinstance(positions, Mapping) else enumerate(positions)
        parsed = {node: _coordinates(node, position) for node, position in rows}
        unit = math.lcm(*{number[1] for pair in parsed.values() for number in pair})
        self.denominator = unit
        self.points: dict[Any, Point] = {
            node: (x[0] * (unit // x[1]), y[0] * (unit // y[1])) for node, (x, y) in parsed.items()
        }

    def point(self, node: Any, position: Any) -> Point:
        x, y = (Fraction(c[0] * self.denominator, c[1]) for c in _coordinates(node, position))
        return (int(x), int(y)) if x.denominator == y.denominator == 1 else (x, y)

    def read(self, plane: Plane, names: list[Any], sweep: type[Sweep], counters: Any) -> None:
        """Order the plane's links as straight lines between the points."""
        points = [self.points.get(name) for name in names]
        for node, name in enumerate(names):
            if plane.degree(node) == 0:
                points[node] = None
            elif points[node] is None:
                raise InputError(f"positions has none for the node {name!r}")
        line = sweep(plane, counters, points)
        if not line.run():
            raise NotPlanarError(
                f"the drawing is not plane: {_describe(line.fault, plane, names)}. "
                "Without positions, an embedding is found if the graph has one"
            )

    def corners(self, engine: Any, names: list[Any], tail: int, head: int) -> tuple[int, int]:
        """The corners through which a straight line joins two nodes, or NONE where unclear."""
        if names[tail] not in self.points or names[head] not in self.points:
            return NONE, NONE
        if engine.plane.degree(tail) > engine.plane.degree(head):
            return self.corners(engine, names, head, tail)[::-1]
        corners: Corners = engine.corners
        at_tail = self._facing(corners, corners.around(tail), names, tail, head)
        # A hub has many corners, but few on any one walk.
        shared = [] if at_tail == NONE else corners.on_walk(at_tail, head)
        if len(shared) == 1:
            return at_tail, shared[0]
        return at_tail, self._facing(corners, shared or corners.around(head), names, head, tail)

    def _facing(
        self, corners: Corners, choices: list[int], names: list[Any], node: int, other: int
    ) -> int:
        centre, aim = self.points[names[node]], self.points[names[other]]
        for corner in choices:
            first, second = (self.points.get(names[end]) for end in corners.bounds(corner))
            if first is second:
                return corner
            if first is not None and second is not None:
                tests = turn(centre, first, aim) < 0, turn(centre, aim, second) < 0
                if all(tests) if turn(centre, first, second) < 0 else any(tests):
                    return corner
        return NONE


def _coordinates(node: Any, position: Any) -> tuple[tuple[int, int], tuple[int, int]]:
    try:
        x, y = position
    except (TypeError, ValueError):
        raise InputError(f"the position of {node!r} must be (x, y), not {position!r:.80}") from None
    try:
        return _ratio(x), _ratio(y)
    except InputError as error:
        raise type(error)(f"the position of {node!r}: {error}") from None


def _ratio(number: Any) -> tuple[int, int]:
    if isinstance(number, float) and math.isfinite(number):
        digits, exponent = decimal_of(float(number))
        return (digits, 10**-exponent) if exponent < 0 else (digits * 10**exponent, 1)
    return exact(number, "a coordinate")[:2]


def _describe(fault: tuple[Any, ...], plane: Plane, names: list[Any]) -> str:
    def edge(dart: int) -> str:
        return f"the edge between {names[plane.tail(dart)]!r} and {names[plane.head(dart)]!r}"

    kind, first, second = fault
    if kind == "same":
        return f"{names[first]!r} and {names[second]!r} have the same position"
    if kind == "on":
        return f"{names[first]!r} lies on {edge(second)}"
    return f"{edge(first)} crosses {edge(second)}"
