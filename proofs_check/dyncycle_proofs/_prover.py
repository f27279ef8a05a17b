"""A run of the prover: every case of every target, over a pool of processes."""

import itertools
import time
from collections import defaultdict, deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, field
from typing import Any, Literal

from ._pool import deal
from ._prove.cases import Case, Tier
from ._prove.coverage import Coverage
from ._prove.proof import Verdict, prove_case
from ._prove.sequels import few_sequels
from ._prove.target import Setup, Target
from ._targets import choose_targets, target_named

_Task = tuple[str, str, Setup, Case]
"""A target, a tier, and what to prove."""
_SHARES: dict[Any, int] = {"sequels": 3, "extra": 1}
"""Of each target's time, by tier."""


@dataclass
class ProofReport:
    """`cases` counts those proved. Any verdict in `unproved` means that the run has failed."""

    cases: int = 0
    paths: int = 0
    seconds: float = 0.0
    unproved: list[Verdict] = field(default_factory=list)
    by_target: dict[str, tuple[int, int]] = field(default_factory=dict)
    """The cases and paths of each target."""
    covered: dict[str, Coverage] = field(default_factory=dict)

    def __str__(self) -> str:
        return (
            f"{self.cases:,} cases proved, {self.paths:,} paths, "
            f"{len(self.unproved)} not proved, in {self.seconds:,.0f} s"
        )


class _Series:
    """The cases that run as time allows. A slow target must not hold up the others."""

    def __init__(self) -> None:
        self.queues: dict[tuple[str, str], deque[tuple[Setup, Case]]] = {}
        self.spent: defaultdict[tuple[str, str], float] = defaultdict(float)

    def plan(self, targets: Sequence[Target], covered: dict[str, Coverage]) -> None:
        for target, tier in itertools.product(targets, _SHARES):
            queue = self.queues[target.name, tier] = deque(cases_of(target, tier))
            for _, case in queue:
                covered[target.name].plan(tier, case)

    def take(self) -> _Task | None:
        """From the queue that has had the least of its share."""
        waiting = [key for key, queue in self.queues.items() if queue]
        if not waiting:
            return None
        key = min(waiting, key=lambda key: self.spent[key] / _SHARES[key[1]])
        # Its time is not known until it ends, and other workers should not all follow it.
        self.spent[key] += 0.1
        return *key, *self.queues[key].popleft()


def prove(
    *,
    quick: bool = False,
    minutes: float = 30,
    targets: Sequence[str] = (),
    timeout: float = 3600,
    executor: Executor | None = None,
    jobs: int | None = None,
    progress: Callable[[ProofReport], None] | None = None,
) -> ProofReport:
    """Prove with z3 that the kernel's answers on small graphs are right for all real weights.

    It proves all cases on up to three nodes, however long that takes. Then, for `minutes` more, it
    starts cases with two further updates and cases on four nodes.

    quick: prove only a few small cases, and none of the further ones.
    targets: names or patterns such as "min*"; by default all. `dyncycle-verify targets` lists them.
    timeout: the processor seconds after which a case counts as not proved.
    executor: where the cases go; by default `jobs` new processes, or this one if `jobs` is 1.
    jobs: the executor's size; by default one per processor.
    progress: is called with the report so far, after each case.

    Returns a report with the `cases` proved, their `paths`, the `seconds` taken, the counts
    `by_target`, and `unproved`, which is empty if all is well. Each verdict there has a `name`, a
    `doubt` in words, and perhaps a `counterexample` whose `trace` fails in `replay`. Raises
    `InputError` for an unknown target.
    """
    chosen = choose_targets(targets)
    started, report = time.monotonic(), ProofReport()
    report.covered = {target.name: Coverage() for target in chosen}

    series = _Series()

    def tasks() -> Iterator[tuple[_Task, float]]:
        yield from ((task, timeout) for task in _tasks(chosen, "quick" if quick else "full"))
        if not quick:
            series.plan(chosen, report.covered)
            deadline = time.monotonic() + 60 * minutes
            while time.monotonic() < deadline and (task := series.take()):
                yield task, timeout

    for (name, tier, setup, case), verdict, seconds in deal(_prove, tasks(), executor, jobs):
        series.spent[name, tier] += seconds
        if verdict.doubt is None:
            report.covered[name].add(tier, setup, case)
            cases, paths = report.by_target.get(name, (0, 0))
            report.by_target[name] = cases + 1, paths + verdict.paths
            report.cases += 1
            report.paths += verdict.paths
        else:
            report.unproved.append(verdict)
        report.seconds = time.monotonic() - started
        if progress is not None:
            progress(report)
    return report


def planned(targets: Sequence[str], quick: bool) -> dict[str, Coverage]:
    """What a run proves however little time it has."""
    chosen = choose_targets(targets)
    covered = {target.name: Coverage() for target in chosen}
    for name, tier, setup, case in _tasks(chosen, "quick" if quick else "full"):
        covered[name].add(tier, setup, case)
    return covered


def cases_of(target: Target, tier: Tier | Literal["sequels"]) -> Iterator[tuple[Setup, Case]]:
    main, *others = target.setups()
    if tier == "sequels":
        yield from ((main, case) for case in target.sequels(main))
        return
    for case in target.cases(main, tier):
        has_room = tier == "quick" and case.endings and case.shape == [(0, 1), (1, 0)]
        yield main, few_sequels(case) if has_room else case
    for setup in others if tier != "extra" else []:
        for case in target.cases(setup, tier):
            if case.unknowns <= setup.most_unknowns:
                yield setup, case


def _tasks(targets: Sequence[Target], tier: Tier) -> Iterator[_Task]:
    """The targets take turns, so that a run cut short has served them all."""
    queues = [[(t.name, tier, *pair) for pair in cases_of(t, tier)] for t in targets]
    return (task for turn in itertools.zip_longest(*queues) for task in turn if task)


def _prove(task: _Task, timeout: float) -> tuple[_Task, Verdict, float]:
    name, _, setup, case = task
    started = time.thread_time()
    return task, prove_case(target_named(name), setup, case, timeout), time.thread_time() - started
