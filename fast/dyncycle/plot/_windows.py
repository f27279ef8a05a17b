"""A schedule's windows on a time line."""

import math
from collections.abc import Hashable, Mapping
from datetime import timedelta
from typing import TYPE_CHECKING, Any

from dyncycle_spec import Cycle, InputTypeError

from .._distances.schedule import last_event
from . import _canvas
from ._canvas import ANSWER, CONTEXT, SOURCE_SIDE, Path
from ._cycle import draw_cycle

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_EVENTS = 40
_UNITS = ("days", "hours", "minutes", "seconds", "milliseconds", "microseconds")


def draw_windows(
    schedule: Any,
    path: Path | None = None,
    *,
    end: Hashable = None,
    title: str | None = None,
    ax: "Axes | None" = None,
) -> "Figure":
    """Draw the windows of a `schedule`, or its conflict, and return the matplotlib `Figure`.

    Each window is a bar on a time line, with an arrow where it is open. Of more than 40 events, the
    critical and the tightest are shown.

    end: the event whose critical path is marked, by default the one that must wait longest. One
        that is absent raises `NotFoundError`.
    path, title, ax: as for `draw_cycle`.

    Cost: the schedule's `windows()`, O(n log n), and matplotlib's time for what is shown.
    """
    if not hasattr(schedule, "windows"):
        raise InputTypeError(f"expected a Schedule, not {type(schedule).__name__}")
    if (conflict := schedule.conflict()) is not None:
        return _draw_conflict(conflict, path, title, ax)
    exact = schedule.windows()
    end = last_event(exact) if end is None else end
    edges = schedule.explain(end, schedule.origin) or []
    critical = [schedule.origin, *(edge.source for edge in edges[::-1])] if edges else []
    windows, unit = _as_floats(exact)
    shown = _chosen(windows, critical)
    axes = ax or _canvas.new_panels(1)[0]
    _draw_bars(axes, {event: windows[event] for event in shown}, critical)
    if title is None:
        title = f"{_canvas.short_name(end)} at {_time_text(exact[end][0])} at the earliest"
        title = title if edges else "windows"
    axes.set_title(title, parse_math=False)
    label = f"{unit} after {_canvas.short_name(schedule.origin)}"
    if len(shown) < len(windows):
        label += f"\n{len(shown)} of {len(windows):,} events: the critical and the tightest"
    axes.set_xlabel(label, parse_math=False)
    return _canvas.save(axes, path)


def _draw_conflict(
    conflict: Cycle[Any], path: Path | None, title: str | None, ax: "Axes | None"
) -> "Figure":
    labels = [
        f"{_canvas.short_name(edge.key)}: {_time_text(edge.weight)}" for edge in conflict.edges
    ]
    title = title or f"conflict, by {_time_text(abs(conflict.weight))}"
    return draw_cycle(conflict.edges, conflict, path, title=title, edge_labels=labels, ax=ax)


def _time_text(time: Any) -> str:
    if isinstance(time, timedelta):
        return str(time) if time >= timedelta() else f"-{-time}"
    return _canvas.short_number(time)


def _as_floats(windows: Mapping[Any, Any]) -> tuple[dict[Any, tuple[float, float]], str]:
    """Durations are counted in the largest unit of which the longest holds a few."""
    durations = [abs(t) for window in windows.values() for t in window if isinstance(t, timedelta)]
    longest = max(durations, default=timedelta())
    name = next((name for name in _UNITS if longest >= timedelta(**{name: 3})), "seconds")
    unit = timedelta(**{name: 1})

    def number(time: Any) -> float:
        return time / unit if isinstance(time, timedelta) else _canvas.as_float(time)

    floats = {event: (number(low), number(high)) for event, (low, high) in windows.items()}
    return floats, name if durations else "time"


def _chosen(windows: Mapping[Any, tuple[float, float]], critical: list[Any]) -> list[Any]:
    """In order of time. A critical path too long to show is thinned evenly."""
    stride = math.ceil(len(critical) / _MOST_EVENTS) or 1
    kept = critical[::-stride][::-1]
    on_path = set(critical)
    others = [event for event in windows if event not in on_path]
    others.sort(key=lambda event: windows[event][1] - windows[event][0])
    return sorted([*kept, *others[: _MOST_EVENTS - len(kept)]], key=lambda event: windows[event][0])


def _draw_bars(axes: "Axes", windows: dict[Any, tuple[float, float]], critical: list[Any]) -> None:
    times = [0.0, *(time for window in windows.values() for time in window if abs(time) < 1e150)]
    margin = (max(times) - min(times)) / 10 or 1
    left, right = min(times) - margin, max(times) + margin
    rows = {event: row for row, event in enumerate(windows)}
    on_path = [event for event in critical if event in rows]
    for event, (low, high) in windows.items():
        color, row = ANSWER if event in on_path else SOURCE_SIDE, rows[event]
        start, stop = (min(max(time, left), right) for time in (low, high))
        axes.barh(row, stop - start, 0.5, start, color=color, alpha=0.3, linewidth=0)
        for x, time, tip in ((start, low, "<"), (stop, high, ">")):
            axes.plot(x, row, "o" if x == time else tip, color=color, markersize=5, zorder=3)
    if on_path:
        xs = [min(max(windows[event][0], left), right) for event in on_path]
        axes.plot(xs, [rows[event] for event in on_path], color=ANSWER, label="critical path")
        axes.legend(loc="lower left", frameon=False)
    labels = [_canvas.short_name(event) for event in windows]
    size = 10 if len(rows) <= 25 else 7
    axes.set_yticks(range(len(rows)), labels, fontsize=size, parse_math=False)
    axes.set_ylim(len(rows) - 0.4, -0.6)
    axes.set_xlim(left - margin / 4, right + margin / 4)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="x", color=CONTEXT, alpha=0.4)
