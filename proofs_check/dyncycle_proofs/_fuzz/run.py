"""One random run from one seed, and running a trace again."""

import threading
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from random import Random
from typing import Any

from dyncycle_spec import KernelWarning

from .._trace import COMPARE, OWN_CALLS, Call, Trace
from .duel import Duel
from .expeditions import Expedition
from .marathon import Marathon
from .target import FuzzTarget
from .twists import Twister
from .watchdog import watchdog

PATIENCE = 4.0
"""Processor seconds after which one call of a small run counts as hung. Others get 3 times that."""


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
    reached: Counter[str] = field(default_factory=Counter)


class _Silence:
    """Warning filters belong to the whole process, so threads must share one change to them."""

    lock = threading.Lock()
    users = 0
    stack = ExitStack()


@contextmanager
def quietly() -> Iterator[None]:
    """Runs leave the compiled kernel's range on purpose, and some inputs look like mistakes."""
    with _Silence.lock:
        _Silence.users += 1
        if _Silence.users == 1:
            _Silence.stack.enter_context(warnings.catch_warnings())
            warnings.simplefilter("ignore", KernelWarning)
            warnings.filterwarnings("ignore", "this square table|the rows .* look like networkx's")
            warnings.filterwarnings("ignore", "the graph is planar, but not with each zone split")
            warnings.filterwarnings("ignore", "the (source|sink).* not in the graph")
    try:
        yield
    finally:
        with _Silence.lock:
            _Silence.users -= 1
            if _Silence.users == 0:
                _Silence.stack.close()


def describe(error: Exception, trace: Trace) -> str:
    where = (
        f"call {len(trace.calls)}, {trace.calls[-1]!s:.300}" if trace.calls else "the constructor"
    )
    return f"{trace.target}, {where}: {type(error).__name__}: {error!s:.2000}"


def fuzz_once(
    target: FuzzTarget,
    seed: int,
    implementation: type[Any] | None = None,
    *,
    kind: str = "small",
    uncompiled: bool | None = None,
    runs_checkers: bool = True,
    compares: bool = True,
    patience: float = PATIENCE,
) -> Outcome:
    """The same seed gives the same run. By default one small run in eight is uncompiled."""
    random = Random(f"{target.name} {seed}")
    if kind == "sampling":
        return _play(target, Trace(target.name, {"seed": seed}, kind=kind), None, list, patience)
    if kind != "small":
        return _expedition(target, kind, random, patience)
    mover = target.mover(random)
    trace = replace(target.start(mover), calls=[])
    choices = random.random() < 0.125, random.randrange(target.tunings), random.random() < 0.25
    twister = None
    if implementation is None:
        # `check=True` closes the quick route and forces lazy work, so most runs call `verify`.
        options = (
            {**trace.options, "check": True} if choices[2] and runs_checkers else trace.options
        )
        uncompiled = choices[0] if uncompiled is None else uncompiled
        trace = replace(trace, options=options, uncompiled=uncompiled, tuning=choices[1])
        if target.is_structure():
            twister = Twister(mover, random, target.takes_graphs)
            trace = twister.start(trace)
    curiosity = random.choice([1, 1, 1, 0.5, 0.15])

    def calls(duel: Duel) -> Iterator[Call]:
        mover.duel = duel
        duel.runs_checkers, duel.compares = runs_checkers, compares
        length = random.randint(5, target.longest_run)
        for turn in range(length):
            yield from (twister or mover).next_calls() if turn else []
            if turn == length - 1 or random.random() < curiosity:
                yield from twister.perhaps_interrupted(COMPARE) if twister else [COMPARE]

    return _play(target, trace, implementation, calls, patience)


def _expedition(target: FuzzTarget, kind: str, random: Random, patience: float) -> Outcome:
    """Planning may build a product too, and that may fail like any other."""
    try:
        with quietly(), watchdog(3 * patience):
            expedition = Expedition(target, kind, random)
    except Exception as error:
        trace = Trace(target.name, kind=kind)
        return Outcome(0, 0, Failure(trace, describe(error, trace)))

    def calls(duel: Duel) -> Iterator[Call]:
        expedition.duel = duel
        return expedition.calls()

    return _play(target, expedition.trace, None, calls, patience)


def rerun(
    target: FuzzTarget,
    trace: Trace,
    implementation: type[Any] | None = None,
    patience: float = PATIENCE,
) -> Failure | None:
    start = replace(trace, calls=[])
    return _play(target, start, implementation, lambda _: [*trace.calls, COMPARE], patience).failure


def _play(
    target: FuzzTarget,
    trace: Trace,
    implementation: type[Any] | None,
    calls: Callable[[Any], Iterable[Call]],
    patience: float,
) -> Outcome:
    """Each call is added to the trace before it is made."""
    duel, failure, is_small = None, None, trace.kind == "small"
    try:
        with quietly(), watchdog(patience if is_small else 3 * patience) as watch:
            if trace.kind == "sampling":
                count = target.check_sampling(trace.options["seed"])
                return Outcome(0, 0, None, Counter({"samples": count}))
            duel = Duel(target, trace, implementation) if is_small else Marathon(target, trace)
            for step in () if duel.is_refused else calls(duel):
                watch.idle = 0
                trace.calls.append(step)
                duel.apply(step)
    except Exception as error:
        failure = Failure(trace, describe(error, trace))
    updates = sum(step.name == "copy" or step.name not in OWN_CALLS for step in trace.calls)
    if duel is None:
        return Outcome(updates, 0, failure)
    return Outcome(updates, duel.answers, failure, duel.reached)
