"""Deals tasks to processes of our own, or to any `concurrent.futures.Executor`."""

import gc
import itertools
import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, wait
from contextlib import ExitStack
from typing import Any, TypeVar

from ._fuzz.watchdog import make_expendable

_Result = TypeVar("_Result")


def workers(jobs: int | None) -> Executor:
    return ProcessPoolExecutor(jobs, initializer=_prepare)


def _prepare() -> None:
    make_expendable()
    # Proofs copy small structures without end, and would spend a fifth of their time collecting.
    gc.freeze()
    gc.set_threshold(20_000, 50, 10)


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
        executor = executor or stack.enter_context(workers(jobs))
        tasks = iter(tasks)
        running: set[Future[_Result]] = set()
        while True:
            for task in itertools.islice(tasks, jobs + (jobs > 1) - len(running)):
                running.add(executor.submit(work, *task))
            if not running:
                return
            done, running = wait(running, return_when=FIRST_COMPLETED)
            yield from (future.result() for future in done)
