"""The methods on every structure, for the product and the reference alike."""

import math
from functools import partial
from itertools import pairwise

import networkx as nx
import pytest

import dyncycle as dc
import dyncycle_reference as reference
from dyncycle import Edge

TRIANGLE = [("a", "b", 3), ("b", "c", 1), ("c", "a", 2)]


@pytest.fixture(
    params=[
        partial(dc.MinCycle, check=True),
        dc.MinCycle,
        partial(dc.MinCycle, method="ladder", epsilon=0.5),
        partial(dc.ThresholdCycle, threshold=7),
        dc.NegativeCycle,
        partial(dc.NegativeCycle, method="circulation"),
        reference.MinCycle,
    ]
)
def build(request):
    return request.param


def contents(g):
    g.verify()
    return sorted(g.nodes()), sorted(map(tuple, g.edges()))


def test_repeated_pairs_become_parallel_edges(build):
    g = build([(0, 1, 5), (0, 1, 6, 2), (0, 1, 7), (0, 1, 8), (0, 1, 9, 2)])
    assert sorted((edge.key, edge.weight) for edge in g.edges()) == [(0, 5), (1, 7), (2, 9), (3, 8)]


def test_add_edge_replaces_the_weight_of_its_key(build):
    g = build(TRIANGLE)
    g.add_edge("a", "b", 9)
    g.add_edge("a", "b", 4, key="spare")
    assert Edge("a", "b", 9, 0) in g.edges()
    assert len(g.edges()) == 4
    g.remove_edge("a", "b")
    assert g.has_edge("a", "b", key="spare")
    assert not g.has_edge("a", "b")
    assert not g.has_edge("nobody", "b")


def test_any_hashable_is_a_node(build):
    names = [None, (1, 2), frozenset(), 7, "7"]
    g = build([(u, v, 1) for u, v in pairwise(names)])
    assert g.nodes() == names


def test_update_node_replaces_only_the_given_side(build):
    g = build([*TRIANGLE, ("a", "b", 5), ("a", "a", 9)])
    g.update_node("a", outgoing={"c": 1, "d": 2})
    assert contents(g)[1] == [
        ("a", "c", 1, 0),
        ("a", "d", 2, 0),
        ("b", "c", 1, 0),
        ("c", "a", 2, 0),
    ]
    g.update_node("a", incoming={})
    assert not g.has_edge("c", "a")
    assert g.has_edge("a", "c")


def test_remove_edges_from_takes_the_edges_that_it_gave(build):
    g = build([*TRIANGLE, ("a", "b", 5)])
    g.remove_edges_from(g.edges())
    assert contents(g) == (["a", "b", "c"], [])


def test_a_missing_edge_is_named_with_its_key_where_keys_are_in_use():
    g = dc.MinCycle([("a", "b", 1, "road")])
    with pytest.raises(dc.NotFoundError, match=r"from 'a' to 'b' with key 0$"):
        g.remove_edge("a", "b")
    g.remove_edge("a", "b", key="road")
    with pytest.raises(dc.NotFoundError, match=r"from 'a' to 'b'$"):
        g.remove_edge("a", "b")


def test_marks_nest(build):
    g = build(TRIANGLE)
    start = contents(g)
    g.push()
    g.remove_node("a")
    g.add_edge("x", "b", 0.25)
    middle = contents(g)
    g.push()
    g.update_node("b", incoming={"c": 4})
    g.pop()
    assert contents(g) == middle
    g.pop()
    assert contents(g) == start
    with pytest.raises(IndexError, match="no push"):
        g.pop()


@pytest.mark.parametrize(
    ("misuse", "builtin"),
    [
        (lambda g: g.add_edge("a", "new", math.nan), ValueError),
        (lambda g: g.add_edge("a", "b", -math.inf), ValueError),
        (lambda g: g.add_edge("a", "b", "3"), TypeError),
        (lambda g: g.remove_edge("b", "a"), KeyError),
        (lambda g: g.remove_node("nobody"), KeyError),
        (lambda g: g.add_edges_from([("a", "new", 0.5), ("a", "b")]), ValueError),
        (lambda g: g.remove_edges_from([("a", "b"), ("a", "b")]), KeyError),
        (lambda g: g.update_node("a", outgoing={"new": 0.5}, incoming={"b": None}), TypeError),
        (lambda g: g.update_node("a", outgoing={"a": 1}, incoming={"a": 2}), ValueError),
    ],
)
def test_a_refused_call_changes_nothing(build, misuse, builtin):
    g = build(TRIANGLE)
    before = contents(g)
    with pytest.raises(dc.DyncycleError) as refusal:
        misuse(g)
    assert isinstance(refusal.value, builtin)
    assert contents(g) == before
    assert all(type(edge.weight) is int for edge in g.edges())


@pytest.mark.parametrize(
    "misuse",
    [
        lambda g: g.add_edge([], "a", 1),
        lambda g: g.add_edge("a", "b", 1, key={}),
        lambda g: g.remove_edge("a", []),
        lambda g: g.has_edge([], "a"),
        lambda g: g.add_node([]),
        lambda g: g.cycle_through([]),
        lambda g: type(g)([("a", [], 1)]),
    ],
)
def test_unhashable_names_are_named(misuse):
    with pytest.raises(dc.InputTypeError, match="hashable"):
        misuse(dc.MinCycle(TRIANGLE))


def test_to_networkx_round_trips(build):
    g = build([*TRIANGLE, ("a", "b", 5)])
    g.add_node("alone")
    graph = g.to_networkx()
    assert isinstance(graph, nx.MultiDiGraph)
    assert contents(build(graph)) == contents(g)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: dc.MinCycle(method="fast"), "method must be one of"),
        (lambda: dc.MinCycle(epsilon=-1), "epsilon"),
        (lambda: dc.MinCycle(method="ladder"), "epsilon"),
        (lambda: dc.MinCycle(method="ladder", epsilon=1, cycle_range=(0, 4)), "0 < low"),
        (lambda: dc.MinCycle(method="ladder", epsilon=1e-9, cycle_range=(1, 4)), "rungs"),
        (lambda: dc.MinCycle(resolution=0), "resolution"),
        (lambda: dc.MinCycle([(0, 1, -1)], directed=False), "undirected"),
        (lambda: dc.MinCycle([(0, 1, -0.1)], directed=False, resolution=1), "undirected"),
        (lambda: dc.MinCycle("edges.csv"), "read_graph"),
        (lambda: dc.MinCycle([(0, 1)]), "weight=None"),
        (lambda: dc.MinCycle([(0, 1, 1), (1, 2, math.nan)]), "from 1 to 2"),
        (lambda: dc.ThresholdCycle(threshold=-1), "threshold"),
        (lambda: dc.ThresholdCycle(threshold=math.nan), "threshold"),
    ],
)
def test_bad_options_and_graphs_name_their_cause(make, cause):
    with pytest.raises(dc.InputError, match=cause):
        make()


def test_stats_follow_the_structure():
    g = dc.MinCycle(TRIANGLE)
    stats = g.stats
    searches, work = stats.searches, stats.work
    g.cycle_through("a")
    assert stats.searches > searches
    assert stats.work > work
