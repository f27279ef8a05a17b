"""What `Distances` promises, and zones in all classes of distances beside their twins."""

import copy
import pickle
import random
from decimal import Decimal
from fractions import Fraction
from itertools import product
from math import inf

import networkx as nx
import pytest

import dyncycle as dc
import dyncycle_reference as reference
from dyncycle._inputs.graph_data import GraphData
from dyncycle_proofs._fuzz.pair_streams import grid
from dyncycle_spec import DistancesProtocol

ROADS = [("a", "b", 4), ("b", "c", -1), ("a", "c", 5), ("c", "d", 2)]


def forced(kind, uses_hierarchy):
    class Forced(kind):
        def _new_engine(self):
            engine = super()._new_engine()
            engine.hierarchy.tuning.script = (uses_hierarchy,)
            return engine

    return Forced


PRODUCTS = {
    "default": dc.Distances,
    "hierarchy": forced(dc.Distances, True),
    "search": forced(dc.Distances, False),
}


@pytest.fixture(params=[*PRODUCTS, "reference"])
def build(request):
    return PRODUCTS.get(request.param, reference.Distances)


def test_the_three_queries_follow_updates(build, kernel):
    g = build(ROADS, check=True)
    assert isinstance(g, DistancesProtocol)
    assert (g.distance("a", "d"), g.distance("d", "a"), g.distance("b", "b")) == (5, inf, 0)
    assert (g.path("d", "a"), g.path("a", "a")) == (None, [])
    g.push()
    g.add_edges_from([("a", "new", 1), ("new", "d", 1, "ferry"), ("b", "c", inf)])
    assert g.path("a", "d") == [("a", "new", 1, 0), ("new", "d", 1, "ferry")]
    assert g.table(iter("ab"), ["d", "c", "d"]) == [[2, 5, 2], [inf, inf, inf]]
    g.pop()
    assert g.table(["a", "b", "c"], ["c"]) == [[3], [-1], [0]]
    assert (g.table([], ["a"]), g.table(["a"], [])) == ([], [[]])


def test_a_negative_cycle_suspends_the_queries(build):
    g = build([*ROADS, ("x", "y", 1), ("y", "x", -2)])
    for query in (g.distance, g.path, lambda s, t: g.table([s], [t])):
        with pytest.raises(dc.NegativeCycleError) as caught:
            query("a", "a")
        assert caught.value.cycle.weight == -1
    g.add_edge("a", "b", 1)
    g.remove_node("x")
    assert g.distance("a", "d") == 2


def test_bad_nodes_are_named(build):
    g = build(ROADS)
    for query in (g.distance, g.path, lambda s, t: g.table([s], [t])):
        for ends in (("a", "z"), ("z", "a"), ("z", "z")):
            with pytest.raises(dc.NotFoundError, match="'z'"):
                query(*ends)
    for sides in (("ab", ["a"]), (["a"], 3)):
        with pytest.raises(dc.InputTypeError):
            g.table(*sides)
    with pytest.raises(TypeError, match="hashable"):
        g.distance([], "a")
    assert g.distance("a", "c") == 3


def test_results_take_the_widest_type(build):
    g = build(ROADS)
    for weight in (1, Decimal("0.5"), Fraction(1, 3), 0.1):
        g.add_edge("a", "b", weight)
        row = [g.distance("a", "a"), g.distance("a", "b"), *g.table(["a"], ["a", "b"])[0]]
        assert row == [0, weight] * 2
        assert {type(entry) for entry in row} == {type(weight)}


@pytest.mark.parametrize("sign", [1, -1])
def test_the_largest_weights_are_told_from_no_path(build, sign):
    weight = sign * 2**91
    g = build([(v, v + 1, weight) for v in range(40)] + [(41, 20, weight)])
    assert g.table([0, 40, 41], [40, 0]) == [[40 * weight, 0], [0, inf], [21 * weight, inf]]
    assert (g.distance(0, 41), g.distance(21, 20)) == (inf, inf)


def test_weights_beyond_the_compiled_kernel(compiled):
    g = dc.Distances(ROADS)
    with pytest.warns(dc.KernelWarning):
        g.add_edge("c", "d", 10**400)
    assert g.table(["a", "d"], ["d", "a"]) == [[10**400 + 3, 0], [0, inf]]


def test_paths_are_simple_among_cycles_of_weight_zero(build):
    g = build(nx.Graph((u, v, {"weight": 0}) for u, v, _ in grid(36, int)))
    for s, t in product(range(0, 36, 5), repeat=2):
        nodes = [s, *(edge.target for edge in g.path(s, t))]
        assert [edge.source for edge in g.path(s, t)] == nodes[:-1]
        assert (nodes[-1], len(set(nodes))) == (t, len(nodes))


@pytest.mark.parametrize("clone", [copy.copy, lambda g: pickle.loads(pickle.dumps(g))])
def test_copies_are_independent(clone):
    g = dc.Distances(ROADS)
    twin = clone(g)
    g.remove_edge("c", "d")
    assert (twin.distance("a", "d"), g.distance("a", "d")) == (5, inf)


def outcome(query, *arguments):
    try:
        return query(*arguments)
    except dc.NegativeCycleError:
        return "negative"


@pytest.mark.parametrize("seed", range(12))
def test_zones_beside_the_twins(seed):
    rng = random.Random(seed)
    nodes = range(6)
    pairs = list(product(nodes, repeat=2))
    data = GraphData(edges=[], nodes=nodes, zones=rng.sample(nodes, 1 + seed % 3))
    anywhere = [kind(data) for kind in (*PRODUCTS.values(), reference.Distances)]
    kinds = dc.PairDistances, forced(dc.PairDistances, True), reference.PairDistances
    chosen = [kind(data, pairs=pairs) for kind in kinds]
    strict = [dc.PlanarDistances(data), reference.PlanarDistances(data)]
    for _ in range(25):
        edge = *rng.choice(pairs), rng.choice([-3, -1, 0, 1, 2, 3, 5, 8, inf])
        for g in anywhere + chosen:
            g.add_edge(*edge)
        assert len({outcome(g.add_edge, *edge) for g in strict}) == 1
        wanted = outcome(anywhere[-1].table, nodes, nodes)
        assert all(outcome(g.table, nodes, nodes) == wanted for g in anywhere[:-1])
        if wanted != "negative":
            wanted = {(s, t): wanted[s][t] for s, t in pairs}
            assert all(g.distance(*pair) == wanted[pair] for g in anywhere[:-1] for pair in pairs)
        assert all(outcome(g.distances) == wanted for g in chosen)
        pair = rng.choice(pairs)
        assert strict[0].distance(*pair) == strict[1].distance(*pair)
