"""An answer over time."""

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

from dyncycle_spec import InputTypeError, Number

from . import _canvas
from ._canvas import ANSWER, CONTEXT, SINK_SIDE, SOURCE_SIDE, Path

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MARKED_CHANGES = 60
_SHADES = (None, "none", CONTEXT), (math.inf, "∞", SINK_SIDE), (-math.inf, "−∞", ANSWER)


def draw_history(
    history: Iterable[tuple[int, Number | None]],
    path: Path | None = None,
    *,
    label: str = "weight",
    ax: "Axes | None" = None,
) -> "Figure":
    """Draw an answer over time as a staircase, and return the matplotlib `Figure`.

    history: `(step, value)` pairs in order. Each value holds until the next step, and one that is
        None or infinite is shaded.
    label: what the value is called.
    path, ax: as for `draw_cycle`.

    Cost: linear in the history.
    """
    axes = ax or _canvas.new_panels(1)[0]
    from matplotlib.ticker import MaxNLocator

    points = list(map(_point, history))
    steps = [step for step, _ in points]
    edges = [*steps, steps[-1] + 1] if steps else []
    values = [math.nan if value is None or math.isinf(value) else value for _, value in points]
    # Each value gets both ends of its tread, so that one before a gap keeps its full length.
    xs = [edge for index in range(len(steps)) for edge in edges[index : index + 2]]
    axes.plot(xs, [value for value in values for _ in "ab"], color=SOURCE_SIDE, linewidth=1.6)
    changes = [
        index for index, value in enumerate(values) if not index or value != values[index - 1]
    ]
    if len(changes) <= _MARKED_CHANGES:
        marked = [steps[index] for index in changes], [values[index] for index in changes]
        axes.plot(*marked, "o", color=SOURCE_SIDE, markersize=4)
    for shaded, name, color in _SHADES:
        spans = [
            (edges[index], edges[index + 1] - edges[index])
            for index, (_, value) in enumerate(points)
            if value == shaded
        ]
        if spans:
            transform = axes.get_xaxis_transform()
            axes.broken_barh(spans, (0, 1), transform=transform, fc=color, alpha=0.3, label=name)
            axes.legend(loc="upper right", bbox_to_anchor=(1, 1.07), ncols=3, frameon=False)
    if all(map(math.isnan, values)):
        axes.set_yticks([])
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, nbins=6))
    axes.set_xlabel("updates applied")
    axes.set_ylabel(label, parse_math=False)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="y", color=CONTEXT, alpha=0.4)
    return _canvas.save(axes, path)


def _point(entry: tuple[int, Number | None]) -> tuple[int, float | None]:
    try:
        step, value = entry
        return step, None if value is None else _canvas.as_float(value)
    except (TypeError, ValueError):
        raise InputTypeError(f"a history holds (step, number) pairs, not {entry!r:.80}") from None
