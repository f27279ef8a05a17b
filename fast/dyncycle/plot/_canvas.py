"""Figures, and the marks that all pictures share. matplotlib loads on first use."""

import math
import os
import warnings
from collections.abc import Hashable, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any, TypeAlias

from dyncycle_spec import InputError, InputTypeError, Number

from .._inputs.graph_data import GraphData
from .._inputs.objects import graph_data, is_graph_object
from .._number_text import number_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

Path: TypeAlias = str | os.PathLike[str]
Point: TypeAlias = tuple[float, float]
Positions: TypeAlias = Mapping[Any, Any] | Iterable[Any]
"""By node, or in a list or an array for the nodes 0, 1, 2, …."""
Pair: TypeAlias = tuple[Hashable, Hashable]

# From Okabe and Ito's palette, which survives colour blindness.
ANSWER = "#d55e00"
ANSWER_FILL = "#fdeee3"
SOURCE_SIDE = "#0072b2"
SINK_SIDE = "#009e73"
CONTEXT = "#b4b9bf"
FAINT_TEXT = "#60666d"

_NAME_LENGTH = 22


def _figure_class() -> "type[Figure]":
    try:
        from matplotlib.figure import Figure
    except ImportError as error:
        raise ImportError("plots need matplotlib: pip install 'dyncycle[plot]'") from error
    return Figure


def new_panels(count: int) -> "list[Axes]":
    figure = _figure_class()(figsize=(6.4 * count, 5.6), layout="constrained")
    return [figure.add_subplot(1, count, index + 1) for index in range(count)]


def check_suffix(path: Path) -> None:
    known = _figure_class()().canvas.get_supported_filetypes().keys() - {"pgf", "raw", "rgba"}
    if os.path.splitext(path)[1][1:].lower() not in known:
        raise InputError(f"cannot draw into {os.fspath(path)}: end its name in .png, .svg or .pdf")


def save(axes: "Axes", path: Path | None) -> "Figure":
    figure: Any = axes.figure
    root: Figure = figure.figure
    if path is not None:
        check_suffix(path)
        root.savefig(path, dpi=110)
    return root


def graph_axes(axes: "Axes | None", title: str) -> "Axes":
    axes = axes or new_panels(1)[0]
    axes.set_title(title, parse_math=False)
    axes.set_axis_off()
    return axes


def notice(axes: "Axes | None", text: str) -> "Axes":
    """In place of a picture, when there is nothing to draw."""
    axes = graph_axes(axes, "")
    write(axes, (0.5, 0.5), text, fontsize=14, color=FAINT_TEXT, transform=axes.transAxes)
    return axes


def require_answer(answer: object, kind: str) -> None:
    """A structure has these names too, as methods."""
    parts = "edges", "nodes" if kind == "Cycle" else "source_side"
    if not all(hasattr(answer, part) and not callable(getattr(answer, part)) for part in parts):
        raise InputTypeError(f"expected a {kind} or None, not {type(answer).__name__}")


def pairs_of(graph: Any) -> list[Pair]:
    """The ends of the edges of a structure, or of anything that a structure is built from."""
    edges = getattr(graph, "edges", graph)
    if edges is graph or is_graph_object(graph):
        edges = _bare(graph).edges
    return [(edge[0], edge[1]) for edge in (edges() if callable(edges) else edges)]


def is_directed(graph: Any) -> bool:
    """Graph libraries, `read_graph` and the structures each say so in their own way."""
    if hasattr(graph, "is_directed"):
        return bool(graph.is_directed())
    if is_graph_object(graph):
        return _bare(graph).directed
    return bool(getattr(graph, "directed", getattr(graph, "_is_directed", True)))


def _bare(graph: Any) -> GraphData[Any]:
    """Whoever built a structure from the graph has had its warnings."""
    if isinstance(graph, GraphData):
        return graph
    with warnings.catch_warnings(action="ignore"):
        return graph_data(graph, None, True, "weight")


def points_of(positions: Positions | None, needed: Iterable[Hashable]) -> dict[Any, Point]:
    """The positions as floats, or nothing if one of the `needed` nodes has none."""
    if positions is None:
        return {}
    rows = positions.items() if isinstance(positions, Mapping) else enumerate(positions)
    points = {node: (as_float(x), as_float(y)) for node, (x, y) in rows}
    points = {node: point for node, point in points.items() if math.hypot(*point) < 1e150}
    return points if all(node in points for node in needed) else {}


def as_float(value: Number) -> float:
    try:
        return float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf


def short_number(value: Number) -> str:
    text = number_text(value)
    if len(text) <= 10:
        return text
    rough = (
        value
        if isinstance(value, Decimal | float)
        else Decimal(value.numerator) / value.denominator
    )
    return f"≈{rough:.5g}"


def short_name(node: Hashable) -> str:
    name = "".join(char if char.isprintable() else "?" for char in str(node))
    return name if len(name) <= _NAME_LENGTH else name[:10] + "…" + name[-10:]


def write(axes: "Axes", point: Point, text: str, **style: Any) -> Any:
    """Text as it is: a `$` in a name starts no formula."""
    style = {"ha": "center", "va": "center", "fontsize": 8, "zorder": 4, **style}
    return axes.text(*point, text, parse_math=False, **style)


def node_box(
    axes: "Axes", point: Point, node: Hashable, color: str, *, size: float = 9, fill: str = "white"
) -> Any:
    """Draws a node as its name in a box, and returns the box for arrows to stop at."""
    box = {"boxstyle": "round,pad=0.3", "fc": fill, "ec": color, "lw": 1.2}
    ink = FAINT_TEXT if color == CONTEXT else "black"
    text = write(axes, point, short_name(node), fontsize=size, bbox=box, color=ink, zorder=2)
    return text.get_bbox_patch()


def edge_label(axes: "Axes", point: Point, text: str, size: float = 9) -> Any:
    box = {"boxstyle": "round,pad=0.15", "fc": "white", "ec": "none", "alpha": 0.9}
    return write(axes, point, text, color=ANSWER, fontsize=size, fontweight="bold", bbox=box)


def arrow(
    axes: "Axes",
    ends: tuple[Point, Point],
    boxes: tuple[Any, Any] = (None, None),
    *,
    color: str,
    head: str = "-|>",
    bend: float = 0,
    dashed: bool = False,
) -> Point:
    """Returns the middle of the arrow. A positive `bend` bows it to its right."""
    from matplotlib.patches import FancyArrowPatch

    strong = color != CONTEXT
    patch = FancyArrowPatch(
        *ends,
        arrowstyle=head,
        connectionstyle=f"arc3,rad={bend}",
        mutation_scale=14 if strong else 9,
        color=color,
        linewidth=2 if strong else 0.8,
        linestyle=":" if dashed else "-",
        patchA=boxes[0],
        patchB=boxes[1],
        # Above the boxes, which know their size only once they are drawn.
        zorder=3 if strong else 2.5,
    )
    axes.add_artist(patch)
    (x0, y0), (x1, y1) = ends
    return (x0 + x1 + bend * (y1 - y0)) / 2, (y0 + y1 - bend * (x1 - x0)) / 2


def lines(axes: "Axes", segments: Sequence[tuple[Point, Point]], color: str, width: float) -> None:
    from matplotlib.collections import LineCollection

    zorder = 1 if color == CONTEXT else 1.5
    axes.add_collection(LineCollection(segments, colors=color, linewidths=width, zorder=zorder))
