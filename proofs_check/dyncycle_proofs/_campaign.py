"""A campaign is a range of seeds, dealt in batches to any `concurrent.futures.Executor`."""

import importlib
import itertools
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, field
from typing import Any

from dyncycle_spec import InputError

from ._fuzz.run import PATIENCE, Failure, fuzz_once, rerun
from ._fuzz.shrink import shrink
from ._fuzz.ways import WAYS, is_available, require_way
from ._pool import deal
from ._prove.target import Target
from ._targets import choose_targets, target_named
from ._trace import KINDS, OWN_CALLS, Table, Trace

_Run = tuple[str, int, str]
"""A target, a seed and a kind."""
_BATCH = 8

_ROUND = 800
_FIRST_OTHER = 64
_OTHERS = ("large", "sampling", "brim", "long", "huge", "large", "large")
"""In each round of a target's runs, these come a batch apart. All the rest are small, or medium."""
_MEDIUM_EVERY = 50


@dataclass
class Report:
    """The counts of a campaign. An answer is one query whose result was compared."""

    runs: int = 0
    updates: int = 0
    answers: int = 0
    seconds: float = 0.0
    failures: list[Failure] = field(default_factory=list)
    reached: Counter[str] = field(default_factory=Counter)
    """The runs of each kind, the uses of each way in, and the interrupts that landed."""
    skipped: set[str] = field(default_factory=set)
    """What was left out, and why."""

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
    kinds: Sequence[str] = (),
    patience: float = PATIENCE,
    executor: Executor | None = None,
    jobs: int | None = None,
    progress: Callable[[Report], None] | None = None,
) -> Report:
    """Drive the product and the reference through random updates, and compare their answers.

    It stops when `seconds` or `runs` are used up, whichever is first, or when a run fails. Runs
    that were already dealt are finished.

    seconds: by the clock, or None for no limit. Pass None to be sure of all the `runs`.
    seed: that of the first run. The others count upwards, and are the same on any executor.
    runs: how many, or None for no limit.
    targets: names or patterns such as "min*"; by default all. `dyncycle-verify targets` lists them.
    implementation: "module:Class", to test in place of dyncycle's class. Workers must import it.
        It must meet a protocol of `dyncycle_spec` and survive `copy.deepcopy`. It gets small runs
        only, and without `targets` those of the first target whose protocol it meets.
    kinds: of run, among "small", "medium", "large", "brim", "long", "huge" and "sampling"; by
        default all.
    patience: the processor seconds after which a call counts as hung; thrice that if not small.
    executor: where the runs go; by default `jobs` new processes, or this one if `jobs` is 1.
    jobs: the executor's size; by default one per processor.
    progress: is called with the report so far, after each batch of runs.

    Returns a report with the counts `runs`, `updates` and `answers`, the `seconds` taken, what was
    `reached` and `skipped`, and `failures`, which is empty if all is well. Each failure has a
    `message`, and a shrunk `trace` for `replay`. Raises `InputError` for an unknown target or kind,
    or a class that cannot be loaded or meets no protocol.
    """
    chosen = targets_for(targets, load_class(implementation))
    kinds = _kinds_for(kinds, implementation)
    started, report = time.monotonic(), Report()
    if implementation is None:
        report.skipped |= _omissions(chosen, kinds)
    plan = itertools.islice(_plan(chosen, kinds, seed), runs)

    def batches() -> Iterator[tuple[list[_Run], str | None, float]]:
        while batch := list(itertools.islice(plan, _BATCH if "small" in kinds else 1)):
            yield batch, implementation, patience
            if report.failures or (seconds is not None and time.monotonic() - started >= seconds):
                return

    for part in deal(_fuzz_runs, batches(), executor, jobs):
        report.runs += part.runs
        report.updates += part.updates
        report.answers += part.answers
        report.failures += part.failures
        report.reached += part.reached
        report.skipped |= part.skipped
        report.seconds = time.monotonic() - started
        if progress is not None:
            progress(report)
    return report


def replay(trace: Trace, *, implementation: str | None = None) -> Failure | None:
    """Run a trace again in this process, and compare all answers after its last call.

    implementation: "module:Class", as for `fuzz`. A trace never names code to import.

    Returns None if all now agrees, or a failure with a `message` and the `trace` up to the call
    that went wrong. Raises `InputError` if the trace names an unknown target or method, or needs a
    package that is not installed.
    """
    target = target_named(trace.target)
    for step in trace.calls:
        if step.name not in OWN_CALLS and not hasattr(target.reference, step.name):
            raise InputError(f"the target {target.name} has no method {step.name!r}")
    _kinds_for([trace.kind], implementation)
    if obstacle := target.obstacle(trace.kind):
        raise InputError(f"the target {target.name} has no {trace.kind} runs: {obstacle}")
    for way in {trace.way, *(x.way for c in trace.calls for x in c.args if isinstance(x, Table))}:
        require_way(way)
    return rerun(target, trace, load_class(implementation))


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


def _kinds_for(kinds: Sequence[str], implementation: str | None) -> Sequence[str]:
    for kind in kinds:
        if kind not in KINDS:
            raise InputError(f"there is no kind of run {kind!r}; the kinds are {', '.join(KINDS)}")
        if kind != "small" and implementation is not None:
            raise InputError(f"another implementation gets small runs only, not {kind} ones")
    return kinds or (KINDS if implementation is None else ["small"])


def _omissions(targets: Sequence[Target], kinds: Sequence[str]) -> set[str]:
    missing = {f"{way}: {WAYS[way][0]} is not installed" for way in WAYS if not is_available(way)}
    return missing | {
        f"{kind} runs of {target.name}: {target.obstacle(kind)}"
        for target in targets
        for kind in kinds
        if target.obstacle(kind) and (kind != "sampling" or len(kinds) < len(KINDS))
    }


def _plan(targets: Sequence[Target], kinds: Sequence[str], first: int) -> Iterator[_Run]:
    """The targets take turns. Their rounds are staggered, to spread the slow runs."""
    if all(target.obstacle(kind) for target in targets for kind in kinds):
        raise InputError(
            f"there is nothing to run: {'; '.join(sorted(_omissions(targets, kinds)))}"
        )
    for seed in itertools.count(first):
        index, turn = seed % len(targets), (seed - first) // len(targets)
        kind = kinds[turn % len(kinds)]
        if "small" in kinds:
            place = (turn + index * _ROUND // len(targets)) % _ROUND
            slot, rest = divmod(place - _FIRST_OTHER, _BATCH)
            kind = "medium" if (place + 1) % _MEDIUM_EVERY == 0 else "small"
            kind = _OTHERS[slot] if rest == 0 and 0 <= slot < len(_OTHERS) else kind
        if kind in kinds and not targets[index].obstacle(kind):
            yield targets[index].name, seed, kind
        elif "small" in kinds:
            yield targets[index].name, seed, "small"


def _fuzz_runs(runs: list[_Run], path: str | None, patience: float) -> Report:
    report, implementation = Report(), load_class(path)
    for name, seed, kind in runs:
        target = target_named(name)
        outcome = fuzz_once(target, seed, implementation, kind=kind, patience=patience)
        report.runs += 1
        report.updates += outcome.updates
        report.answers += outcome.answers
        report.reached += outcome.reached
        if outcome.failure is not None:
            report.failures.append(shrunk(target, outcome.failure, implementation, patience))
            break
        if kind in ("small", "sampling") or outcome.answers:
            report.reached[f"{kind} runs"] += 1
        else:
            report.skipped.add(f"some {kind} runs of {name}: it refuses their graphs")
    return report


def shrunk(
    target: Target,
    failure: Failure,
    implementation: type[Any] | None = None,
    patience: float = PATIENCE,
) -> Failure:
    if failure.trace.kind == "sampling":
        return failure
    hurried = patience / 8 if failure.trace.kind == "small" else patience
    return shrink(failure, lambda trace: rerun(target, trace, implementation, hurried))
