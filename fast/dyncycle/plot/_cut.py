"""A cut between its two sides."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from dyncycle_spec import Edge

from . import _canvas
from ._canvas import (
    ANSWER,
    CONTEXT,
    FAINT_TEXT,
    SINK_SIDE,
    SOURCE_SIDE,
    Pair,
    Path,
    Point,
    Positions,
)
from ._labels import room_of_texts, slide
from ._map import Map

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_ROWS = 14


def draw_cut(
    graph: Any,
    cut: Any,
    path: Path | None = None,
    *,
    positions: Positions | None = None,
    title: str | None = None,
    ax: "Axes | None" = None,
) -> "Figure":
    """Draw `cut` with the part of `graph` next to it, and return the matplotlib `Figure`.

    cut: a `Cut`. With None the picture says that there is none.
    positions: if they cover the ends of its edges, the picture is a map framed round the cut, and
        coloured by side. Else its 14 heaviest edges run from the source side on the left to the
        other on the right.
    graph, path, title, ax: as for `draw_cycle`.

    Cost: a pass over the graph, and matplotlib's time for what is shown.
    """
    if cut is None:
        return _canvas.save(_canvas.notice(ax, title or "no cut"), path)
    _canvas.require_answer(cut, "Cut")
    edges: list[Edge[Any]] = list(cut.edges)
    if title is None:
        size = f"{len(edges):,} edge{'s' * (len(edges) != 1)}"
        title = f"cut of value {_canvas.short_number(cut.value)}, {size}"
    axes = _canvas.graph_axes(ax, title)
    pairs = _canvas.pairs_of(graph)
    ends = list(dict.fromkeys(node for edge in edges for node in edge[:2]))
    points = _canvas.points_of(positions, ends or cut.source_side)
    if points:
        _on_map(axes, pairs, points, edges, ends, cut.source_side)
    else:
        _in_columns(axes, pairs, edges, cut.source_side)
    return _canvas.save(axes, path)


def _on_map(
    axes: "Axes",
    pairs: Sequence[Pair],
    points: Mapping[Hashable, Point],
    edges: Sequence[Edge[Any]],
    ends: Sequence[Hashable],
    inside: Collection[Hashable],
) -> None:
    view = Map(axes, points, ends or list(points))
    view.draw_background(pairs)
    view.dots([node for node in view.visible if node in inside], SOURCE_SIDE, "source side")
    view.dots([node for node in view.visible if node not in inside], SINK_SIDE, "other side")
    legend = axes.legend(loc="upper center", bbox_to_anchor=(0.5, 0), ncols=2, frameon=False)
    for handle in legend.legend_handles:
        handle.set_sizes([30])  # type: ignore[union-attr]
    if ends and view.has_room_for_names:
        _draw_cut_edges(axes, edges, points, _boxes(axes, ends, points, inside))
    else:
        _canvas.lines(axes, [(points[u], points[v]) for u, v, *_ in edges], ANSWER, 2.5)


def _in_columns(
    axes: "Axes", pairs: Sequence[Pair], edges: Sequence[Edge[Any]], inside: Collection[Hashable]
) -> None:
    """Four columns: the tails' neighbours, the tails, the heads, and the heads' neighbours."""
    axes.set(xlim=(-1.9, 1.9), ylim=(-1.2, 1.2))
    shown = sorted(edges, key=lambda edge: edge.weight, reverse=True)[:_ROWS]
    nodes = dict.fromkeys(node for pair in pairs for node in pair) | dict.fromkeys(inside)
    points: dict[Hashable, Point] = {}
    for end, x, color in ((0, -1, SOURCE_SIDE), (1, 1, SINK_SIDE)):
        side = [node for node in nodes if (node in inside) == (end == 0)]
        column = dict.fromkeys(edge[end] for edge in shown) or dict.fromkeys(side[:_ROWS])
        points |= _column(list(column), 0.6 * x)
        around = {
            other: -points[node][1]
            for pair in pairs
            for node, other in (pair, pair[::-1])
            if node in column and other not in column and (other in inside) == (end == 0)
        }
        points |= _column(sorted(list(around)[:_ROWS], key=around.__getitem__), 1.5 * x)
        heading = f"{'other' if end else 'source'} side: {len(side):,} node{'s' * (len(side) != 1)}"
        _canvas.write(axes, (1.05 * x, 1.13), heading, color=color, fontsize=10)
    boxes = _boxes(axes, list(points), points, inside)
    for u, v in dict.fromkeys(pairs):
        if u in points and v in points and 0 < abs(points[u][0] - points[v][0]) < 1:
            _canvas.arrow(axes, (points[u], points[v]), (boxes[u], boxes[v]), color=CONTEXT)
    _draw_cut_edges(axes, shown, points, boxes)
    if len(shown) < len(edges):
        note = f"the {len(shown)} heaviest of {len(edges):,} edges"
        _canvas.write(axes, (0, -1.15), note, color=FAINT_TEXT)


def _column(nodes: Sequence[Hashable], x: float) -> dict[Hashable, Point]:
    return {node: (x, 1 - (2 * row + 1) / len(nodes)) for row, node in enumerate(nodes)}


def _boxes(
    axes: "Axes",
    nodes: Sequence[Hashable],
    points: Mapping[Hashable, Point],
    inside: Collection[Hashable],
) -> dict[Hashable, Any]:
    return {
        node: _canvas.node_box(
            axes, points[node], node, SOURCE_SIDE if node in inside else SINK_SIDE
        )
        for node in nodes
    }


def _draw_cut_edges(
    axes: "Axes",
    edges: Sequence[Edge[Any]],
    points: Mapping[Hashable, Point],
    boxes: Mapping[Hashable, Any],
) -> None:
    """Parallel edges share an arrow. Each label slides along its arrow to a clear place."""
    weights: dict[Pair, list[str]] = {}
    for edge in edges:
        weights.setdefault((edge.source, edge.target), []).append(_canvas.short_number(edge.weight))
    taken = room_of_texts(axes)
    arrows = [(points[u], points[v]) for u, v in weights]
    for ((u, v), texts), ends in zip(weights.items(), arrows, strict=True):
        _canvas.arrow(axes, ends, (boxes[u], boxes[v]), color=ANSWER)
        text = " + ".join(texts) if len(texts) <= 3 else f"{len(texts)} edges"
        taken.append(slide(_canvas.edge_label(axes, ends[0], text), ends, taken, arrows))
