"""Each checker is shown a sound state, then a corrupted one."""

from dataclasses import replace

import pytest

import dyncycle as dc
from dyncycle_spec._checks import WitnessState

EDGES = [(0, 1, -1), (1, 2, 2), (2, 0, 2), (3, 4, 5), (4, 3, 5)]


def state_of(structure):
    state = list(structure._snapshots())[-1]
    state.check()
    return state


def objection(state, **changes):
    with pytest.raises(dc.InvariantError) as caught:
        replace(state, **changes).check()
    return caught.value.invariant


@pytest.fixture
def threshold():
    g = dc.ThresholdCycle(threshold=4)
    for edge in EDGES:
        g.add_edge(*edge)
    return state_of(g)


def test_threshold_checkers(threshold):
    first, *rest = threshold.queue
    assert objection(threshold, centres={**threshold.centres, 0: 4}) == "partition"
    assert objection(threshold, queue=rest) == "partition"
    assert objection(threshold, queue=[*rest, first]) == "order of Q"
    assert objection(threshold, prices=[0] * 5) == "price feasibility"
    assert objection(threshold, prices=[p + 10**6 for p in threshold.prices]) == "price bound"
    assert objection(threshold, centres={}, queue=[]) == "invariant (1)"
    assert objection(threshold, witness=None) == "invariant (2)"
    assert objection(threshold, witness=WitnessState(3, [3, 4], 10)) == "invariant (2)"


@pytest.mark.parametrize(
    "witness",
    [
        WitnessState(0, [], 0),
        WitnessState(0, [0, 1, 2], 2),
        WitnessState(0, [0, 2, 1], 3),
        WitnessState(0, [0, 1], 1),
        WitnessState(0, [0, 1, 9], 3),
        WitnessState(0, [0, 1, 2, 0, 1, 2], 6),
    ],
)
def test_witness_checker(threshold, witness):
    assert objection(threshold, witness=witness) == "witness"


def test_a_figure_of_eight_is_no_witness():
    state = state_of(dc.MinCycle([(0, 1, 0), (1, 0, 0), (0, 0, 0)]))
    assert objection(state, witness=WitnessState(0, [0, 1, 2], 0)) == "witness"


def test_default_engine_checkers():
    state = state_of(dc.MinCycle(EDGES))
    (owner, bound), other = state.heap
    assert objection(state, heap=[(owner, bound + 1), other]) == "lower bounds"
    assert objection(state, heap=[(owner, bound)]) == "lower bounds"
    assert objection(state, heap=[other, (owner, bound)]) == "heap"
    assert objection(state, heap=[*state.heap, other]) == "heap"
    assert objection(state, witness=WitnessState(3, [3, 4], 10)) == "answer"
    assert objection(state, witness=WitnessState(3, [3, 4], 10), slack=1) == "answer"
    assert objection(state, witness=None) == "answer"
    replace(state, layers=[1, 1, 1, 0, 0]).check()
    assert objection(state, layers=[0, 1, 1, 0, 0]) == "layers"


def test_price_repair_checkers():
    state = state_of(dc.NegativeCycle(EDGES))
    assert objection(state, prices=[0] * 5) == "price feasibility"
    assert objection(state, pending=[0]) == "pending edges"
    assert objection(state, pending=[9], is_settled=False) == "pending edges"
    assert objection(state, witness=WitnessState(3, [3, 4], 10)) == "witness"


def test_circulation_checkers():
    state = state_of(dc.NegativeCycle([*EDGES, (1, 0, 0)], method="circulation"))
    assert state.cost == -1
    assert objection(state, edge_flows={**state.edge_flows, 0: 2}) == "capacities"
    assert objection(state, edge_flows={**state.edge_flows, 0: 0}) == "conservation"
    assert objection(state, gate_flows=[1] * 5) == "conservation"
    assert objection(state, cost=-2) == "cost"
    assert objection(state, witness=None) == "witness"
    assert objection(state, potentials=[*state.potentials[:9], 9]) == "Fact f:flow"


def test_the_prices_derived_from_a_circulation_are_checked():
    state = state_of(dc.NegativeCycle(EDGES, method="circulation"))
    assert objection(state, potentials=[-5, *state.potentials[1:]]) == "price feasibility"


def test_check_runs_after_each_update_and_names_the_edges():
    g = dc.NegativeCycle(EDGES, check=True)
    g._ready().view.shift(1, 3)
    with pytest.raises(dc.InvariantError, match="price feasibility") as caught:
        g.add_edge(3, 4, 6)
    assert caught.value.edges == [dc.Edge(0, 1, -1, 0)]
    assert dc.Edge(3, 4, 5, 0) in g.edges()
    g.verify()
