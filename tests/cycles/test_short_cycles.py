"""`max_edges`, `min_edges` and `cycles()`."""

import copy
import math
import pickle
import random
import signal
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import islice, permutations

import networkx as nx
import pytest

import dyncycle as dc
import dyncycle_reference as reference
from dyncycle_spec._checks import WitnessState

# A loop of 9, a U-turn of 2, a triangle of 6 and a square of 5.
TOWN = [(0, 0, 9), (0, 1, 1), (1, 0, 1), (1, 2, 1), (2, 0, 4), (2, 3, 2), (3, 0, 1)]


@pytest.fixture(params=[dc.MinCycle, reference.MinCycle], ids=["product", "reference"])
def build(request):
    return request.param


def weights(cycles):
    return [cycle.weight for cycle in cycles]


def complete(size, low, seed=1):
    rng = random.Random(seed)
    return [(u, v, rng.randint(low, 100)) for u, v in permutations(range(size), 2)]


def diamonds(count, seed=1):
    rng = random.Random(seed)
    corners = ((0, 1), (0, 2), (1, 3), (2, 3))
    return [(3 * i + u, 3 * i + v, rng.randint(1, 9)) for i in range(count) for u, v in corners]


@pytest.mark.parametrize(
    ("options", "listed"),
    [
        ({}, [2, 5, 6, 9]),
        ({"max_edges": 1}, [9]),
        ({"max_edges": 3}, [2, 6, 9]),
        ({"min_edges": 2}, [2, 5, 6]),
        ({"min_edges": 3}, [5, 6]),
        ({"min_edges": 3, "max_edges": 3}, [6]),
        ({"min_edges": 4, "max_edges": 10**30}, [5]),
        ({"min_edges": 5, "max_edges": 5}, []),
    ],
)
def test_which_cycles_count(build, options, listed):
    g = build(TOWN, **options, check=True)
    assert weights(g.cycles()) == listed
    assert g.weight() == min(listed, default=math.inf)
    once = dc.minimum_weight_cycle(TOWN, **options)
    assert weights(filter(None, [once])) == listed[:1]


def test_the_lightest_closed_walk_is_no_answer(build):
    """Round the U-turn twice would weigh −20."""
    g = build([(0, 1, -5), (1, 0, -5), (1, 2, 1), (2, 3, 1), (3, 0, 1)], max_edges=6)
    assert (g.weight(), g.cycle_through(3).weight) == (-10, -2)
    assert weights(g.cycles(below=-2)) == [-10]


def test_without_max_edges_any_negative_cycle_is_an_obstacle(build):
    g = build([*TOWN, (3, 3, -1)], min_edges=3)
    assert g.weight() == -math.inf
    with pytest.raises(dc.NegativeCycleError) as caught:
        g.cycles()
    assert caught.value.cycle.nodes == [3]


@pytest.mark.parametrize("options", [{}, {"max_edges": 4}])
def test_filters(build, options):
    g = build([*TOWN, (2, 0, 7, "spare")], **options)
    assert [cycle.nodes for cycle in g.cycles(through=2)] == [[2, 3, 0, 1], [2, 0, 1], [2, 0, 1]]
    assert weights(g.cycles(through_edge=(2, 0))) == [6]
    assert weights(g.cycles(through_edge=(2, 0, "spare"))) == [9]
    assert weights(g.cycles(through_edge=dc.Edge(0, 0, 9))) == [9]
    assert weights(g.cycles(through=3, through_edge=(0, 1))) == [5]
    for below, count in [(6, 2), (6.001, 3), (Fraction(11, 2), 2), (-math.inf, 0), (10**99, 5)]:
        assert len(list(g.cycles(below=below))) == count
    for absent in ({"through": "x"}, {"through_edge": (0, 3)}):
        with pytest.raises(dc.NotFoundError):
            g.cycles(**absent)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"max_edges": 0}, "at least 1"),
        ({"max_edges": 3.0}, "whole number"),
        ({"min_edges": True}, "whole number"),
        ({"min_edges": 4}, "max_edges must be given"),
        ({"min_edges": 3, "max_edges": 2}, "no cycle could count"),
        ({"max_edges": 3, "method": "batch"}, "every length"),
        ({"min_edges": 3, "method": "ladder", "epsilon": 1}, "every length"),
        ({"max_edges": 3, "method": "planar", "epsilon": 1}, "every length"),
    ],
)
def test_bad_options(options, cause):
    with pytest.raises(dc.InputError, match=cause):
        dc.MinCycle(TOWN, **options)
    with pytest.raises(dc.InputError):
        reference.MinCycle(TOWN, **options)


@pytest.mark.parametrize("bad", [{"below": math.nan}, {"below": "-inf"}, {"through_edge": "ab"}])
def test_bad_filters(bad):
    with pytest.raises(dc.InputError):
        dc.MinCycle(TOWN).cycles(**bad)


@pytest.mark.parametrize("method", ["auto", "ladder", "planar", "batch"])
def test_every_method_lists_in_exact_order(method):
    tilted = [(u, v, w + 7 * (u - v)) for u, v, w in TOWN]
    assert weights(dc.MinCycle(tilted, method=method, epsilon=9).cycles()) == [2, 5, 6, 9]


@pytest.mark.parametrize("directed", [True, False])
@pytest.mark.parametrize("most", [None, 6])
@pytest.mark.parametrize("heaviest", [1, 50])
def test_many_cycles_beside_networkx(directed, most, heaviest):
    rng = random.Random(1)
    graph = nx.gnm_random_graph(9, 45 if directed else 24, seed=1, directed=directed)
    nx.set_edge_attributes(graph, {e: rng.randint(1, heaviest) for e in graph.edges}, "weight")
    wanted = [nx.path_weight(graph, [*c, c[0]], "weight") for c in nx.simple_cycles(graph, most)]
    found = list(dc.MinCycle(graph, max_edges=most).cycles())
    assert weights(found) == sorted(wanted)
    ends = tuple if directed else frozenset
    assert len({frozenset(ends(edge[:2]) for edge in c.edges) for c in found}) == len(wanted) > 500


@pytest.mark.parametrize("options", [{}, {"max_edges": 4}])
@pytest.mark.parametrize(
    "update",
    [
        lambda g: g.add_edge(0, 1, 1),
        lambda g: g.add_node("x"),
        lambda g: g.remove_edge(0, 0),
        lambda g: g.add_edge(0, 1, 2**200),
        lambda g: g.pop(),
    ],
)
@pytest.mark.filterwarnings("ignore::dyncycle.KernelWarning")
def test_an_update_ends_an_iterator(build, options, update):
    g = build(TOWN, **options)
    g.push()
    fresh, begun = g.cycles(), g.cycles()
    next(begun)
    update(g)
    for cycles in (fresh, begun):
        with pytest.raises(RuntimeError, match="changed during iteration"):
            next(cycles)


@pytest.mark.parametrize("options", [{}, {"max_edges": 4}])
def test_an_iterator_outlives_queries_refusals_and_lost_engines(kernel, options):
    edges = [(u, v, 1 + (u * v) % 2) for u, v in permutations(range(4), 2)]
    g = dc.MinCycle(edges, **options)

    def refuse(update, *arguments):
        with pytest.raises(dc.DyncycleError):
            update(*arguments)

    upsets = [
        lambda: (g.weight(), g.cycle_through(1), next(g.cycles()), g.push(), g.verify()),
        lambda: refuse(g.remove_edges_from, [(0, 1), (1, 2), (0, 1)]),
        lambda: refuse(g.add_edge, 0, [], Fraction(1, len(found) + 2)),
        g._discard_engine,
    ]
    found = []
    for cycle in g.cycles():
        found.append(cycle)
        upsets[len(found) % 4]()
    assert weights(found) == weights(reference.MinCycle(edges).cycles())
    assert len({frozenset(cycle.edges) for cycle in found}) == 20


def test_ctrl_c_is_prompt_and_leaves_the_structure_usable(compiled):
    g = dc.MinCycle(complete(40, -100), max_edges=35)

    def handler(*_):
        if g.stats.work > 10**6:
            signal.setitimer(signal.ITIMER_REAL, 0)
            raise KeyboardInterrupt

    previous = signal.signal(signal.SIGALRM, handler)
    signal.setitimer(signal.ITIMER_REAL, 1e-3, 1e-3)
    try:
        with pytest.raises(KeyboardInterrupt):
            next(g.cycles())
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
    for node in range(5, 40):
        g.remove_node(node)
    assert g.weight() == reference.MinCycle(g.edges(), max_edges=5).weight()


def test_copies_keep_the_options():
    g = dc.MinCycle([(u, v, Decimal(w)) for u, v, w in TOWN], min_edges=3, max_edges=3)
    assert repr(g) == "<MinCycle: 4 nodes, 7 edges, max_edges=3, min_edges=3>"
    for twin in (copy.copy(g), pickle.loads(pickle.dumps(g))):
        assert repr(twin.weight()) == "Decimal('6')"


@pytest.mark.parametrize("most", [None, 100])
@pytest.mark.parametrize("kind", ["one way", "two ways", "undirected"])
def test_a_chain_of_diamonds_takes_polynomial_work(compiled, kind, most):
    edges = diamonds(60)
    edges += [(v, u, w) for u, v, w in edges] * (kind == "two ways")
    g = dc.MinCycle(edges, directed=kind != "undirected", min_edges=3, max_edges=most)
    assert len(list(g.cycles())) == {"one way": 0, "two ways": 120, "undirected": 60}[kind]
    assert g.stats.work < 2 * 10**6


@pytest.mark.parametrize("most", [None, 120, 121])
def test_a_few_of_very_many_cycles(compiled, most):
    g = dc.MinCycle([*diamonds(60), (180, 0, 1)], max_edges=most)
    assert len(list(islice(g.cycles(), 100))) == (0 if most == 120 else 100)
    assert g.stats.work < 10**6


def test_a_hub_is_looked_up_and_not_walked(compiled):
    spokes = [edge for leaf in range(5000) for edge in (("hub", leaf, 1), (leaf, "hub", 1))]
    g = dc.MinCycle([*spokes, (0, 1, 5)], min_edges=3, max_edges=3)
    assert g.weight() == 7
    before = g.stats.work
    g.add_edge("hub", 0, -1)
    g.add_edge(1, "hub", -1)
    assert g.weight() == 3
    g.add_edge(0, 1, 50)
    assert g.weight() == 48
    assert g.stats.work - before < 100


def test_a_long_road_is_not_searched_from_every_node(compiled):
    g = dc.MinCycle([(i, (i + 1) % 5000, 1) for i in range(5000)], directed=False, max_edges=5000)
    assert g.weight() == 5000
    assert g.stats.work < 10**6


@pytest.mark.parametrize("size", [10, 70, 200, 2000])
def test_a_batch_costs_little_more_than_building_afresh(compiled, size):
    edges = complete(50, -20)
    g = dc.MinCycle(edges, max_edges=4)
    g.weight()
    before = g.stats.work
    g.add_edges_from([(u, v, w - 30) for u, v, w in random.Random(1).sample(edges, size)])
    afresh = dc.MinCycle(g.edges(), max_edges=4)
    assert g.weight() == afresh.weight()
    assert g.stats.work - before < 1.5 * afresh.stats.work


@pytest.mark.parametrize("has_cycle", [False, True])
def test_an_insertion_in_a_forest_follows_the_smaller_side(compiled, has_cycle):
    rng = random.Random(1)
    tree = [(rng.randrange(node), node, rng.randint(1, 99)) for node in range(1, 20_000)]
    g = dc.MinCycle(tree + [("x", "x", 10**6)] * has_cycle, directed=False)
    phi, before = g.weight(), g.stats.work
    for u, v, w in rng.sample(tree, 1000):
        g.remove_edge(u, v)
        g.add_edge(u, v, w)
        assert g.weight() == phi
    assert g.stats.work - before < 1000 * 300
    g.add_edge(*tree[0][:2], 1, key=1)
    assert g.weight() == tree[0][2] + 1


def objection(structure, **changes):
    state = list(structure._snapshots())[-1]
    with pytest.raises(dc.InvariantError) as caught:
        replace(state, **changes).check()
    return caught.value.invariant


def test_the_checkers_object():
    short = dc.MinCycle(TOWN, min_edges=3, max_edges=4)
    owner = list(short._snapshots())[-1].heap[0][0]
    assert objection(short, negatives=1) == "negative edges"
    assert objection(short, heap=[(owner, 5), (owner, 5)]) == "heap"
    assert objection(short, heap=[]) == "lower bounds"
    assert objection(short, heap=[(node, 6) for node in (0, 2, 4, 6)]) == "lower bounds"
    assert objection(short, witness=WitnessState(0, [1, 2], 2)) == "witness"
    assert objection(short, witness=WitnessState(0, [1, 3, 4], 6)) == "answer"
    assert objection(short, pending=[0]) == "answer"
    long = dc.MinCycle(TOWN, min_edges=3)
    assert objection(long, heap=[(node, 6) for node in range(4)]) == "lower bounds"
    assert objection(long, witness=WitnessState(0, [1, 2], 2)) == "witness"


@pytest.mark.parametrize("most", [None, 12])
def test_roads_without_u_turns(data, most):
    rome = dc.read_graph(data / "roads/rome99.gr")
    vienna = dc.read_graph(data / "roads/vienna_map_data.graphml", weight="length")
    assert dc.MinCycle(rome, min_edges=3, max_edges=most).weight() == 6
    assert dc.MinCycle(vienna, min_edges=3, max_edges=most).weight() == Decimal("31.932")
