"""Large and long runs, ways in, interrupts, checked integers and hangs."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import islice

import numpy as np
import pytest

import dyncycle as dc
from dyncycle import _twins
from dyncycle_proofs import Trace, _campaign, fuzz, replay
from dyncycle_proofs._cli import main
from dyncycle_proofs._faults import cull, mutants, reach
from dyncycle_proofs._faults.hunt import fuzz_finds
from dyncycle_proofs._faults.patching import patched
from dyncycle_proofs._fuzz import expeditions, ways
from dyncycle_proofs._fuzz.checked import CHECKED, WeightOverflowError
from dyncycle_proofs._fuzz.run import fuzz_once
from dyncycle_proofs._targets import TARGETS, target_named
from dyncycle_proofs._trace import KINDS, Table, call


@pytest.mark.parametrize("target", TARGETS, ids=lambda target: target.name)
def test_every_kind_of_run_in_miniature(target, monkeypatch):
    monkeypatch.setattr(expeditions, "LONG_RUN", 480)
    monkeypatch.setattr(target, "reach", replace(target.reach, checked=16))
    for kind in ("medium", "long"):
        if not target.obstacle(kind):
            outcome = fuzz_once(target, 1, kind=kind)
            assert outcome.failure is None, outcome.failure.message


def test_the_first_runs_of_a_target_have_every_kind():
    def kinds(name):
        return {run[2] for run in islice(_campaign._plan([target_named(name)], KINDS, 77), 100)}

    assert kinds("pairs") == set(KINDS) - {"sampling"}
    assert kinds("pairs-batch") == set(KINDS) - {"huge"}


def test_small_runs_take_every_way_in_and_are_interrupted():
    report = fuzz(seconds=None, runs=40, targets=["threshold"], jobs=1)
    wanted = {*ways.WAYS, "numpy scalars", "interrupted updates", "interrupted queries"}
    assert wanted <= report.reached.keys()


def test_what_is_left_out_is_said(monkeypatch):
    monkeypatch.setattr(ways, "library", lambda name: name == "networkx" or None)
    report = fuzz(seconds=None, runs=20, targets=["min-batch"], jobs=1)
    assert report.failures == []
    assert {"frame: pandas is not installed", "huge runs of min-batch: it reaches 150 nodes"} <= (
        report.skipped
    )
    with pytest.raises(dc.InputError, match="draws no samples"):
        fuzz(targets=["min"], kinds=["sampling"])
    with pytest.raises(dc.InputError, match="small runs only"):
        fuzz(kinds=["long"], implementation="dyncycle_reference:MinCycle")


@pytest.mark.parametrize(
    "name",
    [
        "the heap is wrong below its third level",
        "the count of searches wraps round",
        "too few bits are spare",
        "an interrupted update is not undone",
        "a key that is loaded twice keeps its first weight",
        "a rung's witness is not traced",
        "every phase draws the same sample",
    ],
)
def test_a_fault_in_each_blind_spot_is_caught(name):
    fault = next(fault for fault in reach.FAULTS if fault.name == name)
    kernel = fault.kernel(checked=True) if fault.is_in_kernel else _twins.COMPILED or CHECKED
    with fault.outside_kernel():
        assert fuzz_finds(
            target_named(fault.target),
            kernel,
            20,
            runs_checkers=True,
            compares=True,
            kind=fault.kind,
        )


def test_fair_samples_pass(compiled):
    assert fuzz_once(target_named("pairs-batch"), 0, kind="sampling").reached["samples"] == 600


def test_checked_integers_raise_where_128_bits_would_wrap(monkeypatch):
    ring = [(node, (node + 1) % 4, 2**125) for node in range(4)]
    monkeypatch.setattr("dyncycle._structure.scaled_store._SPARE_BITS", 2)
    with _twins.using(CHECKED):
        weight = dc.MinCycle([*ring[:3], (3, 0, 0)]).weight()
        assert (weight, type(weight)) == (3 * 2**125, int)
        with pytest.raises(WeightOverflowError):
            dc.MinCycle(ring).weight()


def test_a_trace_keeps_tables_scalars_and_kinds(tmp_path):
    rows = [(0, 1, 5), (1, 0, 2)]
    calls = [
        call("interrupt", 3),
        call("add_edges_from", Table("frame", rows)),
        call("add_edge", 0, 1, np.int8(3)),
        call("ask", 0, 1),
    ]
    trace = Trace("min", {}, rows, calls, way="array", kind="long")
    trace.write(tmp_path / "trace")
    assert repr(Trace.read(tmp_path / "trace")) == repr(trace)
    assert replay(trace) is None
    with pytest.raises(dc.InputError, match="no way in 'post'"):
        replay(replace(trace, way="post"))


def test_a_hang_is_a_failure():
    class Stuck(dc.MinCycle):
        def weight(self):
            while True:
                pass

    failure = fuzz_once(target_named("min"), 0, Stuck, patience=0.2).failure
    assert "HangError" in failure.message


def test_a_hang_that_heeds_no_signal_ends_its_worker(tmp_path):
    (tmp_path / "stuck.py").write_text(
        "import dyncycle, itertools\n"
        "class Stuck(dyncycle.MinCycle):\n"
        "    def weight(self):\n"
        "        return sum(itertools.repeat(0))\n"
    )
    arguments = ["fuzz", "--jobs", "1", "--patience", "0.2", "--implementation", "stuck:Stuck"]
    command = [sys.executable, "-m", "dyncycle_proofs", *arguments]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=100)
    assert (result.returncode, "hung in compiled code" in result.stdout) == (1, True)


def test_threads_fuzz_side_by_side():
    options = {"seconds": None, "runs": 32, "targets": ["negative"]}
    with ThreadPoolExecutor(3) as executor:
        report = fuzz(**options, executor=executor, jobs=3)
    assert (report.failures, report.answers) == ([], fuzz(**options, jobs=1).answers)


def test_generated_faults_are_distinct_and_valid():
    found = list(mutants.mutants_of(mutants._ROOT / "_kernel" / "base" / "heap.py"))
    sources = {mutant.patched_source() for mutant in found}
    assert len(sources) == len({mutant.name for mutant in found}) == len(found) > 40
    for source in sources:
        compile(source, "heap", "exec")
    by_name = {mutant.name: mutant for mutant in found}
    harmful = by_name["base.heap.Heap.pop: sink(0) → pass"]
    harmless = by_name[
        "base.heap.Heap.push: entries[parent].key <= key → entries[parent].key < key"
    ]
    assert cull.cull(harmful, ["pairs"], 20)[1] is not None
    assert cull.cull(harmless, ["pairs"], 0.2)[1] is None


def test_a_patch_is_undone():
    from dyncycle._structure import rungs

    source = mutants._ROOT.joinpath("_structure", "rungs.py").read_text("utf-8")
    with patched(rungs, source.replace("return value", "return 7")):
        assert rungs.parse_epsilon(1) == 7
    assert rungs.parse_epsilon(1) == 1


def test_a_seed_needs_generated_faults(capsys):
    assert main(["faults", "--seed", "1"]) == 2
    assert "--generated" in capsys.readouterr().err
