"""Each checker is shown a sound state, then a corrupted one."""

from dataclasses import replace

import pytest

import dyncycle as dc
from dyncycle_proofs._targets.distances.pairs import ShortPathsOnly
from dyncycle_spec._checks import (
    DeletionState,
    ExactCycleState,
    ReductionState,
    RoutesState,
    SurvivingCycleState,
    WitnessState,
)
from pair_plans import OneLevel, last_state, with_plan

EDGES = [(0, 1, 1), (1, 2, 1), (2, 3, 1), (0, 3, 9), (3, 0, 1), (3, 4, 1), (4, 3, 9)]


def objection(state, **changes):
    with pytest.raises(dc.InvariantError) as caught:
        replace(state, **changes).check()
    return str(caught.value)


def test_route_checkers():
    state = last_state(dc.PairDistances(EDGES, pairs=[(0, 3)]), RoutesState)
    (tree,) = state.trees

    def with_tree(**changes):
        return objection(state, trees=[replace(tree, **changes)])

    assert "shortcut" in with_tree(labels={**tree.labels, 4: 99})
    assert "source's label" in with_tree(labels={**tree.labels, 0: 1})
    assert "not tight" in with_tree(parents={**tree.parents, 3: 3})
    assert "lead back" in with_tree(parents={3: 2})
    assert "no route" in with_tree(parents={})
    assert "not its target's label" in objection(state, answers=[2])
    assert "one for each source" in objection(state, trees=[])


def test_level_checkers():
    g = with_plan(dc.BatchDeletion(EDGES, pairs=[(0, 3)]), OneLevel(2, [1, 4]))
    state = last_state(g, DeletionState)
    level, rest = state.levels

    def with_level(**changes):
        return objection(state, levels=[replace(level, **changes), rest])

    first, second, *others = level.centres
    assert with_level(congestion=[10**6] * 5).startswith("l:congestion")
    assert "sum over the stored paths" in with_level(congestion=[0] * 5)
    assert "hold the sample" in with_level(sample=[1])
    assert "take turns" in with_level(centres=[first, *others, second])
    assert "strays" in with_level(paths=[{2: [2]}, *level.paths[1:]])
    assert with_level(estimates=[2]).startswith("eq:est: an estimate is below")
    assert with_level(estimates=[4]).startswith("eq:est: a short path was missed")
    assert "ignored" in objection(state, answers=[4])
    assert "below the distance" in objection(state, answers=[2])


def test_long_path_checker():
    ring = [(node, (node + 1) % 7, 1) for node in range(7)]
    state = last_state(dc.BatchDeletion(ring, pairs=[(0, 6)]), DeletionState)
    assert objection(state, answers=[None]).startswith("l:long")


def test_surviving_cycle_checker():
    state = last_state(dc.BatchDeletion([(0, 0, -1)]), SurvivingCycleState)
    assert "removed node" in objection(state, removed=[0])
    assert "without one" in objection(state, witness=None)


def test_reduction_checkers():
    g = dc.PairDistances(EDGES, pairs=[(0, 2), (3, 4)], method="batch")
    with_plan(g, ShortPathsOnly(False, 1)).add_edge(4, 3, 8)
    g.add_edge(1, 2, 2)
    state = last_state(g, ReductionState)
    (copy,) = state.copies
    changed = replace(state.graph, edges={**state.graph.edges, 6: (4, 3, 7)})
    assert "no end in D" in objection(state, graph=changed)
    assert "more nodes than" in objection(state, copies=[replace(copy, age=0)])
    assert "did not remove D" in objection(state, copies=[replace(copy, touched=[])])
    assert "below the distance" in objection(state, answers=[2, 1])
    assert "through D" in objection(state, answers=[4, 1])
    assert "avoids D" in objection(state, answers=[3, 2])


def test_exact_cycle_checker():
    g = with_plan(dc.MinCycle(EDGES, method="batch"), ShortPathsOnly(False, 1))
    heavier = WitnessState(3, [5, 6], 10)
    assert "lighter cycle" in objection(last_state(g, ExactCycleState), witness=heavier)
    g.add_edge(1, 2, 2)
    assert "lighter cycle" in objection(last_state(g, ExactCycleState), witness=heavier)
    assert "weighs" in objection(last_state(g, ExactCycleState), witness=replace(heavier, weight=1))
