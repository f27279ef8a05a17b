"""Every target beside its reference, under hypothesis and under the fuzzer, on both kernels."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis.stateful import run_state_machine_as_test

import dyncycle as dc
import dyncycle_reference as reference
from dyncycle_proofs import fuzz, strategies
from dyncycle_proofs._targets import TARGETS

NAMES = [target.name for target in TARGETS]
SEEDED = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=15,
    stateful_step_count=20,
    suppress_health_check=list(HealthCheck),
)


@pytest.mark.parametrize("uncompiled", [False, True], ids=["default", "uncompiled"])
@pytest.mark.parametrize("name", NAMES)
def test_state_machine(name, uncompiled):
    run_state_machine_as_test(strategies.machine_for(name, uncompiled=uncompiled), settings=SEEDED)


@pytest.mark.parametrize("name", NAMES)
def test_fuzzer(name):
    report = fuzz(seconds=None, runs=40, targets=[name], jobs=1)
    assert [failure.message for failure in report.failures] == []
    assert report.runs == 40
    assert report.answers > 40


@pytest.mark.filterwarnings("ignore::dyncycle.KernelWarning")
@settings(SEEDED, max_examples=150)
@given(strategies.edge_lists())
def test_loading(edges):
    assert dc.MinCycle(edges, check=True).weight() == reference.MinCycle(edges).weight()
