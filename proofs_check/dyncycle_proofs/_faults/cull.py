"""Sets the fuzzer, with its checkers, on generated faults. It stops at the first catch."""

import itertools
import multiprocessing
import sys
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from importlib import import_module
from types import FrameType
from typing import Any

from dyncycle import _twins

from .._fuzz.checked import CHECKED
from .._fuzz.run import fuzz_once
from .._fuzz.watchdog import make_expendable
from .._targets import target_named
from .mutants import Mutant
from .patching import patched

_SURVEYED = 12
"""The runs of each target that are traced, to learn which lines it reaches."""

Survey = dict[tuple[str, int], list[int]]
"""For one target: by file and line, the seeds that ran it. Line 0 stands for the whole file."""


def survey(name: str, mutants: Sequence[Mutant]) -> tuple[str, Survey]:
    wanted = {(str(mutant.path), mutant.line) for mutant in mutants}
    watched: dict[Any, bool] = {}
    lines: set[tuple[str, int]] = set()

    def on_line(frame: FrameType, event: str, _: object) -> Any:
        lines.add((frame.f_code.co_filename, frame.f_lineno))
        return on_line

    def on_call(frame: FrameType, event: str, _: object) -> Any:
        code = frame.f_code
        if code not in watched:
            lines.add((code.co_filename, 0))
            watched[code] = any((code.co_filename, at[2]) in wanted for at in code.co_lines())
        return on_line if watched[code] else None

    found: Survey = {}
    previous = sys.gettrace()
    for seed in range(_SURVEYED):
        sys.settrace(on_call)
        try:
            with _twins.using(CHECKED):
                fuzz_once(target_named(name), seed, runs_checkers=False, patience=60)
        finally:
            sys.settrace(previous)
        for line in lines:
            found.setdefault(line, []).append(seed)
        lines.clear()
    return name, found


def ranking(mutant: Mutant, surveys: dict[str, Survey]) -> list[str]:
    """The targets that were seen to run its line, or else its file. The surest come first."""
    for line in (mutant.line, 0):
        place = str(mutant.path), line
        hits = Counter(
            {name: len(found[place]) for name, found in surveys.items() if place in found}
        )
        if hits:
            return [name for name, _ in hits.most_common()]
    return list(surveys)


def cull(mutant: Mutant, targets: list[str], seconds: float) -> tuple[Mutant, str | None]:
    """With how it was caught, if it was. It may crash, so it gets a process of its own."""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.Process(target=_report, args=(sender, mutant, targets, seconds))
    process.start()
    sender.close()
    try:
        cause = receiver.recv()
    except EOFError:
        cause = "a crash"
    process.join()
    if cause == "a crash" and (process.exitcode or 0) >= 0:
        raise RuntimeError(f"{mutant.name} could not be planted")
    return mutant, cause


def _report(sender: Any, mutant: Mutant, targets: list[str], seconds: float) -> None:
    make_expendable()
    sender.send(first_catch(mutant, targets, seconds))


def first_catch(mutant: Mutant, targets: list[str], seconds: float) -> str | None:
    inner = mutant.module.removeprefix("_kernel")
    is_in_kernel = inner != mutant.module
    kernels = (CHECKED, _twins.UNCOMPILED)
    homes = [k.package + inner for k in kernels] if is_in_kernel else [f"dyncycle.{inner}"]
    with ExitStack() as stack:
        for home in homes:
            stack.enter_context(patched(import_module(home), mutant.patched_source()))
        stack.enter_context(_twins.using(CHECKED if is_in_kernel else _twins.current()))
        for name, seed, kind in _runs(targets, seconds):
            failure = fuzz_once(target_named(name), seed, kind=kind).failure
            if failure is not None:
                return failure.message
    return None


def _runs(targets: list[str], seconds: float) -> Iterator[tuple[str, int, str]]:
    """The target that has had the least time goes next. The second half is for the other kinds."""
    started, spent = time.process_time(), dict.fromkeys(targets, 0.0)
    seeds = {name: itertools.count() for name in targets}
    others = itertools.cycle(["medium", "medium", "large", "sampling", "medium", "brim", "long"])
    while (now := time.process_time()) < started + seconds:
        name = min(spent, key=spent.__getitem__)
        kind = "small" if now < started + seconds / 2 else next(others)
        yield name, next(seeds[name]), "small" if target_named(name).obstacle(kind) else kind
        spent[name] += time.process_time() - now
