"""The one route of updates: batches, the journal across changes of scale, infinity and zones."""

import copy
import gc
import math
import pickle
import random
import weakref
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import dyncycle as dc
from dyncycle._inputs.graph_data import GraphData

TRIANGLE = [(0, 1, 2), (1, 2, 3), (2, 0, 4)]
BUILDERS = {
    "min": dc.MinCycle,
    "negative": dc.NegativeCycle,
    "threshold": lambda rows: dc.ThresholdCycle(rows, threshold=9),
    "pairs": lambda rows: dc.PairDistances(rows, pairs=[(0, 2), (0, "new")]),
    "planar-distances": dc.PlanarDistances,
    "cut": dc.PlanarMinCut,
    "flow": lambda rows: dc.PlanarMaxFlow(rows, source=0, sink=2),
    "any-cut": dc.MinCut,
    "any-flow": lambda rows: dc.MaxFlow(rows, source=0, sink=2),
}
FINITE_ONLY = [name for name in BUILDERS if not name.endswith(("cut", "flow"))]


def contents(g):
    return sorted(g.nodes(), key=repr), sorted(g.edges(), key=repr)


@pytest.mark.parametrize("name", BUILDERS)
@pytest.mark.parametrize("weight", [7, 0.125, Fraction(1, 3), 10**40, 1e-45, math.inf])
@pytest.mark.filterwarnings("ignore::dyncycle.KernelWarning")
def test_marks_outlast_changes_of_scale_and_kernel(kernel, name, weight):
    g, before = BUILDERS[name](TRIANGLE), []
    for change in [
        lambda: g.remove_node(1),
        lambda: g.add_edge("new", 0, 5, key="k"),
        lambda: g.add_edge(2, 0, weight),
        lambda: g.update_node("new", outgoing={2: 1}, incoming={1: weight}),
        lambda: g.remove_node("new"),
    ]:
        before.append(contents(g))
        g.push()
        change()
    for subject in (pickle.loads(pickle.dumps(g)), g):
        for wanted in reversed(before):
            subject.pop()
            subject.verify()
            assert contents(subject) == wanted
        with pytest.raises(dc.NoMarkError):
            subject.pop()


def test_open_marks_of_released_pickles_pop():
    stored = pickle.loads(Path(__file__).with_name("format-1-marks.pickle").read_bytes())
    assert len(stored) == 7
    for g, states in stored:
        for nodes, edges, rotation in reversed(states):
            g.pop()
            g.verify()
            assert contents(g) == (nodes, edges)
            if rotation is not None:
                after = g.embedding()
                assert {end: after.edges[end]["cw"] for end in after.edges} == rotation


@pytest.mark.parametrize("name", BUILDERS)
def test_a_structure_is_freed_without_the_collector(name):
    g = BUILDERS[name](TRIANGLE)
    g.push()
    g.add_edge(0, "new", 0.5)
    alive = weakref.ref(g)
    gc.disable()
    try:
        del g
        assert alive() is None
    finally:
        gc.enable()


@pytest.mark.parametrize("form", [list, np.array])
def test_a_batch_may_need_the_scale_to_grow_many_times(kernel, form):
    rows = [(node, node + 1, (node + 1) / 10 ** (node // 100)) for node in range(900)]
    g = dc.MinCycle()
    g.add_edges_from(form(rows))
    assert [edge[:3] for edge in g.edges()] == rows


def test_a_batch_with_a_late_fault_leaves_even_the_type_of_results(kernel):
    g = dc.MinCycle(TRIANGLE)
    for fault in [(0, 1, math.nan), ([], 1, 1), (0, 1, 1, []), (0, 1)]:
        with pytest.raises(dc.InputError):
            g.add_edges_from([*((node, "new", 0.5) for node in range(200)), fault])
        assert (contents(g), repr(g.weight())) == (contents(dc.MinCycle(TRIANGLE)), "9")


@pytest.mark.parametrize("share", [0.02, 0.1, 0.3, 1])
@pytest.mark.parametrize("name", ["min", "pairs"])
def test_a_batch_and_its_query_cost_little_more_work_than_starting_afresh(compiled, name, share):
    rng = random.Random(1)
    ends = {(rng.randrange(2000), rng.randrange(2000)) for _ in range(6000)}
    rows = [(u, v, rng.randint(500, 1000)) for u, v in ends if u != v]
    g = BUILDERS[name](rows)
    query = "weight" if name == "min" else "distances"
    getattr(g, query)()
    before = g.stats.work
    g.add_edges_from((u, v, rng.randint(100, 1000)) for u, v, _ in rows if rng.random() < share)
    fresh = BUILDERS[name](g.edges())
    assert getattr(g, query)() == getattr(fresh, query)()
    assert g.stats.work - before <= 2 * (fresh.stats.work + len(rows))


def test_numpy_scalars_mean_what_they_print_as(kernel):
    rng = np.random.default_rng(1)
    singles = (rng.random(500) * 10.0 ** rng.integers(-3, 10, 500)).astype(np.float32)
    g = dc.MinCycle([(0, 1, 1e-12), (1, 0, 1e11)])
    for number in [*singles, np.int8(-3), np.int8(5), np.uint64(7), np.uint64(2**36)]:
        g.add_edge(0, 1, number)
        assert g.edges()[0].weight == float(str(number))
    with pytest.raises(dc.InputTypeError, match="duration"):
        g.add_edge(0, 1, np.timedelta64(1, "s"))


def test_a_node_is_found_and_forgotten_under_any_equal_name(kernel):
    g = dc.MinCycle([(1.0, 2, 1), (2, 1, 1)])
    g.remove_node(np.int64(1))
    g.add_edge("other", 2, 5)
    assert not g.has_edge(1, 2)
    g.add_edge(1, 1, 3)
    assert contents(g)[0] == ["other", 1, 2]


@pytest.mark.parametrize("name", FINITE_ONLY)
@pytest.mark.parametrize("infinity", [math.inf, Decimal("Infinity"), np.float32("inf")])
def test_an_infinite_weight_is_no_edge(kernel, name, infinity):
    rows = [*TRIANGLE, (0, 1, infinity), (0, 5, infinity), (2, 1, 1, "k"), (2, 1, infinity, "k")]
    g = BUILDERS[name](rows)
    assert contents(g) == ([0, 1, 2, 5], [(*row, 0) for row in TRIANGLE])
    g.add_edge(0, 1, infinity)
    g.add_edges_from([(1, 2, infinity), (6, 0, infinity)])
    g.update_node(2, outgoing={0: 4, 7: infinity})
    g.verify()
    assert contents(g) == ([0, 1, 2, 5, 6, 7], [(2, 0, 4, 0)])
    assert type(g.edges()[0].weight) is int


def test_infinity_in_an_array():
    array = np.array([*TRIANGLE, (1, 0, math.inf)])
    g = dc.MinCycle(array)
    assert g.weight() == 9
    array[0, 2] = math.inf
    g.add_edges_from(array)
    assert (g.weight(), len(g.edges())) == (math.inf, 2)


@pytest.mark.parametrize("options", [{}, {"method": "ladder", "epsilon": 3}])
def test_an_infinite_capacity_is_unlimited(kernel, options):
    g = dc.PlanarMaxFlow([("s", "a", math.inf), ("a", "t", 1)], source="s", sink="t", **options)
    assert g.value() == 1
    g.add_edges_from(("a", "t", 10**6, key) for key in range(200))
    assert 5 * 10**7 <= g.value() <= 2 * 10**8
    g.push()
    g.add_edge("a", "t", math.inf)
    g.add_edge("s", "t", 0.001)
    for twin in (copy.copy(g), g):
        assert twin.value() == twin.cut().value == math.inf
        twin.pop()
        assert twin.value() < math.inf
        assert [edge for edge in twin.edges() if edge.weight == math.inf] == [
            ("s", "a", math.inf, 0)
        ]


ZONED = GraphData(edges=[(1, 2, 1), (2, 3, 1), (1, 4, 5), (4, 3, 5), (3, 1, 1)], zones=[1, 2])


@pytest.mark.parametrize("method", ["auto", "batch"])
def test_no_route_passes_through_a_zone(kernel, method):
    pairs = [(1, 3), (1, 2), (2, 1), (3, 4), (1, 1)]
    g = dc.PairDistances(ZONED, pairs=pairs, method=method, check=True)
    wanted = dict(zip(pairs, [10, 1, 2, math.inf, 0], strict=True))
    assert g.distances() == wanted
    assert [edge[:2] for edge in g.path(2, 1)] == [(2, 3), (3, 1)]
    g.push()
    g.remove_node(2)
    g.update_node(2, incoming={1: 2, 4: 0}, outgoing={3: 2})
    for twin in (copy.copy(g), g):
        assert [twin.distance(1, 3), twin.distance(1, 2), twin.distance(2, 1)] == [10, 2, 3]
        twin.pop()
        assert twin.distances() == wanted
        assert contents(twin) == contents(dc.MinCycle(ZONED))


def test_zones_in_the_other_classes():
    oracle = dc.PlanarDistances(ZONED)
    assert [oracle.distance(*pair) for pair in [(1, 3), (2, 1), (1, 1)]] == [10, 2, 0]
    assert dc.BatchDeletion(ZONED, pairs=[(1, 3), (3, 1)]).distances({4}) == {
        (1, 3): math.inf,
        (3, 1): 1,
    }
    assert dc.BatchDeletion(ZONED, pairs=[(3, 1)]).distances({1}) == {(3, 1): math.inf}
    assert dc.MinCycle(ZONED).weight() == 3
