"""A cycle among its neighbours."""

import math
from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from textwrap import wrap
from typing import TYPE_CHECKING, Any

from dyncycle_spec import Cycle, InputError

from . import _canvas
from ._canvas import ANSWER, ANSWER_FILL, CONTEXT, FAINT_TEXT, Pair, Path, Point, Positions
from ._labels import room_of_texts, slide
from ._map import Map

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_RING_NODES = 14
_OUTER_SLOTS = 20
_OUTER_RADIUS = 1.75
_CHORDS = 30
_ALWAYS_NAMED = 8
_ARROWS_ON_MAP = 4
_LONG_TEXT = 12


def draw_cycle(
    graph: Any,
    cycle: Cycle[Any] | None,
    path: Path | None = None,
    *,
    positions: Positions | None = None,
    directed: bool | None = None,
    title: str | None = None,
    edge_labels: Sequence[str] | None = None,
    ax: "Axes | None" = None,
) -> "Figure":
    """Draw `cycle` with the part of `graph` next to it, and return the matplotlib `Figure`.

    graph: a structure, or anything that one is built from.
    cycle: a `Cycle`. With None the picture says that there is none.
    path: a `.png`, `.svg` or `.pdf` file to write. An ending that matplotlib does not know raises
        `InputError`.
    positions: `{node: (x, y)}`, or a list or an array for the nodes 0, 1, 2, …. If they cover the
        cycle, the picture is a map framed round it, unless it has at most 8 edges and its names
        would overlap. Else it is a ring of up to 14 nodes, or fewer with long names, with the
        rest as a dotted arc, and up to 20 neighbours.
    directed: whether edges get arrowheads. By default the graph is asked.
    title: in place of the cycle's weight and length.
    edge_labels: one text for each of the cycle's edges, in place of its weight.
    ax: the matplotlib axes to draw on, in place of a new figure.

    Cost: a pass over the graph, and matplotlib's time for what is shown.

    >>> from dyncycle import MinCycle
    >>> g = MinCycle([("a", "b", 3), ("b", "c", 1), ("c", "a", 2), ("c", "d", 4)])
    >>> draw_cycle(g, g.cycle()).axes[0].get_title()
    'cycle of weight 6, 3 edges'
    """
    if cycle is None:
        return _canvas.save(_canvas.notice(ax, title or "no cycle"), path)
    _canvas.require_answer(cycle, "Cycle")
    size = len(cycle.edges)
    if edge_labels is None:
        edge_labels = [_canvas.short_number(edge.weight) for edge in cycle.edges]
    if len(edge_labels) != size:
        raise InputError(f"the cycle has {size} edges, but there are {len(edge_labels)} labels")
    if title is None:
        kind = "negative cycle" if cycle.weight < 0 else "cycle"
        weight = _canvas.short_number(cycle.weight)
        title = f"{kind} of weight {weight}, {size:,} edge{'s' * (size > 1)}"
    if directed is None:
        directed = _canvas.is_directed(graph)
    drawing = _Drawing(_canvas.graph_axes(ax, title), cycle.nodes, edge_labels, bool(directed))
    pairs = _canvas.pairs_of(graph)
    points = _canvas.points_of(positions, cycle.nodes)
    view = None
    if len({points.get(node) for node in cycle.nodes}) > 1:
        view = Map(drawing.axes, points, cycle.nodes)
    # A short cycle says more as a ring with its names than as a map without them.
    if view is not None and (view.has_room_for_names or size > _ALWAYS_NAMED):
        drawing.on_map(view, pairs)
    else:
        drawing.as_ring(pairs)
    return _canvas.save(drawing.axes, path)


def _polar(radius: float, turn: float) -> Point:
    """Clockwise from the top, with a whole turn as 1."""
    return radius * math.sin(math.tau * turn), radius * math.cos(math.tau * turn)


class _Drawing:
    def __init__(
        self, axes: "Axes", nodes: Sequence[Hashable], labels: Sequence[str], directed: bool
    ) -> None:
        self.axes = axes
        self.nodes = nodes
        self.labels = labels
        self.directed = directed
        self.points: dict[Hashable, Point] = {}
        self.boxes: dict[Hashable, Any] = {}

    def on_map(self, view: Map, pairs: Sequence[Pair]) -> None:
        nodes, points = self.nodes, view.points
        view.draw_background(pairs)
        view.dots(view.visible, CONTEXT)
        steps = list(zip(nodes, [*nodes[1:], nodes[0]], strict=True))
        if view.has_room_for_names:
            for node in nodes:
                self._place(node, points[node], ANSWER, 9)
            taken, arrows = room_of_texts(self.axes), [(points[u], points[v]) for u, v in steps]
            for step, ends, text in zip(steps, arrows, self.labels, strict=True):
                middle = self._arrow(*step, color=ANSWER, bend=-0.35 if len(nodes) == 2 else 0)
                label = _canvas.edge_label(self.axes, middle if len(nodes) == 2 else ends[0], text)
                if len(nodes) > 2:
                    taken.append(slide(label, ends, taken, arrows))
        else:
            segments = [(points[u], points[v]) for u, v in steps]
            _canvas.lines(self.axes, segments, ANSWER, 2)
            segments.sort(key=lambda ends: math.dist(*ends))
            for ends in segments[-_ARROWS_ON_MAP:] if self.directed else ():
                _canvas.arrow(self.axes, ends, color=ANSWER)
            view.dots(nodes, ANSWER)
            self._place(nodes[0], points[nodes[0]], ANSWER, 9)

    def as_ring(self, pairs: Sequence[Pair]) -> None:
        axes = self.axes
        axes.set(xlim=(-2.2, 2.2), ylim=(-2.0, 2.0), aspect="equal")
        shown = self.nodes[:_RING_NODES]
        if len(shown) > _ALWAYS_NAMED and max(len(str(node)) for node in shown) > _LONG_TEXT:
            shown = shown[:7]  # An odd number, so that no two stand side by side at the bottom.
        hidden = len(self.nodes) - len(shown)
        places = len(shown) + 2 * bool(hidden)
        start = 0.75 if places == 2 else 1.5 / places if hidden else 0
        turns = {node: (start + index / places) % 1 for index, node in enumerate(shown)}
        radius = 0.8 if places <= 3 else 1.0 if places <= 8 else 1.2
        size = 10 if places <= 8 else 7.5
        for node, turn in turns.items():
            self._place(node, _polar(radius * (places > 1), turn), ANSWER, size)
        self._ring_context(pairs, turns)
        if places == 1:
            self._loop()
            return
        bend = -min(0.5, math.tan(math.pi / places / 2))
        is_wordy = places > 2 and max(map(len, map(str, self.labels[: len(shown)]))) > _LONG_TEXT
        for index, node in enumerate(shown):
            is_gap = hidden > 0 and index == len(shown) - 1
            following = shown[(index + 1) % len(shown)]
            middle = self._arrow(node, following, color=ANSWER, bend=bend, dashed=is_gap)
            label = f"{hidden + 1:,} more edges" if is_gap else self.labels[index]
            if is_wordy and not is_gap:
                self._label_outside(middle, label)
                continue
            inward = 1 if places <= 5 or is_gap else 0.84
            _canvas.edge_label(axes, (middle[0] * inward, middle[1] * inward), label, size)

    def _label_outside(self, middle: Point, text: str) -> None:
        """Long labels would meet inside the ring, so each leads away from it."""
        (x, y), lines = middle, wrap(str(text), _LONG_TEXT + 4)
        label = _canvas.edge_label(self.axes, (1.08 * x, 1.08 * y), "\n".join(lines), 8)
        across = "left" if x > 0.1 else "right" if x < -0.1 else "center"
        label.set(ha=across, va="bottom" if y > 0.5 else "top" if y < -0.5 else "center")

    def _loop(self) -> None:
        top = (0.0, 0.7)
        box = self.boxes[self.nodes[0]]
        _canvas.arrow(self.axes, ((0, 0), top), (box, None), color=ANSWER, head="-", bend=-0.8)
        head = "-|>" if self.directed else "-"
        _canvas.arrow(self.axes, (top, (0, 0)), (None, box), color=ANSWER, head=head, bend=-0.8)
        _canvas.edge_label(self.axes, top, self.labels[0])

    def _ring_context(self, pairs: Sequence[Pair], turns: Mapping[Hashable, float]) -> None:
        """Neighbours take the free slots of an outer ring that are near their cycle nodes."""
        on_cycle = set(self.nodes)
        steps = set(zip(self.nodes, [*self.nodes[1:], self.nodes[0]], strict=True))
        touching = dict.fromkeys(pair for pair in pairs if pair[0] in turns or pair[1] in turns)
        neighbours: dict[Hashable, list[Hashable]] = defaultdict(list)
        chords = []
        for u, v in touching:
            if u in turns and v in turns:
                if u != v and (u, v) not in steps and (self.directed or (v, u) not in steps):
                    chords.append((u, v))
            elif not (u in on_cycle and v in on_cycle):
                inner, outer = (u, v) if u in turns else (v, u)
                neighbours[inner].append(outer)
        total = len({outer for group in neighbours.values() for outer in group})
        longest = max(
            (len(_canvas.short_name(n)) for g in neighbours.values() for n in g), default=0
        )
        slots = _OUTER_SLOTS if longest <= 8 else 14
        free = [(slot + 0.5) / slots for slot in range(slots)]
        spread = (
            max(0.5 / len(turns), 1 / slots) if len(turns) > 2 else 0.25 if len(turns) == 2 else 0.5
        )
        near = {node: set(neighbours[node]) for node in turns}
        placed = 0
        for rank in range(slots):
            for group in neighbours.values():
                if rank >= len(group) or group[rank] in self.points or not free:
                    continue
                anchors = [turns[node] for node in turns if group[rank] in near[node]]
                slot = min(free, key=lambda turn: sum(_apart(turn, at) ** 2 for at in anchors))
                if min(_apart(slot, at) for at in anchors) <= spread:
                    free.remove(slot)
                    self._place(group[rank], _polar(_OUTER_RADIUS, slot), CONTEXT, 7.5)
                    placed += 1
        for u, v in [
            *chords[:_CHORDS],
            *(pair for pair in touching if not on_cycle.issuperset(pair)),
        ]:
            if u in self.points and v in self.points:
                self._arrow(u, v, color=CONTEXT)
        if placed < total:
            note = f"{placed} of {total:,} neighbours shown"
            _canvas.write(self.axes, (0, -2.0), note, color=FAINT_TEXT)

    def _place(self, node: Hashable, point: Point, color: str, size: float) -> None:
        fill = ANSWER_FILL if color == ANSWER else "white"
        self.points[node] = point
        self.boxes[node] = _canvas.node_box(self.axes, point, node, color, size=size, fill=fill)

    def _arrow(self, u: Hashable, v: Hashable, **style: Any) -> Point:
        return _canvas.arrow(
            self.axes,
            (self.points[u], self.points[v]),
            (self.boxes[u], self.boxes[v]),
            head="-|>" if self.directed else "-",
            **style,
        )


def _apart(turn: float, other: float) -> float:
    return abs((turn - other + 0.5) % 1 - 0.5)
