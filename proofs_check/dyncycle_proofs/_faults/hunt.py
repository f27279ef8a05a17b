"""Tests the testers: plant each fault, and see which of the three notice it."""

import itertools
import time
from dataclasses import dataclass
from functools import partial

from dyncycle import _twins

from .._fuzz.run import fuzz_once
from .._prove.proof import prove_case
from .._prove.target import Target
from .._prover import cases_of
from .._targets import target_named
from .fault import Fault


@dataclass(frozen=True)
class Catch:
    """Each tester works alone: checkers with no reference, fuzzing with no checkers."""

    fault: Fault
    checkers: bool
    fuzzing: bool
    proofs: bool

    @property
    def survives(self) -> bool:
        return not (self.checkers or self.fuzzing or self.proofs)


def hunt(fault: Fault, seconds: float) -> Catch:
    """Each tester has this much processor time. Only fuzzing has runs that are not small."""
    target, kernel = target_named(fault.target), fault.kernel(checked=True)
    fuzz = partial(fuzz_finds, target, kernel, seconds, kind=fault.kind)
    with fault.outside_kernel():
        if fault.kind != "small":
            return Catch(fault, False, fuzz(runs_checkers=True, compares=True), False)
        return Catch(
            fault,
            checkers=fuzz(runs_checkers=True, compares=False),
            fuzzing=fuzz(runs_checkers=False, compares=True),
            proofs=proof_finds(target, fault.kernel(), seconds),
        )


def fuzz_finds(
    target: Target,
    kernel: _twins.Kernel,
    seconds: float,
    *,
    runs_checkers: bool,
    compares: bool,
    kind: str = "small",
) -> bool:
    """A crash or a hang counts for fuzzing, but a checker must itself object."""
    deadline = time.process_time() + seconds
    with _twins.using(kernel):
        for seed in itertools.takewhile(
            lambda _: time.process_time() < deadline, itertools.count()
        ):
            failure = fuzz_once(
                target,
                seed,
                kind=kind,
                uncompiled=False,
                runs_checkers=runs_checkers,
                compares=compares,
                patience=2,
            ).failure
            if failure is not None and (compares or "InvariantError" in failure.message):
                return True
    return False


def proof_finds(target: Target, kernel: _twins.Kernel, seconds: float) -> bool:
    """Only a counterexample that fails again with concrete weights counts."""
    deadline = time.process_time() + seconds
    full = sorted(cases_of(target, "full"), key=lambda pair: pair[1].unknowns)
    for setup, case in [*cases_of(target, "quick"), *full]:
        left = deadline - time.process_time()
        if left <= 0:
            break
        if prove_case(target, setup, case, left, kernel).counterexample is not None:
            return True
    return False
