"""PlanarDistances beside networkx, on graphs large enough for every part of the oracle to run."""

import math
import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pytest

import dyncycle as dc
from dyncycle._inputs.graph_data import GraphData
from dyncycle._structure.planar_engines import HEADROOM
from dyncycle_spec import PlanarDistancesProtocol
from dyncycle_spec._checks.distances.pieces import check_shape
from planar_families import FAMILIES, coral, cylinder, grid, small_tuning, tube, weighted


def oracle_state(structure):
    return list(structure._snapshots())[-1]


def assert_agrees(structure, graph, rng, targets=4):
    source = rng.choice(list(graph))
    wanted = nx.single_source_bellman_ford_path_length(graph, source)
    for target in rng.choices(list(graph), k=targets):
        assert structure.distance(source, target) == wanted.get(target, math.inf)
        path = structure.path(source, target)
        assert (path is None) == (target not in wanted)
        if path is not None:
            nodes = [source] + [edge.target for edge in path]
            assert [edge.source for edge in path] == nodes[:-1]
            assert (nodes[-1], len(set(nodes))) == (target, len(nodes))
            assert nx.path_weight(graph, nodes, "weight") == wanted[target]


def churn(pairs, rng, steps, tilt, top):
    edges = weighted(pairs, rng, tilt=tilt, top=top)
    late = set(rng.sample(edges, len(edges) // 8))
    graph = nx.DiGraph()
    graph.add_nodes_from(node for pair in pairs for node in pair)
    graph.add_weighted_edges_from(edge for edge in edges if edge not in late)
    structure = dc.PlanarDistances(graph)
    for _ in range(steps):
        u, v, weight = rng.choice(list(late) if rng.random() < 0.4 else edges)
        if graph.has_edge(u, v) and rng.random() < 0.4:
            graph.remove_edge(u, v)
            structure.remove_edge(u, v)
        else:
            weight += rng.randint(-tilt, top)
            try:
                structure.add_edge(u, v, weight)
                graph.add_edge(u, v, weight=weight)
            except dc.NegativeCycleError:
                assert weight + nx.bellman_ford_path_length(graph, v, u) < 0
        assert_agrees(structure, graph, rng)
    return structure


@pytest.mark.parametrize("tilt", [0, 30])
@pytest.mark.parametrize("family", FAMILIES)
def test_updates_on_every_family(tune, family, tilt):
    rng = random.Random(f"{family.__name__} {tilt}")
    tune(**small_tuning(rng))
    churn(family(100, rng), rng, 25, tilt, rng.choice([1, 20])).verify()


@pytest.mark.parametrize("family", [grid, cylinder, coral])
def test_default_constants(compiled, family):
    rng = random.Random(family.__name__)
    structure = churn(family(1500, rng), rng, 8, 500, 1000)
    assert any(piece.is_closed for piece in oracle_state(structure).pieces)


def test_monge_blocks_between_holes_and_under_moving_prices(kernel, tune):
    rng = random.Random(3)
    tune(leaf_size=4, cutoff=1, stride=1, patience=0, overlay=9)
    shape = nx.convert_node_labels_to_integers(nx.grid_2d_graph(6, 16, periodic=(True, False)))
    structure = churn(list(shape.edges), rng, 6, 60, 40)
    structure.verify()
    between = [
        is_monge
        for piece in oracle_state(structure).pieces
        if len(piece.hole_ends) > 1
        for top, _, left, _, is_monge in piece.blocks
        if top < piece.hole_ends[0] <= left
    ]
    assert set(between) == {True, False}


def test_cuts_balance_triangles_ports_and_holes(compiled, tune):
    tune(leaf_size=16, region=0)
    balanced = set()
    for seed, family in enumerate([tube, coral, coral, cylinder]):
        pairs = family(3000, random.Random(seed))
        pieces = oracle_state(dc.PlanarDistances([(u, v, 1) for u, v in pairs])).pieces
        for piece in pieces:
            check_shape(piece, [pieces[index] for index in piece.children], 16)
            assert len(piece.ups) <= 5 * math.sqrt(piece.triangles)
        balanced |= {piece.balanced for piece in pieces}
    assert balanced == {"triangles", "ports", "holes"}


def test_work_grows_more_slowly_than_the_graph(compiled, tune):
    tune(cutoff=8, stride=8)
    work = []
    for side in (24, 96):
        rng = random.Random(side)
        edges = weighted(grid(side * side, rng), rng, top=1000, keep=1)
        structure = dc.PlanarDistances(edges)
        before = structure.stats.work
        for _ in range(80):
            structure.add_edge(*rng.choice(edges)[:2], rng.randint(0, 1000))
            structure.distance(rng.randrange(side), side * side - 1 - rng.randrange(side))
        work.append(structure.stats.work - before)
    assert work[1] < work[0] * 16**0.9


def test_new_edges_lead_to_a_rebuild_that_empties_the_overlay(compiled):
    edges = weighted(grid(400, None), random.Random(0), keep=1)
    structure = dc.PlanarDistances()
    structure.add_edges_from(edges)
    assert len(oracle_state(structure).overlay) > 0.99 * len(edges)
    assert len({structure.distance(0, 399) for _ in range(150)}) == 1
    assert oracle_state(structure).overlay == []


def test_answers_stay_right_off_the_plane_and_back(kernel, tune):
    tune(leaf_size=2, overlay=0, rebuild_patience=0)
    rng = random.Random(0)
    graph = nx.DiGraph()
    graph.add_weighted_edges_from(weighted(grid(25, rng), rng, keep=1))
    structure = dc.PlanarDistances(graph, check=True)
    crossings = [(6, 18, 1), (8, 16, 1)]
    structure.add_edges_from(crossings)
    graph.add_weighted_edges_from(crossings)
    assert not nx.is_planar(graph)
    assert_agrees(structure, graph, rng, 20)
    assert len(oracle_state(structure).overlay) == 2
    structure.remove_edges_from([edge[:2] for edge in crossings])
    structure.add_edge(0, "new", 1)
    assert structure.distance(0, "new") == 1
    assert oracle_state(structure).overlay == []


def test_a_negative_cycle_is_refused_and_changes_nothing(kernel):
    structure = dc.PlanarDistances([("a", "b", 0.1), ("b", "c", 0.7), ("c", "a", -0.8)])
    before = structure.nodes(), structure.edges()
    for update, weight in [
        (lambda: structure.add_edge("b", "c", 0.6), -0.1),
        (lambda: structure.add_edge("d", "d", -1), -1),
        (lambda: structure.add_edges_from([("c", "d", 0), ("d", "a", -1)]), -0.2),
        (lambda: structure.update_node("b", outgoing={"a": -0.5}), -0.4),
    ]:
        with pytest.raises(dc.NegativeCycleError) as refusal:
            update()
        assert refusal.value.cycle.weight == weight
        assert (structure.nodes(), sorted(structure.edges())) == (before[0], sorted(before[1]))
        assert structure.distance("a", "c") == 0.8
    with pytest.raises(dc.NegativeCycleError):
        dc.PlanarDistances([(0, 1, 1), (1, 0, -2)])


def test_a_batch_is_judged_as_a_whole():
    structure = dc.PlanarDistances([(0, 1, 1), (1, 0, 1)])
    structure.add_edges_from([(0, 1, -5), (1, 0, 5)])
    assert structure.distance(0, 1) == -5


def test_prices_do_not_drift_without_bound(kernel, tune):
    tune(leaf_size=1, patience=0)
    structure = dc.PlanarDistances([(u, v, 4) for u, v in grid(9, None)] + [(1, 0, 4)])
    for turn in range(400):
        structure.add_edges_from([(turn % 2, 1 - turn % 2, -4), (1 - turn % 2, turn % 2, 4)])
        assert structure.distance(turn % 2, 1 - turn % 2) == -4
    assert min(oracle_state(structure).prices) >= -8 * 9 * 4
    structure.verify()


def test_weights_at_the_edge_of_the_compiled_range(compiled, tune):
    tune(leaf_size=2, patience=0)
    most = 2**91 // HEADROOM
    structure = dc.PlanarDistances([(node, node + 1, -most) for node in range(60)])
    assert (structure.distance(0, 60), structure.distance(60, 0)) == (-60 * most, math.inf)
    structure.verify()
    with pytest.warns(dc.KernelWarning):
        structure.add_edge(60, 0, 60 * most)
    assert structure.distance(60, 59) == most


def test_a_piece_whose_table_could_overflow_stays_open(compiled, tune):
    """Within the range of weights only a graph of millions of nodes has one, so pretend."""
    tune(leaf_size=2, patience=0)
    structure = dc.PlanarDistances([(node, node + 1, -1) for node in range(60)])
    structure._scaled.store.graph.largest = 2**108
    assert (structure.distance(0, 60), structure.distance(60, 0)) == (-60, math.inf)
    state = oracle_state(structure)
    fits = [(piece.triangles + 2) * state.huge <= 2**124 for piece in state.pieces[1:]]
    assert [piece.is_closed for piece in state.pieces[1:]] == fits
    assert set(fits) == {True, False}
    state.check()


def test_small_and_odd_graphs(kernel):
    structure = dc.PlanarDistances()
    assert isinstance(structure, PlanarDistancesProtocol)
    with pytest.raises(dc.NotFoundError):
        structure.distance(0, 0)
    structure.add_edge(0, 0, 3)
    assert (structure.distance(0, 0), structure.path(0, 0)) == (0, [])
    structure.add_edges_from([(0, 1, Decimal("2.5"), "slow"), (0, 1, Fraction(1, 3), "quick")])
    assert structure.path(0, 1) == [(0, 1, Fraction(1, 3), "quick")]
    structure.remove_edge(0, 1, key="quick")
    assert (structure.distance(0, 1), structure.path(1, 0)) == (Fraction(5, 2), None)
    undirected = dc.PlanarDistances(nx.path_graph(3))
    assert undirected.path(2, 0) == [(2, 1, 1, 0), (1, 0, 1, 0)]


def test_zones_do_not_make_a_planar_graph_be_refused():
    def with_a_zone(graph):
        return GraphData(edges=[(u, v, 1) for u, v in nx.DiGraph(graph).edges], zones=(0,))

    # The two halves of the zone, and node 4, are each joined to 1, 2 and 3.
    planar = nx.Graph([(u, v) for u in (0, 4) for v in (1, 2, 3)])
    with pytest.warns(UserWarning, match="each zone split") as caught:
        structure = dc.PlanarDistances(with_a_zone(planar), check=True)
    assert caught[0].filename == __file__
    structure.add_edge(1, 4, 8)
    assert [structure.distance(*pair) for pair in [(1, 2), (1, 0), (0, 2)]] == [9, 1, 1]
    with pytest.raises(dc.NotPlanarError) as refusal:
        dc.PlanarDistances(with_a_zone(nx.complete_graph(5)))
    assert len(refusal.value.edges) == 10
