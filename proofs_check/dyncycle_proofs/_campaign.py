"""A campaign is a range of seeds, dealt in batches to any `concurrent.futures.Executor`."""

import importlib
import itertools
import os
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, wait
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import Any, TypeVar

from dyncycle_spec import InputError

from ._fuzz.run import Failure, fuzz_once, rerun
from ._fuzz.shrink import shrink
from ._prove.target import Target
from ._targets import choose_targets, target_named
from ._trace import Trace

_Result = TypeVar("_Result")
_BATCH = 8


@dataclass
class Report:
    """The counts of a campaign. An answer is one query whose result was compared."""

    runs: int = 0
    updates: int = 0
    answers: int = 0
    seconds: float = 0.0
    failures: list[Failure] = field(default_factory=list)

    def __str__(self) -> str:
        return (
            f"{self.runs:,} runs, {self.updates:,} updates, {self.answers:,} answers compared, "
            f"{len(self.failures)} failed, in {self.seconds:,.0f} s"
        )


def fuzz(
    *,
    seconds: float | None = 10,
    seed: int = 0,
    runs: int | None = None,
    targets: Sequence[str] = (),
    implementation: str | None = None,
    executor: Executor | None = None,
    jobs: int | None = None,
    progress: Callable[[Report], None] | None = None,
) -> Report:
    """Fuzz with seeds from `seed` upwards, until the time or the runs are used up or one fails.

    targets: names or patterns such as "min*"; by default all.
    implementation: "module:Class", to test in place of dyncycle's class. Workers must import it.
    executor: where the runs go; by default `jobs` new processes. `jobs` should be its size.
    """
    names = [target.name for target in targets_for(targets, load_class(implementation))]
    started, report = time.monotonic(), Report()

    def batches() -> Iterator[tuple[list[str], range, str | None]]:
        for first in itertools.count(seed, _BATCH):
            last = first + _BATCH if runs is None else min(first + _BATCH, seed + runs)
            is_late = seconds is not None and time.monotonic() - started >= seconds
            if last <= first or report.failures or (is_late and first > seed):
                return
            yield names, range(first, last), implementation

    for part in deal(_fuzz_seeds, batches(), executor, jobs):
        report.runs += part.runs
        report.updates += part.updates
        report.answers += part.answers
        report.failures += part.failures
        report.seconds = time.monotonic() - started
        if progress is not None:
            progress(report)
    return report


def replay(trace: Trace, *, implementation: str | None = None) -> Failure | None:
    """Run a trace again. Returns its failure, or None if all now agrees."""
    target = target_named(trace.target)
    for step in trace.calls:
        if step.name not in ("compare", "copy") and not hasattr(target.reference, step.name):
            raise InputError(f"the target {target.name} has no method {step.name!r}")
    return rerun(target, trace, load_class(implementation))


def deal(
    work: Callable[..., _Result],
    tasks: Iterable[tuple[Any, ...]],
    executor: Executor | None,
    jobs: int | None,
) -> Iterator[_Result]:
    """Results as they come. A task is drawn only when a worker is about to need it."""
    jobs = jobs or os.cpu_count() or 1
    if executor is None and jobs == 1:
        yield from itertools.starmap(work, tasks)
        return
    with ExitStack() as stack:
        executor = executor or stack.enter_context(ProcessPoolExecutor(jobs))
        tasks = iter(tasks)
        running: set[Future[_Result]] = set()
        while True:
            for task in itertools.islice(tasks, jobs + 1 - len(running)):
                running.add(executor.submit(work, *task))
            if not running:
                return
            done, running = wait(running, return_when=FIRST_COMPLETED)
            yield from (future.result() for future in done)


def load_class(path: str | None) -> type[Any] | None:
    if path is None:
        return None
    module, _, name = path.partition(":")
    try:
        found = getattr(importlib.import_module(module), name)
    except (ImportError, AttributeError, ValueError, TypeError) as error:
        raise InputError(f"cannot load {path!r}, which must be module:Class: {error}") from None
    if not isinstance(found, type):
        raise InputError(f"{path!r} is not a class")
    return found


def targets_for(patterns: Sequence[str], implementation: type[Any] | None) -> list[Target]:
    """Unless told otherwise, a foreign class meets the first target whose protocol it has."""
    targets = choose_targets(patterns)
    if implementation is None:
        return targets
    fitting = [target for target in targets if issubclass(implementation, target.protocol)]
    if not fitting:
        gaps = [(_missing(implementation, t.protocol), t.protocol.__name__) for t in targets]
        missing, protocol = min(gaps, key=lambda gap: len(gap[0]))
        raise InputError(
            f"{implementation.__name__} fits no protocol; "
            f"for {protocol}, the nearest, it lacks {', '.join(missing)}"
        )
    return fitting if patterns else fitting[:1]


def _missing(implementation: type[Any], protocol: type[Any]) -> list[str]:
    wanted = (name for name in dir(protocol) if not name.startswith("_"))
    return [name for name in wanted if not hasattr(implementation, name)]


def _fuzz_seeds(names: list[str], seeds: range, path: str | None) -> Report:
    report, implementation = Report(), load_class(path)
    for seed in seeds:
        target = target_named(names[seed % len(names)])
        outcome = fuzz_once(target, seed, implementation)
        report.runs += 1
        report.updates += outcome.updates
        report.answers += outcome.answers
        if outcome.failure is not None:
            report.failures.append(shrunk(target, outcome.failure, implementation))
            break
    return report


def shrunk(target: Target, failure: Failure, implementation: type[Any] | None = None) -> Failure:
    return shrink(failure, lambda trace: rerun(target, trace, implementation, patience=2))
