"""A run of the prover: every case of every target, over a pool of processes."""

import itertools
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, field

from ._campaign import deal
from ._prove.cases import Case, Tier
from ._prove.proof import Verdict, prove_case
from ._prove.target import Setup, Target
from ._targets import choose_targets, target_named

_Task = tuple[str, Setup, Case, float]


@dataclass
class ProofReport:
    """`cases` counts those proved. Any verdict in `unproved` means that the run has failed."""

    cases: int = 0
    paths: int = 0
    seconds: float = 0.0
    unproved: list[Verdict] = field(default_factory=list)
    by_target: dict[str, tuple[int, int]] = field(default_factory=dict)
    """The cases and paths of each target."""

    def __str__(self) -> str:
        return (
            f"{self.cases:,} cases proved, {self.paths:,} paths, "
            f"{len(self.unproved)} not proved, in {self.seconds:,.0f} s"
        )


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
    """Prove all cases on up to three nodes, then start cases on four for `minutes` more.

    quick: prove only a few small cases.
    timeout: the processor seconds after which a case counts as not proved.
    """
    chosen = choose_targets(targets)
    started, report = time.monotonic(), ProofReport()

    def tasks() -> Iterator[_Task]:
        yield from _tasks(chosen, "quick" if quick else "full", timeout)
        if not quick:
            deadline = time.monotonic() + 60 * minutes
            for task in _tasks(chosen, "extra", timeout):
                if time.monotonic() >= deadline:
                    return
                yield task

    for name, verdict in deal(_prove, tasks(), executor, jobs):
        if verdict.doubt is None:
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


def cases_of(target: Target, tier: Tier) -> Iterator[tuple[Setup, Case]]:
    main, *others = target.setups()
    yield from ((main, case) for case in target.cases(main, tier))
    for setup in others if tier != "extra" else []:
        for case in target.cases(setup, tier):
            if case.unknowns <= setup.most_unknowns:
                yield setup, case


def _tasks(targets: Sequence[Target], tier: Tier, timeout: float) -> Iterator[_Task]:
    """The targets take turns, so that a run cut short has served them all."""
    queues = [[(t.name, *pair, timeout) for pair in cases_of(t, tier)] for t in targets]
    return (task for turn in itertools.zip_longest(*queues) for task in turn if task)


def _prove(name: str, setup: Setup, case: Case, timeout: float) -> tuple[str, Verdict]:
    return name, prove_case(target_named(name), setup, case, timeout)
