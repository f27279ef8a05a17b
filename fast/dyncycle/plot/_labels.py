"""Where on its arrow a label covers least."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from ._canvas import Point

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.transforms import Bbox

Ends: TypeAlias = tuple[Point, Point]

_LABEL_PLACES = sorted((step / 40 for step in range(6, 34)), key=lambda along: abs(along - 0.5))
"""Fractions of an edge's length, the best first."""


def room_of_texts(axes: "Axes") -> "list[Bbox]":
    axes.apply_aspect()
    return [text.get_window_extent().padded(4) for text in axes.texts]


def slide(label: Any, ends: Ends, taken: Sequence["Bbox"], arrows: Sequence[Ends]) -> "Bbox":
    """Move a label from its arrow's tail to where it covers least. Returns the room it takes."""
    from matplotlib.path import Path as Line

    to_pixels = label.axes.transData.transform
    tail, head = to_pixels(ends)
    at_tail = label.get_window_extent().padded(1)
    lines = [Line(to_pixels(arrow)) for arrow in arrows]

    def room(along: float) -> "Bbox":
        moved: Bbox = at_tail.translated(*(along * (head - tail)))
        return moved

    def covered(along: float) -> tuple[int, int]:
        box = room(along)
        crossed = sum(line.intersects_bbox(box, filled=False) for line in lines)
        return box.count_overlaps(taken), crossed

    along = min(_LABEL_PLACES, key=covered)
    (x0, y0), (x1, y1) = ends
    label.set_position((x0 + along * (x1 - x0), y0 + along * (y1 - y0)))
    return room(along)
