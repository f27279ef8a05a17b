"""One random run from one seed, and running a trace again."""

import signal
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from random import Random
from typing import Any

from dyncycle_spec import KernelWarning

from .._trace import COMPARE, Trace
from .duel import Duel
from .target import FuzzTarget

PATIENCE = 120.0
"""Seconds after which a run counts as hung. A sound one takes a small fraction of a second."""


@dataclass(frozen=True)
class Failure:
    """The last call of `trace` is the one that went wrong."""

    trace: Trace
    message: str


@dataclass(frozen=True)
class Outcome:
    updates: int
    answers: int
    failure: Failure | None


class HangError(Exception):
    """A run took so long that it must be in a loop."""


@contextmanager
def watchdog(seconds: float) -> Iterator[None]:
    """Counts processor time. Only a main thread can be interrupted, and only on POSIX."""
    can_interrupt = (
        hasattr(signal, "setitimer") and threading.current_thread() is threading.main_thread()
    )
    if not can_interrupt:
        yield
        return

    def interrupt(*_: object) -> None:
        raise HangError(f"no answer after {seconds:g} s")

    previous = signal.signal(signal.SIGVTALRM, interrupt)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)


@contextmanager
def quietly() -> Iterator[None]:
    """Runs leave the compiled kernel's range on purpose, and start with terminals missing."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", KernelWarning)
        warnings.filterwarnings("ignore", "the (source|sink).* not in the graph")
        yield


def describe(error: Exception, trace: Trace) -> str:
    where = f"call {len(trace.calls)}, {trace.calls[-1]}" if trace.calls else "the constructor"
    return f"{trace.target}, {where}: {type(error).__name__}: {error}"


def fuzz_once(
    target: FuzzTarget,
    seed: int,
    implementation: type[Any] | None = None,
    *,
    uncompiled: bool | None = None,
    runs_checkers: bool = True,
    compares: bool = True,
    patience: float = PATIENCE,
) -> Outcome:
    """The same seed gives the same run. By default one run in eight is uncompiled."""
    random = Random(f"{target.name} {seed}")
    mover = target.mover(random)
    trace = replace(target.start(mover), calls=[])
    choices = random.random() < 0.125, random.randrange(target.tunings), random.random() < 0.25
    if implementation is None:
        # `check=True` closes the quick route and forces lazy work, so most runs call `verify`.
        options = (
            {**trace.options, "check": True} if choices[2] and runs_checkers else trace.options
        )
        uncompiled = choices[0] if uncompiled is None else uncompiled
        trace = replace(trace, options=options, uncompiled=uncompiled, tuning=choices[1])
    curiosity = random.choice([1, 1, 1, 0.5, 0.15])
    duel, failure = None, None
    try:
        with quietly(), watchdog(patience):
            mover.duel = duel = Duel(target, trace, implementation)
            duel.runs_checkers, duel.compares = runs_checkers, compares
            length = 0 if duel.is_refused else random.randint(5, target.longest_run)
            for turn in range(length):
                steps = mover.next_calls() if turn else []
                if turn == length - 1 or random.random() < curiosity:
                    steps.append(COMPARE)
                for step in steps:
                    trace.calls.append(step)
                    duel.apply(step)
    except Exception as error:
        failure = Failure(trace, describe(error, trace))
    updates = sum(step is not COMPARE for step in trace.calls)
    return Outcome(updates, duel.answers if duel else 0, failure)


def rerun(
    target: FuzzTarget,
    trace: Trace,
    implementation: type[Any] | None = None,
    patience: float = PATIENCE,
) -> Failure | None:
    done = replace(trace, calls=[])
    try:
        with quietly(), watchdog(patience):
            duel = Duel(target, trace, implementation)
            for step in [] if duel.is_refused else [*trace.calls, COMPARE]:
                done.calls.append(step)
                duel.apply(step)
    except Exception as error:
        return Failure(done, describe(error, done))
    return None
