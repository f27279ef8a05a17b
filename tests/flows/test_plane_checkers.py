"""Each checker accepts a true snapshot, and objects once it is corrupted."""

from dataclasses import replace

import networkx as nx
import pytest

import dyncycle as dc
from dyncycle_spec import _checks as checks

EDGES = [(a, b, 2 + a + b) for u, v in nx.complete_graph(4).edges for a, b in ((u, v), (v, u))]
LADDER = {"method": "ladder", "epsilon": 0.5}


def snapshot(kind):
    ends = {"source": 0, "sink": 3}
    for g in (
        dc.PlanarMinCut(EDGES),
        dc.PlanarMaxFlow(EDGES, **ends),
        dc.PlanarMaxFlow(EDGES, **ends, **LADDER),
        dc.MinCut(EDGES),
    ):
        g.value()
        states = [state for state in g._snapshots() if type(state) is kind]
        if states:
            return states[-1]
    raise LookupError(kind)


def reversed_ring(plane):
    """Turning one node of K4 over puts the graph on a torus."""
    after = dict(plane.after)
    after.update({b: a for a, b in plane.after.items() if plane.darts[a][0] == 0})
    leaders = {}
    for start in after:
        dart = start
        while dart not in leaders:
            leaders[dart], dart = start, after[dart ^ 1]
    return {"after": after, "leaders": leaders}


def rearc(graph, arc, **fields):
    record = dict(zip(("tail", "head", "weight"), graph.edges[arc], strict=True)) | fields
    return replace(graph, edges={**graph.edges, arc: tuple(record.values())})


def one_face(state):
    arcs = {arc: (0, 0, weight) for arc, (_, _, weight) in state.dual.edges.items()}
    return {"dual": replace(state.dual, edges=arcs)}


CORRUPTIONS = [
    (checks.PlaneState, "links", lambda s: {"darts": {**s.darts, 0: (0, 1, 99)}}),
    (checks.PlaneState, "links", lambda s: {"darts": {**s.darts, 1: (2, 0, 3)}}),
    (checks.PlaneState, "links", lambda s: {"dart_of": s.dart_of[::-1]}),
    (checks.PlaneState, "rotation", lambda s: {"after": {**s.after, 0: 0}}),
    (checks.PlaneState, "rotation", lambda s: {"after": {dart: dart for dart in s.darts}}),
    (checks.PlaneState, "walks", lambda s: {"leaders": dict.fromkeys(s.darts, 0)}),
    (checks.PlaneState, "components", lambda s: {"components": 2}),
    (checks.PlaneState, "Euler's formula", reversed_ring),
    (checks.DualState, "dual", lambda s: {"dual": rearc(s.dual, 0, weight=0)}),
    (checks.DualState, "dual", lambda s: {"dual": s.dual.without({0})}),
    (checks.DualState, "dual", one_face),
    (checks.OwnersState, "lower bounds", lambda s: {"heap": [(v, 99) for v, _ in s.heap]}),
    (checks.CutState, "cut", lambda s: {"value": s.value - 1}),
    (checks.CutState, "cut", lambda s: {"side": s.nodes, "value": 0}),
    (checks.FlowState, "capacities", lambda s: {"flows": {**s.flows, 0: 99}}),
    (checks.FlowState, "capacities", lambda s: {"flows": {**s.flows, 1: -1}}),
    (checks.FlowState, "conservation", lambda s: {"flows": {**s.flows, 0: 0}}),
    (checks.FlowState, "cut", lambda s: {"cut": replace(s.cut, side=[1, 2, 3])}),
    (
        checks.FlowState,
        "flow equals cut",
        lambda s: {"flows": dict.fromkeys(s.flows, 0), "value": 0},
    ),
    (checks.FlowRepairState, "capacities", lambda s: {"flows": {**s.flows, 0: 0}}),
    (checks.FlowRepairState, "conservation", lambda s: {"value": s.value + 1}),
    (checks.FlowRepairState, "loose darts", lambda s: {"inside": [0, 1]}),
    (checks.FlowState, "conservation", lambda s: {"sources": [0, 3], "sinks": [1]}),
    (checks.ClaimsState, "steps", lambda s: {"claims": s.claims[1:]}),
    (checks.ClaimsState, "steps", lambda s: {"ranks": dict.fromkeys(s.ranks, 0)}),
    (checks.ClaimsState, "least claim", lambda s: {"least": s.least + 1}),
    (checks.ClaimsState, "least claim", lambda s: {"answer": s.answer + 1}),
    (checks.ClaimsState, "lower bounds", lambda s: {"claims": [*s.claims, (1, 2, 99)]}),
    (checks.ClaimsState, "lower bounds", lambda s: {"graph": rearc(s.graph, 0, weight=0)}),
    (checks.ClaimsState, "lower bounds", lambda s: {"graph": rearc(s.graph, 1, weight=0)}),
    (checks.RouteState, "route", lambda s: {"turns": {**s.turns, 0: s.turns[0] + 1}}),
    (checks.RungState, "rung", lambda s: {"graph": rearc(s.graph, 0, weight=-7)}),
    (checks.RungState, "rung", lambda s: {"graph": s.graph.without({1})}),
    (checks.BracketState, "bracket", lambda s: {"silent": []}),
    (checks.BracketState, "bracket", lambda s: {"ceiling": 2 * s.floor}),
]


@pytest.mark.parametrize(("kind", "invariant", "corrupt"), CORRUPTIONS)
def test_a_corrupted_snapshot_is_refused(kind, invariant, corrupt):
    state = snapshot(kind)
    state.check()
    with pytest.raises(dc.InvariantError) as caught:
        replace(state, **corrupt(state)).check()
    assert caught.value.invariant == invariant
