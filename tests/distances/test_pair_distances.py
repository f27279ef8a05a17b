"""What all three methods of `PairDistances` promise, and the default engine's costs."""

import copy
import math
import pickle
import random
from decimal import Decimal
from fractions import Fraction
from math import inf

import networkx as nx
import pytest

import dyncycle as dc
import dyncycle_reference as reference
from benchmarks.schedules import time_lags
from dyncycle_proofs._fuzz.pair_streams import STREAMS, apply, grid, recompute
from dyncycle_spec import PairDistancesProtocol
from pair_plans import random_edges

SQUARE = [("a", "b", 1), ("b", "c", 1), ("c", "d", 1), ("d", "a", 1)]
METHODS = ["auto", "batch", "unweighted"]


@pytest.fixture(params=[*METHODS, "reference"])
def build(request):
    if request.param == "reference":
        return reference.PairDistances
    seed = None if request.param == "auto" else 1
    return lambda *graph, **options: dc.PairDistances(
        *graph, method=request.param, seed=seed, check=True, **options
    )


def test_distances_and_paths_follow_updates(build, kernel):
    g = build(SQUARE, pairs=[("a", "d"), ("d", "b"), ("a", "a"), ("a", "d")])
    assert isinstance(g, PairDistancesProtocol)
    assert g.distances() == {("a", "d"): 3, ("d", "b"): 2, ("a", "a"): 0}
    g.add_edge("b", "d", 1, key="ferry")
    assert g.path("a", "d") == [("a", "b", 1, 0), ("b", "d", 1, "ferry")]
    g.remove_edge("a", "b")
    assert (g.distance("a", "d"), g.path("a", "d"), g.path("a", "a")) == (inf, None, [])


def test_a_pair_outlives_its_ends(build):
    g = build(pairs=[("x", "y"), ("z", "z")])
    assert (g.distances(), g.nodes()) == ({("x", "y"): inf, ("z", "z"): 0}, [])
    g.add_edge("x", "y", 1)
    g.push()
    g.remove_node("y")
    g.add_edge("x", "heir to its number", 1)
    assert g.distance("x", "y") == inf
    g.pop()
    assert g.distance("x", "y") == 1


def test_pairs_come_and_go_and_pop_leaves_them(build):
    g = build(SQUARE, pairs=[("a", "c")])
    g.push()
    g.add_pairs_from([("b", "a"), ("c", "d")])
    g.remove_pair("a", "c")
    g.add_pair("c", "b")
    g.pop()
    assert list(g.distances().items()) == [(("b", "a"), 3), (("c", "d"), 1), (("c", "b"), 3)]
    with pytest.raises(dc.NotFoundError):
        g.distance("a", "c")
    with pytest.raises(dc.NotFoundError):
        g.remove_pairs_from([("b", "a"), ("a", "c")])
    assert g.pairs() == [("b", "a"), ("c", "d"), ("c", "b")]


def test_undirected_paths_point_the_way_they_are_walked(build):
    g = build(nx.path_graph(4), pairs=[(3, 0)])
    assert [edge[:2] for edge in g.path(3, 0)] == [(3, 2), (2, 1), (1, 0)]
    g.add_edge(0, 2, 1)
    assert g.distance(3, 0) == 2


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("clone", [copy.copy, lambda g: pickle.loads(pickle.dumps(g))])
def test_copies_have_the_pairs_added_later(method, clone):
    g = dc.PairDistances(SQUARE, pairs=[("a", "b")], method=method)
    g.add_pair("b", "a")
    twin = clone(g)
    g.remove_pair("b", "a")
    assert twin.distances() == {("a", "b"): 1, ("b", "a"): 3}


@pytest.mark.parametrize("method", ["auto", "batch"])
def test_a_negative_cycle_suspends_the_queries(method):
    g = dc.PairDistances(SQUARE, pairs=[("a", "c")], method=method, check=True)
    g.add_edges_from([("x", "y", 1), ("y", "x", -2)])
    for query in (g.distances, lambda: g.distance("a", "c"), lambda: g.path("a", "c")):
        with pytest.raises(dc.NegativeCycleError) as caught:
            query()
        assert caught.value.cycle.weight == -1
    g.add_edge("b", "c", -3)
    g.add_edge("d", "a", 1)
    g.remove_node("x")
    assert g.distance("a", "c") == -2


@pytest.mark.parametrize("method", ["auto", "batch"])
def test_all_distances_take_the_widest_type(method):
    g = dc.PairDistances(SQUARE, pairs=[("a", "b"), ("b", "d"), ("a", "a")], method=method)
    for weight, kind in [(1, int), (Decimal("0.5"), Decimal), (Fraction(1, 3), Fraction)]:
        g.add_edge("b", "c", weight)
        assert g.distances() == {("a", "b"): 1, ("b", "d"): weight + 1, ("a", "a"): 0}
        assert {type(distance) for distance in g.distances().values()} == {kind}
    with pytest.warns(dc.KernelWarning):
        g.add_edge("b", "c", 2**200)
    assert g.distance("b", "d") == 2**200 + 1


def test_the_caller_owns_the_dict_of_distances():
    g = dc.PairDistances(SQUARE, pairs=[("a", "b")])
    g.distances().clear()
    assert g.distances() == {("a", "b"): 1}


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"pairs": "ab"}, "iterable of"),
        ({"pairs": ("ab", "cd")}, "a pair is"),
        ({"pairs": [(1, 2, 3)]}, "a pair is"),
        ({"pairs": [{1, 2}]}, "a pair is"),
        ({"pairs": [([], 2)]}, "hashable"),
        ({"method": "ladder"}, "method"),
        ({"seed": "x"}, "seed"),
        ({"failure_probability": 1}, "failure_probability"),
        ({"failure_probability": float("nan")}, "failure_probability"),
        ({"memory_limit": 0}, "memory_limit"),
    ],
)
def test_bad_options_are_named(options, words):
    with pytest.raises(dc.InputError, match=words):
        dc.PairDistances(SQUARE, **options)


def test_pairs_may_be_an_array_or_a_frame():
    frame = pytest.importorskip("pandas").DataFrame({"from": [0, 1], "to": [1, 0]})
    for pairs in (frame, frame.to_numpy()):
        assert dc.PairDistances([(0, 1, 5)], pairs=pairs).distances() == {(0, 1): 5, (1, 0): inf}


def test_unweighted_refuses_other_weights_and_changes_nothing():
    with pytest.raises(dc.InputError, match="from 'a' to 'c' weighs 2"):
        dc.PairDistances([*SQUARE, ("a", "c", 2)], method="unweighted")
    g = dc.PairDistances([("a", "c", 7)], pairs=[("a", "c")], method="unweighted", weight=None)
    assert g.distance("a", "c") == 1
    g = dc.PairDistances([("a", "c", 1)], pairs=[("a", "c")], method="unweighted")
    for update in (
        lambda: g.add_edge("a", "c", 0),
        lambda: g.add_edges_from([("c", "d", 1), ("a", "c", 0.5)]),
        lambda: g.update_node("a", outgoing={"c": -1}),
    ):
        with pytest.raises(dc.InputError, match="only the weight 1"):
            update()
    assert (g.edges(), g.distance("a", "c")) == ([("a", "c", 1, 0)], 1)


@pytest.mark.parametrize(
    ("name", "distance"), [("ubo10-psp1", -18), ("ubo1000-psp1", -1246), ("ubo1000-psp70", -1747)]
)
def test_published_schedule_lengths(data, name, distance):
    edges, last = time_lags(data / "scheduling" / f"{name}.sch")
    assert dc.PairDistances(edges, pairs=[(0, last)]).distance(0, last) == distance


@pytest.mark.parametrize("tilt", [0, 30])
def test_a_long_stream_keeps_its_certificates(tilt):
    """Large enough for repairs to run out of credit, and for labels to go slack."""
    rng = random.Random(tilt)
    edges = random_edges(rng, 120, 240, range(6), tilt)
    pairs = [(rng.randrange(4), rng.randrange(120)) for _ in range(12)]
    g = dc.PairDistances(edges, pairs=pairs)
    for turn in range(400):
        route = g.path(*rng.choice(pairs)) or []
        aimed = [edge for edge in edges if edge[:2] in {step[:2] for step in route}]
        for u, v, weight in rng.choices(aimed if aimed and turn % 2 else edges, k=1 + turn % 3):
            if g.has_edge(u, v) and rng.random() < 0.2:
                g.remove_edge(u, v)
            else:
                g.add_edge(u, v, weight + rng.choice([0, 0, 1, 5, 20]))
        if turn % 4 == 0:
            g.verify()
    assert g.distances() == reference.PairDistances(g.edges(), pairs=pairs).distances()


@pytest.mark.parametrize("name", STREAMS)
def test_no_hard_stream_costs_much_more_than_recomputing(compiled, name):
    stream = STREAMS[name](2500, random.Random(1))
    g, plain = (dc.PairDistances(stream.edges, pairs=stream.pairs) for _ in range(2))
    for turn in range(100):
        update = stream.choose(g, turn)
        assert apply(g, update) == recompute(plain, update)
    is_hopeless = name in ("hubs", "a long path", "a bridge")
    # Tries at a repair, and a thirty-second for finding an elimination order.
    assert g.stats.work <= plain.stats.work * (1.08 if is_hopeless else 0.25)


def test_only_what_an_update_affects_is_repaired():
    rng = random.Random(1)
    g = dc.PairDistances(grid(900, lambda: rng.randint(5, 9)), pairs=[(0, 899), (29, 870)])
    used = {edge[:2] for pair in g.pairs() for edge in g.path(*pair)}
    searches, before = g.stats.searches, g.distances()
    for u, v, weight, _ in g.edges():
        if (u, v) not in used:
            g.add_edge(u, v, weight + 1)
    assert (g.distances(), g.stats.searches) == (before, searches)
    g.remove_edge(*g.path(29, 870)[0][:2])
    work = g.stats.work
    assert (g.distance(0, 899), g.stats.work) == (before[0, 899], work)


def test_near_targets_leave_the_far_graph_unsearched():
    g = dc.PairDistances([(v, v + 1, 1) for v in range(4000)], pairs=[(0, 3)])
    work = g.stats.work
    assert g.distance(0, 3) == 3
    assert g.stats.work - work < 1000


def test_labels_that_drift_are_pulled_back():
    """Each round lowers both labels of a cycle that the source can no longer reach."""
    g = dc.PairDistances([("s", "t", 1), ("s", "x", 0), ("x", "y", 0)], pairs=[("s", "t")])
    g.distances()
    g.remove_edges_from([("s", "x"), ("x", "y")])
    for ends in ["xy", "yx"] * 100:
        g.add_edge(*ends, -1)
        assert g.distance("s", "t") == 1
        g.remove_edge(*ends)
    (tree,) = g._ready().state()
    assert min(tree["labels"].values()) >= -16 * 4


@pytest.mark.parametrize("library", [dc, reference])
def test_unweighted_refuses_a_weight_even_if_the_batch_replaces_it(library):
    g = library.PairDistances(method="unweighted")
    with pytest.raises(dc.InputError, match="weight 1"):
        g.add_edges_from([(0, 2, 0), (0, 2, 1)])
    assert g.edges() == []


@pytest.mark.parametrize("kind", [dc.PairDistances, dc.BatchDeletion])
def test_a_number_for_a_node_of_a_file_gets_a_warning(kind, tmp_path):
    (tmp_path / "g.csv").write_text("source,target,weight\n1,2,5\n")
    graph = dc.read_graph(tmp_path / "g.csv")
    with pytest.warns(UserWarning, match="pass '1' for the node in the file"):
        assert kind(graph, pairs=[(1, "2")]).distances() == {(1, "2"): math.inf}
    assert kind(graph, pairs=[("1", "2")]).distances() == {("1", "2"): 5}
