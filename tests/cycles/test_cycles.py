"""Small cases with known answers, among them those on which the paper's text fails."""

import math

import networkx as nx
import pytest

import dyncycle as dc
import dyncycle_reference as reference

KNOWN = [
    ([(0, 1, 0.1), (1, 2, 0.7), (2, 0, -0.8)], 0),
    ([(0, 1, 0.1), (1, 2, 6.8), (2, 1, -6.8)], 0),
    ([(0, 1, 2**53), (1, 0, -(2**53) - 1)], -math.inf),
    ([(0, 0, 0)], 0),
    ([(1, 0, -1), (2, 1, -1)], math.inf),
    ([(0, 1, 5), (0, 1, -3), (1, 0, 4)], 1),
    (
        [
            *[(0, 1, 0), (1, 2, 0), (1, 3, -2), (2, 4, -2), (3, 2, -1)],
            *[(3, 4, -2), (4, 0, 4), (4, 5, -1), (5, 1, 3)],
        ],
        -math.inf,
    ),
    ([], math.inf),
]


@pytest.mark.parametrize("library", [dc, reference])
@pytest.mark.parametrize(("edges", "phi"), KNOWN)
def test_cases_that_other_libraries_get_wrong(kernel, library, edges, phi):
    assert library.MinCycle(edges).weight() == phi
    assert library.MinCycle(edges, method="ladder", epsilon=0.1).weight() == phi
    assert library.ThresholdCycle(edges, threshold=1).below() == (phi < 1)
    cycle, negative = library.minimum_weight_cycle(edges), library.find_negative_cycle(edges)
    assert (cycle is None) == (phi == math.inf)
    assert (negative is not None and negative.weight < 0) == (phi < 0)
    assert library.NegativeCycle(edges, method="circulation").exists() == (phi < 0)


def test_the_witness_names_its_parallel_edge():
    cycle = dc.minimum_weight_cycle([(0, 1, 5), (0, 1, -3), (1, 0, 4)])
    assert sorted(cycle.edges) == [(0, 1, -3, 1), (1, 0, 4, 0)]
    assert cycle.nodes == [edge.source for edge in cycle.edges]


def test_girth_never_walks_an_edge_there_and_back(kernel):
    g = dc.MinCycle(nx.path_graph(4))
    assert g.weight() == math.inf
    g.add_edge(3, 0, 10)
    assert g.weight() == 13
    g.add_edge(2, 1, 4, key=1)
    assert g.weight() == 5
    assert g.cycle_through(0).weight == 13
    g.remove_edge(1, 2)
    assert g.weight() == 16


@pytest.mark.parametrize("graph", [nx.petersen_graph(), nx.heawood_graph(), nx.grid_graph([4, 5])])
def test_girth_agrees_with_networkx(graph):
    assert dc.MinCycle(graph).weight() == nx.girth(graph)


def test_cycle_through():
    g = dc.MinCycle([(0, 1, 1), (1, 0, 1), (1, 2, -4), (2, 0, 9), (2, 3, 1)])
    assert g.cycle_through(2).nodes == [2, 0, 1]
    assert g.cycle_through(3) is None
    with pytest.raises(KeyError, match="no node 9"):
        g.cycle_through(9)
    g.add_edge(3, 3, -1)
    with pytest.raises(dc.NegativeCycleError) as refusal:
        g.cycle_through(0)
    assert refusal.value.cycle.nodes == [3]


def test_a_weight_change_is_a_deletion_and_an_insertion():
    g = dc.ThresholdCycle(threshold=3, check=True)
    for edge in [(0, 1, 1), (0, 1, 5), (1, 0, 1)]:
        g.add_edge(*edge)
    assert not g.below()


def test_the_front_of_the_queue_need_not_yield_the_witness():
    g = dc.ThresholdCycle(threshold=3, check=True)
    g.update_node(0, outgoing={1: 1}, incoming={1: 1})
    g.add_edge(2, 3, 1)
    g.add_edge(0, 3, 1)
    assert sorted(g.cycle().nodes) == [0, 1]


def test_the_ladder_reaches_the_very_top_of_its_range():
    g = dc.MinCycle([(0, 1, 2), (1, 0, 2)], method="ladder", epsilon=1, cycle_range=(1, 4))
    assert g.weight() == 4


@pytest.mark.parametrize("weight", [0.5, 5, 10**6])
def test_a_cycle_outside_the_range_is_an_error_until_it_goes(weight):
    g = dc.MinCycle([(0, 0, weight)], method="ladder", epsilon=1, cycle_range=(1, 4))
    with pytest.raises(dc.CycleRangeError, match="cycle_range") as refusal:
        g.weight()
    assert refusal.value.cycle.weight == weight
    g.add_edge(0, 0, 2)
    assert g.weight() == 2


def test_a_ladder_with_no_range_follows_the_answers():
    g = dc.MinCycle(method="ladder", epsilon=0.1, check=True)
    for weight in (100, 0.01, 5000):
        g.add_edges_from([(0, 0, weight * 1.2), (1, 1, weight)])
        assert g.weight() == weight


@pytest.mark.parametrize("method", ["auto", "circulation"])
def test_constraints_conflict_and_recover(method):
    g = dc.NegativeCycle([("a", "b", 4), ("b", "c", -1)], method=method, check=True)
    assert g.try_add_edge("c", "a", -3.5).weight == -0.5
    assert g.prices() == {"a": 0, "b": 0, "c": -1}
    assert type(g.prices()["a"]) is int
    g.add_edge("c", "a", -5)
    g.add_edge("c", "d", -9)
    with pytest.raises(dc.NegativeCycleError, match="no feasible prices"):
        g.prices()
    assert g.try_add_edge("d", "e", 1) is not None
    g.remove_edge("a", "b")
    assert g.prices() == {"a": -6, "b": 0, "c": -1, "d": -10}


def test_a_zero_cycle_with_flow_is_not_negative():
    g = dc.NegativeCycle([(0, 1, -2), (1, 0, 1)], method="circulation", check=True)
    g.add_edge(1, 0, 2)
    assert not g.exists()
    g.add_edge(2, 2, -1)
    assert g.cycle().nodes == [2]
