"""Ctrl-C at a chosen moment of a call."""

import inspect
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from types import FrameType
from typing import Any

from .._trace import Call
from .watchdog import has_timers


class Interrupt(KeyboardInterrupt):
    """Ours. The user's own passes through."""


class _Tripwire(int):
    """A key that runs Python when it is looked up, even in the middle of a compiled batch."""

    def __hash__(self) -> int:
        return int.__hash__(self)


def with_tripwires(step: Call) -> Call:
    if step.name != "add_edges_from" or not isinstance(step.args[0], list):
        return step
    rows = [(*row, _Tripwire()) if len(row) == 3 else row for row in step.args[0]]
    return replace(step, args=(rows,))


def _is_exposed(frame: FrameType) -> bool:
    """Whether the compiled product could notice a signal on entering this function."""
    module, code = frame.f_globals.get("__name__", ""), frame.f_code
    if module.startswith(("_dyncycle_", "dyncycle._kernel")):
        return code.co_name in ("spend", "check_signals")
    # An error in a generator that is being closed would be lost.
    is_ours = module.startswith("dyncycle.") and not code.co_flags & inspect.CO_GENERATOR
    return is_ours or code is _Tripwire.__hash__.__code__


@contextmanager
def after_calls(count: int) -> Iterator[None]:
    """Interrupt on entering the product's function of that number. It is the same every time."""

    def watch(frame: FrameType, event: str, _: object) -> None:
        nonlocal count
        if event == "call" and _is_exposed(frame):
            count -= 1
            if count == 0:
                raise Interrupt

    previous = sys.getprofile()
    sys.setprofile(watch)
    try:
        yield
    finally:
        sys.setprofile(previous)


@contextmanager
def by_signal(is_due: Callable[[], bool]) -> Iterator[None]:
    """Interrupt by a real signal, which alone reaches into a compiled search."""
    if not has_timers():
        yield
        return
    is_armed = True

    def handler(*_: Any) -> None:
        nonlocal is_armed
        if is_armed and is_due():
            is_armed = False
            raise Interrupt

    previous = signal.signal(signal.SIGALRM, handler)
    timer = signal.setitimer(signal.ITIMER_REAL, 2e-4, 2e-4)
    try:
        yield
    finally:
        is_armed = False
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
        signal.setitimer(signal.ITIMER_REAL, *timer)
