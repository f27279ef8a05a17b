import itertools
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pytest
import z3

from dyncycle import _twins
from dyncycle_proofs import prove, replay
from dyncycle_proofs._cli import main
from dyncycle_proofs._faults import FAULTS, Fault
from dyncycle_proofs._prove.cases import cases_for, digraphs
from dyncycle_proofs._prove.constraints import is_satisfiable
from dyncycle_proofs._prove.proof import prove_case
from dyncycle_proofs._prove.symbolic import Explorer
from dyncycle_proofs._prover import cases_of
from dyncycle_proofs._targets import TARGETS, target_named


@pytest.mark.parametrize("name", [target.name for target in TARGETS])
def test_quick_proofs(name):
    report = prove(quick=True, targets=[name], jobs=1)
    assert report.unproved == []
    assert report.paths > report.cases > 0


def test_graphs_are_counted_up_to_isomorphism():
    assert [len(digraphs(size)) for size in (1, 2, 3, 4)] == [1, 3, 16, 218]
    assert len(digraphs(4, undirected=True)) == 11


def test_the_explorer_finds_every_order_and_no_impossible_one():
    explorer = Explorer(60)
    symbols = [explorer.unknown(index) for index in range(4)]
    orders = []
    explorer.explore(lambda: orders.append(tuple(sorted(range(4), key=symbols.__getitem__))))
    assert set(orders) == set(itertools.permutations(range(4)))
    a, b = symbols[:2]
    assert explorer.explore(lambda: a + b - a * 2 < b - a + 1) == 1
    assert explorer.explore(lambda: a == b) == 3


def test_a_symbol_allows_nothing_but_linear_arithmetic():
    symbol = Explorer(60).unknown(0)
    for misuse in (lambda: symbol * symbol, lambda: symbol / 2, lambda: symbol + 0.5):
        with pytest.raises(TypeError):
            misuse()


def test_a_counterexample_fails_again_with_concrete_weights():
    fault = next(fault for fault in FAULTS if fault.name == "≤ for < at the threshold")
    target, kernel = target_named(fault.target), fault.kernel()
    verdict = prove_case(target, *next(cases_of(target, "quick")), 60, kernel)
    trace = verdict.counterexample.trace
    with _twins.using(kernel):
        assert replay(trace) is not None
    assert replay(trace) is None


def test_shared_facts_cover_every_path_that_had_them():
    explorer = Explorer(60)
    a, b, c = (explorer.unknown(index) for index in range(3))
    paths = []
    explorer.explore(lambda: a < b and (c < 0, paths.append(explorer.facts())))
    seen = set()
    explorer.explore_under(set.intersection(*paths), lambda: seen.add((a < b, c < 0)))
    assert seen == {(True, False), (True, True)}
    assert explorer.explore(lambda: a < b) == 2


def test_merging_saves_paths_and_hides_no_fault():
    target = target_named("min-ladder")
    setup, ring = next(iter(target.setups())), [(0, 1), (1, 2), (2, 0)]
    case = next(cases_for(ring, ["edges"]))
    merged = replace(case, merges=True)
    assert (
        0 < prove_case(target, setup, merged, 60).paths < prove_case(target, setup, case, 60).paths
    )
    for name in ("a stale witness is kept", "the price update is skipped"):
        kernel = next(fault for fault in FAULTS if fault.name == name).kernel()
        assert "Error" in prove_case(target, setup, merged, 60, kernel).doubt


def test_a_time_out_is_not_a_proof():
    report = prove(quick=True, targets=["min"], timeout=0, jobs=1)
    assert report.cases == 0
    assert {verdict.doubt for verdict in report.unproved} == {"out of time"}


def test_unknown_is_not_a_proof(monkeypatch):
    monkeypatch.setattr(z3, "Z3_solver_check_assumptions", lambda *_: z3.Z3_L_UNDEF)
    report = prove(quick=True, targets=["min"], jobs=1)
    assert report.cases == 0
    assert all("unknown" in verdict.doubt for verdict in report.unproved)


def test_z3_decides_difference_constraints():
    assert is_satisfiable([("a", "b", 2), ("b", "a", -2)])
    assert not is_satisfiable([("a", "b", 2), ("b", "a", -3)])


def test_threads_prove_side_by_side():
    options = {"quick": True, "targets": ["flow", "pairs-unweighted"]}
    with ThreadPoolExecutor(3) as executor:
        report = prove(**options, executor=executor, jobs=3)
    assert (report.unproved, report.paths) == ([], prove(**options, jobs=1).paths)


def test_sequels_have_every_two_kinds_of_update():
    cases = [case for _, case in cases_of(target_named("min"), "sequels") if len(case.shape) == 3]
    found = {(ending[-2].name, ending[-1].name) for case in cases for ending in case.endings}
    kinds = "add_edge remove_edge remove_node update_node add_edges_from remove_edges_from pop"
    assert set(itertools.product(kinds.split(), repeat=2)) <= found


def test_a_second_update_shows_what_no_single_one_does():
    old, new = "self.witness.touch(edge)\n        self.release(edge)", "self.witness.touch(edge)"
    target = target_named("negative")
    kernel = Fault(
        "a removed edge stays held", target.name, "search.price_repair", old, new
    ).kernel()
    sequel = next(pair for pair in cases_of(target, "sequels") if "add_edge(0, 1" in pair[1].name)
    assert prove_case(target, *sequel, 60).doubt is None
    assert prove_case(target, *sequel, 60, kernel).counterexample is not None


def test_the_manual_lists_what_the_prover_covers(capsys):
    manual = (Path(__file__).parents[2] / "docs/internals/verification.md").read_text("utf-8")
    rows = manual[manual.index("| Target | Cases | Ways") :].partition("\n\n")[0].splitlines()
    assert main(["prove", "--list"]) == 0
    assert set(rows) <= set(capsys.readouterr().out.splitlines())


def test_a_run_names_the_graphs_that_it_has_finished(monkeypatch, capsys):
    target = target_named("pairs-unweighted")
    cases = [replace(case, unit=True) for case in cases_for([(0, 0)], ["edges"])]
    monkeypatch.setattr(target, "cases", lambda setup, tier: iter(cases * (tier == "full")))
    assert main(["prove", "--target", target.name, "--jobs", "1"]) == 0
    assert "two further updates, 1 of 1 graphs: 00\n" in capsys.readouterr().out
