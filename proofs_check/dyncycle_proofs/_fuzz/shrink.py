"""Cut a failing trace down until no single step, edge or large weight can go."""

import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from .._trace import Call, Table, Trace
from .run import Failure

_SECONDS = 5
"""Of processor time. Every try at a hang or at a long run is slow, and the verdict is waiting."""


def shrink(failure: Failure, rerun: Callable[[Trace], Failure | None]) -> Failure:
    """Every candidate is strictly simpler than the last, so this ends."""
    deadline = time.thread_time() + _SECONDS
    is_shrinking = True
    while is_shrinking:
        is_shrinking = False
        for candidate in _simpler(failure.trace):
            if time.thread_time() > deadline:
                break
            found = rerun(candidate)
            # A rerun ends with a comparison of its own, which must not count as growth.
            if found is not None and _size(found.trace) < _size(failure.trace):
                failure, is_shrinking = found, True
                break
    return failure


def _size(trace: Trace) -> tuple[int, int]:
    return len(trace.calls) + len(trace.edges), len(repr(trace))


def _simpler(trace: Trace) -> Iterator[Trace]:
    for calls in _shorter(trace.calls):
        yield replace(trace, calls=calls)
    for edges in _shorter(trace.edges):
        yield replace(trace, edges=edges)
    if trace.kind != "small":
        # Its updates are not judged, so other weights might make them invalid.
        return
    if trace.way != "rows":
        yield replace(trace, way="rows")
    for index, step in enumerate(trace.calls):
        for simpler in _simpler_calls(step):
            yield replace(trace, calls=[*trace.calls[:index], simpler, *trace.calls[index + 1 :]])
    for index, edge in enumerate(trace.edges):
        for plain in _plainer(edge):
            yield replace(trace, edges=[*trace.edges[:index], plain, *trace.edges[index + 1 :]])
    for name in ("check", "resolution"):
        if name in trace.options:
            yield replace(trace, options={k: v for k, v in trace.options.items() if k != name})


def _shorter(items: list[Any]) -> Iterator[list[Any]]:
    """The list without one run of items, long runs first."""
    width = len(items)
    while width:
        for start in range(0, len(items), width):
            yield items[:start] + items[start + width :]
        width //= 2


def _plainer(row: tuple[Any, ...]) -> Iterator[tuple[Any, ...]]:
    for weight in (0, 1, 2, -1):
        yield (*row[:2], weight, *row[3:])


def _simpler_calls(step: Call) -> Iterator[Call]:
    if step.name.endswith("add_edge"):
        yield from (replace(step, args=args) for args in _plainer(step.args))
    if step.args and isinstance(step.args[0], Table):
        table = step.args[0]
        yield replace(step, args=(table.rows,))
        yield from (replace(step, args=(Table(table.way, rows),)) for rows in _shorter(table.rows))
    if step.args and isinstance(step.args[0], list):
        yield from (replace(step, args=(rows,)) for rows in _shorter(step.args[0]))
    for name, side in step.kwargs.items():
        if isinstance(side, dict):
            for items in _shorter(list(side.items())):
                yield replace(step, kwargs={**step.kwargs, name: dict(items)})
