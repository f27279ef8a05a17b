"""What each command of `dyncycle-verify` does. Each returns the exit status."""

import itertools
import os
import sys
import time
from argparse import Namespace
from concurrent.futures import BrokenExecutor
from pathlib import Path

from dyncycle_spec import InputError

from . import _campaign, _prover
from ._faults import FAULTS, cull, mutants
from ._faults.hunt import hunt
from ._faults.survivors import HARMLESS
from ._fuzz.run import PATIENCE, Failure
from ._pool import deal, workers
from ._prove import coverage
from ._targets import TARGETS, choose_targets
from ._trace import Trace


class _Progress:
    """On standard error: one line kept current on a terminal, else a line every half minute."""

    def __init__(self) -> None:
        self._is_terminal = sys.stderr.isatty()
        self._shown = time.monotonic()

    def __call__(self, report: object) -> None:
        if time.monotonic() - self._shown >= (0.2 if self._is_terminal else 30):
            self._shown = time.monotonic()
            line = f"\r{report}\x1b[K" if self._is_terminal else f"{report}\n"
            print(line, end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._is_terminal:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)


def fuzz(options: Namespace) -> int:
    _find_modules_here(options)
    progress = _Progress()
    try:
        # Even one job gets a process of its own, so that a crash or a hang has its verdict.
        with workers(options.jobs) as executor:
            report = _campaign.fuzz(
                seconds=10 if options.seconds is None and options.runs is None else options.seconds,
                seed=options.seed,
                runs=options.runs,
                targets=options.target,
                implementation=options.implementation,
                kinds=options.kind,
                patience=PATIENCE if options.patience is None else options.patience,
                executor=executor,
                jobs=options.jobs,
                progress=progress,
            )
    except BrokenExecutor:
        print(
            "FAILED: a worker crashed, or hung in compiled code. "
            "Narrow it down with --seed, --runs, --kind and --target."
        )
        return 1
    finally:
        progress.clear()
    for failure in report.failures:
        print(f"FAILED {failure.message}")
        _save(failure, options.output, options.implementation)
    reached = ", ".join(f"{count:,} {what}" for what, count in sorted(report.reached.items()))
    for line in [f"Reached: {reached}", *(f"Skipped {what}" for what in sorted(report.skipped))]:
        print(line, file=sys.stderr)
    print(report)
    return 1 if report.failures else 0


def replay(options: Namespace) -> int:
    _find_modules_here(options)
    trace = Trace.read(options.file)
    failure = _campaign.replay(trace, implementation=options.implementation)
    print(f"FAILED {failure.message}" if failure else f"{len(trace.calls)} calls, all agree")
    return 1 if failure else 0


def prove(options: Namespace) -> int:
    if options.list:
        _note_unused(options, "--list proves nothing", "minutes", "timeout", "jobs", "output")
        print(*coverage.table(_prover.planned(options.target, options.quick)), sep="\n")
        return 0
    if options.quick:
        _note_unused(options, "--quick has no further cases", "minutes")
    limits = {name: getattr(options, name) for name in ("minutes", "timeout")}
    progress = _Progress()
    report = _prover.prove(
        quick=options.quick,
        targets=options.target,
        jobs=options.jobs,
        progress=progress,
        **{name: limit for name, limit in limits.items() if limit is not None},
    )
    progress.clear()
    print(*coverage.table(report.covered), "", *coverage.timed_lines(report.covered), sep="\n")
    for name, (cases, paths) in sorted(report.by_target.items()):
        print(f"{name}: {cases:,} cases, {paths:,} paths")
    for verdict in report.unproved:
        print(f"NOT PROVED {verdict.name}: {verdict.doubt}")
        if verdict.counterexample is not None:
            _save(verdict.counterexample, options.output, None)
    print(report)
    return 1 if report.unproved else 0


def faults(options: Namespace) -> int:
    if options.generated:
        return _generated_faults(options)
    if options.seed is not None:
        raise InputError("--seed chooses generated faults, so it needs --generated")
    names = {target.name for target in choose_targets(options.target)}
    tasks = [(fault, options.seconds) for fault in FAULTS if fault.target in names]
    print("| Target | Fault | Checkers | Fuzzing | Proofs |\n|---|---|---|---|---|")
    catches = []
    for catch in deal(hunt, tasks, None, options.jobs):
        marks = ["caught" if x else "-" for x in (catch.checkers, catch.fuzzing, catch.proofs)]
        print(f"| {catch.fault.target} | {catch.fault.name} | {' | '.join(marks)} |", flush=True)
        catches.append(catch)
    survivors = sum(catch.survives for catch in catches)
    print(
        f"\n{len(catches)} faults: checkers caught {sum(catch.checkers for catch in catches)}, "
        f"fuzzing {sum(catch.fuzzing for catch in catches)}, "
        f"proofs {sum(catch.proofs for catch in catches)}; {survivors} survived"
    )
    return 1 if survivors else 0


def _generated_faults(options: Namespace) -> int:
    sample = mutants.sample(options.generated, options.seed or 0)
    tasks = [(target.name, sample) for target in choose_targets(options.target)]
    surveys = dict(sorted(deal(cull.survey, tasks, None, options.jobs)))
    # Time is best spent on those with no known reason to survive. A catch ends the hunt.
    hunts = [
        (
            mutant,
            cull.ranking(mutant, surveys),
            options.seconds * (1 if mutant.name in HARMLESS else 20),
        )
        for mutant in sample
    ]
    print("| Survivor | Why it changes no answer |\n|---|---|")
    survivors = []
    for mutant, cause in deal(cull.cull, hunts, None, options.jobs):
        if cause is None:
            survivors.append(mutant.name)
            print(f"| `{mutant.name}` | {HARMLESS.get(mutant.name, 'NOT SHOWN')} |", flush=True)
    unexplained = len(set(survivors) - HARMLESS.keys())
    print(
        f"\n{len(sample)} generated faults: {len(sample) - len(survivors)} caught, "
        f"{len(survivors) - unexplained} shown to change no answer, {unexplained} neither"
    )
    return 1 if unexplained else 0


def targets(options: Namespace) -> int:
    for target in TARGETS:
        print(f"{target.name:24}{target.product.__name__}")
    return 0


def _note_unused(options: Namespace, reason: str, *names: str) -> None:
    for name in names:
        if getattr(options, name) is not None:
            print(f"dyncycle-verify: warning: --{name} is not used: {reason}", file=sys.stderr)


def _find_modules_here(options: Namespace) -> None:
    """As with `python -m`, the user's module may lie in the current folder."""
    if options.implementation:
        sys.path.insert(0, os.getcwd())


def _save(failure: Failure, folder: str | None, implementation: str | None) -> None:
    folder = folder or "."
    Path(folder).mkdir(parents=True, exist_ok=True)
    names = (f"dyncycle-failure-{failure.trace.target}-{n}.jsonl" for n in itertools.count(1))
    path = next(Path(folder, name) for name in names if not Path(folder, name).exists())
    failure.trace.write(path)
    flag = f" --implementation {implementation}" if implementation else ""
    print(f"  dyncycle-verify replay {path}{flag}")
