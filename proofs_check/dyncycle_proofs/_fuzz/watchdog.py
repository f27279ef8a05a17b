"""Tells a hang from slow progress, in processor time."""

import faulthandler
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import ClassVar

_TICK = 0.1


class HangError(Exception):
    """A call took so long that it must be in a loop."""


@dataclass
class Watch:
    """Set `idle` to 0 at each sign of progress."""

    idle: float = 0.0
    may_kill: ClassVar[bool] = False


def has_timers() -> bool:
    """Only a main thread can be interrupted, and only on POSIX."""
    return hasattr(signal, "setitimer") and threading.current_thread() is threading.main_thread()


def make_expendable() -> None:
    """For a worker of our own: a compiled loop that heeds no signal ends the process."""
    if has_timers():
        Watch.may_kill = True
        faulthandler.register(signal.SIGPROF, file=2, chain=True)
    faulthandler.enable(file=2)


@contextmanager
def watchdog(seconds: float) -> Iterator[Watch]:
    watch = Watch()
    if not has_timers():
        yield watch
        return

    def put_off_the_end(delay: float) -> None:
        if Watch.may_kill:
            signal.setitimer(signal.ITIMER_PROF, delay)

    def tick(*_: object) -> None:
        put_off_the_end(seconds + 1)
        watch.idle += _TICK
        if watch.idle >= seconds:
            watch.idle = 0
            raise HangError(f"no answer after {seconds:g} s")

    previous = signal.signal(signal.SIGVTALRM, tick)
    signal.setitimer(signal.ITIMER_VIRTUAL, _TICK, _TICK)
    put_off_the_end(seconds + 1)
    try:
        yield watch
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)
        put_off_the_end(0)
