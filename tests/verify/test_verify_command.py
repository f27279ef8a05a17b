import math
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest

from dyncycle_proofs import Trace, fuzz
from dyncycle_proofs._cli import main
from dyncycle_proofs._faults import FAULTS
from dyncycle_proofs._faults.hunt import hunt
from dyncycle_proofs._trace import call

FORGETFUL = """
import dyncycle_reference

class Forgetful(dyncycle_reference.MinCycle):
    def remove_edge(self, u, v, *, key=0):
        if u != v:
            super().remove_edge(u, v, key=key)
"""


def test_fuzz_ends_with_one_line_of_counts(capsys):
    assert main(["fuzz", "--runs", "16", "--jobs", "2", "--target", "min"]) == 0
    assert capsys.readouterr().out.startswith("16 runs, ")


def test_a_campaign_is_the_same_on_any_executor():
    options = {"seconds": None, "runs": 20, "seed": 7, "targets": ["threshold"]}
    alone = fuzz(**options, jobs=1)
    with ThreadPoolExecutor(1) as executor:
        dealt = fuzz(**options, executor=executor)
    assert (dealt.runs, dealt.updates, dealt.answers) == (20, alone.updates, alone.answers)


def test_a_sound_foreign_class_passes():
    path = "dyncycle_reference:NegativeCycle"
    assert main(["fuzz", "--runs", "20", "--jobs", "1", "--implementation", path]) == 0


def test_a_foreign_fault_shrinks_to_a_trace_that_replays(tmp_path, monkeypatch, capsys):
    (tmp_path / "forgetful.py").write_text(FORGETFUL)
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    flag = ["--implementation", "forgetful:Forgetful"]
    assert main(["fuzz", "--runs", "200", "--jobs", "1", *flag]) == 1
    (path,) = tmp_path.glob("*.jsonl")
    assert path.name in capsys.readouterr().out
    assert len(Trace.read(path).calls) <= 3
    assert main(["replay", str(path), *flag]) == 1
    assert main(["replay", str(path)]) == 0


def test_a_trace_keeps_every_type(tmp_path):
    star = {(1, "a"): Fraction(1, 3), 2: Decimal("0.10"), "2": 2**200}
    trace = Trace("min", {"x": math.inf}, [(0, 1, 0.1)], [call("update_node", 0, outgoing=star)])
    trace.write(tmp_path / "trace")
    assert repr(Trace.read(tmp_path / "trace")) == repr(trace)


def test_traces_of_format_one_still_replay(capsys):
    assert main(["replay", str(Path(__file__).with_name("format-1.jsonl"))]) == 0
    assert capsys.readouterr().out == "5 calls, all agree\n"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("[", "line 1"),
        ('{"format": 2}', "format 2"),
        ('{"format": 1, "target": "nothing"}', "no target"),
        ('{"format": 1, "target": "min"}\n{"call": "__class__"}', "line 2"),
        ('{"format": 1, "target": "min"}\n{"call": "fly"}', "no method 'fly'"),
    ],
)
def test_a_bad_trace_is_bad_input(tmp_path, capsys, text, cause):
    (tmp_path / "trace").write_text(text)
    assert main(["replay", str(tmp_path / "trace")]) == 2
    assert cause in capsys.readouterr().err


@pytest.mark.parametrize(
    ("path", "cause"),
    [("nowhere:X", "cannot load"), ("builtins:dict", "lacks"), ("os:sep", "class")],
)
def test_a_bad_implementation_is_bad_input(capsys, path, cause):
    assert main(["fuzz", "--implementation", path]) == 2
    assert cause in capsys.readouterr().err


def test_an_unproved_case_fails_the_command(capsys):
    assert main(["prove", "--quick", "--target", "min", "--timeout", "0", "--jobs", "1"]) == 1
    assert "NOT PROVED" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("flags", "unused"),
    [
        ("--list", []),
        ("--list --minutes 0 --timeout 1 --output x", ["--minutes", "--timeout", "--output"]),
        ("--minutes 5 --timeout 0 --jobs 1", ["--minutes"]),
    ],
)
def test_a_flag_that_the_prover_does_not_use_is_named(capsys, flags, unused):
    main(["prove", "--quick", "--target", "min", *flags.split()])
    assert [word for word in capsys.readouterr().err.split() if word.startswith("--")][
        ::2
    ] == unused


def test_every_fault_still_applies_to_the_kernel():
    assert len(FAULTS) >= 25
    for fault in FAULTS:
        assert fault.old != fault.new
        compile(fault.patched_source(), fault.name, "exec")


def test_each_tester_catches_a_planted_fault():
    catch = hunt(next(fault for fault in FAULTS if fault.name == "a stale witness is kept"), 60)
    assert (catch.checkers, catch.fuzzing, catch.proofs) == (True, True, True)


def test_output_survives_an_encoding_with_no_greek():
    command = [sys.executable, "-m", "dyncycle_proofs", "prove", "--list", "--target", "threshold"]
    result = subprocess.run(
        command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"}, check=True
    )
    assert rb"\u03bc" in result.stdout
