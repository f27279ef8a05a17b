"""The part of a drawn graph that lies around an answer."""

import heapq
import math
from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import TYPE_CHECKING

from . import _canvas
from ._canvas import Pair, Point

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_NODES_AROUND = 12
_NAMED_NODES = 30


class Map:
    """A square frame round the `focus` nodes, with some room to spare."""

    def __init__(
        self, axes: "Axes", points: Mapping[Hashable, Point], focus: Collection[Hashable]
    ) -> None:
        self.axes = axes
        self.points = points
        xs, ys = zip(*(points[node] for node in focus), strict=True)
        self.centre: Point = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
        own = max(max(xs) - min(xs), max(ys) - min(ys)) / 2
        offsets = [self._offset(point) for point in points.values()]
        near = heapq.nsmallest(len(focus) + _NODES_AROUND, offsets)[-1]
        self.reach: float = 1.2 * max(own, min(near, 4 * own or near)) or 1.0
        self.has_room_for_names = self._names_fit(focus)
        if not self.has_room_for_names and own:
            self.reach = 1.3 * own
            self.has_room_for_names = self._names_fit(focus)
        self.visible = [node for node, point in points.items() if self._offset(point) <= self.reach]

    def draw_background(self, pairs: Sequence[Pair]) -> None:
        (x, y), points, shown = self.centre, self.points, set(self.visible)
        self.axes.set_xlim(x - self.reach, x + self.reach)
        self.axes.set_ylim(y - self.reach, y + self.reach)
        self.axes.set_aspect("equal")
        segments = [
            (points[u], points[v])
            for u, v in pairs
            if (u in shown or v in shown) and u in points and v in points
        ]
        _canvas.lines(self.axes, segments, _canvas.CONTEXT, 0.8 if len(segments) < 5000 else 0.3)

    def _names_fit(self, nodes: Collection[Hashable]) -> bool:
        if len(nodes) > _NAMED_NODES:
            return False
        points = [self.points[node] for node in nodes]
        width = 0.03 * (2 + max(len(_canvas.short_name(node)) for node in nodes)) * self.reach
        return all(
            abs(x - other[0]) > width + 0.1 * self.reach or abs(y - other[1]) > 0.2 * self.reach
            for index, (x, y) in enumerate(points)
            for other in points[:index]
        )

    def dots(self, nodes: Collection[Hashable], color: str, label: str | None = None) -> None:
        size = min(22.0, max(0.5, 600 / math.sqrt(1 + len(self.visible)) ** 1.3))
        xs, ys = ([self.points[node][axis] for node in nodes] for axis in (0, 1))
        self.axes.scatter(xs, ys, s=size, color=color, linewidths=0, zorder=1.2, label=label)

    def _offset(self, point: Point) -> float:
        return max(abs(point[0] - self.centre[0]), abs(point[1] - self.centre[1]))
